// elements(1)  →  const part = item[1];
// The keys or values of a Map are read without making its entries.

import { element, helper, method } from '../../generate/code/build.js';
import { forOfLoop } from '../../generate/stream/loops.js';
import { adaptor, type Lowering } from '../../generate/stream/lowering.js';
import { iterableOf } from '../../generate/stream/sources.js';
import { mapping } from '../../generate/stream/stage.js';
import { traitsOf } from '../../generate/stream/stream.js';
import { allocate, isTuple, partOf } from '../../generate/stream/value.js';

export const elements = adaptor({ parameters: { n: 'count' } }, (use) => {
  const { out } = use;
  const [n] = use.values;
  return mapping(use, traitsOf(use.input), () => (value) => {
    if (isTuple(value) && typeof n === 'number') return partOf(value, n);
    return out.hold('part', element(allocate(out, value), n));
  });
});

function members(name: 'keys' | 'values', position: number): Lowering {
  return adaptor({ parameters: {}, readsObjects: true }, (use) => {
    const { out, input } = use;
    const spec = mapping(use, traitsOf(input), () => (value) => {
      if (isTuple(value)) return partOf(value, position);
      return out.hold('part', element(helper('checkPair', name, value), position));
    });
    const { source } = input;
    if (source?.kind !== 'map' && source?.kind !== 'any') return spec;
    const parts =
      source.kind === 'map' ? method(source.items, name) : helper(`${name}Of`, iterableOf(source));
    return { ...spec, each: (body) => forOfLoop(out, parts, body) };
  });
}

export const keys = members('keys', 0);
export const values = members('values', 1);
