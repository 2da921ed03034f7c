/** The work of a lone command, as plain data that can be sent to a thread. */
import { formatResult } from "@unibranch/api";
import { study } from "@unibranch/api/internal";
import type { Context } from "@unibranch/core";
import { toJson } from "./json.ts";

export interface Task {
  readonly request: Readonly<Record<string, unknown>>;
  readonly format: "text" | "latex" | "json";
  readonly isDrawn: boolean;
}

export interface Product {
  readonly text: string;
  readonly picture?: string;
}

/** Loads what the task needs, so that the work itself is one synchronous call. */
export async function prepare({ request, format, isDrawn }: Task): Promise<(context: Context) => Product> {
  const plot = isDrawn ? await import("@unibranch/plot") : undefined;
  return (context) => {
    const { answer, illustrate } = study(request, context);
    const result = answer(isDrawn);
    const text = format === "json" ? toJson(result) : formatResult(result, format);
    return { text, picture: plot?.plotResult(illustrate(result)) };
  };
}
