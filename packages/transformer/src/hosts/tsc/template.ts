// Turns template text into nodes that have no position, as the compiler's own factory makes them.
import type { Node, NodeArray, SourceMapRange, Statement } from 'typescript';
import { type Compiler, ts } from '../../syntax/compiler.js';

export interface Template {
  statements: readonly Statement[];
  /** The placeholders, and the nodes around them. All others are ready as they are. */
  unfilled: ReadonlySet<Node>;
}

interface Mutable {
  pos: number;
  end: number;
  flags?: number;
}

function synthesize(target: Node | NodeArray<Node>): void {
  const mutable = target as Mutable;
  mutable.pos = -1;
  mutable.end = -1;
  if (mutable.flags !== undefined) mutable.flags |= ts.NodeFlags.Synthesized;
}

/** Whether `node` is a block or an `if` that the template has on one line. */
function isOneLine(node: Node, code: string): boolean {
  const start = ts.isBlock(node)
    ? node.statements.pos
    : ts.isIfStatement(node)
      ? node.expression.pos
      : -1;
  if (start < 0) return false;
  const lineEnd = code.indexOf('\n', start);
  return lineEnd < 0 || lineEnd >= node.end;
}

/** In the source map, the template's statements stand for `range`. */
export function parseTemplate(code: string, range?: SourceMapRange): Template {
  const { statements } = ts.createSourceFile('template.ts', code, ts.ScriptTarget.ESNext);
  const unfilled = new Set<Node>();
  const detachAll = (nodes: NodeArray<Node>): void => {
    synthesize(nodes);
    for (const node of nodes) detach(node);
  };
  const detach = (node: Node): void => {
    if (ts.isIdentifier(node)) {
      if (node.text.startsWith('$rf')) unfilled.add(node);
      synthesize(node);
      return;
    }
    const isShort = isOneLine(node, code);
    const before = unfilled.size;
    synthesize(node);
    ts.forEachChild(node, detach, detachAll);
    if (unfilled.size > before) unfilled.add(node);
    if (isShort) ts.setEmitFlags(node, ts.EmitFlags.SingleLine);
    if (range && ts.isStatement(node) && !ts.isBlock(node)) ts.setSourceMapRange(node, range);
  };
  detachAll(statements);
  return { statements, unfilled };
}

const helpers = new WeakMap<Compiler, Map<string, readonly Statement[]>>();

/** Files share the nodes of a helper. It holds nothing of the user's, and needs no lowering. */
export function parseHelper(code: string): readonly Statement[] {
  const parsed = helpers.get(ts) ?? new Map<string, readonly Statement[]>();
  const statements = parsed.get(code) ?? parseTemplate(code).statements;
  helpers.set(ts, parsed.set(code, statements));
  return statements;
}
