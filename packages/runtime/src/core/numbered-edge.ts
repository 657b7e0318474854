import { RANDOM_ACCESS } from './flags.js';
import type { Place } from './place.js';
import type { View } from './view.js';

/** The place at which a walk from `start` to the back ends. */
export function lastFrom<T>(start: Place<T> | undefined): Place<T> | undefined {
  let last = start;
  for (let place = start; place; place = place.step(false)) last = place;
  return last;
}

/** The first place of a bidirectional view, or with `back` the last, with its `index` known. */
export function numberedEdge<T>(view: View<T>, back: boolean): Place<T> | undefined {
  if (!back || view.flags & RANDOM_ACCESS) return view.outermost(back);
  return lastFrom(view.outermost(false));
}
