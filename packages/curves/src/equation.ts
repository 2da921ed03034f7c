/** What the functions on whole curves take. */
import { type Bivariate, totalDegree } from "@unibranch/bivariate";
import { accepted } from "@unibranch/bivariate/internal";
import { type Context, type Field, InputError } from "@unibranch/core";
import { expectInteger } from "@unibranch/core/internal";
import { requireField } from "@unibranch/fields/internal";

/** The chart z = 1 of a form of this degree, and the power of z that divides the form. */
export function checkedEquation<E>(
  K: Field<E>,
  equation: Bivariate<E>,
  degree: number | undefined,
  context: Context,
): { F: Bivariate<E>; atInfinity: number } {
  const F = accepted(K, equation);
  requireField(K, context);
  if (F.length === 0) throw new InputError("a curve needs a nonzero equation");
  const given = degree === undefined ? totalDegree(F) : degree;
  expectInteger("the degree", given);
  if (given < totalDegree(F)) throw new InputError("the degree of the form cannot be less than that of F");
  if (given < 1) throw new InputError("a constant does not define a curve");
  return { F, atInfinity: given - totalDegree(F) };
}
