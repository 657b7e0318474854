import type { CapabilitiesOf, Capability, Needs } from '../core/capabilities/capabilities.js';
import { WRITABLE } from '../core/capabilities/flags.js';
import type { RangeOf } from '../core/types/ranges.js';
import type { Cursor, Sentinel } from '../core/view/view.js';
import { moved } from '../cursor/move.js';
import { subject } from './subject.js';
import { checkPosition, type Workspace, workspaceOf, writeBack } from './workspace.js';

/** Sets the shorter side aside, and shifts the longer one over it. */
function rotateLeft<T>({ items, from, to }: Workspace<T>, left: number): void {
  const right = to - from - left;
  if (left === 0 || right === 0) return;
  const aside: T[] = [];
  if (left <= right) {
    for (let at = from; at < from + left; at++) aside.push(items[at]);
    for (let at = from; at < from + right; at++) items[at] = items[at + left];
  } else {
    for (let at = from + left; at < to; at++) aside.push(items[at]);
    for (let at = to - 1; at >= from + right; at--) items[at] = items[at - right];
  }
  const start = left <= right ? from + right : from;
  for (let at = 0; at < aside.length; at++) items[start + at] = aside[at];
}

/**
 * Moves the first `n` elements of a range, or between two cursors, to the back. Returns a cursor at
 * the element that was first, or with an `n` of 0 the end. An `n` above the size is a RangeError.
 *
 * @example
 * const items = [1, 2, 3, 4, 5];
 * rotate(items, 2).read(); // => 1
 * items; // => [3, 4, 5, 1, 2]
 */
export function rotate<T, R>(
  range: RangeOf<T, R> & Needs<R, 'writable'>,
  n: number,
): Cursor<T, CapabilitiesOf<R>>;
export function rotate<T, C extends Capability>(
  first: Cursor<T, C> & Cursor<T, 'writable'>,
  last: Sentinel,
  n: number,
): Cursor<T, C>;
export function rotate(...args: unknown[]): unknown {
  const [view, [n]] = subject('rotate', args, WRITABLE);
  const space = workspaceOf(view);
  const left = checkPosition('rotate', n, space);
  const formerFirst = moved('rotate', view.begin(), space.to - space.from - left);
  rotateLeft(space, left);
  writeBack(space);
  return formerFirst;
}
