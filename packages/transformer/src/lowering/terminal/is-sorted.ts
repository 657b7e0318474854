// isSorted()  →  if (index > 0 && _isLess(item, previous)) { isSorted = false; break; } previous = item;

import { less } from '../../generate/code/build.js';
import { terminal } from '../../generate/stream/lowering.js';
import { allocate } from '../../generate/stream/value.js';
import { whenBefore } from '../shared/comparing.js';

export const isSorted = terminal(
  { parameters: { compare: 'optionalCallback' }, optional: 1 },
  ({ out, callbacks, each }) => {
    const result = out.state('isSorted', true);
    const previous = out.variable('previous', 0);
    each((value, index, { stop }) => {
      const item = allocate(out, value);
      out.when(less(0, index), () =>
        whenBefore(out, callbacks.at(0), [item, previous], () => {
          out.set(result, false);
          stop();
        }),
      );
      out.set(previous, item);
    });
    return result;
  },
);
