import { endlessError } from '../core/arguments/checks.js';
import { ENDLESS } from '../core/capabilities/flags.js';
import type { Position, Slot } from '../core/places/place.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { Cursor } from '../core/view/view.js';
import { isCursor } from '../cursor/move.js';
import { spanning } from '../wrapper/subrange.js';

/** Splits the arguments of an algorithm into its range or cursor pair, as a view, and the rest. */
export function subject<T>(name: string, args: unknown[], needs: number): [View<T>, unknown[]] {
  const pair = isCursor(args[0]);
  const view = pair ? spanning<T>(name, args[0], args[1]) : asView(name, args[0] as Iterable<T>);
  if (view.flags & ENDLESS) throw endlessError(name);
  view.need(name, needs);
  return [view, args.slice(pair ? 2 : 1)];
}

/** The end of a view that has been walked, as a cursor. It may be moved even if it was a sentinel. */
export function endOf<T>(view: View<T>): Cursor<T> {
  const { view: whole, place } = view.end() as Cursor<T>;
  return new Cursor(whole, place);
}

export function write<T>(place: Position<T>, value: T): void {
  (place.slot as Slot).write(value);
}

export function swap<T>(a: Position<T>, b: Position<T>): void {
  const [first, second] = [a.read(), b.read()];
  write(a, second);
  write(b, first);
}
