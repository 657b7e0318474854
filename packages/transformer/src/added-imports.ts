// Decides where a file takes the constants and functions from that its inlined definitions use.

import type { Statement } from 'typescript';
import { RUNTIME_MODULES } from './options.js';
import { type Annex, homeOf } from './recognise/annex.js';
import type { Imports } from './recognise/imports.js';

export interface AddedImport {
  specifier: string;
  /** The exports, by the names that the fused code has for them. */
  names: Map<string, string>;
  /** The import of the definition. This one follows it, and so loads nothing new. */
  after: Statement;
}

/** The package under whose name the file imports the runtime, unless it only uses a barrel. */
export function runtimePackageOf(imports: Imports): string | undefined {
  return imports.specifiers.find((name) => RUNTIME_MODULES.includes(name))?.replace(/\/async$/, '');
}

export function addedImportsOf(
  annex: Annex | undefined,
  imports: Imports,
  used: ReadonlySet<string>,
): AddedImport[] {
  const added = new Map<string, AddedImport>();
  for (const [local, { link, key }] of annex?.externals ?? []) {
    if (!used.has(local)) continue;
    const { specifier, name } =
      link.kind === 'export' ? link : homeOf(link.name, runtimePackageOf(imports) as string);
    const entry = added.get(specifier) ?? {
      specifier,
      names: new Map(),
      after: imports.statementOf(key),
    };
    added.set(specifier, entry);
    entry.names.set(local, name);
  }
  return [...added.values()];
}
