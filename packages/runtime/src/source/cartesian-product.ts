import { asView } from '../core/as-view.js';
import type { CapabilitiesOf, IfCapable, Indexed } from '../core/capabilities.js';
import * as flag from '../core/flags.js';
import { END, type Reader, type Scope } from '../core/reader.js';
import { replay } from '../core/replay.js';
import type { ElementOf } from '../core/steps.js';
import { View } from '../core/view.js';

function productFlags(parts: View<unknown>[]): number {
  const flags = flag.shared(parts);
  if (flags & flag.RANDOM_ACCESS && flags & flag.SIZED) return flag.INDEXED;
  return (flags & (flag.FORWARD | flag.SIZED)) | (parts[0].flags & flag.ENDLESS);
}

class ProductView extends View<unknown[]> {
  constructor(private readonly parts: View<unknown>[]) {
    super('cartesianProduct', productFlags(parts) | flag.ofAny(parts, flag.MAPPED));
  }

  override extent(): number {
    return this.parts.reduce((total, part) => total * part.extent(), 1);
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

    const size = sizes.reduce((total, each) => total * each, 1);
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
}

/**
 * Every tuple of one element from each range. The last range varies fastest.
 *
 * @example
 * toArray(cartesianProduct([1, 2], 'ab')); // => [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
 */
export function cartesianProduct<Rs extends Iterable<unknown>[]>(
  ...ranges: Rs
): View<
  { [K in keyof Rs]: ElementOf<Rs[K]> },
  IfCapable<
    Rs[number],
    'randomAccess' | 'sized',
    Indexed,
    CapabilitiesOf<Rs[number], 'forward' | 'sized'>
  >
>;
export function cartesianProduct(...ranges: Iterable<unknown>[]): View<unknown[]> {
  return new ProductView(ranges.map((range) => asView('cartesianProduct', range)));
}
