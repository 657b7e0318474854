// On an indexed range, a bound:  for (let i = 0; i < items.length - n; i++)
// On any other, a ring:  ring[index % (n + 1)] = item; if (index < n) continue; … ring[(index - n) % (n + 1)] …

import {
  and,
  array,
  binary,
  element,
  less,
  minus,
  plus,
  remainder,
} from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { bypass, type Shortcut } from '../../generate/stream/bypass.js';
import { adaptor, type Build, type StreamUse } from '../../generate/stream/lowering.js';
import { filtering } from '../../generate/stream/stage.js';
import { type StreamSpec, sizeOf } from '../../generate/stream/stream.js';
import { codeOf } from '../../generate/stream/value.js';

export function droppingLast(use: StreamUse, count: Expr): StreamSpec {
  const { out, input } = use;
  const { indexed } = input;
  const size = remainder(input.size, count);
  const bound: Shortcut = {
    when: indexed,
    isInOrder: true,
    start() {
      const end = sizeOf(out, { indexed, size });
      return (at, onEnd) => {
        out.guard(less(at.index, end), onEnd);
        return at;
      };
    },
  };
  const delay: Build = (it) =>
    filtering(it, false, () => {
      const ring = out.hold('ring', array());
      const slot = (index: Expr): Expr => element(ring, binary(index, '%', plus(count, 1)));
      return (value, index, skip) => {
        out.set(slot(index), codeOf(value));
        out.when(less(index, count), skip);
        return out.hold('item', slot(minus(index, count)));
      };
    });
  const reversible = and(indexed, input.reversible);
  return { indexed, reversible, endless: input.endless, size, ...bypass(use, bound, delay) };
}

export const dropLast = adaptor({ parameters: { count: 'count' } }, (use) =>
  droppingLast(use, use.values[0]),
);
