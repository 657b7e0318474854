import type {
  Expression,
  Node,
  SourceFile,
  Statement,
  TransformationContext,
  VisitResult,
} from 'typescript';
import { type Edits, editsIn, type Rewrite, renamesIn } from '../../generate/code/rewrite.js';
import type { Leaf, UserStatement } from '../../generate/code/tree.js';
import { ts } from '../../syntax/compiler.js';
import { holdsStatementList, walk } from '../../syntax/nodes.js';
import { NodeBuilder } from './build.js';
import { copyOf } from './copy.js';
import type { HelperSource } from './helper-source.js';
import { withImportsRewritten } from './import-extensions.js';

function markedPure(call: Node): Node {
  return ts.addSyntheticLeadingComment(call, ts.SyntaxKind.MultiLineCommentTrivia, ' @__PURE__ ');
}

/** Applies a rewrite to a syntax tree. The user's own nodes go into the generated code. */
export class Splicer {
  /** The user's nodes that have a place already. */
  private readonly placed = new Set<Node>();
  /** How many pieces of the user's code are being put into generated code. */
  private depth = 0;

  constructor(
    private readonly context: TransformationContext,
    private readonly rewrite: Rewrite,
    private readonly helpers: HelperSource,
  ) {
    for (const root of rewrite.shared) walk(root, (node) => this.placed.add(node));
  }

  file(file: SourceFile): SourceFile {
    if (this.rewrite.touched.size === 0) return file;
    const updated = withImportsRewritten(this.context, this.children(file, undefined));
    return this.rewrite.helpers.size > 0 ? this.helpers.addTo(updated) : updated;
  }

  private builder(origin: Node, edits: Edits | undefined): NodeBuilder {
    const parts = {
      leaf: (leaf: Leaf): Node => this.moved(() => this.leaf(leaf, edits)),
      statement: (it: UserStatement): Statement[] =>
        this.moved(() => this.userStatement(it, edits)),
      helper: (name: string): Expression => this.helpers.reference(name),
    };
    return new NodeBuilder(this.context.factory, this.rewrite, parts, ts.getSourceMapRange(origin));
  }

  private moved<T>(build: () => T): T {
    this.depth++;
    const result = build();
    this.depth--;
    return result;
  }

  private leaf(leaf: Leaf, edits: Edits | undefined): Node {
    const renames = renamesIn(leaf);
    if (renames.size === 0) return this.expression(leaf.node, edits);
    const { factory } = this.context;
    const renamed = (node: Node): Node | undefined => {
      const identifier = ts.isShorthandPropertyAssignment(node) ? node.name : node;
      const rename = ts.isIdentifier(identifier) ? renames.get(identifier) : undefined;
      if (!rename || !ts.isIdentifier(identifier)) return undefined;
      const name = ts.setSourceMapRange(factory.createIdentifier(rename.name), identifier);
      if (identifier === node) return name;
      // Written out, this key would set the prototype.
      const { text } = identifier;
      const computed = factory.createComputedPropertyName(factory.createStringLiteral(text));
      return factory.createPropertyAssignment(text === '__proto__' ? computed : text, name);
    };
    return copyOf(this.context, leaf.node, this.placed, renamed);
  }

  private userStatement(statement: UserStatement, outer: Edits | undefined): Statement[] {
    const { node } = statement.leaf;
    const edits = editsIn(statement, outer);
    return statement.preludeOnly ? this.prelude(node, edits) : this.statement(node, edits);
  }

  /** For a statement, or for the expression body of an arrow. */
  private statement(node: Node, edits: Edits | undefined): Statement[] {
    const prelude = this.prelude(node, edits);
    const code = edits?.get(node)?.body ?? this.rewrite.statements.get(node);
    if (code) return [...prelude, ...this.builder(node, edits).statements(code)];
    if (ts.isStatement(node)) return [...prelude, this.children(node, edits)];
    const result = this.expression(node, edits) as Expression;
    return [...prelude, this.context.factory.createReturnStatement(result)];
  }

  private prelude(node: Node, edits: Edits | undefined): Statement[] {
    const code = this.rewrite.preludes.get(node);
    return code ? this.builder(node, edits).statements(code) : [];
  }

  private expression(node: Node, edits: Edits | undefined): Node {
    const replacement = this.rewrite.expressions.get(node);
    if (replacement === undefined) {
      const kept = this.children(node, edits);
      return this.rewrite.droppable.has(node) ? markedPure(kept) : kept;
    }
    const expression = this.builder(node, edits).expression(replacement);
    if (this.rewrite.pure.has(node)) markedPure(expression);
    return ts.setSourceMapRange(expression, node);
  }

  private children<T extends Node>(parent: T, edits: Edits | undefined): T {
    const { touched, preludes, statements } = this.rewrite;
    if (!touched.has(parent)) {
      return this.depth > 0 ? copyOf(this.context, parent, this.placed) : parent;
    }
    const visit = (node: Node): VisitResult<Node> => {
      if (!touched.has(node)) return this.children(node, edits);
      const isExpanded = preludes.has(node) || statements.has(node) || edits?.has(node);
      if (!isExpanded) return this.expression(node, edits);
      const code = this.statement(node, edits);
      return holdsStatementList(parent) ? code : this.context.factory.createBlock(code, true);
    };
    return ts.visitEachChild(parent, visit, this.context);
  }
}
