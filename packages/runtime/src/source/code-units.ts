import { ArrayView } from '../core/as-view.js';
import { message } from '../core/checks.js';
import { CONTIGUOUS, INDEXED } from '../core/flags.js';
import type { View } from '../core/view.js';

export function codeUnits(text: string): View<string> {
  if (typeof text !== 'string') throw new TypeError(message('codeUnits', 'text', 'a string', text));
  return new ArrayView(text, 'codeUnits', INDEXED | CONTIGUOUS);
}
