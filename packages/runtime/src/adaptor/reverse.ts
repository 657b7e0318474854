import { nullary } from '../core/arguments/forms.js';
import type { CapabilitiesOf, Indexed } from '../core/capabilities/capabilities.js';
import { COMMON, CONTIGUOUS, RANDOM_ACCESS, REVERSIBLE } from '../core/capabilities/flags.js';
import { follow } from '../core/places/follow.js';
import type { Place, Slot } from '../core/places/place.js';
import { BACK, END, type Reader, Scope } from '../core/traversal/reader.js';
import type { ItemOf } from '../core/types/elements.js';
import type { RangeOrNothing, StepRange, SyncIterable } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asFiniteView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

class ReverseView<T> extends AdaptedView<T> {
  constructor(input: View<T>) {
    super('reverse', (input.flags & ~CONTIGUOUS) | COMMON | REVERSIBLE, input);
  }

  reader(_free: boolean, scope: Scope): Reader<T> {
    const input = this.input;
    if (!(input.flags & REVERSIBLE)) return this.readBuffered(scope.add(new Scope()));
    if (input.flags & RANDOM_ACCESS) {
      const size = input.extent();
      const read = input.reader(true, scope);
      return (position) => (position < size ? read(size - 1 - position) : END);
    }
    const read = input.reader(true, scope);
    let front = 0;
    return (position) => read(position === BACK ? front++ : BACK);
  }

  /** Reads the whole input, and closes it, when the first element is asked for. */
  private readBuffered(scope: Scope): Reader<T> {
    const read = this.input.reader(false, scope);
    let items: T[] | undefined;
    let front = 0;
    return (position) => {
      if (!items) {
        items = [];
        for (let value = read(0); value !== END; value = read(items.length)) items.push(value);
        scope.close();
      }
      if (front >= items.length) return END;
      return position === BACK ? items[front++] : (items.pop() as T);
    };
  }

  override slot(index: number): Slot | undefined {
    return this.input.slot(this.input.extent() - 1 - index);
  }

  override edge(back: boolean): Place<T> | undefined {
    return follow<T>(this.input.outermost(!back), back, (inner) => ({
      ...inner,
      step: (back) => inner.step(!back),
    }));
  }
}

/**
 * The elements from last to first. An input that cannot be read from the back is buffered.
 *
 * @example
 * toArray(reverse([1, 2, 3])); // => [3, 2, 1]
 * pipe('a😀', reverse, join('')); // => '😀a'
 */
export function reverse<T, A extends unknown[] = [Iterable<T>], Z = never>(
  ...args: RangeOrNothing<A, SyncIterable<ItemOf<T, A[0], Z>>>
): A extends []
  ? <U, R>(range: StepRange<U, R>) => View<U, CapabilitiesOf<R, Indexed | 'writable'> | 'common'>
  : View<ItemOf<T, A[0], Z>, CapabilitiesOf<A[0], Indexed | 'writable'> | 'common'>;
export function reverse(...args: unknown[]): unknown {
  return nullary(args, (range) => new ReverseView(asFiniteView('reverse', range)));
}
