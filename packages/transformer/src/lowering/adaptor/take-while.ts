// takeWhile((x) => x > 0)  →  const x = item; if (!(x > 0)) break;

import { adaptor } from '../../generate/stream/lowering.js';
import { mapping } from '../../generate/stream/stage.js';
import { SEQUENTIAL } from '../../generate/stream/stream.js';

export const takeWhile = adaptor({ parameters: { test: 'callback' } }, (use) =>
  mapping(use, { ...SEQUENTIAL, endless: false }, () => (item, index, stop) => {
    const [test] = use.callbacks;
    const value = test.expose(item);
    test.guard(stop, value, index);
    return value;
  }),
);
