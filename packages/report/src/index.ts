export { ReportError } from "./errors.js";
export { type ReportOptions, renderReport } from "./render-report.js";
export type { ReportProgress } from "./summary/progress.js";
