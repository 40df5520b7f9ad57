import { type EnsembleModel, type FittedEnsemble, fitEnsemble } from "./ensemble.js";
import { lastValue, serve } from "./serve.js";

export interface EnsembleJob {
  readonly model: EnsembleModel;
  readonly width: number;
}

export type EnsembleResult = Omit<FittedEnsemble, "draw"> & ReturnType<FittedEnsemble["draw"]>;

const lastFit = lastValue<FittedEnsemble>();

serve<EnsembleJob, EnsembleResult>(async ({ model, width }, report) => {
  const { draw, ...figures } = await lastFit(model, () => fitEnsemble(model, report));
  return { ...figures, ...draw(width) };
});
