// mergeSorted(other) holds the next element of each side. The side that gave one is pulled again
// only when the following element is asked for.

import { and, choose, not, or, same } from '../../generate/code/build.js';
import { adaptor } from '../../generate/stream/lowering.js';
import { SEQUENTIAL } from '../../generate/stream/stream.js';
import { whenBefore } from '../shared/comparing.js';
import { Head, openAll } from '../shared/two-readers.js';

export const mergeSorted = adaptor(
  { parameters: { other: 'range', compare: 'optionalCallback' }, optional: 1 },
  ({ out, inputs, callbacks }) => ({
    ...SEQUENTIAL,
    endless: or(...inputs.map((input) => input.endless)),
    open(_free, scope) {
      const [readLeft, readRight] = openAll(inputs, false, scope);
      const left = new Head(out, 'left', readLeft);
      const right = new Head(out, 'right', readRight);
      const [leftCount, rightCount] = [out.counter('leftCount'), out.counter('rightCount')];
      const tookRight = out.state('tookRight', false);
      return (at, onEnd) => {
        out.guard(tookRight, () => left.pull(out.count(leftCount)));
        out.when(or(tookRight, same(at.index, 0)), () => right.pull(out.count(rightCount)));
        out.set(tookRight, not(left.exists));
        out.guard(or(left.exists, right.exists), onEnd);
        out.when(and(left.exists, right.exists), () =>
          whenBefore(out, callbacks.at(0), [right.item, left.item], () => out.set(tookRight, true)),
        );
        return out.hold('item', choose(tookRight, right.item, left.item));
      };
    },
  }),
);
