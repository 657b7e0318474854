// `ranks` holds the ranks of each item in turn, one for each of `directions`, which says whether
// that key descends.
import { precedes, type Rank } from './keys.js';

/** Whether the item at position `a` belongs strictly in front of that at `b`. */
type Before = (a: number, b: number) => boolean;

function leads(ranks: Rank[], directions: boolean[], a: number, b: number): boolean {
  const width = directions.length;
  for (let key = 0; key < width; key++) {
    const left = ranks[a * width + key];
    const right = ranks[b * width + key];
    if (precedes(left, right, directions[key])) return true;
    if (key + 1 < width && precedes(right, left, directions[key])) break;
  }
  return false;
}

function orderOf(ranks: Rank[], directions: boolean[]): Before {
  const descending = directions[0];
  let isNumeric = directions.length === 1;
  for (let at = 0; isNumeric && at < ranks.length; at++) isNumeric = typeof ranks[at] === 'number';
  const numbers = ranks as number[];
  return (a, b) => {
    if (!isNumeric) return leads(ranks, directions, a, b);
    return descending ? numbers[b] < numbers[a] : numbers[a] < numbers[b];
  };
}

/** Fills `positions` with sorted runs of at least eight, and gives where each ends. */
function findRuns(positions: number[], before: Before): number[] {
  const count = positions.length;
  const ends: number[] = [];
  for (let start = 0, end = 0; start < count; start = end) {
    const falls = ++end < count && before(end, start);
    while (end < count && before(end, end - 1) === falls) end++;
    for (let at = start; at < end; at++) positions[at] = falls ? start + end - 1 - at : at;
    for (; end < count && end - start < 8; end++) {
      let at = end;
      for (; at > start && before(end, positions[at - 1]); at--) positions[at] = positions[at - 1];
      positions[at] = end;
    }
    ends.push(end);
  }
  return ends;
}

/** Merges each two runs. A side is picked by arithmetic: a branch would be mispredicted half the time. */
function mergeRuns(from: number[], into: number[], ends: number[], before: Before): number[] {
  const merged: number[] = [];
  for (let run = 0, at = 0; run < ends.length; run += 2) {
    const middle = ends[run];
    const end = run + 1 < ends.length ? ends[run + 1] : middle;
    let left = at;
    let right = middle;
    while (left < middle && right < end) {
      const side = +before(from[right], from[left]);
      into[at++] = from[left + (right - left) * side];
      right += side;
      left += 1 - side;
    }
    while (at < end) into[at++] = from[left < middle ? left++ : right++];
    merged.push(end);
  }
  return merged;
}

/** A stable merge sort. `Array.prototype.sort` would spend most of its time on calling `before`. */
function sortedPositions(count: number, before: Before): number[] {
  let positions = new Array<number>(count);
  let spare: number[] | undefined;
  for (let ends = findRuns(positions, before); ends.length > 1; ) {
    const merged: number[] = spare || new Array<number>(count);
    ends = mergeRuns(positions, merged, ends, before);
    spare = positions;
    positions = merged;
  }
  return positions;
}

/** The items in the order of their ranks. It may reorder `items` and give that. */
export function sortByRanks<T>(items: T[], ranks: Rank[], directions: boolean[]): T[] {
  const count = items.length;
  const before = orderOf(ranks, directions);
  // Input that is in order already, or runs against it as a log does, takes one pass and no copy.
  const falls = count > 1 && before(1, 0);
  let run = 2;
  while (run < count && before(run, run - 1) === falls) run++;
  if (run >= count) return falls ? items.reverse() : items;
  const positions = sortedPositions(count, before);
  const sorted = items.slice();
  for (let at = 0; at < count; at++) sorted[at] = items[positions[at]];
  return sorted;
}

/** The positions of the first `count`, if those are the last ones backwards, as in input that only improves. */
function lastIfBest(length: number, count: number, before: Before): number[] | undefined {
  const worst = length - count;
  const positions: number[] = [];
  for (let at = length - 1; at >= worst; at--) {
    if (!before(at, at - 1)) return undefined;
    positions.push(at);
  }
  for (let at = 0; at < worst; at++) if (!before(worst, at)) return undefined;
  return positions;
}

/** Keeps only the first `count` in that order, and gives the first rank of the last of them. */
export function keepBest<T>(items: T[], ranks: Rank[], directions: boolean[], count: number): Rank {
  const width = directions.length;
  const before = orderOf(ranks, directions);
  const last = count > 0 && items.length > 2 * count && lastIfBest(items.length, count, before);
  const positions = last || sortedPositions(items.length, before);
  // The last ones lie beyond the places that they move to.
  const allItems = last ? items : items.slice();
  const allRanks = last ? ranks : ranks.slice();
  for (let at = 0; at < count; at++) {
    items[at] = allItems[positions[at]];
    for (let key = 0; key < width; key++) {
      ranks[at * width + key] = allRanks[positions[at] * width + key];
    }
  }
  items.length = count;
  ranks.length = count * width;
  return ranks[ranks.length - width];
}
