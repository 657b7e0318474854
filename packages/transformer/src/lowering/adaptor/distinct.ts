// distinct()  →  const seen = new Set(); … if (seen.has(item)) continue; seen.add(item);
import { adaptor } from '../../generate/stream/lowering.js';
import { filtering } from '../../generate/stream/stage.js';
import { allocate } from '../../generate/stream/value.js';

export const distinct = adaptor({ parameters: ['callback'], optional: true }, (use) =>
  filtering(use, false, () => {
    const { out, callback } = use;
    const seen = out.constant('seen', 'new Set()');
    return (item, index, skip) => {
      const value = callback ? callback.expose(item) : allocate(out, item);
      const key = callback ? callback.value('key', value, index) : value;
      out.runIf(`${seen}.has(${key})`, skip);
      out.line(`${seen}.add(${key});`);
      return value;
    };
  }),
);
