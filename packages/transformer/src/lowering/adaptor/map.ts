// map((x) => x * 2)  →  const x = item; const mapped = x * 2;

import { adaptor, type Build } from '../../generate/stream/lowering.js';
import { mapping, reversibleWith } from '../../generate/stream/stage.js';
import { traitsOf } from '../../generate/stream/stream.js';

export const mapped: Build = (use) => {
  const { input } = use;
  const [fn] = use.callbacks;
  const traits = { ...traitsOf(input), reversible: reversibleWith(input, fn.unary) };
  const spec = mapping(use, traits, () => (value, index) => fn.value('mapped', value, index));
  return { ...spec, has: input.has, mapped: { input, callback: fn } };
};

export const map = adaptor(
  { name: 'map', parameters: { fn: 'callback' }, nests: 'flattened', wants: (_, wanted) => wanted },
  mapped,
);

export const transform = map;
