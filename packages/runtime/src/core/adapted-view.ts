import type { Place } from './place.js';
import { View } from './view.js';

/** A view of one other view. */
export abstract class AdaptedView<T, U = T> extends View<U> {
  declare readonly input: View<T>;

  override extent(): number {
    return this.input.extent();
  }
}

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
