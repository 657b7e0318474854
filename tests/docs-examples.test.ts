// Runs and compiles the examples of the manual and of the doc comments. Those in docs/setup.md are
// configurations, which the host tests use, and those in docs/lint.md are in the linter's tests.

import * as fs from 'node:fs';
import * as runtime from '@rangefuse/runtime';
import * as asyncRuntime from '@rangefuse/runtime/async';
import * as transformer from '@rangefuse/transformer';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { blocksOf, COMPILER_OPTIONS, exportsOf, inCheckout, PAGES } from './support/manual.js';

const LIBRARIES = {
  '@rangefuse/runtime': runtime,
  '@rangefuse/runtime/async': asyncRuntime,
  '@rangefuse/transformer': transformer,
  'node:fs': fs,
};

interface Example {
  name: string;
  code: string;
  /** Where it stands for the compiler. A block that starts with `// name.ts` is a module of its page. */
  path: string;
}

const [sync, async] = [exportsOf('@rangefuse/runtime'), exportsOf('@rangefuse/runtime/async')];

/** An example that imports nothing may use every export. */
function withImports(code: string, entry = '@rangefuse/runtime'): string {
  const names = (entry.endsWith('async') ? async : sync).map(({ name }) => name);
  return /^(import|export) /m.test(code)
    ? code
    : `import { ${names} } from '${entry}';\n{\n${code}\n}`;
}

const pathOf = (folder: string, name: string): string =>
  inCheckout(`tests/examples/${folder.replace(/\W/g, '-')}/${name}`);

// What both entry points export has its example in the sync one.
const onlyAsync = async.filter(({ code }) => !sync.some((other) => other.code === code));
const examples: Example[] = [
  ...sync.map(({ name, code }, at) => ({
    name,
    code: withImports(code),
    path: pathOf('sync', `${at}.ts`),
  })),
  ...onlyAsync.map(({ name, code }, at) => ({
    name: `async ${name}`,
    code: withImports(code, '@rangefuse/runtime/async'),
    path: pathOf('async', `${at}.ts`),
  })),
  ...PAGES.flatMap((page) =>
    blocksOf(page, 'ts').map((code, at) => ({
      name: `${page}, block ${at + 1}`,
      code: withImports(code),
      path: pathOf(page, /^\/\/ (\w+\.ts)\n/.exec(code)?.[1] ?? `${at}.ts`),
    })),
  ),
];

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

const AsyncFunction = (async () => {}).constructor;

/** Runs an example up to its first `await`, and gives its exports and the promise of its end. */
function run({ code, path }: Example, compile: (text: string) => string) {
  const asserting = withAssertions(code);
  expect(asserting).not.toMatch(/\/\/ (=>|throws)/);
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const { outputText } = ts.transpileModule(compile(asserting), { compilerOptions });
  const require = (name: string): object => {
    const file = path.replace(/[^/\\]*$/, name.slice('./'.length).replace(/js$/, 'ts'));
    return (
      LIBRARIES[name] ??
      run(
        examples.find((it) => it.path === file),
        compile,
      ).exports
    );
  };
  const exports = {};
  return {
    exports,
    ended: new AsyncFunction('require', 'exports', 'expect', outputText)(require, exports, expect),
  };
}

test.each(examples)('the example of $name gives what it shows, fused or not', async (example) => {
  await run(example, (text) => text).ended;
  await run(example, (text) => transformer.fuse(text).code).ended;
});

test('the examples compile', () => {
  const files = new Map(examples.map((example) => [example.path, example]));
  const host = ts.createCompilerHost(COMPILER_OPTIONS);
  host.readFile = (name) => files.get(name)?.code ?? ts.sys.readFile(name);
  host.fileExists = (name) => files.has(name) || ts.sys.fileExists(name);
  host.directoryExists = undefined;
  const program = ts.createProgram([...files.keys()], COMPILER_OPTIONS, host);
  const errors = [...files].flatMap(([file, { name }]) => {
    const source = program.getSourceFile(file);
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map((error) => `${name}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`);
  });
  expect(errors).toEqual([]);
});

test('no page has a block of JavaScript that no test runs', () => {
  const pages = PAGES.filter((page) => blocksOf(page, 'js').length > 0);
  expect(pages).toEqual(['README.md', 'docs/lint.md', 'docs/setup.md']);
});
