import { fuse } from '@rangefuse/transformer';
import { describe, expect, test } from 'vitest';
import { compile, emit, HOSTS, IMPORT_ALL, load, NO_RUNTIME } from './support/hosts.js';

const program = (code) => `${IMPORT_ALL}\nconst xs = [1, 2, 3, 4];\n${code}`;
const statuses = (code, options) => fuse(program(code), options).sites.map(({ status }) => status);

describe('fused without any call of the runtime', () => {
  test.each([
    ['pipe', 'pipe(xs, map((x) => x * 2), sum())', 20],
    ['direct calls', 'sum(map(xs, (x) => x * 2))', 20],
    ['bare steps', 'pipe(xs, enumerate, keys, toArray)', [0, 1, 2, 3]],
    ['compose', 'pipe(xs, compose(drop(1), compose(take(2))), toArray())', [2, 3]],
    ['a step that is applied', 'sum()(map((x) => x * 2)(xs))', 20],
    ['type syntax', '(sum as any)((map(xs!, ((x) => x) satisfies object) as any))', 10],
    ['a spread', '[0, ...take(xs, 2)]', [0, 1, 2]],
    ['Array.from', 'Array.from(drop(xs, 2), (x, i) => x * i)', [0, 4]],
    [
      'a terminal in the middle',
      'pipe(xs, filter((x) => x > 1), toArray(), reverse(), first())',
      4,
    ],
    ['an inner chain', 'toArray(flatMap(xs, (x) => (x % 2 ? iota(0, x) : empty())))', [0, 0, 1, 2]],
    ['map, then flatten', 'count(flatten(map(xs, (x) => repeat(0, x))))', 10],
    ['a lone call whose form is known only at run time', 'max(xs)', 4],
  ])('%s', (_name, expression, expected) => {
    const code = `export const result = ${expression};`;
    expect(statuses(code)).toEqual(['fused']);
    for (const host of ['text', 'tsc']) {
      expect(load(compile(host, program(code)), NO_RUNTIME).result).toEqual(expected);
    }
  });
});

describe('left to the runtime, with a reason', () => {
  const mine = 'const mine = (range) => (range.size() > 1 ? drop(range, 1) : range);';
  test.each([
    [
      'const view = map(xs, (x) => x); export const result = view.size();',
      'runtime',
      /view escapes/,
      4,
    ],
    [
      `${mine} export const result = pipe(xs, take(3), mine, sum());`,
      'partial',
      /the step mine is not/,
      5,
    ],
    ['export const result = pipe(xs, ...[drop(1)], sum());', 'partial', /the step \.\.\./, 9],
    ['export const result = count(zip(...[xs, xs]));', 'partial', /arguments of zip/, 4],
    [
      'let n = 1; const skip = drop(n); n = 2; export const result = pipe(xs, skip, sum());',
      'partial',
      /n can change/,
      9,
    ],
    [
      'const k = 2; const big = filter((x) => x > k); export const result = ((k) => pipe(xs, big, sum()))(0);',
      'partial',
      /k means something else/,
      7,
    ],
    [
      'export const result = sum(flatMap(xs, (x) => { if (x > 1) return iota(0, x); return []; }));',
      'partial',
      /callback of flatMap/,
      10,
    ],
    ['export const result = sum(map(xs, (x) => eval("x")));', 'runtime', /eval/, 10],
    ['// @rangefuse-ignore\nexport const result = sum(xs);', 'runtime', /@rangefuse-ignore/, 10],
    [
      'function* f() { return 1 + f.length + sum(take(xs, yield)); } const g = f(); g.next(); export const result = g.next(2).value;',
      'runtime',
      /await or yield/,
      4,
    ],
  ])('%s', (code, status, reason, expected) => {
    expect(fuse(program(code)).sites.at(-1)).toMatchObject({
      status,
      reason: expect.stringMatching(reason),
    });
    for (const host of HOSTS) expect(load(compile(host, program(code))).result).toEqual(expected);
  });

  test('a target below ES2015', () => {
    const options = {
      config: { strict: true },
      compilerOptions: { target: 1, ignoreDeprecations: '6.0' },
    };
    const { code, diagnostics } = emit(program('sum(xs);'), options);
    expect(diagnostics.map(({ messageText }) => messageText)).toEqual([
      expect.stringContaining('ES2015'),
    ]);
    expect(code).not.toContain('_sum');
  });
});

describe('sites', () => {
  test('a chain that a callback of map returns is listed, though the chain around it is not fused', () => {
    const inner = 'map((x) => pipe([x, ys], unknown))';
    expect(statuses(`for (const ys of pipe(xs, ${inner})) f(ys);`)).toEqual(['runtime', 'runtime']);
  });

  test('are one for each outermost chain, at a line and column that count from 1', () => {
    const text =
      "import { sum, map } from 'rangefuse';\n  sum(map([], (x) => sum(x)));\nmap([], String);";
    expect(fuse(text).sites).toEqual([
      { line: 2, column: 3, status: 'fused' },
      { line: 2, column: 22, status: 'fused' },
      { line: 3, column: 1, status: 'runtime', reason: expect.any(String) },
    ]);
  });

  test.each([
    ["import { sum as total } from '@rangefuse/runtime'; total(xs);", 1],
    ["import * as R from 'rangefuse'; R.sum(xs); R['sum'](xs);", 2],
    ["import R = require('rangefuse'); R.sum(xs);", 1],
    ["const { sum: total } = require('rangefuse'); total(xs);", 1],
    ["import { sum } from 'rangefuse'; function f(sum) { return sum(xs); }", 0],
    ["import { map } from 'rangefuse'; import { sum } from 'other'; sum(xs);", 0],
    ["import { sum } from './ranges.js'; sum(xs);", 1],
  ])('follow bindings: %s', (text, count) => {
    const { code, sites } = fuse(text, { modules: ['./ranges.js'] });
    expect(sites.filter(({ status }) => status === 'fused')).toHaveLength(count);
    expect(code === text).toBe(count === 0);
  });

  test('a module in `modules` is still loaded when fusion leaves its names unused', () => {
    const source = "import { sum } from './ranges.js';\nexport const result = sum([1]);";
    expect(compile('text', source, { modules: ['./ranges.js'] })).toContain(
      'require("./ranges.js")',
    );
  });
});

describe('strict', () => {
  const partial = 'export const f = (step) => pipe(xs, step, sum());';

  test('fails on a consumed chain that is not wholly fused, and says where, why and what to do', () => {
    expect(() => fuse(program(partial), { strict: true, fileName: 'a.ts' })).toThrow(
      /^a\.ts:3:28: .* the step step is not .* Write the step in the chain/,
    );
  });

  test('allows a view that escapes, and a chain that is opted out', () => {
    const code = `export const view = take(xs, 1);\n// @rangefuse-ignore\n${partial}`;
    expect(statuses(code, { strict: true })).toEqual(['runtime', 'runtime']);
  });
});

test.each([
  [{ strcit: true }, /unknown option "strcit"/],
  [{ strict: 'yes' }, /strict must be true or false, received "yes"/],
  [{ modules: 'lib' }, /modules must be an array/],
  [{ fileName: 3 }, /fileName must be a string/],
])('bad options are named: %j', (options, message) => {
  expect(() => fuse('', options)).toThrow(message);
});
