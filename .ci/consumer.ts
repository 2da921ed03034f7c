import { factorPolynomial, formatUnivariate, primeField } from "@unibranch/fields";
import { Context, Polynomials } from "@unibranch/poly";

const context = new Context();
const K = primeField(101n);
const R = new Polynomials(K);
const product = R.multiply(R.from([9n, 1n]), R.from([92n, 1n]), context);
const factors = factorPolynomial(K, R.coefficients(product), context);
console.log(
  factors
    .map(({ factor }): string => formatUnivariate(K, factor, "x"))
    .sort()
    .join(", "),
);
