import { dayOfYear, daysInYear, formatDate, parseCalendar } from "@tauline/calendar";
import { plotCoefficients, plotQuantileCurves, type QuantileCurves } from "@tauline/plot";
import {
  dateColumn,
  designMatrix,
  type FormulaVariable,
  type ModelFrame,
  numberColumn,
  type Table,
  type TableDate,
  tableFromColumns,
  textColumn,
} from "@tauline/table";
import { UsageError } from "../shell/errors.js";
import { listSome } from "../shell/notes.js";
import type { FittedModel } from "./fit-model.js";
import { predictAt } from "./predictions.js";
import type { SavedModel } from "./saved-model.js";

const GRID_POINTS = 300;
const MOST_OBSERVED_POINTS = 5000;
const MOST_PANELS = 12;
/** More bands than this hide each other. */
const MOST_BANDS = 5;

/** Values of a predictor: each as a table holds it, and its place on an axis. */
interface Values {
  readonly cells: (string | number)[];
  readonly places: number[];
}

/** The predictors, with a column of numbers inside `factor()` as the category that it stands for. */
function predictorsOf({ design }: ModelFrame): FormulaVariable[] {
  return design.variables.map((variable) => {
    const { name } = variable;
    const factor = design.factors.find(
      ({ kind, expression }) => kind === "category" && [name, `\`${name}\``].includes(expression),
    );
    return variable.kind === "number" && factor?.kind === "category"
      ? { name, kind: "category", levels: factor.levels }
      : variable;
  });
}

function valuesOf(table: Table, { design, rows }: ModelFrame, variable: FormulaVariable): Values {
  const inRows = <T>(column: ArrayLike<T | null>): T[] => Array.from(rows, (row) => column[row] as T);
  if (variable.kind === "number") {
    const numbers = inRows(numberColumn(table, variable.name));
    return { cells: numbers, places: numbers };
  }
  const isNumbers = design.variables.some(({ name, kind }) => name === variable.name && kind === "number");
  const cells = isNumbers
    ? inRows(numberColumn(table, variable.name)).map(String)
    : inRows(textColumn(table, variable.name));
  if (variable.kind === "category")
    return { cells, places: cells.map((cell) => variable.levels.indexOf(cell)) };
  const calendar = parseCalendar(design.calendar);
  const dates = inRows<TableDate>(dateColumn(table, variable.name));
  return {
    cells: dates.map(
      (date) =>
        `${formatDate(date)}T${new Date(1000 * Math.min(date.seconds, 86399.999)).toISOString().slice(11)}`,
    ),
    places: dates.map(
      (date) =>
        date.year + (dayOfYear(date, calendar) - 1 + date.seconds / 86400) / daysInYear(date.year, calendar),
    ),
  };
}

/** The median value, or the commonest category. It is always one that occurs. */
function typicalCell({ cells, places }: Values, { kind }: FormulaVariable): string | number {
  if (kind !== "category") return cells[places.indexOf(Float64Array.from(places).sort()[places.length >> 1])];
  const counts: number[] = [];
  for (const place of places) counts[place] = (counts[place] ?? 0) + 1;
  return cells[places.indexOf(counts.indexOf(Math.max(...counts)))];
}

/** Evenly spaced numbers where the model is defined between the data, and otherwise values that occur. */
function gridOf({ cells, places }: Values, variable: FormulaVariable, { design }: ModelFrame): Values {
  const isFactor = design.factors.some(
    ({ kind, expression }) => kind === "category" && expression.includes(variable.name),
  );
  if (variable.kind === "number" && !isFactor) {
    const [low, high] = variable.range;
    const grid = Array.from({ length: GRID_POINTS }, (_, i) =>
      Math.min(high, low + ((high - low) * i) / (GRID_POINTS - 1)),
    );
    return { cells: grid, places: grid };
  }
  const distinct = [...new Map(places.map((place, i) => [place, cells[i]]))].sort(([a], [b]) => a - b);
  const every = Math.ceil(distinct.length / MOST_OBSERVED_POINTS);
  const kept = distinct.filter((_, i) => i % every === 0 || i === distinct.length - 1);
  return { cells: kept.map(([, cell]) => cell), places: kept.map(([place]) => place) };
}

/** The predictor for the x axis: the one named, else the first that is not a category. */
export function chooseAxis(frame: ModelFrame, name: string | undefined): FormulaVariable {
  const variables = predictorsOf(frame);
  const first = variables.find(({ kind }) => kind !== "category") ?? variables[0];
  const chosen = name === undefined ? first : variables.find((variable) => variable.name === name);
  if (chosen) return chosen;
  const names = listSome(variables.map((variable) => variable.name));
  const message = first
    ? `--plot-x must be one of the formula's predictors: ${names}.`
    : "--plot needs a formula with a predictor. Use --plot-coefficients.";
  throw new UsageError("bad-option", message);
}

/** The fitted curves along one predictor, with a panel for each category of another, and the rest held fixed. */
export function curvesSvg(table: Table, frame: ModelFrame, model: SavedModel, axis: FormulaVariable): string {
  const { design, y } = frame;
  const along = valuesOf(table, frame, axis);
  const grid = gridOf(along, axis, frame);
  const others = predictorsOf(frame).filter(({ name }) => name !== axis.name);
  const split = others.find((other) => other.kind === "category" && other.levels.length <= MOST_PANELS);
  const groups = split && valuesOf(table, frame, split).cells;
  const held = others
    .filter((other) => other !== split)
    .map((other) => [other.name, typicalCell(valuesOf(table, frame, other), other)] as const);

  const panel = (level?: string): QuantileCurves => {
    const fixed = split ? [...held, [split.name, level] as const] : held;
    const columns = Object.fromEntries([
      [axis.name, grid.cells],
      ...fixed.map(([name, cell]) => [name, grid.cells.map(() => cell)]),
    ]);
    const { value, lower, upper } = predictAt(
      model,
      designMatrix(design, tableFromColumns(columns, { source: "the plot's grid" })).x,
    );
    const isInPanel = (_: number, i: number): boolean => groups?.[i] === level;
    return {
      title: split && `${split.name} = ${level}`,
      tau: model.tau,
      x: grid.places,
      curves: value,
      ...(model.tau.length <= MOST_BANDS && { lower, upper }),
      points: { x: along.places.filter(isInPanel), y: y.filter(isInPanel) },
    };
  };
  const settings = held.map(
    ([name, cell]) =>
      `${name} = ${typeof cell === "number" ? Number(cell.toPrecision(6)) : cell.replace("T00:00:00.000Z", "")}`,
  );
  return plotQuantileCurves(split?.kind === "category" ? split.levels.map(panel) : panel(), {
    title: design.formula,
    subtitle: held.length > 0 ? `Curves at ${listSome(settings)}` : undefined,
    caption: model.tau.length <= MOST_BANDS ? bandCaption(model.intervals) : undefined,
    xLabel: axis.name,
    yLabel: design.response,
    categories: axis.kind === "category" ? axis.levels : undefined,
  });
}

function bandCaption(intervals: SavedModel["intervals"]): string | undefined {
  return (
    intervals &&
    `Bands are pointwise ${Number((100 * intervals.confidence).toPrecision(10))}% confidence intervals (${intervals.method}).`
  );
}

export function coefficientsSvg({ frame: { design }, fit, inference }: FittedModel): string {
  return plotCoefficients(
    {
      terms: design.columns,
      tau: fit.tau,
      estimate: fit.coefficients,
      lower: inference?.lower,
      upper: inference?.upper,
    },
    { title: design.formula, caption: bandCaption(inference) },
  );
}
