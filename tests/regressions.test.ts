// Programs whose fused code once differed from the runtime.
import ts from 'typescript';
import { describe, test } from 'vitest';
import { expectEverywhere as gives } from './support/everywhere.js';

describe('a replacement does not run into the words beside it', () => {
  test('a keyword before it', () => gives('return[...take([1, 2], 1)];', [1]));
  test('a keyword after it', () => gives('return first([0])in[1];', true));
  test('a keyword before its statement', () =>
    gives('if (false); else[...take([1], 1)].pop(); return 1;', 1));
});

test('a loop that starts with a bracket does not continue a line without a semicolon', () =>
  gives(
    `try { const n = 1
       const r = pipe(iota(0, 1), (chunk)(0), sum())
     } catch (error) { return error.message; }`,
    'chunk: size must be at least 1, received 0',
  ));

test('nor does an arrow that holds statements of a callback', () =>
  gives(
    `const notes = []
     /* @__PURE__ */ forEach([1], (x) => {
       notes.push(x)
       notes.push(2)
     })
     return notes;`,
    [1, 2],
  ));

test('a class in a callback has its own private names and statics under an old target', () =>
  gives(
    `const [A, B] = toArray(map([1, 2], (x) => class { static #k = x; #own = x; static k() { return this.#k; } has(o) { return #own in o; } }));
     return [A.k(), B.k(), new A().has(new B())];`,
    [1, 2, false],
    { compilerOptions: { target: ts.ScriptTarget.ES2015 } },
  ));

describe('a step in a const keeps the identity of', () => {
  test('a function that is a value', () =>
    gives(
      'const seeded = scan((t) => t, () => 1); const get = () => pipe([1], seeded, first()); return get() === get();',
      true,
      { sites: 'partial' },
    ));

  test('a generator function', () =>
    gives(
      `const lazily = map(function* (x) { yield x; });
       const get = () => Object.getPrototypeOf(pipe([1], lazily, first()));
       return get() === get();`,
      true,
      { sites: 'partial' },
    ));
});

test('a parameter named like its own step does not hide it from an error', () =>
  gives(
    'try { toArray(flatMap([5], (flatMap) => flatMap > 9 ? iota(0, 1) : flatMap)); } catch (error) { return error.message; }',
    'flatMap: the result of fn must be iterable, received 5',
  ));

test('a parameter that only JSX refers to is declared', () =>
  gives('return first(map([{ createElement: (tag) => tag }], (React) => <b />));', 'b', {
    fileName: 'input.tsx',
  }));

test('a variable that is only declared is not read for an inner chain', () =>
  gives(
    'return first(flatMap([1], () => { declare const absent: number; return map([0], () => typeof absent); }));',
    'undefined',
    { sites: 'partial' },
  ));

describe('a range that opens its parts late has one state in every copy of the body', () => {
  test('in a zip', () =>
    gives(
      `const outer = [[1], new Set([2]), [3]];
       return toArray(zip(flatten(outer), flatMap([10], (x) => [x, x + 1, x + 2])));`,
      [
        [1, 10],
        [2, 11],
        [3, 12],
      ],
    ));
  test('in a product', () =>
    gives(
      'return join(cartesianProduct(concat([1], [2]), concat(reverse([4, 3]), [5])), " ");',
      '1,3 1,4 1,5 2,3 2,4 2,5',
    ));
});

test('a range that a zip reads ahead starts at 0, not at -0', () =>
  gives(
    `const kept = [1];
     const [start] = first(zip(iota(-0, 3), filter(kept, Boolean)));
     const [[index]] = first(zip(drop(enumerate(kept), -0), filter(kept, Boolean)));
     return [1 / start, 1 / index];`,
    [Infinity, Infinity],
    { sites: 'fused fused' },
  ));

test('an array pattern beside an object pattern fails with the same class of error', () =>
  gives(
    `const test = ({ length }, [index]) => true;
     const errorOf = (run) => { try { run(); } catch (error) { return error.name; } };
     return [errorOf(() => every([[]], ({ length }, [index]) => true)), errorOf(() => test([], 0))];`,
    ['TypeError', 'TypeError'],
  ));

test.each(['1', '1, Infinity', '1, [][0]', '1, 9'])(
  'slice(%s) of a filter is read from the front, whether or not it has an end',
  (args) =>
    gives(
      `const seen = [];
       const result = pipe([1, 2, 3], filter((x) => seen.push(x)), slice(${args}), reverse(), toArray());
       return [result, seen];`,
      [
        [3, 2],
        [1, 2, 3],
      ],
    ),
);

test('an assertion on a variable is not read as type arguments of the counter', () =>
  gives(
    `const xs = [1, 2, 3], n = 2;
     return pipe((<number[]>(<number[]>xs)), take(<number>(<number>n)), flatMap(() => (<any>(<any>xs))), sum());`,
    12,
  ));

test('an endless range inside an argument is refused under the name of that argument', () =>
  gives(
    `const endless = [iota(0)][0];
     try { pipe([1], union(concat(endless, [1])), toArray()); } catch (error) { return error.message; }`,
    'union: other must be finite, received an endless view; use take first',
    { sites: 'runtime fused' },
  ));

test("a Map's own getter for its values is not run", () =>
  gives(
    `class Bag extends Map { get values() { return pipe(this, values, toArray); } }
     return new Bag([[1, 2]]).values;`,
    [2],
  ));

test('nor is a getter that one Map has been given', () =>
  gives(
    `const get = () => { throw new Error('read'); };
     return pipe(Object.defineProperty(new Map([[1, 2]]), 'values', { get }), values, toArray);`,
    [2],
  ));

describe('what only looks like an array', () => {
  const top = 'const read = (xs: Set<number>) => findIndex(xs, (x, at) => at > 1);';

  test('is refused if it has no iterator', () =>
    gives(
      'try { read(Object.setPrototypeOf([1, 2, 3], null)); } catch (error) { return error.message; }',
      'findIndex: range must be iterable, received an array',
      { top },
    ));

  test('ends if it has no length', () =>
    gives(
      `const view = new DataView(new ArrayBuffer(4));
       view[Symbol.iterator] = Int8Array.prototype[Symbol.iterator];
       return read(view);`,
      -1,
      { top },
    ));
});

test('a class with a private field stays out of the head of a loop, where tsc would crash on it', () =>
  gives(
    'return pipe(new (class { #own = [1, 2]; all = this.#own; })().all, map((x) => String(x)), join());',
    '1,2',
    { compilerOptions: { target: ts.ScriptTarget.ES2017 } },
  ));
