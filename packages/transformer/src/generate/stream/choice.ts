import type { Output } from '../code/output.js';
import { fixed, type Range } from './range.js';
import { complete, type Reader, SEQUENTIAL, type StreamSpec } from './stream.js';
import { allocate } from './value.js';

/** The inner range `test ? yes : no` of a `flatMap`, which reads it forward and asks nothing of it. */
export function choice(
  out: Output,
  test: string,
  { stream: yes }: Range,
  { stream: no }: Range,
): Range {
  const spec: StreamSpec = {
    ...SEQUENTIAL,
    endless: false,
    open(_free, scope) {
      const readers: Reader[] = [];
      out.hoisted(out.frame(), () =>
        out.when(
          test,
          () => readers.push(yes.open(false, scope)),
          () => readers.push(no.open(false, scope)),
        ),
      );
      return (at, onEnd) => {
        const item = out.variable('item');
        const take = (read: Reader): void =>
          out.line(`${item} = ${allocate(out, read(at, onEnd))};`);
        out.when(
          test,
          () => take(readers[0]),
          () => take(readers[1]),
        );
        return item;
      };
    },
  };
  const stream = complete(out, spec, { quiet: yes.quiet && no.quiet, driven: true });
  return fixed(stream, () => {
    throw new Error('no step is applied to a choice');
  });
}
