import { basename } from "node:path";

const CSV = /\.(csv|tsv)(\.gz)?$/i;

/** The names of files that hold tables. */
export const TABLES: RegExp = /\.(csv|tsv|txt|dly)(\.gz)?$/i;

/** What agencies ship beside their series: descriptions, licences and lists of stations. */
const COMPANION =
  /^(read.?me|licen[cs]e|metadat(a|en)|ghcnd-(stations|inventory|countries|states|version))|^(notes?|sources|elements)\.txt|_note\.txt|_meta_(stations|parameters|datainventory)|[-_](metadata|capability|change_log)\.|beschreibung|descriptif/i;
const STATION_LIST = /^(stations?|station.?list|sites|locations|positions|coordinates)\./i;

export function isCompanion(path: string): boolean {
  return COMPANION.test(basename(path));
}

/** Whether a file's name suggests a list of stations, though it may hold their series. */
export function isNamedAsList(path: string): boolean {
  return STATION_LIST.test(basename(path));
}

export function mayGivePositions(path: string): boolean {
  return isCompanion(path) && /station|geographie|_note\./i.test(basename(path));
}

/** The tables that a folder stands for. Series in .txt files count only if it has no others. */
export function chooseTables(paths: readonly string[], hasOtherSeries: boolean): string[] {
  const csv = paths.filter((path) => CSV.test(path));
  if (hasOtherSeries) return csv;
  const hasSeries = csv.some((path) => !isCompanion(path) && !isNamedAsList(path));
  return paths.filter((path) => !hasSeries || CSV.test(path) || mayGivePositions(path));
}
