import { createHash } from "node:crypto";
import { basename } from "node:path";
import { NetcdfError } from "../errors.js";
import { bytesOf } from "../file/data-types.js";
import { checkCellCount, countCells } from "../places/location.js";
import { checkPlaceSelection } from "../places/select-cells.js";
import { balanceRuns } from "../runs/balance.js";
import { type JoinedRun, joinRuns } from "../runs/join-runs.js";
import { selectGroup } from "../runs/list-groups.js";
import { selectRuns, stated } from "../runs/select-runs.js";
import type { Part } from "../runs/track.js";
import { dropSuperseded } from "../runs/versions.js";
import { listSome, plural } from "../wording.js";
import { areAnnual, commonFrequency, commonUnits } from "./agreement.js";
import { checkRunCalendars, commonCalendar, daysIn, spansIn } from "./calendars.js";
import { coverageNotes, describeRun, findOverlaps } from "./coverage.js";
import { joinPlaces } from "./join-places.js";
import { checkValues } from "./plausibility.js";
import { refuseMeanOfAmounts } from "./rain-checks.js";
import type { Remark } from "./read-times.js";
import { checkYears, runsWanted } from "./selection.js";
import type { CellMap } from "./source.js";
import { standardUnits } from "./standard-units.js";
import { surveyInputs } from "./survey-inputs.js";
import { TimeAxis } from "./time-axis.js";
import type { Dataset, DatasetOptions, Run, SeriesInput } from "./types.js";

const REMARKS: Record<Remark, string> = {
  redated:
    "Times are stamped at the end of their bounds, so each record is dated by the middle of its bounds",
  "zero-width": "A record whose time bounds have zero width is dropped",
  "bad-bounds": "The time bounds do not enclose the times, and are ignored",
  undated: "Records without a time are dropped",
  "leap-day": "29 February is left out, so that every year has 365 days",
  spread: "Years of 360 days are spread evenly over the 365 of the other runs",
};

/** The most values in one cell, so that a cell of doubles stays within 2 GiB. */
const MOST_VALUES = 2 ** 28;
/** Cells are numbered by 32-bit integers. */
const MOST_CELLS = 2 ** 31 - 1;

function remarkNotes(parts: readonly Part[]): string[] {
  return Object.entries(REMARKS).flatMap(([remark, text]) => {
    const paths = stated(
      parts.map(({ survey, source }) => (survey.times.remarks.has(remark as Remark) ? source.path : null)),
    );
    if (paths.length === 0) return [];
    return [parts.length === 1 || remark === "leap-day" ? `${text}.` : `${text}, in ${listSome(paths, 2)}.`];
  });
}

function poolingNotes(runs: readonly Run[]): string[] {
  const scenarios = stated(runs.map(({ scenario }) => scenario)).filter((name) => name !== "historical");
  return Object.entries({ scenarios, models: stated(runs.map(({ model }) => model)) })
    .filter(([, names]) => names.length > 1)
    .map(
      ([kind, names]) =>
        `The runs are of different ${kind} (${listSome(names)}), and are pooled as one ensemble.`,
    );
}

function partsOf(runs: readonly JoinedRun[]): Set<Part> {
  return new Set(runs.flatMap(({ tracks }) => tracks.map(({ part }) => part)));
}

