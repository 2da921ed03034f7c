import { InputError } from "@unibranch/core";
import { expectChoice, expectShape } from "@unibranch/core/internal";
import type { Result } from "../run.ts";
import { curveReport } from "./curve.ts";
import { analyzeReport, balancedReport, factorReport, irreducibleReport } from "./fibre.ts";
import { equisingularReport, germReport } from "./germ.ts";
import { type Line, renderLatex, renderText } from "./line.ts";
import { puiseuxReport } from "./puiseux.ts";

function report(result: Result): Line[] {
  expectShape("the result of a command", result?.input, "poly", "field", "variables", "notes");
  switch (result.command) {
    case "irreducible":
      return irreducibleReport(result);
    case "balanced":
      return balancedReport(result);
    case "analyze":
      return analyzeReport(result);
    case "factor":
      return factorReport(result);
    case "puiseux":
      return puiseuxReport(result);
    case "curve":
      return curveReport(result);
    case "germ":
      return germReport(result);
    case "equisingular":
      return equisingularReport(result);
    default:
      throw new InputError("expected the result of a command");
  }
}

/** A result as a few lines for a person: plain text, or LaTeX paragraphs with `$…$` formulas. No final newline. */
export function formatResult(result: Result, format: "text" | "latex" = "text"): string {
  const render = expectChoice("format", String(format), ["text", "latex"]) === "text" ? renderText : renderLatex;
  return render(report(result));
}
