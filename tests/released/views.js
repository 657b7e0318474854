// Fused code reads a view by `isRangefuseView`, `traits`, `extent()`, `reader(free, { add })` and
// the symbol for the end, and closes what the reader has added.
import {
  drop,
  first,
  flatMap,
  last,
  pipe,
  reverse,
  slide,
  take,
  toArray,
  zip,
} from '@rangefuse/runtime';

export const iterated = (range) => pipe(range, take(3), toArray());
export const jumped = (range) => pipe(range, drop(2), first());
export const fromTheBack = (range) => pipe(range, reverse(), take(2), toArray());
export const lastOnly = (range) => last(range);
export const pulled = (range) => toArray(zip([1, 2], range));
export const pulledToTheEnd = (range) => toArray(zip([1, 2, 3, 4, 5, 6, 7, 8, 9], range));
export const windows = (range) => pipe(range, slide(2), take(2), toArray());
export const inner = (range) => first(flatMap([range], (it) => it));
