import { run } from "@unibranch/api";
import { dominantSingularities } from "@unibranch/asymptotics";
import { rationals } from "@unibranch/fields";
import { padicFactors } from "@unibranch/padic";
import { puiseuxRoots } from "@unibranch/puiseux";
import { readPolynomial } from "@unibranch/syntax";

const valuations: number[] = padicFactors(2n, [-8n, -2n, -1n, 1n]).map((factor) => factor.valuation([0n, 1n]));

const F = readPolynomial("y = 1 + x*y^2", { field: rationals }).polynomial;
const [, root] = puiseuxRoots(F);
const longer = root.extend(5).extend(11);
const tenth: bigint = longer.terms[10].c[0].numerator;

const growth: number = dominantSingularities(F, longer)[0].growth.toNumber();
const discriminant: string | undefined = run({ command: "basis", poly: "y^2 - 5" }).discriminant;
console.log(valuations.sort().join(), tenth, growth, discriminant);
