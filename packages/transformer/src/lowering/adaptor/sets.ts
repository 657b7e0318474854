// difference(other)  →  const set = new Set(other); … if (set.has(item)) continue;
import {
  adaptor,
  derive,
  type Lowering,
  staged,
  terminalUse,
  type Use,
} from '../../generate/stream/lowering.js';
import { filtering } from '../../generate/stream/stage.js';
import { allocate } from '../../generate/stream/value.js';
import { concatenated } from '../source/concat.js';
import { collectSet } from '../terminal/to-set.js';
import { withoutRepeats } from './distinct.js';

const parameters = { other: 'finiteRange' } as const;

export const union = adaptor({ parameters }, staged(concatenated, withoutRepeats));

function readOther(use: Use): string {
  const { out } = use;
  const [, other] = use.ranges;
  const { iterable } = other.stream;
  if (iterable) return out.evaluate('set', `new Set(${iterable.code})`);
  let set = '';
  out.withCopies(1, () => {
    set = collectSet(terminalUse({ ...use, ranges: [other] }));
  });
  return set;
}

/** A filter by `passes`, which gives its code. Each traversal reads the Set before its input. */
function byOther(
  keepsReversible: boolean,
  passes: (set: string, item: string) => string,
): Lowering {
  const apply = (whole: Use) =>
    derive({ ...whole, ranges: whole.ranges.slice(0, 1) }, (use) => {
      const { out, input } = use;
      const spec = filtering(use, keepsReversible && input.reversible, () => {
        const set = readOther(whole);
        return (value, _index, skip) => {
          const item = allocate(out, value);
          out.guard(passes(set, item), skip, { foreign: true });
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

export const intersection = byOther(false, (set, item) => `${set}.delete(${item})`);

export const difference = byOther(true, (set, item) => `!${set}.has(${item})`);
