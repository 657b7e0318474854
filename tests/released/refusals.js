// Fused code throws by calling the runtime's own function, with stand-ins for the good arguments.
import {
  chunk,
  codeUnits,
  compose,
  concat,
  concatWith,
  count,
  filter,
  first,
  flatMap,
  flatten,
  flattenWith,
  includes,
  iota,
  join,
  map,
  min,
  pipe,
  reduce,
  repeat,
  sum,
  take,
  to,
  toMap,
  values,
} from '@rangefuse/runtime';

export const rangeOfTerminal = (range) => sum(range);
export const rangeWithCallback = (range) => first(filter(range, (x) => x));
export const rangeWithCount = (range) => first(take(range, 1));
export const rangeWithValue = (range) => includes(range, 1);
export const rangeOfPairs = (range) => first(values(range));
export const rangeOfSource = (range) => first(concat([], range));
export const rangeOfStep = (range) => pipe(range, concatWith([1]), first());
export const rangeArgument = (range) => first(flattenWith([[], [1]], range));
export const callback = (fn) => first(map([1], fn));
export const target = (Target) => to([1], Target);
export const amount = (n) => count(take([1, 2], n));
export const size = (n) => first(chunk([1, 2], n));
export const separator = (text) => join([1, 2], text);
export const text = (text) => first(codeUnits(text));
export const start = (n) => first(iota(n, 9));
export const end = (n) => count(iota(0, n));
export const times = (n) => count(repeat(1, n));
export const returnedRange = (range) => first(flatMap([1], () => range));
export const innerRange = (range) => first(flatten([range]));
export const innerRangeWithSeparator = (range) => first(flattenWith([range], [0]));
export const entry = (entry) => toMap([entry]);
export const nothingToReduce = (n) => reduce(take([1], n), (a, b) => a + b);
export const stepOfPipe = (compare) => pipe([2, 1], min(compare));
export const stepOfCompose = (compare) => pipe([2, 1], compose(min(compare)));
