import ts from 'typescript';
import { ASYNC_MODULES, RUNTIME_MODULES } from '../../../packages/transformer/dist/esm/options.js';
import type { Problem } from './messages.js';
import { nodesOf, spanOf } from './syntax.js';

export const RUNTIME = RUNTIME_MODULES[0];

export function namesRuntime(specifier: ts.Node): boolean {
  return ts.isStringLiteralLike(specifier) && RUNTIME_MODULES.includes(specifier.text);
}

export function namesAsyncRuntime(specifier: ts.Node): boolean {
  return ts.isStringLiteralLike(specifier) && ASYNC_MODULES.includes(specifier.text);
}

/** The module that an `import`, an `export … from` or an `import()` names. */
export function importedBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (!ts.isCallExpression(node)) return undefined;
  return node.expression.kind === ts.SyntaxKind.ImportKeyword ? node.arguments[0] : undefined;
}

function requiredBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (!ts.isCallExpression(node)) return undefined;
  return node.expression.getText() === 'require' ? node.arguments[0] : undefined;
}

/** The first request for a module that cannot be met. */
export function importProblem(file: ts.SourceFile): Problem | undefined {
  for (const node of nodesOf(file)) {
    const required = requiredBy(node);
    const specifier = required ?? importedBy(node);
    if (specifier && !namesRuntime(specifier)) {
      return { ...spanOf(specifier), message: `Only ${RUNTIME} can be imported here.` };
    }
    if (required) return { ...spanOf(node), message: 'A browser has no require. Use import.' };
  }
  return undefined;
}
