#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { UsageError } from '../options.js';
import { type Command, parseCommand } from './arguments.js';
import { findUp } from './files.js';
import { HELP } from './help.js';

function version(): string {
  const manifest = findUp(import.meta.dirname, 'package.json') as string;
  return JSON.parse(readFileSync(manifest, 'utf8')).version;
}

/** Gives the exit code. A command is loaded only when it runs, since a compiler is slow to load. */
async function run(command: Command): Promise<number> {
  if (command.name === 'build') return (await import('./build/build.js')).build(command);
  if (command.name === 'explain') return (await import('./explain.js')).explain(command);
  if (command.name === 'migrate') return (await import('../migrate/command.js')).migrate(command);
  console.log(command.name === 'help' ? HELP : version());
  return 0;
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// A watcher can meet a wrong option long after `run` has returned.
process.on('uncaughtException', (error) => {
  console.error(error instanceof UsageError ? error.message : error);
  process.exit(1);
});

process.exitCode = await run(parseCommand(process.argv.slice(2)));
