import { asFiniteView } from '../core/as-view.js';
import type { Callback } from '../core/callback.js';
import { each } from '../core/each.js';
import { withCallback } from '../core/forms.js';

function groupByOf<T, K>(range: Iterable<T>, key: Callback<T, K>): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  each(asFiniteView('groupBy', range), (value, index) => {
    const name = key(value, index);
    const group = groups.get(name);
    if (group) group.push(value);
    else groups.set(name, [value]);
  });
  return groups;
}

export function groupBy(...args: unknown[]): unknown {
  return withCallback('groupBy', 'key', args, groupByOf);
}
