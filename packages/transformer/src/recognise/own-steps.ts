// The steps that a file defines for itself out of built-ins:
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
import type { Applied, FactoryParameter, Named, Step } from './chain.js';
import {
  type Definition,
  definitionOf,
  earlyValueOf,
  isFunction,
  plainParametersOf,
  soleResultOf,
} from './definitions.js';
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

  constructor(private readonly reader: Reader) {}

  /** Reads `node`, which is used at `place`, if it is such a step. */
  read(node: Expression, place: Expression): Step | undefined {
    if (isFunctionLiteral(node)) return this.applied(node, 1);
    const call = ts.isCallExpression(node) && !ts.isOptionalChain(node) ? node : undefined;
    const name = call ? unwrap(call.expression) : node;
    if (!ts.isIdentifier(name) || !this.reader.mayMakeStep(name)) return undefined;
    const definition = definitionOf(this.reader.bindings, name);
    if (!definition || this.open.has(definition)) return undefined;
    this.open.add(definition);
    try {
      const found = call ? this.made(definition, call, place) : this.held(definition, place);
      if (!found) return undefined;
      if (found.step.kind === 'opaque') return { ...found.step, node };
      const early = earlyValueOf(this.reader.bindings, name);
      const named: Named = { kind: 'named', node, name, definition, early, ...found };
      const why =
        whyUnprovable(this.reader, named, place) ??
        (call ? undefined : whyNotConstant(this.reader, named.step));
      return why ? { kind: 'opaque', node, reason: reasons.unprovable(name.text, why) } : named;
    } finally {
      this.open.delete(definition);
    }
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
    const body = soleResultOf(fn);
    const chain = body && this.reader.chainOf(body);
    const parameters = chain && plainParametersOf(fn);
    if (!body || !chain || parameters?.length !== count || count === 0) return undefined;
    const [{ name, initializer }] = parameters;
    const facts = factsOf(body);
    const isTied = facts.contextual || (fn.name !== undefined && facts.mentions.has(fn.name.text));
    if (initializer || facts.callsEval || facts.jsx || (isTied && !ts.isArrowFunction(fn))) return;
    if (facts.mentions.has('await') || facts.mentions.has('yield')) return undefined;
    const [use, another] = facts.references.filter((it) => this.isSame(it, name));
    if (!use || another || suspensionsIn(body).length > 0) return undefined;

    const parts = partsOf(this.reader, chain);
    if (parts.some(({ kind }) => kind === 'opaque')) return undefined;
    const operands = parts.flatMap((part) => {
      if (part.kind !== 'call') return part.kind === 'pipe' ? [part.input] : [];
      return part.args.filter((_, at) => isRangeParameter(parameterAt(part.signature, at)));
    });
    const operand = operands.find((node) => unwrap(node) === use);
    return operand && { kind: 'function', node: fn, operand, body };
  }

  private isSame(reference: Identifier, parameter: Identifier): boolean {
    const { bindings, index } = this.reader;
    if (reference.text !== parameter.text) return false;
    const [declaration] = bindings.declarationsOf(reference);
    return !declaration || declaration === ts.getParseTreeNode(index.parentOf(parameter));
  }
}
