import { View } from './view.js';

/** A view of one other view. */
export abstract class AdaptedView<T, U = T> extends View<U> {
  constructor(
    name: string,
    flags: number,
    protected readonly input: View<T>,
  ) {
    super(name, flags);
  }

  override extent(): number {
    return this.input.extent();
  }
}
