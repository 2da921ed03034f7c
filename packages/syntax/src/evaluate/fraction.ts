/** Runs a program on fractions of polynomials in x and y, which are kept in lowest terms. */
import { type Bivariate, bivariateGcd, contentInX, exactQuotient, fromSparse, termsOf } from "@unibranch/bivariate";
import { type Context, type Field, InputError, InternalError } from "@unibranch/core";
import { gcd, Polynomials } from "@unibranch/poly";
import { expand } from "./exact.ts";
import { balanced, isRemainder, type Program, type Sparse, type Step } from "./program.ts";

type Fraction = readonly [numerator: Sparse, denominator: Sparse];

function cancel({ R }: Program, [f, g]: Fraction, context: Context): Fraction {
  const K = R.ring as Field<unknown>;
  if (f.i.length === 0) return [f, R.from([{ i: 0, j: 0, c: K.one }])];
  // Monomials cancel without a gcd, however high their degrees.
  const [i, j] = [Math.min(f.i[0], g.i[0]), Math.min(R.valuation(f), R.valuation(g))];
  const shifted: Fraction = [R.shift(f, -i, -j), R.shift(g, -i, -j)];
  if (f.i.length === 1 || g.i.length === 1) return shifted;
  const P = new Polynomials(K);
  const [F, G] = shifted.map((h) => fromSparse(K, h, context));
  const [a, b] = [F, G].map((H) => P.from(contentInX(K, H, context)));
  const common = [[P.coefficients(gcd(P, a, b, context))], bivariateGcd(K, F, G, context)];
  const divided = (H: Bivariate<unknown>): Sparse => {
    const quotient = common.reduce<Bivariate<unknown> | undefined>((A, B) => A && exactQuotient(K, A, B, context), H);
    if (!quotient) throw new InternalError("a gcd does not divide");
    return R.from(termsOf(K, quotient));
  };
  return [divided(F), divided(G)];
}

/** The numerator of the program's value, up to a constant; `undefined` if the value is no rational function. */
export function lowestTerms(
  program: Program,
  context: Context,
): { numerator: Sparse; hasDenominator: boolean } | undefined {
  const { R, steps } = program;
  if (steps.some((step) => isRemainder(step) || step.kind === "call" || step.kind === "root")) return undefined;
  const one = R.from([{ i: 0, j: 0, c: R.ring.one }]);
  const mul = (f: Sparse, g: Sparse): Sparse => (g === one ? f : R.mul(f, g, Infinity, context));
  const reduced = (f: Sparse, g: Sparse): Fraction => (g === one ? [f, g] : cancel(program, [f, g], context));

  function apply(step: Step, operands: readonly Fraction[]): Fraction {
    if (step.kind === "literal") {
      const j = Math.max(0, -R.valuation(step.value));
      return j === 0 ? [step.value, one] : [R.shift(step.value, 0, j), R.shift(one, 0, j)];
    }
    const [[f, g]] = operands;
    if (step.kind === "sum")
      return balanced(operands, ([a, b], [c, d]) => reduced(R.add(mul(a, d), mul(c, b)), mul(b, d)));
    if (step.kind === "product") return reduced(mul(f, operands[1][0]), mul(g, operands[1][1]));
    if (step.kind === "power") {
      const raised = (h: Sparse): Sparse => (h === one ? h : R.power(h, step.n, Infinity, context));
      return [raised(f), raised(g)];
    }
    if (f.i.length === 0) throw new InputError(program.source.point(step.at, "division by zero"));
    return [g, f];
  }

  const values = new Map<Step, Fraction>();
  for (const step of steps) {
    context.checkpoint();
    values.set(
      step,
      apply(
        step,
        step.operands.map((operand) => values.get(operand) as Fraction),
      ),
    );
  }
  const [numerator, denominator] = values.get(program.result) as Fraction;
  return { numerator, hasDenominator: denominator.i.some((i, t) => i + denominator.j[t] > 0) };
}

/**
 * The numerator in lowest terms of a program that was compiled as rational. A note says so if there is a denominator.
 * @throws InputError if the program has any other series.
 */
export function clearDenominators(program: Program, notes: string[], context: Context): Sparse {
  const { R, series, steps } = program;
  const hasPole = steps.some((step) => step.kind === "literal" && R.valuation(step.value) < 0);
  const fraction = series || hasPole ? lowestTerms(program, context) : undefined;
  if (!fraction) return expand(program, context);
  if (fraction.hasDenominator) notes.push("the rational expression is read as its numerator in lowest terms");
  return fraction.numerator;
}
