import { TakeView } from '../adaptor/take.js';
import { checkCount, message } from '../core/arguments/checks.js';
import type { Capability, Indexed } from '../core/capabilities/capabilities.js';
import { RANDOM_ACCESS, SIZED } from '../core/capabilities/flags.js';
import { END, type Reader, type Scope } from '../core/traversal/reader.js';
import type { Stage } from '../core/traversal/stage.js';
import { Cursor, View } from '../core/view/view.js';
import { checkMovable, copyOf, indexOf } from '../cursor/move.js';
import { SliceView, spanning } from './subrange.js';

function tooFew(left: number, n: number): RangeError {
  return new RangeError(message('counted', 'n', `at most ${left}, the number of elements left`, n));
}

/** It takes its size on trust, and fails on finding fewer elements. */
class CountedView<T> extends TakeView<T> {
  constructor(first: Cursor<T>, n: number) {
    super('counted', spanning('counted', first, new Cursor(first.view, undefined, true)), n, SIZED);
  }

  override extent(): number {
    return this.count;
  }

  override reader(free: boolean, scope: Scope): Reader<T> {
    const read = super.reader(free, scope);
    return (position) => {
      const value = read(position);
      if (value === END && position < this.count) throw tooFew(position, this.count);
      return value;
    };
  }

  /** Through the reader, since the shortcut of `take` would not notice an early end. */
  override drive(line: Stage): boolean {
    return View.prototype.drive.call(this, line);
  }
}

/**
 * The `n` elements that start at `cursor`. It is a RangeError if there are fewer.
 *
 * @example
 * toArray(counted(next(begin([1, 2, 3, 4])), 2)); // => [2, 3]
 */
export function counted<T, C extends Capability>(
  cursor: Cursor<T, C>,
  n: number,
): View<T, 'randomAccess' extends C ? C | Indexed : Exclude<C, 'common'> | 'sized'>;
export function counted(cursor: unknown, n: number): unknown {
  const first = copyOf(checkMovable('counted', 'cursor', cursor));
  const count = checkCount('counted', 'n', n);
  if (count === Infinity) throw new RangeError(message('counted', 'n', 'finite', n));
  if (!(first.view.flags & RANDOM_ACCESS)) return new CountedView(first, count);
  const left = first.view.extent() - indexOf(first);
  if (count > left) throw tooFew(left, n);
  return new SliceView('counted', first, count);
}
