// find((x) => x > 0)  →  { const x = item; if (x > 0) { result = item; break; } }
// findIndex, some and every differ only in what they store.
import { terminal } from '../../generate/stream/lowering.js';
import { codeOf } from '../../generate/stream/value.js';

export const find = terminal({ parameters: { test: 'callback' } }, (use) => {
  const test = use.callbacks[0];
  const result = use.out.variable('found');
  use.each((item, index, { stop }) => {
    const value = test.expose(item);
    test.runIf(`{ ${result} = ${codeOf(value)}; ${stop} }`, value, index);
  });
  return result;
});

export const findIndex = terminal({ parameters: { test: 'callback' } }, (use) => {
  const result = use.out.variable('foundAt', '-1');
  use.each((value, index, { stop }) =>
    use.callbacks[0].runIf(`{ ${result} = ${index}; ${stop} }`, value, index),
  );
  return result;
});

export const some = terminal({ parameters: { test: 'callback' } }, (use) => {
  const result = use.out.variable('some', false);
  use.each((value, index, { stop }) =>
    use.callbacks[0].runIf(`{ ${result} = true; ${stop} }`, value, index),
  );
  return result;
});

export const every = terminal({ parameters: { test: 'callback' } }, (use) => {
  const result = use.out.variable('every', true);
  use.each((value, index, { stop }) =>
    use.callbacks[0].runUnless(`{ ${result} = false; ${stop} }`, value, index),
  );
  return result;
});
