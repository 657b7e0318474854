import { checkFunction } from '../core/arguments/checks.js';
import { FORWARD } from '../core/capabilities/flags.js';
import { END, type Reader } from '../core/traversal/reader.js';
import { View } from '../core/view/view.js';

type Maybe<T> = T | null | undefined;

class IterateView<T> extends View<T> {
  constructor(
    private readonly first: Maybe<T>,
    private readonly next: (value: T) => Maybe<T>,
  ) {
    super('iterate', FORWARD);
  }

  reader(): Reader<T> {
    const next = this.next;
    let value = this.first;
    return (position) => {
      if (position > 0) value = next(value as T);
      return value ?? END;
    };
  }
}

/**
 * `first`, `next(first)` and so on, short of the first `null` or `undefined`. `next` runs only when
 * its result is asked for.
 *
 * @example
 * pipe(iterate(1, (x) => x * 2), take(4), toArray); // => [1, 2, 4, 8]
 * toArray(iterate(20, (x) => (x % 2 === 0 ? x / 2 : null))); // => [20, 10, 5]
 */
export function iterate<T>(
  first: T | null | undefined,
  next: (value: T) => T | null | undefined,
): View<T, 'forward'>;
export function iterate<T>(first: Maybe<T>, next: (value: T) => Maybe<T>): View<T> {
  return new IterateView(first, checkFunction('iterate', 'next', next));
}
