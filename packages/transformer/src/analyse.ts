import type { SourceFile, Statement, TypeChecker } from 'typescript';
import { FileOutput, GLOBALS } from './generate/file-output.js';
import type { Lowering } from './generate/lowering.js';
import type { Rewrite } from './generate/rewrite.js';
import { generateSite, type Operators } from './generate/site.js';
import * as lowerings from './lowering/index.js';
import { collect } from './lowering/terminal/to-array.js';
import { nestingOf } from './plan/copies.js';
import { abandon, findSites, type Site } from './plan/sites.js';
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
}

const operators: Operators = {
  lowerings: new Map<string, Lowering>(Object.entries(lowerings)),
  collect,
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
  const sites = findSites(recogniser, refusal ?? (noGlobals ? reasons.globals : undefined));

  const output = new FileOutput(index, new Set(sites.flatMap((site) => site.fusion?.anchor ?? [])));
  const nesting = nestingOf(index, sites);
  const depths = new Map<Site | undefined, number>();
  for (const site of sites) {
    const { copies = 1, outer } = nesting.get(site) ?? {};
    depths.set(site, depths.get(outer) ?? 0);
    try {
      if (!site.fusion) continue;
      depths.set(
        site,
        generateSite(output, operators, site.fusion, copies, depths.get(outer) ?? 0),
      );
    } catch (error) {
      abandon(site, error);
    }
  }
  return { sites, rewrite: output.finish(), imports: imports.statements };
}
