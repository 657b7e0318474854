import { checkPair } from '../../core/arguments/checks.js';
import { nullary } from '../../core/arguments/forms.js';
import type { RangeOrNothing } from '../../core/types/ranges.js';
import { define } from '../../terminal/define.js';
import { each } from '../core/traversal/each.js';
import type { AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { readable } from '../core/view/view.js';

async function toObjectOf(range: unknown): Promise<object> {
  const object = {};
  await each(readable('toObject', range), (element) => {
    const pair = checkPair('toObject', element);
    define(object, pair[0], pair[1]);
  });
  return object;
}

/**
 * Collects `[key, value]` pairs into a new object, as `Object.fromEntries` does.
 *
 * @example
 * await toObject(zip('ab', [1, 2])); // => { a: 1, b: 2 }
 */
export function toObject<
  T extends readonly [unknown, unknown] | readonly unknown[],
  A extends unknown[] = [AsyncRange<T>],
>(
  ...args: RangeOrNothing<A, AsyncRange<T>>
): A extends []
  ? <U extends readonly [unknown, unknown] | readonly unknown[]>(
      range: AsyncInput<U>,
    ) => Promise<Record<string, U[1]>>
  : Promise<Record<string, T[1]>>;
export function toObject(...args: unknown[]): unknown {
  return nullary(args, toObjectOf);
}
