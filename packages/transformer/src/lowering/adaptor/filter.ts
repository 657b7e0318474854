// filter((x) => x > 0)  →  const x = item; if (!(x > 0)) continue;
import { adaptor, type Build, type StreamUse, staged } from '../../generate/stream/lowering.js';
import { filtering, reversibleWith } from '../../generate/stream/stage.js';
import type { StreamSpec } from '../../generate/stream/stream.js';
import { allocate } from '../../generate/stream/value.js';
import { mapped } from './map.js';

export const filtered: Build = (use) => {
  const [test] = use.callbacks;
  return filtering(use, reversibleWith(use.input, test.unary), () => (item, index, skip) => {
    const value = test.expose(item);
    test.runUnless(skip, value, index);
    return value;
  });
};

export const filter = adaptor({ parameters: { test: 'callback' } }, filtered);

/** A filter whose test is `passes`, which gives its code. */
function keeping(use: StreamUse, passes: (item: string) => string): StreamSpec {
  return filtering(use, use.input.reversible, () => (value, _index, skip) => {
    const item = allocate(use.out, value);
    use.out.guard(passes(item), skip);
    return item;
  });
}

export const compact = adaptor({ parameters: {} }, (use) => keeping(use, (item) => item));

export const filterMap = adaptor(
  { parameters: { fn: 'callback' } },
  staged(mapped, (use) => keeping(use, (item) => `${item} !== undefined && ${item} !== null`)),
);
