import { unite } from "../dataset/spans.js";
import type { TimeAxis } from "../dataset/time-axis.js";
import { NetcdfError } from "../errors.js";
import { listSome } from "../wording.js";
import { identityOf, type JoinedRun, scenariosOf } from "./join-runs.js";
import { type Coverage, coverageOf, sampleYears } from "./run-coverage.js";
import { levelsShift } from "./run-levels.js";
import { stated } from "./select-runs.js";

// A fit takes all runs for samples of one climate. Where unlike runs are pooled and some of them cover fewer years,
// the mixture changes with time, and the fit would take that for a change of climate.

/** Unless the years were asked for, those that some run lacks are left out if this share of them remains. */
const ENOUGH_YEARS = 0.75;

/** Whether each kind of run has the same share of the runs in every year that has any. */
function isSteady(kinds: readonly string[], coverage: Coverage): boolean {
  const distinct = [...new Set(kinds)];
  const mixtures = coverage[0].map((_, y) => {
    const present = kinds.filter((_, r) => coverage[r][y]);
    const share = (kind: string): number => present.filter((other) => other === kind).length / present.length;
    return present.length === 0 ? null : distinct.map(share).join();
  });
  return stated(mixtures).length <= 1;
}

/** `1991-2005 and 2010`, for increasing years. */
function wordYears(years: readonly number[]): string {
  return unite(years.map((year) => ({ from: year, to: year + 1 })))
    .map(({ from, to }) => (to > from + 1 ? `${from}-${to - 1}` : from))
    .join(" and ");
}

/**
 * Sees that the runs' coverage cannot bias the trend. It gives the runs and years to keep, having left out runs that
 * lack their past or their scenario, and a few years that not all runs have. If more would have to go, it throws.
 */
export async function balanceRuns(
  runs: readonly JoinedRun[],
  years: readonly number[],
  { axis, yearsAreChosen }: { axis: TimeAxis; yearsAreChosen: boolean },
  notes: string[],
): Promise<{ runs: readonly JoinedRun[]; years: readonly number[] }> {
  const identities = runs.map(identityOf);
  const scenarios = stated(identities.map(({ scenario }) => scenario)).filter(
    (name) => name !== "historical",
  );
  const kinds = identities.map(({ model, scenario }) => `${model} ${scenarios.length > 1 ? scenario : ""}`);
  const spans = years.map((year) => ({ from: axis.firstStep(year), to: axis.firstStep(year + 1) }));
  const coverage = await coverageOf(runs, spans, new Set(kinds).size > 1);
  if (coverage.every((own) => own.join() === coverage[0].join())) return { runs, years };
  if (isSteady(kinds, coverage) && !levelsShift(await sampleYears(runs, spans), coverage))
    return { runs, years };

  const yearsOf = (some: Coverage): number[] => years.filter((_, y) => some.every((own) => own[y]));
  const describe = (r: number): string => `${runs[r].name} (${wordYears(yearsOf([coverage[r]]))})`;
  const cause = "unlike runs over different years would bias the trend";
  const isWhole = runs.map(({ tracks }) => scenariosOf(tracks).length !== 1);
  const wholeYears = yearsOf(coverage.filter((_, r) => isWhole[r])).length;
  const halves = [...runs.keys()].filter(
    (r) => !isWhole[r] && yearsOf([coverage[r]]).length < ENOUGH_YEARS * wholeYears,
  );
  if (halves.length > 0 && runs.some(({ tracks }) => scenariosOf(tracks).length > 1)) {
    notes.push(
      `Left out the runs that lack their scenario or their historical years, since ${cause}: ${listSome(halves.map(describe))}.`,
    );
    const rest = runs.filter((_, r) => !halves.includes(r));
    const remaining = years.filter((_, y) => coverage.some((own, r) => own[y] && !halves.includes(r)));
    return balanceRuns(rest, remaining, { axis, yearsAreChosen }, notes);
  }

  const common = yearsOf(coverage);
  const shortestFirst = [...runs.keys()].sort(
    (a, b) => yearsOf([coverage[a]]).length - yearsOf([coverage[b]]).length,
  );
  if (!yearsAreChosen && common.length >= ENOUGH_YEARS * years.length) {
    const short = shortestFirst.filter((r) => coverage[r].includes(false));
    notes.push(
      `Only ${wordYears(common)} is read, which every run covers, since ${cause}: ${listSome(short.map(describe), 3)}.`,
    );
    return { runs, years: common };
  }
  const remedy =
    common.length > 0
      ? `Add the files that are missing, leave out the short runs, or read only ${wordYears(common)}.`
      : "No year is covered by all of them, and one run's past cannot be joined to another's future. Add the files that are missing.";
  throw new NetcdfError(
    "unequal-runs",
    `These runs cannot be pooled, since ${cause}: ${listSome(shortestFirst.map(describe), 6)}. ${remedy}`,
    { runs: shortestFirst.map((r) => runs[r].name), years: common },
  );
}
