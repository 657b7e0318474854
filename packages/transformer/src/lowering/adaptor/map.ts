// map((x) => x * 2)  →  let mapped; { const x = item; mapped = x * 2; }
import { adaptor, callbackOf } from '../../generate/stream/lowering.js';
import { mapping, reversibleWith } from '../../generate/stream/stage.js';
import { traitsOf } from '../../generate/stream/stream.js';

export const map = adaptor({ parameters: ['callback'], nests: 'flattened' }, (use) => {
  const fn = callbackOf(use);
  const traits = { ...traitsOf(use.input), reversible: reversibleWith(use.input, fn.unary) };
  const spec = mapping(use, traits, () => (value, index) => fn.value('mapped', value, index));
  return { ...spec, has: use.input.has, mapped: { input: use.input, callback: fn } };
});

export const transform = map;
