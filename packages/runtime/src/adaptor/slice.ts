import { checkOffset } from '../core/arguments/checks.js';
import type { SliceCapabilities } from '../core/capabilities/capabilities.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, StepRange } from '../core/types/ranges.js';
import { asFiniteView, asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { DropView } from './drop.js';
import { DropLastView } from './drop-last.js';
import { TakeView } from './take.js';
import { TakeLastView } from './take-last.js';

function sliceRange<T>(range: Iterable<T>, start: number, end: number): View<T> {
  if (start < 0) return new TakeLastView('slice', asFiniteView('slice', range), -start, end);
  const rest = new DropView('slice', asView('slice', range), start);
  if (end < 0) return new DropLastView('slice', rest, -end);
  // Also without an end, so that what the view can do depends on the signs alone.
  return new TakeView('slice', rest, end === Infinity ? end : Math.max(end - start, 0));
}

/**
 * The elements from `start` up to but not including `end`. As in `Array.prototype.slice`, a negative
 * position counts from the back.
 *
 * @example
 * toArray(slice([1, 2, 3, 4], 1, 3)); // => [2, 3]
 * pipe('cosmos', slice(-3, -1), join('')); // => 'mo'
 */
export function slice(
  start: number,
  end?: number,
): <T, R>(range: StepRange<T, R>) => View<T, SliceCapabilities<R>>;
export function slice<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
  start: number,
  end?: number,
): View<ItemOf<T, R, Z>, SliceCapabilities<R>>;
export function slice(...args: unknown[]): unknown {
  const direct = args.length > 2 || (args.length > 1 && typeof args[0] !== 'number');
  const [from, to = Infinity] = direct ? args.slice(1) : args;
  const start = checkOffset('slice', 'start', from);
  const end = checkOffset('slice', 'end', to);
  const step = (range: Iterable<unknown>): View<unknown> => sliceRange(range, start, end);
  return direct ? step(args[0] as Iterable<unknown>) : step;
}
