import { asView } from '../core/as-view.js';
import { checkCount } from '../core/checks.js';
import { nullary, unary } from '../core/forms.js';
import type { View } from '../core/view.js';
import { MapView } from './map.js';

function select<T>(name: string, range: Iterable<ArrayLike<T>>, n: number): View<T> {
  return new MapView(name, asView(name, range), (tuple) => tuple[n]);
}

export function elements(...args: unknown[]): unknown {
  return unary(
    args,
    (n) => checkCount('elements', 'n', n),
    (range, n) => select('elements', range, n),
  );
}

export function keys(...args: unknown[]): unknown {
  return nullary(args, (range) => select('keys', range, 0));
}

export function values(...args: unknown[]): unknown {
  return nullary(args, (range) => select('values', range, 1));
}
