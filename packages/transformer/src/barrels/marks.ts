// Reads the definitions that a module marks with `@rangefuse-inline`.

import type { Expression, Identifier, Node, SourceFile, Statement } from 'typescript';
import { accessOf, importsIn, memberOf, type Reference } from '../recognise/imports.js';
import type { Mention, Origin } from '../recognise/marked.js';
import { isMarked } from '../recognise/markers.js';
import { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { factsOf } from '../syntax/facts.js';
import { isAmbient, isFunctionLiteral, unwrap, walk } from '../syntax/nodes.js';
import { programOf } from '../syntax/program.js';
import { SourceIndex } from '../syntax/source-index.js';
import { stripTypes } from './strip-types.js';

const MARK = /@rangefuse-inline/;

/** These are no globals: each module has its own. */
const OF_MODULE = ['require', 'module', 'exports', '__dirname', '__filename'];

/** A name of the module that a definition uses: an import, or else a variable at its top. */
export type Use = Mention & { name: string; imported?: Reference | undefined };

export interface Definition {
  name: string;
  /** Its declaration, as JavaScript. */
  text: string;
  origins: Origin[];
  uses: Use[];
  /** Why its code would mean something else in another file. */
  obstacle?: string | undefined;
}

/** What a module with a mark says about its variables. It holds no syntax. */
export interface Marks {
  /** By the names that they have in the module. */
  definitions: Map<string, Definition>;
  /** The variable that each export is. */
  locals: Map<string, string>;
  /** The constants and the functions that are never assigned to, and whether each is a function. */
  steady: Map<string, boolean>;
  /** The exports that a statement of their own makes, as `export { limit }` does. */
  listed: Set<string>;
}

interface Parsed {
  file: SourceFile;
  index: SourceIndex;
  bindings: Bindings;
}

function bind(text: string, fileName: string): Parsed {
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.ESNext, true);
  const index = new SourceIndex(file);
  return { file, index, bindings: new Bindings(index, programOf(file).getTypeChecker()) };
}

function has(statement: Statement, keyword: number): boolean {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  return modifiers?.some(({ kind }) => kind === keyword) ?? false;
}

/** The constants, or the function with a body, that `statement` declares. */
function valuesOf(statement: Statement): { name: Identifier; node: Node; isFunction: boolean }[] {
  if (ts.isFunctionDeclaration(statement)) {
    const { name, body } = statement;
    return name && body ? [{ name, node: statement, isFunction: true }] : [];
  }
  if (!ts.isVariableStatement(statement) || has(statement, ts.SyntaxKind.DeclareKeyword)) return [];
  const { flags, declarations } = statement.declarationList;
  if ((flags & ts.NodeFlags.BlockScoped) !== ts.NodeFlags.Const) return [];
  return declarations.flatMap((node) => {
    const { name, initializer } = node;
    if (!initializer || !ts.isIdentifier(name)) return [];
    return { name, node, isFunction: isFunctionLiteral(unwrap(initializer)) };
  });
}

function obstacleIn({ file }: Parsed): string | undefined {
  const { callsEval, jsx } = factsOf(file);
  let obstacle = callsEval ? 'eval' : jsx ? 'JSX' : undefined;
  walk(file, (node) => {
    const isMeta = ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword;
    if (isMeta) obstacle = 'import.meta';
    else if (node.kind === ts.SyntaxKind.ImportKeyword) obstacle = 'import()';
    else if ((node as { typeArguments?: unknown }).typeArguments) {
      obstacle = 'comparisons that TypeScript would read as type arguments';
    }
  });
  return obstacle;
}

function definitionOf(module: Parsed, name: string, node: Node): Definition {
  const { text, origins } = stripTypes(module.file, node);
  const copy = bind(text, module.file.fileName.endsWith('x') ? '/copy.tsx' : '/copy.ts');
  const imports = module.file.statements.filter(ts.isImportDeclaration).flatMap(importsIn);
  const definition: Definition = { name, text, origins, uses: [], obstacle: obstacleIn(copy) };
  for (const reference of factsOf(copy.file).references) {
    const [inner] = copy.bindings.declarationsOf(reference);
    const isOwnName = inner !== undefined && copy.index.ownerOf(inner) === copy.file;
    if (inner && !(isOwnName && reference.text === name)) continue;
    if (module.bindings.lookUp(reference.text, module.file).every(isAmbient)) {
      if (OF_MODULE.includes(reference.text)) definition.obstacle = reference.text;
      continue;
    }
    const found = imports.find((it) => it.name === reference.text);
    const { parent } = reference;
    // Of a namespace, the member is what it uses.
    const isMember = found?.path.length === 0 && ts.isPropertyAccessExpression(parent);
    const whole: Expression = isMember ? parent : reference;
    definition.uses.push({
      name: reference.text,
      imported: found && memberOf(found, ...accessOf(whole).members),
      start: whole.getStart(copy.file),
      end: whole.end,
      isShorthand: ts.isShorthandPropertyAssignment(parent) && parent.name === reference,
    });
  }
  return definition;
}

/** The variable that each export of these statements is. */
function localsOf(statements: readonly Statement[]): Map<string, string> {
  const locals = new Map<string, string>();
  for (const statement of statements) {
    if (ts.isExportAssignment(statement) && ts.isIdentifier(statement.expression)) {
      locals.set('default', statement.expression.text);
    } else if (ts.isExportDeclaration(statement)) {
      if (statement.moduleSpecifier || statement.isTypeOnly) continue;
      const { exportClause: clause } = statement;
      for (const { name, propertyName = name, isTypeOnly } of clause && ts.isNamedExports(clause)
        ? clause.elements
        : []) {
        if (!isTypeOnly) locals.set(name.text, propertyName.text);
      }
    } else if (has(statement, ts.SyntaxKind.ExportKeyword)) {
      const isDefault = has(statement, ts.SyntaxKind.DefaultKeyword);
      for (const { name } of valuesOf(statement))
        locals.set(isDefault ? 'default' : name.text, name.text);
    }
  }
  return locals;
}

/** Returns nothing for a module without a mark. It parses the text again, since a compiler may own `source`. */
export function marksOf(source: SourceFile): Marks | undefined {
  const { text, fileName, isDeclarationFile } = source;
  if (isDeclarationFile || !MARK.test(text) || !ts.isExternalModule(source)) return undefined;
  const module = bind(text, `/module${/\.\w+$/.exec(fileName)?.[0] ?? '.ts'}`);
  const { file, bindings, index } = module;
  const lists = file.statements.filter((it) => !has(it, ts.SyntaxKind.ExportKeyword));
  const marks: Marks = {
    definitions: new Map(),
    locals: localsOf(file.statements),
    steady: new Map(),
    listed: new Set(localsOf(lists).keys()),
  };
  // The mark of an overloaded function stands on its first signature.
  const overloaded = new Set<string | undefined>();
  for (const statement of file.statements) {
    const isWanted = isMarked(text, statement, MARK);
    if (isWanted && ts.isFunctionDeclaration(statement)) overloaded.add(statement.name?.text);
    for (const { name, node, isFunction } of valuesOf(statement)) {
      const writes = index.writes.get(name.text) ?? [];
      if (
        index.callsEval ||
        writes.some((it) => bindings.declarationsOf(it).includes(node as never))
      )
        continue;
      marks.steady.set(name.text, isFunction);
      if (!isWanted && !overloaded.has(name.text)) continue;
      marks.definitions.set(name.text, definitionOf(module, name.text, node));
    }
  }
  return marks;
}
