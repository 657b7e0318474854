import type { Compare } from '../core/arguments/callback.js';

// The moves of a binary heap with its greatest element first. Each lifts one element out and shifts
// others into the hole, and puts that element back even if `compare` throws.

/** The nodes up to this one are likely in the processor's cache, with the objects that they hold. */
const CACHED = 4096;

/** Moves the last of `items` up to its place in the heap that the others form. */
export function siftUp<T>(items: T[], compare: Compare<T>): void {
  let hole = items.length - 1;
  const value = items[hole];
  try {
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      const above = items[parent];
      if (!(compare(above, value) < 0)) break;
      items[hole] = above;
      hole = parent;
    }
  } finally {
    items[hole] = value;
  }
}

/**
 * Moves node `top` down to its place in the heap that the first `size` of `items` form. Most
 * elements belong near the bottom, so the hole goes all the way down, at one comparison a level,
 * and the element then climbs back.
 */
export function siftDown<T>(items: T[], size: number, top: number, compare: Compare<T>): void {
  const value = items[top];
  let hole = top;
  try {
    let child = 2 * hole + 1;
    // Which child is greater cannot be predicted, so it is added in and not branched on.
    for (const near = Math.min(size - 1, CACHED); child < near; child = 2 * hole + 1) {
      child += +(compare(items[child], items[child + 1]) < 0);
      items[hole] = items[child];
      hole = child;
    }
    // Further down a branch wins, since the processor then fetches ahead on a guess.
    for (; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && compare(items[child], items[child + 1]) < 0) child++;
      items[hole] = items[child];
      hole = child;
    }
    while (hole > top) {
      const parent = (hole - 1) >> 1;
      const above = items[parent];
      if (!(compare(above, value) < 0)) break;
      items[hole] = above;
      hole = parent;
    }
  } finally {
    items[hole] = value;
  }
}

/** Makes a heap of `items`. */
export function heapify<T>(items: T[], compare: Compare<T>): void {
  for (let top = (items.length >> 1) - 1; top >= 0; top--)
    siftDown(items, items.length, top, compare);
}

/** Lets `change` work on the part of `items` from `from` up to `to` as on a whole array. */
export function withPart<T>(
  items: T[],
  from: number,
  to: number,
  change: (part: T[]) => void,
): void {
  const part = from === 0 && to === items.length ? items : items.slice(from, to);
  try {
    change(part);
  } finally {
    if (part !== items) for (let at = from; at < to; at++) items[at] = part[at - from];
  }
}
