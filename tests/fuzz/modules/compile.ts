// Fuses the modules of a batch of programs, with no file on the disk.

import { createRequire } from 'node:module';
import plugin from '@rangefuse/transformer/tsc';
import ts from 'typescript';
import type { Program } from './program.js';

const require = createRequire(import.meta.url);
const inner = createRequire(require.resolve('@rangefuse/transformer'));
const { Barrels, transformText } = inner('./hosts/bundler/engine.js');

export const HOSTS = ['bundler', 'server', 'tsc', 'bundler', 'server', 'tsc, CommonJS'] as const;

export interface Compiled {
  plain: Record<string, string>;
  fused: Record<string, string>;
  /** What `strict` says of it. */
  problems: string[];
}

function mapModules(
  { modules }: Program,
  change: (name: string) => string,
): Record<string, string> {
  return Object.fromEntries(Object.keys(modules).map((name) => [name, change(name)]));
}

function throughText(program: Program, isBundled: boolean, options: object): Compiled {
  const barrels = new Barrels(options, true);
  const host = {
    resolve: (specifier) => (specifier.startsWith('.') ? specifier.slice(1) : undefined),
    read: (file) => program.modules[file.slice(1, -'.js'.length)],
  };
  const problems: string[] = [];
  const fused = mapModules(program, (name) => {
    const sharedHelpers = isBundled ? '@rangefuse/runtime/helpers' : undefined;
    const source = { text: program.modules[name], path: `/${name}.js`, sharedHelpers };
    const { meanings } = barrels.followSync(source, host);
    const { code, chains } = transformText(source.text, source.path, {
      ...options,
      meanings,
      sharedHelpers,
    });
    problems.push(...chains.flatMap(({ problem }) => problem?.message ?? []));
    return code;
  });
  return { plain: program.modules, fused, problems };
}

function throughTsc(programs: Program[], isCommonJs: boolean, options: object): Compiled[] {
  const files = new Map(
    programs.flatMap(({ modules }, at) =>
      Object.entries(modules).map(([name, text]) => [`/${at}/${name}.ts`, text]),
    ),
  );
  const compilerOptions = {
    target: isCommonJs ? ts.ScriptTarget.ES2015 : ts.ScriptTarget.ESNext,
    module: isCommonJs ? ts.ModuleKind.CommonJS : ts.ModuleKind.Preserve,
    verbatimModuleSyntax: !isCommonJs,
    isolatedModules: true,
    noCheck: true,
    noLib: true,
    types: [],
  };
  const compiler = ts.createProgram([...files.keys()], compilerOptions, {
    getSourceFile: (name, how) =>
      files.has(name) ? ts.createSourceFile(name, files.get(name), how) : undefined,
    fileExists: (name) => files.has(name),
    readFile: () => undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: () => 'lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  });
  return programs.map((program, at) => {
    const problems: string[] = [];
    const addDiagnostic = ({ messageText }) => problems.push(messageText);
    const emit = (before) => (name) => {
      let code = '';
      const write = (_path, text) => {
        code = text;
      };
      compiler.emit(compiler.getSourceFile(`/${at}/${name}.ts`), write, undefined, false, {
        before,
      });
      return code;
    };
    const plain = isCommonJs ? mapModules(program, emit([])) : program.modules;
    const fusing = plugin(compiler, options, { ts, library: 'tsc', addDiagnostic });
    return { plain, fused: mapModules(program, emit([fusing])), problems };
  });
}

export function compileAll(
  programs: Program[],
  host: (typeof HOSTS)[number],
  optimize: string,
): Compiled[] {
  const options = { optimize, strict: true, ...(host !== 'bundler' && { helpers: 'import' }) };
  if (host.startsWith('tsc')) return throughTsc(programs, host !== 'tsc', options);
  return programs.map((program) => throughText(program, host === 'bundler', options));
}
