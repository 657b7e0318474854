// What around a chain keeps it from becoming a loop. Each function throws the reason.

import type { ArrayBindingPattern, ForOfStatement, Identifier, Node } from 'typescript';
import { LIMITS, reasons, Unfusable } from '../reasons.js';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { factsOf } from '../syntax/facts.js';
import { boundNames, isPrimitiveLiteral, unwrap } from '../syntax/nodes.js';
import type { SourceIndex } from '../syntax/source-index.js';
import type { Placement } from './placement.js';

export function checkLoop(loop: ForOfStatement, chain: Node, placement: Placement): void {
  if (!ts.isVariableDeclarationList(loop.initializer)) return;
  if (loop.initializer.flags & ts.NodeFlags.Using) throw new Unfusable(reasons.using);
  if (placement.usesLoopVariable(loop, chain)) throw new Unfusable(reasons.loopVariable);
}

/** The loop collects the elements first, and the pattern then takes them. That order must not show. */
export function checkPattern(
  index: SourceIndex,
  bindings: Bindings,
  pattern: ArrayBindingPattern,
): void {
  const declaration = index.parentOf(pattern) as Node;
  const owner = index.ownerOf(declaration);
  const isPlain = pattern.elements.every(
    (it) =>
      !ts.isBindingElement(it) ||
      (ts.isIdentifier(it.name) && (!it.initializer || isPrimitiveLiteral(unwrap(it.initializer)))),
  );
  const mayRunEarly = (use: Identifier): boolean => {
    if (index.ownerOf(use) === owner) return false;
    const outermost = index.closest(
      use,
      (it) => ts.isFunctionLike(it) && index.ownerOf(it) === owner,
    );
    return use.pos < declaration.end || (!!outermost && ts.isFunctionDeclaration(outermost));
  };
  const isUnseen = (name: Identifier): boolean =>
    bindings.usesOf(name)?.some(mayRunEarly) === false;
  const isExported = ts.getCombinedModifierFlags(declaration as never) & ts.ModifierFlags.Export;
  const isScoped = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped;
  const isExact =
    isPlain && isScoped && !isExported && !index.callsEval && boundNames(pattern).every(isUnseen);
  if (!isExact || pattern.elements.length === 0) throw new Unfusable(reasons.pattern);
}

/**
 * For an older target, tsc saves `arguments` inside an async arrow, and all code that follows
 * looks for it there in vain. A loop may change what follows.
 */
export function checkArguments(index: SourceIndex, node: Node): void {
  if (!index.identifiers.has('arguments')) return;
  const { holdsAsync, mentions } = factsOf(node);
  if (!holdsAsync || !mentions.has('arguments')) return;
  const { references } = factsOf(index.closest(node, ts.isStatement) ?? node);
  const uses = references.filter(({ text }) => text === 'arguments');
  if (uses.length > 1) throw new Unfusable(reasons.sharedArguments);
}

export function checkSurroundings(index: SourceIndex, node: Node): void {
  let depth = 0;
  for (let outer: Node | undefined = node; outer; outer = index.parentOf(outer)) {
    if (ts.isWithStatement(outer)) throw new Unfusable(reasons.insideWith);
    if (++depth > LIMITS.syntaxDepth) throw new Unfusable(reasons.tooDeep);
  }
  const applied = index.closest(node, (outer) => !ts.isLeftHandSideExpression(outer));
  if (applied && ts.isDecorator(applied)) throw new Unfusable(reasons.decorator);
  if (index.callsEval && factsOf(node).callsEval) throw new Unfusable(reasons.callsEval);
}
