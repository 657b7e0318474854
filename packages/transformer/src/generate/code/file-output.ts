import type { Expression, Node } from 'typescript';
import { ts } from '../../syntax/compiler.js';
import { type Facts, factsOf, mayMention } from '../../syntax/facts.js';
import { isComma, isFunctionLiteral, unwrap } from '../../syntax/nodes.js';
import type { SourceIndex } from '../../syntax/source-index.js';
import { HELPERS, type Helper } from './helpers/index.js';
import { Names } from './names.js';
import { type Edits, type Piece, PLACEHOLDER, type Rewrite } from './rewrite.js';
import { namesIn } from './tree.js';

/** The globals that templates use. */
export const GLOBALS =
  'Array ArrayBuffer Date Infinity Int8Array JSON Map Math Number Object RangeError Set String Symbol TypeError undefined'.split(
    ' ',
  );

/** Those of `definitions` that `code` needs. The others were asked for by lines that were dropped. */
function usedHelpers(definitions: readonly string[], code: string): string[] {
  const byName = new Map(definitions.map((text) => [namesIn(text)[0], text]));
  const used = new Set(namesIn(code));
  for (const name of used) for (const other of namesIn(byName.get(name) ?? '')) used.add(other);
  return [...used].flatMap((name) => byName.get(name) ?? []);
}

/** The generated code of one file, and the user's nodes that it holds. */
export class FileOutput {
  private readonly pieces: Piece[] = [];
  private readonly replacements = new Map<Node, string>();
  private readonly preludes = new Map<Node, string>();
  private readonly touched = new Set<Node>();
  private readonly helpers = new Map<Helper, string>();
  private readonly definitions: string[] = [];
  private readonly pure = new Set<Node>();
  private readonly facts = new Map<Node, Facts>();
  private readonly names: Names;
  private finalise = (code: string): string => code;
  /** The pieces of the current site whose edits hold provisional names. */
  private unfinished: Piece[] = [];
  private readonly shadowed: RegExp | undefined;

  constructor(
    private readonly index: SourceIndex,
    /** The nodes that will get a prelude. */
    private readonly anchors: ReadonlySet<Node>,
    /** The names in definitions that sites copy, which so may turn up in any of the user's code. */
    private readonly borrowed: ReadonlySet<string>,
  ) {
    this.names = new Names(index);
    const names = GLOBALS.filter((name) => index.declared.has(name));
    if (names.length > 0)
      this.shadowed = new RegExp(`'[^']*'|(?<![\\w$.])(${names.join('|')})\\b`, 'g');
  }

  name(hint: string): string {
    return this.names.provisional(hint);
  }

  /** Starts a site. Its names differ from those of all other sites in `region`. */
  begin(region: Node): void {
    this.finalise = this.names.finaliser(region);
    this.unfinished = [];
  }

  /** A call of a helper. */
  call(helper: Helper, ...args: readonly (string | boolean)[]): string {
    return `${this.helper(helper)}(${args.join(', ')})`;
  }

  /** The name of a helper. */
  helper(helper: Helper): string {
    const known = this.helpers.get(helper);
    if (known) return known;
    const name = this.names.ofHelper(helper);
    this.helpers.set(helper, name);
    this.definitions.push(HELPERS[helper].replace(/#(\w+)/g, (_, other) => this.helper(other)));
    return name;
  }

  borrows(name: string): boolean {
    return this.borrowed.has(name);
  }

  /** Whether the user's code behind the placeholders in `code` may refer to the variable `name`. */
  readonly mentions = (code: string, name: string): boolean => {
    if (!code.includes('$rf')) return false;
    if (this.borrowed.has(name)) return true;
    for (const [, expression, statement] of code.matchAll(PLACEHOLDER)) {
      const { node } = this.pieces[Number(expression ?? statement)];
      const facts = this.facts.get(node) ?? factsOf(node);
      this.facts.set(node, facts);
      if (facts.callsEval || mayMention(facts, name)) return true;
    }
    return false;
  };

  /** `node` as it stands: a pattern, a name, or an expression that has brackets of its own. */
  splice(node: Node): string {
    return `$rfe${this.pieces.push({ node }) - 1}$`;
  }

  /** `node` as the operand of a prefix operator. */
  operand(node: Expression): string {
    return ts.isLeftHandSideExpression(node) ? this.splice(node) : `(${this.splice(node)})`;
  }

  /** `node` as the right side of `=`, which must not give a function or class a name. */
  assigned(node: Expression): string {
    const inner = unwrap(node);
    const anonymous = (isFunctionLiteral(inner) || ts.isClassExpression(inner)) && !inner.name;
    if (anonymous) return `(0, ${this.splice(node)})`;
    return isComma(node) ? `(${this.splice(node)})` : this.splice(node);
  }

  /** A test that holds if `node` is falsy. */
  negated(node: Expression): string {
    const isNegation =
      ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken;
    return isNegation ? this.splice(node.operand) : `!${this.operand(node)}`;
  }

  /** A statement that evaluates `node`. */
  effect(node: Expression): string {
    let first: Node = node;
    while (ts.isCallExpression(first) || ts.isPropertyAccessExpression(first))
      first = first.expression;
    return ts.isIdentifier(first) ? `${this.splice(node)};` : `(${this.splice(node)});`;
  }

  statement(node: Node, edits?: Edits): string {
    for (const edited of edits?.keys() ?? []) this.touch(edited);
    const piece = { node, edits };
    if (edits) this.unfinished.push(piece);
    return `$rfs${this.pieces.push(piece) - 1}$;`;
  }

  /** The loop that goes in front of `node`, for a copy of code that leaves `node` itself out. */
  preludeOf(node: Node): string | undefined {
    if (!this.anchors.has(node)) return undefined;
    return `$rfs${this.pieces.push({ node, preludeOnly: true }) - 1}$;`;
  }

  /** Makes `code` reach the real globals in a file that has its own of the same name. */
  private qualify(code: string): string {
    if (!this.shadowed) return code;
    return code.replace(this.shadowed, (text, name?: string) => {
      if (!name) return text;
      return name === 'undefined' ? '(void 0)' : `globalThis.${name}`;
    });
  }

  replace(node: Node, code: string): void {
    this.replacements.set(node, this.finished(code));
    this.touch(node);
  }

  precede(node: Node, code: string): void {
    this.preludes.set(node, this.finished(code));
    this.touch(node);
  }

  /** Notes that a comment marks the call that replaces `node` as pure. */
  markPure(node: Node): void {
    this.pure.add(node);
  }

  finish(): Rewrite {
    const { pieces, replacements, preludes, touched, pure } = this;
    const code = [...replacements.values(), ...preludes.values()].join('\n');
    const helpers = usedHelpers(this.definitions, code).map((text) => this.qualify(text));
    const shared = [...new Set(pieces.map(({ node }) => node))].filter(
      (node) => !this.index.closest(node, (it) => replacements.has(it)),
    );
    return { pieces, shared, replacements, preludes, touched, pure, helpers };
  }

  private finished(code: string): string {
    const final = this.qualify(this.finalise(code));
    for (const piece of this.unfinished.splice(0)) {
      const edits = [...(piece.edits ?? [])];
      piece.edits = new Map(edits.map(([node, edit]) => [node, this.finalise(edit)]));
    }
    return final;
  }

  private touch(node: Node): void {
    let outer: Node | undefined = node;
    for (; outer && !this.touched.has(outer); outer = this.index.parentOf(outer)) {
      this.touched.add(outer);
    }
  }
}
