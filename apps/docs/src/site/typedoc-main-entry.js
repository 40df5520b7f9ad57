import { Converter } from "typedoc";

/**
 * A TypeDoc plugin. In a package with several entries the main one is a module with no name; this puts its
 * contents on the package's own page.
 * @param {import("typedoc").Application} app @returns {void}
 */
export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const main = project.children?.find(({ name }) => name === "");
    if (main) project.mergeReflections(main, project);
  });
}
