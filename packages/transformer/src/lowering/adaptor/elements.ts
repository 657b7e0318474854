// elements(1)  →  const part = item[1];
// The keys or values of a Map are read without making its entries.
import { and, constantOf } from '../../generate/code/expression.js';
import { forOfLoop } from '../../generate/stream/loops.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import { mapping } from '../../generate/stream/stage.js';
import { type Body, type StreamSpec, traitsOf } from '../../generate/stream/stream.js';
import { allocate } from '../../generate/stream/value.js';

/** `generic` is the loop for anything but a plain Map. */
function eachOfMap(
  { out }: StreamUse,
  items: string,
  n: number,
  generic: () => void,
  body: Body,
): void {
  const method = n === 0 ? 'keys' : 'values';
  const isMap = and(
    out.copies >= 2,
    `${items} instanceof Map`,
    `${items}[Symbol.iterator] === Map.prototype.entries`,
    `${items}.${method} === Map.prototype.${method}`,
  );
  out.withCopies(1, () =>
    out.when(isMap, () => forOfLoop(out, `${items}.${method}()`, body), generic),
  );
}

function select(use: StreamUse, code: string): StreamSpec {
  const { out, input } = use;
  const n = constantOf(code);
  const spec = mapping(use, traitsOf(input), () => (value) => {
    if (typeof value !== 'string' && n !== undefined) return value[n] ?? 'undefined';
    return out.evaluate('part', `${allocate(out, value)}[${code}]`);
  });
  const { iterable } = input;
  if (!iterable || (n !== 0 && n !== 1)) return spec;
  return { ...spec, each: (body) => eachOfMap(use, iterable, n, () => spec.each?.(body), body) };
}

export const elements = adaptor({ parameters: ['count'] }, (use) => select(use, use.values[0]));

export const keys = adaptor({ parameters: [] }, (use) => select(use, '0'));

export const values = adaptor({ parameters: [] }, (use) => select(use, '1'));
