// scan((t, x) => t + x, 0)  →  let total = 0; … const t = total; const x = item; total = t + x;

import { adaptor } from '../../generate/stream/lowering.js';
import { mapping } from '../../generate/stream/stage.js';
import { SEQUENTIAL } from '../../generate/stream/stream.js';

export const scan = adaptor({ parameters: { fn: 'callback', initial: 'value' } }, (use) =>
  mapping(use, { ...SEQUENTIAL, endless: use.input.endless }, () => {
    const { out } = use;
    const total = out.variable('total', use.values[0]);
    return (value, index) => {
      use.callbacks[0].call([total, value, index], (result) => out.set(total, result));
      return total;
    };
  }),
);
