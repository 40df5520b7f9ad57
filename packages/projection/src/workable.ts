import { ProjectionError } from "./errors.js";
import type { Df, FitSettings } from "./types.js";

const MOST_ATTEMPTS = 10;
/** The advice that a single stage gives, which the stages after it may not bear out. */
const STAGE_ADVICE = / (\w+Df [\d,]+ would work\.|Lower normDf, or use only years with data\.)/;

type Dfs = { normDf?: Df; bulkDf?: Df; tailDf?: Df };

/**
 * Restates a refusal with degrees of freedom at which the whole fit succeeds, found by lowering them until
 * `attempt` no longer throws. An error that lower df cannot cure is returned as it is.
 */
export function withWorkableDf(error: unknown, settings: FitSettings, attempt: (dfs: Dfs) => void): unknown {
  if (
    !(error instanceof ProjectionError && STAGE_ADVICE.test(error.message)) ||
    error.code === "too-few-years"
  )
    return error;
  const restate = (advice: string, workable: Dfs): ProjectionError =>
    new ProjectionError(error.code, error.message.replace(STAGE_ADVICE, ` ${advice}`), {
      ...error.details,
      workable,
    });

  let workable = lowered({}, error, settings);
  for (let k = 0; workable && k < MOST_ATTEMPTS; k++) {
    try {
      attempt(workable);
      const named = Object.entries(workable).map(([option, df]) => `${option} ${df}`);
      return restate(`${named.join(", ")} would work.`, workable);
    } catch (next) {
      if (!(next instanceof ProjectionError)) throw next;
      workable = lowered(workable, next, settings);
    }
  }
  return restate("Lower df did not help: use more data, or only the years that have data.", {});
}

/** The next degrees of freedom to try after `error`, or `null` if there are none. */
function lowered(tried: Dfs, error: ProjectionError, settings: FitSettings): Dfs | null {
  let step = (error.details.workable ?? {}) as Dfs;
  const normDf = tried.normDf ?? settings.normDf;
  if (error.code === "no-spread" && normDf?.some((df) => df > 0)) {
    // A surface swings where there are no values to hold it: most often between years, else between seasons.
    const [seasonal, trend, interaction] = normDf;
    const keepSeasons = trend > 1 || seasonal + interaction === 0;
    step = {
      normDf: keepSeasons ? [seasonal, trend >> 1, interaction] : [seasonal >> 1, trend, interaction >> 1],
    };
  }
  if (Object.keys(step).length === 0) return null;

  // Gaps that are too wide for the normalising fit are too wide for the bulk.
  const next = { ...tried, ...step };
  const { normDf: ceiling } = step;
  const bulkDf = next.bulkDf ?? settings.bulkDf;
  if (ceiling && bulkDf?.some((df, k) => df > ceiling[k])) {
    next.bulkDf = [
      Math.min(bulkDf[0], ceiling[0]),
      Math.min(bulkDf[1], ceiling[1]),
      Math.min(bulkDf[2], ceiling[2]),
    ];
  }
  return next;
}
