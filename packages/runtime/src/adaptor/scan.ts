import { checkFunction } from '../core/arguments/checks.js';
import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import { ENDLESS, FORWARD, SIZED } from '../core/capabilities/flags.js';
import { END, isEnd, type Reader, type Scope } from '../core/traversal/reader.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Step } from '../core/types/steps.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

type Fold<T, U> = (total: U, value: T, index: number) => U;

class ScanView<T, U> extends AdaptedView<T, U> {
  constructor(
    input: View<T>,
    private readonly fn: Fold<T, U>,
    private readonly initial: U,
  ) {
    super('scan', input.flags & (FORWARD | SIZED | ENDLESS), input);
  }

  reader(_free: boolean, scope: Scope): Reader<U> {
    const fn = this.fn;
    const read = this.input.reader(false, scope);
    let total = this.initial;
    return (position) => {
      const value = read(position);
      if (isEnd(value)) return END;
      total = fn(total, value, position);
      return total;
    };
  }
}

/**
 * The running totals of `fn`, starting from `initial`, which is not itself an element.
 *
 * @example
 * pipe([1, 2, 3], scan((total, x) => total + x, 0), toArray); // => [1, 3, 6]
 */
export function scan<T, U>(
  fn: (total: U, value: T, index: number) => U,
  initial: U,
): Step<T, U, 'forward' | 'sized'>;
export function scan<T, U, R, Z = never>(
  range: AnyRange<T, R, Z>,
  fn: (total: U, value: ItemOf<T, R, Z>, index: number) => U,
  initial: U,
): View<U, CapabilitiesOf<R, 'forward' | 'sized'>>;
export function scan(...args: unknown[]): unknown {
  const direct = args.length > 2;
  const [fn, initial] = direct ? args.slice(1) : args;
  checkFunction('scan', 'fn', fn);
  const step = (range: Iterable<unknown>): View<unknown> =>
    new ScanView(asView('scan', range), fn as Fold<unknown, unknown>, initial);
  return direct ? step(args[0] as Iterable<unknown>) : step;
}
