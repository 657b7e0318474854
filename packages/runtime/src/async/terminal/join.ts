import { checkSeparator } from '../../core/arguments/checks.js';
import { unary } from '../../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { AsyncRange } from '../core/types/ranges.js';
import type { AsyncTerminal } from '../core/types/steps.js';
import { readable } from '../core/view/view.js';

async function joinOf(range: unknown, separator: string): Promise<string> {
  let text = '';
  let gap = '';
  await each(readable('join', range), (value) => {
    text += value === undefined || value === null ? gap : `${gap}${value}`;
    gap = separator;
  });
  return text;
}

/**
 * Joins the elements into a string, as `Array.prototype.join` does. A lone string argument is the
 * separator.
 *
 * @example
 * await pipe([1, 2, 3], join('-')); // => '1-2-3'
 */
export function join(separator?: string): AsyncTerminal<unknown, string>;
export function join(range: AsyncRange<unknown>, separator: string | undefined): Promise<string>;
export function join(range: AsyncRange<unknown>): Promise<string>;
export function join(...args: unknown[]): unknown {
  const isRangeAlone = args.length === 1 && args[0] !== undefined && typeof args[0] !== 'string';
  return isRangeAlone ? joinOf(args[0], ',') : unary(args, checkSeparator, joinOf);
}
