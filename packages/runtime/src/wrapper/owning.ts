import { ArrayView, asFiniteView } from '../core/as-view.js';
import { collect } from '../core/collect.js';
import type { View } from '../core/view.js';

export function owning<T>(range: Iterable<T>): View<T> {
  return new ArrayView(collect(asFiniteView('owning', range)), 'owning');
}
