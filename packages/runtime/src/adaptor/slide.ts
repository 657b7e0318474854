import type { Callback } from '../core/arguments/callback.js';
import { checkSize } from '../core/arguments/checks.js';
import { nullary, unary } from '../core/arguments/forms.js';
import type { CapabilitiesOf, Indexed } from '../core/capabilities/capabilities.js';
import { CONTIGUOUS, RANDOM_ACCESS, WRITABLE } from '../core/capabilities/flags.js';
import { exitOf, gather, groupPlace } from '../core/places/group-place.js';
import type { Place } from '../core/places/place.js';
import { Deque } from '../core/traversal/deque.js';
import { each } from '../core/traversal/each.js';
import { BACK, END, type Reader, type Scope } from '../core/traversal/reader.js';
import { feed, type Stage } from '../core/traversal/stage.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, RangeOrNothing, StepRange, SyncIterable } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import { ArrayView } from '../core/view/container-views.js';
import type { View } from '../core/view/view.js';

/** A visitor that feeds each window to `line`. A literal is several times cheaper than `slice`. */
function sliding<T>(width: number, line: Stage): Callback<T> {
  if (width === 2 || width === 3) {
    let older: T;
    let old: T;
    return (value, index) => {
      const first = older;
      const second = old;
      older = old;
      old = value;
      const start = index - width + 1;
      return (
        start >= 0 && feed(line, width === 2 ? [second, value] : [first, second, value], start)
      );
    };
  }
  const last = width - 1;
  const window: T[] = [];
  return (value, index) => {
    if (index > last) for (let at = 0; at < last; at++) window[at] = window[at + 1];
    window[Math.min(index, last)] = value;
    return index >= last && feed(line, window.slice(), index - last);
  };
}

/** The windows of 2 or 3 in an array. Each element is read once, as `sliding` gets it once. */
function feedShortWindows(line: Stage, items: unknown[], width: number): boolean {
  let older: unknown;
  let old: unknown;
  for (let index = 0; index < items.length; index++) {
    const value = items[index];
    const start = index - width + 1;
    if (start >= 0 && feed(line, width === 2 ? [old, value] : [older, old, value], start))
      return true;
    older = old;
    old = value;
  }
  return false;
}

class SlideView<T> extends AdaptedView<T, T[]> {
  constructor(
    name: string,
    input: View<T>,
    private readonly width: number,
  ) {
    super(name, input.flags & ~(CONTIGUOUS | WRITABLE), input);
  }

  override extent(): number {
    return Math.max(this.input.extent() - this.width + 1, 0);
  }

  reader(free: boolean, scope: Scope): Reader<T[]> {
    const bothEnds = free && !(this.flags & RANDOM_ACCESS);
    return bothEnds ? this.readBothEnds(scope) : this.readByPosition(free, scope);
  }

  override drive(line: Stage): boolean {
    const { input, width } = this;
    const items = width <= 3 && width > 1 && input instanceof ArrayView && input.items;
    return Array.isArray(items)
      ? feedShortWindows(line, items, width)
      : each(input, sliding(width, line));
  }

  /** Keeps the last window, so that an element that two windows share is computed once. */
  private readByPosition(free: boolean, scope: Scope): Reader<T[]> {
    const width = this.width;
    const size = free ? this.extent() : Infinity;
    const read = this.input.reader(free, scope);
    const ring: T[] = [];
    let held = -width;
    return (position) => {
      if (position >= size) return END;
      const window: T[] = [];
      for (let at = position; at < position + width; at++) {
        if (at < held || at >= held + width) {
          const value = read(at);
          if (value === END) return END;
          ring[at % width] = value;
        }
        window.push(ring[at % width]);
      }
      held = position;
      return window;
    };
  }

  private readBothEnds(scope: Scope): Reader<T[]> {
    const width = this.width;
    const items = new Deque(this.input, true, scope);
    return (position) => {
      const back = position === BACK;
      const window: T[] = [];
      while (window.length < width) {
        const value = items.next(back);
        if (value === END) return END;
        window.push(value);
      }
      for (let at = width - 1; at > 0; at--) items.putBack(back, window[at]);
      return back ? window.reverse() : window;
    };
  }

  override edge(back: boolean): Place<T[]> | undefined {
    return this.windowOf(gather(this.input.outermost(back), back, this.width), back ? NaN : 0);
  }

  private windowOf(window: Place<T>[], index: number): Place<T[]> | undefined {
    if (window.length < this.width) return;
    return groupPlace(window, index, (back, index) => {
      const added = gather(exitOf(window, back).step(back), back, 1);
      return this.windowOf(
        back ? [...added, ...window.slice(0, -1)] : [...window.slice(1), ...added],
        index,
      );
    });
  }
}

function windows(name: string, args: unknown[]): unknown {
  return unary(
    args,
    (size) => checkSize(name, 'size', size),
    (range, size) => new SlideView(name, asView(name, range), size),
  );
}

/**
 * Each window of `size` neighbours, as an array.
 *
 * @example
 * pipe([1, 2, 3, 4], slide(3), toArray); // => [[1, 2, 3], [2, 3, 4]]
 */
export function slide<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
  size: number,
): View<ItemOf<T, R, Z>[], CapabilitiesOf<R, Indexed>>;
export function slide(
  size: number,
): <T, R>(range: StepRange<T, R>) => View<T[], CapabilitiesOf<R, Indexed>>;
export function slide(...args: unknown[]): unknown {
  return windows('slide', args);
}

/**
 * A tuple of `N` members of type `T`. Unless `N` is a whole literal up to 32, it is an array.
 *
 * @example
 * const point: Tuple<number, 3> = [1, 2, 3];
 */
export type Tuple<T, N extends number, Built extends T[] = []> = number extends N
  ? T[]
  : N extends Built['length']
    ? Built
    : Built['length'] extends 32
      ? T[]
      : Tuple<T, N, [...Built, T]>;

/**
 * As `slide`, but typed as tuples when `size` is a literal.
 *
 * @example
 * pipe([1, 2, 3, 4], adjacent(3), map(([a, b, c]) => a + b + c), toArray); // => [6, 9]
 */
export function adjacent<T, R, N extends number, Z = never>(
  range: AnyRange<T, R, Z>,
  size: N,
): View<Tuple<ItemOf<T, R, Z>, N>, CapabilitiesOf<R, Indexed>>;
export function adjacent<N extends number>(
  size: N,
): <T, R>(range: StepRange<T, R>) => View<Tuple<T, N>, CapabilitiesOf<R, Indexed>>;
export function adjacent(...args: unknown[]): unknown {
  return windows('adjacent', args);
}

/**
 * Each pair of neighbours: `adjacent(2)`.
 *
 * @example
 * toArray(pairwise([1, 2, 3])); // => [[1, 2], [2, 3]]
 */
export function pairwise<T, A extends unknown[] = [Iterable<T>], Z = never>(
  ...args: RangeOrNothing<A, SyncIterable<ItemOf<T, A[0], Z>>>
): A extends []
  ? <U, R>(range: StepRange<U, R>) => View<[U, U], CapabilitiesOf<R, Indexed>>
  : View<[ItemOf<T, A[0], Z>, ItemOf<T, A[0], Z>], CapabilitiesOf<A[0], Indexed>>;
export function pairwise(...args: unknown[]): unknown {
  return nullary(args, (range) => new SlideView('pairwise', asView('pairwise', range), 2));
}
