import { stringify } from "@unibranch/api/internal";

/** JSON in which the controls that `JSON.stringify` lets through are escaped too. */
export function toJson(value: unknown): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return stringify(value).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, escaped);
}
