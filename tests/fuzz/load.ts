// Evaluates compiled files. Every module that they ask for is the runtime, its helpers or a mock.
import * as runtime from '@rangefuse/runtime';
import * as helpers from '@rangefuse/runtime/helpers';
import ts from 'typescript';
import type { Dialect } from './dialect.js';
import { DEPENDENCY, WORLD } from './world.js';

/** Runs a program afresh. A module puts its exports into the object. */
export type Loaded = (exports: object) => unknown;

const AsyncFunction = (async () => {}).constructor;

/** Each is marked as a module, so that tsc's helpers do not copy it for each file. */
const ENTRIES = new Map<string, object>([
  ['@rangefuse/runtime', { ...runtime, __esModule: true }],
  ['@rangefuse/runtime/helpers', { ...helpers, __esModule: true }],
]);

/** The helpers may be imported anywhere, also on the line of another statement. */
const IMPORT = /\bimport (\{[^}]*\}|\* as [\w$]+|[\w$]+) from (['"][^'"]*['"]);?/g;

function require(specifier: string): object {
  if (ENTRIES.has(specifier)) return ENTRIES.get(specifier);
  // A static import that nothing uses may be dropped, so only the others are events.
  if (!specifier.startsWith('./static.')) WORLD.log('load', specifier);
  return DEPENDENCY;
}

const dynamicImport = async (specifier: string): Promise<object> => require(specifier);

function namesIn(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((part) => (ts.isBindingElement(part) ? namesIn(part.name) : []));
}

/** What stands for an export statement in a script, and an expression for each name it exports. */
function unexported(node: ts.Statement, file: ts.SourceFile): [string, string[][]] {
  const text = node.getText(file);
  if (ts.isExportDeclaration(node)) {
    const from = node.moduleSpecifier && `staticImport(${node.moduleSpecifier.getText(file)})`;
    const clause = node.exportClause;
    if (ts.isNamespaceExport(clause)) return ['', [[clause.name.text, from]]];
    const read = (name: string): string => (from ? `${from}.${name}` : name);
    return [
      '',
      clause.elements.map((it) => [it.name.text, read((it.propertyName ?? it.name).text)]),
    ];
  }
  if (text.startsWith('export default ')) {
    const value = text.slice('export default '.length);
    if (node.name) return [value, [['default', node.name.text]]];
    return [`const $default = ${value};`, [['default', '$default']]];
  }
  const declarations = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
  const names = declarations.flatMap(({ name }) => namesIn(name));
  return [text.slice('export '.length), names.map((name) => [name, name])];
}

/** Exports become getters, which are live as the bindings of a module are. */
function withoutExports(code: string): string {
  const file = ts.createSourceFile('module.js', code, ts.ScriptTarget.ESNext);
  const getters: string[] = [];
  const pieces = file.statements.map((node) => {
    if (!/^export\b/.test(node.getText(file))) return node.getFullText(file);
    const [rest, names] = unexported(node, file);
    getters.push(...names.map(([name, value]) => `publish('${name}', () => ${value});`));
    return `\n${rest}`;
  });
  return [...getters, ...pieces].join('');
}

const withoutDynamicImports = (code: string): string =>
  code.replace(/\bimport\(/g, 'dynamicImport(');

/** Node runs an ES module from text only behind a flag, or else never frees it. */
function scriptOf(code: string, { modules, imports: style, compiler }: Dialect): string {
  if (compiler?.module === 'CommonJS') return code;
  if (style === 'require') return withoutDynamicImports(code);
  const imports: string[] = [];
  const rest = code
    .replace(/^export \{\};$/m, '')
    .replace(IMPORT, (_, names: string, from: string) => {
      const pattern = /^[\w$]/.test(names)
        ? `{ default: ${names} }`
        : names.replace('* as ', '').replaceAll(' as ', ': ');
      imports.push(`const ${pattern} = staticImport(${from});`);
      return '';
    });
  const body = modules ? withoutExports(rest) : rest;
  return imports.join('') + withoutDynamicImports(body);
}

/** Gives a function of the free names of `code` that are not among those of every program. */
function evaluator(code: string, dialect: Dialect, own: string[], awaits = false) {
  const isCommonJs = dialect.imports === 'require' || dialect.compiler?.module === 'CommonJS';
  const names = {
    ...WORLD,
    ...(isCommonJs ? { require } : { staticImport: require }),
    dynamicImport,
  };
  const prologue = dialect.imports === 'require' ? '' : '"use strict";';
  const script = prologue + scriptOf(code, dialect);
  const evaluate = new (awaits ? AsyncFunction : Function)(...Object.keys(names), ...own, script);
  return evaluate.bind(undefined, ...Object.values(names));
}

/** The programs of a file of functions. */
export function loadFunctions(code: string, dialect: Dialect): Loaded[] {
  const loaded: Loaded[] = [];
  const define = (program) => loaded.push(() => program.call({ receiver: 1 }, 2));
  evaluator(code, dialect, ['define', 'exports'])(define, {});
  return loaded;
}

export function loadModule(code: string, dialect: Dialect, awaits: boolean): Loaded {
  const evaluate = evaluator(code, dialect, ['exports', 'publish'], awaits);
  return (exports) => {
    const publish = (name: string, get: () => unknown) =>
      Object.defineProperty(exports, name, { get, enumerable: true });
    return evaluate(exports, publish);
  };
}
