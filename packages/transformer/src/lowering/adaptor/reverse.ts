// On an indexed range, a backward index:  const item = items[size - 1 - i];
// A reversible range is read from its back. Any other is buffered at the first read.
import { and, choose, type Flag, less, minus, not } from '../../generate/code/expression.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import type { Scope } from '../../generate/stream/scope.js';
import type { Position, Reader } from '../../generate/stream/stream.js';
import { allocate } from '../../generate/stream/value.js';

/** Returns what turns a position of the reversed range into one of its input. */
function mirror(
  { out, input }: StreamUse,
  buffered: Flag,
): (at: Position, onEnd: string) => Position {
  const { indexed } = input;
  const size = input.size();
  const front = out.variable('front', '0');
  return (at, onEnd) => {
    const index = minus(minus(size, '1'), at.index);
    if (indexed === true) {
      out.guard(less(at.index, size), onEnd);
      return { index: out.term('at', index), back: false };
    }
    out.runIf(and(indexed, not(less(at.index, size))), onEnd);
    const walks = and(not(indexed), not(buffered));
    const code = choose(indexed, index, choose(and(walks, at.back), `${front}++`, '0'));
    return {
      index: code === '0' ? code : out.evaluate('at', code),
      back: out.flag('back', and(walks, not(at.back))),
    };
  };
}

function openBuffered(use: StreamUse, outer: Scope): Reader {
  const { out, input } = use;
  const { reversible } = input;
  const buffered = not(reversible);
  const scope = outer.child();
  const mirrored = mirror(use, buffered);
  const read = input.open(reversible, scope);
  const items = out.variable('items', 'null');
  const taken = out.variable('taken', '0');
  return (at, onEnd) => {
    const item = out.variable('item');
    out.section('found', (found) => {
      out.when(`${items} === null`, () => {
        out.runIf(buffered, `${items} = [];`);
        out.loop(({ exit }) => {
          const { index, back } =
            reversible === false ? { index: '0', back: false } : mirrored(at, exit);
          const position = {
            index: out.constant('at', choose(buffered, `${items}.length`, index)),
            back,
          };
          const value = allocate(out, read(position, exit));
          out.runIf(reversible, `{ ${item} = ${value}; ${found} }`);
          out.line(`${items}.push(${value});`);
        });
        out.runIf(reversible, onEnd);
        scope.close();
      });
      out.guard(less(taken, `${items}.length`), onEnd);
      out.line(`${item} = ${choose(at.back, `${items}[${taken}++]`, `${items}.pop()`)};`);
    });
    return item;
  };
}

export const reverse = adaptor({ parameters: {}, finite: true }, (use) => {
  const { input } = use;
  return {
    indexed: input.indexed,
    reversible: true,
    endless: false,
    size: () => input.size(),
    open(_free, scope) {
      if (input.reversible !== true && input.indexed !== true) return openBuffered(use, scope);
      const mirrored = mirror(use, false);
      const read = input.open(true, scope);
      return (at, onEnd) => read(mirrored(at, onEnd), onEnd);
    },
  };
});
