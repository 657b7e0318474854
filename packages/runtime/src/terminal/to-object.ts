import { checkPair } from '../core/arguments/checks.js';
import { nullary } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { IterableOf, RangeOrNothing } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';
import { define } from './define.js';

/** The object of the pairs in `range`, for the function `name`. */
export function objectOf(name: string, range: Iterable<unknown>): object {
  const object: Record<string, unknown> = {};
  each(asFiniteView(name, range), (element) => {
    const pair = checkPair(name, element);
    define(object, pair[0], pair[1]);
  });
  return object;
}

/**
 * Collects `[key, value]` pairs into a new object, as `Object.fromEntries` does.
 *
 * @example
 * toObject(zip('ab', iota(1))); // => { a: 1, b: 2 }
 */
export function toObject<
  T extends readonly [unknown, unknown] | readonly unknown[],
  A extends unknown[] = [Iterable<T>],
>(
  ...args: RangeOrNothing<A, Iterable<T>>
): A extends []
  ? <U extends readonly [unknown, unknown] | readonly unknown[]>(
      range: IterableOf<U>,
    ) => Record<string, U[1]>
  : Record<string, T[1]>;
export function toObject(...args: unknown[]): unknown {
  return nullary(args, (range) => objectOf('toObject', range));
}
