import { checkSeparator } from '../core/arguments/checks.js';
import { unary } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import { asFiniteView } from '../core/view/as-view.js';

function joinOf(range: Iterable<unknown>, separator: string): string {
  let text = '';
  each(asFiniteView('join', range), (value, index) => {
    const gap = index > 0 ? separator : '';
    text += value === undefined || value === null ? gap : `${gap}${value}`;
  });
  return text;
}

/**
 * Joins the elements into a string, as `Array.prototype.join` does. A lone string argument is the
 * separator.
 *
 * @example
 * pipe([1, 2, 3], join('-')); // => '1-2-3'
 * join([1, 2]); // => '1,2'
 */
export function join(separator?: string): (range: Iterable<unknown>) => string;
export function join(range: Iterable<unknown>, separator: string): string;
export function join(range: Iterable<unknown>): string;
export function join(...args: unknown[]): unknown {
  const isRangeAlone = args.length === 1 && args[0] !== undefined && typeof args[0] !== 'string';
  return isRangeAlone
    ? joinOf(args[0] as Iterable<unknown>, ',')
    : unary(args, checkSeparator, joinOf);
}
