import { checkNotAsync, endlessError, message } from '../arguments/checks.js';
import { ENDLESS, INDEXED } from '../capabilities/flags.js';
import { ArrayView, IterableView } from './container-views.js';
import { isIndexed } from './is-indexed.js';
import { View } from './view.js';

function asIterableView<T>(name: string, range: Iterable<T>, argument: string): View<T> {
  if (range == null || typeof range[Symbol.iterator] !== 'function') {
    checkNotAsync(name, argument, range);
    throw new TypeError(message(name, argument, 'iterable', range));
  }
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
  const range = source as Iterable<T>;
  const isRecord =
    typeof range === 'object' && range !== null && typeof range[Symbol.iterator] !== 'function';
  if (!isRecord) return asView(name, range);
  checkNotAsync(name, 'range', range);
  return new ArrayView(Object.entries(range) as T[], 'source', INDEXED);
}
