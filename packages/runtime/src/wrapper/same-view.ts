import { AdaptedView } from '../core/adapted-view.js';
import type { Place, Slot } from '../core/place.js';
import type { Reader, Scope } from '../core/reader.js';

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
