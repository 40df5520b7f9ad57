import { plotQuantileCurves } from "@tauline/plot";
import {
  type ColumnKind,
  columnKind,
  curveGrid,
  modelFrame,
  type ReadTableOptions,
  readTable,
  type Table,
} from "@tauline/table";
import { parseLevels } from "./levels.js";
import { type Estimates, METHODS } from "./regression.js";
import type { SampleName } from "./sample-choices.js";
import { SAMPLE_TEXT } from "./samples.js";
import { lastValue, type Report, serve } from "./serve.js";

export interface Source {
  /** Differs for each file that is opened, as two may have one name. */
  readonly id: number;
  readonly data: File | SampleName;
  readonly options: ReadTableOptions;
}

export interface Model {
  readonly formula: string;
  readonly along: string;
  readonly levels: string;
  readonly method: keyof typeof METHODS;
}

/** Without a model, the job is to list the table's columns. */
export interface RegressionJob {
  readonly source: Source;
  readonly model?: Model;
  readonly bands: boolean;
  readonly width: number;
}

export interface Drawn {
  readonly svg: string;
  /** The left side of the formula, and the predictor on the x axis. */
  readonly response: string;
  readonly along: string;
  readonly rows: number;
  readonly tau: number[];
  readonly terms: readonly string[];
  readonly coefficients: Estimates;
  readonly notes: string[];
}

export interface RegressionResult {
  readonly columns: { name: string; kind: ColumnKind }[];
  readonly drawn?: Drawn;
}

type Fitted = Omit<Drawn, "svg"> & { draw(bands: boolean, width: number): string };

const MOST_BYTES: number = 50 * 2 ** 20;
const lastTable = lastValue<{ table: Table; columns: RegressionResult["columns"] }>();
const lastFit = lastValue<Fitted>();

async function read({ data, options }: Source): Promise<Table> {
  if (typeof data === "string") return readTable(SAMPLE_TEXT[data](), { source: `${data}.csv` });
  if (data.size > MOST_BYTES)
    throw new Error(`${data.name} is over the playground's limit of 50 MiB. Use "tauline rq".`);
  return readTable(new Uint8Array(await data.arrayBuffer()), { ...options, source: data.name });
}

async function fit(table: Table, model: Model, report: Report): Promise<Fitted> {
  const tau = parseLevels(model.levels);
  const frame = modelFrame(table, model.formula, { allowOffset: true });
  const { along, held, panels } = curveGrid(table, frame, {
    along: frame.design.variables.find(({ name }) => name === model.along)?.name,
    dates: "milliseconds",
  });
  const [{ x, design, offset, points }] = panels;
  const { coefficients, curves, notes } = await METHODS[model.method](frame, design, tau, report);
  const shifted = (levels: number[][]): number[][] =>
    levels.map((curve) => curve.map((value, i) => value + (offset?.[i] ?? 0)));
  return {
    response: frame.design.response,
    along: along.name,
    rows: frame.x.rows,
    tau,
    terms: frame.design.columns,
    coefficients,
    notes: [...table.notes, ...frame.notes, ...notes],
    draw: (bands, width) =>
      plotQuantileCurves(
        {
          tau,
          x,
          curves: shifted(curves.value),
          points,
          ...(bands && { lower: shifted(curves.lower), upper: shifted(curves.upper) }),
        },
        {
          width,
          theme: "inherit",
          description: `Quantile curves of ${frame.design.response} against ${along.name}`,
          xLabel: along.name,
          yLabel: frame.design.response,
          xScale: along.kind === "date" ? "time" : "linear",
          categories: along.kind === "category" ? along.levels : undefined,
          caption: held.length > 0 ? `Curves at ${held.join(", ")}.` : undefined,
        },
      ),
  };
}

serve<RegressionJob, RegressionResult>(async ({ source, model, bands, width }, report) => {
  const { table, columns } = await lastTable(source, async () => {
    const table = await read(source);
    return { table, columns: table.names.map((name) => ({ name, kind: columnKind(table, name) })) };
  });
  if (!model) return { columns };
  const { draw, ...fitted } = await lastFit([source, model], () => fit(table, model, report));
  return { columns, drawn: { ...fitted, svg: draw(bands, width) } };
});
