import { withCallback } from '../core/arguments/forms.js';
import { collect } from '../core/traversal/collect.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, SyncIterable } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';

/** Keeps a typed array of the wrong element type from matching a later overload. */
type NotTyped = { valueOf(): unknown; readonly BYTES_PER_ELEMENT?: never };

interface Collection {
  new (items: unknown[]): unknown;
  from?(items: unknown[]): unknown;
}

/** Prefers `from`, because `new Array(items)` would hold one array, not its items. */
function toOf(range: Iterable<unknown>, Target: Collection): unknown {
  const items = collect(asFiniteView('to', range));
  return typeof Target.from === 'function' ? Target.from(items) : new Target(items);
}

/**
 * Collects the elements into an array, and passes it to `Constructor.from`, or else to `new
 * Constructor`.
 *
 * @example
 * pipe(iota(0, 3), to(Uint8Array)); // => new Uint8Array([0, 1, 2])
 * to('aab', Set); // => new Set(['a', 'b'])
 */
export function to<T, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  Constructor: ArrayConstructor,
): ItemOf<T, R, Z>[];
export function to<T, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  Constructor: SetConstructor,
): Set<ItemOf<T, R, Z>>;
export function to<K, V>(
  range: SyncIterable<readonly [K, V]>,
  Constructor: MapConstructor,
): Map<K, V>;
export function to<U extends ArrayLike<unknown>>(
  range: SyncIterable<U[number]>,
  Constructor: { readonly BYTES_PER_ELEMENT: number; of(): U },
): U;
export function to<T, U extends NotTyped>(
  range: SyncIterable<T>,
  Constructor: { from(items: T[]): U },
): U;
export function to<T, U extends NotTyped>(
  range: SyncIterable<T>,
  Constructor: new (items: T[]) => U,
): U;
export function to<T>(Constructor: ArrayConstructor): Terminal<T, T[]>;
export function to<T>(Constructor: SetConstructor): Terminal<T, Set<T>>;
export function to<K, V>(
  Constructor: MapConstructor,
): (range: SyncIterable<readonly [K, V]>) => Map<K, V>;
export function to<U extends ArrayLike<unknown>>(Constructor: {
  readonly BYTES_PER_ELEMENT: number;
  of(): U;
}): (range: SyncIterable<U[number]>) => U;
export function to<T, U extends NotTyped>(Constructor: { from(items: T[]): U }): Terminal<T, U>;
export function to<T, U extends NotTyped>(Constructor: new (items: T[]) => U): Terminal<T, U>;
export function to(...args: unknown[]): unknown {
  return withCallback('to', 'Constructor', args, toOf);
}
