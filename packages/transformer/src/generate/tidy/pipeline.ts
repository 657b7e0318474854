import type { Afterlife } from '../../plan/housing.js';
import type { Statement } from '../code/tree.js';
import { keepAnonymous } from './anonymous.js';
import { sinkChecks } from './checks.js';
import { markConstants } from './constants.js';
import { mergeCopies } from './copies.js';
import { foldFlags } from './flags.js';
import { forwardValues } from './forward.js';
import { shapeGuards } from './guards.js';
import { hoist } from './hoist.js';
import { shortenJumps } from './jumps.js';
import { joinMemberChecks } from './members.js';
import { type Namespace, nameAll } from './names.js';
import { prune } from './prune.js';
import { joinPushes } from './pushes.js';
import { release } from './release.js';
import { returnEarly } from './returns.js';
import { openScopes } from './scopes.js';
import { type DeclaresEach, verify } from './verify.js';

export interface Setting extends Namespace {
  afterlife: Afterlife;
  /** The `return` at the end of the code will stay one. */
  returns: boolean;
  declaresEach: DeclaresEach;
}

export interface Finished {
  /** The names that were made up. */
  names: Set<string>;
  /** How many blocks deep the code goes. */
  depth: number;
}

/** Turns what the lowerings emitted, each for itself, into the code that a person would write. */
export function tidy(root: Statement[], setting: Setting): Finished {
  foldFlags(root);
  prune(root);
  markConstants(root);
  shortenJumps(root);
  openScopes(root, setting.isReserved);
  const last = root.at(-1);
  const deferred = last?.kind === 'deferred' ? last.body : undefined;
  // A variable that an arrow shares with its caller is slower than one of its own.
  if (deferred) hoist(deferred);
  hoist(root);
  sinkChecks(root);
  forwardValues(root);
  joinMemberChecks(root);
  mergeCopies(root);
  joinPushes(root);
  if (deferred || setting.returns) returnEarly(deferred ?? root);
  shapeGuards(root);
  release(root, setting.afterlife);
  keepAnonymous(root);
  const names = nameAll(root, setting);
  return { names, depth: verify(root, setting.declaresEach) };
}
