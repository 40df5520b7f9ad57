// The future years of each model: those that were given, or those in which it reaches a level of warming.
import {
  checkLabelled,
  type Future,
  type GlobalTemperatures,
  globalSeriesOf,
  type Modelled,
  type PartKey,
  readGlobalTemperatures,
  warmingFutures,
} from "@tauline/archive/internal";
import type { Checked } from "../call.js";
import { asFlags, flagName, PipelineError } from "../errors.js";
import type { SeveralPeriods } from "../options.js";

type Request = Checked<Omit<SeveralPeriods, "baseYears">>;
export interface Futures {
  temperatures?: GlobalTemperatures;
  /** The files that were read. */
  inputs: string[];
  /** It throws if the model has none of the futures. `unreached` says why it lacks any. */
  of(modelled: Modelled): { futures: Future[]; unreached: string[] };
  /** The only future of a step that writes one period. It has no years if none were asked for. */
  one(modelled: Modelled): { years: number[]; warming?: number };
}

/** Refuses all but one way of naming the future. */
export function checkFutures(
  request: Request,
  { several = false, required = true }: { several?: boolean; required?: boolean } = {},
): void {
  const ways = (["years", "periods", "warming"] as const).filter((way) => request[way] !== undefined);
  const refuse = (code: string, message: string, option = "warming"): never => {
    throw new PipelineError(code, message, { option });
  };
  if (ways.length > 1)
    refuse("bad-option", `${ways.map(flagName).join(" and ")} each name the future. Give one of them.`);
  if (ways.length === 0 && required) {
    const option = several ? "periods" : "years";
    refuse(
      "missing-option",
      `${flagName(option)} is required, or else --warming with --global-temperature.`,
      option,
    );
  }
  if (request.warming && request.globalTemperature === undefined)
    refuse(
      "missing-option",
      "--warming needs each model's global mean temperature. Give it with --global-temperature FILE.",
    );
  if (!several && (request.warming?.length ?? 0) > 1)
    refuse(
      "bad-option",
      "This writes one period, so give --warming one level. tauline summary and tauline extremes take several.",
    );
}

/** `parts` are all that will ask for their years. The global temperature is read for `warming`, or if `isCovariate`. */
export async function openFutures(
  request: Request,
  parts: () => readonly PartKey[],
  isCovariate = false,
): Promise<Futures> {
  const { warming, globalTemperature: path } = request;
  const temperatures =
    path !== undefined && (warming || isCovariate)
      ? await readGlobalTemperatures(path, asFlags())
      : undefined;
  const given = (request.periods ?? (request.years ? [request.years] : [])).map((years) => ({ years }));
  const of: Futures["of"] = (modelled) => {
    if (!warming || !temperatures) return { futures: given, unreached: [] };
    checkLabelled(temperatures, parts());
    return warmingFutures(globalSeriesOf(temperatures, modelled, asFlags()), warming, modelled.yearRange);
  };
  return {
    temperatures,
    inputs: temperatures?.files ?? [],
    of,
    one(modelled): ReturnType<Futures["one"]> {
      const [future] = of(modelled).futures;
      return { ...future, years: future?.years ?? [] };
    },
  };
}
