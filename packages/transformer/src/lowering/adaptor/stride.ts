// On an indexed range, a factor:  const item = items[i * n];
// On any other:  if (index % n !== 0) continue;

import { and, binary, math, same, times } from '../../generate/code/build.js';
import { byIndex, bypass } from '../../generate/stream/bypass.js';
import { adaptor, type Build } from '../../generate/stream/lowering.js';
import { filtering } from '../../generate/stream/stage.js';

const readThrough: Build = (use) =>
  filtering(use, false, () => (value, index, skip) => {
    use.out.guard(same(binary(index, '%', use.values[0]), 0), skip);
    return value;
  });

export const stride = adaptor({ parameters: { step: 'size' } }, (use) => {
  const { input } = use;
  const [step] = use.values;
  const factor = byIndex(use, () => (index) => times(index, step));
  return {
    indexed: input.indexed,
    reversible: and(input.indexed, input.reversible),
    endless: input.endless,
    size: math('ceil', binary(input.size, '/', step)),
    ...bypass(use, factor, readThrough),
  };
});
