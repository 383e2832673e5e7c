#!/usr/bin/env node
import { runProgram, tuneEngine } from "#toolkit";
import { createGeneratorProgram } from "./cli/generator-program.js";

tuneEngine();
await runProgram(createGeneratorProgram());
