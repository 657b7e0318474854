import { constantOf, type Flag, isAtom, not } from './expression.js';
import type { FileOutput } from './file-output.js';
import { type Binding, type Block, type Check, type Guard, isBlock, type Line } from './tree.js';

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
  /** How many loops have been emitted. */
  loops = 0;
  /** Whether any of them stands in another. */
  nestsLoops = false;
  private openLoops = 0;
  private current: Block = this.root;
  private hoist: Block | undefined;

  constructor(readonly file: FileOutput) {}

  /** A statement, which may read `consumes` before it does anything that could be seen. */
  line(text: string, consumes?: string): void {
    this.push({ text, consumes });
  }

  push(line: Line): void {
    this.instant++;
    this.current.items.push(line);
  }

  /** A statement that does nothing but set `names`. */
  update(text: string, ...names: string[]): void {
    this.current.items.push({ text, defines: names });
  }

  set(name: string, value: Flag): void {
    this.update(`${name} = ${value};`, name);
  }

  /** Names the value of `code`, which may have effects. `consumes` is as for `line`. */
  evaluate(hint: string, code: string, keyword = 'const', consumes?: string): string {
    this.instant++;
    const name = this.bind({ keyword }, hint, code, false);
    (this.current.items.at(-1) as Line).consumes = consumes;
    return name;
  }

  /** Names the user's variable `settled`, which `code` reads and which stays as it is. */
  copy(hint: string, code: string, settled: string): string {
    return this.bind({ keyword: 'const', settled }, hint, code, true);
  }

  /** Declares a constant here, and returns what gives it its value in an inner block. */
  later(hint: string): [name: string, give: (code: string) => Line] {
    const name = this.declareBlank(this.frame(), hint, this.hoist ? '0' : '');
    return [name, (text) => ({ text, binds: { keyword: 'const', name, hoisted: true } })];
  }

  /** Names the present value of `code`, which has no effect. */
  constant(hint: string, code: string): string {
    return constantOf(code) === undefined
      ? this.bind({ keyword: 'const' }, hint, code, true)
      : code;
  }

  /** As `constant`, but a short expression stands for itself. Its variables must not change. */
  term(hint: string, code: string): string {
    return code.length <= 30 && !code.includes('?') ? code : this.constant(hint, code);
  }

  flag(hint: string, flag: Flag): Flag {
    if (typeof flag === 'boolean' || isAtom(flag.replace(/^!/, ''))) return flag;
    return this.bind({ keyword: 'const' }, hint, flag, true, 'false');
  }

  variable(hint: string, initial?: Flag): string {
    return this.bind({ keyword: 'let' }, hint, String(initial ?? ''), true);
  }

  /** Names the value of `counter`, and counts it up. */
  count(hint: string, counter: string): string {
    const name = this.file.name(hint);
    const binds = { keyword: 'const', name };
    this.current.items.push({ text: `${counter}++`, binds, defines: [name, counter] });
    return name;
  }

  /** Marks this place, so that `declareAt` can add a variable to it later. */
  mark(): Block {
    const mark = { items: [] };
    this.current.items.push(mark);
    return mark;
  }

  declareAt(mark: Block, hint: string, initial = ''): string {
    const name = this.file.name(hint);
    mark.items.push({ text: initial, binds: { keyword: 'let', name }, defines: [name] });
    return name;
  }

  check(call: string, check: Check): void {
    this.push({ text: call, check });
  }

  /** The last checks of no other ranges than `items`, after which nothing has happened yet. */
  pendingChecks(items: readonly string[]): [Line, Block][] {
    const found: [Line, Block][] = [];
    const isIdle = (block: Block): boolean =>
      block.items.findLast((item) => {
        if (isBlock(item)) return Boolean(item.head || item.loop || item.label) || !isIdle(item);
        if (!item.check?.about.every((name) => items.includes(name))) return !item.defines;
        found.unshift([item, block]);
        return false;
      }) === undefined;
    isIdle(this.current);
    return found;
  }

  /** Takes those checks out, so that they can be placed where the ranges are not arrays. */
  takeChecks(items: readonly string[]): Line[] {
    const pending = this.pendingChecks(items);
    for (const [line, block] of pending) block.items.splice(block.items.lastIndexOf(line), 1);
    return pending.map(([line]) => line);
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

  /** A block in which the user's variables `declares` are declared. */
  scope<T>(declares: readonly string[], emit: () => T): T {
    return this.nest({ head: '', declares }, emit);
  }

  /** Statements that `leave` jumps to the end of. */
  section<T>(hint: string, emit: (leave: string) => T): T {
    const label = this.file.name(hint);
    return this.nest({ label }, () => emit(`break ${label};`));
  }

  loop<T>(emit: (jumps: Jumps) => T, shape: Omit<Block, 'items'> = {}): T {
    this.loops++;
    this.nestsLoops ||= this.openLoops > 0;
    const label = this.file.name('loop');
    const jumps = { next: `continue ${label};`, exit: `break ${label};` };
    this.openLoops++;
    const result = this.nest({ ...shape, label, loop: true }, () => emit(jumps));
    this.openLoops--;
    return result;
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
  guard(test: Flag, jump: string, own?: Partial<Guard>): void {
    if (typeof test === 'boolean') this.runIf(!test, jump);
    else this.push({ text: test, guard: { failing: String(not(test)), jump, ...own } });
  }

  private nest<T>(block: Omit<Block, 'items'>, emit: () => T): T {
    const [{ items }, result] = this.detached(emit);
    this.place({ ...block, items });
    return result;
  }

  private declareBlank(mark: Block, hint: string, text: string): string {
    const name = this.file.name(hint);
    mark.items.push({ text, binds: { keyword: 'let', name, blank: true }, defines: [name] });
    return name;
  }

  /** A hoisted variable starts with a value of its own type, so that the engine need not box it. */
  private bind(
    binding: Omit<Binding, 'name'>,
    hint: string,
    text: string,
    pure: boolean,
    blank = '0',
  ): string {
    const { hoist } = this;
    const literal = text === 'true' || text === 'false' ? text : blank;
    const name = hoist ? this.declareBlank(hoist, hint, literal) : this.file.name(hint);
    const binds = { ...binding, name, hoisted: hoist !== undefined };
    this.current.items.push({ text, binds, defines: pure ? [name] : undefined });
    return name;
  }
}
