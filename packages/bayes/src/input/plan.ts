import { BayesError } from "../errors.js";
import type { MatrixInput, NamedColumns, QregSplineOptions, Settings } from "../options.js";
import { SUMS_PER_ROW } from "../posterior/criteria.js";
import type { BayesFit, BayesWarning, Scaling } from "../results.js";
import { checkCube, columnRanges, type ModelData, readDesign, readResponse } from "./data.js";
import { farRowWarnings } from "./far-rows.js";
import { statusWarnings, tieWarnings } from "./response-warnings.js";
import { scaleData } from "./scaling.js";
import { demand, readSettings, readTerms } from "./settings.js";

/** A run whose input has been checked in full. */
export interface Plan {
  readonly data: ModelData;
  readonly settings: Settings;
  readonly terms: string[];
  /** The levels asked for and the two thresholds. */
  readonly tau: number[];
  readonly scaling: Scaling | null;
  readonly warnings: BayesWarning[];
  readonly range: BayesFit["range"];
  readonly stopEarly: boolean;
}

export function planRun(
  x: MatrixInput,
  y: ArrayLike<number> | null,
  options: QregSplineOptions,
  scale: boolean,
): Plan {
  const design = readDesign(x);
  const terms = readTerms(options.terms, design.columns);
  const settings = readSettings(options, design.columns, scale);
  const stopEarly = options.stopEarly ?? false;
  demand(typeof stopEarly === "boolean", "stopEarly", "true or false", stopEarly);
  if (!scale && settings.order === "box") checkCube(design, terms);
  const given = readResponse(design, y, options);
  const thresholds = [settings.qLow, settings.qHigh];
  const tau = [
    ...settings.tau,
    ...thresholds.filter((q) => settings.tau.every((level) => Math.abs(level - q) > 1e-12)),
  ];
  tau.sort((a, b) => a - b);
  checkMemory(given, settings, tau.length, options.maxMemory ?? 2 ** 31);
  const { data, scaling } = scale ? scaleData(given, terms, settings.order) : { data: given, scaling: null };
  const limits = (side: number): number[] =>
    terms.map((_, p) => (p === 0 ? 1 : (scaling?.xCentre[p] ?? 0) + side * (scaling?.xScale[p] ?? 1)));
  const range = settings.order === "hull" ? columnRanges(given) : { lower: limits(-1), upper: limits(1) };
  const warnings = [
    ...tieWarnings(given),
    ...statusWarnings(given, options.status),
    ...(scale ? farRowWarnings(data, settings.varyingEffect) : []),
  ];
  return { data, settings, terms, tau, scaling, warnings, range, stopEarly };
}

function checkMemory({ rows, columns }: ModelData, settings: Settings, levels: number, limit: number): void {
  demand(typeof limit === "number" && limit > 0, "maxMemory", "a positive number of bytes", limit);
  const draws = settings.chains * Math.floor(settings.iters / settings.thin);
  // A chain's draws are held twice while the chains are joined. The diagnostics work on about 20 copies of one effect.
  const perDraw = 2 * ((settings.knotsInter.length + 7) * columns + 2) + levels * columns + 20;
  const bytes = 8 * (draws * perDraw + settings.chains * rows * SUMS_PER_ROW);
  // No typed array may be longer than this on every supported runtime.
  const most = Math.min(limit, 8 * 2 ** 32);
  if (bytes <= most) return;
  const size = (count: number): string =>
    `${Number((count / 2 ** 20).toPrecision(3)).toLocaleString("en-US")} MiB`;
  throw new BayesError(
    "too-large",
    `Keeping ${draws.toLocaleString("en-US")} draws needs ${size(bytes)} of memory, and the limit is ${size(most)}. Raise thin, or lower iters, chains or the number of levels${most === limit ? ", or raise maxMemory" : ""}.`,
    { draws, bytes, limit: most },
  );
}

export function isNamedColumns(x: MatrixInput | NamedColumns): x is NamedColumns {
  return (
    typeof x === "object" &&
    x !== null &&
    !Array.isArray(x) &&
    !ArrayBuffer.isView(x) &&
    typeof (x as { rows?: unknown }).rows !== "number"
  );
}

/** The design of ones and the named columns. With no names, it has `rowsIfNone` rows. */
export function joinColumns(x: NamedColumns, names: readonly string[], rowsIfNone: number): MatrixInput {
  const rows = names.length > 0 ? x[names[0]]?.length : rowsIfNone;
  for (const name of names) {
    if (typeof x[name] !== "object" || x[name]?.length === undefined) {
      throw new BayesError("invalid-matrix", `x needs a column "${name}", as an array of numbers.`, {
        term: name,
      });
    }
    if (x[name].length !== rows) {
      const message = `Column "${name}" has ${x[name].length} values, where "${names[0]}" has ${rows}.`;
      throw new BayesError("length-mismatch", message, { term: name, length: x[name].length, rows });
    }
  }
  const data = Array.from({ length: rows }, (_, i) => [1, ...names.map((name) => x[name][i])]).flat();
  return { rows, columns: names.length + 1, data };
}
