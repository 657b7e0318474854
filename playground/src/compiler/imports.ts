import * as runtime from '@rangefuse/runtime';
import ts from 'typescript';
import { RUNTIME_MODULES } from '../../../packages/transformer/dist/esm/options.js';
import type { Problem } from './messages.js';
import { nodesOf, spanOf } from './syntax.js';

export function namesRuntime(specifier: ts.Node): boolean {
  return ts.isStringLiteral(specifier) && RUNTIME_MODULES.includes(specifier.text);
}

function namedImportsOf({ importClause }: ts.ImportDeclaration): readonly ts.ImportSpecifier[] {
  const bindings = importClause?.namedBindings;
  return bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
}

function declaredName(node: ts.Node): string | undefined {
  const declares =
    ts.isImportSpecifier(node) ||
    ts.isNamespaceImport(node) ||
    ts.isClassLike(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isBindingElement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isFunctionExpression(node);
  return declares ? node.name?.getText() : undefined;
}

/** A step that was typed into a chain and not imported would only be reported as unknown. */
function missingImport(file: ts.SourceFile, last?: ts.ImportSpecifier): Problem | undefined {
  const nodes = nodesOf(file);
  const declared = new Set(nodes.map(declaredName));
  const uses = nodes
    .filter(ts.isCallExpression)
    .flatMap((call) => [call.expression, ...call.arguments])
    .filter(ts.isIdentifier)
    .filter(({ text }) => Object.hasOwn(runtime, text) && !declared.has(text));
  if (uses.length === 0) return undefined;
  const names = [...new Set(uses.map(({ text }) => text))];
  const list = names.join(', ');
  const edit = last
    ? { from: last.end, insert: `, ${list}` }
    : { from: 0, insert: `import { ${list} } from '${RUNTIME_MODULES[0]}';\n\n` };
  const several = names.length > 1;
  return {
    ...spanOf(uses[0]),
    message: `${list} ${several ? 'are' : 'is'} not imported.`,
    fix: { label: several ? 'Import them' : 'Import it', ...edit },
  };
}

/** The first thing about a file's imports that would keep it from running. */
export function importProblem(file: ts.SourceFile): Problem | undefined {
  const imports = file.statements.filter(ts.isImportDeclaration);
  const foreign = imports.find(({ moduleSpecifier }) => !namesRuntime(moduleSpecifier));
  if (!foreign) return missingImport(file, imports.flatMap(namedImportsOf).at(-1));
  const message = `Only ${RUNTIME_MODULES[0]} can be imported here.`;
  return { ...spanOf(foreign.moduleSpecifier), message };
}
