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
  rain: boolean;
  values(site: number): Float32Array;
}

function write(
  path: string,
  { title, units, calendar, years, runs, rain, values }: SyntheticFile,
): Promise<void> {
  let days = 0;
  for (let year = years[0]; year <= years[1]; year++) days += daysInYear(year, calendar);
  const name = rain ? "pr" : "tas";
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
    [name]: {
      type: "float32",
      dimensions: Object.keys(dimensions),
      attributes: {
        long_name: `synthetic daily ${rain ? "precipitation" : "temperature"}`,
        standard_name: rain ? "lwe_precipitation_rate" : "air_temperature",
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
        writer.write(name, values(site), { start: [site, ...rest.map(() => 0)], count: [1, ...rest] });
      }
    },
  );
}

export function writeSyntheticModel(path: string, seed: number, rain: boolean): Promise<void> {
  return write(path, {
    title: "Synthetic ensemble made by tauline demo",
    rain,
    units: rain ? "mm day-1" : "K",
    calendar: "noleap",
    years: MODEL_YEARS,
    runs: RUNS,
    values: (site) => syntheticEnsemble({ yearRange: MODEL_YEARS, runs: RUNS, seed, site, rain }),
  });
}

export function writeSyntheticObservations(path: string, seed: number, rain: boolean): Promise<void> {
  return write(path, {
    title: "Synthetic observations made by tauline demo",
    rain,
    units: rain ? "mm day-1" : "degC",
    calendar: "standard",
    years: OBSERVED_YEARS,
    values: (site) =>
      syntheticObservations({ yearRange: OBSERVED_YEARS, calendar: "standard", seed, site, rain }).values,
  });
}
