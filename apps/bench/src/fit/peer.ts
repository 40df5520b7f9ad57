import { fileURLToPath } from "node:url";
import { numbersFromR, succeeds } from "../child.js";

const PEER: string = fileURLToPath(new URL("../../peer/", import.meta.url));

export interface PeerFit {
  readonly seconds: number;
  readonly megabytes: number;
}

export function peerCanRun(): boolean {
  return succeeds("Rscript", "-e", "library(quantreg); library(ncdf4)");
}

export function makeEnsemble(path: string, runs: number, cells: number): void {
  numbersFromR(["make-ensemble.R", path, `${runs}`, `${cells}`], PEER);
}

/** The time of the fit alone, without R's start or the reading. The peak is NaN where the system does not tell it. */
export function timeEnsemble(path: string): PeerFit {
  const peak = `status <- "/proc/self/status"
    if (file.exists(status)) cat(gsub("[^0-9]", "", grep("VmHWM", readLines(status), value = TRUE)))`;
  const [seconds, kilobytes = Number.NaN] = numbersFromR(
    ["-e", 'source("time-fit.R")', "-e", peak.replace("\n", ";"), path],
    PEER,
  );
  return { seconds, megabytes: kilobytes / 1024 };
}

/** Fits one location of the CanESM2 file. Returns the seconds, and then the normalising and bulk losses. */
export function timeLocation(path: string, index: number): number[] {
  const script = [
    'source("pipeline.R")',
    `y <- ncdf4::ncvar_get(ncdf4::nc_open(commandArgs(TRUE)[1]), "tasmax")[${index + 1}, ]`,
    'seconds <- system.time(fit <- get_quantiles(y, length(y) / 365))[["elapsed"]]',
    "cat(format(c(seconds, fit$norm$loss, fit$bulk$loss), digits = 15))",
  ];
  return numbersFromR([...script.flatMap((line) => ["-e", line]), path], PEER);
}
