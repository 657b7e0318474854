import { asFiniteView } from '../core/as-view.js';
import { collect } from '../core/collect.js';
import { withCallback } from '../core/forms.js';

interface Collection {
  new (items: unknown[]): unknown;
  from?(items: unknown[]): unknown;
}

/** Prefers `from`, because `new Array(items)` would hold one array, not its items. */
function toOf(range: Iterable<unknown>, Target: Collection): unknown {
  const items = collect(asFiniteView('to', range));
  return typeof Target.from === 'function' ? Target.from(items) : new Target(items);
}

export function to(...args: unknown[]): unknown {
  return withCallback('to', 'Constructor', args, toOf);
}
