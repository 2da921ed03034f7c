import { InternalError, LimitError, typedError } from "@unibranch/core";
import { expect, test } from "vitest";
import * as api from "../src/index.ts";

const spiderMonkey = (message: string): Error => Object.assign(new Error(message), { name: "InternalError" });

function thrownBy(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

const descend = (): number => descend() + 1;

test.each([
  new RangeError("BigInt is too large to allocate"),
  new RangeError("Out of memory: BigInt generated from this operation is too big"),
  spiderMonkey("allocation size overflow"),
  spiderMonkey("too much recursion"),
  "out of memory",
  thrownBy(() => 1n << (2n ** 40n)),
  thrownBy(() => "x".repeat(2 ** 40)),
  thrownBy(descend),
])("%s reaches every caller as a limit", (thrown) => {
  const fail = (): never => {
    throw thrown;
  };
  const context = new api.Context({ shouldStop: fail });
  const request = { poly: "y^2 - x^3", other: "y" };
  const result = api.run(request);
  const { run, irreducible, balanced, analyze, factor, puiseux, germ, equisingular, curve } = api;
  const calls = [
    ...[run, irreducible, balanced, analyze, factor, puiseux, germ, equisingular, curve].map(
      (command) => () => command(request, context),
    ),
    () => api.illustrate(request, result, context),
    () => api.formatResult(new Proxy(result, { get: fail })),
  ];
  for (const error of calls.map(thrownBy)) {
    expect(error).toBeInstanceOf(LimitError);
    expect(error).toMatchObject({ code: "limit", cause: thrown });
  }
});

test.each([
  thrownBy(() => 1n / 0n),
  thrownBy(() => BigInt(0.5)),
  new TypeError("too big"),
  new InternalError("too big"),
])("%s stays a bug", (thrown) => expect(typedError(thrown)).toBe(thrown));
