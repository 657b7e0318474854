import type { CallExpression, Expression, Identifier, Node } from 'typescript';
import { LIMITS, reasons, Unfusable } from '../reasons.js';
import { type Signature, stepMarker, takes } from '../signature.js';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { isFunctionLiteral, isPrimitiveLiteral, unwrap } from '../syntax/nodes.js';
import type { SourceIndex } from '../syntax/source-index.js';
import type { Call, Chain, Opaque, Step } from './chain.js';
import { whyUnprovable } from './constant-step.js';
import type { Imports } from './imports.js';

/** A short name for an expression, for use in a reason. */
export function nameOf(node: Expression): string {
  const inner = unwrap(node);
  if (ts.isIdentifier(inner)) return inner.text;
  if (ts.isPropertyAccessExpression(inner)) return inner.name.text;
  if (ts.isCallExpression(inner)) return `${nameOf(inner.expression)}(…)`;
  if (ts.isSpreadElement(inner)) return `...${nameOf(inner.expression)}`;
  return isFunctionLiteral(inner) ? '(…) => …' : '(…)';
}

export function containsOpaque(step: Step): Opaque | undefined {
  if (step.kind !== 'group') return step.kind === 'opaque' ? step : undefined;
  return step.steps.find((member) => member.kind === 'opaque');
}

/** Reads expressions as chains and steps, by what their names are bound to. */
export class Recogniser {
  private readonly chains = new Map<Node, Chain | undefined>();
  /** The steps read for the current chain. Constants that compose each other multiply them. */
  private steps = 0;

  constructor(
    readonly index: SourceIndex,
    readonly bindings: Bindings,
    private readonly imports: Imports,
    private readonly signatures: ReadonlyMap<string, Signature>,
  ) {}

  exportOf(node: Expression): string | undefined {
    return this.imports.exportOf(node, this.bindings);
  }

  chainOf(expression: Expression): Chain | undefined {
    const node = unwrap(expression);
    if (!ts.isCallExpression(node) || ts.isOptionalChain(node)) return undefined;
    if (!this.chains.has(node)) {
      this.steps = 0;
      this.chains.set(node, this.readChain(node));
    }
    return this.chains.get(node);
  }

  /** Whether `name` is a `const` whose value comes from the runtime, and so may be a step. */
  mayHoldStep(name: Identifier): boolean {
    const seen = new Set<Node>();
    for (let node: Expression = name; !seen.has(node); ) {
      seen.add(node);
      if (this.exportOf(ts.isCallExpression(node) ? node.expression : node)) return node !== name;
      const value: Expression | undefined = ts.isIdentifier(node)
        ? this.bindings.constantOf(node)?.initializer
        : undefined;
      if (!value) break;
      node = unwrap(value);
    }
    return false;
  }

  private readChain(node: CallExpression): Chain | undefined {
    const callee = node.expression;
    const name = this.exportOf(callee);
    const [input, ...args] = node.arguments;
    if (name === undefined) return this.readAppliedStep(node);
    if (name === 'pipe') {
      if (!input || ts.isSpreadElement(input)) return unreadable(node);
      const steps = args.map((step) => this.stepOf(step, step));
      return { kind: 'pipe', node, input, steps, pipe: callee };
    }
    const signature = this.signatures.get(name);
    if (!signature || signature.only === 'step') return undefined;
    if (node.arguments.some(ts.isSpreadElement)) return unreadable(node);
    const call = { kind: 'call', node, name, signature, callee, form: 'direct' } as const;
    const count = node.arguments.length;
    if (signature.role === 'source') {
      if (!takes(signature, count)) return unreadable(node);
      return { ...call, args: node.arguments, ambiguous: false };
    }
    const mayBeStep = signature.only !== 'direct' && takes(signature, count);
    if (!takes(signature, count - 1)) return mayBeStep ? undefined : unreadable(node);
    if (mayBeStep && this.looksLikeStep(signature, node.arguments)) return undefined;
    return { kind: 'pipe', node, input, steps: [{ ...call, args, ambiguous: mayBeStep }] };
  }

