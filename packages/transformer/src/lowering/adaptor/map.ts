// map((x) => x * 2)  →  const x = item; const mapped = x * 2;

import { adaptor, type Build } from '../../generate/stream/lowering.js';
import { mapping, reversibleWith } from '../../generate/stream/stage.js';

export const mapped: Build = (use) => {
  const { input } = use;
  const { indexed, endless } = input;
  const [fn] = use.callbacks;
  const traits = { indexed, endless, reversible: reversibleWith(input, fn.unary) };
  const spec = mapping(use, traits, () => (value, index) => fn.value('mapped', value, index));
  return Object.assign(spec, { has: input.has, mapped: { input, callback: fn } });
};

export const map = adaptor(
  { name: 'map', parameters: { fn: 'callback' }, nests: 'flattened', wants: (_, wanted) => wanted },
  mapped,
);

export const transform = map;
