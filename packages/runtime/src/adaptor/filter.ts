import { AdaptedView } from '../core/adapted-view.js';
import { asView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import * as flag from '../core/flags.js';
import { withCallback } from '../core/forms.js';
import { BACK, END, type Reader, type Scope } from '../core/reader.js';
import type { View } from '../core/view.js';
import { Walker } from '../core/walker.js';

const KEPT = flag.FORWARD | flag.BIDIRECTIONAL | flag.COMMON | flag.WRITABLE | flag.ENDLESS;

class FilterView<T> extends AdaptedView<T> {
  constructor(
    input: View<T>,
    private readonly test: Callback<T>,
  ) {
    super('filter', (input.flags & KEPT) | flag.reversibleWith(input.flags, test), input);
  }

  reader(free: boolean, scope: Scope): Reader<T> {
    const test = this.test;
    const walker = new Walker(this.input, free, scope);
    return (position) => {
      for (;;) {
        const value = walker.next(position === BACK);
        if (value === END || test(value, walker.index as number)) return value;
      }
    };
  }
}

function filterRange<T>(range: Iterable<T>, test: Callback<T>): View<T> {
  return new FilterView(asView('filter', range), test);
}

export function filter(...args: unknown[]): unknown {
  return withCallback('filter', 'test', args, filterRange);
}
