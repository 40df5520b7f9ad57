import { output, succeeds } from "../child.js";

/** One chain's processor time, burn-in included, and its least bulk effective size over the effects. */
export interface Mixing {
  readonly seconds: number;
  readonly ess: number;
}

const SCRIPT = `
  suppressMessages(library(BSquare))
  args <- commandArgs(TRUE)
  case <- Filter(function(case) case$name == "default", jsonlite::fromJSON(args[1], simplifyDataFrame = FALSE))[[1]]
  set.seed(as.integer(args[2]))
  time <- system.time(fit <- qreg_spline(case$X, Y = case$y, tau = case$tau, seed = as.integer(args[2]), verbose = FALSE,
    burn = as.integer(args[3]), iters = as.integer(args[4])))
  ess <- min(apply(fit$q[, fit$tau %in% case$tau, ], 2:3, posterior::ess_bulk))
  cat("\\n", time[["user.self"]] + time[["sys.self"]], ess)`;

export function hasBsquare(): boolean {
  return succeeds("Rscript", "-e", "library(BSquare); library(posterior); library(jsonlite)");
}

export function measureBsquare(casesPath: string, seed: number, burn: number, iters: number): Mixing {
  const printed = output(
    ["Rscript", "-e", SCRIPT, casesPath, ...[seed, burn, iters].map(String)],
    undefined,
    {
      ...process.env,
      OPENBLAS_NUM_THREADS: "1",
    },
  );
  const [seconds, ess] = printed.trim().split(/\s+/).slice(-2).map(Number);
  return { seconds, ess };
}
