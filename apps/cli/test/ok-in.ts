import { runInProcess } from "./run-in-process.js";

/** Runs lines of words without spaces in this process, on files that `path` locates. A failure throws its message. */
export function okIn(path) {
  return async (line) => {
    const words = line.split(" ").map((word) => (/\.(nc|csv|html)$/.test(word) ? path(word) : word));
    const result = await runInProcess(/^(fit|project) /.test(line) ? [...words, "--jobs", "1"] : words);
    if (result.status !== 0) throw new Error(result.stderr);
    return result;
  };
}
