import { type Dataset, discardPlan, openCellReader, planReading } from "@tauline/netcdf";
import { measurePath } from "@tauline/netcdf/internal/zarr/store";

/** Values are read only from datasets small enough to take about a second. */
const MOST_VALUES = 2 ** 24;
const MOST_BYTES = 2 ** 28;

/** For each cell, how many of the dates that the files have hold no value. Null if that would take long. */
export async function countMissing(dataset: Dataset): Promise<number[] | null> {
  const { cells, runs, stepsPerRun, files } = dataset;
  if (cells * runs.length * stepsPerRun > MOST_VALUES) return null;
  if (files.reduce((sum, path) => sum + measurePath(path).size, 0) > MOST_BYTES) return null;
  const dated = runs.reduce((sum, { steps }) => sum + steps, 0);
  const plan = await planReading(dataset);
  const reader = openCellReader(plan);
  try {
    const missing: number[] = [];
    for (let cell = 0; cell < cells; cell++) {
      const values = await reader.read(cell);
      let present = 0;
      for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) present++;
      missing.push(dated - present);
    }
    return missing;
  } finally {
    reader.close();
    discardPlan(plan);
  }
}
