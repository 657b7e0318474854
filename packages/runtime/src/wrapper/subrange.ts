import type { Capability, Indexed } from '../core/capabilities/capabilities.js';
import * as flag from '../core/capabilities/flags.js';
import { follow } from '../core/places/follow.js';
import { type Place, type Slot, samePlace } from '../core/places/place.js';
import { BACK, END, type Reader, type Scope } from '../core/traversal/reader.js';
import { Cursor, placeAt, type Sentinel, View } from '../core/view/view.js';
import { between } from '../cursor/distance.js';
import { checkCursor, checkMovable, copyOf, indexOf, moved, step } from '../cursor/move.js';

/** A part of a view. Its cursors are those of the whole view, as in C++. */
abstract class PartView<T> extends View<T> {
  constructor(
    name: string,
    flags: number,
    protected readonly first: Cursor<T>,
  ) {
    super(name, flags, first.view);
  }

  override begin(): Cursor<T> {
    return copyOf(this.first);
  }
}

/** `count` elements of a random-access view, or as many of them as it still has. */
export class SliceView<T> extends PartView<T> {
  private readonly offset: number;

  constructor(
    name: string,
    first: Cursor<T>,
    private readonly count: number,
  ) {
    const { flags } = first.view;
    super(name, count === Infinity ? flags : (flags | flag.INDEXED) & ~flag.ENDLESS, first);
    this.offset = indexOf(first);
  }

  override extent(): number {
    return Math.max(Math.min(this.count, this.first.view.extent() - this.offset), 0);
  }

  reader(_free: boolean, scope: Scope): Reader<T> {
    const { offset, count } = this;
    const read = this.first.view.reader(true, scope);
    return (position) => (position < count ? read(offset + position) : END);
  }

  override slot(index: number): Slot | undefined {
    return this.first.view.slot(this.offset + index);
  }

  override end(): Cursor<T> {
    const { view } = this.first;
    return new Cursor(view, placeAt(view, this.offset + this.count), this.count === Infinity);
  }
}

function spanFlags(first: Cursor<unknown>, last: Cursor<unknown>): number {
  const { flags } = first.view;
  const kept = flags & (flag.FORWARD | flag.BIDIRECTIONAL | flag.WRITABLE);
  const reversible = kept & flag.BIDIRECTIONAL ? flag.REVERSIBLE : 0;
  if (!last.fromEnd || last.view.flags & flag.COMMON) return kept | reversible | flag.COMMON;
  return kept | (flags & last.view.flags & flag.ENDLESS);
}

/** What lies between two cursors of a view that has to be walked. */
class SpanView<T> extends PartView<T> {
  constructor(
    first: Cursor<T>,
    private readonly last: Cursor<T>,
  ) {
    super('subrange', spanFlags(first, last), first);
  }

  reader(): Reader<T> {
    const front = copyOf(this.first);
    const back = copyOf(this.last);
    // The front moves only when asked for more, so that nothing is computed ahead.
    let taken = false;
    return (position) => {
      if (taken) step(front, false);
      taken = false;
      if (!front.place || front.equals(back)) return END;
      if (position === BACK) return step(back, true) ? back.read() : END;
      taken = true;
      return front.read();
    };
  }

  override end(): Cursor<T> {
    return copyOf(this.last);
  }

  override edge(back: boolean): Place<T> | undefined {
    const { first, last } = this;
    if (first.equals(last)) return;
    const start = copyOf(back ? last : first);
    if (back) step(start, true);
    return follow<T>(start.place as Place<T> | undefined, back, (inner) => {
      if (new Cursor(first.view, inner).equals(last)) return;
      if (!samePlace(inner, first.place)) return inner;
      return { ...inner, step: (back) => (back ? undefined : inner.step(false)) };
    });
  }
}

/** The view between the cursors that the function `name` was given. */
export function spanning<T>(name: string, from: unknown, to: unknown): View<T> {
  const first = copyOf(checkMovable<T>(name, 'first', from));
  const last = copyOf(checkCursor<T>(name, 'last', to));
  if (first.view.flags & flag.RANDOM_ACCESS) {
    const unbounded = first.view.flags & last.view.flags & flag.ENDLESS && !last.place;
    const count = unbounded ? Infinity : between(name, first, last);
    if (count < 0)
      throw new RangeError(
        `${name}: last must not come before first, received one ${-count} before it`,
      );
    return new SliceView('subrange', first, count);
  }
  // A cursor of another view of the same array would step back through other elements.
  const foreign = first.view.origin() !== last.view.origin();
  return new SpanView(first, foreign ? moved(name, first, Infinity, last) : last);
}

/**
 * The view from the cursor `first` up to, but not including, `last`.
 *
 * @example
 * const items = [1, 2, 3, 4];
 * toArray(subrange(next(begin(items)), prev(end(items)))); // => [2, 3]
 */
export function subrange<T, C extends Capability>(
  first: Cursor<T, C>,
  last: Cursor<T>,
): View<T, 'randomAccess' extends C ? C | Indexed : Exclude<C, 'sized'> | 'common'>;
export function subrange<T, C extends Capability>(
  first: Cursor<T, C>,
  last: Sentinel,
): View<T, 'randomAccess' extends C ? C : Exclude<C, 'sized' | 'common'>>;
export function subrange(first: unknown, last: unknown): unknown {
  return spanning('subrange', first, last);
}
