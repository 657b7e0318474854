import { message } from '../core/arguments/checks.js';

/** For an algorithm that changes the length, which a typed array or a view cannot do. */
export function checkArray(name: string, array: unknown): void {
  if (!Array.isArray(array)) throw new TypeError(message(name, 'array', 'an Array', array));
}
