#!/usr/bin/env node
import { loadProgram } from "./load.ts";

loadProgram().main(process.argv.slice(2)).then(process.exit);
