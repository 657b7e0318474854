// Prints a tidied tree. Loops always have a test, since React Compiler refuses one without.
import { and } from './expression.js';
import { type Block, type Item, isBlock, type Line, namesIn } from './tree.js';

const JUMP = /\b(break|continue) (_\w+);/g;
/** A statement that can follow `if (…)` or the head of a loop on the same line. */
const SIMPLE = /^(?!const |let |var |else |\$rfs)[^{};]*;$/;
/** Indenting without limit would make the text quadratic in the depth. */
const DEEPEST_INDENT = 20;
const WIDTH = 80;

/** The labels whose jumps a bare `break` or `continue` can stand for. */
interface Loop {
  breaks: readonly string[];
  label?: string;
}

function statementOf({ text, binds, guard, check }: Line): string {
  if (guard) return `if (${guard.failing}) ${guard.jump}`;
  if (!binds) return check ? `${text};` : text;
  if (binds.hoisted) return `${binds.name} = ${text || 'undefined'};`;
  return `${binds.keyword} ${binds.name}${text && ` = ${text}`};`;
}

/** `if (!test) continue; last;`  →  `if (test) last;` */
function withoutLastJump(items: Item[], label: string | undefined): Item[] {
  const [before, last] = items.slice(-2);
  if (!last || isBlock(before) || isBlock(last)) return items;
  const statement = statementOf(last);
  if (before.guard?.jump !== `continue ${label};`) return items;
  if (!SIMPLE.test(statement) || statement.startsWith('if ')) return items;
  return [...items.slice(0, -2), { text: `if (${before.text}) ${statement}` }];
}

/** Turns the guards at the top of a loop into its condition. */
function loopHead(block: Block, breaks: readonly string[]): [string, Item[]] {
  const { items, head, element, counter } = block;
  if (head !== undefined) return [element ? `for (const ${element} of ${head})` : head, items];
  const tests: string[] = [];
  for (const item of items) {
    if (isBlock(item) || !breaks.some((label) => item.guard?.jump === `break ${label};`)) break;
    if (item.guard?.foreign) break;
    tests.push(item.text);
  }
  const test = and(...tests);
  const rest = items.slice(tests.length);
  return [counter ? `for (let ${counter} = 0; ${test}; ${counter}++)` : `while (${test})`, rest];
}

class Printer {
  private readonly usedLabels: Set<string>;
  depth = 0;

  constructor(kept: readonly string[]) {
    this.usedLabels = new Set(kept.flatMap(namesIn));
  }

  /** `ends` holds the labels of the blocks that end where these items end. */
  items(items: readonly Item[], depth: number, ends: readonly string[], loop?: Loop): string[] {
    const lines: string[] = [];
    const lastBranch = items.findLastIndex((it) => !isBlock(it) || !it.head?.startsWith('else'));
    items.forEach((item, position) => {
      if (!isBlock(item)) {
        lines.push(indent(depth) + this.shorten(statementOf(item), loop));
        return;
      }
      const printed = this.block(item, depth, position >= lastBranch ? ends : [], loop);
      if (item.head?.startsWith('else') && lines.at(-1)?.trim() === '}') {
        printed[0] = `${lines.pop()} ${printed[0].trimStart()}`;
      }
      lines.push(...printed);
    });
    return lines;
  }

  private block(block: Block, depth: number, ends: readonly string[], outer?: Loop): string[] {
    this.depth = Math.max(this.depth, depth + 1);
    const here = block.label ? [...ends, block.label] : ends;
    const [head, items] = block.loop ? loopHead(block, here) : [block.head, block.items];
    const body = block.loop
      ? this.items(withoutLastJump(items, block.label), depth + 1, [], { ...block, breaks: here })
      : this.items(items, depth + 1, here, outer);
    const label = block.label && this.usedLabels.has(block.label) ? `${block.label}: ` : '';
    if (head === undefined && !label) {
      return depth < DEEPEST_INDENT ? body.map((line) => line.slice(2)) : body;
    }
    const opening = `${indent(depth)}${label}${head ? `${head} ` : ''}`;
    const flat = body.length <= 3 ? body.map((line) => line.trimStart()).join(' ') : undefined;
    if (flat !== undefined && opening.trimStart().length + flat.length <= WIDTH) {
      if (block.loop && SIMPLE.test(flat) && !flat.includes('$rfs')) return [opening + flat];
      const isPlain = head === '' && !items.some(isBlock) && !flat.includes('$rfs');
      if (isPlain) return [`${opening}{ ${flat} }`];
    }
    return [`${opening}{`, ...body, `${indent(depth)}}`];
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

/** Prints `root` without needless labels. `kept` is code that jumps out of its blocks. */
export function print(root: Block, kept: readonly string[]): { code: string; depth: number } {
  const printer = new Printer(kept);
  const code = printer.items(root.items, 0, []).join('\n');
  return { code, depth: printer.depth };
}
