import { assign, increment, isFiniteNumber, not } from './build.js';
import { isPrimitive } from './effects.js';
import {
  type Expr,
  type Flag,
  isConstant,
  isLiteral,
  type Label,
  type Statement,
  type Variable,
} from './tree.js';
import { countParts } from './weight.js';

/** Emits a jump, and perhaps some bookkeeping in front of it. */
export type Leave = () => void;

/** The jumps that go on to the next round of a loop, and that leave it. */
export interface Jumps {
  next: Leave;
  exit: Leave;
}

/** An expression of up to this many parts is as short as a name. */
const BRIEF = 7;

/**
 * Collects the statements of one site. A variable is declared where its value is known, and may be
 * used anywhere after that: a later pass hoists those that outlive their block.
 */
export class Writer {
  readonly root: Statement[] = [];
  private current = this.root;

  /** The statements so far of the block that is being written. */
  get block(): Statement[] {
    return this.current;
  }

  emit(...statements: Statement[]): void {
    this.current.push(...statements);
  }

  /** Evaluates `value` for its effects. */
  run(value: Expr): void {
    this.current.push({ kind: 'effect', value });
  }

  set(target: Expr, value: Expr): void {
    this.run(assign(target, value));
  }

  declare(variable: Variable, value?: Expr): Variable {
    this.current.push({ kind: 'declare', target: variable, value });
    return variable;
  }

  /** Evaluates `value` now, into a new constant. */
  hold(hint: string, value: Expr): Variable {
    const primitive = isPrimitive(value);
    const finite = isFiniteNumber(value);
    return this.declare({ kind: 'variable', hint, mutable: false, primitive, finite }, value);
  }

  /** As `hold`, for a value that is certainly a number. */
  number(hint: string, value: Expr): Variable {
    return Object.assign(this.hold(hint, value), { primitive: true });
  }

  /** As `hold`, but a literal or a constant stands for itself. */
  constant(hint: string, value: Expr): Expr {
    if (isLiteral(value) || value.kind === 'global') return value;
    return isConstant(value) ? value : this.hold(hint, value);
  }

  /** As `constant`, but so does a short expression. It has no effect, and its variables must not change. */
  brief(hint: string, value: Expr): Expr {
    return countParts(value) <= BRIEF ? value : this.hold(hint, value);
  }

  /** A variable for any value. */
  variable(hint: string, initial?: Expr): Variable {
    return this.declare({ kind: 'variable', hint, mutable: true }, initial);
  }

  /** A variable for a number or a boolean. */
  state(hint: string, initial: Expr): Variable {
    return this.declare({ kind: 'variable', hint, mutable: true, primitive: true }, initial);
  }

  /** A variable that only `count` changes. */
  counter(hint = 'count', start: Expr = 0): Variable {
    return this.declare(counterFrom(hint, start), start);
  }

  /** Names the value of `counter`, and counts it up. */
  count(counter: Variable): Variable {
    return Object.assign(this.hold('index', increment(counter)), { finite: counter.finite });
  }

  /** Emits into a block that has no place yet. */
  detached<T>(emit: () => T): [Statement[], T] {
    const outer = this.current;
    const block: Statement[] = [];
    this.current = block;
    const result = emit();
    this.current = outer;
    return [block, result];
  }

  /** All that is emitted from here on runs in an arrow of its own. */
  defer(): void {
    const body: Statement[] = [];
    this.emit({ kind: 'deferred', body });
    this.current = body;
  }

  when(flag: Flag, yes: () => void, no?: () => void): void {
    if (flag === true) yes();
    else if (flag === false) no?.();
    else {
      const branch = (emit?: () => void): Statement[] => (emit ? this.detached(emit)[0] : []);
      this.emit({ kind: 'if', test: flag, yes: branch(yes), no: branch(no) });
    }
  }

  /** Leaves unless `test` holds. */
  guard(test: Flag, leave: Leave): void {
    this.when(not(test), leave);
  }

  /** A block for variables of the user's that must keep their names. */
  scope<T>(emit: () => T): T {
    const [body, result] = this.detached(emit);
    this.emit({ kind: 'block', body });
    return result;
  }

  /** Statements that `leave` jumps to the end of. */
  section<T>(hint: string, emit: (leave: Leave) => T): T {
    const label = { hint };
    let isLeft = false;
    const [body, result] = this.detached(() =>
      emit(() => {
        isLeft = true;
        this.emit({ kind: 'jump', keyword: 'break', label });
      }),
    );
    if (isLeft) this.emit({ kind: 'block', label, body });
    else this.emit(...body);
    return result;
  }

  jumpsOf(label: Label): Jumps {
    return {
      next: () => this.emit({ kind: 'jump', keyword: 'continue', label }),
      exit: () => this.emit({ kind: 'jump', keyword: 'break', label }),
    };
  }

  /** A loop that only a jump ends. */
  loop<T>(emit: (jumps: Jumps) => T): T {
    const label = { hint: 'loop' };
    const [body, result] = this.detached(() => emit(this.jumpsOf(label)));
    this.emit({ kind: 'loop', label, test: true, body });
    return result;
  }

  /** Such a loop, whose `index` counts up from `start`. */
  counted(emit: (index: Variable, jumps: Jumps) => void, start: Expr = 0): void {
    const label = { hint: 'loop' };
    const variable = counterFrom('i', start);
    const [body] = this.detached(() => emit(variable, this.jumpsOf(label)));
    this.emit({ kind: 'loop', label, counter: { variable, start }, test: true, body });
  }

  forOf(iterable: Expr, emit: (item: Variable, jumps: Jumps) => void, isAwaited = false): void {
    const label = { hint: 'loop' };
    const target: Variable = { kind: 'variable', hint: 'item', mutable: false };
    const [body] = this.detached(() => emit(target, this.jumpsOf(label)));
    this.emit({ kind: 'forOf', label, target, iterable, body, isAwaited });
  }
}

export function counterFrom(hint: string, start: Expr): Variable {
  return { kind: 'variable', hint, mutable: true, primitive: true, finite: isFiniteNumber(start) };
}
