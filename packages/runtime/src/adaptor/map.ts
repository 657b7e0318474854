import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import type { CapabilitiesOf, Indexed } from '../core/capabilities/capabilities.js';
import {
  CONTIGUOUS,
  MAPPED,
  REVERSIBLE,
  reversibleWith,
  WRITABLE,
} from '../core/capabilities/flags.js';
import { follow } from '../core/places/follow.js';
import type { Place } from '../core/places/place.js';
import { BACK, END, isEnd, type Reader, type Scope } from '../core/traversal/reader.js';
import { mapStage, type Stage } from '../core/traversal/stage.js';
import type { Fn } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Step } from '../core/types/steps.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

export class MapView<T, U> extends AdaptedView<T, U> {
  constructor(
    name: string,
    input: View<T>,
    private readonly fn: Callback<T, U>,
    gained = 0,
  ) {
    super(
      name,
      (input.flags & ~(CONTIGUOUS | WRITABLE | REVERSIBLE)) |
        reversibleWith(input.flags, fn) |
        gained,
      input,
    );
  }

  reader(free: boolean, scope: Scope): Reader<U> {
    const fn = this.fn;
    const read = this.input.reader(free, scope);
    return (position) => {
      const value = read(position);
      return isEnd(value) ? END : fn(value, (position === BACK ? undefined : position) as number);
    };
  }

  override drive(line: Stage): boolean {
    return this.input.drive(mapStage(this.fn, line));
  }

  override edge(back: boolean): Place<U> | undefined {
    const fn = this.fn;
    return follow(this.input.outermost(back), back, (inner) => ({
      ...(inner as Place<never>),
      slot: undefined,
      read: () => fn(inner.read(), inner.index),
    }));
  }
}

function mapRange<T, U>(range: Iterable<T>, fn: Callback<T, U>): View<U> {
  return new MapView('map', asView('map', range), fn, MAPPED);
}

/**
 * Applies `fn` to each element as it is read. It keeps size, indexing and reversal.
 *
 * @example
 * toArray(map([1, 2, 3], (x) => x * 2)); // => [2, 4, 6]
 * pipe(['a', 'b'], map((x, index) => x + index)).at(1); // => 'b1'
 */
export function map<T, U>(fn: Fn<T, U>): Step<T, U, Indexed>;
export function map<T, U, R, Z = never>(
  range: AnyRange<T, R, Z>,
  fn: Fn<ItemOf<T, R, Z>, U>,
): View<U, CapabilitiesOf<R, Indexed>>;
export function map(...args: unknown[]): unknown {
  return withCallback('map', 'fn', args, mapRange);
}

export { map as transform };
