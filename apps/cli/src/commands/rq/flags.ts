import type { StandardErrorMethod } from "@tauline/quantreg/inference";
import type { TableFlags } from "../../tables/table-options.js";

export interface RqFlags extends TableFlags {
  formula?: string;
  tau?: number[];
  weights?: string;
  method?: "auto" | "fast" | "interior" | "simplex" | "sparse" | "highs";
  noncrossing?: boolean;
  constraint?: string[];
  lasso?: number;
  se?: StandardErrorMethod | "none";
  cluster?: string;
  replicates?: number;
  seed?: number;
  bandwidth?: "hall-sheather" | "bofinger";
  confidence?: number;
  slopeTest?: boolean;
  predict?: string;
  rearrange?: boolean;
  out?: string;
  save?: string;
  model?: string;
  plot?: string;
  plotX?: string;
  plotCoefficients?: string;
  json?: boolean;
  allTerms?: boolean;
}
