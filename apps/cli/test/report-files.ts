// Inputs for the tests of the report, and ways to read the page that it writes.
import { readFileSync, writeFileSync } from "node:fs";
import { openFit, writeFit } from "@tauline/archive";
import { formatDate, fromDayNumber, toDayNumber } from "@tauline/calendar";
import { syntheticObservations } from "@tauline/projection";
import { parseData } from "../../../packages/report/src/view/report-data.js";
import { createProgram } from "../dist/program.js";
import { describeFailure } from "../dist/shell/errors.js";

export function readPage(path) {
  const page = readFileSync(path, "utf8");
  const body = page.slice(page.indexOf("<main>"), page.indexOf("</main>"));
  const plain = (markup) =>
    markup
      .replace(/<[^>]*>/g, "")
      .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
      .replace(/\s+/g, " ");
  return {
    page,
    body,
    text: plain(body),
    headline: plain(/<h1>(.*?)<\/h1>/s.exec(body)?.[1]),
    sections: [...body.matchAll(/<(?:section|details) id="(\w+)"/g)].map((match) => match[1]),
    data: parseData(/id="report-data">(.*?)<\/script>/s.exec(page)?.[1] ?? "").parts[0],
  };
}

/** Synthetic daily observations in degC for 2001-2004, as a CSV file. */
export function writeStations(path, stations: { name: string; lat: number; lon: number }[]) {
  const start = toDayNumber({ year: 2001, month: 1, day: 1 }, "standard");
  const rows = stations.flatMap(({ name, lat, lon }, site) =>
    Array.from(syntheticObservations({ yearRange: [2001, 2004], site }).values, (value, day) =>
      [
        `"${name.replaceAll('"', '""')}"`,
        lat,
        lon,
        formatDate(fromDayNumber(start + day, "standard")),
        value,
      ].join(),
    ),
  );
  writeFileSync(path, ["location,lat,lon,date,tas", ...rows, ""].join("\n"));
}

/** A large fit without the fitting: `cell(index, fit)` makes each location from the first of a small one. */
export async function tileFit(from, to, layout, cell, notes: string[] = []) {
  const small = await openFit(from);
  const first = small.read(0);
  small.close();
  const header = { ...small, layout, provenance: { ...small.provenance, notes } };
  const read = (index) => cell(index, first);
  await writeFit(to, { ...header, read, failure: (index) => (read(index).status ? read(index) : null) });
}

/** The fit of a series multiplied by `factor`. */
export function scaled(fit, factor) {
  const times = (one) => ({
    ...one,
    coefNorm: one.coefNorm.map((row) => row.map((value) => value * factor)),
  });
  return { ...times(fit), replicates: fit.replicates.map(times) };
}

/** The message and exit status of a command that fails. It runs in this process, which is far quicker. */
export async function refusal(folder, line) {
  const before = process.cwd();
  process.chdir(folder);
  try {
    await createProgram().parseAsync(line.split(" "), { from: "user" });
    return { status: 0, message: "" };
  } catch (error) {
    return describeFailure(error);
  } finally {
    process.chdir(before);
  }
}
