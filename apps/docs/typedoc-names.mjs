// Names for what TypeDoc would name badly: a module after its package, which also gives its page a short address, and a
// destructured parameter after its type.
import { Converter, ReflectionKind } from "typedoc";

function nameAfter({ type }) {
  const word = type?.name?.match(/[A-Z][a-z]*$/)?.[0];
  return word?.toLowerCase() ?? (type?.type === "reflection" ? "options" : "value");
}

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children ?? []) module.name = module.name.replace("/src", "");
    for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) {
      if (parameter.name === "__namedParameters") parameter.name = nameAfter(parameter);
    }
  });
}
