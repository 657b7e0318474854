import { checkNumber, message } from './checks.js';

function countSteps(start: number, end: number | undefined, step: number): number {
  if (!Number.isFinite(checkNumber('iota', 'start', start))) {
    throw new RangeError(message('iota', 'start', 'finite', start));
  }
  if (end !== undefined && Number.isNaN(checkNumber('iota', 'end', end))) {
    throw new RangeError(message('iota', 'end', 'a number', end));
  }
  if (!Number.isFinite(checkNumber('iota', 'step', step)) || step === 0) {
    throw new RangeError(message('iota', 'step', 'finite and not 0', step));
  }
  if (end === undefined) return Infinity;
  const count = Math.ceil((end - start) / step);
  if (count <= 0) return 0;
  // The quotient may round up, so the last element is held against `end`.
  const last = start + (count - 1) * step;
  const isBeforeEnd = step > 0 ? last < end : last > end;
  return isBeforeEnd ? count : count - 1;
}

/** Checks the arguments of `iota`, and gives the number of its elements. */
export function iotaCount(start: number, end?: number, step = 1): number {
  // The usual case is short enough for an engine to inline in an inner loop.
  const isWhole = step === 1 && Number.isInteger(start) && Number.isInteger(end);
  if (isWhole) return (end as number) > start ? (end as number) - start : 0;
  return countSteps(start, end, step);
}

/** Checks the end of an `iota` that counts up by one, and gives Infinity if it has none. */
export function iotaEnd(end?: number): number {
  // biome-ignore lint/suspicious/noSelfCompare: an engine folds this test for NaN, and no other
  return typeof end === 'number' && end === end ? end : countSteps(0, end, 1);
}
