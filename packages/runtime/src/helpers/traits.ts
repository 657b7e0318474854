// What fused code asks of a range whose kind shows only at run time. It may be any value.
import type { Traits } from '../core/capabilities/traits.js';
import { isIndexed } from '../core/view/is-indexed.js';
import type { View } from '../core/view/view.js';

function hasTrait(range: unknown, trait: keyof Traits): boolean {
  const view = range as View<unknown> | undefined;
  return typeof view === 'object' && view !== null && !!view.isRangefuseView && view.traits[trait];
}

export function isEndless(range: unknown): boolean {
  return hasTrait(range, 'endless');
}

/** Whether each read of an element runs a callback. */
export function isMapped(range: unknown): boolean {
  return hasTrait(range, 'mapped');
}

/** Whether it is an array, or a view with random access. */
export function canJump(range: Iterable<unknown>): boolean {
  return isIndexed(range) || hasTrait(range, 'randomAccess');
}

export function canReverse(range: Iterable<unknown>): boolean {
  return isIndexed(range) || hasTrait(range, 'reversible');
}

/** The size of a range that `canJump`. */
export function sizeOf(range: Iterable<unknown>): number {
  return isIndexed(range) ? range.length : (range as View<unknown>).extent();
}
