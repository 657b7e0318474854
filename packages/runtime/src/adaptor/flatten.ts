import { asView } from '../core/as-view.js';
import { nullary } from '../core/forms.js';
import type { View } from '../core/view.js';
import { FlatMapView } from './flat-map.js';

function flattenRange<T>(range: Iterable<Iterable<T>>): View<T> {
  return new FlatMapView('flatten', asView('flatten', range), (inner) =>
    asView('flatten', inner, 'each element'),
  );
}

export function flatten(...args: unknown[]): unknown {
  return nullary(args, flattenRange);
}
