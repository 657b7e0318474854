import { asFiniteView } from '../core/as-view.js';
import { each } from '../core/each.js';
import { nullary } from '../core/forms.js';

function toSetOf<T>(range: Iterable<T>): Set<T> {
  const set = new Set<T>();
  each(asFiniteView('toSet', range), (value) => set.add(value));
  return set;
}

export function toSet(...args: unknown[]): unknown {
  return nullary(args, toSetOf);
}
