// takeWhile((x) => x > 0)  →  { const x = item; if (!(x > 0)) break; }
import { adaptor, callbackOf } from '../../generate/lowering.js';
import { mapping } from '../../generate/stage.js';
import { SEQUENTIAL } from '../../generate/stream.js';

export const takeWhile = adaptor({ parameters: ['callback'] }, (use) =>
  mapping(use, { ...SEQUENTIAL, endless: false }, () => (item, index, stop) => {
    const test = callbackOf(use);
    const value = test.expose(item);
    test.runUnless(stop, value, index);
    return value;
  }),
);
