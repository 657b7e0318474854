import { checkFunction, noInitial } from '../core/arguments/checks.js';
import { startsWithRange } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { AnyRange, ItemOf, Terminal } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';

type Fold = (total: unknown, value: unknown, index: number) => unknown;

function reduceOf(range: Iterable<unknown>, fn: Fold, seeded: boolean, initial: unknown): unknown {
  let total = initial;
  let started = seeded;
  each(asFiniteView('reduce', range), (value, index) => {
    total = started ? fn(total, value, index) : value;
    started = true;
  });
  return started ? total : noInitial();
}

/**
 * Folds the elements into one value. With no `initial` it starts from the first, and an empty range
 * is a TypeError.
 *
 * @example
 * reduce([1, 2, 3], (total, x) => total * x); // => 6
 * pipe([1, 2], reduce((text, x) => text + x, '')); // => '12'
 */
export function reduce<T>(fn: (total: T, value: T, index: number) => T): Terminal<T, T>;
export function reduce<T, U>(
  fn: (total: U, value: T, index: number) => U,
  initial: U,
): Terminal<T, U>;
export function reduce<T, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  fn: (total: ItemOf<T, R, Z>, value: ItemOf<T, R, Z>, index: number) => ItemOf<T, R, Z>,
): ItemOf<T, R, Z>;
export function reduce<T, U, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  fn: (total: U, value: ItemOf<T, R, Z>, index: number) => U,
  initial: U,
): U;
export function reduce(...args: unknown[]): unknown {
  const direct = args.length > 2 || startsWithRange(args);
  const own = direct ? args.slice(1) : args;
  checkFunction('reduce', 'fn', own[0]);
  const step = (range: Iterable<unknown>): unknown =>
    reduceOf(range, own[0] as Fold, own.length > 1, own[1]);
  return direct ? step(args[0] as Iterable<unknown>) : step;
}
