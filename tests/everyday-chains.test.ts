// Sorting, objects, built-in consumers and the user's own steps.
import { describe, expect, test } from 'vitest';
import { expectEverywhere as gives } from './support/everywhere.js';
import { compile, FUSED, IMPORT_ALL, load, NO_RUNTIME } from './support/hosts.js';

/** As `gives`, and over arrays the fused code calls nothing of the runtime. */
async function fuses(body, value, { top = '', sites = 'fused' } = {}) {
  await gives(body, value, { top, sites });
  const making = { ...NO_RUNTIME, adaptor: () => () => {} };
  for (const { host, optimize } of FUSED) {
    const source = `${IMPORT_ALL}\n${top}\nexport function run() { ${body} }`;
    expect(load(compile(host, source, { optimize }), making).run()).toEqual(value);
  }
}

describe('each operator', () => {
  const rows = "[{ k: 'b', n: 2 }, { k: 'a', n: 2 }, { k: 'b', n: 1 }]";
  test.each([
    ['pipe([10, 9, 1], sort())', [1, 9, 10]],
    ['pipe([1, 3, 2], sort((a, b) => b - a), take(2), toArray())', [3, 2]],
    [`pipe(${rows}, sortBy(descending((r) => r.n), (r) => r.k), map((r) => r.k), join(''))`, 'abb'],
    ['sortBy([NaN, 2, undefined, 1, null], descending((x) => x))', [2, 1, NaN, undefined, null]],
    [`minBy(${rows}, (r) => r.n).n`, 1],
    [`maxBy(${rows}, (r) => r.n).k`, 'b'],
    [`sumBy(${rows}, (r) => r.n)`, 5],
    ['mean([1, 2])', 1.5],
    ['mean([])', undefined],
    [`[...countBy(${rows}, (r) => r.k)].join()`, 'b,2,a,1'],
    [`[...keyBy(${rows}, (r) => r.k, (r) => r.n)].join()`, 'b,1,a,2'],
    ['partition([1, 2, 3], (x) => x % 2)', [[1, 3], [2]]],
    ['findLast([1, 2, 3], (x) => x < 3)', 2],
    ["Object.keys(toObject([['__proto__', 1]]))", ['__proto__']],
    ["toArray(compact([0, 1, '', null, 2]))", [1, 2]],
    ['toArray(filterMap([0, 1, 2], (x) => [0, null, 5][x]))', [0, 5]],
    ['pipe({ a: 1, b: 2 }, mapValues((v, k) => k + v), toObject())', { a: 'a1', b: 'b2' }],
    ['pipe({ a: 1 }, entries(), toArray())', [['a', 1]]],
    ['pipe({ a: 1, b: 2 }, values(), sum())', 3],
    ['pipe({ a: 1, b: 2 }, keys(), join())', 'a,b'],
    ['toArray(slice([1, 2, 3, 4], -3, -1))', [2, 3]],
    ['pipe([1, 2, 3], filter((x) => x), takeLast(2), toArray())', [2, 3]],
    ['pipe([1, 2, 3], filter((x) => x), dropLast(2), toArray())', [1]],
    ['toArray(union([1, 1, 2], [2, 3]))', [1, 2, 3]],
    ['toArray(intersection([3, 1, 3, 2], [2, 3]))', [3, 2]],
    ['toArray(difference([3, 1, 1], [3]))', [1, 1]],
    ['toArray(iota(1, 0, -0.5))', [1, 0.5]],
  ])('%s', (chain, value) => fuses(`return ${chain};`, value));
});

describe('the best n', () => {
  const ids = Array.from({ length: 500 }, (_, id) => id);
  const keyOf = (id) => (id * 37) % 11;
  const sorted = ids.toSorted((a, b) => keyOf(b) - keyOf(a));
  test.each([
    ['take(60), toArray()', sorted.slice(0, 60)],
    ['slice(3, 7), toArray()', sorted.slice(3, 7)],
    ['first()', sorted[0]],
  ])('keep their ties, and call each key once and in order: %s', (rest, value) =>
    fuses(
      `const seen = [];
       const best = pipe(iota(0, 500), sortBy(descending((id) => (seen.push(id), (id * 37) % 11))), ${rest});
       return [best, seen];`,
      [value, ids],
    ),
  );
});

describe('the parts of a Map are those of the pairs that it yields', () => {
  test.each([
    ['{ keys: () => [9], values: () => [9] }', [[1], [2]]],
    ['{ [Symbol.iterator]: () => [[3, 4]].values() }', [[3], [4]]],
  ])('with %s', (members, value) =>
    gives(
      `const m = Object.assign(new Map([[1, 2]]), ${members});
       return [toArray(keys(m)), toArray(values(m))];`,
      value,
      { sites: 'fused fused' },
    ),
  );
});

test.each([
  ['countIf([1, 5, NaN, 7], (x) => x > 4)', 2],
  ['countIf([0, 5, "a", null, {}], (x) => x)', 3],
  ['countIf([1, 5, 7], (x) => x > 4 && x)', 2],
  ['pipe([1, 5, 7], filter((x) => x !== 5), count())', 2],
])('a count adds one for each match: %s', (chain, value) => fuses(`return ${chain};`, value));

describe('built-in consumers', () => {
  test.each([
    ['new Set(map([1, 2, 3], (x) => x % 2))', new Set([1, 0])],
    ["new Map(zip(['a'], [1]))", new Map([['a', 1]])],
    ["Object.fromEntries(map(['a'], (k) => [k, 1]))", { a: 1 }],
  ])('%s', (code, value) => fuses(`return ${code};`, value));

  test('a class of the same name is not one', () =>
    gives(
      'class Set { constructor(v) { this.n = v.size(); } } return new Set(take([1], 1)).n;',
      1,
      {
        sites: 'runtime',
      },
    ));
});

test('a function after the terminal', () =>
  fuses('const n = 2; return pipe([1, 2, 3], sum(), (t) => t / n, String);', '3'));

describe("the user's own steps", () => {
  const top = `const page = (n, size) => compose(drop(n * size), take(size));
    const scale = adaptor((range, by) => map(range, (x) => x * by));
    function evens(range) { return filter(range, (x) => x % 2 === 0); }`;
  // The bodies of the two functions return views, for whoever else calls them.
  const defined = { top, sites: 'runtime runtime fused' };
  test.each([
    ['pipe(iota(0, 9), page(1, 2), toArray())', [2, 3]],
    ['pipe([1, 2], scale(10), toArray())', [10, 20]],
    ['pipe(iota(0, 5), evens, toArray())', [0, 2, 4]],
    ['pipe(iota(0, 20), evens, page(1, 2), scale(10), sum())', 100],
  ])('%s', (chain, value) => fuses(`return ${chain};`, value, defined));

  test("have their arguments evaluated once, in the runtime's order", () =>
    fuses(
      `const seen = [], note = (x) => (seen.push(x), x);
       pipe([note(0), 0, 0], page(note(1), note(2)), scale(note(3)), forEach((x) => note('each')));
       return seen;`,
      [0, 1, 2, 3, 'each'],
      defined,
    ));

  test('stay on the runtime if they can be replaced', () =>
    gives('let step = (r) => drop(r, 1); step = (r) => r; return pipe([1, 2], step, sum());', 3, {
      sites: 'runtime partial',
    }));
});
