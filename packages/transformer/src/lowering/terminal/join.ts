// join(separator)  →  joined += gap + `${item ?? ''}`; gap = separator;
//
// One append for both makes half as many pieces for the engine to copy together later.

import { assign, binary, template } from '../../generate/code/build.js';
import { terminal } from '../../generate/stream/lowering.js';
import { allocate } from '../../generate/stream/value.js';

export const join = terminal(
  { parameters: { separator: 'separator' }, optional: 1, finite: true },
  ({ out, each, values: [separator = ','] }) => {
    const text = out.state('joined', '');
    const gap = separator === '' ? undefined : out.state('gap', '');
    each((value) => {
      const piece = template(binary(allocate(out, value), '??', ''));
      out.run(assign(text, gap ? binary(gap, '+', piece) : piece, '+='));
      if (gap) out.set(gap, separator);
    });
    return text;
  },
);
