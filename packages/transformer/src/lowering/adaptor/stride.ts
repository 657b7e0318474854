// On an indexed range, a factor:  const item = items[i * n];
// On any other:  if (index % n !== 0) continue;
import { and, times } from '../../generate/code/expression.js';
import { adaptor } from '../../generate/stream/lowering.js';
import { type Body, front } from '../../generate/stream/stream.js';
import { carrier } from '../../generate/stream/value.js';

export const stride = adaptor(
  { parameters: { step: 'size' } },
  ({ out, input, values: [step] }) => {
    const jumps = input.indexed;
    const driven = (body: Body): void =>
      input.each((value, index, skip) => {
        out.runIf(`(${index}) % ${step} !== 0`, skip);
        body(value, out.constant('index', `(${index}) / ${step}`), skip);
      });
    return {
      indexed: jumps,
      reversible: and(jumps, input.reversible),
      endless: input.endless,
      size: () => `Math.ceil(${input.size()} / ${step})`,
      open(_free, scope) {
        const read = input.open(jumps, scope);
        if (jumps === true)
          return (at, onEnd) => read(front(out.term('at', times(at.index, step))), onEnd);
        const following = out.variable('following', '0');
        return (at, onEnd) => {
          const wanted = out.constant('wanted', times(at.index, step));
          out.runIf(jumps, `${following} = ${wanted};`);
          const carry = carrier(out);
          return out.loop(({ next, exit }) => {
            const index = out.count('index', following);
            const value = read(front(index), onEnd);
            out.runIf(`${index} < ${wanted}`, next);
            const kept = carry(value);
            out.line(exit);
            return kept;
          });
        };
      },
      each: jumps === false ? driven : undefined,
      pushes: jumps === false,
    };
  },
);
