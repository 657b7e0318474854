// Runs random async programs on the runtime and through both hosts, and compares their events.

import * as sync from '@rangefuse/runtime';
import * as async from '@rangefuse/runtime/async';
import { fuse } from '@rangefuse/transformer';
import ts from 'typescript';
import { compile } from '../../support/hosts.js';
import { comparableMessage } from '../accepted.js';
import { HEAD, type Program, programOf } from './program.js';
import { createWorld } from './world.js';

const BATCH = 50;
const TARGETS = ['ES2022', 'ES2022', 'ES2017', 'ES2015'] as const;

/** Node 20 has no `Array.fromAsync`. */
async function fromAsync(range) {
  const items = [];
  for await (const item of range) items.push(item);
  return items;
}

/** The programs are JavaScript, so only their imports and their export need another form. */
function asScript(code: string): string {
  const required = code.replace(/import \* as (\w) from ('.*?')/g, 'const $1 = require($2)');
  return `'use strict'; ${required.replace('export const programs', 'exports.programs')}`;
}

function load(code: string) {
  const module = { exports: {} };
  const require = (name) => (name.endsWith('/async') ? async : sync);
  const OwnArray = new Proxy(Array, {
    get: (_, key) => (key === 'fromAsync' ? fromAsync : Array[key]),
  });
  new Function('exports', 'require', 'Array', code)(module.exports, require, OwnArray);
  return module.exports.programs;
}

async function eventsOf(run): Promise<string[]> {
  const world = createWorld();
  try {
    world.log('gave', await run(world));
  } catch (error) {
    world.log('failed', error.name, comparableMessage(error));
  }
  return world.events;
}

/**
 * What tsc makes of `for await` does not check that a result is an object. What it makes of `yield*`
 * may differ from the engine's even unfused, and then `lowered` is no reference.
 */
async function isFaultOfLowering({ code }: Program, lowered: string[], native): Promise<boolean> {
  if (code.includes("'no result'")) return true;
  return code.includes('yield*') && String(await eventsOf(native)) !== String(lowered);
}

/** The line on which each program of a file ends. */
function lastLines(programs: Program[]): number[] {
  let line = HEAD.split('\n').length + 1;
  return programs.map(({ code }) => {
    line += code.split('\n').length;
    return line;
  });
}

async function runBatch(seed: number, from: number, count: number): Promise<string[]> {
  const programs = Array.from({ length: count }, (_, at) => programOf(seed, from + at));
  const source = `${HEAD}\nexport const programs = [\n${programs.map((it) => it.code).join(',\n')}];`;
  const batch = Math.floor(from / BATCH);
  const target = TARGETS[batch % TARGETS.length];
  const optimize = batch % 3 === 0 ? 'speed' : 'size';
  const setting = { optimize, compilerOptions: { target: ts.ScriptTarget[target] } };
  const { code, sites } = fuse(source, { fileName: 'input.ts', optimize });
  const plain = load(asScript(source));
  const isLowered = target !== 'ES2022';
  const pairs = {
    text: [plain, load(asScript(code))],
    tsc: [
      isLowered ? load(compile('runtime', source, setting)) : plain,
      load(compile('tsc', source, setting)),
    ],
  };
  const ends = lastLines(programs);
  const failures: string[] = [];
  for (const [at, program] of programs.entries()) {
    const report = (what: string) =>
      failures.push(
        `--seed ${seed} --skip ${from + at} (${target}, ${optimize})\n${program.code}\n${what}`,
      );
    const own = sites.filter(({ line }) => line <= ends[at] && line > (ends[at - 1] ?? 5));
    const left = own.find(
      ({ status, reason }) => status !== 'fused' && (!program.mayStay || /failed/.test(reason)),
    );
    if (own.length === 0) report('not reported');
    else if (
      left &&
      (left === own[0] || /failed/.test(left.reason)) &&
      !/builds its inner/.test(left.reason)
    ) {
      report(`not fused: ${left.reason}`);
    }
    for (const [host, [unfused, runs]] of Object.entries(pairs)) {
      const expected = await eventsOf(unfused[at]);
      const actual = await eventsOf(runs[at]);
      if (unfused !== plain && (await isFaultOfLowering(program, expected, plain[at]))) continue;
      const differs = [...expected, undefined].findIndex(
        (event, position) => event !== actual[position],
      );
      if (differs < 0) continue;
      report(
        `${host}, event ${differs}:\n  runtime: ${expected[differs]}\n  fused:   ${actual[differs]}`,
      );
      break;
    }
  }
  return failures;
}

/** Describes each program that differs. */
export async function fuzzAsync(seed: number, skip: number, programs: number): Promise<string[]> {
  const failures: string[] = [];
  for (let from = skip; from < skip + programs; from += BATCH) {
    failures.push(...(await runBatch(seed, from, Math.min(BATCH, skip + programs - from))));
  }
  return failures;
}
