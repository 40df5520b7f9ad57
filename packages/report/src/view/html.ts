/** Markup that is safe to insert. Anything else that goes into a template is escaped. */
export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

export type Content = Html | string | number | null | undefined | false | readonly Content[];

export function html(strings: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(strings.reduce((markup, next, i) => markup + toMarkup(values[i - 1]) + next));
}

/** The text that a browser would show. */
export function plainText({ markup }: Html): string {
  return markup.replace(/<[^>]*>/g, "").replace(/&#(\d+);/g, (_entity, code) => String.fromCharCode(code));
}

function toMarkup(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(toMarkup).join("");
  if (content === null || content === undefined || content === false) return "";
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
