import { checkPair } from '../core/arguments/checks.js';
import { nullary } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { IterableOf, RangeOrNothing } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';

/** The object of the pairs in `range`, for the function `name`. */
export function objectOf(name: string, range: Iterable<unknown>): object {
  const object: Record<string, unknown> = {};
  each(asFiniteView(name, range), (element) => {
    const pair = checkPair(name, element);
    const key = pair[0] as string;
    const value = pair[1];
    // Assigning is faster, but to an inherited name such as `__proto__` it would run a setter.
    if (typeof key === 'string' && !(key in object)) object[key] = value;
    else {
      const property = { value, writable: true, enumerable: true, configurable: true };
      Object.defineProperty(object, key, property);
    }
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
