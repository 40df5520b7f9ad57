import { join, resolve } from "node:path";
import { writeFileAtomically } from "@tauline/archive/files";
import type { Command } from "commander";
import { withPipeline } from "../../climate/pipeline.js";
import { UsageError } from "../../shell/errors.js";
import { note, say } from "../../shell/notes.js";
import { shellQuote } from "../../shell/shell-quote.js";
import { plural } from "../../shell/wording.js";
import { checkMerged } from "./check-merged.js";
import { type ArrayJob, mergeScript, shardScript } from "./job-scripts.js";
import { sbatch } from "./sbatch.js";
import { STEPS } from "./steps.js";

export interface SlurmFlags {
  shards: number;
  maxRunning?: number;
  wait?: boolean;
  dryRun?: boolean;
}

const USAGE = "tauline slurm --shards N [sbatch options] -- fit ...";

/** Commander leaves "--" among the words only when options that it does not know come before it. */
function splitWords(words: readonly string[]): { options: string[]; command: string[] } {
  const end = words[0]?.startsWith("-") ? words.indexOf("--") : -1;
  const options = words.slice(0, Math.max(end, 0));
  const command = words.slice(end + 1);
  if (!STEPS.some((step) => step === command[0])) {
    throw new UsageError(
      "bad-command",
      `After "--", put one of the commands ${STEPS.join(", ")}, as in: ${USAGE}`,
    );
  }
  const taken = options.find((option) => /^(-a|--array(=|$)|--wrap(=|$)|-W$)/.test(option));
  if (taken) {
    throw new UsageError(
      "bad-option",
      `${taken} cannot go to sbatch: tauline slurm makes the array itself. Use --shards, --max-running and --wait.`,
    );
  }
  // A quiet sbatch does not print the job's number, which the merge needs.
  return { options: options.filter((option) => !/^(-Q+|--quie?t?)$/.test(option)), command };
}

/** Parses and plans the command here, so that a mistake shows now and not after a night in the queue. */
async function checkCommand(
  program: Command,
  command: readonly string[],
): Promise<{ out: string; locations: number }> {
  const inner = program.commands.find((candidate) => candidate.name() === command[0]) as Command;
  inner.action(() => {});
  program.parse(command, { from: "user" });
  const flags = inner.opts();
  if (flags.shard)
    throw new UsageError("bad-option", "Leave --shard out: each task of the array gets its own.");
  if (flags.out === "-")
    throw new UsageError(
      "bad-output",
      "A job cannot write its result to standard output. Give --out a file.",
    );
  const [input = flags.model] = inner.processedArgs;
  return withPipeline({ ...flags, dryRun: true }, (pipeline, options) =>
    pipeline[command[0] as (typeof STEPS)[number]](input, options as never),
  );
}

/** `tauline slurm`. */
export async function runSlurm(program: Command, words: readonly string[], flags: SlurmFlags): Promise<void> {
  const { options, command } = splitWords(words);
  const { out, locations } = await checkCommand(program, command);
  const { shards, maxRunning } = flags;
  if (shards > locations)
    note(`With ${plural(locations, "location")} in ${shards} shards, some tasks will have nothing to do.`);

  const folder = resolve(`${out}.shards`);
  const job: ArrayJob = { command, shards, maxRunning, cwd: process.cwd(), folder, out: resolve(out) };
  const [array, merge] = ["shards.sh", "merge.sh"].map((name) => join(folder, name));
  await writeFileAtomically(array, shardScript(job));
  await writeFileAtomically(merge, mergeScript(job));

  // In the name of a log, Slurm gives "%" a meaning. The user's options come later, and so win.
  const log = (name: string): string => `--output=${join(folder.replaceAll("%", "%%"), name)}`;
  const arrayOptions = [log("shard-%a.log"), ...options];
  const mergeOptions = [log("merge.log"), ...options, "--kill-on-invalid-dep=yes"];
  if (flags.dryRun) {
    const line = (parts: string[]): string => parts.map(shellQuote).join(" ");
    say(`Wrote the job scripts in ${folder}. These commands submit them:`);
    process.stdout.write(`job=$(sbatch --parsable ${line([...arrayOptions, array])})\n`);
    process.stdout.write(
      `sbatch ${line(mergeOptions)} --dependency=afterok:"\${job%%;*}" ${line([merge])}\n`,
    );
    return;
  }

  const arrayJob = sbatch(arrayOptions, array, shards);
  process.stdout.write(`Submitted job ${arrayJob}: ${plural(shards, "shard")}, with logs in ${folder}\n`);
  const mergeJob = sbatch(
    [...mergeOptions, `--dependency=afterok:${arrayJob}`, ...(flags.wait ? ["--wait"] : [])],
    merge,
  );
  if (flags.wait) checkMerged(job, arrayJob, mergeJob);
  process.stdout.write(
    flags.wait
      ? `Job ${mergeJob} merged them into ${out}\n`
      : `Submitted job ${mergeJob}: it will merge them into ${out}\n`,
  );
}
