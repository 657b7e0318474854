// Chains beyond one expression, in one file: named views, functions that return a chain, and the
// readers that are no terminal.

import { fuse } from '@rangefuse/transformer';
import { describe, expect, test } from 'vitest';
import { expectEverywhere as gives } from './support/everywhere.js';
import { IMPORT_ALL } from './support/hosts.js';

const fused = (count) => ({ sites: Array(count).fill('fused').join(' ') });
const reasonsOf = (body) =>
  fuse(`${IMPORT_ALL}\nexport function run(xs, f) {\n${body}\n}`).sites.map(({ reason }) => reason);

describe('a named view', () => {
  test('evaluates its arguments once, and reads its source as that is later', () =>
    gives(
      `let made = 0, n = 2; const xs = [1];
       const some = take(xs, (made++, n));
       n = 0; xs.push(2, 3);
       return [toArray(some), sum(some), made];`,
      [[1, 2], 3, 1],
      fused(3),
    ));

  test('is checked where it is declared', () =>
    gives(
      `const events = [];
       try { const some = take([1], [-1][0]); events.push('declared'); count(some); } catch (error) { events.push(error.name); }
       return events;`,
      ['RangeError'],
      fused(2),
    ));

  test('runs a terminal in it once, and shares the result with no reader', () =>
    gives(
      `let calls = 0;
       const best = pipe([3, 1, 2], sortBy((x) => (calls++, x)), take(2));
       const mine = [...best]; mine.pop();
       return [mine, toArray(reverse(best)), toArray(best), calls];`,
      [[1], [2, 1], [1, 2], 3],
      fused(4),
    ));

  test('reads a plain object when it is declared', () =>
    gives(
      'const o = { a: 1 }; const all = values(o); o.b = 2; return toArray(all);',
      [1],
      fused(2),
    ));

  test('may be the source of another', () =>
    gives(
      'const a = map(iota(0, 6), (x) => x * 2), n = 1; const b = drop(a, n); const c = b; const d = filter(c, (x) => x > 4); return [sum(d), count(c)];',
      [24, 5],
      { sites: 'runtime fused fused fused fused fused' },
    ));

  test('stays on the runtime if a reader hides one of its names', () =>
    gives(
      'const k = 1; const up = map([1], (x) => x + k); { const k = 10; return sum(up) + k; }',
      12,
      { sites: 'runtime fused' },
    ));

  test.each([
    'try { throw {}; } catch ({ k = 5, z = sum(up) }) { return z; }',
    'let z; const C = class k extends ((z = sum(up)), Object) {}; return z;',
  ])('stays there too for a reader in %s', (rest) =>
    gives(`const k = 1; const up = map([1], (x) => x + k); ${rest}`, 2, { sites: 'runtime fused' }),
  );

  test('does not name a function that it keeps', () =>
    gives('const one = single(() => 1); return first(one).name;', '', fused(2)));

  test('leaves the statements around it apart, if nothing is left of it', () =>
    gives(
      'const ys = [1]\nconst few = iota(0, 3);\n[ys[0]] = [5]\nreturn sum(few) + ys[0]',
      8,
      fused(2),
    ));

  test.each([
    ['returned', 'count(view); return view;'],
    ['read in a closure', 'return () => count(view);'],
    ['asked for a member', 'return count(view) + view.size();'],
    ['given to an unknown step', 'return pipe(view, f, toArray());'],
    ['read only by a view that escapes', 'const other = drop(view, 1); count(view); return other;'],
  ])('escapes if it is %s', (_how, rest) => {
    expect(reasonsOf(`const view = map(xs, f); ${rest}`)[0]).toMatch(/^the view escapes/);
  });

  test('gives several readers a copy of a small callback, and a call of a large one', () => {
    const copiesOf = (result) =>
      fuse(`${IMPORT_ALL} export function run(xs) {
        const view = map(new Set(xs), (x) => ${result});
        return [sum(view), max(view), min(view)]; }`).code.split('7321').length - 1;
    expect([copiesOf('x * 7321'), copiesOf(`7321${' + x * x'.repeat(12)}`)]).toEqual([3, 1]);
  });
});

