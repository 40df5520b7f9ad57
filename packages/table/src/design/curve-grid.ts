import { dayOfYear, daysInYear, formatDate, parseCalendar, toDayNumber } from "@tauline/calendar";
import { textColumn } from "../columns/column.js";
import { dateColumn } from "../columns/date-column.js";
import { numberColumn } from "../columns/number-column.js";
import { TableError } from "../errors.js";
import { columnUses } from "../formula/column-uses.js";
import { parseStored } from "../formula/syntax.js";
import { tableFromColumns } from "../reading/table-from-columns.js";
import type {
  AnyMatrix,
  DenseMatrix,
  FormulaDesign,
  FormulaFactor,
  FormulaVariable,
  ModelFrame,
  Table,
} from "../types.js";
import { designMatrix } from "./design-matrix.js";

export interface CurveGridOptions {
  /** The predictor on the x axis. Default: the first that is not a category, else the first. */
  readonly along?: string;
  /** The first other predictor with at most this many categories gets a panel for each. Default: 1, a single panel. */
  readonly maxPanels?: number;
  /** How dates are placed on the axis: as decimal years, or as milliseconds from 1970. Default: "years". */
  readonly dates?: "years" | "milliseconds";
}

/** Where to evaluate a fit so as to draw it along one predictor. */
export interface CurveGrid<Matrix extends AnyMatrix = DenseMatrix> {
  readonly along: FormulaVariable;
  /** The other predictors, each at its median or commonest category, as "name = value". */
  readonly held: string[];
  readonly panels: {
    /** "name = category", when there are several panels. */
    readonly title?: string;
    /** Ascending places on the axis: numbers, dates, or the indexes of categories. */
    readonly x: number[];
    /** One row for each place in `x`. It may be sparse if the frame's matrix is. */
    readonly design: Matrix;
    /** To be added to the curves, if the formula has an offset. */
    readonly offset?: Float64Array;
    /** The fitted rows that belong in the panel. */
    readonly points: { readonly x: number[]; readonly y: Float64Array };
  }[];
}

type Cell = string | number | null;

/** Values of a predictor: each as a table holds it, and its place on an axis, which is NaN if it is missing. */
interface Values {
  readonly cells: Cell[];
  readonly places: number[];
}

const EVEN_POINTS = 300;
const MOST_POINTS = 5000;

function factorsReading({ factors }: FormulaDesign, column: string): FormulaFactor[] {
  return factors.filter(({ expression }) =>
    columnUses(parseStored(expression), [column]).some(({ name }) => name === column),
  );
}

/** The predictors, with a column of numbers inside `factor()` as the category that it stands for. */
function predictorsOf(design: FormulaDesign): FormulaVariable[] {
  return design.variables.map((variable) => {
    const { name } = variable;
    const factor = factorsReading(design, name).find(
      ({ kind, expression }) => kind === "category" && parseStored(expression).type === "name",
    );
    return variable.kind === "number" && factor?.kind === "category"
      ? { name, kind: "category", levels: factor.levels }
      : variable;
  });
}

function valuesOf(
  table: Table,
  { design, rows }: ModelFrame<AnyMatrix>,
  variable: FormulaVariable,
  unit: CurveGridOptions["dates"],
): Values {
  const inRows = <T>(column: ArrayLike<T>): T[] => Array.from(rows, (row) => column[row]);
  if (variable.kind === "number") {
    const numbers = inRows(numberColumn(table, variable.name));
    return { cells: numbers, places: numbers };
  }
  if (variable.kind === "category") {
    const isNumbers = design.variables.some(({ name, kind }) => name === variable.name && kind === "number");
    const cells = isNumbers
      ? inRows(numberColumn(table, variable.name)).map(String)
      : inRows(textColumn(table, variable.name));
    const index = new Map<Cell, number>(variable.levels.map((level, j) => [level, j]));
    return { cells, places: cells.map((cell) => index.get(cell) ?? Number.NaN) };
  }
  const calendar = parseCalendar(design.calendar);
  const dates = inRows(dateColumn(table, variable.name));
  return {
    cells: dates.map(
      (date) =>
        date &&
        `${formatDate(date)}T${new Date(1000 * Math.min(date.seconds, 86399.999)).toISOString().slice(11)}`,
    ),
    places: dates.map((date) =>
      !date
        ? Number.NaN
        : unit === "milliseconds"
          ? 1000 * (86400 * toDayNumber(date, calendar) + date.seconds)
          : date.year +
            (dayOfYear(date, calendar) - 1 + date.seconds / 86400) / daysInYear(date.year, calendar),
    ),
  };
}

