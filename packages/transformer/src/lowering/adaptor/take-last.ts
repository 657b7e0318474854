// On an indexed range, an offset:  const item = items[size - n + i];
// Any other is read to its end into a ring, which is then read in order.
import {
  and,
  choose,
  constantOf,
  group,
  less,
  not,
  or,
  plus,
} from '../../generate/code/expression.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import { type Body, front, type StreamSpec } from '../../generate/stream/stream.js';
import { allocate, type Value } from '../../generate/stream/value.js';

/** The last `count` elements, up to the position `stop`, which counts from the end if it is negative. */
export function takingLast(
  { out, input }: StreamUse,
  count: string,
  stop = 'Infinity',
): StreamSpec {
  const jumps = input.indexed;
  const offsetIn = (size: string): string => `Math.max(${size} - ${count}, 0)`;
  const lengthIn = (size: string): string => {
    if (stop === 'Infinity') return `Math.min(${size}, ${count})`;
    const end = choose(less(stop, '0'), plus(size, stop), `Math.min(${stop}, ${size})`);
    return `Math.max(${group(end)} - ${offsetIn(size)}, 0)`;
  };
  const ringOf = (): { keep(value: Value, index: string): void; at(index: string): string } => {
    const ring = out.constant('ring', '[]');
    const slot = (index: string): string => `${ring}[${group(index)} % ${count}]`;
    const isWanted = (index: string) =>
      and(
        less('0', count),
        constantOf(stop) === Infinity || or(less(stop, '0'), less(index, stop)),
      );
    return {
      keep: (value, index) =>
        out.runIf(isWanted(index), `${slot(index)} = ${allocate(out, value)};`),
      at: (index) => out.constant('item', slot(index)),
    };
  };
  const driven = (body: Body): void => {
    const ring = ringOf();
    const size = out.variable('size', '0');
    input.each((value) => ring.keep(value, out.count('index', size)));
    const offset = out.constant('offset', offsetIn(size));
    const length = out.constant('length', lengthIn(size));
    out.counted((index, { next, exit }) => {
      out.guard(less(index, length), exit);
      body(ring.at(plus(offset, index)), index, next);
    });
  };
  return {
    indexed: jumps,
    reversible: jumps,
    endless: false,
    size: () => lengthIn(input.size()),
    open(_free, outer) {
      const scope = outer.child();
      const whole = input.size();
      const offset = out.variable('offset', offsetIn(whole));
      const length = out.variable('length', lengthIn(whole));
      const read = input.open(jumps, scope);
      if (jumps === true) {
        return (at, onEnd) => {
          out.guard(less(at.index, length), onEnd);
          return read(front(out.term('at', plus(offset, at.index))), onEnd);
        };
      }
      const ring = ringOf();
      const size = out.variable('size', '0');
      return (at, onEnd) => {
        const item = out.variable('item');
        out.section('found', (found) => {
          out.when(or(jumps, `${at.index} === 0`), () => {
            out.runIf(and(jumps, not(less(at.index, length))), onEnd);
            out.loop(({ exit }) => {
              const index = out.constant('at', choose(jumps, plus(offset, at.index), size));
              const value = allocate(out, read(front(index), exit));
              out.runIf(jumps, `{ ${item} = ${value}; ${found} }`);
              ring.keep(value, out.count('index', size));
            });
            out.runIf(jumps, onEnd);
            scope.close();
            out.set(offset, offsetIn(size));
            out.set(length, lengthIn(size));
          });
          out.guard(less(at.index, length), onEnd);
          out.set(item, ring.at(plus(offset, at.index)));
        });
        return item;
      };
    },
    each: jumps === false ? driven : undefined,
    pushes: jumps === false,
  };
}

export const takeLast = adaptor({ parameters: { count: 'count' }, finite: true }, (use) =>
  takingLast(use, use.values[0]),
);
