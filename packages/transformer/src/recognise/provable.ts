// Whether the definition of a step, written out where the step is used, is the same step.

import type { CallExpression, Expression, Identifier, Node } from 'typescript';
import { LIMITS, reasons, Unfusable } from '../reasons.js';
import {
  isCallbackParameter,
  isRangeParameter,
  type Parameter,
  parameterAt,
} from '../signature.js';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { factsOf } from '../syntax/facts.js';
import { isAmbient, isFunctionLiteral, isPrimitiveLiteral, unwrap } from '../syntax/nodes.js';
import type { SourceIndex } from '../syntax/source-index.js';
import type { Called, Chain, Defined, Named, Step } from './chain.js';
import { nameOf } from './names.js';

export interface Scopes {
  index: SourceIndex;
  bindings: Bindings;
  exportOf(node: Expression): string | undefined;
  chainOf(node: Expression): Chain | undefined;
  mayHoldStep(name: Expression): boolean;
  mayMakeStep(name: Expression): boolean;
  /** Whether `call` is certainly a built-in in its step form, `compose` or `adaptor`. */
  makesStep(call: CallExpression): boolean;
  usesRuntime(references: readonly Identifier[]): boolean;
  /** The key inside any number of calls of `descending`. */
  keyOf(node: Expression): { key: Expression };
}

/** `outermost`, with the steps and chains that it is made of. Those that it is passed are its `arguments`. */
export function partsOf(
  scopes: Scopes,
  outermost: Step | Chain,
  withArguments = true,
): (Step | Chain)[] {
  const parts = [outermost];
  const follow = (node: Expression): void => {
    const chain = scopes.chainOf(node);
    if (chain) parts.push(chain);
  };
  for (const part of parts) {
    // Steps that are made of steps multiply, and wrap each operator in several parts.
    if (parts.length > 8 * LIMITS.operators) throw new Unfusable(reasons.tooLong);
    if (part.kind === 'pipe') follow(part.input);
    if (part.kind === 'pipe' || part.kind === 'group') parts.push(...part.steps);
    else if (part.kind === 'named') parts.push(part.step);
    else if (part.kind === 'function') follow(part.body);
    else if (part.kind === 'called') {
      follow(part.body);
      if (withArguments || part !== outermost)
        part.factory.args.filter((_, at) => part.operands[at]).forEach(follow);
    } else if (part.kind === 'call') {
      const { args, signature } = part;
      args.filter((_, at) => isRangeParameter(parameterAt(signature, at))).forEach(follow);
    }
  }
  return parts;
}

/** Why the code of `definition` might mean something else at `place`. */
export function whyMoved(
  { index, bindings }: Scopes,
  named: Defined,
  place: Node,
): string | undefined {
  const { definition, factory } = named;
  if (index.isStrict(definition) !== index.isStrict(place))
    return 'only one of them is strict code';
  if (index.closest(definition, ts.isWithStatement)) return 'it is defined inside with';
  const facts = factsOf(definition);
  // For an older target, tsc hands `this` to an async arrow, which throws before `super()`.
  const needsThis = facts.holdsAsync && !!index.closest(place, ts.isConstructorDeclaration);
  const isTied = facts.contextual || facts.unique || facts.callsEval || facts.jsx || facts.imports;
  if (isTied || needsThis) return 'it depends on where it stands';
  const isHidden = (name: string): boolean =>
    bindings.lookUp(name, definition)[0] !== bindings.lookUp(name, place)[0];
  const hidden = [...index.hidingNames].find(isHidden);
  if (hidden) return `${hidden} means something else here`;
  for (const name of facts.references) {
    const [declaration] = bindings.declarationsOf(name);
    if (declaration && index.contains(definition, declaration)) {
      const isOwnName = ts.isFunctionExpression(declaration) && declaration.name !== name;
      if (isOwnName) return `it calls itself as ${name.text}`;
    } else if (declaration && declaration.getSourceFile() === index.annex) {
      // The names of the annex are like no other in the file.
    } else {
      const here = bindings.declarationsOf(name, place);
      const isSame = declaration ? declaration === here[0] : here.every(isAmbient);
      if (!isSame) return `${name.text} means something else here`;
    }
  }
  const exported = index.exportsInReachOf(place);
  const clash = factory?.parameters.find(({ name }) => exported.has(name.text));
  return clash && `${clash.name.text} is also the name of an export`;
}

