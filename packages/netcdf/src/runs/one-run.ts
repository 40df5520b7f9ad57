import type { Dataset } from "../dataset/types.js";

/** The dataset of one of an ensemble's runs. */
export function oneRun(dataset: Dataset, run: number): Dataset {
  return {
    ...dataset,
    runs: [dataset.runs[run]],
    fingerprint: `${dataset.fingerprint} ${run}`,
    sources: dataset.sources
      .map((source) => ({
        ...source,
        runs: source.runs.flatMap((own) => (own.run === run ? { ...own, run: 0 } : [])),
      }))
      .filter(({ runs }) => runs.length > 0),
  };
}

/** The place of a run in the dimension of runs of its first file. */
export function storedIndex({ sources }: Dataset, run: number): number {
  return sources.flatMap(({ runs }) => runs).find((own) => own.run === run)?.index ?? 0;
}
