// On an indexed range, a later start:  for (let i = n; i < items.length; i++)
// On any other:  if (index < n) continue;

import { less, minus, plus, remainder } from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { byIndex, bypass } from '../../generate/stream/bypass.js';
import { adaptor, type Build, type StreamUse } from '../../generate/stream/lowering.js';
import { filtering } from '../../generate/stream/stage.js';
import { type Body, type StreamSpec, traitsOf } from '../../generate/stream/stream.js';

export function dropping(use: StreamUse, count: Expr): StreamSpec {
  const { out, input } = use;
  const isDropped = (index: Expr): Expr => less(index, count);
  const readThrough: Build = (it) =>
    filtering(
      it,
      it.input.reversible,
      () => (value, index, skip) => {
        out.when(isDropped(index), skip);
        return value;
      },
      isDropped,
    );
  const offset = byIndex(use, () => (index) => plus(index, count));
  const spec = {
    ...traitsOf(input),
    size: remainder(input.size, count),
    ...bypass(use, offset, readThrough),
  };
  const { eachFrom } = input;
  if (!eachFrom) return spec;
  if (input.indexed === true) {
    const each = (body: Body): void =>
      eachFrom(count, (value, index, skip) =>
        body(value, out.brief('index', minus(index, count)), skip),
      );
    return { ...spec, each };
  }
  const { each } = readThrough({ ...use, input: { ...input, each: (it) => eachFrom(count, it) } });
  return { ...spec, each };
}

export const drop = adaptor(
  {
    parameters: { count: 'count' },
    wants: ([count], wanted) => (wanted === undefined ? undefined : plus(count, wanted)),
  },
  (use) => dropping(use, use.values[0]),
);
