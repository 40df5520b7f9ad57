import { type ChainResult, type ChainTask, type Progress, sampleChain } from "@tauline/bayes";

export default function work(task: ChainTask, report: (progress: Progress) => void): ChainResult {
  return sampleChain(task, { onProgress: report });
}