  /** Reads `map(fn)(xs)` and `evens(xs)`. */
  private readAppliedStep(node: CallExpression): Chain | undefined {
    const [input, extra] = node.arguments;
    if (!input || extra || ts.isSpreadElement(input)) return undefined;
    const callee = unwrap(node.expression);
    const plausible = ts.isCallExpression(callee)
      ? this.exportOf(callee.expression)
      : ts.isIdentifier(callee) && this.mayHoldStep(callee);
    if (!plausible) return undefined;
    const step = this.stepOf(callee, callee);
    if (containsOpaque(step) || (step.kind === 'call' && step.ambiguous)) return undefined;
    return { kind: 'pipe', node, input, steps: [step], stepsFirst: true };
  }

  /** Whether the arguments show at a glance that a call such as `min(x)` makes a step. */
  private looksLikeStep(signature: Signature, [first, second]: readonly Expression[]): boolean {
    if (second && isPrimitiveLiteral(unwrap(second))) return true;
    let value: Node | undefined = unwrap(first);
    if (ts.isIdentifier(value)) {
      const initializer: Expression | undefined = this.bindings.constantOf(value)?.initializer;
      value = initializer ? unwrap(initializer) : this.bindings.declarationOf(value);
    }
    return value !== undefined && marksStep(signature, value);
  }

  /** Reads a step that is used at `place`. */
  private stepOf(expression: Expression, place: Expression): Step {
    if (++this.steps > 4 * LIMITS.operators) throw new Unfusable(reasons.tooLong);
    const node = unwrap(expression);
    const called = ts.isCallExpression(node) && !ts.isOptionalChain(node);
    const callee = called ? node.expression : node;
    const name = this.exportOf(callee);
    if (called && name === 'compose') return this.readCompose(node, place);
    const signature = name === undefined ? undefined : this.signatures.get(name);
    if (name === undefined || !signature || signature.role === 'source') {
      const constant = ts.isIdentifier(node) ? this.readConstant(node, place) : undefined;
      return constant ?? { kind: 'opaque', node: expression, reason: reasons.opaque(nameOf(node)) };
    }
    const args = called ? node.arguments : [];
    const form = called ? 'step' : 'direct';
    const hasForm = (signature.only ?? form) === form && takes(signature, args.length);
    if (!hasForm || args.some(ts.isSpreadElement)) return unreadable(expression);
    const ambiguous = called
      ? signature.only !== 'step' &&
        takes(signature, args.length - 1) &&
        !marksStep(signature, unwrap(args[0]))
      : signature.optional === true;
    return { kind: 'call', node, name, signature, callee, args, form, ambiguous } satisfies Call;
  }

  private readCompose(node: CallExpression, place: Expression): Step {
    const steps = node.arguments.map((step) => this.stepOf(step, place));
    const group: Step = { kind: 'group', node, steps, compose: node.expression };
    const opaque = containsOpaque(group);
    return opaque ? { ...opaque, node } : group;
  }

  private readConstant(node: Identifier, place: Expression): Step | undefined {
    const definition = this.bindings.constantOf(node)?.initializer;
    if (!definition || !this.mayHoldStep(node)) return undefined;
    const step = this.stepOf(definition, place);
    if (step.kind === 'opaque') return { ...step, node };
    const why = whyUnprovable(this, step, place);
    if (why) return { kind: 'opaque', node, reason: reasons.unprovable(node.text, why) };
    return { kind: 'group', node, steps: [step] };
  }
}

function marksStep(signature: Signature, node: Node): boolean {
  if (stepMarker(signature) === 'string') return ts.isStringLiteralLike(node);
  return isFunctionLiteral(node) || ts.isFunctionDeclaration(node);
}

function unreadable(node: Expression): Opaque {
  return { kind: 'opaque', node, reason: reasons.arguments(nameOf(node)) };
}
