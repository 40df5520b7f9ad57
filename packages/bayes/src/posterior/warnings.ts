import type { Settings } from "../options.js";
import type { BayesFit, BayesWarning, Draws } from "../results.js";

const RHAT_LIMIT = 1.01;
const MOST_ZEROED = 0.5;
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

/** The box's constraint zeroes a row's slopes together, so the first slope tells. `theta` is as the chains drew it. */
export function zeroedSlopeWarnings(
  { shape, data }: Draws,
  { order, varyingEffect }: Settings,
): BayesWarning[] {
  if (order !== "box" || varyingEffect === 1) return [];
  const [draws, size, columns] = shape;
  let zeroed = 0;
  for (let row = 0; row < draws * size; row++) if (row % size > 0 && data[row * columns + 1] === 0) zeroed++;
  const share = zeroed / (draws * (size - 1));
  if (share <= MOST_ZEROED) return [];
  const message = `Keeping quantiles in order over the predictors' whole box set ${Math.floor(100 * share)}% of the slopes' spline coefficients to 0. Effects then look alike at all levels, with intervals that are too narrow. Use bayesRegression with order "hull".`;
  return [{ code: "zeroed-slopes", message }];
}
