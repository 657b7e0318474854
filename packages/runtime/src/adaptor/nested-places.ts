import { endlessError } from '../core/arguments/checks.js';
import { BIDIRECTIONAL, COMMON, ENDLESS } from '../core/capabilities/flags.js';
import { follow } from '../core/places/follow.js';
import { numberedEdge } from '../core/places/numbered-edge.js';
import { lastFrom, type Place } from '../core/places/place.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

/** What cursors can do in a flattened view. The inner ranges are not known until they are read. */
export function nestedFlags(outer: number): number {
  return outer & BIDIRECTIONAL ? outer & (BIDIRECTIONAL | COMMON) : 0;
}

/** An inner range, or the separator that follows one. */
interface Part<T> {
  readonly range: Iterable<T>;
  readonly outer: Place<unknown>;
  readonly kind: 'inner' | 'separator';
  neighbour(back: boolean): Part<T> | undefined;
}

/** The next place of a range that cannot be walked back, which therefore remembers its elements. */
function remember<T>(iterator: Iterator<T>, previous?: Place<T>): Place<T> | undefined {
  const result = iterator.next();
  if (result.done) return;
  const index = previous ? previous.index + 1 : 0;
  let next: Place<T> | undefined;
  const place: Place<T> = {
    index,
    key: index,
    read: () => result.value,
    step(back) {
      if (back) return previous;
      next ??= remember(iterator, place);
      return next;
    },
  };
  return place;
}

/** The places of `flatten` and `flattenWith`. */
export class NestedPlaces<T> {
  /** An inner range that is an iterator can be read only once, however many cursors enter it. */
  private readonly started = new WeakMap<object, Place<T> | undefined>();

  constructor(
    private readonly name: string,
    private readonly ranges: View<Iterable<T>>,
    private readonly separator?: View<T>,
  ) {}

  outermost(back: boolean): Place<T> | undefined {
    const outer = this.ranges.outermost(back);
    return follow<T>(this.enter(outer && this.innerAt(outer), back), back, (place) => place);
  }

  private innerAt(outer: Place<Iterable<T>>): Part<T> {
    return {
      range: outer.read(),
      outer,
      kind: 'inner',
      neighbour: (back) => {
        const next = outer.step(back);
        if (!next) return;
        if (!this.separator) return this.innerAt(next);
        const [left, right] = back ? [next, outer] : [outer, next];
        const neighbour = (back: boolean): Part<T> => this.innerAt(back ? left : right);
        return { range: this.separator, outer: left, kind: 'separator', neighbour };
      },
    };
  }

  /** The outermost place of the first part, from `start` on, that has one. */
  private enter(start: Part<T> | undefined, back: boolean): Place<T> | undefined {
    for (let part = start; part; part = part.neighbour(back)) {
      const inner = this.edgeOf(part.range, back);
      if (inner) return this.within(part, inner);
    }
    return undefined;
  }

  private edgeOf(range: Iterable<T>, back: boolean): Place<T> | undefined {
    const view = asView(this.name, range, 'each element');
    if (back && view.flags & ENDLESS) throw endlessError(this.name, 'each element');
    if (view.flags & BIDIRECTIONAL) return numberedEdge(view, back);
    const first = this.started.get(range) ?? remember(view[Symbol.iterator]());
    if (typeof range === 'object' && 'next' in range) this.started.set(range, first);
    return back ? lastFrom(first) : first;
  }

  /** An inner place is told by its index, since `map` may make its range afresh for each walk. */
  private within(part: Part<T>, inner: Place<T>): Place<T> {
    return {
      index: NaN,
      key: part.outer.key,
      path: `${part.kind} ${inner.index}/${part.outer.path ?? ''}`,
      read: () => inner.read(),
      step: (back) => {
        const next = inner.step(back);
        return next ? this.within(part, next) : this.enter(part.neighbour(back), back);
      },
    };
  }
}
