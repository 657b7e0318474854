import * as runtime from '@rangefuse/runtime';
import { beforeAll, describe, expect, test } from 'vitest';
import { comparableMessage } from './accepted.js';
import { fuzz } from './campaign.js';
import { randomOf } from './choices.js';
import { compare } from './compare.js';
import { PLAIN } from './dialect.js';
import { FEATURES } from './features.js';
import { programOf } from './grammar/program.js';
import { shrink } from './shrink.js';
import { Tally } from './tally.js';

/** The exports of the runtime that are no part of a chain. */
const NOT_IN_CHAINS = [
  'adaptor BidirectionalView ForwardView IndexedView advance prev distance',
  'reverseInPlace sortInPlace fill lowerBound upperBound copy iterSwap',
].flatMap((line) => line.split(' '));

const PROGRAMS = 500;

const COMMONJS = {
  ...PLAIN,
  modules: true,
  typed: true,
  compiler: { target: 'ES2015', module: 'CommonJS', isolatedModules: true, removeComments: false },
};

/** Programs that use `name`, in the order of their seeds. */
function* programsWith(name, dialect) {
  for (let seed = 0; seed < 5000; seed++) {
    const program = programOf(dialect, randomOf(seed));
    if (program.used.has(name)) yield program;
  }
}

describe('a seeded batch of random programs', () => {
  let batch: Awaited<ReturnType<typeof fuzz>>;
  beforeAll(async () => {
    batch = await fuzz({ seed: 1, programs: PROGRAMS });
  });

  test('behaves the same on the runtime and through both hosts', () => {
    if (batch.failure) expect.fail(batch.failure);
    expect(batch.tally.programs).toBe(PROGRAMS);
  });

  test('has every operator and feature in a program that is wholly fused', async () => {
    const tally = new Tally();
    tally.add(batch.tally);
    const wanted = [...Object.keys(runtime), ...Object.keys(FEATURES)].filter(
      (name) => !NOT_IN_CHAINS.includes(name),
    );
    // What the batch happens to lack gets a few programs of its own.
    for (const name of wanted) {
      const dialect = ['namespaces', 'commonjs'].includes(name) ? COMMONJS : PLAIN;
      let tries = 0;
      for (const program of tally.fused.has(name) ? [] : programsWith(name, dialect)) {
        expect(await compare(dialect, [program], tally), program.code).toBeUndefined();
        if (tally.fused.has(name) || ++tries === 20) break;
      }
    }
    expect(wanted.filter((name) => !tally.fused.has(name))).toEqual([]);
  });

  test('mostly runs to its end, and sometimes throws', () => {
    const { returned, programs } = batch.tally;
    expect(returned / programs).toBeGreaterThan(0.6);
    expect(returned / programs).toBeLessThan(0.95);
  });
});

describe('the fuzzer', () => {
  const written = (body: string) => ({
    ...programOf(PLAIN, randomOf(0)),
    code: `function () { ${body} }`,
    suspend: undefined,
    waits: false,
    excuses: [],
  });

  test('sees a program that can tell that it was fused', async () => {
    const program = written('log(1, String(() => sum([1])).length > 20);');
    expect(await compare(PLAIN, [program])).toMatchObject({ position: 0, kind: 'behaviour' });
  });

  test.each(['CommonJS', 'Preserve'])('sees an export that differs, as %s', async (module) => {
    const dialect = { ...COMMONJS, compiler: { ...COMMONJS.compiler, module } };
    const code = 'let told; export { told as seen }; told = /for/.test(() => sum(new Set([1])));';
    const found = await compare(dialect, [{ ...written(''), code }]);
    expect(found.details).toContain('export seen(true)');
  });

  test('passes over the programs that have a feature which is left out', async () => {
    const { tally } = await fuzz({ seed: 1, programs: 10, without: ['pipe'] });
    expect(tally.programs).toBeGreaterThan(0);
    expect(tally.programs).toBeLessThan(10);
    expect(tally.fused).not.toContain('pipe');
  });

  test('sees a chain that is not fused and has no excuse', async () => {
    const program = written('log(1, pipe([1], pass(2, drop(0)), sum()));');
    expect(await compare(PLAIN, [program])).toMatchObject({ position: 0, kind: 'status' });
  });

  test('writes the same program again from its tape', () => {
    for (let seed = 0; seed < 200; seed++) {
      const { tape, code } = programOf(PLAIN, randomOf(seed));
      expect(programOf(PLAIN, tape).code).toBe(code);
    }
  });

  test('shrinks a large program to the part that matters', async () => {
    const matters = ({ code }) => code.includes('chunkBy');
    const programs = Array.from({ length: 300 }, (_, seed) => programOf(PLAIN, randomOf(seed)));
    const [large] = programs.filter(matters).sort((a, b) => b.code.length - a.code.length);
    const small = await shrink(
      large,
      (tape) => programOf(PLAIN, tape),
      async (it) => matters(it),
    );
    expect(small.code).toContain('chunkBy');
    expect(small.code.length).toBeLessThan(large.code.length / 4);
  });

  test('overlooks only the source text in a message', () => {
    expect(comparableMessage('x is not iterable')).toBe(comparableMessage('_item is not iterable'));
    expect(comparableMessage('x is not iterable')).not.toBe(
      comparableMessage('x is not a function'),
    );
    expect(comparableMessage('take: count must be a number')).toBe('take: count must be a number');
  });
});
