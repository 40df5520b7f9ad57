import { expect, test, vi } from "vitest";
import { latestJob } from "./latest-job.js";

function setUp() {
  const workers = [];
  const jobs = latestJob(() => {
    workers.push({ postMessage: vi.fn(), terminate: vi.fn(), onmessage: null, onerror: null });
    return workers.at(-1);
  });
  return { workers, jobs };
}

test("a newer job ends a busy worker, whose late answer is not heard", () => {
  const { workers, jobs } = setUp();
  const [first, second] = [vi.fn(), vi.fn()];
  jobs.run("slow", first);
  workers[0].onmessage({ data: { progress: 0.5 } });
  jobs.run("new", second);
  workers[0].onmessage?.({ data: { result: "stale" } });
  workers[1].onmessage({ data: { result: "fresh" } });
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(first.mock.calls).toEqual([[{ progress: 0.5 }]]);
  expect(second.mock.calls).toEqual([[{ result: "fresh" }]]);
});

test("an idle worker is used again, and one that failed is not", () => {
  const { workers, jobs } = setUp();
  const heard = vi.fn();
  jobs.run("a", heard);
  workers[0].onmessage({ data: { error: "bad formula" } });
  jobs.run("b", heard);
  expect(workers).toHaveLength(1);
  workers[0].onerror({ message: "out of memory", preventDefault() {} });
  expect(heard).toHaveBeenLastCalledWith({ error: expect.stringContaining("out of memory") });
  jobs.run("c", heard);
  expect(workers[1].postMessage).toHaveBeenCalledWith("c");
});
