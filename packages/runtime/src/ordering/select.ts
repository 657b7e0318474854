import type { Compare } from '../core/arguments/callback.js';
import { comesBefore } from './comes-before.js';
import { compareValues, isMissing } from './compare.js';
import { exchange } from './exchange.js';
import { heapify, siftDown, withPart } from './sift.js';

// Selection by repeated partition. Every function here works on `items` from `from` up to `to`, and
// stays inside those bounds whatever `compare` answers.

/** A part of at most this size is sorted. */
const SMALL = 6;
/** A part of at least this size takes its pivot from a sample. */
const SAMPLED = 256;
/** Pivots are given up once the partitions have read each element this often, on average. */
const PASSES = 6;

type Order<T> = Compare<T> | undefined;

function insertionSort<T>(items: T[], from: number, to: number, compare: Order<T>): void {
  for (let next = from + 1; next < to; next++) {
    for (let at = next; at > from && comesBefore(items[at], items[at - 1], compare); at--)
      exchange(items, at, at - 1);
  }
}

/** Takes n log n comparisons at most, on any input: a heap holds the least elements so far. */
function selectByHeap<T>(
  items: T[],
  from: number,
  to: number,
  nth: number,
  compare: Order<T>,
): void {
  const order = compare ?? compareValues;
  withPart(items, from, nth + 1, (heap) => {
    heapify(heap, order);
    for (let at = nth + 1; at < to; at++) {
      const value = items[at];
      if (!(order(value, heap[0]) < 0)) continue;
      items[at] = heap[0];
      heap[0] = value;
      siftDown(heap, heap.length, 0, order);
    }
  });
  exchange(items, from, nth);
}

/** The position of the median of three elements that lie well apart. */
function pivotOfThree<T>(items: T[], from: number, to: number, compare: Order<T>): number {
  const quarter = (to - from) >>> 2;
  const a = from + quarter;
  const b = a + quarter;
  const c = b + quarter;
  const rises = comesBefore(items[a], items[b], compare);
  if (rises === comesBefore(items[b], items[c], compare)) return b;
  return rises === comesBefore(items[a], items[c], compare) ? c : a;
}

/**
 * The position of an element whose rank is just beyond `nth`, towards the middle, so that `nth`
 * most likely falls in the smaller part. This is the idea of Floyd and Rivest.
 */
function pivotOfSample<T>(
  items: T[],
  from: number,
  to: number,
  nth: number,
  compare: Order<T>,
): number {
  const size = to - from;
  const count = Math.floor(size ** (2 / 3) / 2);
  for (let taken = 1; taken < count; taken++)
    exchange(items, from + taken, from + Math.floor((taken * size) / count));
  const share = (nth - from) / size;
  // Two standard deviations of the rank that the wanted element has in the sample.
  const margin = 2 * Math.sqrt(count * share * (1 - share)) + 1;
  const pivot = from + Math.floor(share * count + (share < 0.5 ? margin : -margin));
  selectPresent(items, from, from + count, pivot, compare);
  return pivot;
}

/**
 * Moves the elements that come before `pivot` to the front, and returns where the rest start. It
 * swaps every element and advances by the result, since a branch on that could not be predicted.
 */
function gatherLess<T>(items: T[], from: number, to: number, pivot: T, compare: Order<T>): number {
  let rest = from;
  for (let at = from; at < to; at++) {
    const value = items[at];
    const advance = compare === undefined ? +(value < pivot) : +(compare(value, pivot) < 0);
    items[at] = items[rest];
    items[rest] = value;
    rest += advance;
  }
  return rest;
}

/** Where none comes before `pivot`, moves its ties to the front, and returns where the rest start. */
function gatherTies<T>(items: T[], from: number, to: number, pivot: T, compare: Order<T>): number {
  let rest = from;
  for (let at = from; at < to; at++) {
    if (!comesBefore(pivot, items[at], compare)) exchange(items, at, rest++);
  }
  return rest;
}

/** Without `compare`, no element may be missing. */
function selectPresent<T>(
  items: T[],
  from: number,
  to: number,
  nth: number,
  compare: Order<T>,
): void {
  let budget = PASSES * (to - from);
  while (to - from > SMALL) {
    const size = to - from;
    budget -= size;
    if (budget < 0) {
      selectByHeap(items, from, to, nth, compare);
      return;
    }
    const chosen =
      size < SAMPLED
        ? pivotOfThree(items, from, to, compare)
        : pivotOfSample(items, from, to, nth, compare);
    const pivot = items[chosen];
    exchange(items, chosen, to - 1);
    const middle = gatherLess(items, from, to - 1, pivot, compare);
    exchange(items, middle, to - 1);
    if (nth < middle) {
      to = middle;
      continue;
    }
    // Ties stay behind the pivot. If few elements went in front of it, they may be the reason.
    const isLopsided = nth > middle && middle - from < size / 8;
    from = isLopsided ? gatherTies(items, middle + 1, to, pivot, compare) : middle + 1;
    if (nth < from) return;
  }
  insertionSort(items, from, to, compare);
}

/** Moves the missing values to the back, and returns where they start. */
function setMissingAside(items: unknown[], from: number, to: number): number {
  let missing = to;
  for (let at = to - 1; at >= from; at--) {
    if (isMissing(items[at])) exchange(items, at, --missing);
  }
  return missing;
}

/** Puts at `nth` what a sort would, with nothing greater in front of it and nothing less behind. */
export function select<T>(
  items: T[],
  from: number,
  to: number,
  nth: number,
  compare: Order<T>,
): void {
  const end = compare ? to : setMissingAside(items, from, to);
  if (nth < end) selectPresent(items, from, end, nth, compare);
}
