// search(pattern)  →  latest[i % pattern.length] = item; <compare the ring with the pattern>
// endsWith(suffix) compares the suffix with takeLast(suffix.length).

import {
  array,
  binary,
  choose,
  element,
  length,
  less,
  minus,
  plus,
  same,
} from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { terminal } from '../../generate/stream/lowering.js';
import { scoped } from '../../generate/stream/scope.js';
import { front } from '../../generate/stream/stream.js';
import { codeOf } from '../../generate/stream/value.js';
import { takeLast } from '../adaptor/take-last.js';
import { guardOccurs, patternOf } from '../shared/comparing.js';
import { through } from '../shared/through.js';
import { collect } from './to-array.js';

export const search = terminal(
  { parameters: { pattern: 'finiteRange', same: 'optionalCallback' }, optional: 1 },
  ({ out, ranges, callbacks, versions }) => {
    const pattern = patternOf(out, ranges[1].stream);
    const size = out.number('size', length(pattern));
    const latest = out.hold('latest', array());
    const slot = (index: Expr): Expr => element(latest, binary(index, '%', size));
    const found = out.state('foundAt', choose(same(size, 0), 0, -1));
    versions((stream) =>
      scoped(out, (scope) => {
        // An empty pattern is found at once, but the range is still opened.
        const read = stream.open(false, scope);
        out.counted((index, { next, exit }) => {
          out.when(same(size, 0), exit);
          out.set(slot(index), codeOf(read(front(index), exit)));
          const start = out.number('start', minus(plus(index, 1), size));
          out.when(less(start, 0), next);
          guardOccurs(out, callbacks.at(0), pattern, (at) => slot(plus(start, at)), next);
          out.set(found, start);
          exit();
        });
      }),
    );
    return found;
  },
);

export const endsWith = terminal(
  { parameters: { suffix: 'finiteRange', same: 'optionalCallback' }, optional: 1, finite: true },
  (use) => {
    const { out } = use;
    const suffix = patternOf(out, use.ranges[1].stream);
    const size = out.number('size', length(suffix));
    const tail = collect(through(use, takeLast, size));
    const result = out.state('endsWith', false);
    out.section('differs', (differs) => {
      out.guard(same(length(tail), size), differs);
      guardOccurs(out, use.callbacks.at(0), suffix, (at) => element(tail, at), differs);
      out.set(result, true);
    });
    return result;
  },
);
