import { asView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import { each } from '../core/each.js';
import { withCallback } from '../core/forms.js';

function everyOf<T>(range: Iterable<T>, test: Callback<T>): boolean {
  return !each(asView('every', range), (value, index) => !test(value, index));
}

export function every(...args: unknown[]): unknown {
  return withCallback('every', 'test', args, everyOf);
}
