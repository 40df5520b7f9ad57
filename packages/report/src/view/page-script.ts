// Runs in the report. The page is readable without it; it adds the pickers and redraws figures to fit.
import type { Choices } from "./blocks.js";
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
  open: boolean;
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

declare const history: { state: Partial<Choices> | null; replaceState(state: object, title: string): void };

const PICK_RADIUS = 60;
const ALL = Object.keys(REGIONS) as Region[];
/** What each choice changes. */
const REACH: Record<keyof Choices, Region[]> = {
  part: ALL,
  location: ALL,
  level: ["overview"],
  season: ["overview"],
  modelLevel: ["compared"],
  modelSeason: ["compared"],
};
const find = (selector: string): PageElement => document.querySelector(selector) as PageElement;

const view = firstView(parseData(find("#report-data").textContent), []);
// After Back or a reload, the page shows what it did before, unless the file has been written again with fewer choices.
if (view.page.parts[history.state?.part ?? -1]?.locations[history.state?.location ?? -1]) {
  Object.assign(view, history.state);
  view.data = view.page.parts[view.part];
}

/** What the reader has unfolded stays so. */
function draw(regions: readonly Region[]): void {
  for (const region of regions) {
    const holder = find(`#${region}`);
    const nameOf = (fold: PageElement): string | undefined => fold.querySelector("summary")?.textContent;
    const unfolded = Array.from(holder.querySelectorAll("details[open]"), nameOf);
    holder.innerHTML = REGIONS[region](view).markup;
    for (const fold of holder.querySelectorAll("details")) fold.open = unfolded.includes(nameOf(fold));
  }
}

function fit(): void {
  const width = Math.max(240, find("#detail").clientWidth);
  if (width === view.widths[0]) return;
  view.widths = [width];
  draw(ALL);
}

function remember(): void {
  history.replaceState(
    Object.fromEntries(Object.keys(REACH).map((choice) => [choice, view[choice as keyof Choices]])),
    "",
  );
}

function choose(choice: keyof Choices, index: number): void {
  const { label } = view.data.locations[view.location];
  view[choice] = index;
  view.data = view.page.parts[view.part];
  if (choice === "part") view.location = locationIn(view.data, label);
  draw(REACH[choice]);
  remember();
}

function pickOnMap(map: PageElement, { clientX, clientY }: PageEvent): void {
  const dots = [...map.querySelectorAll("[data-id]")].map((dot) => {
    const { x, y } = dot.getBoundingClientRect();
    return { index: Number(dot.dataset.id), distance: Math.hypot(x - clientX, y - clientY) };
  });
  const [nearest] = dots.sort((a, b) => a.distance - b.distance);
  if (nearest?.distance <= PICK_RADIUS) choose("location", nearest.index);
}

function save(figure: PageElement): void {
  const name = `${view.data.variable} ${figure.querySelector("h3")?.textContent}`;
  const link = document.createElement("a");
  link.href = `data:image/svg+xml,${encodeURIComponent(figure.querySelector("svg")?.outerHTML.replaceAll("&nbsp;", " ") ?? "")}`;
  link.download = `${name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.svg`;
  link.click();
}

addEventListener("change", ({ target: { id, value, dataset } }) => {
  choose(dataset.choice as keyof Choices, Number(value));
  find(`#${id}`).focus({ preventScroll: true });
});
addEventListener("hashchange", remember);

addEventListener("click", (event) => {
  const figure = event.target.closest("figure");
  if (figure && event.target.closest(".save")) save(figure);
  else if (figure && event.target.closest("#map svg")) pickOnMap(figure, event);
});

addEventListener("resize", fit);
fit();
find("html").classList.add("ready");
