import { type Block, codeIn, descendants, type Item, isBlock, type Line, namesIn } from './tree.js';

/** The generated names that something with an effect depends on. */
function liveNames(root: Block, kept: readonly string[]): Set<string> {
  const definitions = new Map<string, Line[]>();
  const pending = [...kept];
  for (const item of descendants(root.items)) {
    if (isBlock(item)) pending.push(codeIn(item));
    else if (!item.defines) pending.push(codeIn(item), item.binds?.name ?? '');
    else {
      for (const name of item.defines) {
        const lines = definitions.get(name);
        if (lines) lines.push(item);
        else definitions.set(name, [item]);
      }
    }
  }
  const live = new Set<string>();
  for (const text of pending) {
    for (const name of namesIn(text)) {
      if (live.has(name)) continue;
      live.add(name);
      for (const line of definitions.get(name) ?? []) pending.push(line.text);
    }
  }
  return live;
}

/**
 * A copy of `root` without dead lines, counters and labels, and with the blocks opened that only
 * marked a place. `kept` is code that refers into it.
 */
export function prune(root: Block, kept: readonly string[]): Block {
  const live = liveNames(root, kept);
  const ifLive = (name?: string): string | undefined => (name && live.has(name) ? name : undefined);
  const copy = (items: readonly Item[], into: Item[]): Item[] => {
    for (const item of items) {
      if (!isBlock(item)) {
        if (item.defines?.some(ifLive) !== false) into.push({ ...item });
      } else if (item.head === undefined && !item.loop && !ifLive(item.label)) {
        copy(item.items, into);
      } else into.push({ ...item, counter: ifLive(item.counter), items: copy(item.items, []) });
    }
    return into;
  };
  return { items: copy(root.items, []) };
}
