import { AdaptedView } from '../core/adapted-view.js';
import { asView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import { ENDLESS, FORWARD } from '../core/flags.js';
import { withOptionalCallback } from '../core/forms.js';
import { END, type Reader, type Scope } from '../core/reader.js';
import type { View } from '../core/view.js';

class DistinctView<T> extends AdaptedView<T> {
  constructor(
    input: View<T>,
    private readonly key: Callback<T> | undefined,
  ) {
    super('distinct', input.flags & (FORWARD | ENDLESS), input);
  }

  reader(_free: boolean, scope: Scope): Reader<T> {
    const key = this.key;
    const read = this.input.reader(false, scope);
    const seen = new Set<unknown>();
    let next = 0;
    return () => {
      for (;;) {
        const index = next++;
        const value = read(index);
        if (value === END) return END;
        const identity = key ? key(value, index) : value;
        if (seen.has(identity)) continue;
        seen.add(identity);
        return value;
      }
    };
  }
}

function distinctRange<T>(range: Iterable<T>, key: Callback<T> | undefined): View<T> {
  return new DistinctView(asView('distinct', range), key);
}

export function distinct(...args: unknown[]): unknown {
  return withOptionalCallback('distinct', 'key', args, distinctRange);
}
