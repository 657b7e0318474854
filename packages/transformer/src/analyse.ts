import type { Node, SourceFile, Statement, TypeChecker } from 'typescript';
import { type AddedImport, addedImportsOf, runtimePackageOf } from './added-imports.js';
import { GLOBALS } from './generate/code/helpers.js';
import type { Rewrite } from './generate/code/rewrite.js';
import type { Operators } from './generate/site/consumer.js';
import { generateFile } from './generate/site/file.js';
import { type HelperImport, helperImportOf } from './helper-import.js';
import { LOWERINGS } from './lowering/all.js';
import { CONTAINERS } from './lowering/containers.js';
import { collect } from './lowering/terminal/to-array.js';
import { droppableCalls } from './plan/droppable.js';
import { Refusals } from './plan/refusals.js';
import type { Site } from './plan/site.js';
import { findSites } from './plan/sites.js';
import { type Reason, reasons } from './reasons.js';
import { Annex } from './recognise/annex.js';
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
  /** The definitions that the file imports, and the imports that their code needs. */
  annex: Annex | undefined;
  addedImports: AddedImport[];
}

const operators: Operators = {
  lowerings: LOWERINGS,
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
  const annex = Annex.of(file, options.meanings);
  if (annex) imports.addAnnex(annex.file);
  const imported = annex && { annex, namesRuntime: runtimePackageOf(imports) !== undefined };
  const index = new SourceIndex(file, annex?.file);
  const bindings = new Bindings(index, checkerOf());
  const { declared } = index;
  const noGlobals = declared.has('globalThis') && GLOBALS.some((name) => declared.has(name));
  const refusals = new Refusals();
  const setting = {
    optimize: options.optimize ?? 'size',
    refusals,
    refusal: refusal ?? (noGlobals ? reasons.globals : undefined),
  };
  const isRefused = (node: Node): boolean => refusals.has(node);

  for (;;) {
    const recogniser = new Recogniser(index, bindings, imports, annex, LOWERINGS, isRefused);
    const sites = findSites(recogniser, setting);
    if (refusals.learnFrom(index, sites)) continue;
    const droppable = setting.refusal ? [] : droppableCalls(recogniser, LOWERINGS);
    const rewrite = generateFile(index, bindings, operators, sites, imported, droppable);
    if (refusals.learnFrom(index, sites)) continue;
    return {
      sites: sites.filter(({ node }) => !annex?.holds(node)),
      rewrite,
      imports: imports.statements,
      helperImport: helperImportOf(file.statements, imports.statements, options),
      annex,
      addedImports: addedImportsOf(annex, imports, rewrite.externals),
    };
  }
}
