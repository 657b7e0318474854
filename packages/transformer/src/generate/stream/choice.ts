import type { Flag } from '../code/tree.js';
import type { Output } from './output.js';
import { fixed, type Range } from './range.js';
import { complete, pullEach, type Reader, SEQUENTIAL, type StreamSpec } from './stream.js';
import { codeOf } from './value.js';
import { versions } from './versions.js';

/** The inner range `test ? yes : no` of a `flatMap`, which reads it forward and asks nothing of it. */
export function choice(out: Output, test: Flag, yes: Range, no: Range): Range {
  const spec: StreamSpec = {
    ...SEQUENTIAL,
    endless: false,
    opensLate: yes.stream.opensLate || no.stream.opensLate,
    open(_free, scope) {
      const readers: Reader[] = [];
      const opening = (range: Range) => () => void readers.push(range.stream.open(false, scope));
      out.when(test, opening(yes), opening(no));
      return (at, onEnd) => {
        const item = out.variable('item');
        const taking = (read: Reader) => () => out.set(item, codeOf(read(at, onEnd)));
        out.when(test, taking(readers[0]), taking(readers[1]));
        return item;
      };
    },
    each(body) {
      const copies = Math.floor(out.copies / 2);
      const reading = (range: Range) => () => versions(out, range, (it) => it.each(body));
      if (copies > 0) out.withCopies(copies, () => out.when(test, reading(yes), reading(no)));
      else {
        out.shortages++;
        pullEach(out, spec, body);
      }
    },
  };
  return fixed(complete(out, spec, yes.stream.quiet && no.stream.quiet));
}
