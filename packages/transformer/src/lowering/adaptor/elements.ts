// elements(1)  →  const part = item[1];
// The keys or values of a Map are read without making its entries.
import { constantOf } from '../../generate/expression.js';
import { adaptor, type StreamUse } from '../../generate/lowering.js';
import { mapping } from '../../generate/stage.js';
import { type Body, type StreamSpec, traitsOf } from '../../generate/stream.js';
import { allocate } from '../../generate/value.js';

function eachOfMap({ out }: StreamUse, items: string, n: number, body: Body): void {
  const isMap = out.constant(
    'isMap',
    `${items} instanceof Map && ${items}[Symbol.iterator] === Map.prototype.entries`,
  );
  const parts = `Map.prototype.${n === 0 ? 'keys' : 'values'}.call(${items})`;
  const counter = out.variable('count', '0');
  const item = out.file.name('item');
  out.loop(
    ({ next }) =>
      body(
        out.evaluate('part', `${isMap} ? ${item} : ${item}[${n}]`),
        out.count('index', counter),
        next,
      ),
    { head: `for (const ${item} of ${isMap} ? ${parts} : ${items})` },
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
  return { ...spec, each: (body) => eachOfMap(use, iterable, n, body) };
}

export const elements = adaptor({ parameters: ['count'] }, (use) => select(use, use.values[0]));

export const keys = adaptor({ parameters: [] }, (use) => select(use, '0'));

export const values = adaptor({ parameters: [] }, (use) => select(use, '1'));
