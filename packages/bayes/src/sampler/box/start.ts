import type { ModelData } from "../../input/data.js";
import { fitTrend } from "../../input/trend.js";
import { type Basis, levelWeights } from "../../model/basis.js";
import type { Settings } from "../../options.js";
import type { State } from "../state.js";

/**
 * Puts a chain near the data: a robust line, plus the quantiles of its residuals. Each chain is then
 * disturbed by more than the posterior's spread, so that R-hat can tell whether they meet.
 */
export function chooseStart(state: State, basis: Basis, data: ModelData, settings: Settings): void {
  const { size, columns, varying, prior, random, current } = state;
  const { coefficients, residuals, spread } = fitTrend(data);
  const scale = spread > 0 ? spread : 1;
  const disturbance = Math.min(0.5, 5 / Math.sqrt(data.rows));

  // A spline follows the polygon through its cumulated coefficients, placed at the averages of its knots.
  const knots = [0, 0, 0, ...settings.knotsInter, 1, 1, 1];
  const corners = Array.from({ length: size }, (_, m) => {
    const level = Math.min(Math.max((knots[m] + knots[m + 1] + knots[m + 2]) / 3, 0.005), 0.995);
    return residuals[Math.floor(level * data.rows)] ?? 0;
  });
  for (let m = 1; m < size; m++) {
    const increment =
      Math.max(corners[m] - corners[m - 1], scale / size) * Math.exp(disturbance * random.normal());
    current.star[m * columns] = increment;
    for (let p = 1; p < varying; p++) {
      current.star[m * columns + p] = (increment * disturbance * (2 * random.uniform() - 1)) / varying;
    }
  }

  const median = new Float64Array(size);
  levelWeights(basis, 0.5, 0, 0, median);
  for (let p = 0; p < columns; p++) {
    current.star[p] = coefficients[p] + (scale * disturbance * random.normal()) / 2;
    let squares = 0;
    for (let m = 1; m < size; m++) {
      current.star[p] -= median[m] * current.star[m * columns + p];
      squares += current.star[m * columns] ** 2;
    }
    prior.lambda[p] = size / squares;
    prior.rho[p] = random.uniform();
  }
  state.begin(settings);
}
