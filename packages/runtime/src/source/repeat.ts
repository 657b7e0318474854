import { checkCount } from '../core/arguments/checks.js';
import type { Indexed, Unbounded } from '../core/capabilities/capabilities.js';
import { INDEXED, UNBOUNDED } from '../core/capabilities/flags.js';
import { END, type Reader } from '../core/traversal/reader.js';
import { View } from '../core/view/view.js';

class RepeatView<T> extends View<T> {
  constructor(
    private readonly value: T,
    private readonly count: number,
  ) {
    super('repeat', count === Infinity ? UNBOUNDED : INDEXED);
  }

  override extent(): number {
    return this.count;
  }

  reader(): Reader<T> {
    const { value, count } = this;
    return (position) => (position < count ? value : END);
  }
}

/**
 * `value`, `count` times or without end.
 *
 * @example
 * toArray(repeat('a', 2)); // => ['a', 'a']
 */
export function repeat<T>(value: T, count: number): View<T, Indexed>;
export function repeat<T>(value: T, count?: number): View<T, Unbounded>;
export function repeat<T>(value: T, count = Infinity): View<T> {
  return new RepeatView(value, checkCount('repeat', 'count', count));
}
