// find((x) => x > 0)  →  const x = item; if (x > 0) { found = item; break; }
// findIndex, some and every differ only in what they store.

import { not, UNDEFINED } from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { type Lowering, terminal } from '../../generate/stream/lowering.js';
import { codeOf, type Value } from '../../generate/stream/value.js';

interface Search {
  hint: string;
  /** The result if no element ends the search. */
  otherwise: Expr;
  result(value: Value, index: Expr): Expr;
  /** The element that ends it is one that fails the test. */
  isForFailure?: boolean;
}

function search({ hint, otherwise, result, isForFailure }: Search): Lowering {
  return terminal({ parameters: { test: 'callback' } }, ({ out, each, callbacks: [test] }) => {
    const found = out.variable(hint, otherwise);
    each((item, index, { stop }) => {
      const value = test.expose(item);
      test.call([value, index], (passes) =>
        out.when(isForFailure ? not(passes) : passes, () => {
          out.set(found, result(value, index));
          stop();
        }),
      );
    });
    return found;
  });
}

export const find = search({ hint: 'found', otherwise: UNDEFINED, result: codeOf });
export const findIndex = search({ hint: 'foundAt', otherwise: -1, result: (_, index) => index });
export const some = search({ hint: 'some', otherwise: false, result: () => true });
export const every = search({
  hint: 'every',
  otherwise: true,
  result: () => false,
  isForFailure: true,
});
