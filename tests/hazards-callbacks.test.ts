// What can go wrong when the body of a callback is copied into a loop.
import { describe, test } from 'vitest';
import { expectEverywhere as gives } from './support/everywhere.js';

describe('names', () => {
  test('a parameter does not capture a name in a later step', () =>
    gives(
      'const x = 10; return pipe([1, 2], map((x) => x + 1), map((y) => y * x), toArray());',
      [20, 30],
    ));

  test('a parameter may shadow the source', () =>
    gives('const xs = [1, 2]; return pipe(xs, map((xs) => xs * 2), zipWith(xs), toArray());', [
      [2, 1],
      [4, 2],
    ]));

  test('a parameter of flatMap reaches its inner chain, and no later step', () =>
    gives(
      `const x = 100;
       return pipe([1, 2], flatMap((x) => map([10, 20], (y) => x + y)), map((y) => x + y), toArray());`,
      [111, 121, 112, 122],
    ));

  test('a local of a block body does not capture a name in a later step', () =>
    gives(
      `const k = 5;
       return pipe([1], map((x) => { const k = 2; return x * k; }), map((x) => x + k), sum());`,
      7,
    ));

  test('a parameter does not capture a name in the body of for…of', () =>
    gives("const x = 'outer'; for (const y of map([1], (x) => x + 1)) return [x, y];", [
      'outer',
      2,
    ]));

  test("the user's names may equal generated ones", () =>
    gives(
      `const _item = 1, _sum = 10, _i = 100, _source = [1, 2];
       _loop: for (;;) return pipe(_source, map((_mapped) => _mapped + _item + _sum + _i), sum());`,
      225,
    ));

  test.each(['Array', 'Symbol', 'undefined', 'Math', 'Set', 'Infinity'])(
    '%s may be shadowed',
    (name) =>
      gives(
        `const ${name} = 7, n = 2, text = 'aabc';
       return [pipe(zip(text, iota(0)), map(([c]) => c), distinct(), take(n), toArray()), last([])];`,
        [['a', 'b'], undefined],
        { sites: 'fused fused' },
      ),
  );

  test('a shadowed Array.from is not taken for the real one', () =>
    gives('const Array = { from: (view) => view.size() }; return Array.from(iota(0, 3));', 3, {
      sites: 'runtime',
    }));

  test('a shadowed import is not taken for the operator', () =>
    gives('const take = () => () => [9]; return pipe([1, 2], take(1), sum());', 9, {
      sites: 'partial',
    }));

  test('direct eval sees the parameter, and nothing of a loop', () =>
    gives(`return pipe([1], map((x) => eval('x + typeof _item')), first());`, '1undefined', {
      sites: 'runtime',
    }));

  test('direct eval in the body of for…of sees no generated name', () =>
    gives(`for (const x of take([1], 1)) return eval('x + typeof _item');`, '1undefined'));
});

describe('the context of a function', () => {
  test('this in an arrow is that of the method', () =>
    gives('return { k: 3, run() { return sum(map([1, 2], (x) => x * this.k)); } }.run();', 9));

  test('this in a function expression is undefined', () =>
    gives('return { run() { return toArray(map([1], function () { return this; })); } }.run();', [
      undefined,
    ]));

  test('this in a sloppy function expression is the global object', () =>
    gives(
      'return { run() { return some([1], function () { return this === globalThis; }); } }.run();',
      true,
      { fileName: 'input.js' },
    ));

  test('arguments in an arrow are those of the function around it', () =>
    gives('return (function () { return true && sum(map([1], () => arguments[0])); })(8);', 8));

  test("arguments in a function expression are the callback's own", () =>
    gives("return first(map(['a'], function () { return [...arguments]; }));", ['a', 0]));

  test('super is that of the method', () =>
    gives(
      `class A { twice(x) { return x * 2; } }
       class B extends A { twice(xs) { return sum(map(xs, (x) => super.twice(x))); } }
       return new B().twice([1, 2]);`,
      6,
    ));

  test('new.target belongs to the constructor in an arrow, and not in a function', () =>
    gives(
      `function Made() {
         this.seen = pipe([1], map(() => new.target.name), map(function (name) { return [name, new.target]; }), first());
       }
       return new Made().seen;`,
      ['Made', undefined],
    ));

  test('a named function expression can call itself', () =>
    gives(
      'return toArray(map([3, 4], function fact(n) { return n > 1 ? n * fact(n - 1) : 1; }));',
      [6, 24],
    ));

  test('an async callback gives promises', () =>
    gives('return Promise.all(toArray(map([1, 2], async (x) => (await x) + 1)));', [2, 3]));

  test('an async test is always truthy', () =>
    gives('return count(filter([1, 2], async () => false));', 2));

  test('a generator callback gives a range', () =>
    gives(
      'return toArray(flatMap([1, 2], function* (x) { yield x; yield -x; }));',
      [1, -1, 2, -2],
    ));

  test('a strict callback stays strict in sloppy code', () =>
    gives(
      `try { forEach([1], (x) => { 'use strict'; Object.freeze({}).k = x; }); } catch (error) { return error.name; }`,
      'TypeError',
      { fileName: 'input.js' },
    ));
});

