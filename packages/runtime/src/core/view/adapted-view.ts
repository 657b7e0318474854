import { View } from './view.js';

/** A view of one other view. */
export abstract class AdaptedView<T, U = T> extends View<U> {
  declare readonly input: View<T>;

  override extent(): number {
    return this.input.extent();
  }
}
