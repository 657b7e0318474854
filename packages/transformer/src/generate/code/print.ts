import { and } from './expression.js';
import { type Block, type Item, isBlock, type Line } from './tree.js';

const NAME = /\b_[A-Za-z]+\d*\b/g;
const JUMP = /\b(break|continue) (_\w+);/g;
/** Indenting without limit would make the text quadratic in the depth. */
const DEEPEST_INDENT = 20;
const WIDTH = 80;

/** The labels whose jumps a bare `break` or `continue` can stand for. */
interface Loop {
  breaks: readonly string[];
  label?: string;
}

/** The generated names that something with an effect depends on. */
function liveNames(root: Block, kept: readonly string[]): Set<string> {
  const definitions = new Map<string, Line[]>();
  const pending = [...kept];
  const blocks = [root];
  for (const block of blocks) {
    if (block.head) pending.push(block.head);
    for (const item of block.items) {
      if (isBlock(item)) blocks.push(item);
      else if (!item.defines) pending.push(item.text);
      else {
        for (const name of item.defines)
          definitions.set(name, [...(definitions.get(name) ?? []), item]);
      }
    }
  }
  const live = new Set<string>();
  for (const text of pending) {
    for (const name of text.match(NAME) ?? []) {
      if (live.has(name)) continue;
      live.add(name);
      for (const line of definitions.get(name) ?? []) pending.push(line.text);
    }
  }
  return live;
}

class Printer {
  private readonly live: Set<string>;
  private readonly usedLabels: Set<string>;
  depth = 0;

  constructor(root: Block, kept: readonly string[]) {
    this.live = liveNames(root, kept);
    this.usedLabels = new Set(kept.flatMap((text) => text.match(NAME) ?? []));
  }

  /** `ends` holds the labels of the blocks that end where these items end. */
  items(all: readonly Item[], depth: number, ends: readonly string[], loop?: Loop): string[] {
    const items = this.prune(all);
    const lines: string[] = [];
    const lastBranch = items.findLastIndex((item) => !isBlock(item) || item.head !== 'else');
    items.forEach((item, position) => {
      if (!isBlock(item)) {
        lines.push(indent(depth) + this.shorten(item.text, loop));
        return;
      }
      const printed = this.block(item, depth, position >= lastBranch ? ends : [], loop);
      if (/^(else|catch|finally)/.test(item.head ?? '') && lines.at(-1)?.trim() === '}') {
        printed[0] = `${lines.pop()} ${printed[0].trimStart()}`;
      }
      lines.push(...printed);
    });
    return lines;
  }

  /** Drops dead lines, and opens the blocks that only mark a place. */
  private prune(items: readonly Item[]): Item[] {
    return items.flatMap((item) => {
      if (!isBlock(item))
        return item.defines?.some((name) => this.live.has(name)) === false ? [] : item;
      const plain = item.head === undefined && !item.loop && !this.live.has(item.label ?? '');
      return plain ? this.prune(item.items) : item;
    });
  }

  private block(block: Block, depth: number, ends: readonly string[], outer?: Loop): string[] {
    this.depth = Math.max(this.depth, depth + 1);
    const here = block.label ? [...ends, block.label] : ends;
    let items = this.prune(block.items);
    let head = block.head;
    if (block.loop && head === undefined) [head, items] = this.loopHead(block, items, here);
    const body = block.loop
      ? this.items(items, depth + 1, [], { breaks: here, label: block.label })
      : this.items(items, depth + 1, /^(try|catch|finally)/.test(head ?? '') ? [] : here, outer);
    const label = block.label && this.usedLabels.has(block.label) ? `${block.label}: ` : '';
    if (head === undefined && !label) {
      return depth < DEEPEST_INDENT ? body.map((line) => line.slice(2)) : body;
    }
    const opening = `${indent(depth)}${label}${head ? `${head} ` : ''}{`;
    const flat = `${opening} ${body.map((line) => line.trimStart()).join(' ')} }`;
    const short =
      head === '' && items.length <= 3 && !items.some(isBlock) && !flat.includes('$rfs');
    return short && flat.trimStart().length <= WIDTH
      ? [flat]
      : [opening, ...body, `${indent(depth)}}`];
  }

  /** Turns the guards at the top of a loop into its condition. */
  private loopHead(block: Block, items: Item[], breaks: readonly string[]): [string, Item[]] {
    const tests: string[] = [];
    for (const item of items) {
      const guard = isBlock(item) ? undefined : item.guard;
      if (!guard || !breaks.some((label) => guard.jump === `break ${label};`)) break;
      tests.push(guard.test);
    }
    const test = tests.length > 0 ? and(...tests) : '';
    const { counter } = block;
    const rest = items.slice(tests.length);
    if (counter && this.live.has(counter)) {
      return [`for (let ${counter} = 0;${test && ` ${test}`}; ${counter}++)`, rest];
    }
    return [test ? `while (${test})` : 'for (;;)', rest];
  }

  private shorten(text: string, loop: Loop | undefined): string {
    return text.replace(JUMP, (jump, keyword: string, label: string) => {
      if (keyword === 'break' ? loop?.breaks.includes(label) : loop?.label === label) {
        return `${keyword};`;
      }
      this.usedLabels.add(label);
      return jump;
    });
  }
}

function indent(depth: number): string {
  return '  '.repeat(Math.min(depth, DEEPEST_INDENT));
}

/** Prints `root` without dead lines and needless labels. `kept` is code that refers into it. */
export function print(root: Block, kept: readonly string[]): { code: string; depth: number } {
  const printer = new Printer(root, kept);
  const code = printer.items(root.items, 0, []).join('\n');
  return { code, depth: printer.depth };
}
