import type {
  CallExpression,
  Expression,
  Identifier,
  Node,
  ObjectLiteralElementLike,
} from 'typescript';
import { LIMITS, reasons, Unfusable } from '../reasons.js';
import {
  isCombiner,
  markerPosition,
  type Signature,
  stepMarker,
  takes,
  takesUndefined,
} from '../signature.js';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { isFunctionLiteral, isPrimitiveLiteral, numberOf, unwrap } from '../syntax/nodes.js';
import type { SourceIndex } from '../syntax/source-index.js';
import type { Annex } from './annex.js';
import type { Call, Chain, Opaque, Step } from './chain.js';
import { Names } from './defined-names.js';
import type { Imports } from './imports.js';
import { NamedViews } from './named-views.js';
import { nameOf } from './names.js';
import { outcomeOf, outcomeOfSteps } from './outcome.js';
import { OwnSteps } from './own-steps.js';

function containsOpaque(step: Step): Opaque | undefined {
  if (step.kind !== 'group') return step.kind === 'opaque' ? step : undefined;
  return step.steps.find((member) => member.kind === 'opaque');
}

/** Reads expressions as chains and steps, by what their names are bound to. */
export class Recogniser {
  private readonly chains = new Map<Node, Chain | undefined>();
  /** The steps read for the current chain. Constants that compose each other multiply them. */
  private steps = 0;
  private depth = 0;
  private readonly names: Names;
  private readonly own: OwnSteps;
  readonly views: NamedViews;

  /** `isRefused` tells the named views and the calls that must not be looked through. */
  constructor(
    readonly index: SourceIndex,
    readonly bindings: Bindings,
    private readonly imports: Imports,
    annex: Annex | undefined,
    private readonly signatures: ReadonlyMap<string, Signature>,
    private readonly isRefused: (node: Node) => boolean,
  ) {
    this.names = new Names(this, imports, annex);
    this.own = new OwnSteps(this, this.names);
    this.views = new NamedViews(this, isRefused);
  }

  exportOf(node: Expression): string | undefined {
    return this.imports.exportOf(node, this.bindings);
  }

  chainOf(expression: Expression): Chain | undefined {
    const node = unwrap(expression);
    if (ts.isIdentifier(node)) {
      const view = this.views.namedBy(node);
      return view && { kind: 'view', node, view };
    }
    if (!ts.isCallExpression(node) || ts.isOptionalChain(node)) return undefined;
    if (!this.chains.has(node)) {
      if (this.depth++ === 0) this.steps = 0;
      try {
        this.chains.set(node, this.readChain(node));
      } finally {
        this.depth--;
      }
    }
    return this.chains.get(node);
  }

  mayHoldStep(name: Expression): boolean {
    return this.names.mayHoldStep(name);
  }

  mayMakeStep(name: Expression): boolean {
    return this.names.mayMakeStep(name);
  }

  makesStep(call: CallExpression): boolean {
    const name = this.exportOf(call.expression);
    if (isCombiner(name)) return true;
    // It is no part of the chain that is being read, and so does not count towards its limit.
    const step = name === undefined ? undefined : this.readStep(call, call);
    return step?.kind === 'call' && !step.ambiguous;
  }

  /** Whether any of `references` is an import of the runtime. */
  usesRuntime(references: readonly Identifier[]): boolean {
    return references.some(({ text }) => this.imports.declares(text));
  }

  /** Takes the calls of `descending` off a sort key. */
  keyOf(node: Expression): { key: Expression; descending: boolean } {
    const key = unwrap(node);
    const isTurned =
      ts.isCallExpression(key) &&
      key.arguments.length === 1 &&
      this.exportOf(key.expression) === 'descending';
    if (!isTurned) return { key, descending: false };
    const inner = this.keyOf(key.arguments[0]);
    return { ...inner, descending: !inner.descending };
  }

  private readChain(node: CallExpression): Chain | undefined {
    const callee = node.expression;
    const name = this.exportOf(callee);
    const [input, ...args] = node.arguments;
    if (name === undefined) {
      return (
        this.readAppliedStep(node) ?? (this.isRefused(node) ? undefined : this.own.readCall(node))
      );
    }
    if (name === 'pipe') {
      if (!input || ts.isSpreadElement(input)) return unreadable(node);
      const steps = this.finished(
        args.map((step) => this.stepOf(step, step)),
        input,
      );
      return { kind: 'pipe', node, input, steps, pipe: callee };
    }
    const signature = this.signatures.get(name);
    if (!signature || signature.only === 'step') return undefined;
    if (node.arguments.some(ts.isSpreadElement)) return unreadable(node);
    const call = { kind: 'call', node, name, signature, callee, form: 'direct' } as const;
    const count = node.arguments.length;
    if (signature.role === 'source') {
      if (!takes(signature, count)) return unreadable(node);
      return { args: node.arguments, ambiguous: false, ...call };
    }
    const mayBeStep = signature.only !== 'direct' && takes(signature, count);
    if (!takes(signature, count - 1)) return mayBeStep ? undefined : unreadable(node);
    if (mayBeStep && this.looksLikeStep(signature, node.arguments)) return undefined;
    return { kind: 'pipe', node, input, steps: [{ args, ambiguous: mayBeStep, ...call }] };
  }

