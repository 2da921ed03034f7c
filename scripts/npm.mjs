// On Windows, npm and npx are .cmd files, which only a shell can run, and a shell would split and expand their
// arguments. So Node is given the scripts behind them.
import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

/** The program and the arguments that run "npm" or "npx" with no shell. */
export function npmCommand(name, args, { env, execPath } = process) {
  const beside = (folder) => join(folder, "node_modules", "npm", "bin");
  const folders = [
    ...(env.npm_execpath ? [dirname(env.npm_execpath)] : []),
    beside(dirname(execPath)),
    ...(env.PATH ?? "").split(delimiter).filter(Boolean).map(beside),
  ];
  const script = folders.map((folder) => join(folder, `${name}-cli.js`)).find((path) => existsSync(path));
  // Elsewhere, they are programs on the PATH.
  return script ? [execPath, [script, ...args]] : [name, args];
}
