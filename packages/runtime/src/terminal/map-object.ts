import { mapPairs } from '../adaptor/map-values.js';
import { withCallback } from '../core/arguments/forms.js';
import type { PairFn } from '../core/types/callbacks.js';
import type { InPipe, PairInput, Pairs } from '../core/types/pair-sources.js';
import type { MappedObject, NameOf, ValueOf } from '../core/types/pairs.js';
import type { NoPairs, Unless } from '../core/types/refusals.js';
import { objectOf } from './to-object.js';

/**
 * A new object with the keys of an object, or of a range of pairs, and `fn(value, key)` as the values.
 *
 * @example
 * mapObject({ tea: 3, cake: 4 }, (euros) => euros * 100); // => { tea: 300, cake: 400 }
 */
export function mapObject<S, U, V = ValueOf<S>, K = NameOf<S>, This = unknown>(
  fn: PairFn<V | InPipe<S, ValueOf<S>>, K | InPipe<S, NameOf<S>>, U, This>,
): { step<R>(source: PairInput<S, K, V, R>): MappedObject<R, U> }['step'];
export function mapObject<R extends Pairs, U, This = unknown>(
  source: R & Unless<NoPairs<R>>,
  fn: PairFn<ValueOf<R>, NameOf<R>, U, This>,
): MappedObject<R, U>;
export function mapObject(...args: unknown[]): unknown {
  return withCallback('mapObject', 'fn', args, (source, fn) =>
    objectOf('mapObject', mapPairs('mapObject', source, fn)),
  );
}
