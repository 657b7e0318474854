import { prune } from './prune.js';
import { extendScopes, type Mentions, openScopes, shareVariables } from './scopes.js';
import { type Block, namesIn } from './tree.js';
import {
  absorbChecks,
  adoptNames,
  constantsOf,
  forwardValues,
  propagateCopies,
  sinkDeclarations,
} from './variables.js';

/**
 * Turns what the lowerings emitted, each for itself, into the code that a person would write.
 * `kept` is code outside the tree that refers to its names.
 */
export function tidy(emitted: Block, kept: readonly string[], mentions: Mentions): Block {
  const outside = new Set(kept.flatMap(namesIn));
  const root = prune(emitted, kept);
  extendScopes(root, mentions, outside);
  sinkDeclarations(root, outside);
  absorbChecks(root);
  const constants = constantsOf(root);
  propagateCopies(root, constants, outside);
  shareVariables(root, constants);
  openScopes(root, mentions);
  forwardValues(root, outside);
  adoptNames(root, constants, mentions);
  return root;
}
