import type { Compare } from '../core/arguments/callback.js';
import type { Needs } from '../core/capabilities/capabilities.js';
import { WRITABLE } from '../core/capabilities/flags.js';
import type { Comparator } from '../core/types/comparator.js';
import type { RangeOf } from '../core/types/ranges.js';
import { isIndexed } from '../core/view/is-indexed.js';
import type { Cursor, Sentinel } from '../core/view/view.js';
import { comesBefore } from '../ordering/comes-before.js';
import { checkCompare } from '../ordering/compare.js';
import { exchange } from '../ordering/exchange.js';
import { subject } from './subject.js';
import { type Workspace, wholeArray, workspaceOf, writeBack } from './workspace.js';

/** Whether putting `b` in the place of `a` gives a later arrangement, or with `back` an earlier. */
function advances<T>(a: T, b: T, back: boolean, compare: Compare<T> | undefined): boolean {
  return back ? comesBefore(b, a, compare) : comesBefore(a, b, compare);
}

/**
 * The longest tail that cannot advance is at its last arrangement. The element in front of it
 * advances by as little as the tail allows, and the tail starts again.
 */
function permute<T>(
  { items, from, to }: Workspace<T>,
  back: boolean,
  compare: Compare<T> | undefined,
): boolean {
  let tail = to - 1;
  while (tail > from && !advances(items[tail - 1], items[tail], back, compare)) tail--;
  const found = tail > from;
  if (found) {
    let successor = to - 1;
    while (successor > tail && !advances(items[tail - 1], items[successor], back, compare))
      successor--;
    exchange(items, tail - 1, successor);
  }
  for (let last = to - 1; tail < last; tail++, last--) exchange(items, tail, last);
  return found;
}

function permuteSubject(name: string, args: unknown[], back: boolean): boolean {
  const range = args[0] as Iterable<unknown>;
  // A step moves two or three elements on average, so making a view would be most of the work.
  if (isIndexed(range)) return permute(wholeArray(range), back, checkCompare(name, args[1]));
  const [view, [compare]] = subject(name, args, WRITABLE);
  const order = checkCompare(name, compare);
  const space = workspaceOf(view);
  const found = permute(space, back, order);
  writeBack(space);
  return found;
}

/**
 * Rearranges a range, or what is between two cursors, into the next order that a dictionary would
 * list. After the last it wraps round to the first, which is sorted, and returns `false`.
 *
 * @example
 * const items = [1, 3, 2];
 * nextPermutation(items); // => true
 * items; // => [2, 1, 3]
 */
export function nextPermutation<T, R, P extends unknown[] = []>(
  range: RangeOf<T, R> & Needs<R, 'writable'>,
  compare?: Comparator<NoInfer<T>, P>,
): boolean;
export function nextPermutation<T, P extends unknown[] = []>(
  first: Cursor<T, 'writable'>,
  last: Sentinel,
  compare?: Comparator<NoInfer<T>, P>,
): boolean;
/** Never called. It makes `pipe` report a bare `nextPermutation` itself, not the step in front. */
export function nextPermutation(range: unknown, isNoStep: never): never;
export function nextPermutation(...args: unknown[]): unknown {
  return permuteSubject('nextPermutation', args, false);
}

/**
 * The reverse of `nextPermutation`. From the sorted order it wraps round to the last, and returns
 * `false`.
 *
 * @example
 * const items = [1, 2, 3];
 * prevPermutation(items); // => false
 * items; // => [3, 2, 1]
 */
export function prevPermutation<T, R, P extends unknown[] = []>(
  range: RangeOf<T, R> & Needs<R, 'writable'>,
  compare?: Comparator<NoInfer<T>, P>,
): boolean;
export function prevPermutation<T, P extends unknown[] = []>(
  first: Cursor<T, 'writable'>,
  last: Sentinel,
  compare?: Comparator<NoInfer<T>, P>,
): boolean;
/** Never called. It makes `pipe` report a bare `prevPermutation` itself, not the step in front. */
export function prevPermutation(range: unknown, isNoStep: never): never;
export function prevPermutation(...args: unknown[]): unknown {
  return permuteSubject('prevPermutation', args, true);
}
