// The build of every library, run from its folder.
import { compile, entriesOf } from "./modules.mjs";

await compile({
  input: entriesOf(".").map(([, source]) => source),
  external: /^@unibranch\//,
  tsconfig: "../../scripts/tsconfig.base.json",
  root: "src",
  dir: "dist",
});
