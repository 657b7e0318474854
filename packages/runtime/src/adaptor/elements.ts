import { checkCount, checkPair } from '../core/arguments/checks.js';
import { nullary, unary } from '../core/arguments/forms.js';
import type { CapabilitiesOf, Indexed, Lacks } from '../core/capabilities/capabilities.js';
import { RANDOM_ACCESS, WRITABLE } from '../core/capabilities/flags.js';
import { follow } from '../core/places/follow.js';
import type { Place, Slot } from '../core/places/place.js';
import { feed, type Stage } from '../core/traversal/stage.js';
import type {
  KeyOf,
  PairCapabilities,
  PairSource,
  PlainObject,
  ValueOf,
} from '../core/types/pairs.js';
import type { RangeOf, RangeOrNothing } from '../core/types/steps.js';
import { asPairsView, asView } from '../core/view/as-view.js';
import { ArrayView } from '../core/view/container-views.js';
import { placeAt, type View } from '../core/view/view.js';
import { MapView } from './map.js';

/** A map that also writes: into the tuple, if that is stored and not made afresh for each read. */
class ElementsView<T> extends MapView<ArrayLike<T>, T> {
  declare flags: number;

  constructor(
    name: string,
    input: View<ArrayLike<T>>,
    private readonly n: number,
    private readonly asTuple: (element: ArrayLike<T>) => ArrayLike<T>,
  ) {
    super(name, input, (element) => asTuple(element)[n]);
    this.flags |= input.flags & WRITABLE;
  }

  /** The keys or values of a Map are read without making its entries. */
  override drive(line: Stage): boolean {
    const { input, n } = this;
    const items = input.name === 'source' && input.base();
    const { entries, keys, values } = Map.prototype;
    if (!(items instanceof Map) || n > 1 || items[Symbol.iterator] !== entries)
      return super.drive(line);
    let index = 0;
    // A loop for each, so that the engine inlines its iterator.
    if (n === 0) {
      for (const key of keys.call(items)) if (feed(line, key, index++)) return true;
    } else {
      for (const value of values.call(items)) if (feed(line, value, index++)) return true;
    }
    return false;
  }

  override slot(index: number): Slot | undefined {
    if (!(this.flags & RANDOM_ACCESS)) return;
    return this.slotWithin(placeAt(this.input, index));
  }

  override edge(back: boolean): Place<T> | undefined {
    return follow(this.input.outermost(back), back, (inner) => ({
      ...(inner as Place<never>),
      slot: this.slotWithin(inner),
      read: () => this.asTuple(inner.read())[this.n],
    }));
  }

  private slotWithin(tuple: Place<ArrayLike<T>> | undefined): Slot | undefined {
    return tuple && this.flags & WRITABLE
      ? new ArrayView(tuple.read() as T[]).slot(this.n)
      : undefined;
  }
}

/** Member `n` of each pair of `source`. */
function pairMembers(name: string, source: unknown, n: number): View<unknown> {
  const pairs = asPairsView<unknown[]>(name, source);
  return new ElementsView<unknown>(name, pairs, n, (element) => checkPair(name, element));
}

/**
 * Member `n` of each tuple. It writes through where its input does.
 *
 * @example
 * const rows = [[1, 2, 3], [4, 5, 6]];
 * toArray(elements(rows, 2)); // => [3, 6]
 * pipe(rows, elements(0)).set(1, 0);
 * rows[1]; // => [0, 5, 6]
 */
export function elements<T extends ArrayLike<unknown>, R, N extends number>(
  range: RangeOf<T, R>,
  n: N,
): View<T[N], CapabilitiesOf<R, Indexed | Exclude<'writable', Lacks<T>>>>;
export function elements<N extends number>(
  n: N,
): <T extends ArrayLike<unknown>, R>(
  range: RangeOf<T, R>,
) => View<T[N], CapabilitiesOf<R, Indexed | Exclude<'writable', Lacks<T>>>>;
export function elements(...args: unknown[]): unknown {
  return unary(
    args,
    (n) => checkCount('elements', 'n', n),
    (range, n) =>
      new ElementsView('elements', asView<unknown[]>('elements', range), n, (tuple) => tuple),
  );
}

/**
 * The first member of each pair, or the keys of a plain object.
 *
 * @example
 * toArray(keys(new Map([['ada', 1815]]))); // => ['ada']
 */
export function keys<T extends ArrayLike<unknown> = never, A extends unknown[] = [Iterable<T>]>(
  ...args: RangeOrNothing<A, Iterable<T> | PlainObject>
): A extends []
  ? <U extends ArrayLike<unknown> = never, R = Iterable<U>>(
      range: PairSource<U, R>,
    ) => View<U[0] | KeyOf<R>, PairCapabilities<R, Indexed | Exclude<'writable', Lacks<U>>>>
  : View<T[0] | KeyOf<A[0]>, PairCapabilities<A[0], Indexed | Exclude<'writable', Lacks<T>>>>;
export function keys(...args: unknown[]): unknown {
  return nullary(args, (range) => pairMembers('keys', range, 0));
}

/**
 * The second member of each pair, or the values of a plain object.
 *
 * @example
 * toArray(values(new Map([['ada', 1815]]))); // => [1815]
 */
export function values<T extends ArrayLike<unknown> = never, A extends unknown[] = [Iterable<T>]>(
  ...args: RangeOrNothing<A, Iterable<T> | PlainObject>
): A extends []
  ? <U extends ArrayLike<unknown> = never, R = Iterable<U>>(
      range: PairSource<U, R>,
    ) => View<U[1] | ValueOf<R>, PairCapabilities<R, Indexed | Exclude<'writable', Lacks<U>>>>
  : View<T[1] | ValueOf<A[0]>, PairCapabilities<A[0], Indexed | Exclude<'writable', Lacks<T>>>>;
export function values(...args: unknown[]): unknown {
  return nullary(args, (range) => pairMembers('values', range, 1));
}
