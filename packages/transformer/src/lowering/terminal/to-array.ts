// toArray()  →  const array = []; … array.push(item);
//
// A known length is allocated at once, and corrected if the source changed during the loop:
//
//     const array = new Array(size); … array[filled++] = item; … array.length = filled;

import {
  array,
  construct,
  element,
  global,
  increment,
  length,
  less,
  method,
} from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { type TerminalUse, terminal } from '../../generate/stream/lowering.js';
import { sizeOf } from '../../generate/stream/stream.js';
import { codeOf } from '../../generate/stream/value.js';

/** From this length on, V8 makes `new Array(length)` a slow dictionary. */
const LONGEST_PRESIZED = 2 ** 25;

/** A new array of the elements. */
export function collect({ out, versions, ranges: [range] }: TerminalUse): Expr {
  const { copy } = range.stream;
  if (copy !== undefined) return out.constant('array', copy);
  const mayPresize = range.stream.indexed !== false && !range.isMade;
  const result = mayPresize ? out.variable('array', array()) : out.hold('array', array());
  versions((stream) => {
    if (!mayPresize || stream.indexed !== true) {
      stream.each((value) => out.run(method(result, 'push', codeOf(value))));
      return;
    }
    const size = sizeOf(out, stream);
    const presized = construct(global('Array'), size);
    out.when(less(size, LONGEST_PRESIZED), () => out.set(result, presized));
    const filled = out.state('filled', 0);
    stream.each((value) => out.set(element(result, increment(filled)), codeOf(value)));
    out.when(less(filled, size), () => out.set(length(result), filled));
  });
  return result;
}

export const toArray = terminal({ parameters: {}, finite: true, makes: 'list' }, collect);
