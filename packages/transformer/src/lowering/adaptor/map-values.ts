// mapValues((n) => n * 2)  →  const key = item[0]; const n = item[1]; … [key, n * 2] …

import { adaptor, type Build, type Use } from '../../generate/stream/lowering.js';
import { mapping } from '../../generate/stream/stage.js';
import { traitsOf } from '../../generate/stream/stream.js';
import { pairOf, type Value } from '../../generate/stream/value.js';

/** The pair `item`, with what the callback makes of its value if there is a callback. */
export function mappedPair(
  { out, name, callbacks }: Omit<Use, 'ranges'>,
  item: Value,
): [Value, Value] {
  const [key, value] = pairOf(out, item, name);
  const fn = callbacks.at(0);
  if (!fn) return [key, value];
  const seen = fn.expose(key, 1);
  return [seen, fn.value('mapped', value, seen)];
}

const pairs: Build = (use) =>
  mapping(use, traitsOf(use.input), () => (item) => mappedPair(use, item));

export const entries = adaptor({ parameters: {}, readsObjects: true }, pairs);
export const mapValues = adaptor({ parameters: { fn: 'callback' }, readsObjects: true }, pairs);
