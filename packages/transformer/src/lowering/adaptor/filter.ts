// filter((x) => x > 0)  →  { const x = item; if (!(x > 0)) continue; }
import { adaptor, callbackOf } from '../../generate/stream/lowering.js';
import { filtering, reversibleWith } from '../../generate/stream/stage.js';

export const filter = adaptor({ parameters: ['callback'] }, (use) => {
  const test = callbackOf(use);
  return filtering(use, reversibleWith(use.input, test.unary), () => (item, index, skip) => {
    const value = test.expose(item);
    test.runUnless(skip, value, index);
    return value;
  });
});
