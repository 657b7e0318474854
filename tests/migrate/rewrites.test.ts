// What each kind of chain becomes, or why it stays. One project holds all cases, to be quick.
import { beforeAll, describe, expect, test } from 'vitest';
import { migrateProject, projectMaker } from './project.js';

const createProject = projectMaker();

const PRELUDE = `
declare const xs: number[];
declare const words: string[];
declare const calls: { arguments: number[] }[];
declare const maybe: number[] | undefined;
declare const set: Set<number>;
declare const n: number;
declare function unseen(x: unknown): number;
declare function shared(x: unknown): number[];
let total = 0;
const double = (x: number) => x * 2;
const counted = (x: number) => (total += x);
`;

/** Each has its expression before and after. */
const MOVED: [string, string][] = [
  ['xs.filter((x) => x > 1).map(double)', 'pipe(xs, filter((x) => x > 1), map(double), toArray())'],
  ['xs.map(double).some((x) => x > n)', 'pipe(xs, map(double), some((x) => x > n))'],
  ['xs.map(double).slice(n)', 'pipe(xs, map(double), slice(n || 0), toArray())'],
  ['xs.map(String).sort()', 'pipe(xs, map(String), sort())'],
  [
    'words.flatMap((w) => (w ? w : [])).join()',
    'pipe(words, map((w) => (w ? w : [])), flat(), join())',
  ],
  [
    'calls.flatMap((call) => call.arguments).map(double)',
    'pipe(calls, flatMap((call) => call.arguments), map(double), toArray())',
  ],
  // One callback may have effects, if the others could not notice them.
  ['[...xs].map(double).map(unseen)', 'pipe([...xs], map(double), map(unseen), toArray())'],
  [
    'xs.map(double).reduce((all, x) => { all.push(x); return all; }, [] as number[])',
    'pipe(xs, map(double), reduce((all, x) => { all.push(x); return all; }, [] as number[]))',
  ],
  ['R.pipe(xs, R.filter(R.isTruthy), R.unique())', 'pipe(xs, compact(), distinct(), toArray())'],
  ['R.pipe(xs, R.take(n))', 'pipe(xs, take(Math.max(n, 0)), toArray())'],
  [`R.pipe(xs, R.sortBy([double, 'desc']))`, 'pipe(xs, sortBy(descending(double)))'],
  ['R.pipe(words, R.indexBy((w) => w.trim()))', 'pipe(words, keyBy((w) => w.trim()), toRecord())'],
  ['R.pipe(xs, R.map(double), R.only())', 'pipe(xs, map(double), toArray(), R.only())'],
  // This version of remeda ends the first step before it starts the second.
  [
    'R.pipe(xs, R.map(counted), R.map(unseen))',
    'pipe(xs, map(counted), toArray(), map(unseen), toArray())',
  ],
  // A kept step may pass on an array that others hold.
  [
    'R.pipe(xs, R.tap(unseen), R.map(double), R.sumBy(unseen))',
    'pipe(xs, R.tap(unseen), map(double), toArray(), sumBy(unseen))',
  ],
  [
    'R.pipe(n, shared, R.map(double), R.sumBy(unseen))',
    'pipe(n, shared, map(double), toArray(), sumBy(unseen))',
  ],
];

const LEFT: [string, string][] = [
  ['xs.map(unseen).filter(counted)', 'interleaved'],
  ['xs.map(counted).filter((x) => x < total)', 'interleaved'],
  ['xs.map(unseen).find((x) => x > 1)', 'skipped'],
  ['words.map((w) => JSON.parse(w)).slice(1)', 'skipped'],
  ['xs.map(double).map(() => xs.pop())', 'changes-source'],
  ['R.pipe(xs, R.tap(unseen), R.map((x) => xs.push(x)))', 'changes-source'],
  ['xs.map(counted).concat([total])', 'interleaved'],
  ['xs.map(double).concat(shared(1))', 'argument-order'],
  ['xs.map(double).filter((x, i, all) => all.indexOf(x) === i)', 'whole-array'],
  ['xs.map(double).map(function () { return arguments[2]; })', 'whole-array'],
  ['xs.map(double).map(function () { return (() => arguments[2])(); })', 'whole-array'],
  ['xs.map(double).map(double, set)', 'whole-array'],
  ['new Array<number>(3).map(double).join()', 'holes'],
  ['xs.map(double).sort()', 'sorts-by-text'],
  ['xs.reverse().map(double)', 'mutates'],
  ['xs.sort((a, b) => a - b).map(double)', 'mutates'],
  ['xs.map((x) => [[x]]).flat(2)', 'differs'],
  ['[...xs].filter(double).findLast(unseen)', 'differs'],
  ['R.pipe(xs, R.map(double), R.difference([2]))', 'differs'],
  // Its `forEach` would give `xs` itself.
  ['R.pipe(xs, R.tap(unseen), R.forEach(double))', 'differs'],
  ['R.pipe(xs, R.only())', 'no-twin'],
  ['maybe?.map(double).join()', 'optional'],
  ['R.pipe([1, 2] as const, R.map(double))', 'type-changes'],
];

