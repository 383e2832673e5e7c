#!/usr/bin/env node
import { runProgram } from "#toolkit";
import { createGeneratorProgram } from "./cli/generator-program.js";
import { tuneEngine } from "./cli/tune-engine.js";

tuneEngine();
await runProgram(createGeneratorProgram());
