import type { Expression, Node } from 'typescript';
import type { Value } from '../../plan/plan.js';
import type { Parameter } from '../../signature.js';
import { ts } from '../../syntax/compiler.js';
import { unwrap } from '../../syntax/nodes.js';
import { UNDEFINED } from '../code/build.js';
import type { Expr, Leaf, Variable } from '../code/tree.js';
import type { Output } from '../stream/output.js';
import type { Operand, Plain } from '../stream/range.js';
import { type Environment, NO_VARIABLES } from '../stream/user-code.js';

const HINTS: Partial<Record<Parameter, string>> = {
  range: 'source',
  finiteRange: 'other',
  callback: 'callback',
  maybeCallback: 'callback',
  optionalCallback: 'callback',
  key: 'key',
  comparator: 'compare',
  function: 'Target',
  string: 'text',
  separator: 'separator',
};

/** The variables of a function that was taken apart, and of those around it. */
interface Frame {
  /** As the arguments of a chain see them. */
  now: Environment;
  /** As its callbacks see them, which run later. */
  saved: Environment;
  /** The function, and the frame that it was written in. The site's own frame has neither. */
  inner?: { fn: Node; isCallback: boolean; outer: Frame };
}

const OWN_FRAME: Frame = { now: NO_VARIABLES, saved: NO_VARIABLES };

/** What the user's expressions in one part of a chain can refer to, beyond the site's own scope. */
export class Surroundings {
  constructor(
    readonly out: Output,
    private readonly frame: Frame = OWN_FRAME,
    /** Expressions that are evaluated already. */
    private readonly given: ReadonlyMap<Node, Operand> = new Map(),
    /** What is known of the argument that a parameter of a factory holds. */
    private readonly passed = new Map<Variable, Plain>(),
  ) {}

  /** The variables that a callback sees. */
  get saved(): Environment {
    return this.frame.saved;
  }

  giving(node: Node, operand: Operand): Surroundings {
    const given = new Map(this.given).set(node, operand);
    return new Surroundings(this.out, this.frame, given, this.passed);
  }

  /** For what the callback `fn` returns. */
  inCallback(fn: Node, now: Environment, saved: Environment): Surroundings {
    return this.inFrame({ now, saved, inner: { fn, isCallback: true, outer: this.frame } });
  }

  /** For the definition of a step. It sees its parameters, and the functions that it is written in. */
  inDefinition(definition: Node, parameters: ReadonlyMap<string, Plain>): Surroundings {
    const { out } = this;
    let outer = this.frame;
    let isLate = false;
    while (outer.inner && !out.code.index.contains(outer.inner.fn, definition)) {
      isLate ||= outer.inner.isCallback;
      outer = outer.inner.outer;
    }
    // The block that held the variables of `outer` has ended, also for the steps that this one names.
    if (isLate) outer = { ...outer, now: outer.saved };
    const now = new Map(outer.now);
    const saved = new Map(outer.saved);
    for (const [name, argument] of parameters) {
      const variable = Object.assign(out.hold(name, argument.value), { own: name });
      this.passed.set(variable, argument);
      now.set(name, variable);
      saved.set(name, variable);
    }
    return this.inFrame({ now, saved, inner: { fn: definition, isCallback: false, outer } });
  }

  /** The value of the user's expression. It must be used before anything else is emitted. */
  expression(node: Expression): Expr {
    return this.out.evaluate(node, this.frame.now);
  }

  /** Evaluates an argument, once. */
  evaluate(value: Value, parameter: Parameter, name = HINTS[parameter] ?? 'argument'): Operand {
    const { out } = this;
    const { node, known, literal } = value;
    const array = out.invariants.arrayOf(node);
    if (array !== undefined) return { value: array, kind: 'array', isFunction: false };
    const given = this.given.get(node);
    if (given) return given;
    if (literal !== undefined) {
      const kind = typeof literal === 'string' ? 'text' : undefined;
      return { value: literal, kind, isFunction: false };
    }
    if (known === 'undefined') return { value: UNDEFINED, isFunction: false };
    const inner = unwrap(node);
    const variable = ts.isIdentifier(inner) ? this.frame.now.get(inner.text) : undefined;
    if (variable)
      return this.passed.get(variable) ?? described(value, out.constant(name, variable));
    // An element may outlive the variable, in a closure or in the result.
    if (value.settled !== undefined && parameter !== 'value') {
      const settled = this.settled(value);
      return described(value, out.isSettingUp ? out.hold(name, settled) : settled);
    }
    const held = out.hold(name, this.expression(node));
    return described(value, Object.assign(held, { temporary: value.released }));
  }

  /** A variable that keeps its value, and so is read wherever it is needed. */
  settled({ node, settled, mayThrow }: Value): Leaf {
    const { out } = this;
    // It sheds its assertions: `i < (<T>(xs))` would read as type arguments.
    const read = (): Leaf => out.code.expression(unwrap(node), NO_VARIABLES);
    if (mayThrow) out.run(read());
    return Object.assign(read(), { stable: settled });
  }

  private inFrame(frame: Frame): Surroundings {
    return new Surroundings(this.out, frame, undefined, this.passed);
  }
}

/** `held`, with what the plan knows of it. */
export function described({ hint, known }: Value, held: Expr): Plain {
  return {
    value: held,
    hint,
    kind: known === 'array' ? 'list' : undefined,
    isFunction: known === undefined ? undefined : known === 'function',
  };
}
