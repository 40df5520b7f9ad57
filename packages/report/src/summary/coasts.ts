import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** TopoJSON: each arc is a line of steps on a grid of whole numbers. */
interface Topology {
  arcs: [number, number][][];
  transform: { scale: [number, number]; translate: [number, number] };
}

const MOST_POINTS = 20_000;

/** Natural Earth's coasts around the places, as lines of `[lon, lat]`: at 1:50 million if those are few enough. */
export function coastsAround(lat: readonly number[], lon: readonly number[]): number[][][] {
  const south = lat.reduce((a, b) => Math.min(a, b));
  const north = lat.reduce((a, b) => Math.max(a, b));
  const offsets = lon.map((value) => turned(value - lon[0]));
  const west = offsets.reduce((a, b) => Math.min(a, b));
  const east = offsets.reduce((a, b) => Math.max(a, b));
  // A map reaches to the edges of its cells, and is then widened or heightened to the shape of the page.
  const span = (range: number, count: number): number =>
    Math.max(8, range * (1 + 1 / Math.max(1, count - 1)));
  const [height, width] = [span(north - south, lat.length), span(east - west, lon.length)];
  const shrink = Math.max(0.3, Math.cos(((south + north) / 2) * (Math.PI / 180)));
  const reach = 0.7 * Math.max(height, width * shrink);
  const near = ([x, y]: number[]): boolean =>
    Math.abs(y - (south + north) / 2) < reach &&
    Math.abs(turned(x - lon[0] - (west + east) / 2)) < (2.2 * reach) / shrink;
  const fine = reach < 40 ? cut(readCoasts("50m"), near) : undefined;
  return fine && fine.flat().length <= MOST_POINTS ? fine : readCoasts("110m");
}

function turned(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}

function readCoasts(scale: string): number[][][] {
  const path = createRequire(import.meta.url).resolve(`world-atlas/land-${scale}.json`);
  const { arcs, transform }: Topology = JSON.parse(readFileSync(path, "utf8"));
  return arcs.map((arc) => {
    const position = [0, 0];
    return arc.map((step) =>
      step.map((change, k) => {
        position[k] += change;
        return Math.round((position[k] * transform.scale[k] + transform.translate[k]) * 100) / 100;
      }),
    );
  });
}

function cut(lines: number[][][], keep: (point: number[]) => boolean): number[][][] {
  const pieces: number[][][] = [];
  for (const line of lines) {
    pieces.push([]);
    for (const point of line) {
      if (keep(point)) pieces[pieces.length - 1].push(point);
      else if (pieces[pieces.length - 1].length > 0) pieces.push([]);
    }
  }
  return pieces.filter((piece) => piece.length > 1);
}
