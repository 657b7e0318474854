// Follows an import through re-exports, as a module loader would. It reads no file: it yields each
// module that it needs, so that a compiler can answer at once and a bundler when it is ready.

import type { Expression, Node, SourceFile } from 'typescript';
import { ASYNC_MODULES, RUNTIME_MODULES } from '../options.js';
import {
  accessOf,
  importsIn,
  keyOf,
  type Meanings,
  memberOf,
  type Reference,
  specifierOf,
} from '../recognise/imports.js';
import { asyncName } from '../signature.js';
import { ts } from '../syntax/compiler.js';
import type { Module, Request, Steps } from './exports.js';
import { type Inlining, withMarked } from './inliner.js';
import { isInstalledRuntime } from './installed-runtime.js';
import { OPERATORS } from './names.js';

/** No such export. */
const ABSENT = 0;
/** A value that is not the runtime's, or not surely. */
const FOREIGN = 1;
/** It lies in code that cannot be read. */
const UNKNOWN = 2;
/** The whole of a module, whose members may be the runtime's. */
const NAMESPACE = 3;

/** A string names an export of the runtime. */
type Found = string | typeof ABSENT | typeof FOREIGN | typeof UNKNOWN | typeof NAMESPACE;

/** Modules that name each other's members could make a path grow for ever. */
const LONGEST_PATH = 8;

/** No other library exports all of these, and every version of the runtime does. */
const FINGERPRINT = ['pipe', 'cartesianProduct', 'flattenWith', 'iterSwap', 'sortInPlace'];

function inRuntime([own, deeper]: readonly string[], isAsync = false): Found {
  if (own === undefined) return NAMESPACE;
  const name = isAsync ? asyncName(own) : own;
  if (!OPERATORS.has(name)) return ABSENT;
  return deeper === undefined ? name : FOREIGN;
}

/** What is left of two stars. A name that both have is the runtime's only if they agree. */
function merge(a: Found, b: Found): Found {
  if (a === ABSENT || a === b) return b;
  if (b === ABSENT) return a;
  return a !== FOREIGN && b !== FOREIGN && (a === UNKNOWN || b === UNKNOWN) ? UNKNOWN : FOREIGN;
}

/** Every `name.a.b` in a file, for the given names. */
function accessesIn(file: SourceFile, holders: ReadonlyMap<string, Reference>): Reference[] {
  const found: Reference[] = [];
  const pending: Node[] = holders.size > 0 ? [file] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
      const { root, members } = accessOf(node as Expression);
      const holder = ts.isIdentifier(root) ? holders.get(root.text) : undefined;
      if (holder) found.push(memberOf(holder, ...members));
      if (root !== node) {
        pending.push(root);
        continue;
      }
    }
    ts.forEachChild(node, (child) => void pending.push(child));
  }
  return found;
}

/** It remembers its answers, so it must not outlive a change to a file. */
export class Follower {
  /** The modules that were read for an import that turned out to be the runtime's, or may be a step. */
  readonly crossed = new Set<string>();
  private readonly answers = new Map<string, Found>();
  private readonly copies = new Map<string, boolean>();

  /** `listed` is the option `modules`: the user's word for what cannot be read. */
  constructor(
    private readonly listed: readonly string[],
    private readonly inlining: Inlining,
  ) {}

  /** What the imports of `file` mean, of those that `matters`. It is at `importer`. */
  *meaningsOf(
    file: SourceFile,
    importer: string,
    matters: (reference: Reference, name: string) => boolean = () => true,
  ): Steps<Meanings> {
    const imports = file.statements.flatMap(importsIn);
    const barrels = imports.filter((found) => matters(found, found.name));
    const specifiers = new Set(barrels.map(({ specifier }) => specifier));
    const meanings: Record<string, string> = {};
    const holders = new Map<string, Reference>();
    for (const found of imports) {
      if (!specifiers.has(found.specifier) || RUNTIME_MODULES.includes(found.specifier)) continue;
      const meaning = yield* this.lookUp(found, importer);
      if (meaning === NAMESPACE) holders.set(found.name, found);
      else if (typeof meaning === 'string') meanings[keyOf(found)] = meaning;
    }
    for (const reference of accessesIn(file, holders)) {
      const meaning = yield* this.lookUp(reference, importer);
      if (typeof meaning === 'string') meanings[keyOf(reference)] = meaning;
    }
    const { inlining } = this;
    const visit = (module: Module): void => void this.crossed.add(module.file);
    const operatorOf = this.operatorOf.bind(this);
    return yield* withMarked({ file, importer, inlining, visit, operatorOf }, meanings);
  }

