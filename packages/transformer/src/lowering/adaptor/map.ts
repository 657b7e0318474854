// map((x) => x * 2)  →  const x = item; const mapped = x * 2;
import { adaptor, type Build } from '../../generate/stream/lowering.js';
import { mapping, reversibleWith } from '../../generate/stream/stage.js';
import { traitsOf } from '../../generate/stream/stream.js';

export const mapped: Build = (use) => {
  const [fn] = use.callbacks;
  const traits = { ...traitsOf(use.input), reversible: reversibleWith(use.input, fn.unary) };
  const spec = mapping(use, traits, () => (value, index) => fn.value('mapped', value, index));
  return { ...spec, has: use.input.has, mapped: { input: use.input, callback: fn } };
};

export const map = adaptor(
  { name: 'map', parameters: { fn: 'callback' }, nests: 'flattened', wants: (_, wanted) => wanted },
  mapped,
);

export const transform = map;
