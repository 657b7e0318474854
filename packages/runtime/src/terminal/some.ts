import { asView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import { each } from '../core/each.js';
import { withCallback } from '../core/forms.js';

function someOf<T>(range: Iterable<T>, test: Callback<T>): boolean {
  return each(asView('some', range), (value, index) => !!test(value, index));
}

export function some(...args: unknown[]): unknown {
  return withCallback('some', 'test', args, someOf);
}
