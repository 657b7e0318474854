// filter((x) => x > 0)  →  { const x = item; if (!(x > 0)) continue; }
import { adaptor, callbackOf } from '../../generate/lowering.js';
import { filtering, reversibleWith } from '../../generate/stage.js';

export const filter = adaptor({ parameters: ['callback'] }, (use) => {
  const test = callbackOf(use);
  return filtering(use, reversibleWith(use.input, test.unary), () => (item, index, skip) => {
    const value = test.expose(item);
    test.runUnless(skip, value, index);
    return value;
  });
});
