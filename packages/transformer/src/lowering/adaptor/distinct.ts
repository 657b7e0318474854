// distinct()  →  const seen = new Set(); … if (seen.has(item)) continue; seen.add(item);
import { adaptor, type Build } from '../../generate/stream/lowering.js';
import { filtering } from '../../generate/stream/stage.js';
import { allocate } from '../../generate/stream/value.js';

export const withoutRepeats: Build = (use) =>
  filtering(use, false, () => {
    const { out } = use;
    const [callback] = use.callbacks;
    const seen = out.constant('seen', 'new Set()');
    return (item, index, skip) => {
      const value = callback ? callback.expose(item) : allocate(out, item);
      const key = callback ? callback.value('key', value, index) : value;
      // One look-up tells whether it is new, and adds it.
      out.guard(`${seen}.size < ${seen}.add(${key}).size`, skip, { foreign: true });
      return value;
    };
  });

export const distinct = adaptor({ parameters: { key: 'callback' }, optional: 1 }, withoutRepeats);
