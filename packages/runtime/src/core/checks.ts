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

/** A count of at least `least`, truncated. It may be infinite. */
export function checkCount(name: string, argument: string, value: unknown, least = 0): number {
  const count = checkNumber(name, argument, value);
  if (!(count >= least)) throw new RangeError(message(name, argument, `at least ${least}`, value));
  return Math.trunc(count);
}

/** A group size or a stride: at least 1, and finite, so that positions can be multiplied by it. */
export function checkSize(name: string, argument: string, value: unknown): number {
  return Math.min(checkCount(name, argument, value, 1), Number.MAX_SAFE_INTEGER);
}
