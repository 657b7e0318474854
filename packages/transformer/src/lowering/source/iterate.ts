// iterate(first, next)  →  for (let i = 0; ; i++) { if (i > 0) value = next(value); if (value == null) break; … }

import { less } from '../../generate/code/build.js';
import { source } from '../../generate/stream/lowering.js';
import { SEQUENTIAL } from '../../generate/stream/stream.js';
import { isPresent } from '../adaptor/filter.js';

export const iterate = source(
  { parameters: { first: 'value', next: 'callback' } },
  ({ out, values: [first], callbacks: [next] }) => ({
    ...SEQUENTIAL,
    endless: false,
    open() {
      const value = out.variable('value', first);
      return (at, onEnd) => {
        out.when(less(0, at.index), () => next.call([value], (result) => out.set(value, result)));
        out.guard(isPresent(value), onEnd);
        return out.hold('item', value);
      };
    },
  }),
);
