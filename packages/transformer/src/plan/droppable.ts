// A loop holds a copy of `const evens = filter(…)`, but the constant stays for other callers. A bundler
// drops it, and with it the runtime, only if it is told that the call does nothing else.

import type { CallExpression, Expression, Node } from 'typescript';
import { isMarkedPure } from '../recognise/markers.js';
import type { Recogniser } from '../recognise/recogniser.js';
import {
  isCallbackParameter,
  isCombiner,
  LEAST,
  type Parameter,
  parameterAt,
  type Signature,
} from '../signature.js';
import { ts } from '../syntax/compiler.js';
import { isFunctionLiteral, isPrimitiveLiteral, unwrap } from '../syntax/nodes.js';

class QuietSteps {
  /** The calls that make a function, and certainly neither throw nor have an effect. */
  readonly calls = new Set<Node>();

  constructor(
    private readonly recogniser: Recogniser,
    private readonly signatures: ReadonlyMap<string, Signature>,
  ) {}

  /** Notes `call`, and the calls among its arguments, if they are quiet. */
  add(call: CallExpression): boolean {
    const name = ts.isOptionalChain(call) ? undefined : this.recogniser.exportOf(call.expression);
    const signature = name === undefined ? undefined : this.signatures.get(name);
    const args = call.arguments;
    const isQuiet = signature
      ? this.recogniser.makesStep(call) &&
        args.every((it, position) => this.fits(it, parameterAt(signature, position)))
      : isCombiner(name) && args.length > 0 && args.every((it) => this.fits(it, 'function'));
    if (isQuiet) this.calls.add(call);
    return isQuiet;
  }

  /** Whether `argument` is certainly what `parameter` takes. */
  private fits(argument: Expression, parameter: Parameter): boolean {
    const given = unwrap(argument);
    const value = this.valueOf(given);
    const least = LEAST[parameter];
    if (least !== undefined) return ts.isNumericLiteral(value) && Number(value.text) >= least;
    if (parameter === 'string' || parameter === 'separator') return ts.isStringLiteralLike(value);
    if (parameter === 'value') return ts.isExpression(value) && isPrimitiveLiteral(value);
    if (!isCallbackParameter(parameter) && !['comparator', 'function'].includes(parameter))
      return false;
    if (ts.isCallExpression(given)) return this.add(given);
    return isFunctionLiteral(value) || ts.isFunctionDeclaration(value) || this.calls.has(value);
  }

  /** For the name of a function, or of a constant further up, that function or its value. */
  private valueOf(node: Expression): Node {
    const { bindings } = this.recogniser;
    if (!ts.isIdentifier(node) || !bindings.isStable(node)) return node;
    const constant = bindings.constantOf(node);
    if (!constant?.initializer) return bindings.declarationOf(node) ?? node;
    return constant.end <= node.pos ? unwrap(constant.initializer) : node;
  }
}

/** The calls that make the constant steps of a file, where a bundler may leave them out. */
export function droppableCalls(
  recogniser: Recogniser,
  signatures: ReadonlyMap<string, Signature>,
): Node[] {
  const { index } = recogniser;
  const steps = new QuietSteps(recogniser, signatures);
  for (const statement of index.file.statements.filter(ts.isVariableStatement)) {
    for (const { initializer } of statement.declarationList.declarations) {
      const value = initializer && unwrap(initializer);
      if (value && ts.isCallExpression(value)) steps.add(value);
    }
  }
  return [...steps.calls].filter((it) => !index.shared.has(it) && !isMarkedPure(index, it));
}
