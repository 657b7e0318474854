import { nullary } from '../core/arguments/forms.js';
import type { RecordOf } from '../core/types/pairs.js';
import type { IterableOf, RangeOrNothing } from '../core/types/steps.js';
import { objectOf } from './to-object.js';

/**
 * As `toObject`, but typed by its keys. Literal keys are optional, since any may be absent.
 *
 * @example
 * const parity = countBy([1, 2, 3], (x) => (x % 2 === 0 ? 'even' : 'odd'));
 * toRecord(parity).odd; // => 2
 */
export function toRecord<
  T extends readonly [PropertyKey, unknown],
  A extends unknown[] = [Iterable<T>],
>(
  ...args: RangeOrNothing<A, Iterable<T>>
): A extends []
  ? <U extends readonly [PropertyKey, unknown]>(range: IterableOf<U>) => RecordOf<U[0], U[1]>
  : RecordOf<T[0], T[1]>;
export function toRecord(...args: unknown[]): unknown {
  return nullary(args, (range) => objectOf('toRecord', range));
}
