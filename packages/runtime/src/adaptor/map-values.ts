import { checkPair } from '../core/arguments/checks.js';
import { withCallback } from '../core/arguments/forms.js';
import { MAPPED } from '../core/capabilities/flags.js';
import type { PairFn } from '../core/types/callbacks.js';
import type { InPipe, PairInput, Pairs } from '../core/types/pair-sources.js';
import type { KeyOf, PairCapabilities, ValueOf } from '../core/types/pairs.js';
import type { NoPairs, Unless } from '../core/types/refusals.js';
import { asPairsView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { MapView } from './map.js';

/** A fresh pair for each pair of `source`, with the value that `fn` gives. */
export function mapPairs(
  name: string,
  source: unknown,
  fn: (value: unknown, key: unknown) => unknown,
  gained = 0,
): View<[unknown, unknown]> {
  const mapPair = (element: unknown): [unknown, unknown] => {
    const pair = checkPair(name, element);
    const key = pair[0];
    return [key, fn(pair[1], key)];
  };
  return new MapView(name, asPairsView(name, source), mapPair, gained);
}

/**
 * Each pair of a range, or entry of an object, with `fn(value, key)` as its value.
 *
 * @example
 * pipe({ a: 1, b: 2 }, mapValues((x) => x * 10), toObject); // => { a: 10, b: 20 }
 */
export function mapValues<S, U, V = ValueOf<S>, K = KeyOf<S>, This = unknown>(
  fn: PairFn<V | InPipe<S, ValueOf<S>>, K | InPipe<S, KeyOf<S>>, U, This>,
): { step<R>(source: PairInput<S, K, V, R>): View<[KeyOf<R>, U], PairCapabilities<R>> }['step'];
export function mapValues<R extends Pairs, U, This = unknown>(
  source: R & Unless<NoPairs<R>>,
  fn: PairFn<ValueOf<R>, KeyOf<R>, U, This>,
): View<[KeyOf<R>, U], PairCapabilities<R>>;
export function mapValues(...args: unknown[]): unknown {
  return withCallback('mapValues', 'fn', args, (source, fn) =>
    mapPairs('mapValues', source, fn, MAPPED),
  );
}
