// new Set(chain), new Map(chain) and Object.fromEntries(chain) are the loops of toSet, toMap and
// toObject, but they take an endless range, and refuse an element in the engine's own words.

import { array, binary, call, construct, element, global, method } from '../generate/code/build.js';
import type { Expr } from '../generate/code/tree.js';
import type { TerminalUse } from '../generate/stream/lowering.js';
import { isTuple, partOf } from '../generate/stream/value.js';
import type { Maker } from '../recognise/consumer.js';
import { collectMap, collectObject, type Split } from './terminal/pairs.js';
import { collectSet } from './terminal/to-set.js';

/** `make` is the call that the chain was written in, which throws if it is given no object. */
function entriesFor({ out }: TerminalUse, make: (entries: Expr) => Expr): Split {
  return (entry) => {
    if (isTuple(entry)) return [partOf(entry, 0), partOf(entry, 1)];
    const isPrimitive = binary(call(global('Object'), entry), '!==', entry);
    out.when(isPrimitive, () => out.run(make(method(array(entry), 'values'))));
    return [out.hold('key', element(entry, 0)), out.hold('value', element(entry, 1))];
  };
}

const newMap = (entries: Expr): Expr => construct(global('Map'), entries);
const fromEntries = (entries: Expr): Expr => method(global('Object'), 'fromEntries', entries);

export const CONTAINERS: Record<Maker, (use: TerminalUse) => Expr> = {
  'new Set': collectSet,
  'new Map': (use) => collectMap(use, entriesFor(use, newMap)),
  'Object.fromEntries': (use) => collectObject(use, entriesFor(use, fromEntries)),
};
