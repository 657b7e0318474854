// Fused code goes through the rest of the compiler, which rewrites the user's nodes inside it.
import ts from 'typescript';
import { describe, test } from 'vitest';
import { expectEverywhere as gives } from './support/everywhere.js';

describe('CommonJS output', () => {
  test('reads and writes exported variables through the exports', () =>
    gives(
      'forEach([1, 2], (x) => { total += x; calls++; }); return [{ total }, exports.total, exports.calls];',
      [{ total: 3 }, 3, 2],
      {
        top: 'export let total = 0; let calls = 0; export { calls };',
      },
    ));

  test('leaves alone a parameter that is named like an export or an import', () =>
    gives(
      'return toArray(flatMap([1], (total) => map([2], (zip) => ({ total, zip }))));',
      [{ total: 1, zip: 2 }],
      {
        top: 'export const total = 9;',
      },
    ));

  test('exports the value of a chain at the top level', () =>
    gives('return [exports.total, exports.a, exports.default];', [3, 'x', 2], {
      top: "export const total = sum([1, 2]); export const [a] = toArray('xy'); export default count('xy');",
      sites: 'fused fused fused',
    }));

  test('assigns to an exported loop variable', () =>
    gives('for (latest of take([1, 2, 3], 2)); return exports.latest;', 2, {
      top: 'export let latest = 0;',
    }));
});

describe('namespaces and enums', () => {
  test('a chain in a namespace reads and sets its members', () =>
    gives('return [N.total, N.calls];', [6, 2], {
      top: `namespace N {
        export const k = 2;
        export let calls = 0;
        const scale = map((x) => (calls++, x * k));
        export const total = pipe([1, 2], scale, sum());
      }`,
    }));

  test('a chain in an enum reads its earlier members', () =>
    gives('enum E { A = 2, B = sum(map([1, A], (x) => x * A)) } return E.B;', 6));

  test('a callback reads a const enum, and declares an enum of its own', () =>
    gives(
      'const enum C { K = 3 } return pipe([1, 2], map((x) => x * C.K), map((x) => { enum E { V = x } return E.V; }), sum());',
      9,
    ));
});

describe('a target of ES2015', () => {
  const setting = { compilerOptions: { target: ts.ScriptTarget.ES2015 } };

  test('await in arguments and in a loop body, with this, super and arguments', () =>
    gives(
      `class A { one() { return 1; } }
       class B extends A {
         k = 10;
         async run() {
           let total = 0;
           for (const x of map(await [1, 2], (x) => x * this.k + super.one() + arguments[0])) total += await x;
           return total;
         }
       }
       return new B().run(100);`,
      232,
      setting,
    ));

  test('an async generator', () =>
    gives(
      `async function* g() { for (const x of drop(new Set([1, 2, 3]), await 1)) yield x; }
       return (async () => { const all = []; for await (const x of g()) all.push(x); return all; })();`,
      [2, 3],
      setting,
    ));

  test('object rest and spread in heads, parameters and bodies', () =>
    gives(
      `for (const { a, ...rest } of pipe([{ a: 1, b: 2, c: 3 }], map(({ c, ...r }) => r), map((o) => { const { b, ...r } = o; return { ...r, d: b ** 2 }; })))
         return [a, rest];`,
      [1, { d: 4 }],
      setting,
    ));

  test('private and static fields, ?. and ??', () =>
    gives(
      `class A { static k = 2; static all = sum(map([1, 2], (x) => x * this.k)); #n = 0;
         add(os) { forEach(os, (o) => { this.#n += o?.v?.() ?? 10; }); return this.#n; } }
       return [A.all, new A().add([null, { v: () => 1 }])];`,
      [6, 11],
      { ...setting, sites: 'fused fused' },
    ));

  test('a parameter property is set before a chain in the constructor', () =>
    gives(
      `class A { constructor(public base) {} }
       class B extends A { own = 1; constructor(private xs) { const n = count(xs); super(n); this.total = sum(this.xs) + this.own; } }
       return { ...new B([2, 3]) };`,
      { base: 2, xs: [2, 3], own: 1, total: 6 },
      { ...setting, sites: 'fused fused' },
    ));
});

describe('sloppy code that uses require', () => {
  const setting = { fileName: 'input.js' };

  test('a parameter that arguments can change is read before the chain', () =>
    gives(
      'return (function (n) { const args = arguments; return n + count(filter([1], () => (args[0] = 100))); })(1);',
      2,
      setting,
    ));

  test('with leaves the chain to the runtime', () =>
    gives('with ({ take: () => () => [9] }) return pipe([1], take(1), sum());', 9, {
      ...setting,
      sites: 'runtime',
    }));

  test('the second of two equal parameters wins', () =>
    gives("return first(map(['a'], function (x, x) { return x; }));", 0, setting));

  test('var and functions in the body of for…of are hoisted out of it', () =>
    gives(
      'for (var x of take([1, 2], 2)) { var y = x; function f() { return y; } } return [x, f()];',
      [2, 2],
      setting,
    ));
});
