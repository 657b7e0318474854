// filter((x) => x > 0)  →  const x = item; if (!(x > 0)) continue;

import { and, binary, UNDEFINED } from '../../generate/code/build.js';
import type { Expr, Flag } from '../../generate/code/tree.js';
import { adaptor, type Build, staged } from '../../generate/stream/lowering.js';
import { filtering, reversibleWith } from '../../generate/stream/stage.js';
import { allocate } from '../../generate/stream/value.js';
import { mapped } from './map.js';

export const filter = adaptor({ parameters: { test: 'callback' } }, (use) => {
  const [test] = use.callbacks;
  return filtering(use, reversibleWith(use.input, test.unary), () => (item, index, skip) => {
    const value = test.expose(item);
    test.guard(skip, value, index);
    return value;
  });
});

/** A filter whose test is not the user's. */
function keeping(passes: (item: Expr) => Flag): Build {
  return (use) =>
    filtering(use, use.input.reversible, () => (value, _index, skip) => {
      const item = allocate(use.out, value);
      use.out.guard(passes(item), skip);
      return item;
    });
}

function isPresent(item: Expr): Flag {
  return and(binary(item, '!==', UNDEFINED), binary(item, '!==', null));
}

export const compact = adaptor(
  { parameters: {} },
  keeping((item) => item),
);

export const filterMap = adaptor(
  { parameters: { fn: 'callback' } },
  staged(mapped, keeping(isPresent)),
);
