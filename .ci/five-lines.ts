import { factorLocally } from "@unibranch/factor";
import { polynomial, primeField } from "@unibranch/fields";

const F = polynomial(primeField(101n), [
  { x: 0, y: 2, c: 1n },
  { x: 3, y: 0, c: -1n },
]);
for (const factor of factorLocally(F).factors) console.log(factor.e, factor.f, factor.terms(10)[0].c + 1n);
