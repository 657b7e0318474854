import { asView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import { each } from '../core/each.js';
import { withCallback } from '../core/forms.js';

function findOf<T>(range: Iterable<T>, test: Callback<T>): T | undefined {
  let found: T | undefined;
  each(asView('find', range), (value, index) => {
    if (!test(value, index)) return false;
    found = value;
    return true;
  });
  return found;
}

export function find(...args: unknown[]): unknown {
  return withCallback('find', 'test', args, findOf);
}
