import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import { BIDIRECTIONAL, FORWARD, WRITABLE } from '../core/capabilities/flags.js';
import { follow } from '../core/places/follow.js';
import { type Place, settled } from '../core/places/place.js';
import { END, isEnd, type Reader, type Scope } from '../core/traversal/reader.js';
import type { Fn, Verdict } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { GuardedStep, TestedStep, TestedView } from '../core/types/tested-view.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

class TakeWhileView<T> extends AdaptedView<T> {
  constructor(
    input: View<T>,
    private readonly test: Callback<T>,
  ) {
    super('takeWhile', input.flags & (FORWARD | BIDIRECTIONAL | WRITABLE), input);
  }

  reader(_free: boolean, scope: Scope): Reader<T> {
    const test = this.test;
    const read = this.input.reader(false, scope);
    return (position) => {
      const value = read(position);
      return !isEnd(value) && test(value, position) ? value : END;
    };
  }

  pred(): Callback<T> {
    return this.test;
  }

  override edge(): Place<T> | undefined {
    const test = this.test;
    return follow(this.input.outermost(false), false, (inner, back) => {
      if (back) return inner;
      const place = settled(inner);
      return test(place.read(), place.index) ? place : undefined;
    });
  }
}

function takeRangeWhile<T>(range: Iterable<T>, test: Callback<T>): View<T> {
  return new TakeWhileView(asView('takeWhile', range), test);
}

/**
 * The elements in front of the first that fails `test`.
 *
 * @example
 * pipe([1, 2, 9, 3], takeWhile((x) => x < 5), toArray); // => [1, 2]
 */
export function takeWhile<T, S extends T>(
  test: (value: T, index: number) => value is S,
): GuardedStep<T, S, 'forward' | 'bidirectional' | 'writable'>;
export function takeWhile<T, B = unknown>(
  test: Fn<T, Verdict<B>>,
): TestedStep<T, 'forward' | 'bidirectional' | 'writable'>;
export function takeWhile<T, S extends ItemOf<T, R, Z>, R, Z = never>(
  range: AnyRange<T, R, Z>,
  test: (value: ItemOf<T, R, Z>, index: number) => value is S,
): TestedView<S, CapabilitiesOf<R, 'forward' | 'bidirectional' | 'writable'>>;
export function takeWhile<T, R, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  test: Fn<ItemOf<T, R, Z>, Verdict<B>>,
): TestedView<ItemOf<T, R, Z>, CapabilitiesOf<R, 'forward' | 'bidirectional' | 'writable'>>;
export function takeWhile(...args: unknown[]): unknown {
  return withCallback('takeWhile', 'test', args, takeRangeWhile);
}
