import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import type { Bidirectional, CapabilitiesOf } from '../core/capabilities/capabilities.js';
import * as flag from '../core/capabilities/flags.js';
import { follow } from '../core/places/follow.js';
import { type Place, settled } from '../core/places/place.js';
import { BACK, END, type Reader, type Scope } from '../core/traversal/reader.js';
import { Walker } from '../core/traversal/walker.js';
import type { Fn } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, Input } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

const KEPT = flag.FORWARD | flag.BIDIRECTIONAL | flag.COMMON | flag.SIZED | flag.ENDLESS;

class TapView<T> extends AdaptedView<T> {
  constructor(
    input: View<T>,
    private readonly fn: Callback<T>,
  ) {
    super('tap', (input.flags & KEPT) | flag.reversibleWith(input.flags, fn), input);
  }

  reader(free: boolean, scope: Scope): Reader<T> {
    const fn = this.fn;
    const walker = new Walker(this.input, free, scope);
    return (position) => {
      const value = walker.next(position === BACK);
      if (value !== END) fn(value, walker.index as number);
      return value;
    };
  }

  override edge(back: boolean): Place<T> | undefined {
    const fn = this.fn;
    return follow(this.input.outermost(back), back, (inner) => {
      const place = settled(inner);
      fn(place.read(), place.index);
      return place;
    });
  }
}

function tapRange<T>(range: Iterable<T>, fn: Callback<T>): View<T> {
  return new TapView(asView('tap', range), fn);
}

/**
 * Calls `fn` on each element that passes. It is never indexed, so no element is jumped over.
 *
 * @example
 * const seen: number[] = [];
 * pipe([1, 2, 3], tap((x) => seen.push(x)), drop(1), first); // => 2
 * seen; // => [1, 2]
 */
export function tap<T>(fn: Fn<T>): {
  step<R, E extends T>(range: Input<T, R, E>): View<E, CapabilitiesOf<R, Bidirectional | 'sized'>>;
}['step'];
export function tap<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
  fn: Fn<ItemOf<T, R, Z>>,
): View<ItemOf<T, R, Z>, CapabilitiesOf<R, Bidirectional | 'sized'>>;
export function tap(...args: unknown[]): unknown {
  return withCallback('tap', 'fn', args, tapRange);
}
