// What the programs of one batch have in common: how they are written, and how they are compiled.
import * as runtime from '@rangefuse/runtime';
import type { Choices } from './choices.js';

const TARGETS = ['ESNext', 'ES2022', 'ES2020', 'ES2018', 'ES2017', 'ES2016', 'ES2015'] as const;

export interface Dialect {
  /** Each program is a module of its own. Otherwise each is a function, and they share a file. */
  modules: boolean;
  imports: 'named' | 'renamed' | 'namespace' | 'require';
  typed: boolean;
  semicolons: boolean;
  /** Its variables may have the names of globals that generated code needs. */
  shadows: boolean;
  optimize: 'size' | 'speed';
  /** Without this, the helpers of fused code are written into its file. */
  helpers?: 'import';
  /** How tsc compiles it. Without this, it is JavaScript that runs as it is written. */
  compiler?: {
    target: (typeof TARGETS)[number];
    module: 'CommonJS' | 'Preserve';
    isolatedModules: boolean;
    removeComments: boolean;
  };
}

export const PLAIN: Dialect = {
  modules: false,
  imports: 'named',
  typed: false,
  semicolons: true,
  shadows: false,
  optimize: 'size',
};

export function dialectOf(choices: Choices): Dialect {
  const modules = choices.chance(0.2);
  const required = !modules && choices.chance(0.15);
  const typed = !required && choices.chance(modules ? 0.75 : 0.25);
  const compiler = {
    target: choices.pick(TARGETS),
    module: choices.chance(0.7) ? ('CommonJS' as const) : ('Preserve' as const),
    isolatedModules: choices.chance(0.5),
    removeComments: choices.chance(0.5),
  };
  return {
    modules,
    imports: required ? 'require' : choices.pick(['named', 'named', 'renamed', 'namespace']),
    typed,
    semicolons: choices.chance(0.7),
    shadows: choices.chance(0.2),
    optimize: choices.chance(0.3) ? 'speed' : 'size',
    // A module is a file of its own, so helpers that are written into it are compiled each time.
    helpers: choices.chance(modules ? 0.7 : 0.3) ? 'import' : undefined,
    compiler: typed || modules ? compiler : undefined,
  };
}

export function fileNameOf({ imports, typed }: Dialect): string {
  return imports === 'require' ? 'input.cjs' : typed ? 'input.ts' : 'input.js';
}

/** The options of the transformer. */
export function settingsOf({ optimize, helpers }: Dialect): Pick<Dialect, 'optimize' | 'helpers'> {
  return helpers ? { optimize, helpers } : { optimize };
}

/** A comment that tells a person how to compile a file of this dialect. */
export function captionOf(dialect: Dialect): string {
  const entries = Object.entries({ ...settingsOf(dialect), ...dialect.compiler });
  const settings = entries.map((entry) => entry.join(': '));
  return `// ${[fileNameOf(dialect), ...settings].join(', ')}`;
}

/** How a program refers to an export of the runtime. */
export function spell({ imports }: Dialect, name: string): string {
  return imports === 'namespace' ? `R.${name}` : imports === 'renamed' ? `${name}$` : name;
}

/**
 * A file whose first line imports the runtime, and in which each of `programs` starts on a line of
 * its own. It hands those that are functions to `define`.
 */
export function fileOf(dialect: Dialect, programs: readonly string[]): string {
  // An engine compiles a function in parentheses at once, instead of parsing it twice.
  const body = programs.map((code) => (dialect.modules ? code : `define((${code}));`)).join('\n');
  const words = new Set(body.match(/[\w$]+/g));
  const names = Object.keys(runtime).filter((name) => words.has(spell(dialect, name)));
  const from = "'@rangefuse/runtime'";
  const header = {
    named: `import { ${names.join(', ')} } from ${from};`,
    renamed: `import { ${names.map((name) => `${name} as ${name}$`).join(', ')} } from ${from};`,
    namespace: `import * as R from ${from};`,
    require: `const { ${names.join(', ')} } = require(${from});`,
  };
  return `${header[dialect.imports]}\n${body}\n`;
}
