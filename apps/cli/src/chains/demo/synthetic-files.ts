import { defineLayout } from "@tauline/archive/internal/results/layout";
import { writeNetcdf } from "@tauline/archive/internal/results/output";
import { TIME } from "@tauline/archive/internal/results/time-axis";
import { type Calendar, daysInYear } from "@tauline/calendar";
import type { StationLayout, VariableDefinition } from "@tauline/netcdf";
import { syntheticEnsemble, syntheticObservations, type YearRange } from "@tauline/projection";

export const RUNS = 10;
export const MODEL_YEARS: YearRange = [1950, 2100];
export const OBSERVED_YEARS: YearRange = [1981, 2010];

/** Made-up places; each is the synthetic site of its index. */
export const PLACES: StationLayout = {
  kind: "stations",
  names: ["Synthetic coast", "Synthetic valley", "Synthetic plains"],
  lat: [47, 48, 50],
  lon: [-124, -116, -105],
};

interface SyntheticFile {
  title: string;
  units: string;
  calendar: Calendar;
  years: YearRange;
  runs?: number;
  values(site: number): Float32Array;
}

function write(path: string, { title, units, calendar, years, runs, values }: SyntheticFile): Promise<void> {
  let days = 0;
  for (let year = years[0]; year <= years[1]; year++) days += daysInYear(year, calendar);
  const place = defineLayout(PLACES);
  const dimensions = { ...place.dimensions, ...(runs && { run: runs }), time: days };
  const variables: Record<string, VariableDefinition> = {
    ...place.variables,
    time: {
      type: "int32",
      dimensions: ["time"],
      attributes: { ...TIME, units: `days since ${years[0]}-01-01`, calendar },
      values: Int32Array.from({ length: days }, (_, day) => day),
    },
    tas: {
      type: "float32",
      dimensions: Object.keys(dimensions),
      attributes: {
        long_name: "synthetic daily temperature",
        standard_name: "air_temperature",
        units,
        coordinates: place.coordinates.join(" "),
      },
    },
  };
  return writeNetcdf(
    path,
    { dimensions, variables, attributes: { Conventions: "CF-1.8", title } },
    (writer) => {
      const rest = Object.values(dimensions).slice(1);
      for (const site of PLACES.names.keys()) {
        writer.write("tas", values(site), { start: [site, ...rest.map(() => 0)], count: [1, ...rest] });
      }
    },
  );
}

export function writeSyntheticModel(path: string, seed: number): Promise<void> {
  return write(path, {
    title: "Synthetic ensemble made by tauline demo",
    units: "K",
    calendar: "noleap",
    years: MODEL_YEARS,
    runs: RUNS,
    values: (site) => syntheticEnsemble({ yearRange: MODEL_YEARS, runs: RUNS, seed, site }),
  });
}

export function writeSyntheticObservations(path: string, seed: number): Promise<void> {
  return write(path, {
    title: "Synthetic observations made by tauline demo",
    units: "degC",
    calendar: "standard",
    years: OBSERVED_YEARS,
    values: (site) =>
      syntheticObservations({ yearRange: OBSERVED_YEARS, calendar: "standard", seed, site }).values,
  });
}
