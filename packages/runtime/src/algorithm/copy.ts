import type { CapabilitiesOf, Capability, Needs } from '../core/capabilities/capabilities.js';
import { WRITABLE } from '../core/capabilities/flags.js';
import { each } from '../core/traversal/each.js';
import type { RangeOf } from '../core/types/ranges.js';
import { asFiniteView, asView } from '../core/view/as-view.js';
import type { Cursor } from '../core/view/view.js';
import { checkMovable, copyOf, isCursor, step } from '../cursor/move.js';
import { write } from './subject.js';

/**
 * Writes the elements of `from` over those of `into`, a range or a cursor, from front to back.
 * Returns a cursor after the last one written. Running out of room is a RangeError.
 *
 * @example
 * const items = [0, 0, 0];
 * copy(iota(1, 3), items);
 * items; // => [1, 2, 0]
 */
export function copy<T, R>(
  from: Iterable<NoInfer<T>>,
  into: RangeOf<T, R> & Needs<R, 'writable'>,
): Cursor<T, CapabilitiesOf<R>>;
export function copy<T, C extends Capability>(
  from: Iterable<NoInfer<T>>,
  into: Cursor<T, C> & Cursor<T, 'writable'>,
): Cursor<T, C>;
export function copy(from: Iterable<unknown>, into: unknown): unknown {
  const source = asFiniteView('copy', from);
  const target = isCursor(into)
    ? checkMovable('copy', 'into', into)
    : asView('copy', into as Iterable<unknown>, 'into');
  (isCursor(target) ? target.view : target).need('copy', WRITABLE);
  const cursor = isCursor(target) ? copyOf(target) : target.begin();
  each(source, (value, index) => {
    if (!cursor.place)
      throw new RangeError(
        `copy: into must have room for every element, received room for ${index}`,
      );
    write(cursor.place, value);
    step(cursor, false);
  });
  return cursor;
}
