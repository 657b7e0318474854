import { asView } from '../core/as-view.js';
import type { View } from '../core/view.js';

export function all<T>(range: Iterable<T>): View<T> {
  return asView('all', range);
}
