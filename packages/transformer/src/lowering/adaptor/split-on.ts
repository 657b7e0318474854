// splitOn(pattern)  →  for (;;) { <next item> group.push(item); if (<it ends in the pattern>) break; }

import {
  and,
  array,
  element,
  length,
  less,
  method,
  minus,
  or,
  plus,
  same,
} from '../../generate/code/build.js';
import { adaptor } from '../../generate/stream/lowering.js';
import { front, SEQUENTIAL } from '../../generate/stream/stream.js';
import { codeOf } from '../../generate/stream/value.js';
import { guardOccurs, patternOf } from '../shared/comparing.js';

export const splitOn = adaptor(
  { parameters: { pattern: 'finiteRange' } },
  ({ out, inputs: [input, other] }) => ({
    ...SEQUENTIAL,
    endless: input.endless,
    opensLoudly: true,
    open(_free, scope) {
      const pattern = patternOf(out, other);
      const read = input.open(false, scope);
      const following = out.counter('following');
      const drained = out.state('drained', false);
      return (_at, onEnd) => {
        out.when(drained, onEnd);
        const group = out.hold('group', array());
        out.loop(({ next, exit }) => {
          const value = read(front(out.count(following)), () => {
            out.set(drained, true);
            exit();
          });
          const size = method(group, 'push', codeOf(value));
          const start = out.number('start', minus(size, length(pattern)));
          out.when(less(start, 0), next);
          guardOccurs(out, undefined, pattern, (at) => element(group, plus(start, at)), next);
          out.set(length(group), start);
          exit();
        });
        // An empty range has no group at all, and an empty pattern leaves nothing for a last one.
        out.when(and(drained, or(same(following, 1), same(length(pattern), 0))), onEnd);
        return group;
      };
    },
  }),
);
