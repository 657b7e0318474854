import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import type { Bidirectional, CapabilitiesOf } from '../core/capabilities/capabilities.js';
import type { Fn } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Step } from '../core/types/steps.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { FilterView } from './filter.js';
import { MapView } from './map.js';

function filterMapRange<T, U>(range: Iterable<T>, fn: Callback<T, U>): View<U> {
  const results = new MapView('filterMap', asView('filterMap', range), fn);
  return new FilterView('filterMap', results, (value) => value !== undefined && value !== null);
}

/**
 * The results of `fn` that are neither `null` nor `undefined`.
 *
 * @example
 * const years = new Map([['ada', 1815]]);
 * pipe(['ada', 'bob'], filterMap((name) => years.get(name)), toArray); // => [1815]
 */
export function filterMap<T, U>(fn: Fn<T, U>): Step<T, NonNullable<U>, Bidirectional>;
export function filterMap<T, U, R, Z = never>(
  range: AnyRange<T, R, Z>,
  fn: Fn<ItemOf<T, R, Z>, U>,
): View<NonNullable<U>, CapabilitiesOf<R, Bidirectional>>;
export function filterMap(...args: unknown[]): unknown {
  return withCallback('filterMap', 'fn', args, filterMapRange);
}
