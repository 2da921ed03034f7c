// A CommonJS project, which requires the ES modules.
import { germ } from "@unibranch/api";
import { InputError } from "@unibranch/core";

const milnor: number | undefined = germ({ poly: "y^3 + x^4" }).milnor;
try {
  germ({ poly: "y - 1" });
} catch (error) {
  console.log(milnor, error instanceof InputError);
}
