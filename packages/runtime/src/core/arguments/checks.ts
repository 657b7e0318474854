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

export function checkFunction(name: string, argument: string, value: unknown): void {
  if (typeof value !== 'function')
    throw new TypeError(message(name, argument, 'a function', value));
}

export function checkNumber(name: string, argument: string, value: unknown): number {
  if (typeof value !== 'number') throw new TypeError(message(name, argument, 'a number', value));
  return value;
}

export function checkPair(name: string, element: unknown): readonly [unknown, unknown] {
  if (typeof element === 'object' && element !== null) return element as [unknown, unknown];
  throw new TypeError(message(name, 'each element', 'a [key, value] pair', element));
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
