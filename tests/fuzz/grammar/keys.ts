// The keys of `sortBy`, `minBy` and `maxBy`.
import { DATES } from '../exotic.js';
import { callback } from './callbacks.js';
import { type Context, type Expression, SCALAR, type Shape } from './context.js';
import { anything } from './results.js';

/** A key is one of six, so each list gives ties. */
const KEYS = [
  '[0, 1, 0, 1, 2, 2]',
  '[2, void 0, 1, NaN, null, 1]',
  "['b', 'a', 'B', '', 'a', void 0]",
  '[true, false, 1, 0, -0, 1n]',
  "[1e999, -1e999, '1', 2n, 1.5, NaN]",
  '[0, 1, 2, 3, 4, [1]]',
];

function rankable(at: Context, seen: string): Expression {
  const { choices } = at;
  const scalar = (code: string): Expression => ({ code, shape: SCALAR });
  return choices.weigh(
    [3, () => scalar(seen)],
    [8, () => scalar(`${choices.pick(KEYS)}[${seen}]`)],
    [3, () => scalar(`dated(${seen}, '${choices.pick(DATES)}')`)],
    [1, () => anything(at, seen)],
  );
}

/** Makes `key` descend or not, in a way that shows in the chain or only when it runs. */
export function directed(at: Context, key: string): string {
  const turned = (code: string): string => at.call('descending', code);
  return at.choices.weigh(
    [10, () => key],
    [6, () => turned(key)],
    [1, () => turned(turned(key))],
    [1.5, () => `pass(${at.draft.tag()}, ${turned(key)})`],
    [0.5, () => turned(`pass(${at.draft.tag()}, ${turned(key)})`)],
  );
}

export function sortKey(at: Context, shape: Shape, fuel?: boolean): string {
  return at.choices.part('key', () =>
    directed(at, callback(at, [shape, SCALAR], rankable, fuel).code),
  );
}
