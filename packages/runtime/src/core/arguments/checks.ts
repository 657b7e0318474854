/** A short description of a value for an error message. It runs none of the value's code. */
export function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'an array' : 'an object';
  return typeof value === 'bigint' ? `${value}n` : String(value);
}

export function message(name: string, argument: string, expected: string, value: unknown): string {
  return `${name}: ${argument} must be ${expected}, received ${describe(value)}`;
}

export function checkFunction<T>(name: string, argument: string, value: T): T {
  if (typeof value === 'function') return value;
  throw new TypeError(message(name, argument, 'a function', value));
}

export function checkString(name: string, argument: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw new TypeError(message(name, argument, 'a string', value));
}

export function checkSeparator(separator: unknown): string {
  return separator === undefined ? ',' : checkString('join', 'separator', separator);
}

export function checkNumber(name: string, argument: string, value: unknown): number {
  if (typeof value !== 'number') throw new TypeError(message(name, argument, 'a number', value));
  return value;
}

export function checkPair(name: string, element: unknown): readonly [unknown, unknown] {
  if (typeof element === 'object' && element !== null) return element as [unknown, unknown];
  throw new TypeError(message(name, 'each element', 'a [key, value] pair', element));
}

/** What `+` has made of the terms is a string if one of them was a string or an object. */
export function checkTotal(name: string, total: unknown): number {
  if (typeof total === 'number') return total;
  throw new TypeError(`${name}: each term must be a number, received a string or an object`);
}

/** Refuses a promise or an async iterable. Call it on a range that has no iterator. */
export function checkNotAsync(name: string, argument: string, value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  const start = `${name}: ${argument} must be iterable, received`;
  const cure = 'use @rangefuse/runtime/async';
  if (Symbol.asyncIterator in value) throw new TypeError(`${start} an async iterable; ${cure}`);
  // An enumerable `then` of its own is an entry of a plain object.
  const isEntry = Object.prototype.propertyIsEnumerable.call(value, 'then');
  if (!isEntry && typeof (value as PromiseLike<unknown>).then === 'function') {
    throw new TypeError(`${start} a promise; await it, or ${cure}`);
  }
}

/** Whether an argument is `undefined`, or the index that a function gets when it is a callback. */
export function isLeftOut(argument: unknown): boolean {
  return argument === undefined || (Number.isInteger(argument) && (argument as number) >= 0);
}

/** The third argument of a set operator. As the callback of `reduce` it gets an index there. */
export function checkNoThird(name: string, third: unknown): void {
  if (isLeftOut(third)) return;
  throw new TypeError(`${name}: takes two ranges, received a third argument; apply it twice`);
}

export function endlessError(name: string, argument = 'range'): RangeError {
  return new RangeError(
    `${name}: ${argument} must be finite, received an endless view; use take first`,
  );
}

/** Adding 0 turns -0 into 0. */
export function truncate(value: number): number {
  return Math.trunc(value) + 0;
}

/** A count that is at least `least` once it is truncated. It may be infinite. */
export function checkCount(name: string, argument: string, value: unknown, least = 0): number {
  const count = truncate(checkNumber(name, argument, value));
  if (!(count >= least)) throw new RangeError(message(name, argument, `at least ${least}`, value));
  return count;
}

/** A position or a distance of either sign, truncated. It may be infinite. */
export function checkOffset(name: string, argument: string, value: unknown): number {
  const offset = truncate(checkNumber(name, argument, value));
  if (Number.isNaN(offset)) throw new RangeError(message(name, argument, 'a number', value));
  return offset;
}

/** A group size or a stride: at least 1, and finite, so that positions can be multiplied by it. */
export function checkSize(name: string, argument: string, value: unknown): number {
  return Math.min(checkCount(name, argument, value, 1), Number.MAX_SAFE_INTEGER);
}

/** An optional function that follows a range, or `undefined` if it is left out. */
export function checkOptional<T>(name: string, argument: string, value: T): T | undefined {
  return isLeftOut(value) ? undefined : checkFunction(name, argument, value);
}

export function noInitial(): never {
  throw new TypeError('reduce: initial must be given when the range is empty, received none');
}
