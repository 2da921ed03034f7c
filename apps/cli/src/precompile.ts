/** The last step of the build: runs a small case of the commands, then saves the bytecode that they needed. */
import { COMMANDS } from "./commands.ts";
import { loadProgram } from "./load.ts";

async function precompile(): Promise<void> {
  const { main, save } = loadProgram();
  for (const [name, { operands }] of COMMANDS) {
    if (operands !== "[POLY]") continue;
    for (const field of ["Q", "F101"]) await main([name, "(y^2-x^3)^2-4*x^5*y-x^7", "--field", field]);
  }
  save();
  process.exit(0);
}

precompile();
