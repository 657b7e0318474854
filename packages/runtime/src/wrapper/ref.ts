import { asView } from '../core/as-view.js';
import type { View } from '../core/view.js';

export function ref<T>(range: Iterable<T>): View<T> {
  return asView('ref', range);
}