const NO_CHAINS = ['xs.map(double)', `set.values().next().value?.toFixed().concat('').slice(1)`];

const EXPRESSIONS = [...[...MOVED, ...LEFT].map(([before]) => before), ...NO_CHAINS];

/** Whole files, before and after. */
const FILES: Record<string, [string, string]> = {
  'comments and layout': [
    `// Copyright

/** Doubles. */
export const f = (xs: number[]) =>
\txs
\t\t// only some
\t\t.filter((x) => x > 1) // not 1
\t\t.map((x) => x * 2)
`,
    `// Copyright

import { filter, map, pipe, toArray } from '@rangefuse/runtime'

/** Doubles. */
export const f = (xs: number[]) =>
\tpipe(
\t\txs,
\t\t// only some
\t\tfilter((x) => x > 1), // not 1
\t\tmap((x) => x * 2),
\t\ttoArray(),
\t)
`,
  ],
  'names that clash': [
    `import { pipe } from "@rangefuse/runtime";
export const f = (map: number[], pipe: string) => map.map(String).join(pipe);
export const same = pipe(1);`,
    `import { pipe, join, map as rfMap, pipe as rfPipe } from "@rangefuse/runtime";
export const f = (map: number[], pipe: string) => rfPipe(map, rfMap(String), join(pipe));
export const same = pipe(1);`,
  ],
  'imports of remeda that are no longer used': [
    `import { map, pipe, sum as add } from 'remeda';
export const f = (xs: number[]) => pipe(xs, map((x) => x * 2), add());`,
    `import { map, pipe, sum } from '@rangefuse/runtime';
export const f = (xs: number[]) => pipe(xs, map((x) => x * 2), sum());`,
  ],
  'imports of remeda that are still used': [
    `import { map, pipe, sum } from 'remeda';
export const f = (xs: number[]) => pipe(xs, map((x) => x * 2), sum());
export const g = map(String);`,
    `import { map } from 'remeda';
import { map as rfMap, pipe, sum } from '@rangefuse/runtime';
export const f = (xs: number[]) => pipe(xs, rfMap((x) => x * 2), sum());
export const g = map(String);`,
  ],
  'a chain inside a chain': [
    `export const f = (rows: string[][]) => rows.map((row) => row.slice(1).join()).join(';');`,
    `import { join, map, pipe, slice } from '@rangefuse/runtime';

export const f = (rows: string[][]) => pipe(rows, map((row) => pipe(row, slice(1), join())), join(';'));`,
  ],
};

/** The first rewrite has the type of its chain, and takes away the error that a comment expects. */
const UNDONE = `import * as R from 'remeda';
// @ts-expect-error
export const wrong = R.pipe([1] as number[], R.map(String), R.join(undefined));
export const other = [1, 2].map(String).join();`;

let root: string;
let results: ReturnType<typeof migrateProject>;

beforeAll(() => {
  root = createProject({
    ...Object.fromEntries(
      EXPRESSIONS.map((expression, at) => [
        `${at}.ts`,
        `import * as R from 'remeda';${PRELUDE}export const result = ${expression};`,
      ]),
    ),
    ...Object.fromEntries(Object.entries(FILES).map(([name, [text]]) => [`${name}.ts`, text])),
    'undone.ts': UNDONE,
    'script.ts': 'const joined = [1].map(String).join();',
  });
  results = migrateProject(root);
});

const resultOf = (expression: string) => results[`${EXPRESSIONS.indexOf(expression)}.ts`];

describe('a chain', () => {
  test.each(MOVED)('%s moves', (before, after) => {
    const { text, outcomes } = resultOf(before);
    expect(outcomes.map(({ reason }) => reason)).toEqual([undefined]);
    expect(text?.split('\n').at(-1)).toBe(`export const result = ${after};`);
  });

  test.each(LEFT)('%s stays: %s', (expression, reason) => {
    expect(resultOf(expression)).toMatchObject({ text: undefined, outcomes: [{ reason }] });
  });

  test.each(NO_CHAINS)('%s is none', (expression) => {
    expect(resultOf(expression)).toMatchObject({ text: undefined, outcomes: [] });
  });
});

describe('a file', () => {
  test.each(Object.keys(FILES))('with %s', (name) => {
    expect(results[`${name}.ts`].text).toBe(FILES[name][1]);
  });

  test('keeps its other rewrites when one is undone for a type error', () => {
    const { text, outcomes } = results['undone.ts'];
    expect(outcomes.map(({ reason }) => reason)).toEqual(['type-error', undefined]);
    expect(text).toContain('wrong = R.pipe(');
    expect(text).toContain('other = pipe([1, 2], map(String), join());');
  });

  test('that is a script stays one', () => {
    expect(results['script.ts']).toMatchObject({
      text: undefined,
      outcomes: [{ reason: 'script' }],
    });
  });

  test('is not changed by a second run', () => {
    const changed = Object.entries(migrateProject(root)).filter(([, { text }]) => text);
    expect(changed.map(([name]) => name)).toEqual([]);
  });
});
