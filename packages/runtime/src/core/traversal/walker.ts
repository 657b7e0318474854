import { RANDOM_ACCESS } from '../capabilities/flags.js';
import { BACK, END, type End, type Readable, type Reader, type Scope } from './reader.js';

/** Takes the elements of a view one by one, from the front or, if opened `free`, from either end. */
export class Walker<T> {
  /** The position of the next element from the front. */
  front = 0;
  /** The position of the element last taken, where it is known. */
  index: number | undefined = 0;
  private readonly indexed: boolean;
  private end: number;
  private readonly read: Reader<T>;

  constructor(view: Readable<T>, free: boolean, scope: Scope) {
    this.indexed = free && (view.flags & RANDOM_ACCESS) !== 0;
    this.end = this.indexed ? view.extent() : 0;
    this.read = view.reader(free, scope);
  }

  next(back: boolean): T | End {
    if (this.indexed && this.front >= this.end) return END;
    this.index = back ? (this.indexed ? --this.end : undefined) : this.front++;
    return this.read(this.index ?? BACK);
  }
}
