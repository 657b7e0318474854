import { type Place, samePlace, type Walkable } from './place.js';

/** Turns the place that a walk of the input has reached into a place of the view, or ends it. */
export type Land<T, U> = (inner: Place<T>, back: boolean, index: number) => Place<U> | undefined;

/**
 * The outermost place of a view that is walked by walking `start`, a place of its input. The place
 * that `land` gives must still step through the input: this numbers it, and lands again.
 */
export function follow<T, U = T>(
  start: Place<T> | undefined,
  back: boolean,
  land: Land<T, U>,
  index = back ? NaN : 0,
): Place<U> | undefined {
  const place = start && land(start, back, index);
  return (
    place && {
      ...place,
      index,
      step: (back) =>
        follow(place.step(back) as Place<T> | undefined, back, land, back ? index - 1 : index + 1),
    }
  );
}

/** The outermost place of the part of `input` that starts at `first`. */
export function edgeFrom<T>(
  input: Walkable<T>,
  first: Place<T> | undefined,
  back: boolean,
): Place<T> | undefined {
  return follow<T>(first && back ? input.outermost(true) : first, back, (inner) =>
    samePlace(inner, first)
      ? { ...inner, step: (back) => (back ? undefined : inner.step(false)) }
      : inner,
  );
}
