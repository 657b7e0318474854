import { checkCount, isLeftOut } from '../../core/arguments/checks.js';
import { checkOptions } from '../core/arguments/options.js';
import { isAsyncRange } from '../core/arguments/ranges.js';

/** A promise or a `Response` is no range either, but must not pass for options. */
export function areOptions(value: unknown): boolean {
  if (value === undefined) return true;
  return !isAsyncRange(value) && Object.prototype.toString.call(value) === '[object Object]';
}

/** Checks the options of `lines`, and gives the greatest length of a line. */
export function maxLengthOf(options: unknown): number {
  const given = isLeftOut(options) ? undefined : checkOptions('lines', options).maxLength;
  return given === undefined ? 2 ** 26 : checkCount('lines', 'maxLength', given);
}
