// new Set(chain), new Map(chain) and Object.fromEntries(chain) are the loops of toSet, toMap and
// toObject, but they take an endless range, and refuse an element in the engine's own words.

import { array, binary, call, element, global, method } from '../generate/code/build.js';
import { made } from '../generate/code/made.js';
import type { Expr } from '../generate/code/tree.js';
import type { TerminalUse } from '../generate/stream/lowering.js';
import { isTuple, partOf } from '../generate/stream/value.js';
import type { Maker } from '../recognise/consumer.js';
import { collectMap, collectObject, type Split } from './terminal/pairs.js';
import { collectSet } from './terminal/to-set.js';

function entriesFor({ out }: TerminalUse, maker: Maker): Split {
  return (entry) => {
    if (isTuple(entry)) return [partOf(entry, 0), partOf(entry, 1)];
    const isPrimitive = binary(call(global('Object'), entry), '!==', entry);
    out.when(isPrimitive, () => out.run(made(maker, method(array(entry), 'values'))));
    return [out.hold('key', element(entry, 0)), out.hold('value', element(entry, 1))];
  };
}

export const CONTAINERS: Record<Maker, (use: TerminalUse) => Expr> = {
  'new Set': collectSet,
  'new Map': (use) => collectMap(use, entriesFor(use, 'new Map')),
  'Object.fromEntries': (use) => collectObject(use, entriesFor(use, 'Object.fromEntries')),
};
