// What the programs of one file have in common: how it is written, and how it is compiled.
import * as runtime from '@rangefuse/runtime';
import type { Choices } from './choices.js';

export interface Dialect {
  imports: 'named' | 'renamed' | 'namespace' | 'require';
  typed: boolean;
  semicolons: boolean;
  /** Its variables may have the names of globals that generated code needs. */
  shadows: boolean;
  /** The compiler rewrites modules, and syntax that is newer than this. */
  target?: 'ES2022' | 'ES2017';
}

export const PLAIN: Dialect = { imports: 'named', typed: false, semicolons: true, shadows: false };

export function dialectOf(choices: Choices): Dialect {
  const imports = choices.pick(['named', 'named', 'renamed', 'namespace', 'require'] as const);
  const typed = imports !== 'require' && choices.chance(0.1);
  return {
    imports,
    typed,
    semicolons: choices.chance(0.7),
    shadows: choices.chance(0.2),
    target: typed ? choices.pick([undefined, 'ES2022', 'ES2017'] as const) : undefined,
  };
}

/** How a program refers to an export of the runtime. */
export function spell({ imports }: Dialect, name: string): string {
  return imports === 'namespace' ? `R.${name}` : imports === 'renamed' ? `${name}$` : name;
}

/** A file that hands each of `programs` to `define`, each starting on a line of its own. */
export function fileOf(dialect: Dialect, programs: readonly string[]): string {
  // An engine compiles a function in parentheses at once, instead of parsing it twice.
  const body = programs.map((code) => `define((${code}));`).join('\n');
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
