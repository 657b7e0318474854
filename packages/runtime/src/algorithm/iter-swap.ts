import { WRITABLE } from '../core/capabilities/flags.js';
import { type Cursor, placeOf } from '../core/view/view.js';
import { checkCursor } from '../cursor/move.js';
import { swap } from './subject.js';

/**
 * Exchanges the elements at two cursors, which may be of different ranges.
 *
 * @example
 * const items = [1, 2, 3];
 * iterSwap(begin(items), prev(end(items)));
 * items; // => [3, 2, 1]
 */
export function iterSwap<T>(a: Cursor<T, 'writable'>, b: Cursor<T, 'writable'>): void {
  checkCursor('iterSwap', 'a', a).view.need('iterSwap', WRITABLE);
  checkCursor('iterSwap', 'b', b).view.need('iterSwap', WRITABLE);
  swap(placeOf('iterSwap', a), placeOf('iterSwap', b));
}
