import { createHash } from "node:crypto";
import { basename } from "node:path";
import { NetcdfError } from "../errors.js";
import { bytesOf } from "../file/data-types.js";
import { countCells } from "../places/location.js";
import { checkPlaceSelection } from "../places/select-cells.js";
import { listSome, plural } from "../wording.js";
import { commonCalendar, commonFrequency, commonUnits } from "./agreement.js";
import { coverageNotes, describeRun, findOverlaps } from "./coverage.js";
import { groupRuns, scenariosOf } from "./group-runs.js";
import { joinPlaces } from "./join-places.js";
import { plausibilityNotes } from "./plausibility.js";
import type { Remark } from "./read-times.js";
import { checkYears, runsWanted } from "./selection.js";
import { spansOf } from "./spans.js";
import { surveyInputs } from "./survey-inputs.js";
import { TimeAxis } from "./time-axis.js";
import type { Part } from "./track.js";
import type { Dataset, DatasetOptions, SeriesInput } from "./types.js";

const REMARKS: Record<Remark, string> = {
  redated:
    "Times are stamped at the end of their bounds, so each record is dated by the middle of its bounds",
  "zero-width": "A record whose time bounds have zero width is dropped",
  "bad-bounds": "The time bounds do not enclose the times, and are ignored",
  undated: "Records without a time are dropped",
  "leap-day": "29 February is left out, so that every year has 365 days",
};

/** The most values in one cell, so that a cell of doubles stays within 2 GiB. */
const MOST_VALUES = 2 ** 28;

function remarkNotes(parts: readonly Part[]): string[] {
  return Object.entries(REMARKS).flatMap(([remark, text]) => {
    const paths = parts
      .filter(({ survey }) => survey.times.remarks.has(remark as Remark))
      .map(({ source }) => source.path);
    if (paths.length === 0) return [];
    return [parts.length === 1 || remark === "leap-day" ? `${text}.` : `${text}, in ${listSome(paths, 2)}.`];
  });
}

/** Paths count only by their last part, so that the same files may be reached from another folder or machine. */
function fingerprintOf({
  role,
  variable,
  units,
  calendar,
  yearRange,
  layout,
  sources,
}: Omit<Dataset, "fingerprint">): string {
  const hash = createHash("sha256").update(
    JSON.stringify([role, variable, units, calendar, yearRange, layout]),
  );
  for (const { path, stamp, start, runs, segments, values } of sources) {
    hash.update(JSON.stringify([basename(path), stamp, start, runs, segments]));
    if (values) hash.update(bytesOf(values));
  }
  return hash.digest("hex");
}

/**
 * Works out how files join into dated series: which runs they hold, at which places, with which gaps and overlaps.
 * It reads their coordinates and a small sample of their values. The order of `inputs` changes nothing.
 */
export async function describeDataset(
  inputs: readonly (string | SeriesInput)[],
  options: DatasetOptions = {},
): Promise<Dataset> {
  const { role = "model" } = options;
  checkPlaceSelection(options);
  const notes: string[] = [];
  const surveys = await surveyInputs(inputs, options, notes);
  const calendar = commonCalendar(surveys);
  const frequency = commonFrequency(surveys);
  const units = commonUnits(surveys, options.units, notes);
  const { layout, maps } = joinPlaces(surveys, options);

  // Place every file's records in time.
  const axis = new TimeAxis(calendar, frequency, role === "observations");
  const wanted = options.years ? new Set(options.years) : null;
  let parts = surveys.map((survey): Part => {
    const placement = axis.place(survey.times.days, wanted);
    if (placement.droppedLeapDay) survey.times.remarks.add("leap-day");
    const source = {
      ...survey.storage,
      cells: maps.get(survey.layout) as Part["source"]["cells"],
      segments: placement.segments,
      runs: [],
    };
    return { survey, placement, source, spans: spansOf(placement.segments) };
  });
  parts = checkYears(
    parts.filter(({ source }) => source.cells.positions.length > 0),
    options.years,
  );
  // Where files overlap, the one that starts first is used.
  parts.sort((a, b) => a.spans[0].from - b.spans[0].from);

  // Sort them into runs.
  const groups = await groupRuns(parts, runsWanted(surveys, options), notes);
  if (role === "observations" && groups.length > 1) {
    const names = groups.map(({ name }) => name);
    const message = `Observations must be one series for each location, but these have ${names.length} runs or unnamed stations: ${listSome(names)}.`;
    throw new NetcdfError("several-runs", message, { option: "select", runs: names });
  }
  for (const [run, { tracks }] of groups.entries())
    for (const { part, index } of tracks) part.source.runs.push({ index, run });
  parts = parts.filter(({ source }) => source.runs.length > 0);

  const years = [...new Set(parts.flatMap(({ placement }) => [...placement.years]))].sort((a, b) => a - b);
  const bounds = options.years?.toSorted((a, b) => a - b) ?? years;
  const yearRange: [number, number] = [bounds[0], bounds[bounds.length - 1]];
  const [origin, end] = [axis.firstStep(yearRange[0]), axis.firstStep(yearRange[1] + 1)];
  if (groups.length * (end - origin) > MOST_VALUES) {
    const message = `${plural(groups.length, "run")} over the years ${yearRange.join(" to ")} make more than ${plural(MOST_VALUES, "value")} a cell. Check the dates, or read fewer years.`;
    throw new NetcdfError("invalid-time", message, { option: "years" });
  }
  const unselected = Array.from({ length: yearRange[1] - yearRange[0] }, (_, i) => yearRange[0] + i)
    .filter((year) => wanted && !wanted.has(year))
    .map((year) => ({ from: axis.firstStep(year), to: axis.firstStep(year + 1) }));
  const runs = groups.map((group) => describeRun(group, axis, unselected));

  notes.push(...remarkNotes(parts));
  const overlaps = await findOverlaps(groups, axis, notes);
  notes.push(
    ...coverageNotes(runs, frequency === "daily" ? "day" : "month", {
      from: axis.label(origin),
      to: axis.label(end - 1),
    }),
  );
  const scenarios = scenariosOf(groups.flatMap(({ tracks }) => tracks)).filter(
    (name) => name !== "historical",
  );
  if (scenarios.length > 1)
    notes.push(
      `The runs are of different scenarios (${listSome(scenarios)}), and are pooled as one ensemble.`,
    );
  const models = [...new Set(parts.flatMap(({ survey }) => survey.identity.model ?? []))];
  if (models.length > 1)
    notes.push(`The runs are of different models (${listSome(models)}), and are pooled as one ensemble.`);

  const sources = parts.map(({ source }) => ({
    ...source,
    runs: source.runs.toSorted((a, b) => a.index - b.index),
    segments: source.segments.map((segment) => ({ ...segment, step: segment.step - origin })),
  }));
  notes.push(...(await plausibilityNotes(sources, units)));
  const { storage, longName, standardName } = parts[0].survey;
  const dataset = {
    role,
    variable: storage.variable,
    longName,
    standardName,
    units,
    calendar,
    frequency,
    stepsPerYear: axis.stepsPerYear,
    stepsPerRun: end - origin,
    yearRange,
    years,
    runs,
    overlaps,
    layout,
    cells: countCells(layout),
    precision: sources.every(({ decoding }) => decoding.single) ? ("float32" as const) : ("float64" as const),
    files: sources.map(({ path }) => path),
    notes,
    sources,
  };
  return { ...dataset, fingerprint: fingerprintOf(dataset) };
}
