import type { CapabilitiesOf, Indexed } from '../core/capabilities/capabilities.js';
import * as flag from '../core/capabilities/flags.js';
import { follow } from '../core/places/follow.js';
import type { Place, Slot } from '../core/places/place.js';
import { BACK, END, type Reader, Scope } from '../core/traversal/reader.js';
import { Walker } from '../core/traversal/walker.js';
import type { ElementOf } from '../core/types/elements.js';
import { asView } from '../core/view/as-view.js';
import { View } from '../core/view/view.js';

function concatFlags(parts: View<unknown>[]): number {
  const flags = flag.shared(parts) & ~flag.CONTIGUOUS;
  return flags | flag.ofAny(parts, flag.ENDLESS | flag.MAPPED);
}

export class ConcatView<T> extends View<T> {
  constructor(
    name: string,
    private readonly parts: View<T>[],
  ) {
    super(name, concatFlags(parts));
  }

  override extent(): number {
    return this.parts.reduce((total, part) => total + part.extent(), 0);
  }

  reader(free: boolean, scope: Scope): Reader<T> {
    if (!free) return this.readInOrder(scope.add(new Scope()));
    return this.flags & flag.RANDOM_ACCESS ? this.readAnywhere(scope) : this.readBothEnds(scope);
  }

  /** Opens each part on reaching it, and closes it on leaving it. */
  private readInOrder(scope: Scope): Reader<T> {
    const parts = this.parts;
    let read: Reader<T> | undefined;
    let part = 0;
    let offset = 0;
    return (position) => {
      for (; part < parts.length; part++) {
        read ??= parts[part].reader(false, scope);
        const value = read(position - offset);
        if (value !== END) return value;
        scope.close();
        read = undefined;
        offset = position;
      }
      return END;
    };
  }

  private readAnywhere(scope: Scope): Reader<T> {
    const sizes = this.parts.map((part) => part.extent());
    const readers: Reader<T>[] = [];
    return (position) => {
      let part = 0;
      let rest = position;
      while (part < sizes.length - 1 && rest >= sizes[part]) rest -= sizes[part++];
      readers[part] ??= this.parts[part].reader(true, scope);
      return readers[part](rest);
    };
  }

  private readBothEnds(scope: Scope): Reader<T> {
    const walkers: Walker<T>[] = [];
    let first = 0;
    let last = this.parts.length - 1;
    return (position) => {
      const back = position === BACK;
      while (first <= last) {
        const part = back ? last : first;
        walkers[part] ??= new Walker(this.parts[part], true, scope);
        const value = walkers[part].next(back);
        if (value !== END) return value;
        if (back) last--;
        else first++;
      }
      return END;
    };
  }

  override slot(index: number): Slot | undefined {
    if (!(this.flags & flag.RANDOM_ACCESS)) return;
    let part = 0;
    let rest = index;
    while (part < this.parts.length - 1 && rest >= this.parts[part].extent())
      rest -= this.parts[part++].extent();
    return this.parts[part].slot(rest);
  }

  override edge(back: boolean): Place<T> | undefined {
    const start = this.enter(back ? this.parts.length - 1 : 0, back);
    return follow<T>(start, back, (place) => place);
  }

  /** The outermost place of the first part, from `start` on, that has one. */
  private enter(start: number, back: boolean): Place<T> | undefined {
    for (let part = start; part >= 0 && part < this.parts.length; part += back ? -1 : 1) {
      const inner = this.parts[part].outermost(back);
      if (inner) return this.within(part, inner);
    }
    return undefined;
  }

  private within(part: number, inner: Place<T>): Place<T> {
    return {
      ...inner,
      path: `${part}/${inner.path ?? ''}`,
      step: (back) => {
        const next = inner.step(back);
        return next ? this.within(part, next) : this.enter(back ? part - 1 : part + 1, back);
      },
    };
  }
}

/**
 * The elements of each range in turn. It can do what all of them can.
 *
 * @example
 * const tail = [3, 4];
 * const both = concat([1, 2], tail);
 * both.set(2, 30);
 * [both.size(), tail]; // => [4, [30, 4]]
 */
export function concat<Rs extends Iterable<unknown>[]>(
  ...ranges: Rs
): View<ElementOf<Rs[number]>, CapabilitiesOf<Rs[number], Indexed | 'writable'>>;
export function concat(...ranges: Iterable<unknown>[]): View<unknown> {
  if (ranges.length === 0) throw new TypeError('concat: needs at least one range, received none');
  return new ConcatView(
    'concat',
    ranges.map((range) => asView('concat', range)),
  );
}
