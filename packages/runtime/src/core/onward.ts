import { follow } from './adapted-view.js';
import { type Place, samePlace } from './place.js';
import type { View } from './view.js';

/** The outermost place of the part of `input` that starts at `first`. */
export function onward<T>(
  input: View<T>,
  first: Place<T> | undefined,
  back: boolean,
): Place<T> | undefined {
  return follow<T>(first && back ? input.outermost(true) : first, back, (inner) =>
    samePlace(inner, first)
      ? { ...inner, step: (back) => (back ? undefined : inner.step(false)) }
      : inner,
  );
}
