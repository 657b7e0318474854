// Runs a file of programs on the runtime and through both hosts, and finds where they differ.
import * as runtime from '@rangefuse/runtime';
import { fuse } from '@rangefuse/transformer';
import ts from 'typescript';
import { emit, type Host } from '../support/hosts.js';
import { type Dialect, fileOf } from './dialect.js';
import type { Program } from './grammar/program.js';
import { observeAll } from './observe.js';
import { WORLD } from './world.js';

export interface Difference {
  /** The position of the program in its file, if one can be blamed. */
  position?: number;
  /** Shrinking keeps to differences of one kind. */
  kind: 'compile' | 'status' | 'endless' | 'behaviour';
  details: string;
}

/** Evaluates a file, whose only module syntax is its import, and returns its programs. */
function load(code: string, { imports }: Dialect): unknown[] {
  const script = code
    .replace(/^export \{\};$/m, '')
    .replace(/^import (.*) from (.*);$/m, (_, names: string, from: string) => {
      return `const ${names.replace('* as ', '').replaceAll(' as ', ': ')} = require(${from});`;
    });
  const programs: unknown[] = [];
  const names = {
    ...WORLD,
    define: (it) => programs.push(it),
    require: () => runtime,
    exports: {},
  };
  const prologue = imports === 'require' ? '' : '"use strict";';
  new Function(...Object.keys(names), prologue + script)(...Object.values(names));
  return programs;
}

function compileAll(dialect: Dialect, source: string) {
  const fileName = dialect.imports === 'require' ? 'input.cjs' : 'input.ts';
  const compilerOptions = {
    noCheck: true,
    isolatedModules: true,
    removeComments: true,
    alwaysStrict: dialect.imports !== 'require',
    verbatimModuleSyntax: !dialect.target,
    module: dialect.target ? ts.ModuleKind.CommonJS : ts.ModuleKind.Preserve,
    target: ts.ScriptTarget[dialect.target ?? 'ESNext'],
  };
  const stripped = (text: string): string =>
    dialect.typed ? emit(text, { fileName, compilerOptions }).code : text;
  const { code, sites } = fuse(source, { fileName });
  const spliced = emit(source, { fileName, compilerOptions, config: {} });
  const [warning] = spliced.diagnostics;
  if (warning) throw new Error(warning.messageText);
  const codes: Record<Host, string> = {
    runtime: stripped(source),
    text: stripped(code),
    tsc: spliced.code,
  };
  const loaded = Object.entries(codes).map(([host, code]) => {
    try {
      return { host, programs: load(code, dialect) };
    } catch (error) {
      throw new Error(`${host}: ${error}`);
    }
  });
  return { sites, loaded };
}

function contrast(host: string, expected: string[], actual: string[]): string | undefined {
  const longer = expected.length > actual.length ? expected : actual;
  const at = longer.findIndex((_, position) => expected[position] !== actual[position]);
  if (at < 0) return undefined;
  const from = (events: string[]): string => events.slice(at, at + 3).join('  ');
  return [
    `both:    ${at > 4 ? '…  ' : ''}${expected.slice(Math.max(at - 4, 0), at).join('  ')}`,
    `runtime: ${from(expected)}`,
    `${`${host}:`.padEnd(8)} ${from(actual)}`,
  ].join('\n');
}

/** Counts what was tried, to show that agreement is not for lack of fusion or of work. */
export class Tally {
  programs = 0;
  /** The programs that ended without an error. */
  returned = 0;
  events = 0;
  readonly sites = { fused: 0, partial: 0, runtime: 0 };
  /** The exports of the runtime in programs whose chains were all fused. */
  readonly fused = new Set<string>();
}

export async function compare(
  dialect: Dialect,
  programs: readonly Program[],
  tally = new Tally(),
): Promise<Difference | undefined> {
  let compiled: ReturnType<typeof compileAll>;
  try {
    compiled = compileAll(
      dialect,
      fileOf(
        dialect,
        programs.map(({ code }) => code),
      ),
    );
  } catch (error) {
    return { kind: 'compile', details: String(error) };
  }
  const runs: { host: string; traces: string[][] }[] = [];
  for (const { host, programs } of compiled.loaded)
    runs.push({ host, traces: await observeAll(programs) });
  const [reference, ...hosts] = runs;
  let firstLine = 2;
  for (const [position, { code, excuses, used }] of programs.entries()) {
    const nextLine = firstLine + code.split('\n').length;
    const sites = compiled.sites.filter(({ line }) => line >= firstLine && line < nextLine);
    firstLine = nextLine;
    const unexcused = sites.find(
      ({ reason }) => reason && !excuses.some((it) => reason.includes(it)),
    );
    if (unexcused) return { position, kind: 'status', details: `not fused: ${unexcused.reason}` };

    const expected = reference.traces[position];
    if (expected[0] === 'hung')
      return { position, kind: 'endless', details: 'it hangs on the runtime' };
    for (const { host, traces } of hosts) {
      const details = contrast(host, expected, traces[position]);
      if (details) return { position, kind: 'behaviour', details };
    }
    tally.programs++;
    tally.events += expected.length;
    if (!expected.some((event) => event.startsWith('threw('))) tally.returned++;
    for (const { status } of sites) tally.sites[status]++;
    if (sites.length > 0 && sites.every(({ reason }) => !reason))
      for (const name of used) tally.fused.add(name);
  }
  return undefined;
}
