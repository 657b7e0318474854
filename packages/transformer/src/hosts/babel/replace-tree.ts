import type { Output } from '../bundler/source-maps.js';
import { Origins } from './origins.js';
import type { Babel, Comment, File, Node, Placed, Tree } from './types.js';

const COMMENT_LISTS = ['leadingComments', 'innerComments', 'trailingComments'] as const;

function parse(babel: Babel, { opts }: File, text: string): Tree {
  const alone = { configFile: false, babelrc: false, browserslistConfigFile: false };
  return babel.parseSync(text, { ...alone, parserOpts: opts.parserOpts });
}

function nodesOf(babel: Babel, { program }: Tree): Node[] {
  const nodes: Node[] = [];
  babel.types.traverseFast(program, (node) => void nodes.push(node));
  return nodes;
}

/** The names, literals and operators of a tree. On these, Babel's and Flow's parsers agree. */
function wordsOf(nodes: Node[]): string {
  const words = nodes.map(({ type, name, value, operator }) => {
    if (type === 'Identifier') return name;
    return /^(String|Numeric|Boolean)Literal$/.test(type) ? value : operator;
  });
  return JSON.stringify(words.filter((word) => word !== undefined));
}

/** Babel has read the file's own source map, and removed that comment from its first tree. */
function isKept({ value }: Comment): boolean {
  return !/^[@#]\s+sourceMappingURL=/.test(value);
}

/**
 * Gives each node the place that its code has in the user's file. Source maps, code frames and the
 * lines that React records all follow from that, also in Metro, which takes a tree and no map.
 */
function restorePlaces(babel: Babel, tree: Tree, origins: Origins, written: Node[]): void {
  const move = (item: Placed, start: number, end: number): void => {
    item.start = start;
    item.end = Math.max(start, end);
    item.loc = { ...item.loc, start: origins.position(start), end: origins.position(item.end) };
    if (item.range) item.range = [item.start, item.end];
  };
  // A function whose body became a loop ends in generated code. Metro names frames by its extent.
  const functions = written.filter((node) => babel.types.isFunction(node));
  const functionEnds = new Map(functions.map(({ start, end }) => [start, end]));

  for (const node of nodesOf(babel, tree)) {
    const start = origins.startOf(node.start);
    const writtenEnd = babel.types.isFunction(node) ? functionEnds.get(start) : undefined;
    move(node, start, writtenEnd ?? origins.endOf(node.end));
    for (const list of COMMENT_LISTS) node[list] &&= node[list].filter(isKept);
  }
  for (const comment of tree.comments) {
    move(comment, origins.startOf(comment.start), origins.endOf(comment.end));
  }
  const [program] = written;
  move(tree.program, program.start, program.end);
}

/** Puts fused code in the place of a file's tree. If it cannot, it says why. */
export function replaceTree(babel: Babel, file: File, output: Output): string | undefined {
  const given = nodesOf(babel, file.ast);
  // TypeScript's parser reports all other Flow syntax, but takes `f<T>(x)` for two comparisons.
  if (given.some((node) => babel.types.isFlow(node))) return 'it has Flow types';

  let written: Node[];
  let fused: Tree;
  try {
    written = nodesOf(babel, parse(babel, file, file.code));
    fused = parse(babel, file, output.code);
  } catch (error) {
    return `Babel could not parse it: ${(error as Error).message.split('\n')[0]}`;
  }
  // `transformFromAst` takes a tree that need not be that of the text.
  if (wordsOf(given) !== wordsOf(written)) return 'another tool has changed its syntax tree';

  restorePlaces(babel, fused, new Origins(file.code, output), written);
  Object.assign(file.ast.program, fused.program);
  file.ast.comments = fused.comments;
  file.scope.crawl();
  return undefined;
}
