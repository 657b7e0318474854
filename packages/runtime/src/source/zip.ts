import type { CapabilitiesOf, IfCapable, Indexed } from '../core/capabilities/capabilities.js';
import * as flag from '../core/capabilities/flags.js';
import type { Place } from '../core/places/place.js';
import { END, isEnd, type Reader, Scope } from '../core/traversal/reader.js';
import { feed, type Stage } from '../core/traversal/stage.js';
import type { ElementOf } from '../core/types/elements.js';
import { asView } from '../core/view/as-view.js';
import { ArrayView } from '../core/view/container-views.js';
import { View } from '../core/view/view.js';
import { empty } from './empty.js';

function zipFlags(parts: View<unknown>[]): number {
  const flags = flag.shared(parts);
  if (flags & flag.RANDOM_ACCESS) return flags & flag.ENDLESS ? flag.UNBOUNDED : flag.INDEXED;
  return flags & (flag.FORWARD | flag.BIDIRECTIONAL | flag.SIZED | flag.ENDLESS);
}

/** Finds a place in each of `sources`, from left to right, unless one has none. */
function zipPlace<S>(
  sources: S[],
  find: (source: S) => Place<unknown> | undefined,
  index: number,
): Place<unknown[]> | undefined {
  const places: Place<unknown>[] = [];
  for (const source of sources) {
    const place = find(source);
    if (!place) return;
    places.push(place);
  }
  return {
    index,
    key: index,
    read: () => places.map((place) => place.read()),
    step: (back) => zipPlace(places, (place) => place.step(back), back ? index - 1 : index + 1),
  };
}

/** A literal is several times cheaper than an array that grows. */
function pairs(readLeft: Reader<unknown>, readRight: Reader<unknown>): Reader<unknown[]> {
  return (position) => {
    const left = readLeft(position);
    if (isEnd(left)) return END;
    const right = readRight(position);
    return isEnd(right) ? END : [left, right];
  };
}

/** The loop stands twice, because one that meets too many kinds of array is slow for all. */
function feedPairs(line: Stage, left: ArrayLike<unknown>, right: ArrayLike<unknown>): boolean {
  if (Array.isArray(left)) {
    for (let index = 0; index < left.length; index++) {
      const value: unknown = left[index];
      if (!(index < right.length)) break;
      if (feed(line, [value, right[index]], index)) return true;
    }
  } else {
    for (let index = 0; index < left.length; index++) {
      const value = left[index];
      if (!(index < right.length)) break;
      if (feed(line, [value, right[index]], index)) return true;
    }
  }
  return false;
}

function asPart(range: Iterable<unknown>): View<unknown> {
  return asView('zip', range);
}

export class ZipView extends View<unknown[]> {
  constructor(
    name: string,
    private readonly parts: View<unknown>[],
  ) {
    super(name, zipFlags(parts) | flag.ofAny(parts, flag.MAPPED));
  }

  override extent(): number {
    return Math.min(...this.parts.map((part) => part.extent()));
  }

  reader(free: boolean, scope: Scope): Reader<unknown[]> {
    // As in `Iterator.zip`, the parts are opened from the left and closed from the right.
    const scopes = this.parts.map(() => scope.add(new Scope())).reverse();
    const readers = this.parts.map((part, i) => part.reader(free, scopes[i]));
    if (readers.length === 2) return pairs(readers[0], readers[1]);
    return (position) => {
      const tuple: unknown[] = [];
      for (const read of readers) {
        const value = read(position);
        if (isEnd(value)) return END;
        tuple.push(value);
      }
      return tuple;
    };
  }

  override drive(line: Stage): boolean {
    const parts = this.parts;
    const first = parts[0];
    const second = parts[1];
    if (parts.length !== 2 || !(first instanceof ArrayView && second instanceof ArrayView))
      return super.drive(line);
    return feedPairs(line, first.items, second.items);
  }

  override edge(): Place<unknown[]> | undefined {
    return zipPlace(this.parts, (part) => part.outermost(false), 0);
  }
}

/**
 * The capabilities of a `zip` of the union `R`. With random access, one finite range bounds it.
 *
 * @example
 * const numbered: View<[number, string], ZipCapabilities<string[]>> = zip(iota(1), ['a']);
 * numbered.size(); // => 1
 */
export type ZipCapabilities<R> = IfCapable<
  R,
  'randomAccess',
  R extends unknown ? CapabilitiesOf<R, Indexed> : never,
  CapabilitiesOf<R, 'forward' | 'bidirectional' | 'sized'>
>;

/**
 * Tuples of one element from each range, until the shortest ends.
 *
 * @example
 * toArray(zip([1, 2, 3], 'ab')); // => [[1, 'a'], [2, 'b']]
 */
export function zip<Rs extends Iterable<unknown>[]>(
  ...ranges: Rs
): View<{ [K in keyof Rs]: ElementOf<Rs[K]> }, ZipCapabilities<Rs[number]>>;
export function zip(...ranges: Iterable<unknown>[]): View<unknown[]> {
  if (ranges.length === 0) return empty();
  return new ZipView('zip', ranges.map(asPart));
}
