/** The work of one question, as plain data that can be sent to a thread. */
import { formatResult, type Result } from "@unibranch/api";
import { study, wholly } from "@unibranch/api/internal";
import type { Context } from "@unibranch/core";
import { toJson } from "./json.ts";
import { STDOUT, write } from "./output.ts";
import type { Drawing } from "./pictures.ts";

export interface Task {
  readonly request: Readonly<Record<string, unknown>>;
  readonly format: "text" | "latex" | "json";
  /** Whether nothing is cut short. */
  readonly isWhole?: boolean;
  readonly isDrawn: boolean;
  /** Whether each picture is wanted alone too. */
  readonly isSplit?: boolean;
}

export interface Product {
  /** There is none if it has been written already. */
  readonly text?: string;
  readonly drawing?: Drawing;
  /** The equation that was found for a text that is none, and that the next question is about. */
  readonly equation?: { readonly poly: string; readonly field: string; readonly vars: string };
}

/** In characters. */
const CHUNK = 2 ** 16;

function print(lines: Iterable<string>): Product {
  let chunk = "";
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK) continue;
    write(STDOUT, chunk);
    chunk = "";
  }
  write(STDOUT, chunk);
  return {};
}

/** Loads what the task needs, so that the work itself is one synchronous call. */
export async function prepare({
  request,
  format,
  isWhole,
  isDrawn,
  isSplit,
}: Task): Promise<(context: Context) => Product> {
  const plot = isDrawn ? await import("@unibranch/plot") : undefined;
  return (context) => {
    const { answer, lines, illustrate, uncut } = study(request, context);
    const streamed = format === "text" ? lines() : undefined;
    if (streamed) return print(streamed);
    const result = answer(isDrawn);
    const written = (result: Result): string => (format === "json" ? toJson(result) : formatResult(result, format));
    const text = isWhole ? wholly(() => written(uncut(result))) : written(result);
    const { field, variables } = result.input;
    if (result.command === "equation") return { text, equation: { poly: result.poly, field, vars: variables.join() } };
    if (!plot) return { text };
    const parts = illustrate(result);
    const pictures = (isSplit ? parts : []).flatMap((part, n) =>
      plot.plotPictures(part).map((one) => (parts.length > 1 ? { ...one, name: `${"FG"[n]}-${one.name}` } : one)),
    );
    return {
      text,
      drawing: { sheet: plot.plotResult(parts), pictures, omitted: parts.flatMap(({ omitted }) => omitted) },
    };
  };
}
