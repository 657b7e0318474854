// Each adaptor and terminal: how to write its arguments, and what it makes of its input.
import { callback } from './callbacks.js';
import { range } from './chains.js';
import { type Context, type Range, SCALAR, type Shape, tupleOf } from './context.js';
import { anything, order, type Result, seldom, someRange, test } from './results.js';
import { joined, others, zipped } from './sources.js';
import { computed, count, value } from './values.js';

type Input = Omit<Range, 'code'>;

/** Its arguments, and how its result differs from its input. */
type Use = { args: string[] } & Partial<Input>;

export interface Operator {
  weight: number;
  write(at: Context, input: Input): Use;
  /** It could read without end and without burning fuel. */
  greedy?: boolean;
  /** It wants elements that are ranges. */
  nested?: boolean;
  only?: 'direct' | 'step';
}

const plain = (weight: number, shapeOf = (shape: Shape) => shape): Operator => ({
  weight,
  write: (_at, { shape }) => ({ args: [], shape: shapeOf(shape) }),
});

const calling = (
  weight: number,
  result: Result,
  shapeOf = (shape: Shape, _result: Shape) => shape,
): Operator => ({
  weight,
  write(at, { shape, wild }) {
    const fn = callback(at, [shape, SCALAR], result, wild);
    return { args: [fn.code], shape: shapeOf(shape, fn.shape), wild: false };
  },
});

const counting = (weight: number, least: number, shapeOf = (shape: Shape) => shape): Operator => ({
  weight,
  write: (at, { shape, wild }) => ({ args: [count(at, least, wild)], shape: shapeOf(shape) }),
});

const either = (one: Operator, other: Operator): Operator => ({
  ...one,
  write: (at, input) => (at.choices.chance(0.5) ? other : one).write(at, input),
});

const folding = (weight: number, seeded: number): Operator => ({
  weight,
  write(at, { shape, wild }) {
    const fn = callback(at, [SCALAR, shape, SCALAR], anything, wild);
    const initial = at.choices.chance(1 - seeded) ? [] : [value(at).code];
    return { args: [fn.code, ...initial], shape: fn.shape, wild: false };
  },
});

const comparing = (
  weight: number,
  result: Result,
  shapeOf = (shape: Shape) => shape,
): Operator => ({
  weight,
  write: (at, { shape, wild }) => ({
    args: [callback(at, [shape, shape, SCALAR], result, wild).code],
    shape: shapeOf(shape),
    wild: false,
  }),
});

const group = (shape: Shape): Shape => ({ each: shape });
const inside = (shape: Shape): Shape => shape.each ?? SCALAR;
const partAt = (position: number) => (shape: Shape) => shape.parts?.[position] ?? inside(shape);
const mapped = (_shape: Shape, result: Shape): Shape => result;
const codes = (ranges: Range[]): string[] => ranges.map(({ code }) => code);

const mappingToRanges: Operator = {
  weight: 0,
  write(at, input) {
    at.excuse('escapes');
    return calling(0, someRange, mapped).write(at, input);
  },
};

export const ADAPTORS: Record<string, Operator> = {
  map: calling(8, anything, mapped),
  filter: calling(8, test),
  reverse: plain(10),
  take: {
    weight: 6,
    write(at, { wild }) {
      if (wild && at.choices.chance(0.2)) return { args: [computed(at, 'Infinity')] };
      return { args: [count(at, 0, wild)], wild: false };
    },
  },
  drop: counting(4, 0),
  stride: counting(2.5, 1),
  transform: either(calling(4, anything, mapped), mappingToRanges),
  tap: calling(3, anything),
  takeWhile: calling(2, test),
  dropWhile: {
    weight: 3,
    write: (at, input) => ({
      ...either(calling(0, seldom), calling(0, test)).write(at, input),
      wild: input.wild,
    }),
  },
  scan: folding(2, 1),
  distinct: { ...either(plain(2), calling(0, anything)), greedy: true },
  enumerate: plain(3, (shape) => tupleOf(SCALAR, shape)),
  keys: { ...plain(4, partAt(0)), nested: true },
  values: { ...plain(4, partAt(1)), nested: true },
  elements: { ...counting(5, 0, inside), nested: true },
  flatMap: calling(7, someRange, (_shape, result) => inside(result)),
  flatten: { ...plain(8, inside), nested: true, greedy: true },
  flattenWith: {
    weight: 5,
    nested: true,
    greedy: true,
    write: (at, { shape }) => ({
      args: [range(at.inner(), { tame: true }).code],
      shape: inside(shape),
    }),
  },
  concatWith: {
    weight: 2,
    only: 'step',
    write(at, input) {
      const parts = others(at);
      return { args: codes(parts), ...joined([input, ...parts]) };
    },
  },
  zipWith: {
    weight: 3,
    only: 'step',
    write(at, input) {
      const parts = others(at);
      return { args: codes(parts), ...zipped([input, ...parts]) };
    },
  },
  chunk: counting(2.5, 1, group),
  chunkBy: comparing(3, test, group),
  slide: counting(3, 1, group),
  adjacent: counting(2, 1, group),
  pairwise: plain(2, (shape) => tupleOf(shape, shape)),
  split: {
    weight: 1.5,
    greedy: true,
    write: (at, { shape }) => ({ args: [value(at).code], shape: group(shape) }),
  },
  common: plain(1),
  asConst: plain(1),
  all: { ...plain(1.2), only: 'direct' },
  ref: { ...plain(1.2), only: 'direct' },
  owning: { ...plain(1.2), only: 'direct' },
};

const giving = (weight: number, options: string[][]): Operator => ({
  weight,
  write: (at) => ({ args: at.choices.pick(options).map((code) => computed(at, code)) }),
});

/** The terminals whose result is a range, so that a chain can go on after them. */
export const COLLECTORS: Record<string, Operator> = {
  toArray: plain(12),
  toSet: plain(1),
  toMap: { ...plain(5), nested: true },
  groupBy: calling(1, anything, (shape, key) => tupleOf(key, group(shape))),
  join: giving(1.5, [[], ["'-'"], ["''"], ['`+`'], [], ["'-'"], ['1']]),
  to: giving(1, [['Array'], ['Set'], ['Float64Array'], ['Array'], ['Set'], ['(() => 1)'], ['1']]),
};

export const TERMINALS: Record<string, Operator> = {
  ...COLLECTORS,
  sum: plain(2),
  count: plain(2),
  first: plain(2),
  last: plain(3),
  forEach: calling(2, anything),
  countIf: calling(1, test),
  find: calling(1.5, test),
  findIndex: calling(1.5, test),
  some: calling(1, test),
  every: calling(1, test),
  includes: { weight: 1, greedy: true, write: (at) => ({ args: [value(at).code] }) },
  reduce: folding(3, 0.5),
  min: either(plain(1), comparing(0, order)),
  max: either(plain(1), comparing(0, order)),
};
