// The steps that a user defines out of built-ins, and the functions that return a chain:
//
//     const firstTen = take(10);
//     const page = (n, size) => compose(drop(n * size), take(size));
//     const scale = adaptor((range, by) => map(range, (x) => x * by));
//     function evens(range) { return filter(range, (x) => x % 2 === 0); }

import type { CallExpression, Expression, FunctionDeclaration, Identifier, Node } from 'typescript';
import { reasons } from '../reasons.js';
import { isRangeParameter, parameterAt } from '../signature.js';
import { ts } from '../syntax/compiler.js';
import { factsOf, suspensionsIn } from '../syntax/facts.js';
import { type FunctionLiteral, isFunctionLiteral, numberOf, unwrap } from '../syntax/nodes.js';
import type { Applied, Called, Chain, FactoryParameter, Named, Step } from './chain.js';
import type { Names } from './defined-names.js';
import { type Definition, isFunction, plainParametersOf, soleResultOf } from './definitions.js';
import { nameOf } from './names.js';
import { lastCallOf, outcomeOf } from './outcome.js';
import { partsOf, type Scopes, whyNotConstant, whyUnprovable } from './provable.js';

interface Reader extends Scopes {
  stepOf(expression: Expression, place: Expression): Step;
}

/** `adaptor` takes a call for a step if it has too few arguments, or its first is no range. */
function isStepForm(parameters: readonly FactoryParameter[], args: readonly Expression[]): boolean {
  const firstDefault = parameters.findIndex(({ initializer }) => initializer);
  if (args.length < Math.max(firstDefault < 0 ? parameters.length : firstDefault, 1)) return true;
  return numberOf(args[0]) !== undefined || isFunctionLiteral(unwrap(args[0]));
}

export class OwnSteps {
  /** The definitions that are being read. One that holds itself is left to the runtime. */
  private readonly open = new Set<Node>();

  constructor(
    private readonly reader: Reader,
    private readonly names: Names,
  ) {}

  /** Reads `node`, which is used at `place`, if it is such a step. */
  read(node: Expression, place: Expression): Step | undefined {
    if (isFunctionLiteral(node)) return this.applied(node, 1);
    const call = ts.isCallExpression(node) && !ts.isOptionalChain(node) ? node : undefined;
    const name = call ? unwrap(call.expression) : node;
    const reason = this.names.refusalOf(name);
    if (reason) return { kind: 'opaque', node, reason, isForeign: true };
    const definition = this.reader.mayMakeStep(name) ? this.names.definitionOf(name) : undefined;
    if (!definition || this.open.has(definition)) return undefined;
    this.open.add(definition);
    try {
      const found = call ? this.made(definition, call, place) : this.held(definition, place);
      if (!found) return undefined;
      if (found.step.kind === 'opaque') return { ...found.step, node };
      const early = this.names.earlyValueOf(name);
      const named: Named = { kind: 'named', node, name, definition, early, ...found };
      const why =
        whyUnprovable(this.reader, named, place) ??
        (call ? undefined : whyNotConstant(this.reader, named.step));
      return why ? { kind: 'opaque', node, reason: reasons.unprovable(nameOf(name), why) } : named;
    } finally {
      this.open.delete(definition);
    }
  }

  /** Reads `node`, if it calls a function that only returns a view. */
  readCall(node: CallExpression): Chain | undefined {
    const name = unwrap(node.expression);
    const reason = this.names.refusalOf(name);
    if (reason) return { kind: 'opaque', node, reason };
    const definition = this.reader.mayMakeStep(name) ? this.names.definitionOf(name) : undefined;
    if (!definition || !isFunction(definition) || this.open.has(definition)) return undefined;
    const args = node.arguments;
    if (args.some(ts.isSpreadElement) || this.isRecursive(definition)) return undefined;
    this.open.add(definition);
    try {
      const returned = this.returnedBy(definition);
      const chain = returned && this.reader.chainOf(returned.body);
      if (!returned || outcomeOf(this.reader, chain) !== 'view') return undefined;
      if (lastCallOf(this.reader, chain)?.signature.actsAsSource) return undefined;
      const { body, parameters, operands } = returned;
      const early = this.names.earlyValueOf(name);
      const factory = { parameters, args };
      const called: Called = {
        kind: 'called',
        node,
        name,
        definition,
        early,
        factory,
        operands,
        body,
      };
      return whyUnprovable(this.reader, called, node) ? undefined : called;
    } finally {
      this.open.delete(definition);
    }
  }

