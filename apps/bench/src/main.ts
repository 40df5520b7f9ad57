import { existsSync, readdirSync } from "node:fs";

// Each folder beside this file that has a `run` module is one benchmark or study.
const here: URL = new URL(".", import.meta.url);
const names: string[] = readdirSync(here).filter((entry) => existsSync(new URL(`${entry}/run.js`, here)));
const [name = "fit", ...args] = process.argv.slice(2);

if (names.includes(name)) {
  const { run }: { run: (args: string[]) => Promise<void> | void } = await import(`./${name}/run.js`);
  await run(args);
} else {
  console.error(`There is no benchmark "${name}". Choose one of: ${names.join(", ")}.`);
  process.exitCode = 2;
}
