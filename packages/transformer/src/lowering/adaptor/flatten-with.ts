// A state machine: an inner range is opened when it arrives, and read after the separator.
//
//     for (;;) { if (!active) { <open the next range> } if (separating) <next of separator> <next of range> }
import { adaptor } from '../../generate/stream/lowering.js';
import { replay } from '../../generate/stream/replay.js';
import { front, type Reader, SEQUENTIAL } from '../../generate/stream/stream.js';
import { allocate } from '../../generate/stream/value.js';
import { nestOf } from './flat-map.js';

export const flattenWith = adaptor(
  { parameters: { separator: 'range' }, flattens: true },
  ({ out, inputs, name }) => ({
    ...SEQUENTIAL,
    endless: inputs[0].endless,
    opensLate: true,
    open(_free, scope) {
      const frame = out.frame();
      const innerScope = scope.child();
      const { input, innerOf } = nestOf(out, inputs[0], name);
      const readOuter = input.open(false, scope);
      const readSeparator = replay(out, inputs[1], scope);
      const active = out.variable('active', false);
      const separating = out.variable('separating', false);
      const outerCount = out.variable('outerCount', '0');
      const innerCount = out.variable('innerCount', '0');
      return (_at, onEnd) => {
        const item = out.variable('item');
        out.loop(({ exit }) => {
          const take = (read: Reader): void =>
            out.section('missed', (missed) => {
              const value = read(front(out.count('index', innerCount)), missed);
              out.line(`${item} = ${allocate(out, value)};`);
              out.line(exit);
            });
          const readInner = out.block(`if (!${active})`, () => {
            const index = out.count('index', outerCount);
            const value = readOuter(front(index), onEnd);
            out.set(active, true);
            out.set(separating, `${index} > 0`);
            out.set(innerCount, '0');
            return out.hoisted(frame, () => innerOf(value, index).stream.open(false, innerScope));
          });
          out.when(separating, () => {
            take(readSeparator);
            out.set(separating, false);
            out.set(innerCount, '0');
          });
          take(readInner);
          innerScope.close();
          out.set(active, false);
        });
        return item;
      };
    },
  }),
);
