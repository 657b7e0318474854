export { chunk } from './adaptor/chunk.js';
export { chunkBy } from './adaptor/chunk-by.js';
export { compact } from './adaptor/compact.js';
export { concatWith } from './adaptor/concat-with.js';
export { difference } from './adaptor/difference.js';
export { distinct } from './adaptor/distinct.js';
export { drop } from './adaptor/drop.js';
export { dropLast } from './adaptor/drop-last.js';
export { dropWhile } from './adaptor/drop-while.js';
export { elements, keys, values } from './adaptor/elements.js';
export { entries } from './adaptor/entries.js';
export { enumerate } from './adaptor/enumerate.js';
export { filter } from './adaptor/filter.js';
export { filterMap } from './adaptor/filter-map.js';
export { type Flat, flat } from './adaptor/flat.js';
export { flatMap } from './adaptor/flat-map.js';
export { flatten } from './adaptor/flatten.js';
export { flattenWith } from './adaptor/flatten-with.js';
export { intersection } from './adaptor/intersection.js';
export { map, transform } from './adaptor/map.js';
export { mapValues } from './adaptor/map-values.js';
export { reverse } from './adaptor/reverse.js';
export { scan } from './adaptor/scan.js';
export { slice } from './adaptor/slice.js';
export { adjacent, pairwise, slide, type Tuple } from './adaptor/slide.js';
export { split } from './adaptor/split.js';
export { stride } from './adaptor/stride.js';
export { take } from './adaptor/take.js';
export { takeLast } from './adaptor/take-last.js';
export { takeWhile } from './adaptor/take-while.js';
export { tap } from './adaptor/tap.js';
export { union } from './adaptor/union.js';
export { zipWith } from './adaptor/zip-with.js';
export { lowerBound, upperBound } from './algorithm/bounds.js';
export { copy } from './algorithm/copy.js';
export { fill } from './algorithm/fill.js';
export { iterSwap } from './algorithm/iter-swap.js';
export { reverseInPlace } from './algorithm/reverse-in-place.js';
export { sortInPlace } from './algorithm/sort-in-place.js';
export { adaptor } from './composition/adaptor.js';
export { compose } from './composition/compose.js';
export { pipe } from './composition/pipe.js';
export type { Callback, Compare } from './core/arguments/callback.js';
export type {
  Bidirectional,
  CapabilitiesOf,
  Capability,
  IfCapable,
  Indexed,
  Lacks,
  Needs,
  NestedCapabilities,
  SliceCapabilities,
  Unbounded,
} from './core/capabilities/capabilities.js';
export type { Traits } from './core/capabilities/traits.js';
export type { Comparator } from './core/types/comparator.js';
export type { Guarded, Kept, Truthy } from './core/types/narrowing.js';
export type {
  KeyOf,
  PairCapabilities,
  PairSource,
  PairsOf,
  PlainObject,
  RecordOf,
  ValueOf,
} from './core/types/pairs.js';
export type {
  AnyRange,
  ArrayTerminal,
  ElementOf,
  ElementTerminal,
  ItemOf,
  IterableOf,
  IterableWithin,
  RangeOf,
  RangeOrNothing,
  RangeWithin,
  Step,
  StepRange,
  Terminal,
  Within,
} from './core/types/steps.js';
export type { GuardedStep, TestedStep, TestedView } from './core/types/tested-view.js';
export type { Cursor, Sentinel, View } from './core/view/view.js';
export { advance, next, prev } from './cursor/advance.js';
export { begin, end } from './cursor/begin-end.js';
export { distance } from './cursor/distance.js';
export { BidirectionalView } from './extension/bidirectional-view.js';
export { ForwardView } from './extension/forward-view.js';
export { IndexedView } from './extension/indexed-view.js';
export { descending } from './ordering/descending.js';
export type { SortKey } from './ordering/keys.js';
export {
  cartesianProduct,
  type ProductCapabilities,
  type ProductIndex,
} from './source/cartesian-product.js';
export { codeUnits } from './source/code-units.js';
export { concat } from './source/concat.js';
export { empty } from './source/empty.js';
export { iota } from './source/iota.js';
export { repeat } from './source/repeat.js';
export { single } from './source/single.js';
export { type ZipCapabilities, zip } from './source/zip.js';
export { count } from './terminal/count.js';
export { countBy } from './terminal/count-by.js';
export { countIf } from './terminal/count-if.js';
export { every } from './terminal/every.js';
export { find } from './terminal/find.js';
export { findIndex } from './terminal/find-index.js';
export { findLast } from './terminal/find-last.js';
export { first } from './terminal/first.js';
export { forEach } from './terminal/for-each.js';
export { groupBy } from './terminal/group-by.js';
export { includes } from './terminal/includes.js';
export { join } from './terminal/join.js';
export { keyBy } from './terminal/key-by.js';
export { last } from './terminal/last.js';
export { mapObject } from './terminal/map-object.js';
export { mean } from './terminal/mean.js';
export { max, min } from './terminal/min-max.js';
export { maxBy, minBy } from './terminal/min-max-by.js';
export { partition } from './terminal/partition.js';
export { reduce } from './terminal/reduce.js';
export { some } from './terminal/some.js';
export { sort } from './terminal/sort.js';
export { sortBy } from './terminal/sort-by.js';
export { sum } from './terminal/sum.js';
export { sumBy } from './terminal/sum-by.js';
export { to } from './terminal/to.js';
export { toArray } from './terminal/to-array.js';
export { toMap } from './terminal/to-map.js';
export { toObject } from './terminal/to-object.js';
export { toRecord } from './terminal/to-record.js';
export { toSet } from './terminal/to-set.js';
export { all } from './wrapper/all.js';
export { asConst } from './wrapper/as-const.js';
export { common } from './wrapper/common.js';
export { counted } from './wrapper/counted.js';
export { owning } from './wrapper/owning.js';
export { type RefView, ref } from './wrapper/ref.js';
export { subrange } from './wrapper/subrange.js';
