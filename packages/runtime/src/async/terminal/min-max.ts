import type { Callback } from '../../core/arguments/callback.js';
import { withOptionalCallback } from '../../core/arguments/forms.js';
import { isGreater, isLess } from '../../ordering/compare.js';
import { andThen, eachResult } from '../core/traversal/each.js';
import type { GivesElement } from '../core/types/bare.js';
import type { AsyncComparator } from '../core/types/callbacks.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import type { AsyncElementTerminal } from '../core/types/steps.js';
import { readable } from '../core/view/view.js';

type Beats = (value: unknown, best: unknown) => unknown;

/** The first element that no later one beats. */
async function best(name: string, range: unknown, beats: Beats): Promise<unknown> {
  let found: unknown;
  const isBetter: Callback<unknown> = (value, index) => index === 0 || beats(value, found);
  await eachResult(readable(name, range), isBetter, (better, value) => {
    if (better) found = value;
  });
  return found;
}

function minOf(range: unknown, compare: Beats | undefined): Promise<unknown> {
  const isNegative = (order: unknown): boolean => (order as number) < 0;
  return best('min', range, compare ? (a, b) => andThen(compare(a, b), isNegative) : isLess);
}

function maxOf(range: unknown, compare: Beats | undefined): Promise<unknown> {
  const isPositive = (order: unknown): boolean => (order as number) > 0;
  return best('max', range, compare ? (a, b) => andThen(compare(a, b), isPositive) : isGreater);
}

/**
 * The first of the least elements, by `compare` or else by `<`; `undefined` if there is none.
 * Without `compare` it skips `undefined`, `null` and `NaN`, unless there is nothing else.
 *
 * @example
 * await min([3, 1, 4]); // => 1
 */
export function min(): <T>(range: AsyncInput<T>) => Promise<T | undefined>;
export function min<T, P extends unknown[] = []>(
  compare: AsyncComparator<T, P>,
): AsyncElementTerminal<T>;
export function min<R extends AsyncRange<unknown>, P extends unknown[] = []>(
  range: R,
  compare?: AsyncComparator<AsyncElementOf<R>, P>,
): Promise<AsyncElementOf<R> | undefined>;
/** Never called. It tells `pipe` what a bare `min` gives. */
// biome-ignore lint/suspicious/noExplicitAny: the next step must fit before the elements are known
export function min(this: GivesElement, range: AsyncRange<any>): unknown;
export function min(...args: unknown[]): unknown {
  return withOptionalCallback('min', 'compare', args, minOf);
}

/**
 * The first of the greatest elements, by `compare` or else by `<`; `undefined` if there is none.
 * Without `compare` it skips `undefined`, `null` and `NaN`, unless there is nothing else.
 *
 * @example
 * await pipe(['a', 'ccc', 'bb'], max(async (a, b) => a.length - b.length)); // => 'ccc'
 */
export function max(): <T>(range: AsyncInput<T>) => Promise<T | undefined>;
export function max<T, P extends unknown[] = []>(
  compare: AsyncComparator<T, P>,
): AsyncElementTerminal<T>;
export function max<R extends AsyncRange<unknown>, P extends unknown[] = []>(
  range: R,
  compare?: AsyncComparator<AsyncElementOf<R>, P>,
): Promise<AsyncElementOf<R> | undefined>;
/** Never called. It tells `pipe` what a bare `max` gives. */
// biome-ignore lint/suspicious/noExplicitAny: the next step must fit before the elements are known
export function max(this: GivesElement, range: AsyncRange<any>): unknown;
export function max(...args: unknown[]): unknown {
  return withOptionalCallback('max', 'compare', args, maxOf);
}
