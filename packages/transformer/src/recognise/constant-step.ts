import type { Expression, Identifier } from 'typescript';
import { type Parameter, parameterAt } from '../signature.js';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { factsOf } from '../syntax/facts.js';
import { isFunctionLiteral, isPrimitiveLiteral, unwrap } from '../syntax/nodes.js';
import type { SourceIndex } from '../syntax/source-index.js';
import type { Call, Group } from './chain.js';

interface Scopes {
  index: SourceIndex;
  bindings: Bindings;
  mayHoldStep(name: Identifier): boolean;
}

function whyArgumentDiffers(
  scopes: Scopes,
  argument: Expression,
  parameter: Parameter,
): string | undefined {
  const { bindings } = scopes;
  const node = unwrap(argument);
  if (isPrimitiveLiteral(node)) return undefined;
  if (bindings.isGlobal(node, 'undefined') || bindings.isGlobal(node, 'Infinity')) return undefined;
  if (ts.isIdentifier(node)) return bindings.isStable(node) ? undefined : `${node.text} can change`;
  if (!isFunctionLiteral(node)) return 'an argument is not a literal or a constant';
  // A generator function shows its identity in the prototype of what it returns.
  if (parameter !== 'callback' || node.asteriskToken)
    return 'a copy of its function could be told apart';
  const facts = factsOf(node);
  if (facts.contextual || facts.unique || facts.callsEval || facts.jsx || node.name) {
    return 'its callback depends on where it stands';
  }
  // Copying such a callback would copy the other step too, without end if that is itself.
  const nested = facts.references.find((name) => scopes.mayHoldStep(name));
  return nested && `its callback uses ${nested.text}`;
}

/**
 * Why writing the definition of a `const` step at `place` might not give the same step, if there
 * is a reason. Constants inside the definition have been checked already.
 */
export function whyUnprovable(
  scopes: Scopes,
  step: Call | Group,
  place: Expression,
): string | undefined {
  const { index, bindings } = scopes;
  if (index.isStrict(step.node) !== index.isStrict(place)) return 'only one of them is strict code';
  if (index.closest(step.node, ts.isWithStatement)) return 'it is defined inside with';
  for (const name of factsOf(step.node).references) {
    const [declaration] = bindings.declarationsOf(name);
    if (declaration && index.contains(step.node, declaration)) continue;
    if (declaration !== bindings.declarationsOf(name, place)[0]) {
      return `${name.text} means something else here`;
    }
  }
  const pending = [step];
  for (const member of pending) {
    if (member.kind === 'group') {
      if (member.compose) pending.push(...member.steps.filter((inner) => inner.kind !== 'opaque'));
      continue;
    }
    if (member.ambiguous && member.form === 'step') return `${member.name} may not be a step`;
    for (const [position, argument] of member.args.entries()) {
      const why = whyArgumentDiffers(scopes, argument, parameterAt(member.signature, position));
      if (why) return why;
    }
  }
  return undefined;
}
