#!/usr/bin/env node
import { start } from "./start.js";

const { argv, stdout, stderr, env } = process;
process.exitCode = await start().program.main(argv.slice(2), { cwd: process.cwd(), stdout, stderr, env });
