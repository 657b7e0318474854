// A state machine: an inner range is opened when it arrives, and read after the separator.
//
//     for (;;) { if (!active) { <open the next range> } if (separating) <next of separator> <next of range> }

import { less } from '../../generate/code/build.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import { replay } from '../../generate/stream/replay.js';
import type { Scope } from '../../generate/stream/scope.js';
import { front, type Reader, SEQUENTIAL } from '../../generate/stream/stream.js';
import { codeOf } from '../../generate/stream/value.js';
import { nestOf } from './flat-map.js';

function openSeparated({ out, inputs, name }: StreamUse, scope: Scope): Reader {
  const innerScope = scope.child();
  const { input, innerOf } = nestOf(out, inputs[0], name);
  const readOuter = input.open(false, scope);
  const readSeparator = replay(out, inputs[1], scope);
  const active = out.state('active', false);
  const separating = out.state('separating', false);
  const outerCount = out.counter('outerCount');
  const innerCount = out.counter('innerCount');
  return (_at, onEnd) => {
    const item = out.variable('item');
    out.loop(({ exit }) => {
      const take = (read: Reader): void =>
        out.section('missed', (missed) => {
          out.set(item, codeOf(read(front(out.count(innerCount)), missed)));
          exit();
        });
      const [opening, readInner] = out.detached(() => {
        const index = out.count(outerCount);
        const value = readOuter(front(index), onEnd);
        out.set(active, true);
        out.set(separating, less(0, index));
        out.set(innerCount, 0);
        return innerOf(value, index).stream.open(false, innerScope);
      });
      out.guard(active, () => out.emit(...opening));
      out.when(separating, () => {
        take(readSeparator);
        out.set(separating, false);
        out.set(innerCount, 0);
      });
      take(readInner);
      innerScope.close();
      out.set(active, false);
    });
    return item;
  };
}

export const flattenWith = adaptor(
  { parameters: { separator: 'range' }, flattens: true },
  (use) => ({
    ...SEQUENTIAL,
    endless: use.input.endless,
    opensLate: true,
    open: (_free, scope) => openSeparated(use, scope),
  }),
);
