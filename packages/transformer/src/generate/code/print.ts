// Prints a tidied tree. Loops always have a test, since React Compiler refuses one without.
import { and } from './expression.js';
import { type Block, type Item, isBlock, type Line, namesIn } from './tree.js';

const JUMP = /\b(?:break|continue) (_\w+);/g;
/** A statement that can follow `if (…)` or the head of a loop on the same line. */
const SIMPLE = /^(?!const |let |var |else |\$rfs)[^{};]*;$/;
/** Indenting without limit would make the text quadratic in the depth. */
const DEEPEST_INDENT = 20;
const WIDTH = 80;
/** Earlier tests in a block stay jumps, so that a long chain does not nest. */
const DEEPEST_CONDITION = 2;

/** The jumps that a bare `break` and a bare `continue` can stand for. */
interface Loop {
  exits: readonly string[];
  next: string;
}

function statementOf({ text, binds, guard, check }: Line): string {
  if (guard) return `if (${guard.failing}) ${guard.jump}`;
  if (!binds) return check ? `${text};` : text;
  if (binds.hoisted) return `${binds.name} = ${text || 'undefined'};`;
  return `${binds.keyword} ${binds.name}${text && ` = ${text}`};`;
}

/** The statement that runs `rest` if the test of `line` holds. */
function conditional({ text, guard }: Line, rest: Item[]): Item {
  const [only, another] = rest;
  if (!another && !isBlock(only)) {
    if (only.counts && guard?.compares) return { text: `${only.counts} += +(${text});` };
    const statement = statementOf(only);
    if (SIMPLE.test(statement) && !statement.startsWith('if ')) {
      return { text: `if (${text}) ${statement}` };
    }
  }
  return { head: `if (${text})`, items: rest };
}

/** `if (!test) continue; rest`  →  `if (test) { rest }`, where `skips` go to the end of `items`. */
function withoutSkips(items: Item[], skips: readonly string[]): Item[] {
  let nested = items;
  for (let depth = 0; depth < DEEPEST_CONDITION; depth++) {
    const at = nested.findLastIndex((it) => !isBlock(it) && skips.includes(it.guard?.jump ?? ''));
    if (at < 0 || at === nested.length - 1) break;
    nested = [...nested.slice(0, at), conditional(nested[at] as Line, nested.slice(at + 1))];
  }
  return nested;
}

/** Turns the guards at the top of a loop into its condition. */
function loopHead(block: Block, exits: readonly string[]): [string, Item[]] {
  const { items, head, element, counter } = block;
  if (head !== undefined) return [element ? `for (const ${element} of ${head})` : head, items];
  const tests: string[] = [];
  for (const item of items) {
    if (isBlock(item) || !exits.includes(item.guard?.jump ?? '')) break;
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

  /** `ends` holds the jumps that go to where `all` end. */
  items(all: Item[], depth: number, ends: readonly string[], loop?: Loop): string[] {
    const items = withoutSkips(all, ends);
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
    const here = block.label ? [...ends, `break ${block.label};`] : ends;
    const [head, items] = block.loop ? loopHead(block, here) : [block.head, block.items];
    const next = `continue ${block.label};`;
    const body = block.loop
      ? this.items(items, depth + 1, [next], { exits: here, next })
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
    return text.replace(JUMP, (jump, label: string) => {
      if (loop?.exits.includes(jump)) return 'break;';
      if (loop?.next === jump) return 'continue;';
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
