// Runs in the report. The page is readable without it; it adds the pickers and redraws figures to fit.
import { firstView, locationIn, REGIONS, type Region } from "./regions.js";
import { parseData } from "./report-data.js";

// The little of the DOM that is used. Loading TypeScript's DOM library would declare `location`, `name`
// and their like throughout the package.
interface PageElement {
  id: string;
  innerHTML: string;
  outerHTML: string;
  textContent: string;
  value: string;
  href: string;
  download: string;
  clientWidth: number;
  dataset: Record<string, string>;
  classList: { add(name: string): void };
  closest(selector: string): PageElement | null;
  querySelector(selector: string): PageElement | null;
  querySelectorAll(selector: string): Iterable<PageElement>;
  getBoundingClientRect(): { x: number; y: number };
  focus(options: { preventScroll: boolean }): void;
  click(): void;
}
interface PageEvent {
  target: PageElement;
  clientX: number;
  clientY: number;
}
declare const document: PageElement & { createElement(tag: string): PageElement };
declare function addEventListener(type: string, listener: (event: PageEvent) => void): void;

const PICK_RADIUS = 60;
const find = (selector: string): PageElement => document.querySelector(selector) as PageElement;

const view = firstView(parseData(find("#report-data").textContent), []);

function draw(...regions: Region[]): void {
  for (const region of regions) {
    const holder = document.querySelector(`#${region}`);
    if (holder) holder.innerHTML = REGIONS[region](view).markup;
  }
}

function fit(): void {
  const width = Math.max(240, find("#detail").clientWidth);
  if (width === view.widths[0]) return;
  view.widths = [width];
  draw("overview", "picker", "detail", "shared");
}

function showLocation(index: number): void {
  view.location = index;
  find("#location").value = String(index);
  draw("overview", "detail");
}

function showPart(index: number): void {
  const { label } = view.data.locations[view.location];
  view.data = view.page.parts[index];
  view.location = locationIn(view.data, label);
  draw("overview", "picker", "detail", "shared");
  find("#part").focus({ preventScroll: true });
}

function pickOnMap(map: PageElement, { clientX, clientY }: PageEvent): void {
  const dots = [...map.querySelectorAll("[data-id]")].map((dot) => {
    const { x, y } = dot.getBoundingClientRect();
    return { index: Number(dot.dataset.id), distance: Math.hypot(x - clientX, y - clientY) };
  });
  const [nearest] = dots.sort((a, b) => a.distance - b.distance);
  if (nearest?.distance <= PICK_RADIUS) showLocation(nearest.index);
}

function save(figure: PageElement): void {
  const name = `${view.data.variable} ${figure.querySelector("h3")?.textContent}`;
  const link = document.createElement("a");
  link.href = `data:image/svg+xml,${encodeURIComponent(figure.querySelector("svg")?.outerHTML.replaceAll("&nbsp;", " ") ?? "")}`;
  link.download = `${name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.svg`;
  link.click();
}

addEventListener("change", ({ target: { id, value } }) => {
  if (id === "location") showLocation(Number(value));
  if (id === "part") showPart(Number(value));
  if (id !== "season" && id !== "level") return;
  view[id] = Number(value);
  draw("overview");
  find(`#${id}`).focus({ preventScroll: true });
});

addEventListener("click", (event) => {
  const figure = event.target.closest("figure");
  if (figure && event.target.closest(".save")) save(figure);
  else if (figure && event.target.closest("#map svg")) pickOnMap(figure, event);
});

addEventListener("resize", fit);
fit();
find("html").classList.add("ready");
