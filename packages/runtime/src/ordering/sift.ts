import type { Compare } from '../core/arguments/callback.js';
import { comesBefore } from './comes-before.js';

// The moves of a binary heap with its greatest element first. Each lifts one element out and shifts
// others into the hole, and puts that element back even if `compare` throws.

/** Moves the last of `items` up to its place in the heap that the others form. */
export function siftUp<T>(items: T[], compare: Compare<T> | undefined): void {
  let hole = items.length - 1;
  const value = items[hole];
  try {
    while (hole > 0) {
      const parent = (hole - 1) >>> 1;
      const above = items[parent];
      if (!comesBefore(above, value, compare)) break;
      items[hole] = above;
      hole = parent;
    }
  } finally {
    items[hole] = value;
  }
}

/**
 * Moves node `top` down to its place in the heap of `size` elements that starts at `items[from]`.
 * Most elements belong near the bottom, so the hole goes all the way down, at one comparison a
 * level, and the element then climbs back.
 */
export function siftDown<T>(
  items: T[],
  from: number,
  size: number,
  top: number,
  compare: Compare<T> | undefined,
): void {
  const value = items[from + top];
  let hole = top;
  try {
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size)
        child += +comesBefore(items[from + child], items[from + child + 1], compare);
      items[from + hole] = items[from + child];
      hole = child;
    }
    while (hole > top) {
      const parent = (hole - 1) >>> 1;
      const above = items[from + parent];
      if (!comesBefore(above, value, compare)) break;
      items[from + hole] = above;
      hole = parent;
    }
  } finally {
    items[from + hole] = value;
  }
}

/** Makes a heap of the `size` elements that start at `items[from]`. */
export function heapify<T>(
  items: T[],
  from: number,
  size: number,
  compare: Compare<T> | undefined,
): void {
  for (let top = (size >>> 1) - 1; top >= 0; top--) siftDown(items, from, size, top, compare);
}
