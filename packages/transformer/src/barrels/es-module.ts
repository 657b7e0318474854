import type { BindingName, ExportDeclaration, Node, SourceFile, Statement } from 'typescript';
import { ts } from '../syntax/compiler.js';
import { commonJsExportsOf } from './common-js.js';
import type { Exports } from './exports.js';
import { Locals } from './locals.js';
import { marksOf } from './marks.js';

function namesIn(name: BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((item) => (ts.isOmittedExpression(item) ? [] : namesIn(item.name)));
}

function valuesDeclaredBy(statement: Statement): string[] {
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => namesIn(name));
  }
  if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) return [];
  const { name } = statement as { name?: Node };
  return name && ts.isIdentifier(name) ? [name.text] : [];
}

function readList(statement: ExportDeclaration, locals: Locals, { named, stars }: Exports): void {
  const { exportClause: clause, moduleSpecifier: from, isTypeOnly, attributes } = statement;
  if (isTypeOnly) return;
  const specifier = from && ts.isStringLiteral(from) ? from.text : undefined;
  const passed = (...path: string[]) =>
    specifier && !attributes?.elements.length ? { specifier, path } : undefined;
  if (!clause) {
    if (specifier) stars.push({ specifier, path: [] });
  } else if (ts.isNamespaceExport(clause)) named.set(clause.name.text, passed());
  else {
    for (const { name, propertyName = name, isTypeOnly } of clause.elements) {
      if (isTypeOnly) continue;
      named.set(name.text, from ? passed(propertyName.text) : locals.get(propertyName.text));
    }
  }
}

/** The modules that `file` loads before it runs. With `require`, they cannot be known. */
export function loadsOf({ text, statements }: SourceFile): string[] | undefined {
  if (/\brequire\s*\(/.test(text)) return undefined;
  return statements.flatMap((statement) => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
    const clause = ts.isImportDeclaration(statement) ? statement.importClause : statement;
    const from = statement.moduleSpecifier;
    return from && ts.isStringLiteral(from) && !clause?.isTypeOnly ? [from.text] : [];
  });
}

/** Reads the exports of a source file or a declaration file, in either module system. */
export function exportsOf(file: SourceFile): Exports {
  const locals = new Locals(file);
  const exports: Exports = {
    named: new Map(),
    stars: [],
    loads: loadsOf(file),
    marks: marksOf(file),
  };
  const { statements } = file;
  // A declaration file without a list of exports exports all that it declares.
  const exportsAll =
    file.isDeclarationFile &&
    !statements.some((node) => ts.isExportDeclaration(node) || ts.isExportAssignment(node));
  for (const statement of statements) {
    if (ts.isExportDeclaration(statement)) readList(statement, locals, exports);
    else if (ts.isExportAssignment(statement)) {
      if (statement.isExportEquals) return commonJsExportsOf(file, locals);
      exports.named.set('default', locals.referenceOf(statement.expression));
    } else {
      const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
      const has = (keyword: number) => modifiers?.some(({ kind }) => kind === keyword);
      const isExported = has(ts.SyntaxKind.ExportKeyword);
      if (has(ts.SyntaxKind.DefaultKeyword)) exports.named.set('default', undefined);
      else if (isExported || (exportsAll && !ts.isImportEqualsDeclaration(statement))) {
        for (const name of valuesDeclaredBy(statement)) exports.named.set(name, locals.get(name));
      }
    }
  }
  const isEmpty = exports.named.size === 0 && exports.stars.length === 0;
  return isEmpty && /\bexports\b/.test(file.text) ? commonJsExportsOf(file, locals) : exports;
}
