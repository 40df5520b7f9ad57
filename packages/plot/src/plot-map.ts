import * as Plot from "@observablehq/plot";
import { extent } from "./axis.js";
import { checkAtMost, checkChoice, checkFilled, checkLength } from "./checks.js";
import { changeBreaks, changeColors } from "./colors.js";
import { PlotError } from "./errors.js";
import type { Size } from "./figure.js";
import { drawFigure, type FigureOptions } from "./figure.js";
import { colorLegend } from "./legend.js";
import {
  aspectRatio,
  cellEdges,
  degreeAxis,
  frameAround,
  nearestTurn,
  unwrapLongitudes,
} from "./map-frame.js";
import { cellShapes, outlineShapes, ringShape, type Spot, spotShapes } from "./map-marks.js";
import { customMark, drawPanel, MARGIN_BOTTOM, MARGIN_TOP, type Pixels } from "./panel.js";
import { element, type SvgElement } from "./svg-element.js";

export interface MapValues {
  /** A grid has a value for each pair of `lat` and `lon`, with longitude varying fastest. */
  layout: "grid" | "points";
  lat: ArrayLike<number>;
  lon: ArrayLike<number>;
  /** NaN is left blank. */
  values: ArrayLike<number>;
}

export interface MapOptions extends FigureOptions {
  /** The label of the colour bar, with its units. Default `"Change"`. */
  valueLabel?: string;
  /** Use cool colours above zero and warm ones below, as suits precipitation. Default false. */
  reverseColors?: boolean;
  /** Coasts or borders, as lines of `[lon, lat]` pairs. */
  outlines?: readonly (readonly ArrayLike<number>[])[];
  /** Places to dot. An `id` becomes the dot's `data-id` attribute, and a selected place is ringed. */
  markers?: readonly { lat: number; lon: number; id?: string; selected?: boolean }[];
}

const MARGINS = { left: 48, right: 18 };

/** A change on a latitude-longitude map, warm above zero and cool below: up to 65,536 cells or 5,000 points. */
export function plotMap(data: MapValues, options: MapOptions = {}): string {
  const { markers = [], outlines = [] } = options;
  checkMap(data, markers);
  const lat = Array.from(data.lat);
  const lon = unwrapLongitudes(Array.from(data.lon));
  const breaks = changeBreaks(extent([data.values]), 8);
  const colors = changeColors(breaks, options.reverseColors);
  const fill = (index: number): string | undefined => {
    const value = data.values[index];
    if (!Number.isFinite(value)) return undefined;
    return colors[
      Math.max(
        0,
        colors.findLastIndex((_, i) => value >= breaks[i]),
      )
    ];
  };

  const grid = data.layout === "grid";
  const step = (centres: number[]): number => Math.abs(centres[1] - centres[0]) || 1;
  const rows = cellEdges(lat, step(lon));
  const columns = cellEdges(lon, step(lat));
  const frameFor = frameAround.bind(
    null,
    grid ? rows.flat() : lat,
    grid ? columns.flat() : lon,
    grid ? 0.03 : 0.1,
  );

  const draw = (size: Size): SvgElement => {
    const width = size.width - MARGINS.left - MARGINS.right;
    const height = size.height - MARGIN_TOP - MARGIN_BOTTOM;
    const frame = frameFor(width / height);
    const shapes = customMark((pixels: Pixels) => {
      const spot = (place: { lat: number; lon: number; id?: string }): Spot => ({
        x: pixels.x(nearestTurn(place.lon, (frame.west + frame.east) / 2)),
        y: pixels.y(place.lat),
        id: place.id,
      });
      const spots = grid ? [] : lat.map((at, i) => ({ x: pixels.x(lon[i]), y: pixels.y(at), fill: fill(i) }));
      const radius = Math.max(2, Math.min(7, Math.sqrt((width * height) / spots.length) / 3));
      // Where every point is a marker, a second dot would only hide its colour.
      const markerRadius =
        !grid && markers.length >= spots.length ? 0 : width < 420 && markers.length > 60 ? 1 : 1.7;
      return element(
        "g",
        {},
        grid
          ? cellShapes(rows, columns, (i, j) => fill(i * lon.length + j), pixels)
          : spotShapes(spots, radius),
        outlineShapes(outlines, frame, pixels),
        spotShapes(markers.map(spot), markerRadius),
        ...markers.filter((marker) => marker.selected).map((marker) => ringShape(spot(marker))),
      );
    });
    const x = degreeAxis([frame.west, frame.east], width, "lon");
    const y = degreeAxis([frame.south, frame.north], height, "lat");
    return drawPanel(size, MARGINS, x, y, [shapes, Plot.frame({ strokeOpacity: 0.25 })]);
  };
  const panelHeight = (width: number): number =>
    Math.min(420, Math.max(130, (width - MARGINS.left - MARGINS.right) / aspectRatio(frameFor()))) +
    MARGIN_TOP +
    MARGIN_BOTTOM;
  const legend = colorLegend.bind(null, options.valueLabel ?? "Change", breaks, colors);
  return drawFigure({ kind: "Map", panels: [{ draw }], legend, panelHeight }, options);
}

function checkMap({ layout, lat, lon, values }: MapValues, markers: readonly unknown[]): void {
  checkChoice("layout", String(layout), ["grid", "points"]);
  const cells = checkFilled("lat", lat) * checkFilled("lon", lon);
  if (layout === "grid") checkAtMost("cells", cells, 65_536);
  else {
    checkAtMost("points", lat.length, 5000);
    checkLength("lon", lon, lat.length);
  }
  checkAtMost("markers", markers.length, 5000);
  checkLength("values", values, layout === "grid" ? cells : lat.length);
  const wrong = [
    ...Array.from(lat).filter((value) => !(Math.abs(value) <= 90)),
    ...Array.from(lon).filter((value) => !Number.isFinite(value)),
  ];
  if (wrong.length === 0) return;
  const message = `lat must be from -90 to 90 and lon must be finite, received ${wrong[0]}`;
  throw new PlotError("invalid-option", message, { received: wrong[0] });
}
