// Runs a program three ways in this process: on the runtime, through fuse(), through the tsc host.
import * as runtime from '@rangefuse/runtime';
import { fuse } from '@rangefuse/transformer';
import plugin from '@rangefuse/transformer/tsc';
import ts from 'typescript';

export const HOSTS = ['runtime', 'text', 'tsc'] as const;
export type Host = (typeof HOSTS)[number];

/** Each host of the transformer, in each mode. */
export const FUSED = (['text', 'tsc'] as const).flatMap((host) =>
  (['size', 'speed'] as const).map((optimize) => ({ host, optimize })),
);
export const WAYS = [{ host: 'runtime', optimize: undefined } as const, ...FUSED];

/** An import of every function of the runtime. */
export const IMPORT_ALL = `import { ${Object.keys(runtime).join(', ')} } from '@rangefuse/runtime';`;

const OPTIONS = {
  module: ts.ModuleKind.CommonJS,
  target: ts.ScriptTarget.ES2022,
  jsx: ts.JsxEmit.React,
  allowJs: true,
  noLib: true,
  noResolve: true,
  types: [],
  outDir: '/out',
};

/** Emits one file as CommonJS, with the plugin if it is given a configuration. */
export function emit(source, { fileName = 'input.ts', config, compilerOptions } = {}) {
  const options = { ...OPTIONS, ...compilerOptions };
  const outputs = { code: '', map: '', diagnostics: [] };
  const path = `/${fileName}`;
  const host = {
    getSourceFile: (name, how) =>
      name === path ? ts.createSourceFile(name, source, how) : undefined,
    fileExists: (name) => name === path,
    readFile: () => undefined,
    writeFile: (name, text) => {
      outputs[name.endsWith('.map') ? 'map' : 'code'] = text;
    },
    getDefaultLibFileName: () => 'lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  };
  const program = ts.createProgram([path], options, host);
  const extras = { ts, addDiagnostic: (diagnostic) => outputs.diagnostics.push(diagnostic) };
  const before = config ? [plugin(program, config, extras)] : [];
  program.emit(undefined, undefined, undefined, false, { before });
  return outputs;
}

/** The JavaScript that `host` makes of `source`. */
export function compile(
  host: Host,
  source,
  { fileName = 'input.ts', compilerOptions, ...config } = {},
) {
  const text = host === 'text' ? fuse(source, { fileName, ...config }).code : source;
  return emit(text, { fileName, compilerOptions, config: host === 'tsc' ? config : undefined })
    .code;
}

/** Runs CommonJS code, in which every import is `library`, and returns its exports. */
export function load(code, library = runtime) {
  const module = { exports: {} };
  new Function('module', 'exports', 'require', code)(module, module.exports, () => library);
  return module.exports;
}

/** Stands in for the runtime, to show that fused code does not call it. */
export const NO_RUNTIME = Object.fromEntries(
  Object.keys(runtime).map((name) => [
    name,
    () => {
      throw new Error(`fused code called ${name}`);
    },
  ]),
);