/** Copying code whose chains use a step would copy that step too, without end if it is itself. */
function whyNested(scopes: Scopes, argument: Expression): string | undefined {
  const { references } = factsOf(argument);
  const holdsChain = scopes.usesRuntime(references);
  const isOuter = (name: Identifier): boolean => {
    const [declaration] = scopes.bindings.declarationsOf(name);
    return !declaration || !scopes.index.contains(argument, declaration);
  };
  const nested = references.find(
    (name) =>
      (scopes.mayHoldStep(name) || (holdsChain && scopes.mayMakeStep(name))) && isOuter(name),
  );
  return nested && `its callback uses ${nested.text}`;
}

/** Why evaluating `argument` again might not give what it gave when a `const` was defined. */
function whyChanged(
  scopes: Scopes,
  argument: Expression,
  parameter: Parameter,
): string | undefined {
  const { bindings } = scopes;
  const node = parameter === 'key' ? scopes.keyOf(argument).key : unwrap(argument);
  if (isPrimitiveLiteral(node)) return undefined;
  if (bindings.isGlobal(node, 'undefined') || bindings.isGlobal(node, 'Infinity')) return undefined;
  if (ts.isIdentifier(node)) return bindings.isStable(node) ? undefined : `${node.text} can change`;
  if (!isFunctionLiteral(node)) return 'an argument is not a literal or a constant';
  // A generator function shows its identity in the prototype of what it returns.
  const isCalled = isCallbackParameter(parameter) || parameter === 'comparator';
  return isCalled && !node.asteriskToken ? undefined : 'a copy of its function could be told apart';
}

/** The same for all that was evaluated to make `step`. The body of a function was not. */
export function whyNotConstant(scopes: Scopes, step: Step): string | undefined {
  const pending = [step];
  for (const member of pending) {
    const args: [Expression, Parameter][] = [];
    if (member.kind === 'group') pending.push(...member.steps);
    else if (member.kind === 'finish') args.push([member.node, 'callback']);
    else if (member.kind === 'named' && member.factory) {
      pending.push(member.step);
      for (const argument of member.factory.args) args.push([argument, 'value']);
    } else if (member.kind === 'call') {
      if (member.ambiguous && member.form === 'step') return `${member.name} may not be a step`;
      member.args.forEach((it, at) => void args.push([it, parameterAt(member.signature, at)]));
    }
    for (const [argument, parameter] of args) {
      const why = whyChanged(scopes, argument, parameter);
      if (why) return why;
    }
  }
  return undefined;
}

/** Why `named`, or a step in it, cannot be written out at `place`, if there is a reason. */
export function whyUnprovable(
  scopes: Scopes,
  named: Named | Called,
  place: Node,
): string | undefined {
  for (const part of partsOf(scopes, named, false)) {
    const whys: (string | undefined)[] = [];
    if (part.kind === 'named' || part.kind === 'called') {
      whys.push(whyMoved(scopes, part, place));
      const isPart = (node: Expression, at: number): boolean =>
        part.kind === 'called' && !!part.operands[at] && scopes.chainOf(node) !== undefined;
      const args =
        part === named ? [] : (part.factory?.args.filter((it, at) => !isPart(it, at)) ?? []);
      // The loop of such a chain may stand in front of the statement, and so outside the argument.
      const holdsChain = (node: Expression): boolean =>
        scopes.usesRuntime(factsOf(node).references);
      if (args.some(holdsChain)) return `an argument of ${nameOf(part.name)} holds a chain`;
      whys.push(...args.map((it) => whyNested(scopes, it)));
    } else if (part.kind === 'call') {
      const { args, signature } = part;
      const isPart = (node: Expression, at: number): boolean =>
        isRangeParameter(parameterAt(signature, at)) && scopes.chainOf(node) !== undefined;
      whys.push(...args.map((it, at) => (isPart(it, at) ? undefined : whyNested(scopes, it))));
    } else if (part.kind === 'finish') whys.push(whyNested(scopes, part.node));
    else if (part.kind === 'pipe' && !scopes.chainOf(part.input)) {
      whys.push(whyNested(scopes, part.input));
    }
    const why = whys.find((it) => it !== undefined);
    if (why) return why;
  }
  return undefined;
}
