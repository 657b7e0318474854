import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { UsageError } from '../../options.js';
import type { BuildCommand } from '../arguments.js';
import { optionsOf } from '../config.js';
import { buildClassic } from './classic.js';
import { loadHooked } from './hooked-compiler.js';
import { type Request, requestOf } from './request.js';
import type { Tsc } from './tsc-internals.js';

/** Loads from the project's packages, or from ours if the project has no TypeScript. */
function loaderFor(args: readonly string[]): NodeJS.Require {
  const at = args.findIndex((flag) => /^--?(p|project|b|build)$/i.test(flag));
  const named = at >= 0 && existsSync(args[at + 1] ?? '') ? args[at + 1] : '.';
  for (const folder of [named, '.']) {
    const project = createRequire(resolve(folder, 'tsconfig.json'));
    try {
      project.resolve('typescript/package.json');
      return project;
    } catch {}
  }
  return createRequire(import.meta.url);
}

function checkedRequest(ts: Tsc, { args, isPlain, flags }: BuildCommand): Request {
  let request = requestOf(ts, args);
  if (isPlain && request.configs[0]?.references.length) {
    request = requestOf(ts, ['-b', ...request.roots, ...(request.options.watch ? ['-w'] : [])]);
  }
  // A wrong option in any project stops the build before anything is written.
  for (const { parsed } of request.configs) optionsOf(parsed.options, flags);
  return request;
}

/** Builds with the project's own TypeScript, and gives the exit code of its `tsc`. */
export async function build(command: BuildCommand): Promise<number> {
  const load = loaderFor(command.args);
  const { version } = load('typescript/package.json') as { version: string };
  const [major, minor] = version.split('.').map(Number);
  if (major >= 7) {
    // These load our own TypeScript, which the older compilers can do without.
    const { default: ts } = await import('../../hosts/shared/own-compiler.cjs');
    const { runNative } = await import('./native/run.js');
    return runNative(load, checkedRequest(ts as Tsc, command), command.flags);
  }
  const hooked = major === 6 || (major === 5 && minor >= 9) ? loadHooked(load) : undefined;
  if (!hooked) {
    throw new UsageError(
      `rangefuse: build cannot use this project's TypeScript ${version}; it works with 5.9, 6 and 7`,
    );
  }
  buildClassic(hooked, checkedRequest(hooked.ts, command), command.flags);
  return 0;
}
