import { checkPair } from '../core/arguments/checks.js';
import { withCallback } from '../core/arguments/forms.js';
import { MAPPED } from '../core/capabilities/flags.js';
import type {
  KeyOf,
  PairCapabilities,
  PairsOf,
  PlainObject,
  ValueOf,
} from '../core/types/pairs.js';
import type { StepRange } from '../core/types/ranges.js';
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

/** Inside `pipe`, the source's type is inferred as `S`, from a branch that is never taken. */
type ValuesStep<S, K, V, U> = {
  step<R>(
    source: [never] extends [S] ? StepRange<never, R, NoInfer<PairsOf<K, V, R>>> : S,
  ): View<[KeyOf<R>, U], PairCapabilities<R>>;
}['step'];

/**
 * Each pair of a range, or entry of an object, with `fn(value, key)` as its value.
 *
 * @example
 * pipe({ a: 1, b: 2 }, mapValues((x) => x * 10), toObject); // => { a: 10, b: 20 }
 */
export function mapValues<S, U, V = ValueOf<S>, K = KeyOf<S>>(
  fn: (value: V, key: K) => U,
): ValuesStep<S, K, V, U>;
export function mapValues<R extends Iterable<ArrayLike<unknown>> | PlainObject, U>(
  source: R,
  fn: (value: ValueOf<R>, key: KeyOf<R>) => U,
): View<[KeyOf<R>, U], PairCapabilities<R>>;
export function mapValues(...args: unknown[]): unknown {
  return withCallback('mapValues', 'fn', args, (source, fn) =>
    mapPairs('mapValues', source, fn, MAPPED),
  );
}
