import { ArrayView } from '../core/as-view.js';
import type { Capability } from '../core/capabilities.js';
import type { View } from '../core/view.js';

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
