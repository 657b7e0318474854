import type { Compare } from '../core/arguments/callback.js';
import { endlessError, message } from '../core/arguments/checks.js';
import { checkRange } from '../core/arguments/ranges.js';
import type { Needs } from '../core/capabilities/capabilities.js';
import { ENDLESS, WRITABLE } from '../core/capabilities/flags.js';
import type { Comparator } from '../core/types/comparator.js';
import type { RangeOf, SyncIterable } from '../core/types/ranges.js';
import { isIndexed } from '../core/view/is-indexed.js';
import type { View } from '../core/view/view.js';
import { comesBefore } from '../ordering/comes-before.js';
import { checkCompare, compareValues } from '../ordering/compare.js';
import { exchange } from '../ordering/exchange.js';
import { heapify, siftDown, siftUp, withPart } from '../ordering/sift.js';
import { checkArray } from './check-array.js';
import { type Workspace, wholeArray, workspaceOf, writeBack } from './workspace.js';

// These wrap nothing in a view, so that a program which needs only a heap bundles none.

function heapWorkspace<T>(array: Iterable<T>): Workspace<T> {
  if (Array.isArray(array) || isIndexed(array)) return wholeArray(array);
  const view = array as View<T> | undefined;
  if (!view?.isRangefuseView) {
    const expected = 'an Array, a typed array or a writable view';
    throw new TypeError(message('makeHeap', 'array', expected, array));
  }
  if (view.flags & ENDLESS) throw endlessError('makeHeap', 'array');
  view.need('makeHeap', WRITABLE);
  return workspaceOf(view);
}

/**
 * Arranges an array, a typed array or a writable view as a binary heap, with the greatest element
 * first, by `compare` or else as `sort` orders them. It takes linear time.
 *
 * @example
 * const heap = [3, 9, 4];
 * makeHeap(heap);
 * heap[0]; // => 9
 */
export function makeHeap<T, R, P extends unknown[] = []>(
  array: RangeOf<T, R> & Needs<R, 'writable'>,
  compare?: Comparator<NoInfer<T>, P>,
): void;
export function makeHeap(array: Iterable<unknown>, compare?: unknown): void {
  const order = checkCompare('makeHeap', compare);
  const space = heapWorkspace(array);
  withPart(space.items, space.from, space.to, (part) => heapify(part, order ?? compareValues));
  writeBack(space);
}

/**
 * Adds `value` to an array that is a heap. For a queue that gives its least element first, reverse
 * `compare`, and pass the same one to every heap function.
 *
 * @example
 * const soonest = (a: number, b: number) => b - a;
 * const times: number[] = [];
 * for (const time of [30, 10, 20]) pushHeap(times, time, soonest);
 * popHeap(times, soonest); // => 10
 */
export function pushHeap<T, P extends unknown[] = []>(
  array: T[],
  value: NoInfer<T>,
  compare?: Comparator<NoInfer<T>, P>,
): void;
export function pushHeap(array: unknown[], value: unknown, compare?: unknown): void {
  const order = checkCompare('pushHeap', compare);
  checkArray('pushHeap', array);
  array.push(value);
  siftUp(array, order ?? compareValues);
}

/**
 * Removes the greatest element from an array that is a heap, and returns it; `undefined` if there
 * is none.
 *
 * @example
 * const heap = [9, 3, 4];
 * popHeap(heap); // => 9
 * heap; // => [4, 3]
 */
export function popHeap<T, P extends unknown[] = []>(
  array: T[],
  compare?: Comparator<NoInfer<T>, P>,
): T | undefined;
export function popHeap(array: unknown[], compare?: unknown): unknown {
  const order = checkCompare('popHeap', compare);
  checkArray('popHeap', array);
  const last = array.length - 1;
  if (last > 0) {
    exchange(array, 0, last);
    siftDown(array, last, 0, order ?? compareValues);
  }
  return array.pop();
}

function exceedsParent<T>(items: T[], child: number, compare: Compare<T> | undefined): boolean {
  return comesBefore(items[(child - 1) >>> 1], items[child], compare);
}

/**
 * Whether a range is a binary heap with its greatest element first. It stops at the first element
 * that is greater than its parent.
 *
 * @example
 * isHeap([9, 3, 4]); // => true
 * isHeap([3, 9, 4]); // => false
 */
export function isHeap<T, P extends unknown[] = []>(
  range: SyncIterable<T>,
  compare?: Comparator<NoInfer<T>, P>,
): boolean;
export function isHeap(range: Iterable<unknown>, compare?: unknown): boolean {
  const order = checkCompare('isHeap', compare);
  if (isIndexed(range)) {
    for (let child = 1; child < range.length; child++)
      if (exceedsParent(range, child, order)) return false;
    return true;
  }
  checkRange('isHeap', 'range', range);
  const view = range as View<unknown>;
  if (view.isRangefuseView && view.flags & ENDLESS) throw endlessError('isHeap');
  const seen: unknown[] = [];
  for (const value of range) {
    const child = seen.push(value) - 1;
    if (child > 0 && exceedsParent(seen, child, order)) return false;
  }
  return true;
}
