// TypeDoc names a module after its file. This names it after its package, which also gives its page a short address.
import { Converter } from "typedoc";

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children ?? []) module.name = module.name.replace("/src", "");
  });
}
