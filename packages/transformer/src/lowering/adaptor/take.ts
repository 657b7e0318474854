// On an indexed range, a bound:  for (let i = 0; i < n && i < items.length; i++)
// On any other, an exit after the body, so that no further element is pulled:  if (index + 1 >= n) break;
import { and, isInfinite, less, not, plus } from '../../generate/code/expression.js';
import { adaptor } from '../../generate/stream/lowering.js';
import { scoped } from '../../generate/stream/scope.js';
import { type Body, complete, type StreamSpec } from '../../generate/stream/stream.js';

export const take = adaptor({ parameters: ['count'] }, ({ out, input, values: [count] }) => {
  const endless = out.flag('endless', and(isInfinite(count), input.endless));
  const spec: StreamSpec = {
    indexed: input.indexed,
    reversible: and(input.indexed, not(endless)),
    endless,
    size: () => `Math.min(${input.size()}, ${count})`,
    open(free, scope) {
      const read = input.open(free, scope);
      return (at, onEnd) => {
        out.guard(less(at.index, count), onEnd);
        return read(at, onEnd);
      };
    },
  };
  const driven = (body: Body): void =>
    out.section('done', (stop) =>
      input.each((value, index) => {
        out.section('next', (skip) => body(value, index, skip));
        out.runIf(`${plus(index, '1')} >= ${count}`, stop);
      }),
    );
  const each = (body: Body): void => {
    const some = less('0', count);
    // Taking nothing still opens and closes the input.
    const reopens = !input.quiet && some !== true;
    if (some === false || (reopens && out.spareOpenings-- <= 0))
      complete(out, spec, false).each(body);
    else if (!reopens) out.when(some, () => driven(body));
    else
      out.when(
        some,
        () => driven(body),
        () => scoped(out, (scope) => input.open(false, scope)),
      );
  };
  return input.indexed === true ? spec : { ...spec, each };
});
