import type { Failure } from "@tauline/archive/internal/results/failures";
import { crossValidate, type PoolableValidation, type ValidationOptions } from "@tauline/projection";
import { toFailure } from "../../climate/failures.js";

export interface ValidateTask {
  values: Float32Array | Float64Array;
  options: ValidationOptions;
}

export type ValidateResult = PoolableValidation | Failure;

/** Validates one location. It reports the share of that work done since its last report. */
export default function validateLocation(
  { values, options }: ValidateTask,
  report: (share: number) => void,
): ValidateResult {
  let reported = 0;
  const reach = (share: number): void => {
    report(share - reported);
    reported = share;
  };
  try {
    return crossValidate(values, { ...options, onProgress: ({ done, total }) => reach(done / total) });
  } catch (error) {
    reach(1);
    return toFailure(error);
  }
}
