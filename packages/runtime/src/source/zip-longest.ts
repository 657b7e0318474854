import type { CapabilitiesOf, IfCapable, Indexed } from '../core/capabilities/capabilities.js';
import * as flag from '../core/capabilities/flags.js';
import type { Place } from '../core/places/place.js';
import { END, isEnd, type Reader, Scope } from '../core/traversal/reader.js';
import type { ElementOf } from '../core/types/elements.js';
import { asView } from '../core/view/as-view.js';
import { View } from '../core/view/view.js';
import { empty } from './empty.js';

function longestFlags(parts: View<unknown>[]): number {
  const ofAll = flag.shared(parts);
  const ofAny = flag.ofAny(parts, flag.ENDLESS | flag.MAPPED);
  if (ofAll & flag.RANDOM_ACCESS)
    return ofAny | (ofAny & flag.ENDLESS ? flag.UNBOUNDED : flag.INDEXED);
  return ofAny | (ofAll & (flag.FORWARD | flag.BIDIRECTIONAL | flag.SIZED));
}

/** How far a walk has come in one part. A part that has ended stays at its last element. */
interface Progress {
  readonly place: Place<unknown> | undefined;
  readonly index: number;
}

function longestPlace(parts: Progress[], index: number): Place<unknown[]> | undefined {
  const here = parts.map((part) => (part.index === index ? part.place : undefined));
  if (!here.some(Boolean)) return;
  return {
    index,
    key: index,
    read: () => here.map((place) => place?.read()),
    step(back) {
      const target = back ? index - 1 : index + 1;
      const stepped = parts.map((part, at) => {
        const place = here[at]?.step(back);
        return place ? { place, index: target } : part;
      });
      return longestPlace(stepped, target);
    },
  };
}

class ZipLongestView extends View<unknown[]> {
  constructor(private readonly parts: View<unknown>[]) {
    super('zipLongest', longestFlags(parts));
  }

  override extent(): number {
    return Math.max(...this.parts.map((part) => part.extent()));
  }

  reader(free: boolean, scope: Scope): Reader<unknown[]> {
    // A traversal that jumps takes the sizes now. Any other learns each when that part ends.
    const jumps = free && (this.flags & flag.RANDOM_ACCESS) !== 0;
    const sizes = this.parts.map((part) => (jumps ? part.extent() : Infinity));
    // As in `zip`, the parts are opened from the left and closed from the right.
    const scopes = this.parts.map(() => scope.add(new Scope())).reverse();
    const readers = this.parts.map((part, at) => part.reader(jumps, scopes[at]));
    return (position) => {
      const tuple: unknown[] = [];
      let found = false;
      for (let at = 0; at < readers.length; at++) {
        const value = position < sizes[at] ? readers[at](position) : END;
        if (isEnd(value)) sizes[at] = Math.min(sizes[at], position);
        else found = true;
        tuple.push(isEnd(value) ? undefined : value);
      }
      return found ? tuple : END;
    };
  }

  override edge(): Place<unknown[]> | undefined {
    const starts = this.parts.map((part) => ({ place: part.outermost(false), index: 0 }));
    return longestPlace(starts, 0);
  }
}

/**
 * Tuples of one element from each range, until the longest ends. A range that has ended gives
 * `undefined`.
 *
 * @example
 * toArray(zipLongest([1, 2], 'a')); // => [[1, 'a'], [2, undefined]]
 */
export function zipLongest<Rs extends Iterable<unknown>[]>(
  ...ranges: Rs
): View<
  { [K in keyof Rs]: ElementOf<Rs[K]> | undefined },
  CapabilitiesOf<
    Rs[number],
    IfCapable<Rs[number], 'randomAccess', Indexed, 'forward' | 'bidirectional' | 'sized'>
  >
>;
export function zipLongest(...ranges: Iterable<unknown>[]): View<unknown[]> {
  if (ranges.length === 0) return empty();
  return new ZipLongestView(ranges.map((range) => asView('zipLongest', range)));
}
