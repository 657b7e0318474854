import type { Place, Slot } from '../core/places/place.js';
import type { Reader, Scope } from '../core/traversal/reader.js';
import { AdaptedView } from '../core/view/adapted-view.js';

/** The elements and positions of another view, under another name and other flags. */
export class SameView<T> extends AdaptedView<T> {
  reader(free: boolean, scope: Scope): Reader<T> {
    return this.input.reader(free, scope);
  }

  override slot(index: number): Slot | undefined {
    return this.input.slot(index);
  }

  override outermost(back: boolean): Place<T> | undefined {
    return this.input.outermost(back);
  }

  override origin(): unknown {
    return this.input.origin();
  }
}
