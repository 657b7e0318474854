// On an indexed range, a bound:  for (let i = 0; i < n && i < items.length; i++)
// On any other, an exit after the body, so that no further element is pulled:  if (--left < 1) break;

import { and, decrement, isInfinite, less, math, method, not } from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import { ownList } from '../../generate/stream/sources.js';
import type { Body, StreamSpec } from '../../generate/stream/stream.js';

export function taking({ out, input }: StreamUse, count: Expr): StreamSpec {
  const endless = and(isInfinite(count), input.endless);
  const list = ownList(input);
  const spec: StreamSpec = {
    indexed: input.indexed,
    reversible: and(input.indexed, not(endless)),
    endless,
    size: math('min', input.size, count),
    copy: list === undefined ? undefined : method(list, 'slice', 0, count),
    touch: input.touch,
    open(free, scope) {
      const read = input.open(free, scope);
      return (at, onEnd) => {
        out.guard(less(at.index, count), onEnd);
        return read(at, onEnd);
      };
    },
  };
  const driven = (body: Body): void => {
    const left = out.state('left', count);
    out.section('done', (stop) =>
      input.each((value, index) => {
        out.section('next', (skip) => body(value, index, skip));
        out.when(less(decrement(left), 1), stop);
      }),
    );
  };
  // Taking nothing still opens and closes the input.
  const some = less(0, count);
  const canDrive = some === true || (some !== false && input.touch !== undefined);
  if (input.indexed === true || !canDrive) return spec;
  return { ...spec, each: (body) => out.when(some, () => driven(body), input.touch) };
}

export const take = adaptor({ parameters: { count: 'count' }, wants: ([count]) => count }, (use) =>
  taking(use, use.values[0]),
);
