// What can go wrong when a loop takes the place of an expression.
import { describe, test } from 'vitest';
import { expectEverywhere as gives } from './support/everywhere.js';

const NOTES = 'const notes = []; const note = (value) => (notes.push(value), value);';
const NOTED = 'sum(map([1, 2], (x) => note(x)))';

describe('a chain that may be skipped', () => {
  test.each([
    ['&&', `const on = false; const r = on && ${NOTED};`],
    ['||', `const on = true; const r = on || ${NOTED};`],
    ['??', `const on = 0; const r = on ?? ${NOTED};`],
    ['??=', `let on = 0; on ??= ${NOTED};`],
    ['?:', `const on = false; const r = on ? ${NOTED} : 0;`],
    ['?.()', `const f = null; f?.(${NOTED});`],
    ['?.[]', `const o = null; o?.[${NOTED}];`],
    ['a longer ?. chain', `const o = null; o?.a.b(${NOTED});`],
    ['a default in a pattern', `let a; [a = ${NOTED}] = [1];`],
    ['else if', `if (true); else if (${NOTED});`],
    ['a later case', `switch (1) { case 1: break; case ${NOTED}: }`],
  ])('does not run under %s', (_name, code) => gives(`${NOTES} ${code} return notes;`, []));
});

describe('a chain that runs again', () => {
  test.each([
    ['the test of while', 'while (sum(xs) < 3) xs.push(1);'],
    ['the test of do…while', 'do xs.push(1); while (sum(xs) < 3);'],
    ['the test of for', 'for (; sum(xs) < 3; ) xs.push(1);'],
    ['the update of for', 'for (let n = 0; n < 3; n = sum(xs)) xs.push(1);'],
  ])('does so in %s', (_name, loop) => gives(`const xs = []; ${loop} return xs;`, [1, 1, 1]));

  test('does so in a default parameter, which sees no variable of the body', () =>
    gives(
      `const k = 2;
       function f(xs, total = sum(map(xs, (x) => x * k))) { var k = 9; return total; }
       return [f([1]), f([2]), f([3], 0)];`,
      [2, 4, 0],
    ));

  test('does so in a class field, for each instance', () =>
    gives(
      `let made = 0;
       class A { #k = ++made; total = sum(map([1, 2], (x) => x * this.#k)); }
       return [new A().total, new A().total];`,
      [3, 6],
    ));

  test('does so in JSX, in the order of attributes and children', () =>
    gives(
      `${NOTES} const React = { createElement: (...parts) => parts };
       const tree = <ul id={note('id')}>{toArray(map(['p'], (Tag) => <Tag key={note(Tag)} />))}</ul>;
       return [tree, notes];`,
      [
        ['ul', { id: 'id' }, [['p', { key: 'p' }]]],
        ['id', 'p'],
      ],
      { fileName: 'input.tsx' },
    ));
});

describe('the order of evaluation', () => {
  test('is the source, then the arguments from left to right, then the elements', () =>
    gives(
      `${NOTES} pipe(note([5]), drop(note(0)), zipWith(note('a')), take(note(1)), forEach((x) => note(x))); return notes;`,
      [[5], 0, 'a', 1, [5, 'a']],
    ));

  test('puts a step before the input that it is applied to', () =>
    gives(`${NOTES} includes(note(1))(note([2])); return notes;`, [1, [2]]));

  test('checks an argument before it evaluates the next step, and the source last', () =>
    gives(
      `${NOTES} try { pipe(5, drop(note(1)), take(-1), drop(note(2)), sum()); } catch (error) { note(error.message); } return notes;`,
      [1, 'take: count must be at least 0, received -1'],
    ));

  test('reads what stands left of the chain before a callback changes it', () =>
    gives('let n = 1; n += sum(map([1], (x) => (n = 100, x))); return n;', 2));

  test('looks up the function that takes the chain first', () =>
    gives("let f = () => 'old'; return f(count(filter([1], () => (f = () => 'new'))));", 'old'));

  test('keeps the first value of a function variable that is reassigned mid-loop', () =>
    gives('let f = (x) => { f = () => 0; return x; }; return sum(map([1, 2, 3], f));', 6));

  test('keeps the first value of a source and a count that are reassigned mid-loop', () =>
    gives(
      'let xs = [1, 2, 3], n = 2; return pipe(xs, take(n), tap(() => { xs = []; n = 0; }), sum());',
      3,
    ));

  test('calls a method that is given as a callback without its object', () =>
    gives('const o = { f() { return this; } }; return toArray(map([1], o.f));', [undefined]));
});

describe('await and yield in arguments', () => {
  const awaited = (code: string): string => `return (async () => { ${code} })();`;

  test('await in any argument of a chain that comes first', () =>
    gives(awaited('return pipe(await [1, 2, 3], take(await 2), sum());'), 3));

  test('await in the source of a chain that comes later', () =>
    gives(awaited('return [Math.PI, sum(await [1, 2])][1];'), 3));

  test('await in a step of a chain that comes later leaves it to the runtime', () =>
    gives(awaited('return true && pipe([1, 2, 3], take(await 2), sum());'), 3, {
      sites: 'runtime',
    }));

  test('yield in an argument suspends the generator around the chain', () =>
    gives(
      `function* g() { return pipe(yield 'source', take(yield 'count'), sum()); }
       const it = g();
       return [it.next().value, it.next([1, 2, 3]).value, it.next(2).value];`,
      ['source', 'count', 3],
    ));

  test('leaving a generator at a yield in the body of for…of closes the sources', () =>
    gives(
      `${NOTES} function* from(name) { try { yield 1; } finally { note(name); } }
       function* g() { for (const pair of zip(from('a'), from('b'))) yield pair; }
       const [pair] = g();
       return [pair, notes];`,
      [
        [1, 1],
        ['b', 'a'],
      ],
    ));
});

describe('a step in a const', () => {
  test('keeps the count that it was made with', () =>
    gives('let n = 1; const some = take(n); n = 2; return pipe([1, 2], some, sum());', 1, {
      sites: 'partial',
    }));

  test('keeps the meaning of its names where they are shadowed', () =>
    gives(
      'const k = 2; const scale = map((x) => x * k); { const k = 9; return pipe([1], scale, sum()); }',
      2,
      { sites: 'partial' },
    ));

  test('sees the changing locals of the flatMap callback that holds it', () =>
    gives(
      'return toArray(flatMap([1], (x) => { let k = 0; const s = map(() => k); return pipe([0, 0], tap(() => k++), s); }));',
      [1, 2],
    ));

  test('may hold a chain, and be used both fused and as a view', () =>
    gives(
      `const sizes = map((x) => { if (x > 1) return count(iota(0, x)); return 0; });
       const view = sizes([5]);
       return [pipe([1, 2], sizes, toArray()), view.at(0)];`,
      [[0, 2], 5],
      { sites: 'fused runtime fused' },
    ));

  test('cannot be used before it is initialised', () =>
    gives(
      'try { pipe([1], late, sum()); } catch (error) { return error.name; } const late = take(1);',
      'ReferenceError',
    ));
});
