import { AdaptedView } from '../core/adapted-view.js';
import { asView } from '../core/as-view.js';
import { checkFunction } from '../core/checks.js';
import { ENDLESS, FORWARD, SIZED } from '../core/flags.js';
import { END, type Reader, type Scope } from '../core/reader.js';
import type { View } from '../core/view.js';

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
      if (value === END) return END;
      total = fn(total, value, position);
      return total;
    };
  }
}

export function scan(...args: unknown[]): unknown {
  const direct = args.length > 2;
  const [fn, initial] = direct ? args.slice(1) : args;
  checkFunction('scan', 'fn', fn);
  const step = (range: Iterable<unknown>): View<unknown> =>
    new ScanView(asView('scan', range), fn as Fold<unknown, unknown>, initial);
  return direct ? step(args[0] as Iterable<unknown>) : step;
}
