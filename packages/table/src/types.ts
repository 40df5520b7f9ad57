import type { SplineBasis } from "@tauline/splines";

/** The order of day, month and year in dates such as 01/02/2024. */
export type DateOrder = "dmy" | "mdy" | "ymd";

/** How cells are spelled. Each is detected when it is left out. */
export interface CellOptions {
  /** The decimal mark. Default: whichever the numbers show; it is an error if they cannot. */
  readonly decimal?: "." | ",";
  /** Default: whichever the dates show; it is an error if they cannot. */
  readonly dateOrder?: DateOrder;
  /** More spellings of a missing value, such as "-999". Default: none beyond the usual ones. */
  readonly missing?: readonly string[];
  /** The CF calendar of the dates. Default: any day of any CF calendar is read, and formulas count Gregorian days. */
  readonly calendar?: string;
}

export interface ReadTableOptions extends CellOptions {
  /** What error messages call the table, usually its file name. Default: "the table". */
  readonly source?: string;
  /** A WHATWG encoding label, for bytes. Default: a byte-order mark, else UTF-16, UTF-8 or Windows-1252. */
  readonly encoding?: string;
  /** One character; " " stands for any run of blanks. Default: detected among comma, semicolon, tab, bar and blanks. */
  readonly separator?: string;
  /** The number of lines above the header. Default: titles and comments are detected. */
  readonly skip?: number;
}

/** Named columns of cells. Plain data: read the cells with `numberColumn`, `textColumn` or `dateColumn`. */
export interface Table {
  readonly source: string;
  readonly names: readonly string[];
  readonly rows: number;
  /** The line of the file on which each row starts, counted from 1. */
  readonly lines: Int32Array;
  /** What was detected or left out while reading, as sentences for the user. */
  readonly notes: readonly string[];
  readonly options: CellOptions & { readonly separator?: string };
  /** The cells of each column, packed. The layout is private. */
  readonly packed: readonly (readonly string[])[];
}

/** "empty" has no values at all; "mixed" is mostly numbers or dates, with some other text. */
export type ColumnKind = "number" | "date" | "text" | "mixed" | "empty";

/** A date as it is written. A time zone is ignored. */
export interface TableDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** Seconds since midnight; 0 when the cell has no time. */
  readonly seconds: number;
}

export interface ModelFrameOptions {
  /** Other columns in which a missing value drops the row, such as weights. `.` leaves them out. Default: none. */
  readonly require?: readonly string[];
  /** Other columns that `.` leaves out. Default: none. */
  readonly exclude?: readonly string[];
  /** Keep rows whose response is missing, as NaN, for censored data. Default: false. */
  readonly allowMissingResponse?: boolean;
}

/** A design matrix, row after row. */
export interface DesignMatrix {
  readonly x: { readonly rows: number; readonly columns: number; readonly data: Float64Array };
  /** The table row, counted from 0, of each row of `x`. Rows with a missing value are absent. */
  readonly rows: Int32Array;
  /** Dropped rows and other things that the user should hear of, as sentences. */
  readonly notes: readonly string[];
}

/** A column of the table that a formula's right side reads. */
export type FormulaVariable =
  | {
      readonly name: string;
      /** A date counts days from 1970-01-01. */
      readonly kind: "number" | "date";
      /** The least and greatest value in the fitted rows. */
      readonly range: readonly [number, number];
    }
  | { readonly name: string; readonly kind: "category"; readonly levels: readonly string[] };

/** One expression of a formula, with all that was learnt from the data to turn it into columns. */
export type FormulaFactor = { readonly label: string; readonly expression: string } & (
  | { readonly kind: "number" }
  | { readonly kind: "category"; readonly levels: readonly string[] }
  | { readonly kind: "spline"; readonly basis: SplineBasis }
  | { readonly kind: "polynomial"; readonly recurrence: readonly PolynomialStep[] }
);

/** The next polynomial is ((x - shift) * last - back * the one before) / scale. */
export interface PolynomialStep {
  readonly shift: number;
  readonly back: number;
  readonly scale: number;
}

/** A factor within a product. */
export interface TermPart {
  /** An index into the design's factors. */
  readonly factor: number;
  /** Whether a category gets a column for its first level too. */
  readonly allLevels: boolean;
}

/** How a table becomes a design matrix, with its knots and categories. It survives JSON. */
export interface FormulaDesign {
  readonly version: 1;
  readonly formula: string;
  /** The left side, as text. */
  readonly response: string;
  readonly intercept: boolean;
  /** The name of each column of the matrix, as R gives them. "(Intercept)" is first. */
  readonly columns: readonly string[];
  readonly variables: readonly FormulaVariable[];
  /** The calendar in which dates are counted. */
  readonly calendar: string;
  readonly factors: readonly FormulaFactor[];
  /** Each term is a product of factors. */
  readonly terms: readonly (readonly TermPart[])[];
}

/** What a regression needs from a table. */
export interface ModelFrame extends DesignMatrix {
  readonly y: Float64Array;
  readonly design: FormulaDesign;
}
