import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as runtime from '@rangefuse/runtime';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { omitted, viewsOfRanges } from '../packages/runtime/src/testing/exports.js';

const path = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url));
const entry = path('packages/runtime/src/index.ts');
const page = (name: string): string => readFileSync(path(`docs/${name}.md`), 'utf8');

const options: ts.CompilerOptions = {
  strict: true,
  noImplicitOverride: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
  paths: { '@rangefuse/runtime': [entry] },
};

/** Each export of the runtime, with the text and the example of its doc comment. */
function readExports(): { name: string; text: string; code: string }[] {
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.SourceFile);
  return checker.getExportsOfModule(module as ts.Symbol).map((alias) => {
    const symbol = checker.getAliasedSymbol(alias);
    const example = symbol.getJsDocTags().find((tag) => tag.name === 'example');
    return {
      name: alias.name,
      text: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      code: ts.displayPartsToString(example?.text),
    };
  });
}

const exported = readExports();
const pages = [
  '../README',
  'reference',
  'from-cpp-and-arrays',
  'from-remeda-and-lodash',
  'extending',
];
const blocks = pages.flatMap((name) =>
  [...page(name).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => ({
    name: `${name}.md, block ${index + 1}`,
    code,
  })),
);

/** An example that imports nothing may use every export. */
const importAll = `import { ${exported.map(({ name }) => name)} } from '@rangefuse/runtime';`;
const examples = [...exported, ...blocks].map(({ name, code }) => ({
  name,
  code: code.startsWith('import') ? code : `${importAll}\n{\n${code}\n}`,
}));

/** Turns the statements `x; // => y` and `x; // throws Error: message` into assertions. */
function withAssertions(code: string): string {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest);
  const statements = file.statements.flatMap((each) => (ts.isBlock(each) ? each.statements : each));
  return statements.filter(ts.isExpressionStatement).reduceRight((text, statement) => {
    const shown = /^ \/\/ (?:=> (.+)|throws (\w+)(?:: (.+))?)/.exec(text.slice(statement.end));
    if (!shown) return text;
    const [comment, value, type, message] = shown;
    const actual = statement.expression.getText(file);
    const error = message ? `new ${type}(${JSON.stringify(message)})` : type;
    const assertion = value
      ? `expect(${actual}).toStrictEqual(${value});`
      : `expect(() => ${actual}).toThrow(${error});`;
    return (
      text.slice(0, statement.getStart(file)) +
      assertion +
      text.slice(statement.end + comment.length)
    );
  }, code);
}

describe('each export', () => {
  test('is found', () => {
    expect(exported.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(runtime)));
  });

  test.each(exported)('$name has a doc comment, an example and a reference entry', (item) => {
    expect(item.text).not.toBe('');
    expect(item.code).toMatch(item.name in runtime ? '// => ' : item.name);
    expect(page('reference')).toMatch(new RegExp(`^\\|[^|]*\`${item.name}[(<\`]`, 'm'));
  });
});

test.each(examples)('the example of $name gives what it shows', ({ code }) => {
  const asserting = withAssertions(code);
  expect(asserting).not.toMatch(/\/\/ (=>|throws)/);
  const compilerOptions = { target: options.target, module: ts.ModuleKind.CommonJS };
  const { outputText } = ts.transpileModule(asserting, { compilerOptions });
  new Function('require', 'exports', 'expect', outputText)(() => runtime, {}, expect);
});

test('the examples compile', () => {
  const files = new Map(examples.map((example, i) => [path(`tests/example-${i}.ts`), example]));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name)?.code ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);
  const errors = [...files].flatMap(([file, { name }]) => {
    const source = program.getSourceFile(file);
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map((error) => `${name}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`);
  });
  expect(errors).toEqual([]);
});

test("the reference's table of capabilities is what the views say", () => {
  const reference = page('reference');
  const legend = [...reference.matchAll(/^\| ([A-Z]) +\| `(\w+)` +\|/gm)];
  const rows = [...reference.matchAll(/^\| `(.*\bxs\b.*)` +\| (.*)\|$/gm)];
  const f = (x: unknown): unknown => x;
  const inputs = [[[1, 2]], runtime.filter([[1, 2]], f), new Set([[1, 2]])];
  const calls = rows.map(([, call]) => call);
  expect(omitted(viewsOfRanges, calls)).toEqual([]);
  for (const [, call, shown] of rows) {
    const make = new Function(...Object.keys(runtime), 'xs', 'f', `return ${call}`);
    const cells = inputs.map((xs) => {
      const { traits } = make(...Object.values(runtime), xs, f);
      return legend.flatMap(([, letter, trait]) => (traits[trait] ? [letter] : [])).join(' ');
    });
    expect(cells, call).toEqual(shown.split('|').map((cell) => cell.trim()));
  }
});
