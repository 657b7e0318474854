// tap((x) => log(x))  →  const x = item; log(x);

import { adaptor } from '../../generate/stream/lowering.js';
import { filtering, reversibleWith } from '../../generate/stream/stage.js';

export const tap = adaptor({ parameters: { fn: 'callback' } }, (use) => {
  const [fn] = use.callbacks;
  return filtering(use, reversibleWith(use.input, fn.unary), () => (item, index) => {
    const value = fn.expose(item);
    fn.effect(value, index);
    return value;
  });
});
