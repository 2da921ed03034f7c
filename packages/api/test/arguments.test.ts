import { UnibranchError } from "@unibranch/core";
import { expect, test } from "vitest";

/** A cast, an error class, and the check itself. */
const EXEMPT = /^(packedVectors|expectArguments|ZeroDivisorFound|\w*Error)$/;

test.each(Object.entries(import.meta.glob("../../*/src/index.ts")))(
  "the exports of %s refuse null with a typed error",
  async (_, load) => {
    const exported = Object.entries(await load());
    for (const [key, f] of exported.filter(([key, f]) => typeof f === "function" && !EXEMPT.test(key))) {
      expect(() => (/^[A-Z]/.test(key) ? new f(null) : f(null)), key).toThrow(UnibranchError);
    }
  },
);
