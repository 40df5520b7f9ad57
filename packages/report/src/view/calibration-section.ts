import { plotSeries } from "@tauline/plot";
import { figure, folded, foldedSection, table, type View } from "./blocks.js";
import { type Html, html } from "./html.js";
import type { LocationData } from "./report-data.js";
import { count, fixed, levelText, percent, seriesNoun, step } from "./wording.js";

export const GAP_LABEL = "Share below, less the level (% points)";

/** How far each share of values below a surface is from its level, in percentage points. */
export function gaps(shares: readonly number[], levels: readonly number[]): number[] {
  return shares.map((share, i) => 100 * (share - levels[i]));
}

export function calibrationSection(view: View, location: LocationData): Html {
  const { data } = view;
  const { levels } = data.axes;
  const { shareBelow, periodShares, values, missing, crossings } = location;
  const gap = gaps(shareBelow, levels);
  const widest = Math.max(...gap.map(Math.abs));

  const periods = (periodShares ?? []).map((shares, period) => ({
    name: period === 0 ? data.periods.base : data.periods.future,
    x: levels,
    y: gaps(shares, levels),
  }));
  const byPeriod = periods
    .map(({ name, y }) => `${fixed(Math.max(...y.map(Math.abs)))} in ${name}`)
    .join(" and ");

  const caption = "Above zero, a surface lies too high; below zero, too low.";
  const plot = figure(view, { title: "The share of the data below each level", caption }, (options) =>
    plotSeries(
      { series: [{ name: "All years", x: levels, y: gap }, ...periods] },
      {
        ...options,
        height: 200,
        xScale: "level",
        xLabel: "Quantile level",
        yLabel: GAP_LABEL,
        reference: 0,
        yCover: [-0.5, 0.5],
      },
    ),
  );
  const rows = levels.map((level, i) => [
    levelText(level),
    ...[shareBelow, ...(periodShares ?? [])].map((shares) => shares[i].toFixed(4)),
  ]);
  const remarks = [
    "These are the values that were fitted, so a close match is expected and a poor one is a warning.",
    periodShares
      ? "Warm or wet years come in spells, so one period can be off by a few points by chance. Gaps of opposite sign in the two periods mean that the fitted change differs from that of the values."
      : `Calibration by period needs the ${seriesNoun(data)}'s files, which ${data.unread}.`,
    data.validation ? "" : "To test on values held out, run tauline validate.",
    missing > 0 ? `Missing values: ${count(missing)}.` : "",
    crossings > 0
      ? `Fitted levels crossed on ${percent(crossings)} of the ${step(data)}s compared, and were sorted.`
      : "",
  ];

  return foldedSection(
    "calibration",
    "Calibration",
    html`<p>A tenth of the ${seriesNoun(data)}'s ${data.kind === "zeros" && "wet "}values should lie below the 0.1 surface, and likewise at every level. Over all
years, the largest gap is <strong>${fixed(widest)} percentage points</strong>.${byPeriod && ` It is ${byPeriod}.`}</p>
<p class="quiet">${remarks.filter(Boolean).join(" ")}</p>`,
    plot,
    folded(
      "The share at every level",
      table(
        `The share below each level, from a fit to ${count(values, "value")}`,
        ["Level", "All years", ...periods.map(({ name }) => name)],
        rows,
      ),
    ),
  );
}
