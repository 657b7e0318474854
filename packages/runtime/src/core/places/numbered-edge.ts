import { RANDOM_ACCESS } from '../capabilities/flags.js';
import { lastFrom, type Place, type Walkable } from './place.js';

/** The first place of a bidirectional view, or with `back` the last, with its `index` known. */
export function numberedEdge<T>(view: Walkable<T>, back: boolean): Place<T> | undefined {
  if (!back || view.flags & RANDOM_ACCESS) return view.outermost(back);
  return lastFrom(view.outermost(false));
}
