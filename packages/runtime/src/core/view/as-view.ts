import { endlessError } from '../arguments/checks.js';
import { checkRange, pairsOf } from '../arguments/ranges.js';
import { ENDLESS, INDEXED } from '../capabilities/flags.js';
import { ArrayView, IterableView } from './container-views.js';
import { isIndexed } from './is-indexed.js';
import { View } from './view.js';

function asIterableView<T>(name: string, range: Iterable<T>, argument: string): View<T> {
  checkRange(name, argument, range);
  return (range as View<T>).isRangefuseView ? (range as View<T>) : new IterableView(range);
}

/** Wraps the `argument` of the function `name` in a view, unless it is one. */
export function asView<T>(name: string, range: Iterable<T>, argument = 'range'): View<T> {
  // The rest would find a view too, but by lookups that are slow once they have met many classes.
  if (range instanceof View) return range;
  return isIndexed(range) ? new ArrayView(range) : asIterableView(name, range, argument);
}

/** As `asView`, for a function that must reach the end of its range. */
export function asFiniteView<T>(name: string, range: Iterable<T>, argument = 'range'): View<T> {
  const view = asView(name, range, argument);
  if (view.flags & ENDLESS) throw endlessError(name, argument);
  return view;
}

/** As `asView`, but an object that is not iterable gives the entries that it has now. */
export function asPairsView<T>(name: string, source: unknown): View<T> {
  const pairs = pairsOf(name, source) as T[];
  // An object that is not iterable is never written through.
  return Object.is(pairs, source) ? asView(name, pairs) : new ArrayView(pairs, 'source', INDEXED);
}