function yearsOf(parts: Iterable<Part>): number[] {
  return [...new Set([...parts].flatMap(({ placement }) => [...placement.years]))].sort((a, b) => a - b);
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
  const { surveys: surveyed, variable } = await surveyInputs(inputs, options, notes);
  const { surveys: selected, rest } = selectRuns(surveyed, options.select);
  const surveys = dropSuperseded(options.group ? selectGroup(selected, options.group) : selected, notes);
  if (surveys.length === 0)
    throw new NetcdfError("empty-selection", `No run is of the group ${JSON.stringify(options.group)}.`);
  const isAnnual = options.annual === true && areAnnual(surveys);
  const frequency = isAnnual ? "daily" : commonFrequency(surveys);
  const spacing = isAnnual ? "annual" : frequency;
  const calendar = commonCalendar(surveys, role, spacing);
  const units = commonUnits(surveys, options.units, frequency, notes);
  const { layout, maps } = joinPlaces(surveys, options);
  if (countCells(layout) > MOST_CELLS) checkCellCount(countCells(layout));

  // Place every file's records in time.
  const axis = new TimeAxis(calendar, spacing, role === "observations" || options.leapDays === true);
  let wanted = options.years ? new Set(options.years) : null;
  const place = (survey: Part["survey"]): Part => {
    const placement = axis.place(daysIn(survey.times, calendar, spacing), wanted);
    if (placement.droppedLeapDay) survey.times.remarks.add("leap-day");
    const { segments } = placement;
    const source = { ...survey.storage, cells: maps.get(survey.layout) as CellMap, segments, runs: [] };
    return { survey, placement, source, spans: spansIn(survey.times, segments) };
  };
  let parts = checkYears(
    surveys.map(place).filter(({ source }) => source.cells.length > 0),
    options.years,
  );
  // Where files overlap, the one that starts first is used.
  parts.sort((a, b) => a.spans[0].from - b.spans[0].from);

  // Sort them into runs.
  let groups: readonly JoinedRun[] = await joinRuns(
    parts,
    runsWanted(surveys, { ...options, select: rest }),
    notes,
  );
  if (role === "observations" && groups.length > 1) {
    const names = groups.map(({ name }) => name);
    const message = `Observations must be one series for each location, but these have ${names.length} runs or unnamed stations: ${listSome(names)}.`;
    throw new NetcdfError("several-runs", message, { option: "select", runs: names });
  }
  if (spacing === "daily") checkRunCalendars(groups);
  if (groups.length > 1) {
    const all = yearsOf(partsOf(groups));
    const kept = await balanceRuns(groups, all, { axis, yearsAreChosen: wanted !== null }, notes);
    groups = kept.runs;
    if (kept.years.length < all.length) {
      wanted = new Set(kept.years);
      for (const part of partsOf(groups)) Object.assign(part, place(part.survey));
      for (const group of groups) group.tracks = group.tracks.filter(({ part }) => part.spans.length > 0);
    }
  }
  for (const [run, { tracks }] of groups.entries())
    for (const { part, index } of tracks) part.source.runs.push({ index, run });
  parts = parts.filter(({ source }) => source.runs.length > 0);

  const years = yearsOf(parts);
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
    ...coverageNotes(runs, axis.unit, {
      from: axis.label(origin),
      to: axis.label(end - 1),
    }),
  );
  notes.push(...poolingNotes(runs));

  const sources = parts.map(({ source }) => ({
    ...source,
    runs: source.runs.toSorted((a, b) => a.index - b.index),
    segments: source.segments.map((segment) => ({ ...segment, step: segment.step - origin })),
  }));
  const { longName, standardName, cellMethods, unitsMetadata, gridMapping } = parts[0].survey;
  const described = {
    variable,
    longName,
    standardName,
    cellMethods,
    ...(unitsMetadata && { unitsMetadata }),
  };
  for (const { survey } of options.units === undefined ? parts : [])
    refuseMeanOfAmounts(
      survey.storage.path,
      { ...survey, ...survey.storage, frequency },
      survey.isAccumulated === true,
    );
  const checked = await checkValues(sources, { ...described, units, frequency, isAnnual }, options);
  notes.push(...checked.notes);
  const dataset = {
    role,
    ...described,
    ...(checked.hasDryDays && { hasDryDays: true }),
    gridMapping: layout.kind === "stations" ? null : gridMapping,
    units: checked.units && standardUnits(checked.units),
    calendar,
    frequency,
    ...(isAnnual && { isAnnual }),
    stepsPerYear: axis.stepsPerYear === 1 ? 365 : axis.stepsPerYear,
    stepsPerRun: end - origin,
    yearRange,
    years,
    runs,
    overlaps,
    layout,
    cells: countCells(layout),
    precision: sources.every(({ decoding }) => decoding.single) ? ("float32" as const) : ("float64" as const),
    files: stated(sources.map(({ path }) => path)),
    notes,
    sources,
  };
  return { ...dataset, fingerprint: fingerprintOf(dataset) };
}
