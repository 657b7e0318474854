import { endlessError, message } from '../core/arguments/checks.js';
import {
  BIDIRECTIONAL,
  COMMON,
  CONTIGUOUS,
  ENDLESS,
  FORWARD,
  RANDOM_ACCESS,
} from '../core/capabilities/flags.js';
import { type Link, pull } from '../core/places/forward-place.js';
import type { Slot } from '../core/places/place.js';
import { Cursor, placeAt, slotOf, type View } from '../core/view/view.js';

/** Recognises a cursor by its shape, which holds across copies of this package. */
export function isCursor(value: unknown): value is Cursor<unknown> {
  const cursor = value as Cursor<unknown> | undefined;
  return typeof cursor?.equals === 'function' && cursor.view?.isRangefuseView === true;
}

export function checkCursor<T>(name: string, argument: string, value: unknown): Cursor<T> {
  if (!isCursor(value)) throw new TypeError(message(name, argument, 'a cursor', value));
  return value as Cursor<T>;
}

/** As `checkCursor`, but a sentinel is refused. */
export function checkMovable<T>(name: string, argument: string, value: unknown): Cursor<T> {
  const cursor = checkCursor<T>(name, argument, value);
  if (cursor.fromEnd) cursor.view.need(name, COMMON);
  return cursor;
}

export function copyOf<T>({ view, place, fromEnd }: Cursor<T>): Cursor<T> {
  return new Cursor(view, place, fromEnd);
}

/** The position of a cursor in a random-access view. */
export function indexOf({ view, place }: Cursor<unknown>): number {
  return place ? place.index : view.extent();
}

/** The signed distance between two cursors, if it can be had without walking. */
export function gap(from: Cursor<unknown>, to: Cursor<unknown>): number | undefined {
  const flags = from.view.flags & to.view.flags;
  if (flags & RANDOM_ACCESS && from.view.origin() === to.view.origin())
    return indexOf(to) - indexOf(from);
  if (!(flags & CONTIGUOUS)) return undefined;
  const [a, b] = [slotOf(from) as Slot, slotOf(to) as Slot];
  return a.container === b.container ? (b.key as number) - (a.key as number) : undefined;
}

const RUN = 1024;

/**
 * So that an old cursor does not keep all later elements alive, the links of a view that can start
 * over break after each `RUN`. A cursor that is left a whole run behind does start over.
 */
function linkAfter<T>(view: View<T>, link: Link<T>): Link<T> | undefined {
  const { chain } = link;
  const index = link.index + 1;
  if (index % RUN !== 0 || !(view.flags & FORWARD)) {
    link.next ??= pull(chain);
    return link.next;
  }
  if (chain.position > index + RUN) {
    const fresh = { iterator: view[Symbol.iterator](), position: 0 };
    while (fresh.position < index) pull(fresh);
    return pull(fresh);
  }
  if (chain.position === index) chain.run = pull(chain);
  return chain.run;
}

/** Moves `cursor` by one element, unless it is at that end of its view. Tells whether it moved. */
export function step<T>(cursor: Cursor<T>, back: boolean): boolean {
  const { view, place } = cursor;
  if (!place && !back) return false;
  const next = !place
    ? view.outermost(true)
    : 'step' in place
      ? place.step(back)
      : linkAfter(view, place);
  if (!next && back) return false;
  cursor.place = next;
  cursor.fromEnd = false;
  return true;
}

/** A cursor `n` elements from `start`, or at `bound` if that is met on the way. */
export function moved<T>(
  name: string,
  start: Cursor<T>,
  n: number,
  bound?: Cursor<unknown>,
): Cursor<T> {
  const { view } = start;
  const back = n < 0;
  if (back) view.need(name, BIDIRECTIONAL);
  if (n === Infinity && view.flags & ENDLESS && !bound?.place) throw endlessError(name);
  const limit = bound && gap(start, bound);
  if (view.flags & RANDOM_ACCESS && (!bound || limit !== undefined)) {
    const stops = limit !== undefined && (back ? limit <= 0 && limit > n : limit >= 0 && limit < n);
    const index = indexOf(start) + (stops ? limit : n);
    if (!(index >= 0 && index <= view.extent())) throw outside(name, back);
    return new Cursor(view, placeAt(view, index));
  }
  const cursor = new Cursor(view, start.place);
  for (let left = Math.abs(n); left > 0 && !bound?.equals(cursor); left--) {
    if (!step(cursor, back)) throw outside(name, back);
  }
  return cursor;
}

function outside(name: string, back: boolean): RangeError {
  const edge = back ? 'before the first element' : 'past the end';
  return new RangeError(
    `${name}: cursor must stay in its view, but would move ${edge}; pass a bound to stop there`,
  );
}
