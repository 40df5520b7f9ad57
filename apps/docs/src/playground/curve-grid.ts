import { parseCalendar, toDayNumber } from "@tauline/calendar";
import {
  type CellValue,
  type DesignMatrix,
  dateColumn,
  designMatrix,
  type FormulaVariable,
  type ModelFrame,
  numberColumn,
  type Table,
  tableFromColumns,
  textColumn,
} from "@tauline/table";

const POINTS = 120;
const DAY_MS = 86_400_000;

/** Where to evaluate a fit so as to draw it along one predictor. */
export interface CurveGrid {
  readonly along: FormulaVariable;
  /** Positions on the axis: numbers, milliseconds for dates, or the indexes of categories. */
  readonly x: number[];
  /** The design at each position. */
  readonly design: DesignMatrix["x"];
  /** The position of each fitted row. */
  readonly observed: number[];
  /** The values at which the other predictors are held, as "name = value". */
  readonly held: string[];
}

/** Runs along `name`, or else along the formula's first predictor. The others stay at their median or first category. */
export function curveGrid(table: Table, frame: ModelFrame, name: string): CurveGrid {
  const { variables, factors } = frame.design;
  const along = variables.find((variable) => variable.name === name) ?? variables.at(0);
  if (!along) throw new Error('There is nothing to draw curves along: put a column on the right of "~".');

  const observed = positions(table, frame, along);
  const distinct = [...new Set(observed)].sort((a, b) => a - b);
  const [low, high] = [distinct[0], distinct[distinct.length - 1]];
  // A number that the formula turns into categories has no values between those that were seen.
  const isStepped = factors.some(
    ({ kind, expression }) => kind === "category" && expression.includes(along.name),
  );
  const x =
    along.kind === "category" || isStepped
      ? distinct
      : Array.from({ length: POINTS }, (_, i) => Math.min(high, low + ((high - low) * i) / (POINTS - 1)));

  const columns = new Map([[along.name, x.map((at) => cell(along, at))]]);
  const held: string[] = [];
  for (const other of variables.filter((variable) => variable !== along)) {
    const sorted = positions(table, frame, other).sort((a, b) => a - b);
    const value = cell(other, other.kind === "category" ? 0 : sorted[sorted.length >> 1]);
    columns.set(other.name, Array(x.length).fill(value));
    held.push(`${other.name} = ${value instanceof Date ? value.toISOString().slice(0, 10) : value}`);
  }
  const grid = designMatrix(frame.design, tableFromColumns(Object.fromEntries(columns)));
  return { along, x: Array.from(grid.rows, (row) => x[row]), design: grid.x, observed, held };
}

function positions(table: Table, { rows, design }: ModelFrame, variable: FormulaVariable): number[] {
  if (variable.kind === "category") {
    const texts = textColumn(table, variable.name);
    return Array.from(rows, (row) => variable.levels.indexOf(texts[row] ?? ""));
  }
  if (variable.kind === "number") {
    const numbers = numberColumn(table, variable.name);
    return Array.from(rows, (row) => numbers[row]);
  }
  const dates = dateColumn(table, variable.name);
  const calendar = parseCalendar(design.calendar);
  return Array.from(rows, (row) => {
    const date = dates[row];
    return date ? toDayNumber(date, calendar) * DAY_MS + date.seconds * 1000 : Number.NaN;
  });
}

function cell(variable: FormulaVariable, position: number): CellValue {
  if (variable.kind === "category") return variable.levels[position];
  return variable.kind === "date" ? new Date(position) : position;
}
