// Checks the names that a chain is made of: those that are called, or passed to a call.
import * as runtime from '@rangefuse/runtime';
import ts from 'typescript';
import { RUNTIME } from './imports.js';
import type { Problem } from './messages.js';
import { nearestName } from './spelling.js';
import { nodesOf, spanOf } from './syntax.js';

const EXPORTS = Object.keys(runtime);

function declaredName(node: ts.Node): string | undefined {
  const declares =
    ts.isImportClause(node) ||
    ts.isImportSpecifier(node) ||
    ts.isNamespaceImport(node) ||
    ts.isImportEqualsDeclaration(node) ||
    ts.isClassLike(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isEnumMember(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isBindingElement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isFunctionExpression(node);
  return declares ? node.name?.getText() : undefined;
}

/** This worker has the same globals as the one that runs the code. */
function isBuiltIn(name: string): boolean {
  return name in globalThis || name === 'arguments';
}

/** Points at the first of `places`, which all hold one name, and offers to correct them all. */
function misspelt(places: ts.Node[], complaint: string, candidates: readonly string[]): Problem {
  const span = spanOf(places[0]);
  const nearest = nearestName(places[0].getText(), candidates);
  if (!nearest) return { ...span, message: complaint };
  const changes = places.map((place) => ({ ...spanOf(place), insert: nearest }));
  const fix = { label: `Use ${nearest}`, changes };
  return { ...span, message: `${complaint} Did you mean ${nearest}?`, fix };
}

function notExported(places: ts.Node[]): Problem {
  return misspelt(places, `${RUNTIME} has no ${places[0].getText()}.`, EXPORTS);
}

/** An import that is never used as a value may be a type, of which the runtime has no list. */
function wrongImport(nodes: ts.Node[], uses: ts.Identifier[]): Problem | undefined {
  for (const { name, propertyName } of nodes.filter(ts.isImportSpecifier)) {
    if (EXPORTS.includes((propertyName ?? name).text)) continue;
    const ownUses = uses.filter(({ text }) => text === name.text);
    if (ownUses.length > 0) return notExported(propertyName ? [propertyName] : [name, ...ownUses]);
  }
  return undefined;
}

function wrongMember(nodes: ts.Node[], operands: ts.Expression[]): Problem | undefined {
  const declarations = nodes.map(declaredName);
  // A name that is declared twice may be shadowed where it is used.
  const namespaces = nodes
    .filter(ts.isNamespaceImport)
    .map(({ name }) => name.text)
    .filter((name) => declarations.indexOf(name) === declarations.lastIndexOf(name));
  const wrong = operands
    .filter(ts.isPropertyAccessExpression)
    .filter(({ expression }) => namespaces.includes(expression.getText()))
    .find(({ name }) => !EXPORTS.includes(name.text));
  return wrong && notExported([wrong.name]);
}

function notImported(nodes: ts.Node[], uses: ts.Identifier[]): Problem {
  const names = [...new Set(uses.map(({ text }) => text))];
  const list = names.join(', ');
  const last = nodes.findLast(ts.isImportSpecifier);
  const change = last
    ? { from: last.end, to: last.end, insert: `, ${list}` }
    : { from: 0, to: 0, insert: `import { ${list} } from '${RUNTIME}';\n\n` };
  const several = names.length > 1;
  return {
    ...spanOf(uses[0]),
    message: `${list} ${several ? 'are' : 'is'} not imported.`,
    fix: { label: several ? 'Import them' : 'Import it', changes: [change] },
  };
}

function undeclared(nodes: ts.Node[], uses: ts.Identifier[]): Problem | undefined {
  const declared = new Set(nodes.flatMap((node) => declaredName(node) ?? []));
  const free = uses.filter(({ text }) => !declared.has(text));
  const importable = free.filter(({ text }) => EXPORTS.includes(text));
  if (importable.length > 0) return notImported(nodes, importable);

  const unknown = free.find(({ text }) => !isBuiltIn(text));
  if (!unknown) return undefined;
  const places = free.filter(({ text }) => text === unknown.text);
  return misspelt(places, `${unknown.text} is not defined.`, [...declared, ...EXPORTS]);
}

/** The first name that stands for nothing. The file must import no module but the runtime. */
export function nameProblem(file: ts.SourceFile): Problem | undefined {
  const nodes = nodesOf(file);
  const operands = nodes
    .filter(ts.isCallExpression)
    .flatMap((call) => [call.expression, ...call.arguments]);
  const uses = operands.filter(ts.isIdentifier);
  return wrongImport(nodes, uses) ?? wrongMember(nodes, operands) ?? undeclared(nodes, uses);
}
