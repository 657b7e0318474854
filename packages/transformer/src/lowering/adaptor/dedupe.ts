// dedupe()  →  if (index > 0 && _sameValueZero(item, previous)) continue; previous = item;

import { and, helper, less } from '../../generate/code/build.js';
import { adaptor } from '../../generate/stream/lowering.js';
import { filtering } from '../../generate/stream/stage.js';
import { allocate, codeOf } from '../../generate/stream/value.js';

export const dedupe = adaptor({ parameters: { key: 'optionalCallback' }, optional: 1 }, (use) =>
  filtering(use, false, () => {
    const { out } = use;
    const keyOf = use.callbacks.at(0);
    const previous = out.variable('previous', 0);
    return (item, index, skip) => {
      const value = keyOf ? keyOf.expose(item) : allocate(out, item);
      const key = keyOf ? keyOf.valueOrElement('key', value, index) : codeOf(value);
      out.when(and(less(0, index), helper('sameValueZero', key, previous)), skip);
      out.set(previous, key);
      return value;
    };
  }),
);
