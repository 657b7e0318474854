import { ArrayView } from '../core/as-view.js';
import type { View } from '../core/view.js';

export function single<T>(value: T): View<T> {
  return new ArrayView([value], 'single');
}
