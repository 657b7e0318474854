// takeWhile((x) => x > 0)  →  { const x = item; if (!(x > 0)) break; }
import { adaptor, callbackOf } from '../../generate/stream/lowering.js';
import { mapping } from '../../generate/stream/stage.js';
import { SEQUENTIAL } from '../../generate/stream/stream.js';

export const takeWhile = adaptor({ parameters: ['callback'] }, (use) =>
  mapping(use, { ...SEQUENTIAL, endless: false }, () => (item, index, stop) => {
    const test = callbackOf(use);
    const value = test.expose(item);
    test.runUnless(stop, value, index);
    return value;
  }),
);
