// Makes the code of imported definitions part of the file that tsc is emitting. Its nodes were
// parsed from the annex, of which the compiler knows nothing, so each is replaced by a made one.

import { dirname, resolve } from 'node:path';
import type {
  Expression,
  Node,
  Program,
  SourceFile,
  SourceMapRange,
  Statement,
  TransformationContext,
} from 'typescript';
import type { AddedImport } from '../../added-imports.js';
import type { Analysis } from '../../analyse.js';
import type { Annex } from '../../recognise/annex.js';
import { ts } from '../../syntax/compiler.js';
import type { Cloning } from './copy.js';

/** `visitEachChild`, with the visitor of tokens that its declaration leaves out. */
type Visiting = (
  node: Node,
  visit: (node: Node) => Node,
  context: TransformationContext,
  nodes: undefined,
  tokens: (node: Node) => Node,
) => Node;

class Adoption {
  /** The compiler rewrites the uses only of names that it has bound, so each import is a namespace. */
  private readonly namespaces = new Map<AddedImport, string>();

  constructor(
    private readonly context: TransformationContext,
    private readonly program: Program,
    private readonly file: SourceFile,
    private readonly annex: Annex,
    { addedImports, rewrite }: Analysis,
  ) {
    addedImports.forEach(
      (added, at) => void this.namespaces.set(added, rewrite.nameOf(`imported${at}`)),
    );
  }

  run(): SourceFile {
    const { factory } = this.context;
    const adopted = this.visit(this.file) as SourceFile;
    const statements = adopted.statements.flatMap((statement) => [
      statement,
      ...this.importsAfter(statement),
    ]);
    const list = ts.setTextRange(factory.createNodeArray(statements), adopted.statements);
    return factory.updateSourceFile(adopted, list);
  }

  private importsAfter(statement: Statement): Statement[] {
    const { factory } = this.context;
    return [...this.namespaces].flatMap(([{ after, specifier }, name]) => {
      if (ts.getOriginalNode(after) !== ts.getOriginalNode(statement)) return [];
      const namespace = factory.createNamespaceImport(factory.createIdentifier(name));
      const clause = factory.createImportClause(undefined, undefined, namespace);
      return factory.createImportDeclaration(
        undefined,
        clause,
        factory.createStringLiteral(specifier),
      );
    });
  }

  private visit(node: Node, parent?: Node): Node {
    const { context, annex } = this;
    const visit = (child: Node): Node => this.visit(child, node);
    let made = (ts.visitEachChild as unknown as Visiting)(node, visit, context, undefined, visit);
    const range = ts.getSourceMapRange(node);
    if (annex.holds(node)) {
      made = this.external(node, parent) ?? (context.factory as Cloning).cloneNode(made);
      ts.setOriginalNode(made, undefined);
    }
    return annex.holds(range as Node) ? ts.setSourceMapRange(made, this.rangeOf(range)) : made;
  }

  private external(node: Node, parent: Node | undefined): Expression | undefined {
    const { factory } = this.context;
    for (const [{ names }, namespace] of this.namespaces) {
      const name = ts.isIdentifier(node) ? names.get(node.text) : undefined;
      if (name === undefined) continue;
      const holder = factory.createIdentifier(namespace);
      const member = /^[a-z_$][\w$]*$/i.test(name)
        ? factory.createPropertyAccessExpression(holder, name)
        : factory.createElementAccessExpression(holder, factory.createStringLiteral(name));
      // A call of a member would get the namespace as its `this`.
      const mayBeCalled =
        parent && (ts.isCallLikeExpression(parent) || ts.isParenthesizedExpression(parent));
      return mayBeCalled ? factory.createComma(factory.createNumericLiteral(0), member) : member;
    }
    return undefined;
  }

  /** The place in the file that the code at `pos` was written in. */
  private rangeOf({ pos }: SourceMapRange): SourceMapRange {
    const { text } = this.annex.file;
    const place = this.annex.placeOf(pos + Math.max(text.slice(pos, pos + 200).search(/\S/), 0));
    const source =
      place && this.program.getSourceFile(resolve(dirname(this.file.fileName), place.file));
    if (!place || !source) return { pos: -1, end: -1 };
    const start = source.getLineStarts()[place.line] + place.column;
    return { pos: start, end: -1, source };
  }
}

export function withAnnexAdopted(
  context: TransformationContext,
  program: Program,
  file: SourceFile,
  analysis: Analysis,
): SourceFile {
  const { annex } = analysis;
  return annex ? new Adoption(context, program, file, annex, analysis).run() : file;
}
