import { AdaptedView } from '../core/adapted-view.js';
import { asView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import { BIDIRECTIONAL, FORWARD, WRITABLE } from '../core/flags.js';
import { withCallback } from '../core/forms.js';
import { END, type Reader, type Scope } from '../core/reader.js';
import type { View } from '../core/view.js';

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
      return value !== END && test(value, position) ? value : END;
    };
  }
}

function takeRangeWhile<T>(range: Iterable<T>, test: Callback<T>): View<T> {
  return new TakeWhileView(asView('takeWhile', range), test);
}

export function takeWhile(...args: unknown[]): unknown {
  return withCallback('takeWhile', 'test', args, takeRangeWhile);
}
