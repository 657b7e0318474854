import { asFiniteView } from '../core/as-view.js';
import { collect } from '../core/collect.js';
import { nullary } from '../core/forms.js';

function toArrayOf<T>(range: Iterable<T>): T[] {
  return collect(asFiniteView('toArray', range));
}

export function toArray(...args: unknown[]): unknown {
  return nullary(args, toArrayOf);
}
