import { Choices, randomOf } from '../choices.js';
import { Chains } from './chains.js';

export const HEAD = `import * as A from '@rangefuse/runtime/async';
import * as S from '@rangefuse/runtime';
const evens = A.filter((x) => x !== 1);
const firstFew = (n) => A.compose(A.drop(1), A.take(n)), odds = (xs) => A.filter(xs, (x) => x !== 2);`;

export interface Program {
  /** An async function of the world. */
  code: string;
  used: ReadonlySet<string>;
  mayStay: boolean;
}

/** A generator that is read, and then ended, in one of three ways. */
function delegating(choices: Choices, view: string): string {
  const ending = choices.pick(['next()', 'return(7)', "throw(new Error('planted'))"]);
  return `async function* all() { yield* ${view}; w.log('after'); }
  const it = all();
  for (let n = ${choices.below(4)}; n > 0; n--) w.log(await it.next());
  try { return await it.${ending}; } finally { w.log(await it.return()); }`;
}

/** A view with a name, which is read twice. */
function named(choices: Choices, chains: Chains): string {
  const view = chains.view();
  const first = chains.promise(choices.pick(['view', 'odds(view)']));
  const second = choices.pick([
    `const second = await ${chains.promise('view')};`,
    `const second = await w.later(${chains.promise('view')});`,
    'const second = []; for await (const x of view) if (second.push([x]) > 1) break;',
  ]);
  return `const view = ${view};\n  w.log('made');\n  const first = await ${first};\n  ${second}\n  return [first, second];`;
}

/** What awaits the elements of a sync chain. */
function overSyncView(choices: Choices, chains: Chains): string {
  const view = chains.syncView();
  const combinator = choices.pick(['all', 'allSettled', 'any', 'race']);
  // A race of nothing never ends.
  const racers = combinator === 'race' ? `S.concat(${view}, [9])` : view;
  const promised = `const promise = Promise.${combinator}(${racers});\n  w.log('made');\n  return [await promise];`;
  // A later callback settles the earlier promises, from the last to the first.
  const settling = `const settle = [];
  const make = (x) => (x < 3 ? new Promise((...fns) => settle.push(() => fns[${choices.below(2)}](x))) : settle.reverse().map((fn) => fn()).length);
  return [await Promise.${combinator}(S.map([0, 1, 2, 3], make)).catch((reason) => ['rejected', reason])];`;
  if (choices.chance(0.1)) return settling;
  // Node 20 does not close an iterator whose element is rejected.
  if (view.includes('failing') || choices.chance(0.5)) return promised;
  return choices.chance(0.3)
    ? delegating(choices, view)
    : `for await (const x of ${view}) { w.log('body', [x]); if (x === 3) break; }`;
}

function bodyOf(choices: Choices, chains: Chains): string {
  const jump = (): string =>
    choices.pick(['break', 'continue', 'return x', 'continue outer', "throw new Error('planted')"]);
  return choices.weigh(
    [4, () => `const result = await ${chains.promise()};\n  return [result];`],
    [1, () => `try { return await ${chains.promise()}; } finally { await w.log('finally'); }`],
    [1, () => `return w && [await ${chains.promise()}];`],
    // What throws at once is told from what rejects.
    [
      3,
      () =>
        `let promise;\n  try { promise = ${chains.promise()}; } catch (error) { return ['threw', error.message]; }\n  return promise;`,
    ],
    [1, () => `const start = () => ${chains.promise()};\n  return [await start(), await start()];`],
    [1, () => `return Array.fromAsync(${chains.view()});`],
    [1.5, () => delegating(choices, chains.view())],
    [2, () => named(choices, chains)],
    [1, () => overSyncView(choices, chains)],
    [
      3,
      () => `let n = 0;
  outer: for (const round of [0, 1]) for await (const x of ${chains.view()}) {
    w.log('body', round, [x]);
    if (++n % 3 === ${choices.below(4)}) ${jump()};
    await w.log('rest');
  }`,
    ],
  );
}

export function programOf(seed: number, number: number): Program {
  const choices = new Choices(randomOf(seed, number));
  const chains = new Chains(choices);
  const code = `async (w) => {\n  ${bodyOf(choices, chains)}\n}`;
  return { code, used: chains.used, mayStay: chains.mayStay };
}
