import * as runtime from '@rangefuse/runtime';
import { beforeAll, describe, expect, test } from 'vitest';
import { comparableMessage } from './accepted.js';
import { fuzz } from './campaign.js';
import { randomOf } from './choices.js';
import { compare } from './compare.js';
import { PLAIN } from './dialect.js';
import { programOf } from './grammar/program.js';
import { shrink } from './shrink.js';

/** The exports of the runtime that are no part of a chain. */
const NOT_IN_CHAINS = [
  'adaptor BidirectionalView ForwardView IndexedView advance prev distance',
  'reverseInPlace sortInPlace fill lowerBound upperBound copy iterSwap',
].flatMap((line) => line.split(' '));

describe('a seeded batch of random programs', () => {
  let batch: Awaited<ReturnType<typeof fuzz>>;
  beforeAll(async () => {
    batch = await fuzz({ seed: 1, programs: 1000 });
  });

  test('behaves the same on the runtime and through both hosts', () => {
    if (batch.failure) expect.fail(batch.failure);
    expect(batch.tally.programs).toBe(1000);
  });

  test('has every source, adaptor and terminal in a program that is wholly fused', () => {
    const missing = Object.keys(runtime).filter((name) => !batch.tally.fused.has(name));
    expect(missing.sort()).toEqual(NOT_IN_CHAINS.toSorted());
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
    excuses: [],
  });

  test('sees a program that can tell that it was fused', async () => {
    const program = written('log(1, String(() => sum([1])).length > 20);');
    expect(await compare(PLAIN, [program])).toMatchObject({ position: 0, kind: 'behaviour' });
  });

  test('sees a chain that is not fused and has no excuse', async () => {
    const program = written('log(1, pipe([1], (range) => range, sum()));');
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
