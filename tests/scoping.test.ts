// Names must mean after fusion what they meant before, whichever callbacks and steps share a loop.

import { fuse } from '@rangefuse/transformer';
import { ModuleKind, ScriptTarget } from 'typescript';
import { describe, expect, test } from 'vitest';
import { expectEverywhere } from './support/everywhere.js';
import { load } from './support/hosts.js';

test.each(['[1, 2]', 'new Set([1, 2])'])(
  "a factory's parameter stays out of other callbacks: %s",
  (xs) =>
    expectEverywhere(
      `const k = 1; const xs = ${xs};
     return pipe(xs, map((x) => x + k), scaled(10), reverse(), toArray());`,
      [30, 20],
      { top: 'const scaled = (k) => map((x) => x * k);' },
    ),
);

test('an inner callback sees a variable whose neighbour in a pattern is assigned to', () =>
  expectEverywhere(
    `const price = 0;
     return pipe([[1, 5], [2, 7]], flatMap(([count, price]) => {
       count += 1;
       return map(iota(0, count), () => price);
     }), toArray());`,
    [5, 5, 7, 7, 7],
  ));

test("a callback's parameter does not hide an operator from a step in a later callback", () =>
  expectEverywhere(
    `const maps = [new Map([[1, 2], [3, 4]])];
     return pipe(maps, filter((values) => values.size > 0), map((m) => pipe(m, newest, toArray())), toArray());`,
    [[4, 2]],
    { top: 'const newest = compose(values(), reverse());', sites: 'fused fused' },
  ));

test('steps that a flatMap callback declares are there when its inner chain runs', () =>
  expectEverywhere(
    `return pipe([[[1, 2, 3]]], flatMap((table) => {
       const two = take(2);
       const cells = compose(filter((x) => x > 0), two);
       return flatMap(table, (row) => pipe(row, cells));
     }), chunk(2), toArray());`,
    [[1, 2]],
  ));

test("a step that another one names sees its callback's parameter, from a later callback too", () =>
  expectEverywhere(
    `const y = 11;
     return pipe([1, 2], flatMap((y) => {
       const rows = (range) => pipe(range, chunk(y));
       const named = compose(rows);
       return pipe([0], flatMap(() => pipe([4, 5], named)));
     }), map((row) => row.length + y), toArray());`,
    [12, 12, 13],
    { sites: 'fused runtime' },
  ));

test.each(['(x) => x + 1', '(it) => { const x = it; return x + 1; }'])(
  'a step may declare the name of a reassigned parameter around it: %s',
  (callback) =>
    expectEverywhere(
      'return pipe([1, 2], flatMap((x) => (x *= 10, pipe([x], raised))), toArray());',
      [11, 21],
      { top: `const raised = map(${callback});` },
    ),
);

test('a step that holds a chain may stand twice in one loop', () =>
  expectEverywhere('return pipe([[1, 2], [0, 1], [3, 4]], wide, small, count());', 2, {
    top: `const valid = filter((row) => pipe(row, every((cell) => cell > 0)));
          const wide = compose(valid, filter((row) => row.length > 1));
          const small = compose(valid, filter((row) => row[0] < 9));`,
    sites: 'fused fused',
  }));

test("a parameter named exports does not hide the compiler's", () =>
  expectEverywhere(
    'return pipe([{ version: 1 }], map((exports) => exports.version), map((v) => PREFIX + v), toArray());',
    ['v1'],
    { top: "export const PREFIX = 'v';", compilerOptions: { module: ModuleKind.CommonJS } },
  ));

test('an async arrow in a callback needs no this before super()', () =>
  expectEverywhere(
    `class Base { constructor(public jobs) {} }
     class Queue extends Base {
       constructor(xs) { super(pipe(xs, map(function (x) { return (async () => x)(); }), toArray())); }
     }
     return Promise.all(new Queue([1]).jobs);`,
    [1],
    { compilerOptions: { target: ScriptTarget.ES2015 } },
  ));

test("a namespace's exported step is read when the chain runs", () =>
  expectEverywhere('Steps.kept = (xs) => xs; return Steps.run();', [1, 2], {
    top: `namespace Steps {
            export const kept = (xs) => filter(xs, (x) => x > 1);
            export const run = () => pipe([1, 2], kept, toArray());
          }`,
    sites: 'runtime partial',
  }));

test('a renamed parameter keeps the key of a shorthand property', () =>
  expectEverywhere(
    'return pipe([1], map((x) => x + 1), map((x) => ({ x })), map((__proto__) => ({ __proto__ })), map(Object.keys), toArray());',
    [['__proto__']],
  ));

describe('a name means what JavaScript says, where the compiler would say otherwise:', () => {
  const OUTER = 'function step(r) { return map(r, () => 1); }';
  const INNER = 'function step(r) { return map(r, () => 2); }';

  test.each([
    ['a default', `function f(a = sum(step([0]))) { ${INNER} return a; } return f();`],
    ['a computed name', `return +Object.keys({ [sum(step([0]))]() { ${INNER} } })[0];`],
  ])('%s does not see the body of its function', (_place, body) =>
    expectEverywhere(body, 1, { top: OUTER, sites: 'runtime fused runtime' }),
  );

  test('a default is a use of a named view', () =>
    expectEverywhere(
      `const v = map([1], (x) => x);
       function f(a = sum(v)) { function v() {} return a; }
       return sum(v) + f();`,
      2,
      { sites: 'runtime fused fused' },
    ));

  test('a default may assign to the source of a named view', () =>
    expectEverywhere(
      `let a = [1];
       const v = map(a, (x) => x);
       (function (b = (a = [9])) { function a() {} })();
       return toArray(v);`,
      [1],
      { sites: 'fused fused' },
    ));

  test.each([
    [
      'replaces a function',
      `${OUTER} if (true) { function step() { return [9]; } } return sum(step([0]));`,
      9,
    ],
    [
      'is missing until its block runs',
      `if (false) { ${INNER} } try { sum(step([0])); } catch { return 0; }`,
      0,
    ],
    ['hides an operator', '{ function sum() { return 9; } } return sum(map([0], (x) => x));', 9],
    [
      'changes a callback',
      'function g() { return 1; } const v = map([0], g); { function g() { return 9; } } return sum(v);',
      1,
    ],
  ])('in sloppy code, a function in a block %s', (_what, body, value) => {
    const source = `const { map, sum } = require('@rangefuse/runtime'); ${OUTER} exports.run = function () { ${body} };`;
    const { code } = fuse(source, { fileName: 'input.cjs' });
    expect([source, code].map((it) => load(it).run())).toEqual([value, value]);
  });
});
