export { columnKind, textColumn } from "./column.js";
export { dateColumn } from "./date-column.js";
export { designMatrix } from "./design-matrix.js";
export { TableError, type TableErrorCode, type TableErrorDetails } from "./errors.js";
export { modelFrame } from "./model-frame.js";
export { numberColumn } from "./number-column.js";
export { readTable } from "./read-table.js";
export { type CellValue, tableFromColumns } from "./table-from-columns.js";
export type * from "./types.js";
