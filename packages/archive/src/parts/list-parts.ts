import { openResult } from "../open-result.js";
import { barePart } from "./manifest.js";
import type { Part } from "./part.js";
import { storedParts } from "./stored-parts.js";

/** The models, scenarios and variables of a fit or a projection. A file of one variable, made without groups, has one part. */
export async function listParts(path: string): Promise<Part[]> {
  const parts = await storedParts(path);
  if (parts) return parts.map(barePart);
  const { variable, close } = await openResult(path);
  close();
  return [{ name: variable, model: null, scenario: null, variable, failure: null }];
}
