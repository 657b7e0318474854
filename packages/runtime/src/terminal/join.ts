import { asFiniteView } from '../core/as-view.js';
import { message } from '../core/checks.js';
import { each } from '../core/each.js';
import { nullary, unary } from '../core/forms.js';

function checkSeparator(separator: unknown): string {
  if (typeof separator === 'string') return separator;
  throw new TypeError(message('join', 'separator', 'a string', separator));
}

function joinOf(range: Iterable<unknown>, separator = ','): string {
  let text = '';
  each(asFiniteView('join', range), (value, index) => {
    if (index > 0) text += separator;
    if (value != null) text += `${value}`;
  });
  return text;
}

export function join(...args: unknown[]): unknown {
  const separated = args.length > 1 || typeof args[0] === 'string';
  return separated ? unary(args, checkSeparator, joinOf) : nullary(args, (range) => joinOf(range));
}