  private isRecursive(fn: FunctionLiteral | FunctionDeclaration): boolean {
    const { references } = factsOf(fn.body ?? fn);
    return references.some((name) => this.names.definitionOf(name) === fn);
  }

  private held(definition: Definition, place: Expression): Pick<Named, 'step'> | undefined {
    const step = isFunction(definition)
      ? this.applied(definition, 1)
      : this.reader.stepOf(definition, place);
    return step && { step };
  }

  private made(
    definition: Definition,
    { arguments: args }: CallExpression,
    place: Expression,
  ): Pick<Named, 'step' | 'factory'> | undefined {
    const adapted = this.adapted(definition);
    const fn = adapted ?? definition;
    if (!isFunction(fn) || args.some(ts.isSpreadElement)) return undefined;
    const parameters = plainParametersOf(fn);
    const result = soleResultOf(fn);
    if (!parameters || !result) return undefined;
    if (!adapted) return { step: this.reader.stepOf(result, place), factory: { parameters, args } };
    const step = isStepForm(parameters, args) && this.applied(adapted, parameters.length);
    return step ? { step, factory: { parameters: parameters.slice(1), args } } : undefined;
  }

  /** The function in `adaptor(…)`. */
  private adapted(node: Node): FunctionLiteral | undefined {
    if (!ts.isCallExpression(node) || node.arguments.length !== 1) return undefined;
    const fn = unwrap(node.arguments[0]);
    const isAdaptor = this.reader.exportOf(node.expression) === 'adaptor';
    return isAdaptor && isFunctionLiteral(fn) ? fn : undefined;
  }

  /** Reads a function of `count` parameters, whose body uses the first once, as a range. */
  private applied(fn: FunctionLiteral | FunctionDeclaration, count: number): Applied | undefined {
    const returned = this.returnedBy(fn);
    const operand = returned?.operands[0];
    if (!operand || returned.parameters.length !== count) return undefined;
    return { kind: 'function', node: fn, operand, body: returned.body };
  }

  /** Takes apart a function that only returns a chain, all of which can be fused. */
  private returnedBy(
    fn: FunctionLiteral | FunctionDeclaration,
  ): (Pick<Called, 'body' | 'operands'> & { parameters: FactoryParameter[] }) | undefined {
    const body = soleResultOf(fn);
    const chain = body && this.reader.chainOf(body);
    const parameters = chain && plainParametersOf(fn);
    if (!body || !chain || !parameters) return undefined;

    const facts = factsOf(body);
    const isTied =
      facts.contextual ||
      (fn.name !== undefined &&
        facts.references.some((it) => this.isSame(it, fn.name as Identifier)));
    if (facts.callsEval || facts.jsx || (isTied && !ts.isArrowFunction(fn))) return undefined;
    if (facts.mentions.has('await') || facts.mentions.has('yield')) return undefined;
    if (suspensionsIn(body).length > 0) return undefined;

    const parts = partsOf(this.reader, chain);
    if (parts.some(({ kind }) => kind === 'opaque')) return undefined;
    const ranges = parts.flatMap((part) => {
      if (part.kind === 'called') return part.factory.args.filter((_, at) => part.operands[at]);
      if (part.kind !== 'call') return part.kind === 'pipe' ? [part.input] : [];
      return part.args.filter((_, at) => isRangeParameter(parameterAt(part.signature, at)));
    });
    const operands = parameters.map(({ name, initializer }) => {
      const [use, another] = facts.references.filter((it) => this.isSame(it, name));
      return initializer || another ? undefined : ranges.find((node) => unwrap(node) === use);
    });
    return { body, parameters, operands };
  }

  private isSame(reference: Identifier, parameter: Identifier): boolean {
    const { bindings, index } = this.reader;
    if (reference.text !== parameter.text) return false;
    const [declaration] = bindings.declarationsOf(reference);
    return !declaration || declaration === ts.getParseTreeNode(index.parentOf(parameter));
  }
}
