// new Set(chain), new Map(chain) and Object.fromEntries(chain) are the loops of toSet, toMap and
// toObject, but they take an endless range, and refuse an element in the engine's own words.
import type { TerminalUse } from '../generate/stream/lowering.js';
import { pairOf } from '../generate/stream/value.js';
import type { Maker } from '../recognise/consumer.js';
import { collectMap, collectObject, type Split } from './terminal/pairs.js';
import { collectSet } from './terminal/to-set.js';

function entriesFor({ out }: TerminalUse, maker: Maker): Split {
  return (entry) => {
    if (typeof entry !== 'string') return pairOf(out, entry, maker);
    out.runIf(`Object(${entry}) !== ${entry}`, `${maker}([${entry}].values());`);
    return [out.evaluate('key', `${entry}[0]`), out.evaluate('value', `${entry}[1]`)];
  };
}

export const CONTAINERS: Record<Maker, (use: TerminalUse) => string> = {
  'new Set': collectSet,
  'new Map': (use) => collectMap(use, entriesFor(use, 'new Map')),
  'Object.fromEntries': (use) => collectObject(use, entriesFor(use, 'Object.fromEntries')),
};
