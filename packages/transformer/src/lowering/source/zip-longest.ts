// zipLongest(a, b) reads each range that has not ended, and ends in the round in which none gave an element.

import { and, choose, less, math, not, or, UNDEFINED } from '../../generate/code/build.js';
import { source } from '../../generate/stream/lowering.js';
import { front } from '../../generate/stream/stream.js';
import { codeOf } from '../../generate/stream/value.js';
import { openAll } from '../shared/two-readers.js';

export const zipLongest = source(
  { parameters: { range: 'range' }, rest: true },
  ({ out, inputs }) => {
    const indexed = out.flag('indexed', and(...inputs.map((input) => input.indexed)));
    const endless = or(...inputs.map((input) => input.endless));
    return {
      indexed,
      reversible: and(indexed, not(endless)),
      endless,
      size: math('max', ...inputs.map((input) => input.size)),
      open(free, scope) {
        // A traversal that jumps takes the sizes now. Any other learns each when that range ends.
        const jumps = out.flag('jumps', and(free, indexed));
        const sizes = inputs.map((input) => out.state('size', choose(jumps, input.size, Infinity)));
        const readers = openAll(inputs, jumps, scope);
        return ({ index }, onEnd) => {
          const found = out.state('found', false);
          const tuple = readers.map((read, position) => {
            const item = out.variable('item', UNDEFINED);
            out.section('ended', (ended) => {
              out.guard(less(index, sizes[position]), ended);
              const value = read(front(index), () => {
                out.set(sizes[position], index);
                ended();
              });
              out.set(item, codeOf(value));
              out.set(found, true);
            });
            return out.hold('part', item);
          });
          out.guard(found, onEnd);
          return tuple;
        };
      },
    };
  },
);
