/** The conformance kit: run it on any new ring. It needs no test framework, and throws at the first law that fails. */
export { checkField, checkRing } from "./testing/ring.ts";
export { checkValuedRing } from "./testing/valued.ts";
