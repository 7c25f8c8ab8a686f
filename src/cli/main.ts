#!/usr/bin/env node
import { run } from './program.js';
import { stderr, stdout } from './terminal.js';

const status = await run(process.argv.slice(2));
// A config may leave a timer or a socket open, so the exit is explicit; a pipe must drain first.
await Promise.all([stdout.drained(), stderr.drained()]);
process.exit(status);
