import { asView } from '../core/as-view.js';
import { each } from '../core/each.js';
import { unary } from '../core/forms.js';
import { sameValueZero } from '../core/same.js';

function includesOf(range: Iterable<unknown>, wanted: unknown): boolean {
  return each(asView('includes', range), (value) => sameValueZero(value, wanted));
}

export function includes(...args: unknown[]): unknown {
  return unary(args, (wanted) => wanted, includesOf);
}
