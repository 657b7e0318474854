// elements(1)  →  const part = item[1];
// The keys or values of a Map are read without making its entries.
import { choose, constantOf } from '../../generate/code/expression.js';
import { forOfLoop } from '../../generate/stream/loops.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import { mapping } from '../../generate/stream/stage.js';
import { type Body, type StreamSpec, traitsOf } from '../../generate/stream/stream.js';
import { allocate } from '../../generate/stream/value.js';

function select(use: StreamUse, code: string): StreamSpec {
  const { out, input } = use;
  const n = constantOf(code);
  const spec = mapping(use, traitsOf(input), () => (value) => {
    if (typeof value !== 'string' && n !== undefined) return value[n] ?? 'undefined';
    return out.evaluate('part', `${allocate(out, value)}[${code}]`);
  });
  const { iterable } = input;
  if (!iterable || input.indexed === true || (n !== 0 && n !== 1)) return spec;
  const each = (body: Body): void => {
    const isMap = out.flag('ofMap', out.file.call('isMap', iterable.items));
    const parts = `Map.prototype.${n === 0 ? 'keys' : 'values'}.call(${iterable.items})`;
    forOfLoop(out, choose(isMap, parts, iterable.code), (item, index, skip) =>
      body(out.evaluate('part', choose(isMap, item as string, `${item}[${n}]`)), index, skip),
    );
  };
  return { ...spec, each };
}

export const elements = adaptor({ parameters: { n: 'count' } }, (use) =>
  select(use, use.values[0]),
);

export const keys = adaptor({ parameters: {}, readsObjects: true }, (use) => select(use, '0'));

export const values = adaptor({ parameters: {}, readsObjects: true }, (use) => select(use, '1'));
