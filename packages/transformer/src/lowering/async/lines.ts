// lines()  →  while (position === batch.length) { <next chunk> batch = splitter.push(chunk); } … batch[position++] …

import {
  array,
  element,
  helper,
  increment,
  length,
  method,
  same,
} from '../../generate/code/build.js';
import { adaptor } from '../../generate/stream/lowering.js';
import { front, SEQUENTIAL } from '../../generate/stream/stream.js';
import { codeOf } from '../../generate/stream/value.js';

export const lines = adaptor(
  { parameters: { options: 'lineOptions' }, optional: 1, isAsync: true },
  ({ out, input, values: [maxLength = helper('maxLengthOf')] }) => ({
    ...SEQUENTIAL,
    endless: false,
    touch: input.touch,
    open(_free, scope) {
      const read = input.open(false, scope);
      const longest = out.constant('maxLength', maxLength);
      const splitter = out.hold('splitter', helper('lineSplitter', longest));
      const batch = out.variable('batch', array());
      const position = out.counter('position');
      const chunks = out.counter('chunks');
      const drained = out.state('drained', false);
      return (_at, onEnd) => {
        out.loop(({ next, exit }) => {
          out.guard(same(position, length(batch)), exit);
          out.when(drained, onEnd);
          out.set(position, 0);
          out.section('missed', (missed) => {
            const chunk = read(front(out.count(chunks)), missed);
            out.set(batch, method(splitter, 'push', codeOf(chunk)));
            next();
          });
          out.set(drained, true);
          out.set(batch, method(splitter, 'end'));
        });
        const line = out.hold(
          'line',
          helper('checkLine', element(batch, increment(position)), longest),
        );
        return Object.assign(line, { primitive: true });
      };
    },
  }),
);
