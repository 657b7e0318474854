import type { Callback } from '../core/arguments/callback.js';
import { withOptionalCallback } from '../core/arguments/forms.js';
import type { CapabilitiesOf, Filtered } from '../core/capabilities/capabilities.js';
import { BIDIRECTIONAL, COMMON, ENDLESS, FORWARD, WRITABLE } from '../core/capabilities/flags.js';
import { type Place, type Slot, settled } from '../core/places/place.js';
import { isEnd, type Reader, type Scope } from '../core/traversal/reader.js';
import { filterStage, type Stage } from '../core/traversal/stage.js';
import type { Fn } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, Input, StepRange, SyncIterable } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { sameValueZero } from '../ordering/same-value-zero.js';

/** A place of the input, with what it is compared by. */
interface Keyed<T> {
  readonly place: Place<T>;
  readonly identity: unknown;
}

class DedupeView<T> extends AdaptedView<T> {
  constructor(
    input: View<T>,
    private readonly key: Callback<T> | undefined,
  ) {
    super('dedupe', input.flags & (FORWARD | BIDIRECTIONAL | COMMON | WRITABLE | ENDLESS), input);
  }

  /** A test for one traversal: whether an element starts a run. */
  private runStarts(): Callback<T, boolean> {
    const key = this.key;
    let previous: unknown;
    return (value, index) => {
      const identity = key ? key(value, index) : value;
      if (index > 0 && sameValueZero(identity, previous)) return false;
      previous = identity;
      return true;
    };
  }

  reader(_free: boolean, scope: Scope): Reader<T> {
    const read = this.input.reader(false, scope);
    const startsRun = this.runStarts();
    let next = 0;
    return () => {
      for (;;) {
        const index = next++;
        const value = read(index);
        if (isEnd(value) || startsRun(value, index)) return value;
      }
    };
  }

  override drive(line: Stage): boolean {
    return this.input.drive(filterStage(this.runStarts(), line));
  }

  override slot(index: number): Slot | undefined {
    return this.input.slot(index);
  }

  override edge(): Place<T> | undefined {
    return this.runAt(this.keyed(this.input.outermost(false)), 0);
  }

  private keyed(inner: Place<T> | undefined): Keyed<T> | undefined {
    if (!inner) return;
    const key = this.key;
    const place = settled(inner);
    return { place, identity: key ? key(place.read(), place.index) : place.read() };
  }

  /** Walks from `start` through its run, to the last element in it and the first beyond it. */
  private cross(start: Keyed<T>, back: boolean): { last: Keyed<T>; beyond?: Keyed<T> } {
    for (let last = start; ; ) {
      const beyond = this.keyed(last.place.step(back));
      if (!beyond || !sameValueZero(beyond.identity, start.identity)) return { last, beyond };
      last = beyond;
    }
  }

  private runAt(first: Keyed<T> | undefined, index: number): Place<T> | undefined {
    if (!first) return;
    return {
      ...first.place,
      index,
      step: (back) => {
        if (!back) return this.runAt(this.cross(first, false).beyond, index + 1);
        const before = this.keyed(first.place.step(true));
        return before && this.runAt(this.cross(before, true).last, index - 1);
      },
    };
  }
}

function dedupeRange<T>(range: Iterable<T>, key: Callback<T> | undefined): View<T> {
  return new DedupeView(asView('dedupe', range), key);
}

/**
 * The first of each run of neighbours with the same value, or the same `key`, compared as `includes`
 * compares. Unlike `distinct`, it remembers only one.
 *
 * @example
 * toArray(dedupe([1, 1, 2, 1])); // => [1, 2, 1]
 * pipe(['ant', 'asp', 'bee'], dedupe((word) => word[0]), toArray); // => ['ant', 'bee']
 */
export function dedupe(): <T, R>(range: StepRange<T, R>) => View<T, CapabilitiesOf<R, Filtered>>;
export function dedupe<T>(key: Fn<T> | undefined): {
  step<R, E extends T>(range: Input<T, R, E>): View<E, CapabilitiesOf<R, Filtered>>;
}['step'];
export function dedupe<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
  key?: Fn<ItemOf<T, R, Z>>,
): View<ItemOf<T, R, Z>, CapabilitiesOf<R, Filtered>>;
/** Never called. It tells `pipe` what a bare `dedupe` gives. */
// biome-ignore lint/suspicious/noExplicitAny: the next step must fit before the elements are known
export function dedupe(this: { gives: 'filtered' }, range: SyncIterable<any>): View<unknown>;
export function dedupe(...args: unknown[]): unknown {
  return withOptionalCallback('dedupe', 'key', args, dedupeRange);
}
