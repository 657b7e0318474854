import type { Capability } from '../core/capabilities/capabilities.js';
import { ArrayView } from '../core/view/container-views.js';
import type { View } from '../core/view/view.js';

/**
 * A view of no elements.
 *
 * @example
 * empty<number>().size(); // => 0
 */
export function empty<T = never>(): View<T, Capability>;
export function empty<T = never>(): View<T> {
  return new ArrayView<T>([], 'empty');
}
