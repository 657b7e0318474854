import { checkString } from '../core/arguments/checks.js';
import type { Indexed } from '../core/capabilities/capabilities.js';
import { CONTIGUOUS, INDEXED } from '../core/capabilities/flags.js';
import { ArrayView } from '../core/view/container-views.js';
import type { View } from '../core/view/view.js';

/**
 * The UTF-16 code units of `text`, indexed. A plain string is a range of code points.
 *
 * @example
 * codeUnits('cosmos').at(-1); // => 's'
 * [count('😀'), codeUnits('😀').size()]; // => [1, 2]
 */
export function codeUnits(text: string): View<string, Indexed | 'contiguous'>;
export function codeUnits(text: string): View<string> {
  checkString('codeUnits', 'text', text);
  return new ArrayView(text, 'codeUnits', INDEXED | CONTIGUOUS);
}
