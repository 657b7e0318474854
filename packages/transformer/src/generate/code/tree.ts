// The code that the generator emits. A variable or a label is an object, and gets its name last.
import type { Node } from 'typescript';
import type { Helper } from './helpers.js';

export interface Variable {
  kind: 'variable';
  /** What its name is made from. */
  hint: string;
  mutable: boolean;
  /** It only ever holds a primitive, so that operating on it runs none of the user's code. */
  primitive?: boolean;
  /** It is a number, and never infinite. */
  finite?: boolean;
  /** It stands for a variable of the user's, and gets this name if that hides nothing. */
  own?: string | undefined;
  /** It must have its `own` name, and so stays in the block that declares it. */
  fixed?: boolean | undefined;
  /** It holds a source that nothing else may hold. */
  temporary?: boolean;
  name?: string;
}

/** What is known of a piece of the user's code, with the fused chains that are nested in it. */
export interface CodeFacts {
  /** The names by which it may refer to a variable outside it. */
  mentions: ReadonlySet<string>;
  /** It may refer to any name, as JSX does to its factory. */
  mentionsAll: boolean;
  /** It may make a closure. A chain in it counts as one. */
  closes: boolean;
  /** It calls or allocates. */
  heavy: boolean;
  /** The number of its nodes, or Infinity if it must not be copied. */
  size: number;
  /** The generated names in it, and how many blocks deep they go. */
  generated: ReadonlySet<string>;
  depth: number;
}

/** The user's code, as it was written. */
export interface Leaf {
  kind: 'leaf';
  node: Node;
  facts: CodeFacts;
  /** What its names mean that belong to functions which were taken apart. The rest mean what they did. */
  bound: ReadonlyMap<string, Variable>;
  /** It is this variable, which is initialised and keeps its value, so it can be read at any time. */
  stable?: string | undefined;
  isFunction?: boolean;
  /** It is a function or a class that would take the name of a variable. */
  isAnonymous?: boolean;
  /** It is one comparison. */
  isComparison?: boolean;
  /** Its syntax shows that it is a primitive or a new array. */
  isNoThenable?: boolean;
  /** If it is `!x`, that `x`. */
  negates?: Leaf;
}

export type BinaryOperator =
  ',' | '??' | '||' | '&&' | '===' | '!==' | '<' | '>' | '>=' | 'in' | '+' | '-' | '*' | '/' | '%';

/** Its operands are evaluated from the first to the last. */
export type Operation = { operands: readonly Expr[] } & (
  | { kind: 'prefix'; operator: '!' | '+' | 'typeof' }
  | { kind: 'step'; operator: '++' | '--'; isPrefix: boolean }
  | { kind: 'binary'; operator: BinaryOperator }
  | { kind: 'assign'; operator: '=' | '+=' | '-=' }
  | { kind: 'suspension'; operator: 'await' | 'yield' | 'yield*' }
  | { kind: 'member'; name: string }
  | { kind: 'arrow'; parameters: readonly Variable[] }
  | { kind: 'choice' | 'element' | 'call' | 'new' | 'array' | 'object' | 'spread' | 'template' }
);

/** A variable that the declaration of a named view leaves for its readers. The first one names it. */
export interface Kept {
  kind: 'kept';
  hint: string;
  name?: string;
}

export type Literal = number | string | boolean | null;

export type Expr =
  | Literal
  | Variable
  | Kept
  | Leaf
  | Operation
  | { kind: 'global'; name: string }
  | { kind: 'helper'; name: Helper }
  /** An arrow around the finished code of a site. */
  | { kind: 'procedure'; parameters: readonly Variable[]; body: Statement[]; isAsync?: boolean };

/** A condition. It is `true` or `false` if it is known at compile time. */
export type Flag = Expr;

export interface Label {
  hint: string;
  /** It has none if no jump needs one. */
  name?: string;
}

/** What a declaration, or the head of a `for…of`, declares. */
export type Target =
  | Variable
  | { kind: 'list'; variables: readonly Variable[] }
  | { kind: 'pattern'; keyword: Keyword; leaf: Leaf; variables: readonly Variable[] };

export type Keyword = 'const' | 'let' | 'var';

export interface Jump {
  kind: 'jump';
  keyword: 'break' | 'continue';
  label: Label;
  /** It needs no label, since it is for the innermost loop. */
  isBare?: boolean;
}

export interface If {
  kind: 'if';
  test: Expr;
  yes: Statement[];
  no: Statement[];
  /** If the test holds, each of these is a finite range. */
  proves?: readonly Expr[];
}

export interface Loop {
  kind: 'loop';
  label: Label;
  /** It goes up by one for each round. */
  counter?: { variable: Variable; start: Expr } | undefined;
  test: Expr;
  body: Statement[];
}

export interface ForOf {
  kind: 'forOf';
  label: Label;
  target: Target;
  iterable: Expr;
  body: Statement[];
  /** It has one round. */
  once?: boolean;
  isAwaited?: boolean;
}

/** Code that takes the place of a `return`, `break` or `continue` of the user's. */
export interface Edit {
  body: Statement[];
  /** The jump that would reach the innermost generated loop from there without a label. */
  bare?: Jump['keyword'] | undefined;
}

/** A statement of the user's. */
export interface UserStatement {
  kind: 'user';
  leaf: Leaf;
  variables: readonly Variable[];
  edits: ReadonlyMap<Node, Edit>;
  /** Only the loop that goes in front of the node is wanted. */
  preludeOnly?: boolean;
}

export type Statement =
  | { kind: 'declare'; target: Target; value?: Expr | undefined }
  | { kind: 'effect'; value: Expr }
  | { kind: 'return'; value: Expr }
  /** With a label it can be left by a jump. Without one it holds variables of the user's. */
  | { kind: 'block'; label?: Label | undefined; body: Statement[] }
  /** If the body throws, the reader that it `marks` is noted as failed. */
  | { kind: 'try'; body: Statement[]; finalizer: Statement[]; marks?: Variable }
  /** The end of a site, which runs in an arrow that gives a promise. It is made one when the code is finished. */
  | { kind: 'deferred'; body: Statement[] }
  | If
  | Loop
  | ForOf
  | Jump
  | UserStatement;

type Compound = Exclude<Expr, Literal>;

export function is<K extends Compound['kind']>(
  expr: Expr | undefined,
  kind: K,
): expr is Compound & { kind: K } {
  return typeof expr === 'object' && expr !== null && expr.kind === kind;
}

export function isLiteral(expr: Expr): expr is Literal {
  return typeof expr !== 'object' || expr === null;
}

export function isOperation(expr: Expr): expr is Operation {
  return !isLiteral(expr) && (expr as Partial<Operation>).operands !== undefined;
}

export function isLoop(statement: Statement): statement is Loop | ForOf {
  return statement.kind === 'loop' || statement.kind === 'forOf';
}

/** Whether it is a loop that may have more than one round. */
export function repeats(statement: Statement): boolean {
  return statement.kind === 'loop' || (statement.kind === 'forOf' && !statement.once);
}

/** Whether it is a generated variable that keeps its value. */
export function isConstant(expr: Expr): boolean {
  return is(expr, 'variable') && !expr.mutable && !expr.fixed;
}

/** Whether `body` is one statement that needs no braces and no line of its own. */
export function isSimple(body: readonly Statement[]): boolean {
  return body.length === 1 && ['effect', 'return', 'jump'].includes(body[0].kind);
}
