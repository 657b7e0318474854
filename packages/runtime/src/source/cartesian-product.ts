import type {
  Bidirectional,
  CapabilitiesOf,
  IfCapable,
  Indexed,
  Lacks,
} from '../core/capabilities/capabilities.js';
import * as flag from '../core/capabilities/flags.js';
import { numberedEdge } from '../core/places/numbered-edge.js';
import { type Place, settled } from '../core/places/place.js';
import { END, type Reader, type Scope } from '../core/traversal/reader.js';
import { replay } from '../core/traversal/replay.js';
import type { ElementOf } from '../core/types/elements.js';
import { asView } from '../core/view/as-view.js';
import { View } from '../core/view/view.js';

function productFlags(parts: View<unknown>[]): number {
  const all = flag.shared(parts);
  if (flag.hasAll(all, flag.RANDOM_ACCESS | flag.SIZED)) return flag.INDEXED;
  // Only the first part never starts over, so only it may lack an end.
  const first = parts[0].flags;
  const later = flag.shared(parts.slice(1));
  if (all & flag.RANDOM_ACCESS && later & flag.SIZED) return flag.UNBOUNDED;
  const kept = (all & (flag.FORWARD | flag.SIZED)) | (first & flag.ENDLESS);
  const walksBack = all & flag.BIDIRECTIONAL && later & flag.COMMON;
  return walksBack ? kept | flag.BIDIRECTIONAL | (first & flag.COMMON) : kept;
}

/** An endless part times an empty one is empty. */
function product(sizes: number[]): number {
  return sizes.includes(0) ? 0 : sizes.reduce((total, size) => total * size, 1);
}

class ProductView extends View<unknown[]> {
  constructor(private readonly parts: View<unknown>[]) {
    super('cartesianProduct', productFlags(parts) | flag.ofAny(parts, flag.MAPPED));
  }

  override extent(): number {
    return product(this.parts.map((part) => part.extent()));
  }

  /** An odometer: a part is read again only when it, or a part to its left, has moved. */
  reader(free: boolean, scope: Scope): Reader<unknown[]> {
    const sizes = free ? this.parts.map((part) => part.extent()) : [];
    const readers = this.parts.map((part, i) =>
      i ? replay(part, scope) : part.reader(free, scope),
    );
    const last = readers.length - 1;
    if (last < 0) return (position) => (position === 0 ? [] : END);
    const following = readers.map(() => 0);
    const values: unknown[] = readers.map(() => undefined);

    /** Sets the odometer to `position`, and returns the first part that has moved. */
    const jump = (position: number): number => {
      let moved = last;
      let rest = position;
      const digits = sizes.map(() => 0);
      for (let part = last; part >= 0; part--) {
        digits[part] = part > 0 ? rest % sizes[part] : rest;
        rest = (rest - digits[part]) / sizes[part];
        if (digits[part] !== following[part] - 1) moved = part;
      }
      for (let part = moved; part <= last; part++) following[part] = digits[part];
      return moved;
    };

    const size = product(sizes);
    return (position) => {
      if (free && position >= size) return END;
      let part = free ? jump(position) : position === 0 ? 0 : last;
      while (part <= last) {
        const value = readers[part](following[part]++);
        if (value !== END) values[part++] = value;
        else if (free || part === 0 || following[part] === 1) return END;
        else following[part--] = 0;
      }
      return values.slice();
    };
  }

  override outermost(back: boolean): Place<unknown[]> | undefined {
    if (this.flags & flag.RANDOM_ACCESS) return super.outermost(back);
    return this.complete([], back, back ? NaN : 0);
  }

  /** The place of the tuple that starts with `places`, and has each later part at its outermost. */
  private complete(
    places: Place<unknown>[],
    back: boolean,
    index: number,
  ): Place<unknown[]> | undefined {
    for (const part of this.parts.slice(places.length)) {
      const place = numberedEdge(part, back);
      if (!place) return;
      places.push(settled(place));
    }
    return {
      index,
      key: places.map((place) => place.index).join(),
      read: () => places.map((place) => place.read()),
      step: (back) => this.turn(places, back, back ? index - 1 : index + 1),
    };
  }

  /** Moves the last part that can move, and starts those to its right over. */
  private turn(
    places: Place<unknown>[],
    back: boolean,
    index: number,
  ): Place<unknown[]> | undefined {
    for (let part = places.length - 1; part >= 0; part--) {
      const moved = places[part].step(back);
      if (moved) return this.complete([...places.slice(0, part), settled(moved)], back, index);
    }
    return undefined;
  }
}

type Later<Rs extends unknown[]> = Rs extends [unknown, ...infer Rest] ? Rest[number] : Rs[number];

/** `Then` if the first of `Rs` is endless with random access, and the later ones are indexed. */
type IfEndless<Rs extends unknown[], Then, Else> = [
  CapabilitiesOf<Rs[0], 'randomAccess' | 'sized'>,
  Indexed & Lacks<Later<Rs>>,
] extends [infer First, never]
  ? [First, 'randomAccess'] extends ['randomAccess', First]
    ? Then
    : Else
  : Else;

/** What lets a cursor walk back: all parts can, and the later ones have an end to start from. */
type Backward<First, Rest> = IfCapable<
  Rest,
  Bidirectional,
  IfCapable<First, 'bidirectional', CapabilitiesOf<First, Bidirectional>, never>,
  never
>;

/**
 * The capabilities of a `cartesianProduct` of the ranges `Rs`.
 *
 * @example
 * const kept: ProductCapabilities<[number[], string[]]> = 'randomAccess';
 */
export type ProductCapabilities<Rs extends unknown[]> = IfCapable<
  Rs[number],
  'randomAccess' | 'sized',
  Indexed,
  CapabilitiesOf<Rs[number], 'forward' | 'sized'> | IfEndless<Rs, never, Backward<Rs[0], Later<Rs>>>
>;

/**
 * The `at` of a `cartesianProduct` whose first range is endless. Its type is otherwise only forward.
 *
 * @example
 * const cells: ProductIndex<[View<number, Unbounded>, string[]]> = cartesianProduct(iota(0), ['a']);
 * cells.at(3); // => [3, 'a']
 */
export type ProductIndex<Rs extends unknown[]> = IfEndless<
  Rs,
  { at(index: number): { [K in keyof Rs]: ElementOf<Rs[K]> } | undefined },
  unknown
>;

/**
 * Every tuple of one element from each range. The last range varies fastest.
 *
 * @example
 * toArray(cartesianProduct([1, 2], 'ab')); // => [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
 */
export function cartesianProduct<Rs extends Iterable<unknown>[]>(
  ...ranges: Rs
): ProductIndex<Rs> & View<{ [K in keyof Rs]: ElementOf<Rs[K]> }, ProductCapabilities<Rs>>;
export function cartesianProduct(...ranges: Iterable<unknown>[]): View<unknown[]> {
  return new ProductView(ranges.map((range) => asView('cartesianProduct', range)));
}
