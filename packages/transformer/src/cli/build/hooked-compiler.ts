// The command line of TypeScript 5.9 and 6 takes no transformer, and hands out no program before
// it emits. So the command loads a copy of the compiler in which it can wrap a few functions.
// Nothing on the disk is changed.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import type { Program, System, WatchStatusReporter } from 'typescript';
import type { Tsc } from './tsc-internals.js';

interface Hookable {
  createProgram(...args: unknown[]): Program;
  getBuildInfo(path: string, text: string): object | undefined;
  createWatchStatusReporter(system: System, pretty: boolean): WatchStatusReporter;
}

export interface HookedCompiler {
  ts: Tsc;
  /** Replaces a function, also for the compiler's own calls. */
  wrap<Name extends keyof Hookable>(
    name: Name,
    wrapper: (original: Hookable[Name]) => Hookable[Name],
  ): void;
}

const NAMES = ['getBuildInfo', 'createProgram', 'createWatchStatusReporter'] as const;

function isCompiler(source: string): boolean {
  return NAMES.every((name) => source.includes(`function ${name}(`));
}

/** Gives nothing if the `typescript` of `load` is not built as those versions are. */
export function loadHooked(load: NodeJS.Require): HookedCompiler | undefined {
  let path = load.resolve('typescript');
  let source = readFileSync(path, 'utf8');
  if (!isCompiler(source)) {
    // A package such as @typescript/typescript6 only passes the compiler on.
    path = (load('typescript') as Tsc).sys.getExecutingFilePath();
    source = readFileSync(path, 'utf8');
    if (!isCompiler(source)) return undefined;
  }
  const setters = NAMES.map(
    (name) => `rangefuse.${name} = (wrap) => { ${name} = wrap(${name}); };`,
  );
  // They are all in one scope. The first is the one of which ts-patch adds no second.
  const anchor = `function ${NAMES[0]}(`;
  const module = { exports: {} };
  const rangefuse: Record<string, (wrapper: unknown) => void> = {};
  const scope = {
    ...{ module, exports: module.exports, require: createRequire(path) },
    ...{ __filename: path, __dirname: dirname(path), rangefuse },
  };
  const hooked = source.replace(anchor, [...setters, anchor].join(' '));
  compileFunction(hooked, Object.keys(scope), { filename: path })(...Object.values(scope));
  return { ts: module.exports as Tsc, wrap: (name, wrapper) => rangefuse[name](wrapper) };
}
