import { ArrayView } from '../core/as-view.js';
import type { View } from '../core/view.js';

export function empty<T = never>(): View<T> {
  return new ArrayView<T>([], 'empty');
}
