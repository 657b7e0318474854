import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import { ENDLESS, FORWARD } from '../core/capabilities/flags.js';
import { each } from '../core/traversal/each.js';
import { END, isEnd, type Reader, Scope } from '../core/traversal/reader.js';
import { feed, renumberStage, type Stage } from '../core/traversal/stage.js';
import type { Fn } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Step } from '../core/types/steps.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import { isIndexed } from '../core/view/is-indexed.js';
import type { View } from '../core/view/view.js';

export class FlatMapView<T, U> extends AdaptedView<T, U> {
  constructor(
    name: string,
    input: View<T>,
    private readonly fn: Callback<T, Iterable<U>>,
    /** What an error calls an inner range. */
    private readonly argument: string,
    gained = 0,
  ) {
    super(name, (input.flags & (FORWARD | ENDLESS)) | gained, input);
  }

  reader(_free: boolean, scope: Scope): Reader<U> {
    const { fn, name, argument } = this;
    // Added first, so that the inner range is closed before the outer one.
    const innerScope = scope.add(new Scope());
    const outer = this.input.reader(false, scope);
    let inner: Reader<U> | undefined;
    let outerIndex = 0;
    let innerIndex = 0;
    return () => {
      for (;;) {
        if (inner) {
          const value = inner(innerIndex++);
          if (!isEnd(value)) return value;
          innerScope.close();
        }
        const value = outer(outerIndex);
        if (isEnd(value)) return END;
        inner = asView(name, fn(value, outerIndex++), argument).reader(false, innerScope);
        innerIndex = 0;
      }
    };
  }

  override drive(line: Stage): boolean {
    const { fn, name, argument } = this;
    const innerLine = renumberStage(line);
    return each(this.input, (value, index) => {
      const inner = fn(value, index);
      if (!isIndexed(inner)) return asView(name, inner, argument).drive(innerLine);
      // Inner arrays are often so short that a call for each would show.
      for (let at = 0; at < inner.length; at++)
        if (feed(line, inner[at], innerLine.count++)) return true;
      return false;
    });
  }
}

function flatMapRange<T, U>(range: Iterable<T>, fn: Callback<T, Iterable<U>>): View<U> {
  return new FlatMapView('flatMap', asView('flatMap', range), fn, 'the result of fn');
}

/**
 * The elements of each range that `fn` returns, in order.
 *
 * @example
 * pipe([1, 2], flatMap((x) => repeat(x, x)), toArray); // => [1, 2, 2]
 */
export function flatMap<T, U, I = Iterable<U>, Z = never>(
  fn: Fn<T, AnyRange<U, I, Z>>,
): Step<T, ItemOf<U, I, Z>, 'forward'>;
export function flatMap<T, U, R, I = Iterable<U>, Z = never>(
  range: AnyRange<T, R, Z>,
  fn: Fn<ItemOf<T, R, Z>, AnyRange<U, I, Z>>,
): View<ItemOf<U, I, Z>, CapabilitiesOf<R, 'forward'>>;
export function flatMap(...args: unknown[]): unknown {
  return withCallback('flatMap', 'fn', args, flatMapRange);
}
