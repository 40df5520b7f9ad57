import type { Settings } from "@tauline/bayes";
import type { TableFlags } from "../../tables/table-options.js";

/** The flags that are the library's settings under the same name. */
export type SettingFlags = Partial<Omit<Settings, "knotsInter" | "pareto">>;

export interface BayesFlags extends TableFlags, SettingFlags {
  formula: string;
  knots?: number[];
  tails?: "pareto" | "exponential";
  scale: boolean;
  status?: string;
  yLow?: string;
  yHigh?: string;
  stopEarly?: boolean;
  compare?: number[];
  jobs?: number;
  maxMemory?: number;
  json?: boolean;
  predict?: string;
  at?: number[];
  out?: string;
  draws?: string;
  plot?: string;
}
