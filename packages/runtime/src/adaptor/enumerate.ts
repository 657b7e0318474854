import { asView } from '../core/as-view.js';
import { nullary } from '../core/forms.js';
import type { View } from '../core/view.js';
import { MapView } from './map.js';

function enumerateRange<T>(range: Iterable<T>): View<[number, T]> {
  return new MapView<T, [number, T]>('enumerate', asView('enumerate', range), (value, index) => [
    index,
    value,
  ]);
}

export function enumerate(...args: unknown[]): unknown {
  return nullary(args, enumerateRange);
}
