// Decides where the fused code of a file takes its helpers from.

import type { Statement } from 'typescript';
import { RUNTIME_MODULES } from './options.js';
import type { FileOptions } from './recognise/imports.js';
import { ts } from './syntax/compiler.js';

export interface HelperImport {
  specifier: string;
  /** The first statement that loads the runtime. The import goes in front of it. */
  before: Statement;
  /** The file loads modules with `require`. */
  isRequired: boolean;
}

/**
 * Returns nothing if the file declares its helpers itself. One that reaches the runtime only through
 * another module does so whatever the option says, since its package may not depend on the runtime.
 */
export function helperImportOf(
  statements: readonly Statement[],
  imports: ReadonlyMap<Statement, string>,
  { helpers, sharedHelpers }: FileOptions,
): HelperImport | undefined {
  const before = statements.find((statement) => imports.has(statement));
  if (!before || helpers === 'inline') return undefined;
  const isRequired = !ts.isImportDeclaration(before);
  if (helpers === undefined) {
    return sharedHelpers && !isRequired
      ? { specifier: sharedHelpers, before, isRequired }
      : undefined;
  }
  const runtime = [...imports.values()].find((name) => RUNTIME_MODULES.includes(name));
  return runtime ? { specifier: `${runtime}/helpers`, before, isRequired } : undefined;
}
