import { type Axis, extent, makeAxis } from "./axis.js";

/** The part of the globe that a map shows. Longitudes increase from `west`, past 180 where need be. */
export interface MapFrame {
  west: number;
  east: number;
  south: number;
  north: number;
}

const modulo = (value: number, period: number): number => ((value % period) + period) % period;

/** Longitudes moved by whole turns into the narrowest window that holds them all; a globe starts at 180°W. */
export function unwrapLongitudes(lon: readonly number[]): number[] {
  const sorted = [...new Set(lon.map((value) => modulo(value + 180, 360) - 180))].sort((a, b) => a - b);
  let west = sorted[0];
  let widest = 1.5 * (sorted[0] + 360 - sorted[sorted.length - 1]);
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] - sorted[i - 1] > widest) [west, widest] = [sorted[i], sorted[i] - sorted[i - 1]];
  }
  return lon.map((value) => nearestTurn(value, west + 180 - 1e-6));
}

export function nearestTurn(lon: number, middle: number): number {
  return lon + 360 * Math.round((middle - lon) / 360);
}

/** Each cell's two edges, halfway to its neighbours. A cell that has none is `size` wide. */
export function cellEdges(centres: readonly number[], size: number): [number, number][] {
  const sorted = [...new Set(centres)].sort((a, b) => a - b);
  const ranks = new Map(sorted.map((centre, i) => [centre, i]));
  return centres.map((centre) => {
    const at = ranks.get(centre) as number;
    const before = at > 0 ? centre - sorted[at - 1] : undefined;
    const after = at < sorted.length - 1 ? sorted[at + 1] - centre : undefined;
    return [centre - (before ?? after ?? size) / 2, centre + (after ?? before ?? size) / 2];
  });
}

/** The width over the height of a frame, when distances are true at its middle latitude. */
export function aspectRatio({ west, east, south, north }: MapFrame): number {
  const shrink = Math.max(0.3, Math.cos(((south + north) / 2) * (Math.PI / 180)));
  return ((east - west) * shrink) / (north - south);
}

/** A frame around places, with a margin, grown towards the proportions of the panel. */
export function frameAround(
  lat: readonly number[],
  lon: readonly number[],
  margin: number,
  aspect?: number,
): MapFrame {
  let [south, north] = extent([lat]);
  let [west, east] = extent([lon]);
  const pad = Math.max(margin * Math.max(north - south, east - west), north - south + east - west ? 0 : 4);
  const grow = (across: number, up: number): void => {
    const room = Math.max(0, Math.min(across, (360 - (east - west)) / 2));
    [west, east] = [west - room, east + room];
    [south, north] = [Math.max(-90, south - up), Math.min(90, north + up)];
  };
  grow(pad, pad);
  if (aspect !== undefined) {
    const ratio = aspect / aspectRatio({ west, east, south, north });
    if (ratio > 1) grow(((east - west) * (ratio - 1)) / 2, 0);
    else grow(0, ((north - south) * (1 / ratio - 1)) / 2);
  }
  return { west, east, south, north };
}

export function degreeAxis(range: [number, number], pixels: number, kind: "lat" | "lon"): Axis {
  const axis = makeAxis("linear", range, pixels * 0.8, kind === "lat");
  const span = range[1] - range[0];
  if (span > 100) {
    const step = [30, 60, 90].find((size) => (size / span) * pixels > (kind === "lat" ? 28 : 56)) ?? 180;
    const first = Math.ceil(range[0] / step);
    axis.ticks = Array.from(
      { length: Math.floor(range[1] / step) - first + 1 },
      (_, i) => (first + i) * step,
    );
  }
  axis.labels = axis.ticks.map((tick) => {
    const degrees = Number(nearestTurn(tick, 0).toFixed(6));
    const side = degrees % 180 === 0 ? "" : (kind === "lat" ? "SN" : "WE")[degrees < 0 ? 0 : 1];
    return `${Math.abs(degrees)}°${side}`;
  });
  return axis;
}