describe('block bodies', () => {
  test('each closure keeps its own element and index', () =>
    gives("return toArray(map(['a', 'b'], (x, i) => () => x + i)).map((f) => f());", ['a0', 'b1']));

  test('a closure in an inner chain keeps its own outer element', () =>
    gives(
      'return pipe([1, 2], flatMap((x) => map([10], (y) => () => x + y)), toArray()).map((f) => f());',
      [11, 12],
    ));

  test('return leaves the callback alone', () =>
    gives(
      `const seen = [];
       forEach([1, 2, 3], (x) => { if (x === 2) return; seen.push(x); });
       return seen;`,
      [1, 3],
    ));

  test('return leaves a loop in the callback, and finally overrides it', () =>
    gives(
      `return toArray(map([1, 2, 3], (x) => {
         try { for (;;) { if (x < 3) return 'loop'; break; } } finally { if (x === 2) return 'finally'; }
       }));`,
      ['loop', 'finally', undefined],
    ));

  test('var is fresh for each element, and does not leak', () =>
    gives(
      `var v = 'outer';
       return [toArray(map([1, 2], (x) => { if (x === 1) var v = x; return v; })), v];`,
      [[1, undefined], 'outer'],
    ));

  test('a label may repeat one around the chain', () =>
    gives(
      'a: for (;;) return sum(map([1, 2], (x) => { a: { if (x > 1) break a; x = 10; } return x; }));',
      12,
    ));

  test('a function is hoisted inside the callback, and not out of it', () =>
    gives(
      `var f = 'outer';
       return [sum(map([1], (x) => { return f(); function f() { return x + 1; } })), f];`,
      [2, 'outer'],
      { fileName: 'input.js' },
    ));

  test('a function that is returned gets no name from a generated variable', () =>
    gives(
      'return toArray(map([0, 1], (x) => { if (x) return () => 1; return function () {}; })).map((f) => f.name);',
      ['', ''],
    ));

  test('a tagged template keeps one identity for all kinds of source', () =>
    gives(
      `const tags = (xs) => first(map(xs, () => ((strings) => strings)\`a\`));
       return tags([1]) === tags(new Set([1]));`,
      true,
    ));
});

describe('parameters', () => {
  test('reassigning one changes neither the element nor the index', () =>
    gives(
      'return pipe([1, 2], filter((x, i) => (x = 0, i = 9, true)), map((x, i) => [x, i]), toArray());',
      [
        [1, 0],
        [2, 1],
      ],
    ));

  test('an inner chain shares a reassigned parameter of flatMap', () =>
    gives('return toArray(flatMap([1], (x) => map([0, 0, 0], () => x++)));', [1, 2, 3]));

  test('a default applies to undefined alone', () =>
    gives('return toArray(map([undefined, null], (x = 5) => x));', [5, null]));

  test('a rest parameter gets the element and the index', () =>
    gives("return toArray(map(['a'], (...all) => all));", [['a', 0]]));

  test('one more than is passed is undefined', () =>
    gives('const z = 1; return toArray(map([1], (x, i, z) => z));', [undefined]));

  test('a pattern takes apart objects, strings and tuples', () =>
    gives(
      "return pipe(zip([{ a: 1 }], ['😀b']), map(([{ a }, [c], extra]) => [a, c, extra]), first());",
      [1, '😀', undefined],
    ));

  test('a pattern closes the iterator that it reads', () =>
    gives(
      `let closed = 0;
       function* pair() { try { yield 1; yield 2; } finally { closed++; } }
       return [sum(map([pair()], ([a]) => a)), closed];`,
      [1, 1],
    ));

  test('a tuple is one array for all the steps that see it', () =>
    gives(
      "return pipe(enumerate(['a']), tap((pair) => { pair[0] = 7; }), map(([i]) => i), first());",
      7,
    ));
});
