/** What a line of `batch --interactive` may ask for beside its result: the answer as a person sees it. */
import type { Result } from "@unibranch/api";
import { documentOf, renderLatex, renderMarkdown, renderText, type Study } from "@unibranch/api/internal";
import { InputError } from "@unibranch/core";
import { plotPictures } from "@unibranch/plot";

const VIEWS: Readonly<Record<string, (result: Result, study: Study) => unknown>> = {
  text: (result) => renderText(documentOf(result)),
  latex: (result) => renderLatex(documentOf(result)),
  markdown: (result) => renderMarkdown(documentOf(result)),
  pictures: (result, study) =>
    study.illustrate(result).flatMap((part) =>
      plotPictures(part).map(({ title, svg }) => ({
        title: part.isCompared ? `${part.name}: ${title}` : title,
        svg,
      })),
    ),
};

export function viewsOf(names: unknown, result: Result, study: Study): Record<string, unknown> {
  if (!Array.isArray(names) || !names.every((name) => Object.hasOwn(VIEWS, name)))
    throw new InputError(`"views" must be a list of some of ${Object.keys(VIEWS).join(", ")}`);
  return Object.fromEntries(names.map((name) => [name, VIEWS[name](result, study)]));
}
