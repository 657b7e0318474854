// Each adaptor and terminal: how to write its arguments, and what it makes of its input.
import { callback } from './callbacks.js';
import { operand } from './chains.js';
import { type Context, type Range, SCALAR, type Shape, tupleOf } from './context.js';
import { sortKey } from './keys.js';
import { released } from './marks.js';
import { anything, nullable, order, type Result, seldom, someRange, test } from './results.js';
import { joined, others, zipped } from './sources.js';
import { computed, count, leftOut, offset, value } from './values.js';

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
  /** A lone argument that is no function is taken for its range. */
  optional?: boolean;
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

/** Now and then, `operator` gets `undefined` for its one argument. */
const optional = (operator: Operator): Operator => ({
  ...operator,
  optional: true,
  write: (at, input) =>
    at.choices.chance(0.12) ? { args: [leftOut(at)] } : operator.write(at, input),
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
    const use = calling(0, someRange, mapped).write(at, input);
    return { ...use, args: use.args.map(released) };
  },
};

const comparedWith = (weight: number): Operator => ({
  weight,
  greedy: true,
  write: (at) => ({ args: [operand(at.inner(), { tame: !at.choices.chance(0.1) }).code] }),
});

/** The adaptors that also take a plain object. */
export const OVER_PAIRS: Record<string, Operator> = {
  keys: { ...plain(4, partAt(0)), nested: true },
  values: { ...plain(4, partAt(1)), nested: true },
  entries: { ...plain(4), nested: true },
  mapValues: {
    weight: 6,
    nested: true,
    write(at, { shape, wild }) {
      const key = partAt(0)(shape);
      const fn = callback(at, [partAt(1)(shape), key, SCALAR], anything, wild);
      return { args: [fn.code], shape: tupleOf(key, fn.shape), wild: false };
    },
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
  distinct: { ...optional(either(plain(2), calling(0, anything))), greedy: true },
  enumerate: plain(3, (shape) => tupleOf(SCALAR, shape)),
  ...OVER_PAIRS,
  compact: { ...plain(1.5), greedy: true },
  filterMap: either(
    calling(2, anything, mapped),
    calling(0, nullable, () => SCALAR),
  ),
  takeLast: counting(2.5, 0),
  dropLast: counting(2.5, 0),
  slice: {
    weight: 4,
    write(at, { wild }) {
      const start = offset(at, wild);
      if (at.choices.chance(0.3)) return { args: [start] };
      return { args: [start, at.choices.chance(0.05) ? 'void 0' : offset(at, wild)] };
    },
  },
  union: comparedWith(1.5),
  intersection: comparedWith(1.5),
  difference: comparedWith(1.5),
  elements: { ...counting(5, 0, inside), nested: true },
  flatMap: calling(7, someRange, (_shape, result) => inside(result)),
  flatten: { ...plain(8, inside), nested: true, greedy: true },
  flat: { ...plain(2.5, inside), greedy: true },
  flattenWith: {
    weight: 5,
    nested: true,
    greedy: true,
    write: (at, { shape }) => ({
      args: [operand(at.inner(), { tame: true }).code],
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

const keyed = (weight: number, most: number): Operator => ({
  weight,
  write(at, { shape, wild }) {
    const key = (): string => sortKey(at, shape, wild);
    return { args: [key(), ...at.choices.list('further key', most, key)] };
  },
});

/** The terminals whose result is a range, so that a chain can go on after them. */
export const COLLECTORS: Record<string, Operator> = {
  toArray: plain(12),
  toSet: plain(1),
  toMap: { ...plain(5), nested: true },
  groupBy: calling(1, anything, (shape, key) => tupleOf(key, group(shape))),
  countBy: calling(1, anything, (_shape, key) => tupleOf(key, SCALAR)),
  keyBy: {
    weight: 1.5,
    write(at, { shape, wild }) {
      const fn = () => callback(at, [shape, SCALAR], anything, wild);
      const [key, held] = [fn(), ...at.choices.list('value', 1, fn)];
      const args = held ? [key.code, held.code] : [key.code];
      if (!held && at.choices.chance(0.2)) args.push(leftOut(at));
      return { args, shape: tupleOf(key.shape, held?.shape ?? shape) };
    },
  },
  partition: calling(1, test, group),
  sort: optional(either(plain(2), comparing(0, order))),
  sortBy: keyed(3, 2),
  join: optional(giving(1.5, [[], ["'-'"], ["''"], ['`+`'], [], ["'-'"]])),
  to: giving(1, [['Array'], ['Set'], ['Float64Array'], ['Array'], ['Set'], ['(() => 1)'], ['1']]),
};

export const TERMINALS: Record<string, Operator> = {
  ...COLLECTORS,
  sum: plain(2),
  sumBy: calling(1, anything),
  mean: plain(1),
  minBy: keyed(1, 0),
  maxBy: keyed(1, 0),
  findLast: calling(2, test),
  toObject: { ...plain(5), nested: true },
  toRecord: { ...plain(3), nested: true },
  mapObject: { ...OVER_PAIRS.mapValues, weight: 4 },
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
  min: optional(either(plain(1), comparing(0, order))),
  max: optional(either(plain(1), comparing(0, order))),
};
