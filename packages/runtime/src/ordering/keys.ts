import type { Callback } from '../core/arguments/callback.js';
import { checkFunction, message } from '../core/arguments/checks.js';

/**
 * What a key function of `sortBy`, `minBy` or `maxBy` may return.
 *
 * @example
 * const born = (person: { year?: number }): SortKey => person.year;
 * minBy([{}, { year: 1815 }], born); // => { year: 1815 }
 */
export type SortKey = number | bigint | string | boolean | Date | null | undefined;

/** A key as it is compared. `undefined` stands for every kind of missing key. */
export type Rank = number | bigint | string | undefined;

/** A key function and its direction. */
export interface Criterion<T> {
  readonly key: Callback<T>;
  readonly descending: boolean;
}

export function isDescending(key: object): boolean {
  return (key as { descending?: unknown }).descending === true;
}

export function checkCriterion<T>(name: string, key: unknown): Criterion<T> {
  checkFunction(name, 'key', key);
  return { key: key as Callback<T>, descending: isDescending(key as object) };
}

/** `getTime` knows a Date of any realm, and refuses all else. */
function timeOf(name: string, key: unknown): number {
  try {
    return Date.prototype.getTime.call(key);
  } catch {
    const expected = 'a number, bigint, string, boolean or Date';
    throw new TypeError(message(name, 'each key', expected, key));
  }
}

export function rankOf(key: unknown, name = 'sortBy'): Rank {
  if (typeof key === 'number') return Number.isNaN(key) ? undefined : key;
  if (typeof key === 'string' || typeof key === 'bigint') return key;
  if (key === undefined || key === null) return undefined;
  return typeof key === 'boolean' ? +key : rankOf(timeOf(name, key));
}

/**
 * Whether `a` comes strictly before `b`. Numbers and bigints come before strings. A missing key is
 * last in either direction.
 */
export function precedes(a: Rank, b: Rank, descending: boolean): boolean {
  if (a === undefined || b === undefined) return a !== undefined;
  const isText = typeof a === 'string';
  if (isText !== (typeof b === 'string')) return isText === descending;
  return descending ? b < a : a < b;
}
