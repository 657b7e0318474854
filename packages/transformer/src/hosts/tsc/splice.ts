import type {
  Expression,
  Node,
  SourceFile,
  Statement,
  TransformationContext,
  VisitResult,
} from 'typescript';
import { type Edits, editsIn, pieceOf, type Rewrite } from '../../generate/code/rewrite.js';
import { ts } from '../../syntax/compiler.js';
import { holdsStatementList, walk } from '../../syntax/nodes.js';
import { copyOf } from './copy.js';
import { withImportsRewritten } from './import-extensions.js';
import { parseHelper, parseTemplate } from './template.js';

function isPlaceholder(node: Node, kind: 'e' | 's'): node is Node & { text: string } {
  return ts.isIdentifier(node) && node.text.startsWith(`$rf${kind}`);
}

/** Applies a rewrite to a syntax tree. The user's own nodes go into the parsed templates. */
export class Splicer {
  /** The user's nodes that have a place already. */
  private readonly placed = new Set<Node>();
  /** How many templates are being filled. */
  private depth = 0;

  constructor(
    private readonly context: TransformationContext,
    private readonly rewrite: Rewrite,
  ) {
    for (const root of rewrite.shared) walk(root, (node) => this.placed.add(node));
  }

  file(file: SourceFile): SourceFile {
    if (this.rewrite.touched.size === 0) return file;
    const updated = withImportsRewritten(this.context, this.children(file, undefined));
    if (this.rewrite.helpers.length === 0) return updated;
    const statements = [...updated.statements, ...this.rewrite.helpers.flatMap(parseHelper)];
    const { factory } = this.context;
    const list = ts.setTextRange(factory.createNodeArray(statements), updated.statements);
    return factory.updateSourceFile(updated, list);
  }

  private statement(node: Statement, edits: Edits | undefined): Statement[] {
    const replacement = edits?.get(node) ?? this.rewrite.replacements.get(node);
    const own =
      replacement === undefined
        ? [this.children(node, edits)]
        : this.statements(replacement, edits, node);
    return [...this.prelude(node, edits), ...own];
  }

  private prelude(node: Node, edits: Edits | undefined): Statement[] {
    const code = this.rewrite.preludes.get(node);
    return code ? this.statements(code, edits, node) : [];
  }

  private expression(node: Node, edits: Edits | undefined): Node {
    const replacement = this.rewrite.replacements.get(node);
    if (replacement === undefined) return this.children(node, edits);
    const [statement] = this.statements(replacement, edits);
    const { expression } = statement as Statement & { expression: Expression };
    if (this.rewrite.pure.has(node)) {
      ts.addSyntheticLeadingComment(
        expression,
        ts.SyntaxKind.MultiLineCommentTrivia,
        ' @__PURE__ ',
      );
    }
    return ts.setSourceMapRange(expression, node);
  }

  private children<T extends Node>(parent: T, edits: Edits | undefined): T {
    const { touched, preludes } = this.rewrite;
    if (!touched.has(parent))
      return this.depth > 0 ? copyOf(this.context, parent, this.placed) : parent;
    const { factory } = this.context;
    const visit = (node: Node): VisitResult<Node> => {
      if (!touched.has(node)) return this.children(node, edits);
      if (ts.isStatement(node)) {
        const statements = this.statement(node, edits);
        if (holdsStatementList(parent)) return statements;
        const [only, another] = statements;
        return another || this.rewrite.replacements.has(node)
          ? factory.createBlock(statements, true)
          : only;
      }
      const expression = this.expression(node, edits);
      if (!preludes.has(node)) return expression;
      const result = factory.createReturnStatement(expression as Expression);
      return factory.createBlock([...this.prelude(node, edits), result], true);
    };
    return ts.visitEachChild(parent, visit, this.context);
  }

  /** Fills a template. In the source map, its statements stand for `origin`. */
  private statements(code: string, edits: Edits | undefined, origin?: Node): Statement[] {
    const { statements, unfilled } = parseTemplate(code, origin && ts.getSourceMapRange(origin));
    const visit = (node: Node): VisitResult<Node> => {
      if (!unfilled.has(node)) return node;
      if (ts.isExpressionStatement(node) && isPlaceholder(node.expression, 's')) {
        const piece = pieceOf(this.rewrite, node.expression.text);
        const inner = editsIn(piece, edits);
        return piece.preludeOnly
          ? this.prelude(piece.node, inner)
          : this.statement(piece.node as Statement, inner);
      }
      if (isPlaceholder(node, 'e'))
        return this.expression(pieceOf(this.rewrite, node.text).node, edits);
      return ts.visitEachChild(node, visit, this.context);
    };
    this.depth++;
    const filled = statements.flatMap((it) => visit(it) as Statement | Statement[]);
    this.depth--;
    return filled;
  }
}
