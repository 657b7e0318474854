// Gathers the marked definitions that a file imports, with all that they use.

import { basename } from 'node:path';
import type { SourceFile } from 'typescript';
import { reasons } from '../reasons.js';
import { keyOf, type Meanings, type Reference } from '../recognise/imports.js';
import type { Copy, Link, Marked } from '../recognise/marked.js';
import { loadsOf } from './es-module.js';
import type { Module, Steps } from './exports.js';
import { type Located, locate, mayLeadBack, relativePath, specifierFrom } from './locate.js';
import type { Definition, Use } from './marks.js';
import { stepImportsOf } from './step-imports.js';

/**
 * What a host wants done with marked definitions. One that cannot fuse an importer again when they
 * change says `never`. One whose output is shipped says `lean`: it is worth reading the importer's
 * other imports, to find that the code need not name the definition, which a bundler then drops.
 */
export type Inlining = 'never' | 'plain' | 'lean';

/** How many modules are read in search of a cycle, if that only saves bytes, and if it decides fusion. */
const MOST_READ = { lean: 100, needed: 500 };

const MOST_COPIES = 64;

interface Setting {
  file: SourceFile;
  importer: string;
  inlining: Inlining;
  operatorOf(reference: Reference, importer: string): Steps<string | undefined>;
  /** It is told of each module on which the result depends. */
  visit(module: Module): void;
}

class Obstacle extends Error {}

function definitionIn({ module, name }: Pick<Located, 'module' | 'name'>): Definition | undefined {
  const { marks } = module.exports;
  return marks?.definitions.get(marks.locals.get(name) ?? '');
}

/** Copies one imported definition. */
class Copier {
  readonly copies: Copy[] = [];
  /** It is exact only if the imported module has run to its end. */
  needsOrder = false;
  private readonly queue = new Map<Definition, Module>();
  /** For each module that relative names lead to, what the importer would write for it. */
  private readonly specifiers = new Map<string, string>();

  constructor(
    private readonly setting: Setting,
    private readonly reference: Reference,
    private readonly located: Located,
  ) {}

  *run(first: Definition): Steps<void> {
    const { module: home, specifier } = this.located;
    this.queue.set(first, home);
    if (specifier) this.specifiers.set(home.file, specifier);
    for (const [{ name, text, origins, uses, obstacle }, module] of this.queue) {
      if (obstacle) throw new Obstacle(`it uses ${obstacle}`);
      if (this.queue.size > MOST_COPIES)
        throw new Obstacle(`it is made of more than ${MOST_COPIES} steps`);
      const links: Copy['links'] = [];
      for (const use of uses) {
        const { start, end, isShorthand } = use;
        links.push({ start, end, isShorthand, to: yield* this.linkOf(use, module) });
      }
      const file = relativePath(this.setting.importer, module.file);
      this.copies.push({ file, name, text, origins, links });
    }
  }

  private *linkOf({ name, imported }: Use, module: Module): Steps<Link> {
    const { marks } = module.exports;
    const notExported = `it uses \`${name}\`, which ${basename(module.file)} does not export`;
    if (imported) {
      const operator = yield* this.setting.operatorOf(imported, module.file);
      if (operator) return { kind: 'operator', name: operator };
      const found = yield* locate(imported, module.file);
      found?.route.forEach(this.setting.visit);
      const definition = found && definitionIn(found);
      if (!found || !definition) throw new Obstacle(notExported);
      if (found.specifier && this.specifiers.has(module.file)) {
        this.specifiers.set(
          found.module.file,
          specifierFrom(this.setting.importer, module.file, found.specifier),
        );
      }
      return this.copyOf(definition, found.module);
    }
    const definition = marks?.definitions.get(name);
    if (definition) return this.copyOf(definition, module);
    const exported = [...(marks?.locals ?? [])].find(([, local]) => local === name)?.[0];
    const isFunction = marks?.steady.get(name);
    if (isFunction === undefined)
      throw new Obstacle(`it uses \`${name}\`, which is no constant or function`);
    if (exported === undefined) throw new Obstacle(notExported);
    // Too early, the variable may throw where its export is `undefined`, or the other way round.
    if (marks?.listed.has(exported)) this.needsOrder = true;
    const specifier = yield* this.specifierFor(module, exported);
    if (specifier) return { kind: 'export', specifier, name: exported, isFunction };
    throw new Obstacle(`it uses \`${name}\`, which ${this.reference.specifier} does not export`);
  }

  private copyOf(definition: Definition, module: Module): Link {
    if (!this.queue.has(definition)) {
      this.queue.set(definition, module);
      this.needsOrder = true;
    }
    return { kind: 'copy', position: [...this.queue.keys()].indexOf(definition) };
  }

  /** The name under which the importer can import the export `name` of `module`. */
  private *specifierFor(module: Module, name: string): Steps<string | undefined> {
    const { specifier } = this.reference;
    const found = yield* locate({ specifier, path: [name] }, this.setting.importer);
    found?.route.forEach(this.setting.visit);
    if (found?.module.file === module.file && found.name === name) return specifier;
    this.needsOrder = true;
    return this.specifiers.get(module.file);
  }
}

function* markedOf(
  setting: Setting,
  reference: Reference,
  isReady: () => Steps<boolean>,
): Steps<Marked | undefined> {
  const { importer, inlining, visit } = setting;
  const located = yield* locate(reference, importer);
  located?.route.forEach(visit);
  const definition = located && definitionIn(located);
  if (!located || !definition) return undefined;
  if (inlining === 'never') return { refusal: reasons.notInThisHost(definition.name) };
  const copier = new Copier(setting, reference, located);
  try {
    yield* copier.run(definition);
    if (
      copier.needsOrder &&
      (yield* mayLeadBack([reference.specifier], importer, MOST_READ.needed, visit))
    ) {
      throw new Obstacle('it uses other declarations, and its module may import this one');
    }
  } catch (error) {
    if (!(error instanceof Obstacle)) throw error;
    return { refusal: reasons.notCopied(definition.name, error.message) };
  }
  return { copies: copier.copies, isReady: yield* isReady() };
}

/** `meanings`, and the marked definitions that the chains of the file may use. */
export function* withMarked(setting: Setting, meanings: Meanings): Steps<Meanings> {
  const { file, importer, inlining, visit } = setting;
  let isAcyclic = inlining === 'lean' ? undefined : false;
  function* isReady(): Steps<boolean> {
    isAcyclic ??= !(yield* mayLeadBack(loadsOf(file), importer, MOST_READ.lean, visit));
    return isAcyclic;
  }
  const all = { ...meanings };
  for (const reference of stepImportsOf(file, meanings)) {
    const marked = yield* markedOf(setting, reference, isReady);
    if (marked) all[keyOf(reference)] = marked;
  }
  return all;
}
