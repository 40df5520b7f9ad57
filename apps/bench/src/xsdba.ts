import { fileURLToPath } from "node:url";
import { succeeds } from "./child.js";

/** The script that runs xsdba's quantile delta mapping. */
export const XSDBA: string = fileURLToPath(new URL("../peer/xsdba_adjust.py", import.meta.url));

let found: string | null | undefined;

/** The Python that `XSDBA_PYTHON` names, or else the usual one, if it has xsdba. */
export function xsdbaPython(): string | null {
  if (found !== undefined) return found;
  const python = process.env.XSDBA_PYTHON ?? "python3";
  found = succeeds(python, "-c", "import xsdba") ? python : null;
  if (!found) console.log("xsdba was not run. Install it, and name its Python in XSDBA_PYTHON.");
  return found;
}
