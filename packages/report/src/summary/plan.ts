import type { FitHeader } from "@tauline/archive";
import { dayOfYear, fromDayNumber } from "@tauline/calendar";
import type { AnnualSeries } from "@tauline/projection";
import type { Axes } from "../view/report-data.js";
import type { Display } from "./display.js";
import { evenIndices } from "./statistics.js";

/** Where every location's surfaces are sampled. Its size does not grow with the fit's. */
export interface Plan {
  baseYears: number[];
  years: number[];
  /** The level of global warming that chose `years`, if one did. */
  warming?: number;
  globalTemperature?: AnnualSeries;
  display: Display;
  axes: Axes;
  /** The index in the fit's levels of each of `axes.levels`. */
  columns: number[];
  /** The step of the year of each of `axes.days`. */
  steps: number[];
  /** The steps of the whole year, and then of each season. */
  seasons: number[][];
}

const MOST_LEVELS = 25;
const MOST_YEARS = 31;
const DAYS = 53;
const USUAL_PERIOD = 30;

/** December to February is season 0. */
export function seasonOf(month: number): number {
  return Math.floor((month % 12) / 3);
}

/** The first and the last 30 years of a fit, or its two halves if it is shorter than 60. */
export function defaultPeriods([first, last]: readonly number[]): { baseYears: number[]; years: number[] } {
  const length = Math.max(1, Math.min(USUAL_PERIOD, Math.floor((last - first + 1) / 2)));
  const from = (start: number): number[] => Array.from({ length }, (_, i) => start + i);
  return { baseYears: from(first), years: from(last - length + 1) };
}

export function makePlan(
  settings: FitHeader["settings"],
  baseYears: number[],
  years: number[],
  display: Display,
): Plan {
  const { qAll, yearRange } = settings;
  const nearest = (target: number): number =>
    qAll.reduce((best, level, i) => (Math.abs(level - target) < Math.abs(qAll[best] - target) ? i : best), 0);
  const featured = [0.05, 0.5, 0.95].map(nearest);
  const drawn = [...new Set([0.01, 0.1, 0.5, 0.9, 0.99].map(nearest))];
  const columns = [...new Set([...evenIndices(qAll.length, MOST_LEVELS), ...featured, ...drawn])];
  columns.sort((a, b) => a - b);

  const monthly = settings.stepsPerYear === 12;
  const all = Array.from({ length: monthly ? 12 : 365 }, (_, step) => step);
  const monthOf = (step: number): number => (monthly ? step + 1 : fromDayNumber(step, "noleap").month);
  const steps = evenIndices(all.length, DAYS);
  return {
    baseYears,
    years,
    display,
    columns,
    steps,
    seasons: [all, ...[0, 1, 2, 3].map((season) => all.filter((step) => seasonOf(monthOf(step)) === season))],
    axes: {
      levels: columns.map((column) => qAll[column]),
      featured: featured.map((column) => columns.indexOf(column)),
      drawn: drawn.map((column) => columns.indexOf(column)),
      days: steps.map((step) =>
        monthly ? dayOfYear({ year: 1970, month: step + 1, day: 15 }, "noleap") : step + 1,
      ),
      years: evenIndices(yearRange[1] - yearRange[0] + 1, MOST_YEARS).map((i) => yearRange[0] + i),
    },
  };
}
