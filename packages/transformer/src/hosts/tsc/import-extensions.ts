// Under `rewriteRelativeImportExtensions`, tsc finds each `import()` and `require()` by its position
// in the text, and so misses those that have moved into generated code. They are rewritten here.
import type {
  CallExpression,
  Expression,
  Node,
  SourceFile,
  TransformationContext,
} from 'typescript';
import { ts } from '../../syntax/compiler.js';

/** What tsc uses for this itself, though its declarations leave it out. */
interface Rewriting extends TransformationContext {
  getEmitHelperFactory(): {
    createRewriteRelativeImportExtensionsHelper(path: Expression): Expression;
  };
}

const RELATIVE_SOURCE = /^(\.\.?[/\\].*)\.([cm]?ts|tsx)$/s;
const DECLARATION = /\.d\.([^./\\]+\.)?[cm]?ts$/;

function rewritten(context: TransformationContext, path: Expression): Expression {
  if (!ts.isStringLiteralLike(path)) {
    return (context as Rewriting)
      .getEmitHelperFactory()
      .createRewriteRelativeImportExtensionsHelper(path);
  }
  const [, stem, extension] = RELATIVE_SOURCE.exec(path.text) ?? [];
  if (!stem || !ts.isStringLiteral(path) || DECLARATION.test(path.text)) return path;
  const keepsJsx = context.getCompilerOptions().jsx === ts.JsxEmit.Preserve;
  const output = extension === 'tsx' ? (keepsJsx ? 'jsx' : 'js') : extension.replace('ts', 'js');
  return ts.setTextRange(context.factory.createStringLiteral(`${stem}.${output}`), path);
}

export function withImportsRewritten(context: TransformationContext, file: SourceFile): SourceFile {
  if (!context.getCompilerOptions().rewriteRelativeImportExtensions) return file;
  const isJavaScript = /\.([cm]?js|jsx)$/i.test(file.fileName);
  const loads = ({ expression, arguments: args }: CallExpression): boolean =>
    expression.kind === ts.SyntaxKind.ImportKeyword
      ? args.length > 0
      : isJavaScript &&
        args.length === 1 &&
        ts.isIdentifier(expression) &&
        expression.text === 'require';
  const visit = (node: Node, isMoved: boolean): Node => {
    const updated = ts.visitEachChild(
      node,
      (child) => visit(child, isMoved || child.pos < 0),
      context,
    );
    if (!isMoved || !ts.isCallExpression(updated) || !loads(updated)) return updated;
    const [path, ...rest] = updated.arguments;
    const args = [rewritten(context, path), ...rest];
    return context.factory.updateCallExpression(updated, updated.expression, undefined, args);
  };
  return visit(file, false) as SourceFile;
}
