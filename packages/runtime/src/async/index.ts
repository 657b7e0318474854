export { compose } from '../composition/compose.js';
export { pipe } from '../composition/pipe.js';
export type { Callback } from '../core/arguments/callback.js';
export type { Kept, Truthy } from '../core/types/narrowing.js';
export type { SortKey } from '../ordering/keys.js';
export { abortable } from './adaptor/abortable.js';
export { chunk } from './adaptor/chunk.js';
export { compact } from './adaptor/compact.js';
export { concatWith } from './adaptor/concat-with.js';
export { distinct } from './adaptor/distinct.js';
export { drop } from './adaptor/drop.js';
export { dropWhile } from './adaptor/drop-while.js';
export { enumerate } from './adaptor/enumerate.js';
export { filter } from './adaptor/filter.js';
export { filterMap } from './adaptor/filter-map.js';
export { flatMap } from './adaptor/flat-map.js';
export { flatten } from './adaptor/flatten.js';
export { type LinesOptions, lines, type TextChunk } from './adaptor/lines.js';
export { map } from './adaptor/map.js';
export { type ConcurrencyOptions, mapConcurrent } from './adaptor/map-concurrent.js';
export { scan } from './adaptor/scan.js';
export { take } from './adaptor/take.js';
export { takeWhile } from './adaptor/take-while.js';
export { tap } from './adaptor/tap.js';
export { zipWith } from './adaptor/zip-with.js';
export { adaptor } from './composition/adaptor.js';
export type { AsyncCallback, AsyncComparator, AsyncFold } from './core/types/callbacks.js';
export type { AsyncGuarded, AsyncGuardedInput } from './core/types/narrowing.js';
export type {
  AsyncElementOf,
  AsyncInput,
  AsyncInputWithin,
  AsyncRange,
} from './core/types/ranges.js';
export type { Signal } from './core/types/signal.js';
export type {
  AsyncElementTerminal,
  AsyncKeepingStep,
  AsyncStep,
  AsyncTerminal,
} from './core/types/steps.js';
export type { AsyncView } from './core/view/view.js';
export { descending } from './ordering/descending.js';
export { concat } from './source/concat.js';
export { zip } from './source/zip.js';
export { count } from './terminal/count.js';
export { countBy } from './terminal/count-by.js';
export { countIf } from './terminal/count-if.js';
export { every } from './terminal/every.js';
export { find } from './terminal/find.js';
export { first } from './terminal/first.js';
export { forEach } from './terminal/for-each.js';
export { groupBy } from './terminal/group-by.js';
export { join } from './terminal/join.js';
export { keyBy } from './terminal/key-by.js';
export { last } from './terminal/last.js';
export { mean } from './terminal/mean.js';
export { max, min } from './terminal/min-max.js';
export { maxBy, minBy } from './terminal/min-max-by.js';
export { partition } from './terminal/partition.js';
export { reduce } from './terminal/reduce.js';
export { some } from './terminal/some.js';
export { sortBy } from './terminal/sort-by.js';
export { sum } from './terminal/sum.js';
export { sumBy } from './terminal/sum-by.js';
export { toArray } from './terminal/to-array.js';
export { toMap } from './terminal/to-map.js';
export { toObject } from './terminal/to-object.js';
export { toSet } from './terminal/to-set.js';
