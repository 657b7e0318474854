import { isEnd, type Readable } from '../core/traversal/reader.js';
import { traverseBoth } from '../core/traversal/two-readers.js';

/** Whether an element of a range matches one of a second range. */
export type Same<T, U = T> = (element: T, other: U) => unknown;

/** The first position at which two ranges differ, or only one has an element; else -1. */
export function firstDifference<T, U>(
  range: Readable<T>,
  other: Readable<U>,
  same: Same<T, U>,
): number {
  return traverseBoth(range, other, (read, readOther) => {
    for (let index = 0; ; index++) {
      const left = read(index);
      const right = readOther(index);
      if (isEnd(left)) return isEnd(right) ? -1 : index;
      if (isEnd(right) || !same(left, right)) return index;
    }
  });
}

/** Whether `pattern` stands at `start` in `ring`, whose first element follows its last. */
export function occursAt<T, U>(ring: T[], start: number, pattern: U[], same: Same<T, U>): boolean {
  for (let at = 0; at < pattern.length; at++) {
    if (!same(ring[(start + at) % ring.length], pattern[at])) return false;
  }
  return true;
}
