// What fused code calls. The transformer either imports these or copies their text into a file, so
// each is a function declaration that uses only globals, simple constants and other such functions.
// Published libraries hold calls of them: a name or a parameter may be added, and never changed.
export {
  checkCount,
  checkFunction,
  checkOffset,
  checkOptional,
  checkPair,
  checkSeparator,
  checkSize,
  checkString,
  checkTotal,
  noInitial,
} from './core/arguments/checks.js';
export { iotaCount, iotaEnd } from './core/arguments/iota-count.js';
export { pairsOf } from './core/arguments/ranges.js';
export { isIndexed } from './core/view/is-indexed.js';
export { spreadOf } from './core/view/spread-of.js';
export {
  backward,
  checkFinite,
  finite,
  innerRange,
  iterable,
  jumpTo,
  keysOf,
  touch,
  valuesOf,
} from './helpers/iterables.js';
export { close, open, read, readers } from './helpers/readers.js';
export { canJump, canReverse, isEndless, isMapped, sizeOf } from './helpers/traits.js';
export { isGreater, isLess, sortValues } from './ordering/compare.js';
export { isDescending, precedes, rankOf } from './ordering/keys.js';
export { sameValueZero } from './ordering/same-value-zero.js';
export { keepBest, sortByRanks } from './ordering/sort-by-ranks.js';
export { define } from './terminal/define.js';
