import { asView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import { each } from '../core/each.js';
import { withCallback } from '../core/forms.js';

function findIndexOf<T>(range: Iterable<T>, test: Callback<T>): number {
  let found = -1;
  each(asView('findIndex', range), (value, index) => {
    if (test(value, index)) found = index;
    return found >= 0;
  });
  return found;
}

export function findIndex(...args: unknown[]): unknown {
  return withCallback('findIndex', 'test', args, findIndexOf);
}
