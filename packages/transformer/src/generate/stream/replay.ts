import { and, choose, not, or } from '../code/expression.js';
import type { Output } from '../code/output.js';
import type { Scope } from './scope.js';
import type { Reader, Stream } from './stream.js';
import { allocate } from './value.js';

/** A reader that can start over. It reads an indexed stream with no callback again, and remembers any other. */
export function replay(out: Output, stream: Stream, scope: Scope): Reader {
  const read = stream.open(stream.indexed, scope);
  const remembers = out.flag('remembers', or(not(stream.indexed), stream.callsBack));
  if (remembers === false) return read;
  const seen = out.constant('seen', choose(remembers, '[]', 'null'));
  const end = out.variable('end', 'Infinity');
  return (at, onEnd) => {
    const item = out.variable('item');
    out.when(
      and(remembers, `${at.index} in ${seen}`),
      () => out.line(`${item} = ${seen}[${at.index}];`),
      () =>
        out.section('found', (found) => {
          out.section('missed', (missed) => {
            out.runIf(and(remembers, `${at.index} >= ${end}`), onEnd);
            out.line(`${item} = ${allocate(out, read(at, missed))};`);
            out.runIf(remembers, `${seen}[${at.index}] = ${item};`);
            out.line(found);
          });
          out.set(end, at.index);
          out.line(onEnd);
        }),
    );
    return item;
  };
}
