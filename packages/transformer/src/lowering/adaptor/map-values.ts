// mapValues((n) => n * 2)  →  const key = item[0]; const n = item[1]; … [key, n * 2] …
import { adaptor, type Build } from '../../generate/stream/lowering.js';
import { mapping } from '../../generate/stream/stage.js';
import { traitsOf } from '../../generate/stream/stream.js';
import { pairOf } from '../../generate/stream/value.js';

const pairs: Build = (use) =>
  mapping(use, traitsOf(use.input), () => (item) => {
    const [key, value] = pairOf(use.out, item, use.name);
    const [fn] = use.callbacks;
    if (!fn) return [key, value];
    const seen = fn.expose(key, 1);
    return [seen, fn.value('mapped', value, seen)];
  });

export const entries = adaptor({ parameters: {}, readsObjects: true }, pairs);

export const mapValues = adaptor({ parameters: { fn: 'callback' }, readsObjects: true }, pairs);
