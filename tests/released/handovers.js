// Fused code leaves a part of a chain to the runtime, and goes on with what that returns.
import {
  begin,
  counted,
  distinct,
  drop,
  end,
  first,
  max,
  next,
  pipe,
  subrange,
  take,
  toArray,
} from '@rangefuse/runtime';

const skipOne = (range) => drop(range, 1);

export const ownStep = (range) => pipe(range, skipOne, take(2), toArray());
export const spreadSteps = (range) => pipe(range, ...[drop(1), take(2)], toArray());
export const betweenCursors = (range) => first(subrange(next(begin(range)), end(range)));
export const fromCursor = (range) => toArray(counted(begin(range), 2));
export const terminalOrStep = (rangeOrCallback) => max(rangeOrCallback);
export const adaptorOrStep = (rangeOrCallback) => first(distinct(rangeOrCallback));
