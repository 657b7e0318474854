import type { CapabilitiesOf, Capability, Needs } from '../core/capabilities/capabilities.js';
import { WRITABLE } from '../core/capabilities/flags.js';
import type { Comparator } from '../core/types/comparator.js';
import type { RangeOf } from '../core/types/ranges.js';
import type { Cursor, Sentinel } from '../core/view/view.js';
import { checkCompare } from '../ordering/compare.js';
import { select } from '../ordering/select.js';
import { endOf, subject } from './subject.js';
import { checkPosition, workspaceOf, writeBack } from './workspace.js';

/**
 * Puts at position `n` of a range, or between two cursors, the element that a sort would put there,
 * with none greater in front of it and none less behind. It takes linear time on average, and
 * n log n at worst. Returns the end cursor. An `n` above the size is a RangeError.
 *
 * @example
 * const times = [40, 10, 50, 30, 20];
 * nthElement(times, 2);
 * times[2]; // => 30
 */
export function nthElement<T, R, P extends unknown[] = []>(
  range: RangeOf<T, R> & Needs<R, 'writable'>,
  n: number,
  compare?: Comparator<NoInfer<T>, P>,
): Cursor<T, CapabilitiesOf<R>>;
export function nthElement<T, C extends Capability, P extends unknown[] = []>(
  first: Cursor<T, C> & Cursor<T, 'writable'>,
  last: Sentinel,
  n: number,
  compare?: Comparator<NoInfer<T>, P>,
): Cursor<T, C>;
export function nthElement(...args: unknown[]): unknown {
  const [view, [n, compare]] = subject('nthElement', args, WRITABLE);
  const order = checkCompare('nthElement', compare);
  const space = workspaceOf(view);
  const { items, from, to } = space;
  select(items, from, to, from + checkPosition('nthElement', n, space), order);
  writeBack(space);
  return endOf(view);
}
