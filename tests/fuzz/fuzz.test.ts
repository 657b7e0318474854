import * as runtime from '@rangefuse/runtime';
import { beforeAll, describe, expect, test } from 'vitest';
import { agree, comparableMessage } from './accepted.js';
import { fuzz, type Outcome } from './campaign.js';
import { randomOf } from './choices.js';
import { compare } from './compare.js';
import { PLAIN } from './dialect.js';
import { FEATURES } from './features.js';
import { Marks, marked } from './grammar/marks.js';
import { programOf } from './grammar/program.js';
import { groupsOf, headingOf } from './groups.js';
import { loadFunctions } from './load.js';
import { shrink } from './shrink.js';
import { Tally } from './tally.js';

/** The exports of the runtime that are no part of a chain. */
const NOT_IN_CHAINS = [
  'adaptor BidirectionalView ForwardView IndexedView advance prev distance',
  'reverseInPlace sortInPlace fill lowerBound upperBound copy iterSwap',
  'binarySearch equalRange partitionPoint rotate partitionInPlace nthElement shuffle eraseIf',
  'makeHeap pushHeap popHeap isHeap nextPermutation prevPermutation',
].flatMap((line) => line.split(' '));

const SEEDS = 14;
const PROGRAMS_OF_A_SEED = 20;

const COMMONJS = {
  ...PLAIN,
  modules: true,
  typed: true,
  compiler: { target: 'ES2015', module: 'CommonJS', isolatedModules: true, removeComments: false },
};

const DIALECT_WITH = {
  namespaces: COMMONJS,
  commonjs: COMMONJS,
  helpers: { ...PLAIN, helpers: 'import' },
};

/** Programs that use `name`, in the order of their seeds. */
function* programsWith(name, dialect) {
  for (let seed = 0; seed < 5000; seed++) {
    const program = programOf(dialect, randomOf(seed));
    if (program.used.has(name)) yield program;
  }
}

