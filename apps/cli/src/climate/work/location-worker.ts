import type { ReadingPlan } from "@tauline/netcdf";

/** Works out one location after another, for as long as a thread lives. */
export interface LocationWork<Result> {
  compute(location: number): Promise<Result>;
  close(): void;
}

/** `module` exports `openWork(job, plan)`, which returns a `LocationWork`. */
export interface LocationContext {
  module: string;
  job: unknown;
  plan: ReadingPlan;
}

export async function openLocationWork<Result>({
  module,
  job,
  plan,
}: LocationContext): Promise<LocationWork<Result>> {
  return (await import(module)).openWork(job, plan);
}

let work: LocationWork<unknown> | undefined;

export default async function computeLocation(
  location: number,
  _report: unknown,
  context: LocationContext,
): Promise<unknown> {
  work ??= await openLocationWork(context);
  return work.compute(location);
}
