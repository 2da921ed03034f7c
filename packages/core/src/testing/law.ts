import { InternalError } from "../errors.ts";

export function law(name: string, holds: boolean): void {
  if (!holds) throw new InternalError(`the ring breaks a law: ${name}`);
}
