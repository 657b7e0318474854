import { checkFunction, checkNumber, message } from '../core/arguments/checks.js';
import type { CapabilitiesOf, Capability, Needs } from '../core/capabilities/capabilities.js';
import { WRITABLE } from '../core/capabilities/flags.js';
import type { RangeOf } from '../core/types/ranges.js';
import type { Cursor, Sentinel } from '../core/view/view.js';
import { exchange } from '../ordering/exchange.js';
import { endOf, subject } from './subject.js';
import { workspaceOf, writeBack } from './workspace.js';

/** One of the whole numbers below `count`. Any other would swap with what is not in the range. */
function draw(random: () => unknown, count: number): number {
  const argument = 'the result of random';
  const share = checkNumber('shuffle', argument, random());
  if (share >= 0 && share < 1) return Math.floor(share * count);
  throw new RangeError(message('shuffle', argument, 'at least 0 and below 1', share));
}

/**
 * Puts the elements of a range, or between two cursors, in a random order, each order as likely as
 * any other. `random` gives numbers as `Math.random` does, which is the default. Returns the end
 * cursor.
 *
 * @example
 * const cards = ['J', 'Q', 'K'];
 * shuffle(cards);
 * sort(cards); // => ['J', 'K', 'Q']
 */
export function shuffle<T, R>(
  range: RangeOf<T, R> & Needs<R, 'writable'>,
  random?: () => number,
): Cursor<T, CapabilitiesOf<R>>;
export function shuffle<T, C extends Capability>(
  first: Cursor<T, C> & Cursor<T, 'writable'>,
  last: Sentinel,
  random?: () => number,
): Cursor<T, C>;
/** Never called. It makes `pipe` report a bare `shuffle` itself, not the step in front. */
export function shuffle(range: unknown, isNoStep: never): never;
export function shuffle(...args: unknown[]): unknown {
  const [view, [random = Math.random]] = subject('shuffle', args, WRITABLE);
  checkFunction('shuffle', 'random', random);
  const space = workspaceOf(view);
  const { items, from, to } = space;
  for (let left = to - from; left > 1; left--)
    exchange(items, from + left - 1, from + draw(random as () => unknown, left));
  writeBack(space);
  return endOf(view);
}
