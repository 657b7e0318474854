// Passes that leave out the variables which only pass a value on.
import type { Mentions } from './scopes.js';
import {
  type Block,
  codeIn,
  descendants,
  type Item,
  isBlock,
  type Line,
  namesIn,
  substitute,
} from './tree.js';

/** How often `items` read or assign each generated name, apart from giving it its first value. */
function countUses(items: readonly Item[]): Map<string, number> {
  const uses = new Map<string, number>();
  for (const item of descendants(items)) {
    for (const name of namesIn(codeIn(item))) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  return uses;
}

function blocksOf(root: Block): Block[] {
  return [root, ...descendants(root.items).filter(isBlock)];
}

function remove(root: Block, lines: ReadonlySet<Item>): void {
  if (lines.size === 0) return;
  for (const block of blocksOf(root)) block.items = block.items.filter((it) => !lines.has(it));
}

/** `let _x; … _x = 1; use(_x);`  →  `const _x = 1; use(_x);`, if every use follows in its block. */
export function sinkDeclarations(root: Block, outside: ReadonlySet<string>): void {
  const lines = descendants(root.items).filter((item): item is Line => !isBlock(item));
  if (!lines.some(({ binds }) => binds?.hoisted)) return;
  const uses = countUses(root.items);
  const sunk = new Set<string>();
  for (const { items } of blocksOf(root)) {
    items.forEach((item, position) => {
      if (isBlock(item) || !item.binds?.hoisted || outside.has(item.binds.name)) return;
      const { name } = item.binds;
      if (!uses.has(name) || countUses(items.slice(position + 1)).get(name) !== uses.get(name))
        return;
      item.binds = { ...item.binds, hoisted: false };
      sunk.add(name);
    });
  }
  remove(root, new Set(lines.filter(({ binds }) => binds?.blank && sunk.has(binds.name))));
}

/** The generated variables that keep their value for as long as they are in scope. */
export function constantsOf(root: Block): Set<string> {
  const constants = new Set<string>();
  for (const item of descendants(root.items)) {
    if (isBlock(item)) {
      if (item.element) constants.add(item.element);
    } else if (item.binds?.keyword === 'const' && !item.binds.hoisted && !item.binds.own) {
      constants.add(item.binds.name);
    }
  }
  return constants;
}

/** `const _x = y; use(_x);`  →  `use(y);`, where `y` cannot change and is never shadowed. */
export function propagateCopies(
  root: Block,
  constants: ReadonlySet<string>,
  outside: ReadonlySet<string>,
): void {
  const items = descendants(root.items);
  const declared = new Set(
    items.filter(isBlock).flatMap((it) => [...(it.declares ?? []), ...(it.headDeclares ?? [])]),
  );
  const originals = new Map<string, string>();
  const copies = new Set<Item>();
  for (const item of items) {
    const isConstant = !isBlock(item) && constants.has(item.text);
    if (originals.size > 0) substitute(item, originals);
    if (isBlock(item) || !item.binds) continue;
    const { name, own, settled } = item.binds;
    if (own || !constants.has(name) || outside.has(name)) continue;
    if (settled ? declared.has(settled) : !isConstant) continue;
    originals.set(name, item.text);
    copies.add(item);
  }
  remove(root, copies);
}

/** The item that runs first of those in `items`, apart from lines that have no effect. */
function firstEffect(items: readonly Item[]): Item | undefined {
  const item = items.find((it) => isBlock(it) || !it.defines);
  const isSection = item && isBlock(item) && !item.loop && item.head === undefined;
  return isSection ? firstEffect(item.items) : item;
}

/** `_check(_x); for (const y of _x)`  →  `for (const y of _check(_x))` */
export function absorbChecks(root: Block): void {
  for (const block of blocksOf(root)) {
    block.items = block.items.filter((item, position, items) => {
      if (isBlock(item) || !item.check?.items) return true;
      const next = firstEffect(items.slice(position + 1));
      if (!next || !isBlock(next) || next.consumes !== item.check.items) return true;
      substitute(next, new Map([[item.check.items, item.text]]));
      next.consumes = item.check.items;
      return false;
    });
  }
}

/** `const _x = f(); _sum += _x;`  →  `_sum += f();` */
export function forwardValues(root: Block, outside: ReadonlySet<string>): void {
  const uses = countUses(root.items);
  for (const block of blocksOf(root)) {
    block.items = block.items.filter((item, position, items) => {
      if (isBlock(item) || !item.binds || item.binds.hoisted) return true;
      const { name } = item.binds;
      const next = items[position + 1];
      if (next?.consumes !== name || uses.get(name) !== 1 || outside.has(name)) return true;
      substitute(next, new Map([[name, item.text]]));
      return false;
    });
  }
}

/** Whether `name` is used in a block that has a variable `own` of its own. */
function isUsedInShadow(items: readonly Item[], name: string, own: string): boolean {
  return descendants(items).some(
    (item) =>
      isBlock(item) &&
      (item.declares?.includes(own) || item.headDeclares?.includes(own)) &&
      countUses([item]).has(name),
  );
}

/** `const _item = xs[_i]; const x = _item;`  →  `const x = xs[_i];` */
export function adoptNames(root: Block, constants: ReadonlySet<string>, mentions: Mentions): void {
  for (const block of blocksOf(root)) {
    for (const line of [...block.items]) {
      if (isBlock(line) || line.binds?.keyword !== 'const' || !constants.has(line.text)) continue;
      const { text: name, binds } = line;
      if (!binds.own || isUsedInShadow(block.items, name, binds.own)) continue;
      const first = block.items.find((it): it is Line => !isBlock(it) && it.binds?.name === name);
      if (first && !first.binds?.own) first.binds = binds;
      else if (first || block.element !== name || mentions(codeIn(block), binds.own)) continue;
      else block.element = binds.name;
      block.items = block.items.filter((item) => item !== line);
      const renamed = new Map([[name, binds.name]]);
      for (const item of descendants(block.items)) substitute(item, renamed);
    }
  }
}
