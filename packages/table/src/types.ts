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
