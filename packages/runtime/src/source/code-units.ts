import { ArrayView } from '../core/as-view.js';
import type { Indexed } from '../core/capabilities.js';
import { message } from '../core/checks.js';
import { CONTIGUOUS, INDEXED } from '../core/flags.js';
import type { View } from '../core/view.js';

/**
 * The UTF-16 code units of `text`, indexed. A plain string is a range of code points.
 *
 * @example
 * codeUnits('cosmos').at(-1); // => 's'
 * [count('😀'), codeUnits('😀').size()]; // => [1, 2]
 */
export function codeUnits(text: string): View<string, Indexed | 'contiguous'>;
export function codeUnits(text: string): View<string> {
  if (typeof text !== 'string') throw new TypeError(message('codeUnits', 'text', 'a string', text));
  return new ArrayView(text, 'codeUnits', INDEXED | CONTIGUOUS);
}
