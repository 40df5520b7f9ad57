export interface Place {
  lat: number | null;
  lon: number | null;
}

const RADIANS: number = Math.PI / 180;

/**
 * At most `most` of the places, in their order, spread evenly: each next one is the farthest from those taken.
 * Places without coordinates are spread along the list.
 */
export function spreadSample<T extends Place>(places: readonly T[], most: number): T[] {
  if (places.length <= most) return [...places];
  const located = places.every(({ lat, lon }) => lat !== null && lon !== null);
  const points = places.map(({ lat, lon }, i) => {
    if (!located) return [i, 0, 0];
    const [north, east] = [(lat as number) * RADIANS, (lon as number) * RADIANS];
    return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
  });
  const distances = new Float64Array(places.length).fill(Infinity);
  const taken: number[] = [];
  for (let next = Math.floor(places.length / 2); taken.length < most;) {
    taken.push(next);
    distances[next] = -1;
    const [x, y, z] = points[next];
    for (let i = 0; i < points.length; i++) {
      const point = points[i];
      distances[i] = Math.min(distances[i], (point[0] - x) ** 2 + (point[1] - y) ** 2 + (point[2] - z) ** 2);
    }
    for (let i = 0; i < points.length; i++) if (distances[i] > distances[next]) next = i;
  }
  return taken.sort((a, b) => a - b).map((i) => places[i]);
}
