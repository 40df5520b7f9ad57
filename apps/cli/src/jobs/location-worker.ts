import type { ReadingPlan } from "@tauline/netcdf";

export interface PartlyDone {
  location: number;
  share: number;
}

/** Works out one location after another, for as long as a thread lives. */
export interface LocationWork<Result> {
  /** Long work may `report` how far it has come. */
  compute(location: number, report: (message: PartlyDone) => void): Promise<Result>;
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
  report: (message: PartlyDone) => void,
  context: LocationContext,
): Promise<unknown> {
  work ??= await openLocationWork(context);
  return work.compute(location, report);
}
