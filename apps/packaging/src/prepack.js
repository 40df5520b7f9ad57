// Runs in a package's folder, before `npm pack` or `pnpm pack` reads it.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { carry, restore } from "./carry.js";
import { pnpm, run } from "./run.js";
import { publicPackages, ROOT, readPackage } from "./workspace.js";

const folder = process.cwd();
restore(folder);
if (!existsSync(join(ROOT, "node_modules", ".modules.yaml"))) pnpm("install --frozen-lockfile");
run(
  `npx --no -- turbo run build --filter=${readPackage(folder).manifest.name} --output-logs=errors-only`,
  ROOT,
);
carry(folder, publicPackages());
