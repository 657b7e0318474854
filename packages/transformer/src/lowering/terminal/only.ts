// only()  →  if (index > 0) { only = undefined; break; } only = item;

import { less, UNDEFINED } from '../../generate/code/build.js';
import { terminal } from '../../generate/stream/lowering.js';
import { codeOf } from '../../generate/stream/value.js';

export const only = terminal({ parameters: {}, wants: () => 2 }, ({ out, each }) => {
  const result = out.variable('only', UNDEFINED);
  each((value, index, { stop }) => {
    out.when(less(0, index), () => {
      out.set(result, UNDEFINED);
      stop();
    });
    out.set(result, codeOf(value));
  });
  return result;
});
