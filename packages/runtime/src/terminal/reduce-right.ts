import { checkFunction, noInitialRight } from '../core/arguments/checks.js';
import { startsWithRange } from '../core/arguments/forms.js';
import { RANDOM_ACCESS } from '../core/capabilities/flags.js';
import { collect } from '../core/traversal/collect.js';
import { isEnd } from '../core/traversal/reader.js';
import { traverse } from '../core/traversal/traversal.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';
import { ArrayView } from '../core/view/container-views.js';

type Fold = (total: unknown, value: unknown, index: number) => unknown;

function reduceRightOf(
  range: Iterable<unknown>,
  fn: Fold,
  seeded: boolean,
  initial: unknown,
): unknown {
  const view = asFiniteView('reduceRight', range);
  // An index counts from the front, so even a view that can walk back is read from there first.
  const indexed = view.flags & RANDOM_ACCESS ? view : new ArrayView(collect(view));
  const size = indexed.extent();
  let total = initial;
  let started = seeded;
  traverse(
    indexed,
    (read) => {
      for (let index = size - 1; index >= 0; index--) {
        const value = read(index);
        if (isEnd(value)) return;
        total = started ? fn(total, value, index) : value;
        started = true;
      }
    },
    true,
  );
  return started ? total : noInitialRight();
}

/**
 * As `reduce`, but from the last element to the first. The index still counts from the front. A
 * range that is not indexed is first read into an array.
 *
 * @example
 * pipe(['a', 'b', 'c'], reduceRight((text, x) => text + x)); // => 'cba'
 * reduceRight([3, 2, 1], (total, digit) => total * 10 + digit, 0); // => 123
 */
export function reduceRight<T>(fn: (total: T, value: T, index: number) => T): Terminal<T, T>;
export function reduceRight<T, U>(
  fn: (total: U, value: T, index: number) => U,
  initial: U,
): Terminal<T, U>;
export function reduceRight<T, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  fn: (total: ItemOf<T, R, Z>, value: ItemOf<T, R, Z>, index: number) => ItemOf<T, R, Z>,
): ItemOf<T, R, Z>;
export function reduceRight<T, U, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  fn: (total: U, value: ItemOf<T, R, Z>, index: number) => U,
  initial: U,
): U;
export function reduceRight(...args: unknown[]): unknown {
  const direct = args.length > 2 || startsWithRange(args);
  const own = direct ? args.slice(1) : args;
  checkFunction('reduceRight', 'fn', own[0]);
  const step = (range: Iterable<unknown>): unknown =>
    reduceRightOf(range, own[0] as Fold, own.length > 1, own[1]);
  return direct ? step(args[0] as Iterable<unknown>) : step;
}