function withoutMissing({ cells, places }: Values): Values {
  const isPresent = (_: unknown, i: number): boolean => !Number.isNaN(places[i]);
  return { cells: cells.filter(isPresent), places: places.filter(isPresent) };
}

/** The median value, or the commonest category. It is always one that occurs. */
function typicalCell({ cells, places }: Values, variable: FormulaVariable): Cell {
  if (variable.kind !== "category")
    return cells[places.indexOf(Float64Array.from(places).sort()[places.length >> 1])];
  const counts = new Int32Array(variable.levels.length);
  for (const place of places) counts[place]++;
  return cells[places.indexOf(counts.indexOf(counts.reduce((a, b) => Math.max(a, b))))];
}

/**
 * Evenly spaced numbers where the model is defined between the data, and otherwise values that occur. Dates and
 * terms that repeat get many points: with about one point a cycle, a curve shows a slow cycle that is not there.
 */
function gridOf({ cells, places }: Values, variable: FormulaVariable, design: FormulaDesign): Values {
  const factors = factorsReading(design, variable.name);
  if (variable.kind === "number" && !factors.some(({ kind }) => kind === "category")) {
    const [low, high] = variable.range;
    const repeats = factors.some(({ label }) => /\b(?:periodic|sin|cos)\(/.test(label));
    const length = repeats ? MOST_POINTS : EVEN_POINTS;
    const grid = Array.from({ length }, (_, i) => Math.min(high, low + ((high - low) * i) / (length - 1)));
    return { cells: grid, places: grid };
  }
  const distinct = [...new Map(places.map((place, i) => [place, cells[i]]))].sort(([a], [b]) => a - b);
  const every = Math.ceil(distinct.length / MOST_POINTS);
  const kept = distinct.filter((_, i) => i % every === 0 || i === distinct.length - 1);
  return { cells: kept.map(([, cell]) => cell), places: kept.map(([place]) => place) };
}

function chooseAxis(predictors: readonly FormulaVariable[], name: string | undefined): FormulaVariable {
  const first = predictors.find(({ kind }) => kind !== "category") ?? predictors[0];
  const chosen = name === undefined ? first : predictors.find((variable) => variable.name === name);
  if (chosen) return chosen;
  const message = first
    ? `along must be one of the formula's predictors; received ${JSON.stringify(name)}.`
    : 'There is nothing to draw curves along: put a column on the right of "~".';
  throw new TableError("bad-option", message, { option: "along" });
}

/** The points at which to draw the curves of a model that was fitted to `frame`, which came from `table`. */
export function curveGrid<Matrix extends AnyMatrix>(
  table: Table,
  frame: ModelFrame<Matrix>,
  options: CurveGridOptions = {},
): CurveGrid<Matrix> {
  const { maxPanels = 1, dates } = options;
  const predictors = predictorsOf(frame.design);
  const along = chooseAxis(predictors, options.along);
  const read = (variable: FormulaVariable): Values => valuesOf(table, frame, variable, dates);
  const observed = read(along);
  const grid = gridOf(withoutMissing(observed), along, frame.design);
  const others = predictors.filter((other) => other !== along);
  const split = others.find((other) => other.kind === "category" && other.levels.length <= maxPanels);
  const groups = split && read(split).cells;
  const held = others
    .filter((other) => other !== split)
    .map((other) => [other.name, typicalCell(withoutMissing(read(other)), other)] as const);

  const y = frame.y.map((value, i) => value + (frame.offset?.[i] ?? 0));
  const panel = (level?: string): CurveGrid<Matrix>["panels"][number] => {
    const fixed = split ? [...held, [split.name, level] as const] : held;
    const columns = Object.fromEntries([
      [along.name, grid.cells],
      ...fixed.map(([name, cell]) => [name, grid.cells.map(() => cell)]),
    ]);
    const isInPanel = (_: number, i: number): boolean => groups?.[i] === level;
    const rows = tableFromColumns(columns, { source: "the plot's grid" });
    const matrix =
      "offsets" in frame.x
        ? designMatrix(frame.design, rows, { allowSparse: true })
        : designMatrix(frame.design, rows);
    return {
      title: split && `${split.name} = ${level}`,
      x: Array.from(matrix.rows, (row) => grid.places[row]),
      design: matrix.x as Matrix,
      offset: matrix.offset,
      points: { x: observed.places.filter(isInPanel), y: y.filter(isInPanel) },
    };
  };
  return {
    along,
    held: held.map(
      ([name, cell]) =>
        `${name} = ${typeof cell === "number" ? Number(cell.toPrecision(6)) : cell?.replace("T00:00:00.000Z", "")}`,
    ),
    panels: split?.kind === "category" ? split.levels.map(panel) : [panel()],
  };
}
