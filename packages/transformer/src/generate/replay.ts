import { and, choose, not } from './expression.js';
import type { Output } from './output.js';
import type { Scope } from './scope.js';
import type { Reader, Stream } from './stream.js';
import { allocate } from './value.js';

/** A reader that can start over. An indexed stream is read again, and any other is remembered. */
export function replay(out: Output, stream: Stream, scope: Scope): Reader {
  const { indexed } = stream;
  const read = stream.open(indexed, scope);
  if (indexed === true) return read;
  const seen = out.constant('seen', choose(indexed, 'null', '[]'));
  const drained = out.variable('drained', false);
  return (at, onEnd) => {
    const item = out.variable('item');
    out.when(
      and(not(indexed), `${at.index} < ${seen}.length`),
      () => out.line(`${item} = ${seen}[${at.index}];`),
      () =>
        out.section('found', (found) => {
          out.section('missed', (missed) => {
            out.runIf(drained, missed);
            out.line(`${item} = ${allocate(out, read(at, missed))};`);
            out.runIf(not(indexed), `${seen}.push(${item});`);
            out.line(found);
          });
          out.set(drained, not(indexed));
          out.line(onEnd);
        }),
    );
    return item;
  };
}
