import type { Compare } from '../core/arguments/callback.js';
import { withOptionalCallback } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { Comparator } from '../core/types/comparator.js';
import type { AnyRange, ElementTerminal, ItemOf, StepRange } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';
import { isGreater, isLess } from '../ordering/compare.js';

/** The first element that no later one beats. */
function best<T>(
  name: string,
  range: Iterable<T>,
  beats: (value: T, best: T) => boolean,
): T | undefined {
  let found: T | undefined;
  each(asFiniteView(name, range), (value, index) => {
    if (index === 0 || beats(value, found as T)) found = value;
  });
  return found;
}

function minOf<T>(range: Iterable<T>, compare: Compare<T> | undefined): T | undefined {
  return best('min', range, compare ? (a, b) => compare(a, b) < 0 : isLess);
}

function maxOf<T>(range: Iterable<T>, compare: Compare<T> | undefined): T | undefined {
  return best('max', range, compare ? (a, b) => compare(a, b) > 0 : isGreater);
}

/**
 * The first of the least elements, by `compare` or else by `<`; `undefined` if there is none.
 * Without `compare` it skips `undefined`, `null` and `NaN`, unless there is nothing else.
 *
 * @example
 * min([3, 1, 4]); // => 1
 */
export function min(): <T, R = Iterable<T>>(range: StepRange<T, R>) => T | undefined;
export function min<T, P extends unknown[] = []>(compare: Comparator<T, P>): ElementTerminal<T>;
export function min<T, R = Iterable<T>, P extends unknown[] = [], Z = never>(
  range: AnyRange<T, R, Z>,
  compare?: Comparator<ItemOf<T, R, Z>, P>,
): ItemOf<T, R, Z> | undefined;
/** Never called. It tells `pipe` what a bare `min` gives. */
// biome-ignore lint/suspicious/noExplicitAny: the next step must fit before the elements are known
export function min(this: { gives: 'element' }, range: Iterable<any>): unknown;
export function min(...args: unknown[]): unknown {
  return withOptionalCallback('min', 'compare', args, minOf);
}

/**
 * The first of the greatest elements, by `compare` or else by `<`; `undefined` if there is none.
 * Without `compare` it skips `undefined`, `null` and `NaN`, unless there is nothing else.
 *
 * @example
 * pipe(['a', 'ccc', 'bb'], max((a, b) => a.length - b.length)); // => 'ccc'
 */
export function max(): <T, R = Iterable<T>>(range: StepRange<T, R>) => T | undefined;
export function max<T, P extends unknown[] = []>(compare: Comparator<T, P>): ElementTerminal<T>;
export function max<T, R = Iterable<T>, P extends unknown[] = [], Z = never>(
  range: AnyRange<T, R, Z>,
  compare?: Comparator<ItemOf<T, R, Z>, P>,
): ItemOf<T, R, Z> | undefined;
/** Never called. It tells `pipe` what a bare `max` gives. */
// biome-ignore lint/suspicious/noExplicitAny: the next step must fit before the elements are known
export function max(this: { gives: 'element' }, range: Iterable<any>): unknown;
export function max(...args: unknown[]): unknown {
  return withOptionalCallback('max', 'compare', args, maxOf);
}
