import { asView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import { each } from '../core/each.js';
import { withCallback } from '../core/forms.js';

function forEachOf<T>(range: Iterable<T>, fn: Callback<T>): void {
  each(asView('forEach', range), (value, index) => {
    fn(value, index);
  });
}

export function forEach(...args: unknown[]): unknown {
  return withCallback('forEach', 'fn', args, forEachOf);
}
