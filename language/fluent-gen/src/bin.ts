#!/usr/bin/env node
import { runProgram } from "#toolkit";
import { createGeneratorProgram } from "./cli/generator-program.js";

await runProgram(createGeneratorProgram());
