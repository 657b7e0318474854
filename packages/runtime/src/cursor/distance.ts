import { endlessError, isLeftOut } from '../core/arguments/checks.js';
import { ENDLESS, RANDOM_ACCESS, SIZED } from '../core/capabilities/flags.js';
import { each } from '../core/traversal/each.js';
import { asFiniteView } from '../core/view/as-view.js';
import type { Cursor, Sentinel } from '../core/view/view.js';
import { checkCursor, copyOf, gap, isCursor, step } from './move.js';

function lengthOf(range: Iterable<unknown>): number {
  const view = asFiniteView('distance', range);
  if (view.flags & (SIZED | RANDOM_ACCESS)) return view.extent();
  let total = 0;
  each(view, () => total++);
  return total;
}

/** The steps from `from` to `to`. It walks from both at once, as either may be the earlier. */
export function between(name: string, from: Cursor<unknown>, to: Cursor<unknown>): number {
  if (from.view.flags & to.view.flags & ENDLESS && !(from.place && to.place))
    throw endlessError(name);
  const direct = gap(from, to);
  if (direct !== undefined) return direct;
  if (from.place && to.place && from.view.origin() === to.view.origin()) {
    const counted = to.place.index - from.place.index;
    if (!Number.isNaN(counted)) return counted;
  }
  const ahead = copyOf(from);
  const behind = copyOf(to);
  for (let steps = 0; ; steps++) {
    if (ahead.equals(to)) return steps;
    if (behind.equals(from)) return -steps;
    const moving = [step(ahead, false), step(behind, false)];
    if (!moving.includes(true))
      throw new RangeError(
        `${name}: first and last must be cursors of one range, received two ranges`,
      );
  }
}

/**
 * The number of steps from `first` to `last`, negative if `last` comes earlier; or the length of a
 * range. On an indexed view it takes constant time.
 *
 * @example
 * const items = [3, 1, 4];
 * distance(end(items), begin(items)); // => -3
 * distance(items); // => 3
 */
export function distance(first: Sentinel, last: Sentinel): number;
export function distance(range: Iterable<unknown>): number;
export function distance(...args: unknown[]): number {
  const isRange = args.length < 2 || (isLeftOut(args[1]) && !isCursor(args[0]));
  if (isRange) return lengthOf(args[0] as Iterable<unknown>);
  return between(
    'distance',
    checkCursor('distance', 'first', args[0]),
    checkCursor('distance', 'last', args[1]),
  );
}
