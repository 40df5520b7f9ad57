import { distanceKm } from "@tauline/netcdf/internal/places/location";
import type { Reading } from "../series/options.js";
import { listSome, plural } from "../wording.js";
import type { Place } from "./find-places.js";
import type { Sighting } from "./sightings.js";
import { idKey, indexPlaces, placeKey } from "./station-list.js";

export interface Station extends Place {
  /** The name for outputs, which no other station has. Null if only its position is known. */
  label: string | null;
  /** The latest first. */
  sightings: Sighting[];
}

/** A station that moves further than this is another station. */
const FURTHEST_MOVE_KM = 25;

function areApart(a: Place, b: Place): boolean {
  if (a.lat === null || a.lon === null || b.lat === null || b.lon === null) return false;
  return distanceKm(a.lat, a.lon, b.lat, b.lon) > FURTHEST_MOVE_KM;
}

/** One file has both at the same time, under different names. */
function areRivals(a: Sighting, b: Sighting): boolean {
  const renamed = a.name !== null && b.name !== null && placeKey(a.name) !== placeKey(b.name);
  return renamed && a.path === b.path && a.first <= b.last && b.first <= a.last;
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key) ?? [];
  if (!list.includes(item)) list.push(item);
  lists.set(key, list);
}

/**
 * Gives sightings the positions of a list. One that the user `named` overrides the files, and one that lies among them
 * only fills gaps.
 */
export function locateSightings(
  sightings: readonly Sighting[],
  list: readonly Place[],
  named: string | undefined,
  notes: string[],
): void {
  const find = indexPlaces(list);
  const [absent, moved] = [new Set<string>(), new Set<string>()];
  for (const sighting of sightings) {
    const place = find(sighting);
    const label = sighting.id ?? sighting.name ?? sighting.path;
    if (!place && sighting.lat === null) absent.add(label);
    if (!place || (named === undefined && sighting.lat !== null)) continue;
    if (areApart(sighting, place)) moved.add(label);
    Object.assign(sighting, { lat: place.lat, lon: place.lon });
    if ((sighting.id ?? sighting.name) === null) sighting.id = place.id ?? place.name;
    sighting.aliases.push(...[place.id, place.name].filter((alias) => alias !== null));
  }
  if (named === undefined) return;
  if (absent.size > 0)
    notes.push(`${named} has no position for ${plural(absent.size, "station")}: ${listSome([...absent])}.`);
  if (moved.size > 0)
    notes.push(
      `The positions in ${named} are used, though the series give others for: ${listSome([...moved])}.`,
    );
}

/** Sorts sightings into stations: by id, or else by name, or else by position. */
function gather(sightings: readonly Sighting[]): Station[] {
  const stations: Station[] = [];
  const known = new Map<string, Station[]>();
  // Those with ids go first, so that a file with names alone can join them.
  const order = sightings.toSorted(
    (a, b) => Number(a.id === null) - Number(b.id === null) || b.last - a.last || 0,
  );
  for (const sighting of order) {
    const { id, name, lat, lon } = sighting;
    const keys = [id !== null && `id ${idKey(id)}`, name !== null && `name ${placeKey(name)}`].filter(
      (key) => key !== false,
    );
    if (keys.length === 0) keys.push(`at ${lat} ${lon}`);
    const fitting = (known.get(keys[0]) ?? []).filter(
      (station) =>
        !areApart(station, sighting) &&
        (id === null || !station.sightings.some((other) => areRivals(other, sighting))),
    );
    // A name that two ids share says nothing of which is meant.
    let station = id === null && fitting.length > 1 ? fitting.find((other) => other.id === null) : fitting[0];
    if (!station) {
      station = { id, name, lat, lon, label: null, sightings: [] };
      stations.push(station);
    }
    station.sightings.push(sighting);
    station.name ??= name;
    station.lat ??= lat;
    station.lon ??= lon;
    for (const key of keys) append(known, key, station);
  }
  return stations;
}

/** Each station is called by its latest name, with its id or position added if another has that name too. */
function label(stations: readonly Station[], notes: string[]): void {
  const namesakes = new Map<string, Station[]>();
  for (const station of stations) {
    station.label = station.name ?? station.id;
    if (station.label !== null) append(namesakes, placeKey(station.label), station);
  }
  const groups = [...namesakes.values()].filter((group) => group.length > 1);
  for (const group of groups) {
    const byId = new Set(group.map(({ id }) => id && idKey(id))).size === group.length;
    for (const station of group) {
      const mark = byId ? station.id : station.lat === null ? null : `${station.lat}_${station.lon}`;
      if (mark !== null && mark !== station.label) station.label += ` (${mark})`;
    }
  }
  if (groups.length > 0) {
    const labels = groups.flat().map((station) => `"${station.label}"`);
    notes.push(`Stations that share a name are kept apart, as ${listSome(labels, 4)}.`);
  }
  const renamed = stations.filter(
    ({ sightings }) => new Set(sightings.flatMap(({ name }) => (name ? placeKey(name) : []))).size > 1,
  );
  if (renamed.length > 0) {
    const pairs = renamed.map((station) => `${station.id} is "${station.label}"`);
    notes.push(`A station whose name changes is read as one, under its latest name: ${listSome(pairs, 4)}.`);
  }
}

/** Works out which stations all the files' sightings are of. */
export function identifyStations(
  sightings: readonly Sighting[],
  { locations }: Reading,
  notes: string[],
): Station[] {
  const stations = gather(sightings);
  label(stations, notes);
  if (stations.length === 1 && locations?.length === 1 && mayBeNamed(stations[0], locations[0]))
    stations[0].label = locations[0];
  return stations;
}

/** A lone series may be given a name, unless its table names it. A word with digits is an id, and is meant to choose. */
function mayBeNamed(station: Station, word: string): boolean {
  const known = [station.label ?? "", ...aliasesOf(station)].map(placeKey);
  const isNamed = ({ id, name, aliases, isListed }: Sighting): boolean =>
    isListed && (name !== null || aliases.length > 0 || !/\d/.test(id ?? "0"));
  return !/\d/.test(word) && !known.includes(placeKey(word)) && !station.sightings.some(isNamed);
}

/** Every id and name that a station has had, apart from its label. */
export function aliasesOf({ label: own, sightings }: Station): string[] {
  const all = sightings.flatMap(({ id, name, aliases }) => [
    id,
    id?.replace(/^GHCND:|^0+(?=\d+$)/, ""),
    name,
    ...aliases,
  ]);
  return [...new Set(all)].filter((alias): alias is string => typeof alias === "string" && alias !== own);
}
