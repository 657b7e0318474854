import type { CapabilitiesOf, Capability, Needs } from '../core/capabilities/capabilities.js';
import { CONTIGUOUS, WRITABLE } from '../core/capabilities/flags.js';
import { type Slot, samePlace } from '../core/places/place.js';
import type { RangeOf } from '../core/types/ranges.js';
import type { Cursor, Sentinel, View } from '../core/view/view.js';
import { endOf, subject, swap } from './subject.js';

/** The engine reverses a whole array, or any part of a typed array. */
function reverseMemory(view: View<unknown>): void {
  const slot = view.slot(0) as Slot;
  const items = slot.container as unknown[] | Uint8Array;
  const offset = slot.key as number;
  const end = offset + view.extent();
  if (!Array.isArray(items)) items.subarray(offset, end).reverse();
  else if (offset === 0 && end === items.length) items.reverse();
  else {
    for (let i = offset, j = end - 1; i < j; i++, j--) {
      [items[i], items[j]] = [items[j], items[i]];
    }
  }
}

/** Both places move on before the swap, which could change what a test says of the elements. */
function reverseBySwaps(view: View<unknown>): void {
  let front = view.outermost(false);
  let back = view.outermost(true);
  while (front && back && !samePlace(front, back)) {
    const second = front.step(false);
    const inner = samePlace(second, back) ? undefined : back.step(true);
    swap(front, back);
    front = second;
    back = inner;
  }
}

/**
 * Reverses the elements of a range, or between two cursors, in ⌊n/2⌋ swaps. Returns the end cursor.
 *
 * @example
 * const items = [1, 2, 3, 4, 5, 6];
 * reverseInPlace(filter(items, (x) => x % 2 === 0));
 * items; // => [1, 6, 3, 4, 5, 2]
 */
export function reverseInPlace<T, R>(
  range: RangeOf<T, R> & Needs<R, 'writable'>,
): Cursor<T, CapabilitiesOf<R>>;
export function reverseInPlace<T, C extends Capability>(
  first: Cursor<T, C> & Cursor<T, 'writable'>,
  last: Sentinel,
): Cursor<T, C>;
/** Never called. It makes `pipe` report a bare `reverseInPlace` itself, not the step in front. */
export function reverseInPlace(range: unknown, isNoStep: never): never;
export function reverseInPlace(...args: unknown[]): unknown {
  const [view] = subject('reverseInPlace', args, WRITABLE);
  if (view.flags & CONTIGUOUS) reverseMemory(view);
  else reverseBySwaps(view);
  return endOf(view);
}
