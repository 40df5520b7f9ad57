// Whether a level of warming gives the same answer under two scenarios, which reach it in different years.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fit, summary } from "@tauline/pipeline";
import { numberColumn, readTable, textColumn } from "@tauline/table";
import { markdown } from "./markdown.js";
import { mean } from "./task.js";

const INDICES = ["tas_mean", "tas_q95", "prcptot", "rx1day"];

export async function warmingTable(folder: string): Promise<Record<string, string>> {
  const work = mkdtempSync(join(tmpdir(), "tauline-study-"));
  try {
    const files = ["ssp245", "ssp585"].map((scenario) => join(folder, `dordogne_cmip6_${scenario}.nc`));
    const { out } = await fit(files, {
      var: ["tas", "pr"],
      by: ["model", "scenario"],
      method: "adaptive",
      out: join(work, "fit.nc"),
    });
    await summary(out, {
      ...{
        obs: join(folder, "dordogne_obs.nc"),
        index: INDICES,
        baseYears: [1985, 2014],
        out: join(work, "summary.csv"),
      },
      ...{ warming: 2, globalTemperature: join(folder, "cmip6_global_temperature.csv") },
    });
    const table = readTable(readFileSync(join(work, "summary.csv")));
    const [index, model, scenario, units] = ["index", "model", "scenario", "units"].map((name) =>
      textColumn(table, name),
    );
    const [change, upper] = ["change", "change_upper"].map((name) => numberColumn(table, name));
    const rows = INDICES.map((name) => {
      const own = [...change.keys()].filter((row) => index[row] === name && !Number.isNaN(upper[row]));
      const pairs = [...Map.groupBy(own, (row) => model[row]).values()].filter(({ length }) => length === 2);
      const under = (label: string): string =>
        mean(
          pairs
            .flat()
            .filter((row) => scenario[row] === label)
            .map((row) => change[row]),
        ).toFixed(2);
      const apart = Math.sqrt(mean(pairs.map(([a, b]) => (change[a] - change[b]) ** 2)));
      const agree = pairs.filter(
        ([a, b]) => Math.abs(change[a] - change[b]) <= Math.hypot(upper[a] - change[a], upper[b] - change[b]),
      );
      return [
        `\`${name}\`, ${units[own[0]]}`,
        under("ssp245"),
        under("ssp585"),
        apart.toFixed(2),
        `${agree.length} of ${pairs.length}`,
      ];
    });
    return {
      "warming-levels": markdown(
        ["Change at 2 °C", "SSP2-4.5", "SSP5-8.5", "Difference within a model", "Models that agree"],
        rows,
      ),
    };
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
