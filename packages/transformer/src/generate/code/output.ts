import type { Hints } from '../../plan/hints.js';
import { Invariants } from '../stream/versions.js';
import { constantOf, type Flag, isAtom, not } from './expression.js';
import type { FileOutput } from './file-output.js';
import type { Block } from './tree.js';

/** The statements that go on to the next round of a loop, and that leave it. */
export interface Jumps {
  next: string;
  exit: string;
}

/** Collects the statements of one site. A jump is passed around as the text of a statement. */
export class Output {
  readonly root: Block = { items: [] };
  /** Code outside the tree that refers to its names. */
  readonly kept: string[] = [];
  /** Changes whenever the user's code may have run. */
  instant = 0;
  /** How many more times a lowering may emit the opening of its input twice. */
  spareOpenings = 2;
  /** How many loops have been emitted. */
  loops = 0;
  readonly invariants = new Invariants();
  private current: Block = this.root;
  private hoist: Block | undefined;

  constructor(
    readonly file: FileOutput,
    /** How many copies may be made of the code that is still to come. */
    public copies: number,
    readonly hints: Hints,
  ) {}

  line(text: string): void {
    this.instant++;
    this.current.items.push({ text });
  }

  /** A statement that does nothing but set `names`. */
  update(text: string, ...names: string[]): void {
    this.current.items.push({ text, defines: names });
  }

  set(name: string, value: Flag): void {
    this.update(`${name} = ${value};`, name);
  }

  /** Names the value of `code`, which may have effects. */
  evaluate(hint: string, code: string): string {
    this.instant++;
    return this.bind('const', hint, code, false);
  }

  /** Names the present value of `code`, which has no effect. */
  constant(hint: string, code: string): string {
    return constantOf(code) === undefined ? this.bind('const', hint, code, true) : code;
  }

  /** As `constant`, but a short expression stands for itself. Its variables must not change. */
  term(hint: string, code: string): string {
    return code.length <= 30 && !code.includes('?') ? code : this.constant(hint, code);
  }

  flag(hint: string, flag: Flag): Flag {
    if (typeof flag === 'boolean' || isAtom(flag.replace(/^!/, ''))) return flag;
    return this.bind('const', hint, flag, true, 'false');
  }

  variable(hint: string, initial?: Flag): string {
    return this.bind('let', hint, initial === undefined ? undefined : String(initial), true);
  }

  /** Names the value of `counter`, and counts it up. */
  count(hint: string, counter: string): string {
    const name = this.file.name(hint);
    this.update(`const ${name} = ${counter}++;`, name, counter);
    return name;
  }

  /** Marks this place, so that `declareAt` can add a variable to it later. */
  mark(): Block {
    const mark = { items: [] };
    this.current.items.push(mark);
    return mark;
  }

  declareAt(mark: Block, hint: string, initial?: string): string {
    const name = this.file.name(hint);
    mark.items.push({ text: `let ${name}${initial ? ` = ${initial}` : ''};`, defines: [name] });
    return name;
  }

  /** The place where variables that are declared now will be declared. */
  frame(): Block {
    return this.hoist ?? this.mark();
  }

  /** Declares the variables of `emit` at `frame`, so that they outlive its block. */
  hoisted<T>(frame: Block | undefined, emit: () => T): T {
    const outer = this.hoist;
    this.hoist = frame;
    const result = emit();
    this.hoist = outer;
    return result;
  }

  withCopies(copies: number, emit: () => void): void {
    const outer = this.copies;
    this.copies = copies;
    emit();
    this.copies = outer;
  }

  /** Emits into a block that has its place already. */
  into(block: Block, emit: () => void): void {
    const outer = this.current;
    this.current = block;
    this.instant++;
    emit();
    this.instant++;
    this.current = outer;
  }

  /** Emits into a block that has no place yet. */
  detached<T>(emit: () => T): [Block, T] {
    const block = { items: [] };
    let result: T | undefined;
    this.into(block, () => {
      result = emit();
    });
    return [block, result as T];
  }

  place(block: Block): void {
    this.instant++;
    this.current.items.push(block);
  }

  block<T>(head: string, emit: () => T): T {
    return this.nest({ head }, emit);
  }

  /** Statements that `leave` jumps to the end of. */
  section<T>(hint: string, emit: (leave: string) => T): T {
    const label = this.file.name(hint);
    return this.nest({ label }, () => emit(`break ${label};`));
  }

  loop<T>(emit: (jumps: Jumps) => T, shape: { head?: string; counter?: string } = {}): T {
    this.loops++;
    const label = this.file.name('loop');
    const jumps = { next: `continue ${label};`, exit: `break ${label};` };
    return this.nest({ ...shape, label, loop: true }, () => emit(jumps));
  }

  /** A loop whose `index` counts up from 0. */
  counted(emit: (index: string, jumps: Jumps) => void): void {
    const counter = this.file.name('i');
    this.loop((jumps) => emit(counter, jumps), { counter });
  }

  when(flag: Flag, yes: () => void, no?: () => void): void {
    if (flag === true) yes();
    else if (flag === false) no?.();
    else {
      this.block(`if (${flag})`, yes);
      if (no) this.block('else', no);
    }
  }

  /** Runs `statement`, which is often a jump, if `flag` holds. */
  runIf(flag: Flag, statement: string): void {
    if (flag !== false) this.line(flag === true ? statement : `if (${flag}) ${statement}`);
  }

  /** Takes `jump` unless `test` holds. */
  guard(test: Flag, jump: string): void {
    if (typeof test === 'boolean') this.runIf(!test, jump);
    else {
      this.instant++;
      this.current.items.push({ text: `if (${not(test)}) ${jump}`, guard: { test, jump } });
    }
  }

  private nest<T>(block: Omit<Block, 'items'>, emit: () => T): T {
    const [{ items }, result] = this.detached(emit);
    this.place({ ...block, items });
    return result;
  }

  /** A hoisted variable starts with a value of its own type, so that the engine need not box it. */
  private bind(
    keyword: string,
    hint: string,
    code: string | undefined,
    pure: boolean,
    blank = '0',
  ): string {
    const literal = code === 'true' || code === 'false' ? code : blank;
    const name = this.hoist ? this.declareAt(this.hoist, hint, literal) : this.file.name(hint);
    const declaration = code === undefined ? `let ${name};` : `${keyword} ${name} = ${code};`;
    const text = this.hoist ? `${name} = ${code ?? 'undefined'};` : declaration;
    this.current.items.push({ text, defines: pure ? [name] : undefined });
    return name;
  }
}
