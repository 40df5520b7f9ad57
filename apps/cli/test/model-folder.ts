// Small synthetic files of several models, scenarios and variables, named as a model archive names them.
import { createNetcdf } from "@tauline/netcdf";
import { syntheticEnsemble } from "@tauline/projection";
import { YEARS } from "./climate-files.js";

const UNITS = { tasmin: "K", tasmax: "K", pr: "mm/day", TMIN: "degC", TMAX: "degC", PRCP: "mm" };

/** Weather whose daily range is small. In a model the minimum warms faster than the maximum, so projected days cross. */
function weather(variable, { seed, cell, years, warming }) {
  const draw = (offset) => syntheticEnsemble({ yearRange: years, runs: 1, seed: seed + offset, site: cell });
  const [mean, other] = [draw(0), draw(100)];
  const zero = UNITS[variable] === "degC" ? 273.15 : 0;
  return mean.map((value, step) => {
    const range = Math.abs(value - other[step]);
    if (/^pr/i.test(variable)) return Math.max(0, range - 2) ** 2;
    return value - zero + (/max/i.test(variable) ? range : (warming * step) / mean.length);
  });
}

/** Writes `variables(time, lat, lon)`. `blank` makes every value missing. */
export function writeVariables(
  path,
  variables,
  {
    lat = [40],
    lon = [10, 12],
    calendar = "noleap",
    years = YEARS,
    seed = 1,
    warming = 3,
    blank = false,
  } = {},
) {
  const days = (years[1] - years[0] + 1) * (calendar === "360_day" ? 360 : 365);
  const cells = lat.length * lon.length;
  const axis = (name, values, attributes) => ({ type: "float64", dimensions: [name], attributes, values });
  const series = (variable) => {
    const own = Array.from({ length: cells }, (_, cell) => weather(variable, { seed, cell, years, warming }));
    const values = Float32Array.from({ length: days * cells }, (_, index) =>
      blank ? Number.NaN : own[index % cells][Math.floor(index / cells)],
    );
    return {
      type: "float32",
      dimensions: ["time", "lat", "lon"],
      attributes: { units: UNITS[variable] },
      values,
    };
  };
  createNetcdf(path, {
    dimensions: { time: days, lat: lat.length, lon: lon.length },
    variables: {
      time: axis("time", [...new Array(days).keys()], { units: `days since ${years[0]}-01-01`, calendar }),
      lat: axis("lat", lat, { units: "degrees_north" }),
      lon: axis("lon", lon, { units: "degrees_east" }),
      ...Object.fromEntries(variables.map((variable) => [variable, series(variable)])),
    },
  }).close();
}
