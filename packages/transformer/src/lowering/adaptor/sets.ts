// difference(other)  →  const set = new Set(other); … if (set.has(item)) continue;

import { construct, global, method, not } from '../../generate/code/build.js';
import type { Expr, Flag } from '../../generate/code/tree.js';
import {
  adaptor,
  derive,
  type Lowering,
  staged,
  terminalUse,
  type Use,
} from '../../generate/stream/lowering.js';
import type { Range } from '../../generate/stream/range.js';
import { iterableOf } from '../../generate/stream/sources.js';
import { filtering } from '../../generate/stream/stage.js';
import { allocate } from '../../generate/stream/value.js';
import { concatenated } from '../source/concat.js';
import { collectSet } from '../terminal/to-set.js';
import { withoutRepeats } from './distinct.js';

const parameters = { other: 'finiteRange' } as const;

export const union = adaptor({ parameters }, staged(concatenated, withoutRepeats));

function readOther(use: Use): Expr {
  const { out } = use;
  const [, other] = use.ranges;
  const { source } = other.stream;
  if (source) return out.hold('set', construct(global('Set'), iterableOf(source)));
  return out.withCopies(1, () => collectSet(terminalUse({ ...use, ranges: [other] })));
}

/** A filter by `passes`. Each traversal reads the Set before its input. */
function byOther(keepsReversible: boolean, passes: (set: Expr, item: Expr) => Flag): Lowering {
  const apply = (whole: Use): Range =>
    derive({ ...whole, ranges: whole.ranges.slice(0, 1) }, (use) => {
      const { out, input } = use;
      const spec = filtering(use, keepsReversible && input.reversible, () => {
        const set = readOther(whole);
        return (value, _index, skip) => {
          const item = allocate(out, value);
          out.guard(passes(set, item), skip);
          return item;
        };
      });
      const touch = (): void => {
        readOther(whole);
        input.touch?.();
      };
      return { ...spec, opensLoudly: true, touch: input.touch && touch };
    });
  return { role: 'adaptor', parameters, apply };
}

export const intersection = byOther(false, (set, item) => method(set, 'delete', item));
export const difference = byOther(true, (set, item) => not(method(set, 'has', item)));
