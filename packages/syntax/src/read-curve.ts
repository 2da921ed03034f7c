import { type Context, type Field, FieldError, InputError } from "@unibranch/core";
import type { SparsePolynomial } from "@unibranch/poly";
import { compile } from "./evaluate/compile.ts";
import { expand } from "./evaluate/exact.ts";
import type { Program, Sparse } from "./evaluate/program.ts";
import { freeSymbols, resolveConstants } from "./field/constants.ts";
import { nameOf, readNamedField } from "./field/read-field.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { checkArguments, checkDistinct, prepare } from "./prepare.ts";
import { echo } from "./print/echo.ts";
import type { ReadOptions } from "./read-polynomial.ts";
import { chooseCoordinates, readVars } from "./variables.ts";

export interface CurveReading {
  readonly field: Field<unknown>;
  readonly fieldName: string;
  /** The exact, nonzero equation in the chart z = 1. */
  readonly polynomial: SparsePolynomial<unknown>;
  /** The degree of the projective curve. It exceeds that of `polynomial` when z divides the form. */
  readonly degree: number;
  /** Two names for an affine equation, three for a form. */
  readonly variables: string[];
  readonly echo: string;
  readonly notes: string[];
}

/** The program in which the k-th variable stands for y^i·x^j, where [i, j] is the k-th pair. */
type Substitute = (pairs: readonly (readonly [i: number, j: number])[]) => Program;

function readAffine(substitute: Substitute, context: Context): [Sparse, number] {
  const f = expand(
    substitute([
      [0, 1],
      [1, 0],
    ]),
    context,
  );
  return [f, f.i.reduce((degree, i, t) => Math.max(degree, i + f.j[t]), 0)];
}

/** Sends x^a·y^b·z^c to X^(a + base·b)·Y^(a + b + c): one to one if base exceeds the degree, and a form fills one row. */
function readForm(substitute: Substitute, names: readonly string[], context: Context): [Sparse, number] {
  const packed = (base: number): Program =>
    substitute([
      [1, 1],
      [1, base],
      [1, 0],
    ]);
  const base = packed(LIMITS.degree + 1).result.degree + 1;
  const program = packed(base);
  const f = expand(program, context);
  if (f.i[0] !== f.i.at(-1)) {
    throw new InputError(
      `a polynomial in ${names.join(", ")} must be homogeneous, and this one has terms of degrees ${f.i[0]} and ${f.i.at(-1)}; for an affine curve, name its two variables with vars`,
    );
  }
  return [{ ...f, i: f.j.map((j) => Math.floor(j / base)), j: f.j.map((j) => j % base) }, f.i[0]];
}

/**
 * Reads a plane curve, as an affine equation in x, y or a form in x, y, z, and expands it.
 * @throws as `readPolynomial` does, and InputError for a series, a pole, or three variables that make no form.
 */
export function readCurve(text: string, options: Pick<ReadOptions, "field" | "vars">, context: Context): CurveReading {
  checkArguments(text, options, context);
  const given = options.field === undefined ? undefined : readNamedField(options.field, context);
  const vars = readVars(options.vars, [2, 3]);
  const prepared = prepare(text, given, vars, context);
  const { parsed, coefficients } = prepared;
  if (prepared.prime !== undefined)
    throw new FieldError("a curve is read over Q, a number field or a finite field, and not over Qp");
  resolveConstants([parsed], coefficients, context);
  const names = chooseCoordinates(parsed, freeSymbols(parsed, coefficients), vars);
  checkDistinct(names, coefficients);
  const { field, notes } = coefficients;
  const substitute: Substitute = (pairs) => {
    const variables = new Map(pairs.map(([i, j], k) => [names[k], { i, j, c: field.one }]));
    return compile(parsed, parsed.root, { coefficients, variables }, context);
  };
  const [polynomial, degree] =
    names.length === 2 ? readAffine(substitute, context) : readForm(substitute, names, context);
  if (polynomial.i.length === 0) throw new InputError("the polynomial is zero over this field");
  checkLimit("degree", degree);
  return { field, fieldName: nameOf(prepared), polynomial, degree, variables: names, echo: echo(parsed), notes };
}
