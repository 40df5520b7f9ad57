// Observable Plot draws into a DOM. This is the part of one that it uses, so that the same text comes out
// in Node, in a page and in a web worker, and so that all escaping happens in one place.

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
const GEOMETRY = /^(d|c?[xy][12]?|width|height|transform)$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML forbids
const FORBIDDEN = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff\p{Surrogate}]/gu;

export type Attributes = Record<string, string | number | undefined>;

export class SvgElement {
  readonly namespaceURI: string = SVG_NAMESPACE;
  readonly tagName: string;
  readonly attributes: Map<string, string> = new Map();
  children: (SvgElement | string)[] = [];

  constructor(tagName: string) {
    this.tagName = tagName;
  }

  get ownerDocument(): SvgDocument {
    return svgDocument;
  }

  set textContent(text: string) {
    this.children = [String(text)];
  }

  setAttribute(name: string, value: unknown): void {
    this.attributes.set(name, String(value));
  }

  getAttribute(name: string): string | null {
    return this.attributes.get(name) ?? null;
  }

  removeAttribute(name: string): void {
    this.attributes.delete(name);
  }

  appendChild(child: SvgElement): SvgElement {
    this.children.push(child);
    return child;
  }

  insertBefore(child: SvgElement, next: SvgElement | null): SvgElement {
    const at = next ? this.children.indexOf(next) : -1;
    this.children.splice(at < 0 ? this.children.length : at, 0, child);
    return child;
  }

  /** Plot only queries elements that it has just made, to join data to them. */
  querySelectorAll(): SvgElement[] {
    return [];
  }

  toString(): string {
    let text = `<${this.tagName}`;
    for (const [name, value] of this.attributes) {
      text += ` ${name}="${GEOMETRY.test(name) ? roundPixels(value) : escapeXml(value)}"`;
    }
    if (this.children.length === 0) return `${text}/>`;
    const content = this.children.map((child) => (typeof child === "string" ? escapeXml(child) : child));
    return `${text}>${content.join("")}</${this.tagName}>`;
  }
}

export interface SvgDocument {
  documentElement: SvgElement;
  createElementNS(namespace: string, tagName: string): SvgElement;
}

export const svgDocument: SvgDocument = {
  documentElement: new SvgElement("svg"),
  createElementNS: (_namespace, tagName) => new SvgElement(tagName),
};

export function element(
  tagName: string,
  attributes: Attributes = {},
  ...children: (SvgElement | string)[]
): SvgElement {
  const made = new SvgElement(tagName);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) made.setAttribute(name, value);
  }
  made.children = children;
  return made;
}

export function svgRoot(attributes: Attributes, ...children: SvgElement[]): SvgElement {
  return element("svg", { xmlns: SVG_NAMESPACE, ...attributes }, ...children);
}

function escapeXml(text: string): string {
  return text.replace(FORBIDDEN, "\ufffd").replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
}

function roundPixels(geometry: string): string {
  return geometry.replace(/\d+\.\d{2,}(e-\d+)?/g, (n) => String(Math.round(Number(n) * 10) / 10));
}
