// distinct()  →  const seen = new Set(); … if (!(seen.size < seen.add(item).size)) continue;

import { construct, global, less, member, method } from '../../generate/code/build.js';
import { adaptor, type Build } from '../../generate/stream/lowering.js';
import { filtering } from '../../generate/stream/stage.js';
import { allocate, codeOf } from '../../generate/stream/value.js';

export const withoutRepeats: Build = (use) =>
  filtering(use, false, () => {
    const { out } = use;
    const keyOf = use.callbacks.at(0);
    const seen = out.hold('seen', construct(global('Set')));
    return (item, index, skip) => {
      const value = keyOf ? keyOf.expose(item) : allocate(out, item);
      const key = keyOf ? keyOf.valueOrElement('key', value, index) : codeOf(value);
      // One look-up tells whether it is new, and adds it.
      out.guard(less(member(seen, 'size'), member(method(seen, 'add', key), 'size')), skip);
      return value;
    };
  });

export const distinct = adaptor(
  { parameters: { key: 'optionalCallback' }, optional: 1 },
  withoutRepeats,
);