describe('a function that returns a chain', () => {
  const top = `function open(project) { return filter(project.tasks, (t) => t > 1); }
    const both = (a, b = 1) => concat(a, single(b));`;
  const sites = (count) => ({ top, sites: `runtime runtime ${fused(count).sites}` });

  test('is part of the loop that reads it, and so is a chain that it is given', () =>
    gives(
      'return [sum(open({ tasks: [1, 2, 3] })), [...both(open({ tasks: [1, 2] }))]];',
      [5, [2, 1]],
      sites(2),
    ));

  test('evaluates its arguments in order, before its body', () =>
    gives(
      `const events = [];
       const ranges = { get tasks() { events.push('body'); return [2]; } };
       for (const t of open((events.push('first'), ranges), events.push('extra'))) events.push(t);
       return events;`,
      ['first', 'extra', 'body', 2],
      sites(1),
    ));

  test('is called if it is recursive', () =>
    gives('return sum(leaves([1, [2, [3]]]));', 6, {
      top: 'function leaves(t) { return flatMap(t, (x) => (Array.isArray(x) ? leaves(x) : [x])); }',
      sites: 'runtime fused',
    }));

  test('is called if a var gives its name another value', () =>
    gives(
      'function same(xs) { return drop(xs, 0); } var same = () => [7]; return toArray(same([1]));',
      [7],
      {
        fileName: 'input.js',
        sites: 'runtime fused',
      },
    ));

  test('throws if its const is not initialised yet', () =>
    gives(
      'try { sum(later([1])); } catch (error) { return error.name; } const later = (xs) => drop(xs, 1);',
      'ReferenceError',
      { sites: 'fused runtime' },
    ));
});

describe('a reader that is no terminal', () => {
  const top = `const events = [];
    function* source() { try { for (let x = 1; ; x++) yield (events.push(x), x); } finally { events.push('closed'); } }`;

  test('a pattern takes what it names, and closes the source', () =>
    gives(
      'const [a, , c] = map(source(), (x) => x * 2); return [a, c, events];',
      [2, 6, [1, 2, 3, 'closed']],
      { top },
    ));

  test('a pattern has defaults and a rest', () =>
    gives('const [a, b = 7, ...c] = drop([1, 2], 1); return [a, b, c];', [2, 7, []]));

  test('a pattern whose default could be seen between two elements is left alone', () =>
    gives(
      "const [a = events.push('default'), b] = map(source(), () => undefined); return events;",
      [1, 'default', 2, 'closed'],
      { top, sites: 'runtime' },
    ));

  test('yield* passes on an error and a result, and closes the source', () =>
    gives(
      `function* all() { yield* drop(source(), 1); }
       const [one, two] = [all(), all()];
       const results = [one.next(), one.return(5), two.next()];
       try { two.throw(new Error('mine')); } catch (error) { events.push(error.message); }
       return [results.map(({ value }) => value), events];`,
      [
        [2, 5, 2],
        [1, 2, 'closed', 1, 2, 'closed', 'mine'],
      ],
      { top },
    ));

  test('Promise.all starts every call at once', () =>
    gives(
      `const all = Promise.all(map([1, 2], async (x) => events.push(x)));
       events.push('made');
       return all.then((results) => [results, events]);`,
      [
        [1, 2],
        [1, 2, 'made'],
      ],
      { top },
    ));

  test('Promise.all rejects if the chain throws, and handles the promises before that', () =>
    gives(
      `const make = (x) => { if (x > 1) throw new Error('thrown'); return Promise.reject(new Error('rejected')); };
       return Promise.all(map([1, 2], make)).catch((error) => error.message);`,
      'thrown',
    ));

  test('Promise.race hears the promises in the order in which they settle', () =>
    gives(
      `let finish;
       const make = (x) => (x === 0 ? new Promise((f) => (finish = f)) : x === 1 ? 'ready' : finish('late'));
       return Promise.race(map([0, 1, 2], make));`,
      'ready',
    ));

  test('for await waits for each element of a sync chain', () =>
    gives(
      `return (async () => {
         for await (const x of map(source(), async (x) => -x)) if (events.push(x) > 3) break;
         return events;
       })();`,
      [1, -1, 2, -2, 'closed'],
      { top },
    ));
});
