import type { Subtree } from "../contact/tree.ts";

/** @deprecated Use `Subtree`. */
export type Limb<L> = Subtree<L>;
