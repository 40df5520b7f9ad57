// Synthetic inputs whose attributes the outputs must carry on, or that take another method.
import { createNetcdf } from "@tauline/netcdf";
import { cellValues, YEARS } from "./climate-files.js";

export const ROTATED_POLE = {
  grid_mapping_name: "rotated_latitude_longitude",
  grid_north_pole_latitude: 39.25,
  grid_north_pole_longitude: -162,
};

/** Writes one run of `tasmax` and `pr` on a rotated grid of 2 by 2 cells, as CORDEX lays it out. */
export function writeRotatedGrid(path, seed = 1) {
  const cells = [0, 1, 2, 3].map((cell) => cellValues(cell, 1, seed));
  const days = cells[0].length;
  const field = (attributes, value) => ({
    type: "float32",
    dimensions: ["time", "rlat", "rlon"],
    attributes: { ...attributes, grid_mapping: "rotated_pole" },
    values: Array.from({ length: 4 * days }, (_, i) => value(cells[i % 4], Math.floor(i / 4))),
  });
  const axis = (name, attributes, values) => ({ type: "float64", dimensions: [name], attributes, values });
  createNetcdf(path, {
    attributes: { source_id: `Model${seed}` },
    dimensions: { time: days, rlat: 2, rlon: 2 },
    variables: {
      time: axis("time", { units: `days since ${YEARS[0]}-01-01`, calendar: "noleap" }, [...cells[0].keys()]),
      rlat: axis("rlat", { standard_name: "grid_latitude", units: "degrees" }, [0, 0.5]),
      rlon: axis("rlon", { standard_name: "grid_longitude", units: "degrees" }, [0, 0.5]),
      rotated_pole: { type: "int8", dimensions: [], attributes: ROTATED_POLE },
      tasmax: field({ units: "K", cell_methods: "time: maximum" }, (series, day) => series[day]),
      pr: field({ units: "mm/day", cell_methods: "time: mean" }, (series, day) =>
        Math.max(0, 3 * (series[day] - series.at(day - 5))),
      ),
    },
  }).close();
}
