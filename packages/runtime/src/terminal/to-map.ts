import { asFiniteView } from '../core/as-view.js';
import { message } from '../core/checks.js';
import { each } from '../core/each.js';
import { nullary } from '../core/forms.js';

function toMapOf<K, V>(range: Iterable<readonly [K, V]>): Map<K, V> {
  const map = new Map<K, V>();
  each(asFiniteView('toMap', range), (entry) => {
    if (typeof entry !== 'object' || entry === null) {
      throw new TypeError(message('toMap', 'each element', 'a [key, value] pair', entry));
    }
    map.set(entry[0], entry[1]);
  });
  return map;
}

export function toMap(...args: unknown[]): unknown {
  return nullary(args, toMapOf);
}
