import type { Callback } from '../core/arguments/callback.js';
import { checkFunction } from '../core/arguments/checks.js';
import type { Fn, Verdict } from '../core/types/callbacks.js';
import { checkArray } from './check-array.js';

/**
 * Removes from an array the elements that pass `test`, in one pass, and returns how many they were.
 * The others keep their order.
 *
 * @example
 * const items = [1, -2, 3, -4];
 * eraseIf(items, (x) => x < 0); // => 2
 * items; // => [1, 3]
 */
export function eraseIf<T, B = unknown>(array: T[], test: Fn<NoInfer<T>, Verdict<B>>): number;
export function eraseIf<T>(array: T[], test: Callback<T>): number {
  checkFunction('eraseIf', 'test', test);
  checkArray('eraseIf', array);
  let kept = 0;
  let index = 0;
  try {
    for (; index < array.length; index++) {
      const value = array[index];
      if (!test(value, index)) array[kept++] = value;
    }
  } finally {
    // If `test` has thrown, the elements that it has not judged stay too.
    let length = kept;
    for (let at = index; at < array.length; at++) array[length++] = array[at];
    array.length = length;
  }
  return index - kept;
}
