export * from "./legacy/kernel.ts";
