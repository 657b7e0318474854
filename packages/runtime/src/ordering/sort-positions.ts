import { compareRanks, type Rank } from './keys.js';

/** The keys of all elements: a column for each criterion, with its direction. */
export interface Column {
  readonly ranks: Rank[];
  readonly descending: boolean;
}

/** A run this short is sorted by insertion. */
const SHORT_RUN = 8;

/** Whether position `a` belongs strictly in front of position `b`. */
function precedes(columns: Column[], a: number, b: number): boolean {
  for (let at = 0; at < columns.length; at++) {
    const { ranks, descending } = columns[at];
    const left = ranks[a];
    const right = ranks[b];
    if (typeof left === 'number' && typeof right === 'number') {
      if (left !== right) return left < right !== descending;
    } else {
      const order = compareRanks(left, right, descending);
      if (order !== 0) return order < 0;
    }
  }
  return false;
}

function insertEach(columns: Column[], positions: number[], start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const position = positions[next];
    let at = next;
    for (; at > start && precedes(columns, position, positions[at - 1]); at--) {
      positions[at] = positions[at - 1];
    }
    positions[at] = position;
  }
}

/** Sorts a stretch of `into`. On entry `spare` holds the same positions there. */
function mergeSort(
  columns: Column[],
  into: number[],
  spare: number[],
  start: number,
  end: number,
): void {
  if (end - start <= SHORT_RUN) {
    insertEach(columns, into, start, end);
    return;
  }
  const middle = (start + end) >>> 1;
  mergeSort(columns, spare, into, start, middle);
  mergeSort(columns, spare, into, middle, end);
  let left = start;
  let right = middle;
  let at = start;
  if (precedes(columns, spare[middle], spare[middle - 1])) {
    while (left < middle && right < end) {
      into[at++] = precedes(columns, spare[right], spare[left]) ? spare[right++] : spare[left++];
    }
  }
  while (left < middle) into[at++] = spare[left++];
  while (right < end) into[at++] = spare[right++];
}

/**
 * The positions 0 to `count`, stably sorted by their keys. `Array.prototype.sort` would spend most of
 * its time on calling the comparator, which here is inlined.
 */
export function sortPositions(columns: Column[], count: number): number[] {
  // Input that is in order already, or runs against it as a log does, takes one pass.
  const isFalling = count > 1 && precedes(columns, 1, 0);
  let run = 2;
  while (run < count && precedes(columns, run, run - 1) === isFalling) run++;
  const isTurned = isFalling && run >= count;
  const positions = new Array<number>(count);
  for (let at = 0; at < count; at++) positions[at] = isTurned ? count - 1 - at : at;
  if (run < count) mergeSort(columns, positions, positions.slice(), 0, count);
  return positions;
}
