// Edges at which a result is easily wrong, on the runtime and fused.
import { describe, expect, test } from 'vitest';
import { expectEverywhere as gives } from './support/everywhere.js';
import { compile, FUSED, IMPORT_ALL, load } from './support/hosts.js';

const caught = (code) => `try { ${code}; } catch (error) { return error.name; }`;

describe('JSON.stringify', () => {
  test('of a view gives its elements, and nothing of its source', () =>
    gives(
      `const users = [{ name: 'ada', active: true, password: 'x' }, { name: 'bob' }];
       return JSON.stringify(pipe(users, filter((u) => u.active), map((u) => u.name)));`,
      '["ada"]',
      { sites: 'runtime' },
    ));

  test('of the views that a fused chain collects', () =>
    gives('return JSON.stringify(toArray(map([1, 2], (n) => iota(0, n))));', '[[0],[0,1]]', {
      sites: 'fused runtime',
    }));

  test('refuses an endless view', () =>
    gives(caught('JSON.stringify(iota(0))'), 'RangeError', { sites: 'runtime' }));
});

test('maxBy takes the key that max would take for a comparator', () =>
  gives('return pipe([2, 9, 1], maxBy((x) => x));', 9));

test('iota stops below its end, and its size agrees', () =>
  gives('return [toArray(iota(1.4, 4.4)), count(iota(1.4, 4.4))];', [[1.4, 2.4, 3.4], 3], {
    sites: 'fused fused',
  }));

test('a count is truncated before it is checked', () =>
  gives('return toArray(take([1], -0.5));', []));

describe('an Array subclass with an iterator of its own is read by it', () => {
  const backwards = `class Backwards extends Array { *[Symbol.iterator]() { yield* this.toReversed(); } }
    const xs: number[] = Backwards.of(1, 2, 3);`;
  test.each([
    ['toArray(map(xs, (x) => x))', [3, 2, 1]],
    ['toArray(drop(xs, 1))', [2, 1]],
    ['last(xs)', 1],
    ['toArray(flatMap([0], () => xs))', [3, 2, 1]],
    ['first(zip(xs, [0]))', [3, 0]],
  ])('%s', (chain, value) => gives(`${backwards} return ${chain};`, value));
});

test.each(FUSED)('an array of another realm is indexed: $host, $optimize', async (way) => {
  const { runInNewContext } = await import('node:vm');
  const source = `${IMPORT_ALL} export const run = (xs, seen) => pipe(xs, tap(() => {}), last()) + last(map(xs, (x) => seen.push(x)));`;
  const { run } = load(compile(way.host, source, { optimize: way.optimize }));
  const seen = [];
  expect(run(runInNewContext('[1, 2, 3]'), seen)).toBe(4);
  expect(seen).toEqual([3]);
});

test('a callback cannot pull from the iterator that is running it', () =>
  gives(
    `const iterator = map([1, 2, 3], () => iterator.next())[Symbol.iterator]();
     ${caught('toArray({ [Symbol.iterator]: () => iterator })')}`,
    'TypeError',
    { sites: 'runtime fused' },
  ));

test('zip closes its iterators from the last to the first', () =>
  gives(
    `const closed = [];
     function* from(name) { try { yield name; } finally { closed.push(name); } }
     first(zip(from('a'), from('b'), from('c')));
     return closed;`,
    ['c', 'b', 'a'],
  ));

describe('a nested or product range is read from the back', () => {
  test.each([
    ['flatten([[1, 2], [], [3]])', [3, 2, 1]],
    ['flattenWith([[1], [2, 3]], [0])', [3, 2, 0, 1]],
    ['values(cartesianProduct(filter([1, 2], (x) => x), [5, 6]))', [6, 5, 6, 5]],
  ])('%s', (chain, value) => gives(`return toArray(reverse(${chain}));`, value));
});

test('a product whose first range is endless has an index', () =>
  gives("return first(drop(cartesianProduct(iota(0), ['a', 'b']), 2e9 + 1));", [1e9, 'b']));
