import type { Dataset } from "@tauline/netcdf";
import { storedIndex } from "@tauline/netcdf/internal/runs/one-run";
import { withResultFile } from "../parts/stored-parts.js";

/** The names of one model's runs in a file of adjusted values, by their places in the dataset. Those that only fill the axis are left out. */
export function adjustedRuns(dataset: Dataset): Promise<Map<number, string>> {
  const { files, runs } = dataset;
  return withResultFile(files[0], (whole) => {
    const part = whole.parts.find(
      (own) =>
        own.failure === null &&
        (own.model ?? runs[0].model) === runs[0].model &&
        (own.scenario ?? runs[0].scenario) === runs[0].scenario,
    );
    const stored = part && whole.open(part);
    const isPadded =
      stored && "file" in stored && stored.file.variables.some(({ name }) => name === "run_name");
    const names = isPadded ? stored.file.readStrings("run_name") : undefined;
    const named = runs.map(
      ({ name, member }, run) => [run, names?.[storedIndex(dataset, run)] ?? member ?? name] as const,
    );
    return new Map(named.filter(([, name]) => name !== ""));
  });
}
