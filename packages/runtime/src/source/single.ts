import type { Capability } from '../core/capabilities/capabilities.js';
import { ArrayView } from '../core/view/container-views.js';
import type { View } from '../core/view/view.js';

/**
 * A view of one element, which it owns.
 *
 * @example
 * toArray(single(7)); // => [7]
 */
export function single<T>(value: T): View<T, Capability>;
export function single<T>(value: T): View<T> {
  return new ArrayView([value], 'single');
}
