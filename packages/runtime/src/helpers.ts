// What fused code calls. The transformer either imports these or copies their text into a file, so
// each is a function declaration that uses only globals, simple constants and other such functions.
// Published libraries hold calls of them: a name or a parameter may be added, and never changed.
export { isThenable } from './async/core/arguments/ranges.js';
export { asyncIterable } from './async/core/traversal/sync-source.js';
export { isSyncIndexed, justOne } from './async/helpers/elements.js';
export { closeAsync, openAsync, pull, settle, slots } from './async/helpers/slots.js';
export { areOptions, maxLengthOf } from './async/text/line-options.js';
export { checkLine, lineSplitter } from './async/text/line-splitter.js';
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
  noInitialRight,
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
  keysIn,
  keysOf,
  touch,
  valuesIn,
  valuesOf,
} from './helpers/iterables.js';
export { combine } from './helpers/promises.js';
export { close, open, read, readers } from './helpers/readers.js';
export { canJump, canReverse, isEndless, isMapped, sizeOf } from './helpers/traits.js';
export { compareValues, isGreater, isLess, sortValues } from './ordering/compare.js';
export { isDescending, precedes, rankOf } from './ordering/keys.js';
export { sameValueZero } from './ordering/same-value-zero.js';
export { keepBest, sortByRanks } from './ordering/sort-by-ranks.js';
export { widen } from './ordering/widen.js';
export { define } from './terminal/define.js';
