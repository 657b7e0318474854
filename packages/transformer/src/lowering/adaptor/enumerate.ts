// enumerate(), map(([i, x]) => …)  →  const i = index; const x = item; …

import { adaptor } from '../../generate/stream/lowering.js';
import { mapping, reversibleWith } from '../../generate/stream/stage.js';
import { traitsOf } from '../../generate/stream/stream.js';

export const enumerate = adaptor({ parameters: {} }, (use) => {
  const traits = { ...traitsOf(use.input), reversible: reversibleWith(use.input, false) };
  return mapping(use, traits, () => (value, index) => [use.out.constant('index', index), value]);
});
