// On an indexed range, a bound:  for (let i = 0; i < n && i < items.length; i++)
// On any other, an exit after the body, so that no further element is pulled:  if (--left < 1) break;
import { and, isInfinite, less, not } from '../../generate/code/expression.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import type { Body, StreamSpec } from '../../generate/stream/stream.js';

export function taking({ out, input }: StreamUse, count: string): StreamSpec {
  const endless = and(isInfinite(count), input.endless);
  const spec: StreamSpec = {
    indexed: input.indexed,
    reversible: and(input.indexed, not(endless)),
    endless,
    size: () => `Math.min(${input.size()}, ${count})`,
    copy: input.privateArray && `${input.privateArray}.slice(0, ${count})`,
    open(free, scope) {
      const read = input.open(free, scope);
      return (at, onEnd) => {
        out.guard(less(at.index, count), onEnd);
        return read(at, onEnd);
      };
    },
  };
  const driven = (body: Body): void => {
    const left = out.variable('left', count);
    out.section('done', (stop) =>
      input.each((value, index) => {
        out.section('next', (skip) => body(value, index, skip));
        out.runIf(`--${left} < 1`, stop);
      }),
    );
  };
  // Taking nothing still opens and closes the input.
  const some = less('0', count);
  if (input.indexed === true || (some !== true && !input.touch)) return spec;
  const each = (body: Body): void =>
    out.when(some, () => driven(body), input.quiet ? undefined : input.touch);
  return { ...spec, each, pushes: true };
}

export const take = adaptor({ parameters: { count: 'count' }, wants: ([count]) => count }, (use) =>
  taking(use, use.values[0]),
);
