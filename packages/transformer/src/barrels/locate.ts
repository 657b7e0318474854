// Finds the module that declares an import, and tells whether a module leads back to its importer.

import { posix, resolve } from 'node:path';
import { RUNTIME_MODULES } from '../options.js';
import { memberOf, type Reference } from '../recognise/imports.js';
import type { Module, Steps } from './exports.js';

/** An export of a module's own. */
export interface Located {
  module: Module;
  name: string;
  /** The modules on the way, from the one that the import names to `module`. */
  route: Module[];
  /** What the importer would write to import `module` itself, if every step of the way was relative. */
  specifier: string | undefined;
}

/** Modules that name each other's members could make a path grow for ever. */
const LONGEST_ROUTE = 32;

/** It is not found if it is ambiguous, or if a module that might have it cannot be read. */
export function* locate(reference: Reference, importer: string): Steps<Located | undefined> {
  const found = yield* search(reference, importer, [], new Set());
  return typeof found === 'object' ? found : undefined;
}

function* search(
  { specifier, path }: Reference,
  importer: string,
  route: readonly Module[],
  seen: Set<string>,
): Steps<Located | 'absent' | 'unknown'> {
  if (RUNTIME_MODULES.includes(specifier)) return 'absent';
  const module = path.length > 0 && route.length < LONGEST_ROUTE && (yield { specifier, importer });
  if (!module) return 'unknown';
  const { named, stars, starsMayWin, unread } = module.exports;
  if (starsMayWin || unread) return 'unknown';
  const key = [module.file, ...path].join('\0');
  if (seen.has(key)) return 'absent';
  seen.add(key);

  const [name, ...members] = path;
  const passed = named.get(name);
  const own = specifier.startsWith('.') ? specifier : undefined;
  if (named.has(name) && !passed) {
    return members.length > 0
      ? 'unknown'
      : { module, name, route: [...route, module], specifier: own };
  }
  const leads = passed
    ? [memberOf(passed, ...members)]
    : name === 'default'
      ? []
      : stars.map((star) => memberOf(star, ...path));
  let result: Located | 'absent' = 'absent';
  for (const lead of leads) {
    const found = yield* search(lead, module.file, [...route, module], seen);
    if (found === 'absent' && !passed) continue;
    if (typeof found !== 'object' || result !== 'absent') return 'unknown';
    result = found;
  }
  if (result === 'absent') return result;
  const inner = own && result.specifier;
  return { ...result, specifier: inner && specifierFrom(importer, module.file, inner) };
}

/** What `importer` must write for the module that `file` imports by the relative name `specifier`. */
export function specifierFrom(importer: string, file: string, specifier: string): string {
  const joined = posix.join(relativePath(importer, posix.dirname(slashed(file))), specifier);
  return joined.startsWith('../') ? joined : `./${joined}`;
}

function slashed(path: string): string {
  return resolve(path).replaceAll('\\', '/').replace(/^\w:/, '');
}

/** The way from the folder of `importer` to `path`. */
export function relativePath(importer: string, path: string): string {
  return posix.relative(posix.dirname(slashed(importer)), slashed(path));
}

/** Whether what cannot be read under this name is surely no module of the project's. */
function isOutside(specifier: string): boolean {
  if (/\.(css|s[ac]ss|less|json|svg|png|jpe?g|gif|webp|avif|woff2?)(\?|$)/.test(specifier))
    return true;
  return /^(@\w|\w)/.test(specifier) && !/\.(vue|svelte|astro|mdx)$/.test(specifier);
}

/**
 * Whether loading `specifiers` may load `importer` again, so that the two would run in an order that
 * depends on who was first. It gives up, and says yes, after `most` modules.
 */
export function* mayLeadBack(
  specifiers: readonly string[] | undefined,
  importer: string,
  most: number,
  visit: (module: Module) => void,
): Steps<boolean> {
  const home = slashed(importer).toLowerCase();
  const queue = new Map([[importer, specifiers]]);
  for (const [file, loads] of queue) {
    if (!loads || queue.size > most) return true;
    for (const specifier of loads) {
      if (RUNTIME_MODULES.includes(specifier) || specifier.startsWith('node:')) continue;
      const module = yield { specifier, importer: file };
      if (!module && !isOutside(specifier)) return true;
      if (!module || /[\\/]node_modules[\\/]/.test(module.file)) continue;
      visit(module);
      if (slashed(module.file).toLowerCase() === home) return true;
      queue.set(module.file, module.exports.loads);
    }
  }
  return false;
}
