import { and, array, binary, choose, element, less, not, or } from '../code/build.js';
import type { Output } from './output.js';
import type { Scope } from './scope.js';
import type { Reader, Stream } from './stream.js';
import { codeOf } from './value.js';

/** A reader that can start over. It reads an indexed stream with no callback again, and remembers any other. */
export function replay(out: Output, stream: Stream, scope: Scope): Reader {
  const read = stream.open(stream.indexed, scope);
  const remembers = out.flag('remembers', or(not(stream.indexed), stream.callsBack));
  if (remembers === false) return read;
  const seen = out.hold('seen', choose(remembers, array(), null));
  const end = out.state('end', Infinity);
  return (at, onEnd) => {
    const item = out.variable('item');
    const readAnew = (): void =>
      out.section('found', (found) => {
        out.section('missed', (missed) => {
          out.when(and(remembers, not(less(at.index, end))), onEnd);
          out.set(item, codeOf(read(at, missed)));
          out.when(remembers, () => out.set(element(seen, at.index), item));
          found();
        });
        out.set(end, at.index);
        onEnd();
      });
    const isSeen = and(remembers, binary(at.index, 'in', seen));
    out.when(isSeen, () => out.set(item, element(seen, at.index)), readAnew);
    return item;
  };
}
