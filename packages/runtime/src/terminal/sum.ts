import { asFiniteView } from '../core/as-view.js';
import { each } from '../core/each.js';
import { nullary } from '../core/forms.js';

function sumOf(range: Iterable<number>): number {
  let total = 0;
  each(asFiniteView('sum', range), (value) => {
    total += value;
  });
  return total;
}

export function sum(...args: unknown[]): unknown {
  return nullary(args, sumOf);
}
