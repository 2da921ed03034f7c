/** The last step of the build: runs a small case of the commands, then saves the bytecode that they needed. */
import { COMMANDS } from "./commands.ts";
import { loadProgram } from "./load.ts";

/** However slow the machine, the commands must run in this thread, whose bytecode is saved. In milliseconds. */
const PATIENCE = 600_000;

async function precompile(): Promise<void> {
  const { main, save } = loadProgram();
  for (const [name, { operands }] of COMMANDS) {
    if (operands !== "[POLY]") continue;
    for (const field of ["Q", "F101"]) await main([name, "(y^2-x^3)^2-4*x^5*y-x^7", "--field", field], PATIENCE);
  }
  save();
  process.exit(0);
}

precompile();
