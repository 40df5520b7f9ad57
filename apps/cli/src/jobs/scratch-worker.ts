import { type Dataset, type ScratchPart, writeScratchPart } from "@tauline/netcdf";

export default function writePart(part: ScratchPart, _report: unknown, dataset: Dataset): Promise<void> {
  return writeScratchPart(dataset, part);
}
