import { existsSync, readFileSync, statSync } from "node:fs";
import { type Dataset, openNetcdf, selectCells } from "@tauline/netcdf";
import { ArchiveError, isInputError } from "../errors.js";
import { isTable } from "../finding/find-files.js";
import type { Part } from "../parts/part.js";
import { openProjection } from "../projection/open-projection.js";
import type { ProjectedSet, ProjectionFile } from "../projection/projection-format.js";
import { DEFAULT_MEMORY } from "../results/blocks.js";
import { sidecarPath } from "../results/provenance.js";
import { withAdvice } from "../series/advice.js";
import { describeFiles } from "../series/describe-files.js";
import type { Reading } from "../series/options.js";
import { asOption, listSome } from "../wording.js";
import type { WriteIndicesOptions } from "./options.js";
import { projectedSource } from "./projected-source.js";
import { ROLES, type Role } from "./roles.js";
import { observedSource, type Source } from "./sources.js";

/** The variables of some observations, or of one model's projection. */
export interface Inputs {
  sources: Source[];
  /** What the variables of a projection share. Null for observations. */
  projection: ProjectedSet | null;
  close(): void;
}

/** A variable that the user has asked for, perhaps saying what it is, as in `tasmax=T`. */
interface WantedVariable {
  variable: string;
  role?: Role;
}

function parseVariables(variables: readonly string[]): WantedVariable[] {
  return variables.map((text) => {
    const [, role, variable] = /^([^=]*)=(.*)$/.exec(text) ?? [];
    if (role === undefined) return { variable: text };
    if (Object.hasOwn(ROLES, role)) return { variable, role: role as Role };
    throw new ArchiveError(
      "invalid-option",
      `In ${text}, the name before = must be one of ${Object.keys(ROLES).join(", ")}.`,
    );
  });
}

/** What Tauline wrote in a file, such as "projection"; or undefined if it is not one of Tauline's. */
export async function resultKind(path: string): Promise<unknown> {
  if (!existsSync(path) || !statSync(path).isFile()) return undefined;
  try {
    if (isTable(path))
      return existsSync(sidecarPath(path))
        ? JSON.parse(readFileSync(sidecarPath(path), "utf8"))?.format
        : undefined;
    const file = await openNetcdf(path);
    file.close();
    return file.attributes.tauline_format;
  } catch (error) {
    // The reader of observations says what is wrong with it.
    if (isInputError(error) || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** The variables that were asked for, or else all that can be read. */
async function observedSources(
  files: readonly string[],
  wanted: WantedVariable[] | undefined,
  reading: Reading,
  memory: number,
): Promise<Source[]> {
  const describe = (variable?: string): Promise<Dataset> => describeFiles(files, { ...reading, variable });
  const sources: Source[] = [];
  if (wanted) {
    if (wanted.length > 1 && reading.units !== undefined)
      throw new ArchiveError(
        "invalid-option",
        `${reading.nameOption("units")} is for one variable. Write a file for each.`,
      );
    for (const { variable, role } of wanted)
      sources.push(observedSource(await describe(variable), memory / wanted.length, role));
    return sources;
  }
  let names: string[];
  try {
    return [observedSource(await describe(), memory)];
  } catch (error) {
    if (!isInputError(error) || error.code !== "ambiguous-variable" || reading.units !== undefined)
      throw error;
    names = error.details.variables as string[];
  }
  let refusal: unknown;
  for (const name of names) {
    try {
      sources.push(observedSource(await describe(name), memory / names.length));
    } catch (error) {
      // A variable that no index needs must not stop the others.
      if (!isInputError(error) || Object.hasOwn(ROLES, name)) throw error;
      refusal ??= error;
    }
  }
  if (sources.length === 0) throw refusal;
  return sources;
}

function readingOf(options: WriteIndicesOptions): Reading {
  return { ...options, role: "observations", years: undefined, nameOption: options.nameOption ?? asOption };
}

export async function openObservations(
  files: readonly string[],
  options: WriteIndicesOptions,
): Promise<Inputs> {
  const { variables, memory = DEFAULT_MEMORY } = options;
  const sources = await observedSources(
    files,
    variables && parseVariables(variables),
    readingOf(options),
    memory,
  );
  const close = (): void => {
    for (const source of sources) source.close();
  };
  return { sources, projection: null, close };
}

/** `parts` are the variables of one model and scenario. */
export async function openProjected(
  path: string,
  parts: readonly Part[],
  options: WriteIndicesOptions,
): Promise<Inputs> {
  const { observations } = options;
  const memory = (options.memory ?? DEFAULT_MEMORY) / parts.length;
  const { model: _model, scenario: _scenario, ...select } = options.select ?? {};
  const reading = { ...readingOf(options), select, locations: undefined, lat: undefined, lon: undefined };
  const opened: { close(): void }[] = [];
  const close = (): void => {
    for (const each of opened) each.close();
  };
  try {
    const all: Source[] = [];
    let projection: ProjectionFile | undefined;
    for (const part of parts) {
      projection = await openProjection(path, { part, memory });
      const whole = projectedSource(projection, {
        observations,
        reading,
        memory,
        modelVariable: part.variable,
      });
      opened.push(projection, whole);
      const { cells, layout } = await withAdvice(
        () => selectCells(whole.layout, options),
        reading.nameOption,
      );
      const units = whole.units ?? options.units ?? null;
      all.push({ ...whole, layout, units, read: (location, needs) => whole.read(cells[location], needs) });
    }
    const sources = parseVariables(options.variables ?? []).map(({ variable, role }) => {
      const source = all.find((one, i) => [one.variable, parts[i].variable].includes(variable));
      if (source) return { ...source, role: role ?? source.role };
      const names = listSome(all.map((one) => one.variable));
      throw new ArchiveError("missing-variable", `${path} has no ${variable}. It has ${names}.`);
    });
    return { sources: sources.length > 0 ? sources : all, projection: projection ?? null, close };
  } catch (error) {
    close();
    throw error;
  }
}