  /** Reads `map(fn)(xs)` and `evens(xs)`. */
  private readAppliedStep(node: CallExpression): Chain | undefined {
    const [input, extra] = node.arguments;
    if (!input || extra || ts.isSpreadElement(input)) return undefined;
    const callee = unwrap(node.expression);
    const plausible = ts.isCallExpression(callee)
      ? this.exportOf(callee.expression)
      : this.mayHoldStep(callee);
    if (!plausible) return undefined;
    const step = this.stepOf(callee, callee);
    if (containsOpaque(step) || (step.kind === 'call' && step.ambiguous)) return undefined;
    return { kind: 'pipe', node, input, steps: [step], stepsFirst: true };
  }

  /** Whether the arguments show at a glance that a call such as `min(x)` makes a step. */
  private looksLikeStep(signature: Signature, args: readonly Expression[]): boolean {
    const [first, second] = args.slice(markerPosition(signature));
    const takesCallback = stepMarker(signature) === 'function';
    if (takesCallback && second && isPrimitiveLiteral(unwrap(second))) return true;
    let value: Node = unwrap(first);
    if (ts.isIdentifier(value)) {
      const initializer: Expression | undefined = this.bindings.constantOf(value)?.initializer;
      value = initializer ? unwrap(initializer) : (this.bindings.declarationOf(value) ?? value);
    }
    return this.marksStep(signature, value);
  }

  /** Reads a step that is used at `place`. */
  stepOf(expression: Expression, place: Expression): Step {
    if (++this.steps > 4 * LIMITS.operators) throw new Unfusable(reasons.tooLong);
    return this.readStep(expression, place);
  }

  private readStep(expression: Expression, place: Expression): Step {
    const node = unwrap(expression);
    const called = ts.isCallExpression(node) && !ts.isOptionalChain(node);
    const callee = called ? node.expression : node;
    const name = this.exportOf(callee);
    if (called && name === 'compose') return this.readCompose(node, place);
    const signature = name === undefined ? undefined : this.signatures.get(name);
    if (name === undefined || !signature || signature.role === 'source') {
      const imported = name === undefined && this.imports.importOf(callee, this.bindings);
      const reason = (imported && !imported.marked ? reasons.unmarked : reasons.opaque)(
        nameOf(node),
      );
      const isForeign = !ts.isSpreadElement(node);
      return this.own.read(node, place) ?? { kind: 'opaque', node: expression, reason, isForeign };
    }
    const args = called ? node.arguments : [];
    const form = called ? 'step' : 'direct';
    const hasForm = (signature.only ?? form) === form && takes(signature, args.length);
    if (!hasForm || args.some(ts.isSpreadElement)) return unreadable(expression);
    const ambiguous = called
      ? signature.only !== 'step' &&
        takes(signature, args.length - 1) &&
        !this.marksStep(signature, unwrap(args[markerPosition(signature)]))
      : takes(signature, 1);
    return { kind: 'call', node, name, signature, callee, args, form, ambiguous } satisfies Call;
  }

  /** An ordinary function needs no view after a terminal, and so is no obstacle there. */
  private finished(steps: readonly Step[], input?: Expression): Step[] {
    const read: Step[] = [];
    for (const step of steps) {
      const isFinish =
        step.kind === 'opaque' &&
        step.isForeign &&
        (outcomeOfSteps(this, read) ?? outcomeOf(this, input && this.chainOf(input))) === 'result';
      read.push(isFinish ? { kind: 'finish', node: step.node } : step);
    }
    return read;
  }

  private readCompose(node: CallExpression, place: Expression): Step {
    const steps = this.finished(node.arguments.map((step) => this.stepOf(step, place)));
    const group: Step = { kind: 'group', node, steps, compose: node.expression };
    const opaque = containsOpaque(group);
    return opaque ? { ...opaque, node, isForeign: false } : group;
  }

  private marksStep(signature: Signature, node: Node): boolean {
    if (takesUndefined(signature) && this.bindings.isGlobal(node, 'undefined')) return true;
    const marker = stepMarker(signature);
    if (marker === 'string') return ts.isStringLiteralLike(node);
    if (marker === 'options')
      return ts.isObjectLiteralExpression(node) && node.properties.every(isPlainOption);
    if (!ts.isExpression(node)) return marker === 'function' && ts.isFunctionDeclaration(node);
    if (marker === 'number') return numberOf(node) !== undefined;
    return isFunctionLiteral(node) || this.keyOf(node).key !== node;
  }
}

/** A computed key or a prototype could make the object a range. */
function isPlainOption({ name }: ObjectLiteralElementLike): boolean {
  return name !== undefined && ts.isIdentifier(name) && name.text !== '__proto__';
}

function unreadable(node: Expression): Opaque {
  return { kind: 'opaque', node, reason: reasons.arguments(nameOf(node)) };
}
