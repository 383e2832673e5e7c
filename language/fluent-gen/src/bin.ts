#!/usr/bin/env node
import { runProcess } from "#toolkit";
import { createGeneratorProgram } from "./cli/generator-program.js";

await runProcess(createGeneratorProgram());