describe('a seeded batch of random programs', () => {
  const batch: Outcome = { tally: new Tally(), failures: [] };
  beforeAll(async () => {
    // A few programs of each of many seeds, since neighbours share a dialect.
    for (let seed = 1; seed <= SEEDS && batch.failures.length === 0; seed++) {
      const { tally, failures } = await fuzz({ seed, programs: PROGRAMS_OF_A_SEED });
      batch.tally.add(tally);
      batch.failures.push(...failures);
    }
  });

  test('behaves the same on the runtime and through both hosts', () => {
    for (const { report } of batch.failures) expect.fail(report);
    expect(batch.tally.programs).toBe(SEEDS * PROGRAMS_OF_A_SEED);
  });

  test('has every operator and feature in a program that is wholly fused', async () => {
    const tally = new Tally();
    tally.add(batch.tally);
    const wanted = [...Object.keys(runtime), ...Object.keys(FEATURES)].filter(
      // The steps of a program with decoys are themselves left to the runtime.
      (name) => !NOT_IN_CHAINS.includes(name) && name !== 'decoys',
    );
    // What the batch happens to lack gets a few programs of its own.
    for (const name of wanted) {
      const dialect = DIALECT_WITH[name] ?? PLAIN;
      let tries = 0;
      for (const program of tally.fused.has(name) ? [] : programsWith(name, dialect)) {
        expect(await compare(dialect, [program], { tally }), program.code).toEqual([]);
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
  const written = (body: string, code = `function () { ${body} }`) => ({
    ...programOf(PLAIN, randomOf(0)),
    ...new Marks().takeFrom(code),
    suspend: undefined,
    waits: false,
  });
  const differences = (...bodies: string[]) =>
    compare(
      PLAIN,
      bodies.map((body) => written(body)),
    );
  const TELLS = 'String(() => sum([1])).length > 20';

  test('sees a program that can tell that it was fused', async () => {
    expect(await differences(`log(1, ${TELLS});`)).toMatchObject([
      { position: 0, kind: 'behaviour' },
    ]);
  });

  test.each([
    ['Set', 'source instanceof Set'],
    ['generator', 'source.throw'],
    ['view', 'source.isRangefuseView'],
    ['typed array', 'ArrayBuffer.isView(source)'],
    ['array', 'Array.isArray(source)'],
  ])('sees a difference that shows only over a source of the kind %s', async (kind, test) => {
    const [found] = await differences(
      `const source = iterable(1, [1]); if (${test}) log(2, ${TELLS});`,
    );
    expect(found.details).toContain(`sources: ${kind}`);
  });

  test.each(['CommonJS', 'Preserve'])('sees an export that differs, as %s', async (module) => {
    const dialect = { ...COMMONJS, compiler: { ...COMMONJS.compiler, module } };
    const code = 'let told; export { told as seen }; told = /for/.test(() => sum(new Set([1])));';
    const [found] = await compare(dialect, [written('', code)]);
    expect(found.details).toContain('export seen(true)');
  });

  test('lists each program of a batch that differs, and blames the grammar for an invalid one', async () => {
    expect(
      await differences('log(1);', `log(1, ${TELLS});`, 'let a; let a;', 'log(1);'),
    ).toMatchObject([
      { position: 1, kind: 'behaviour' },
      { position: 2, kind: 'invalid' },
    ]);
  });

  test('passes over the programs that have a feature which is left out', async () => {
    const { tally } = await fuzz({ seed: 1, programs: 60, without: ['pipe'] });
    expect(tally.programs).toBeGreaterThan(0);
    expect(tally.programs).toBeLessThan(60);
    expect(tally.fused).not.toContain('pipe');
  });

  test('passes over the programs that lack a feature which is asked for', async () => {
    const [all, some, others] = [{}, { only: ['own'] }, { without: ['own'] }];
    const counted = async (filter) =>
      (await fuzz({ seed: 1, programs: 10, ...filter })).tally.programs;
    const kept = await counted(some);
    expect(kept).toBeGreaterThan(0);
    expect(kept + (await counted(others))).toBe(await counted(all));
  });

  test('groups differences by their symptom, whatever their names and values', async () => {
    const found = await differences(
      `log(1, ${TELLS});`,
      `if (${TELLS}) missing;`,
      `log(2, 'a', ${TELLS});`,
      `if (${TELLS}) lost;`,
      `if (${TELLS}) absent;`,
      `if (!(${TELLS})) take(-1);`,
    );
    const groups = groupsOf(
      found.map(({ position, symptom }) => ({
        number: position,
        symptom,
        length: 9 - position,
        report: '',
      })),
    );
    expect(groups.map(headingOf)).toEqual([
      '3 × text throws ReferenceError: … is not defined (1, 3, 4)',
      '2 × text differs in a value (0, 2)',
      expect.stringMatching(/^1 × text does not throw RangeError: …: .* \(5\)$/),
    ]);
    expect(groups.map(([shortest]) => shortest.number)).toEqual([4, 2, 5]);
  });

  const OPAQUE = 'pass(2, drop(0))';
  const excused = `pipe([1], ${marked('opaque', OPAQUE)}, sum())`;
  const unexcused = `pipe([1], ${OPAQUE}, sum())`;

  test('accepts a chain that is not fused for the cause marked in it', async () => {
    expect(await differences(`${excused}; pass(1, ${marked('escapes', 'drop([1], 1)')});`)).toEqual(
      [],
    );
  });

  test.each([
    ['has no excuse', unexcused],
    ['has an excuse for another cause', `pipe([1], ${marked('arguments', OPAQUE)}, sum())`],
    ['stands beside one that has an excuse', `${excused}; ${unexcused}`],
    ['holds one that has an excuse', `pipe([${excused}], ${OPAQUE}, sum())`],
    ['stands in one that has an excuse', excused.replace('[1]', `[${unexcused}]`)],
    ['escapes in one that may', `pass(1, ${marked('escapes', 'drop([drop([1], 1)], 1)')})`],
    ['is not even reported', marked('site', '(0, pipe)([1], sum())')],
  ])('sees a chain that is not fused and %s', async (_, body) => {
    expect(await differences(body)).toMatchObject([{ position: 0, kind: 'status' }]);
  });

  const HELPERS = "'@rangefuse/runtime/helpers'";
  const USE = 'define(() => _isLess(1, NaN));';
  const IMPORTED = `import { sum } from '@rangefuse/runtime'; import { isLess as _isLess } from ${HELPERS};`;
  const REQUIRED = `const { isLess: _isLess } = require(${HELPERS});`;

  test.each([
    ['named', IMPORTED, REQUIRED],
    ['require', REQUIRED, IMPORTED],
  ])('serves the helpers to a file of the style %s, only in its own way', (imports, own, other) => {
    const load = (header: string) => loadFunctions(`${header}\n${USE}`, { ...PLAIN, imports });
    expect(load(own)[0]({})).toBe(true);
    expect(() => load(other)).toThrow(/require is not defined|import statement/);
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

  test('overlooks only the source text in a TypeError of the engine', () => {
    const of = (message: string, Kind = TypeError) => comparableMessage(new Kind(message));
    expect(of('x is not iterable')).toBe(of('_item is not iterable'));
    expect(of('x is not iterable')).not.toBe(of('x is not a function'));
    expect(of('map: x is not a function')).not.toBe(of('filter: x is not a function'));
    expect(of('x is not iterable', RangeError)).not.toBe(of('y is not iterable', RangeError));
  });

  test('overlooks a rewritten extension only where tsc lowers the code', () => {
    const events = ['load("./dynamic.ts")', 'load("./dynamic.js")'] as const;
    const latest = { ...COMMONJS, compiler: { ...COMMONJS.compiler, target: 'ESNext' } };
    const plain = { used: new Set<string>() };
    expect(agree(COMMONJS, plain, ...events)).toBe(true);
    expect(agree(latest, { used: new Set(['namespaces']) }, ...events)).toBe(true);
    expect(agree(latest, plain, ...events)).toBe(false);
  });
});
