import type { ModelData } from "../input/data.js";
import type { BayesFit, BayesWarning } from "../results.js";

const RHAT_LIMIT = 1.01;
const LEAST_EFFECTIVE_PER_CHAIN = 100;

/** The limits are those that Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021) recommend. */
export function mixingWarnings(
  fit: Pick<BayesFit, "terms" | "tau" | "chains" | "rhat" | "essBulk" | "essTail">,
): BayesWarning[] {
  const effects = fit.tau.flatMap((level, t) =>
    fit.terms.map((term, p) => ({
      name: `${term} at level ${level}`,
      rhat: fit.rhat[t][p],
      ess: Math.min(fit.essBulk[t][p], fit.essTail[t][p]),
    })),
  );
  if (effects.some(({ rhat }) => Number.isNaN(rhat))) {
    return [
      {
        code: "not-mixed",
        message: "There are too few distinct draws to tell whether the chains have mixed. Raise iters.",
      },
    ];
  }
  const warnings: BayesWarning[] = [];
  const worst = effects.reduce((a, b) => (b.rhat > a.rhat ? b : a));
  if (worst.rhat > RHAT_LIMIT) {
    const message = `The chains have not mixed: R-hat is ${worst.rhat.toFixed(3)} for ${worst.name}, and should be at most ${RHAT_LIMIT}. Raise burn and iters.`;
    warnings.push({ code: "not-mixed", message });
  }
  const least = LEAST_EFFECTIVE_PER_CHAIN * fit.chains;
  const poorest = effects.reduce((a, b) => (b.ess < a.ess ? b : a), { ...worst, ess: Infinity });
  if (poorest.ess < least) {
    const message = `There are only ${Math.floor(poorest.ess)} effective draws of ${poorest.name}, and there should be at least ${least}. Raise iters.`;
    warnings.push({ code: "few-effective-draws", message });
  }
  return warnings;
}

/** A flat stretch of Q gives tied values a huge density, which can swamp the rest of the likelihood. */
export function tieWarnings({ rows, low, high }: ModelData): BayesWarning[] {
  const observed = low.filter((value, i) => value === high[i]).sort();
  let most = 0;
  let value = Number.NaN;
  for (let at = 0, run = 0; at < observed.length; at++) {
    run = observed[at] === observed[at - 1] ? run + 1 : 1;
    if (run > most) [most, value] = [run, observed[at]];
  }
  if (most < Math.max(5, 0.1 * rows)) return [];
  const message = `${most} of the ${rows} responses equal ${value}, but the model is for continuous data. Give rounded values as intervals (status 3), and values at a limit as censored (status 1 or 2).`;
  return [{ code: "many-ties", message }];
}
