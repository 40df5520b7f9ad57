import { expect, test } from "vitest";
import { meanShift, quantileDeltaMapping } from "./rivals.js";
import { MONTH_OF_DAY, quantileOf } from "./task.js";

// Rounded, so that the windows hold ties.
const noise = (i) => Math.round(50 * Math.sin(i * i)) / 10;
const observed = Float64Array.from({ length: 2 * 365 }, (_, i) => noise(i + 9999));
const taskOf = (value) => ({
  model: Float32Array.from({ length: 3 * 4 * 365 }, (_, i) => value(i, Math.floor(i / 365) % 4 >= 2)),
  yearRange: [1, 4],
  observed,
  modelPeriods: [
    [1, 2],
    [3, 4],
  ],
});

test("the mean shift adds each month's change", () => {
  const projected = meanShift(taskOf((i, future) => (future ? MONTH_OF_DAY[i % 365] : 0)));
  projected.forEach((value, i) => {
    expect(value).toBeCloseTo(observed[i] + MONTH_OF_DAY[i % 365], 10);
  });
});

test("delta mapping equals sorting each window afresh", () => {
  const task = taskOf((i, future) => noise(i) * (future ? 2 : 1));
  const projected = quantileDeltaMapping(task);
  for (const i of [0, 14, 15, 16, 200, 364, 365, 729]) {
    const near = (j) =>
      Math.min(Math.abs((j % 365) - (i % 365)), 365 - Math.abs((j % 365) - (i % 365))) <= 15;
    const seen = observed.filter((_, j) => near(j));
    const level =
      seen.reduce((sum, value) => sum + (1 + Math.sign(observed[i] - value)) / 2, 0) / seen.length;
    const [before, after] = [false, true].map((future) =>
      quantileOf(
        task.model.filter((_, j) => near(j) && Math.floor(j / 365) % 4 >= 2 === future).sort(),
        level,
      ),
    );
    expect(projected[i]).toBeCloseTo(observed[i] + after - before, 10);
  }
});
