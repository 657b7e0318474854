import type { SourceFile, Statement, TypeChecker } from 'typescript';
import { GLOBALS } from './generate/code/helpers.js';
import type { Rewrite } from './generate/code/rewrite.js';
import type { Operators } from './generate/site/consumer.js';
import { generateFile } from './generate/site/file.js';
import type { Lowering } from './generate/stream/lowering.js';
import { type HelperImport, helperImportOf } from './helper-import.js';
import { CONTAINERS } from './lowering/containers.js';
import * as lowerings from './lowering/index.js';
import { collect } from './lowering/terminal/to-array.js';
import { findSites, type Site } from './plan/sites.js';
import { type Reason, reasons } from './reasons.js';
import { type FileOptions, Imports } from './recognise/imports.js';
import { Recogniser } from './recognise/recogniser.js';
import { Bindings } from './syntax/bindings.js';
import { SourceIndex } from './syntax/source-index.js';

export interface Analysis {
  sites: Site[];
  rewrite: Rewrite;
  /** The statements that load the runtime, with the name of the module. */
  imports: ReadonlyMap<Statement, string>;
  /** Without it, the file declares its helpers itself. */
  helperImport: HelperImport | undefined;
}

const operators: Operators = {
  lowerings: new Map<string, Lowering>(Object.entries(lowerings)),
  collect,
  containers: CONTAINERS,
};

/**
 * Recognises, plans and generates every chain of a file, or returns nothing if it does not import
 * the runtime. With a `refusal`, the chains are only reported. Call `useCompiler` first.
 */
export function analyse(
  file: SourceFile,
  checkerOf: () => TypeChecker,
  options: FileOptions,
  refusal?: Reason,
): Analysis | undefined {
  const imports = new Imports(file, options);
  if (imports.isEmpty) return undefined;
  const index = new SourceIndex(file);
  const recogniser = new Recogniser(
    index,
    new Bindings(index, checkerOf()),
    imports,
    operators.lowerings,
  );
  const { declared } = index;
  const noGlobals = declared.has('globalThis') && GLOBALS.some((name) => declared.has(name));
  const reason = refusal ?? (noGlobals ? reasons.globals : undefined);
  const sites = findSites(recogniser, options.optimize ?? 'size', reason);

  const rewrite = generateFile(index, operators, sites);
  const helperImport = helperImportOf(file.statements, imports.statements, options);
  return { sites, rewrite, imports: imports.statements, helperImport };
}
