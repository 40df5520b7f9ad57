// Reads NetCDF variables with cdo, xarray and R's ncdf4. Each gives values row-major, with NaN where they are missing.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

const XARRAY = `
import sys, warnings, xarray
warnings.simplefilter("error", xarray.SerializationWarning)
path, *names = sys.argv[1:]
xarray.open_dataset(path).load()
d = xarray.open_dataset(path, decode_times=False, decode_timedelta=False)
for name in names:
    d[name].values.astype("float64").tofile(f"{path}.{name}.xarray")`;

const NCDF4 = `
words <- commandArgs(TRUE)
file <- ncdf4::nc_open(words[1])
for (name in words[-1]) writeBin(as.double(ncdf4::ncvar_get(file, name)), paste(words[1], name, "ncdf4", sep = "."))`;

function doublesIn(path) {
  return Array.from(new Float64Array(new Uint8Array(readFileSync(path)).buffer));
}

export function cdo(...words) {
  return execFileSync("cdo", ["-s", ...words], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    stdio: "pipe",
  }).trim();
}

export const READERS = {
  xarray(path, names) {
    execFileSync("/usr/bin/python3", ["-c", XARRAY, path, ...names]);
    return names.map((name) => doublesIn(`${path}.${name}.xarray`));
  },
  ncdf4(path, names) {
    execFileSync("Rscript", ["-e", NCDF4.trim().replaceAll("\n", "; "), path, ...names]);
    return names.map((name) => doublesIn(`${path}.${name}.ncdf4`));
  },
  cdo(path, names) {
    return names.map((name) =>
      cdo("outputf,%.17g,1", "-setmisstoc,-77", `-selname,${name}`, path)
        .split("\n")
        .map((line) => (Number(line) === -77 ? Number.NaN : Number(line))),
    );
  },
};