  /** The export of the runtime that `reference` is. Straight from the runtime, it need be no operator. */
  private *operatorOf(reference: Reference, importer: string): Steps<string | undefined> {
    const { specifier, path } = reference;
    if (RUNTIME_MODULES.includes(specifier) && path.length === 1) {
      return ASYNC_MODULES.includes(specifier) ? asyncName(path[0]) : path[0];
    }
    const found = yield* this.lookUp(reference, importer);
    return typeof found === 'string' ? found : undefined;
  }

  /** `seen` holds the look-ups made on the way here, and is absent for a file's own import. */
  private *lookUp(
    { specifier, path }: Reference,
    importer: string,
    seen?: Map<string, Found>,
  ): Steps<Found> {
    if (RUNTIME_MODULES.includes(specifier)) {
      return inRuntime(path, ASYNC_MODULES.includes(specifier));
    }
    if (path.length === 0) return NAMESPACE;
    const module = yield { specifier, importer };
    if (module && isInstalledRuntime(module.file)) return inRuntime(path);
    let found: Found = UNKNOWN;
    if (module) {
      if (path.length > LONGEST_PATH) return FOREIGN;
      const key = keyOf({ specifier: module.file, path });
      const trail = seen ?? new Map<string, Found>();
      // A look-up that comes round to itself finds nothing there.
      found =
        this.answers.get(key) ??
        trail.get(key) ??
        (yield* this.exportOf(module, path, trail.set(key, ABSENT)));
      // Within a circle an answer is partial, so only the outermost is kept for good.
      (seen ?? this.answers).set(key, found);
      if (!seen && typeof found === 'string') {
        for (const visited of trail.keys()) this.crossed.add(specifierOf(visited));
      }
    }
    if (!this.isListed(specifier, importer)) return found;
    const trusted =
      found === UNKNOWN || (found === FOREIGN && module && (yield* this.isCopy(module)));
    return trusted && inRuntime(path) !== ABSENT ? inRuntime(path) : found;
  }

  private *exportOf(
    { file, exports }: Module,
    path: readonly string[],
    seen: Map<string, Found>,
  ): Steps<Found> {
    const [name, ...members] = path;
    const { named, stars, starsMayWin, unread } = exports;
    if (unread?.has(name)) return FOREIGN;
    let found: Found = ABSENT;
    if (named.has(name)) {
      const passed = named.get(name);
      if (!passed) return FOREIGN;
      found = yield* this.lookUp(memberOf(passed, ...members), file, seen);
      // The name hides the stars even if it leads to none of our operators.
      if (found === ABSENT) return FOREIGN;
      if (!starsMayWin) return found;
    }
    if (unread) found = merge(found, UNKNOWN);
    for (const star of name === 'default' ? [] : stars) {
      found = merge(found, yield* this.lookUp(memberOf(star, ...path), file, seen));
      if (found === FOREIGN) break;
    }
    return found;
  }

  /** A relative name in `modules` is the project's, and says nothing about a dependency's file. */
  private isListed(specifier: string, importer: string): boolean {
    const isElsewhere = specifier.startsWith('.') && /[\\/]node_modules[\\/]/.test(importer);
    return !isElsewhere && this.listed.includes(specifier);
  }

  /** Whether a module is the runtime itself, copied into the project or installed by another name. */
  private *isCopy(module: Module): Steps<boolean> {
    const { named, unread } = module.exports;
    if (!FINGERPRINT.every((name) => named.has(name) || unread?.has(name))) return false;
    if (!this.copies.has(module.file)) {
      this.copies.set(module.file, false);
      this.copies.set(module.file, (yield* this.exportOf(module, ['pipe'], new Map())) === FOREIGN);
    }
    return this.copies.get(module.file) === true;
  }
}

/** Runs `steps` with a host that answers at once. */
export function drive<T>(steps: Steps<T>, open: (request: Request) => Module | undefined): T {
  let step = steps.next();
  while (!step.done) step = steps.next(open(step.value));
  return step.value;
}
