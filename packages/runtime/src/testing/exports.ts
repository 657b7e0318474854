import { readFileSync } from 'node:fs';
import ts from 'typescript';

// A test that has a row for each operator checks its rows against these, so none can be forgotten.

const text = readFileSync(new URL('../index.ts', import.meta.url), 'utf8');
const { statements } = ts.createSourceFile('index.ts', text, ts.ScriptTarget.Latest);

/** The names of the values that the package exports from `folder`. */
export function exportsOf(folder: string): string[] {
  const names = statements.filter(ts.isExportDeclaration).flatMap((statement) => {
    const path = (statement.moduleSpecifier as ts.StringLiteral).text;
    if (statement.isTypeOnly || !path.startsWith(`./${folder}/`)) return [];
    const { elements } = statement.exportClause as ts.NamedExports;
    return elements.filter((each) => !each.isTypeOnly).map((each) => each.name.text);
  });
  if (names.length === 0) throw new Error(`The package exports nothing from ${folder}/.`);
  return names;
}

const viewsOfValues = ['codeUnits', 'empty', 'iota', 'iterate', 'repeat', 'single'];

/** The functions that make a view from a range, or from its cursors. */
export const viewsOfRanges: string[] = ['adaptor', 'source', 'wrapper']
  .flatMap(exportsOf)
  .filter((name) => !viewsOfValues.includes(name));

/** Those of `names` that are not the first word of any of `rows`. */
export function omitted(names: readonly string[], rows: readonly string[]): string[] {
  const covered = new Set(rows.map((row) => /^\w*/.exec(row)?.[0]));
  return names.filter((name) => !covered.has(name));
}
