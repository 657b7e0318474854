// The emitted statements, as a tree that `tidy` cleans up and `print` turns into text.

/** The variable that a line gives its first value. */
export interface Binding {
  keyword: string;
  /** A generated name, or the placeholder of one of the user's. */
  name: string;
  /** The user's name, if it is one. */
  own?: string;
  /** The variable is declared further up, so the line is an assignment. */
  hoisted?: boolean;
  /** The line is that declaration. Its value is never read. */
  blank?: boolean;
  /** The value is this variable of the user's, which stays as it is while the site runs. */
  settled?: string;
}

/** A call that throws unless some ranges are fit. It does nothing if they are all arrays. */
export interface Check {
  /** The variables that hold them. */
  about: readonly string[];
  /** If there is one, the call gives this variable's value back. */
  items?: string;
  /** The same call, extended to refuse an endless range for a function that calls it the same. */
  finite?: ((name: string, argument?: string) => string | false) | undefined;
}

/** Makes a line take `jump` unless its test holds. */
export interface Guard {
  /** The opposite test. */
  failing: string;
  jump: string;
  /** The test is the user's, so it may be any expression and need the variables of its block. */
  foreign?: boolean;
  /** The test is one comparison, which an engine can turn into 0 or 1 without a branch. */
  compares?: boolean;
}

export interface Line {
  /** A statement, or the value of `binds`, the test of `guard`, or the call of `check`. */
  text: string;
  binds?: Binding;
  guard?: Guard;
  check?: Check;
  /** The line does nothing but set these variables, so it goes if nothing reads them. */
  defines?: readonly string[];
  /** It reads this variable before it does anything that could be seen. */
  consumes?: string;
  /** It adds 1 to this variable, and does nothing else. */
  counts?: string;
}

export interface Block {
  items: Item[];
  /** What stands before the braces. Without it there are none, unless the label is used. */
  head?: string;
  label?: string;
  loop?: boolean;
  /** A loop with no head counts this variable up from 0. */
  counter?: string;
  /** A loop whose head is an iterable gives each element to this variable. */
  element?: string;
  /** As for a line, of its head. */
  consumes?: string;
  /** The user's variables that it declares. */
  declares?: readonly string[];
  /** The user's variables that its head declares. */
  headDeclares?: readonly string[];
}

export type Item = Line | Block;

export function isBlock(item: Item): item is Block {
  return 'items' in item;
}

/** Whether `item` is a pair of braces that does nothing but hold variables of the user's. */
export function isScope(item: Item): item is Block & { declares: readonly string[] } {
  return isBlock(item) && item.head === '' && item.declares !== undefined;
}

/** Every item at or below `items`, in the order of the text. */
export function descendants(items: readonly Item[], found: Item[] = []): Item[] {
  for (const item of items) {
    found.push(item);
    if (isBlock(item)) descendants(item.items, found);
  }
  return found;
}

/** The code that an item holds itself, without the name that it declares. */
export function codeIn(item: Item): string {
  if (isBlock(item)) return item.head ?? '';
  return item.guard ? `${item.text} ${item.guard.jump}` : item.text;
}

const NAME = /\b_[A-Za-z]+\d*\b/g;

export function isName(code: string): boolean {
  return namesIn(code)[0] === code;
}

/** The generated names in `code`. */
export function namesIn(code: string): readonly string[] {
  return code.match(NAME) ?? [];
}

/** Puts other code in the place of generated names, in `item` itself. */
export function substitute(item: Item, codes: ReadonlyMap<string, string>): void {
  const replace = (code: string): string => code.replace(NAME, (name) => codes.get(name) ?? name);
  item.consumes &&= replace(item.consumes);
  if (isBlock(item)) item.head &&= replace(item.head);
  else {
    item.text = replace(item.text);
    const { guard } = item;
    item.guard = guard && { ...guard, failing: replace(guard.failing), jump: replace(guard.jump) };
  }
}
