// Passes over the blocks that hold the user's variables. Each callback starts in a block of its own:
//
//     { const o = _item; if (!o.paid) continue; }        const o = _item;
//     let _mapped;                                   →   if (!o.paid) continue;
//     { const o = _item; _mapped = o.cents; }            let _mapped; _mapped = o.cents;
//     _sum += _mapped;                                   _sum += _mapped;
//
// A block changes only where no name comes to mean something else.
import { type Block, codeIn, type Item, isBlock, isScope } from './tree.js';

/** Whether the user's code behind the placeholders in `code` may refer to the variable `name`. */
export type Mentions = (code: string, name: string) => boolean;

/** Blocks nest when they take in what follows them, so a long chain keeps them side by side. */
const LONGEST_REST = 16;

/** Whether `name` is used in `items`, other than for a variable of a block among them. */
function usesOuter(items: readonly Item[], name: string, mentions: Mentions): boolean {
  return items.some((item) => {
    if (!isBlock(item)) return item.binds?.own === name || mentions(codeIn(item), name);
    if (mentions(codeIn(item), name)) return true;
    return !item.declares?.includes(name) && usesOuter(item.items, name, mentions);
  });
}

/** Lets each block take in the statements after it. Those of `outside` must stay in reach. */
export function extendScopes(block: Block, mentions: Mentions, outside: ReadonlySet<string>): void {
  const { items } = block;
  for (let position = 0; position < items.length; position++) {
    const item = items[position];
    if (!isBlock(item)) continue;
    if (isScope(item) && items.length - position <= LONGEST_REST) {
      const rest = items.slice(position + 1);
      const hides =
        rest.some((it) => !isBlock(it) && it.binds && outside.has(it.binds.name)) ||
        item.declares.some((name) => usesOuter(rest, name, mentions));
      if (!hides) item.items.push(...items.splice(position + 1));
    }
    extendScopes(item, mentions, outside);
  }
}

/** Drops each declaration that repeats one in a block around it. */
export function shareVariables(
  block: Block,
  constants: ReadonlySet<string>,
  outer: ReadonlyMap<string, string> = new Map(),
): void {
  const visible = new Map(outer);
  for (const name of [...(block.declares ?? []), ...(block.headDeclares ?? [])]) {
    visible.delete(name);
  }
  block.items = block.items.filter((item) => {
    if (isBlock(item)) {
      shareVariables(item, constants, visible);
      return true;
    }
    const { own, keyword } = item.binds ?? {};
    if (!own || keyword !== 'const' || !constants.has(item.text)) return true;
    visible.set(own, item.text);
    if (outer.get(own) !== item.text) return true;
    block.declares = block.declares?.filter((name) => name !== own);
    return false;
  });
}

/** Takes the braces off a block that declares nothing, or that ends a block with braces. */
export function openScopes(block: Block, mentions: Mentions): void {
  const hasBraces = block.loop || block.head !== undefined;
  const opened: Item[] = [];
  const pending = block.items.toReversed();
  for (let item = pending.pop(); item; item = pending.pop()) {
    const isFree = (name: string): boolean =>
      !block.declares?.includes(name) &&
      !block.headDeclares?.includes(name) &&
      !usesOuter(opened, name, mentions);
    const isLast = hasBraces && pending.length === 0;
    if (isScope(item) && item.declares.every((name) => isLast && isFree(name))) {
      block.declares = [...(block.declares ?? []), ...item.declares];
      pending.push(...item.items.toReversed());
    } else opened.push(item);
  }
  block.items = opened;
  for (const item of opened) if (isBlock(item)) openScopes(item, mentions);
}
