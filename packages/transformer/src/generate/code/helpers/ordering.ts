// Helpers that sort. `keys` holds the ranks of each element in turn, one for each of `directions`.
export const ORDERING = {
  ascending: `function #ascending(a, b) {
  return a < b ? -1 : b < a ? 1 : 0;
}`,

  /** A key as it is compared: a number, bigint or string, or `undefined` if it is missing. */
  rank: `function #rank(key, name) {
  if (typeof key === 'number') return key === key ? key : undefined;
  if (typeof key === 'string' || typeof key === 'bigint') return key;
  if (typeof key === 'boolean') return +key;
  try {
    return key == null ? undefined : #rank(Date.prototype.getTime.call(key));
  } catch (error) {
    #refuse(name, 'each key', 'a number, bigint, string, boolean or Date', key);
  }
}`,

  /** Whether rank `a` comes strictly before rank `b`. */
  precedes: `function #precedes(a, b, descending) {
  if (typeof a === typeof b) return descending ? b < a : a < b;
  if (a === undefined || b === undefined) return b === undefined;
  if (typeof a === 'string' || typeof b === 'string') return (typeof a === 'string') === descending;
  return descending ? b < a : a < b;
}`,

  /** Whether the element at position `a` comes strictly before that at `b`. */
  leads: `function #leads(keys, directions, a, b) {
  const width = directions.length;
  for (let k = 0; k < width; k++) {
    if (#precedes(keys[a * width + k], keys[b * width + k], directions[k])) return true;
    if (k + 1 < width && #precedes(keys[b * width + k], keys[a * width + k], directions[k])) break;
  }
  return false;
}`,

  /**
   * The positions of the elements, sorted: a stable merge sort of the runs that they have. Merging
   * picks a side by arithmetic, since a branch would be mispredicted half of the time.
   */
  order: `function #order(keys, directions) {
  const count = keys.length / directions.length;
  const descending = directions[0];
  const isNumeric = directions.length === 1 && keys.every((key) => typeof key === 'number');
  const before = (a, b) => !isNumeric ? #leads(keys, directions, a, b) : descending ? keys[b] < keys[a] : keys[a] < keys[b];
  let from = new Array(count);
  let ends = [];
  for (let start = 0, end = 0; start < count; start = end) {
    const falls = ++end < count && before(end, start);
    while (end < count && before(end, end - 1) === falls) end++;
    for (let i = start; i < end; i++) from[i] = falls ? start + end - 1 - i : i;
    for (; end < count && end - start < 8; end++) {
      let i = end;
      for (; i > start && before(end, from[i - 1]); i--) from[i] = from[i - 1];
      from[i] = end;
    }
    ends.push(end);
  }
  for (let to; ends.length > 1; ) {
    const merged = [];
    to = to || new Array(count);
    for (let run = 0, i = 0; i < count; run += 2) {
      const middle = ends[run];
      const end = run + 1 < ends.length ? ends[run + 1] : middle;
      let left = i;
      let right = middle;
      while (left < middle && right < end) {
        const side = +before(from[right], from[left]);
        to[i++] = from[left + (right - left) * side];
        right += side;
        left += 1 - side;
      }
      while (i < end) to[i++] = from[left < middle ? left++ : right++];
      merged.push(end);
    }
    const spare = from;
    from = to;
    to = spare;
    ends = merged;
  }
  return from;
}`,

  /** A fresh array of `items` in the order of their keys. */
  sort: `function #sort(items, keys, directions) {
  const order = #order(keys, directions);
  const sorted = items.slice();
  for (let i = 0; i < sorted.length; i++) sorted[i] = items[order[i]];
  return sorted;
}`,

  /** Keeps only the first `count` in that order, and returns the first rank of the last of them. */
  trim: `function #trim(items, keys, directions, count) {
  const width = directions.length;
  const kept = #order(keys, directions).slice(0, count);
  const all = items.splice(0);
  const ranks = keys.splice(0);
  for (const position of kept) {
    items.push(all[position]);
    for (let k = 0; k < width; k++) keys.push(ranks[position * width + k]);
  }
  return keys[keys.length - width];
}`,
};
