// On an indexed range, a bound:  for (let i = 0; i < items.length - n; i++)
// On any other, a ring:  ring[index % (n + 1)] = item; if (index < n) continue; … ring[(index - n) % (n + 1)] …
import { and, constantOf, group, less, minus, not, plus } from '../../generate/code/expression.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import { type Body, front, type StreamSpec } from '../../generate/stream/stream.js';
import { allocate, type Value } from '../../generate/stream/value.js';

export function droppingLast({ out, input }: StreamUse, count: string): StreamSpec {
  const jumps = input.indexed;
  const size = (): string => {
    const whole = input.size();
    return `${whole} > ${count} ? ${minus(whole, count)} : 0`;
  };
  /** Returns what takes in an element, and gives the one `count` before it or takes `skip`. */
  const delay = (): ((value: Value, index: string, skip: string) => string) => {
    const ring = out.constant('ring', '[]');
    const slot = (index: string): string => `${ring}[${group(index)} % ${group(plus(count, '1'))}]`;
    return (value, index, skip) => {
      out.line(`${slot(index)} = ${allocate(out, value)};`);
      out.runIf(constantOf(count) !== 0 && less(index, count), skip);
      return out.constant('item', slot(minus(index, count)));
    };
  };
  const driven = (body: Body): void => {
    const delayed = delay();
    input.each((value, index, skip) =>
      body(delayed(value, index, skip), out.term('index', minus(index, count)), skip),
    );
  };
  return {
    indexed: jumps,
    reversible: and(jumps, input.reversible),
    endless: input.endless,
    size,
    open(free, scope) {
      const length = jumps === false ? '0' : out.constant('size', size());
      const read = input.open(free, scope);
      if (jumps === true) {
        return (at, onEnd) => {
          out.guard(less(at.index, length), onEnd);
          return read(at, onEnd);
        };
      }
      const delayed = delay();
      const following = out.variable('following', '0');
      return (at, onEnd) => {
        out.runIf(and(jumps, not(less(at.index, length))), onEnd);
        out.runIf(jumps, `${following} = ${at.index};`);
        const item = out.variable('item');
        out.loop(({ next, exit }) => {
          const index = out.count('index', following);
          const value = allocate(out, read(front(index), onEnd));
          out.when(
            jumps,
            () => out.set(item, value),
            () => out.set(item, delayed(value, index, next)),
          );
          out.line(exit);
        });
        return item;
      };
    },
    each: jumps === false ? driven : undefined,
    pushes: jumps === false,
  };
}

export const dropLast = adaptor({ parameters: { count: 'count' } }, (use) =>
  droppingLast(use, use.values[0]),
);
