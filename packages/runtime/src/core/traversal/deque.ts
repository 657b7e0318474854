import { END, type End } from './reader.js';
import { Walker } from './walker.js';

/** A walker that takes elements back, for steps that read ahead. */
export class Deque<T> extends Walker<T> {
  private readonly head: T[] = [];
  private readonly tail: T[] = [];
  private drained = false;

  override next(back: boolean): T | End {
    const near = back ? this.tail : this.head;
    if (near.length > 0) return near.pop() as T;
    if (!this.drained) {
      const value = super.next(back);
      if (value !== END) return value;
      this.drained = true;
    }
    const far = back ? this.head : this.tail;
    return far.length > 0 ? (far.shift() as T) : END;
  }

  putBack(back: boolean, value: T): void {
    (back ? this.tail : this.head).push(value);
  }
}
