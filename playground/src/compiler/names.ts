// Checks the names that a chain is made of: those that are called, or passed to a call.

import * as runtime from '@rangefuse/runtime';
import * as asyncRuntime from '@rangefuse/runtime/async';
import ts from 'typescript';
import { namesAsyncRuntime, RUNTIME } from './imports.js';
import type { Problem } from './messages.js';
import { nearestName } from './spelling.js';
import { nodesOf, spanOf } from './syntax.js';

/** The entry point that a name is taken from. */
interface Entry {
  name: string;
  exports: string[];
}

const SYNC: Entry = { name: RUNTIME, exports: Object.keys(runtime) };
const ASYNC: Entry = { name: `${RUNTIME}/async`, exports: Object.keys(asyncRuntime) };

/** That of the import which `node` is a part of. Without one, it is the sync entry point. */
function entryOf(node: ts.Node | undefined): Entry {
  const declaration = ts.findAncestor(node, ts.isImportDeclaration);
  return declaration && namesAsyncRuntime(declaration.moduleSpecifier) ? ASYNC : SYNC;
}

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

function notExported(places: ts.Node[], { name, exports }: Entry): Problem {
  return misspelt(places, `${name} has no ${places[0].getText()}.`, exports);
}

/** An import that is never used as a value may be a type, of which the runtime has no list. */
function wrongImport(nodes: ts.Node[], uses: ts.Identifier[]): Problem | undefined {
  for (const { name, propertyName } of nodes.filter(ts.isImportSpecifier)) {
    if (entryOf(name).exports.includes((propertyName ?? name).text)) continue;
    const ownUses = uses.filter(({ text }) => text === name.text);
    if (ownUses.length > 0)
      return notExported(propertyName ? [propertyName] : [name, ...ownUses], entryOf(name));
  }
  return undefined;
}

function wrongMember(nodes: ts.Node[], operands: ts.Expression[]): Problem | undefined {
  const declarations = nodes.map(declaredName);
  // A name that is declared twice may be shadowed where it is used.
  const namespaces = new Map(
    nodes
      .filter(ts.isNamespaceImport)
      .filter(({ name }) => declarations.indexOf(name.text) === declarations.lastIndexOf(name.text))
      .map(({ name }) => [name.text, entryOf(name)]),
  );
  for (const { expression, name } of operands.filter(ts.isPropertyAccessExpression)) {
    const entry = namespaces.get(expression.getText());
    if (entry && !entry.exports.includes(name.text)) return notExported([name], entry);
  }
  return undefined;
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
  // A missing name is added to the last list of imports.
  const { exports } = entryOf(nodes.findLast(ts.isImportSpecifier));
  const importable = free.filter(({ text }) => exports.includes(text));
  if (importable.length > 0) return notImported(nodes, importable);

  const unknown = free.find(({ text }) => !isBuiltIn(text));
  if (!unknown) return undefined;
  const places = free.filter(({ text }) => text === unknown.text);
  return misspelt(places, `${unknown.text} is not defined.`, [...declared, ...exports]);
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
