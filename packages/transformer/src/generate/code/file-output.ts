import type { Expression, Node } from 'typescript';
import { ts } from '../../syntax/compiler.js';
import { isComma, isFunctionLiteral, unwrap } from '../../syntax/nodes.js';
import type { SourceIndex } from '../../syntax/source-index.js';
import { HELPERS, type Helper } from './helpers.js';
import type { Edits, Piece, Rewrite } from './rewrite.js';

/** The globals that templates use. */
export const GLOBALS =
  'Array ArrayBuffer Infinity Map Math Number Object Set String Symbol TypeError undefined'.split(
    ' ',
  );

/** The generated code of one file, and the user's nodes that it holds. */
export class FileOutput {
  private readonly pieces: Piece[] = [];
  private readonly replacements = new Map<Node, string>();
  private readonly preludes = new Map<Node, string>();
  private readonly touched = new Set<Node>();
  private readonly helpers = new Map<Helper, string>();
  private readonly counts = new Map<string, number>();
  private readonly shadowed: RegExp | undefined;

  constructor(
    private readonly index: SourceIndex,
    /** The nodes that will get a prelude. */
    private readonly anchors: ReadonlySet<Node>,
  ) {
    const names = GLOBALS.filter((name) => index.declared.has(name));
    if (names.length > 0)
      this.shadowed = new RegExp(`(?<![\\w$.]|the )(${names.join('|')})\\b`, 'g');
  }

  /** A name that nothing else in the file has, nor any string that `eval` is given. */
  name(hint: string): string {
    const { identifiers, callsEval, file } = this.index;
    for (let count = (this.counts.get(hint) ?? 0) + 1; ; count++) {
      const name = `_${hint}${count > 1 ? count : ''}`;
      if (identifiers.has(name) || (callsEval && file.text.includes(name))) continue;
      this.counts.set(hint, count);
      return name;
    }
  }

  helper(helper: Helper): string {
    const name = this.helpers.get(helper) ?? this.name(helper);
    this.helpers.set(helper, name);
    return name;
  }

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

  /** A statement that evaluates `node`. */
  effect(node: Expression): string {
    let first: Node = node;
    while (ts.isCallExpression(first) || ts.isPropertyAccessExpression(first))
      first = first.expression;
    return ts.isIdentifier(first) ? `${this.splice(node)};` : `(${this.splice(node)});`;
  }

  statement(node: Node, edits?: Edits): string {
    for (const edited of edits?.keys() ?? []) this.touch(edited);
    return `$rfs${this.pieces.push({ node, edits }) - 1}$;`;
  }

  /** The loop that goes in front of `node`, for a copy of code that leaves `node` itself out. */
  preludeOf(node: Node): string | undefined {
    if (!this.anchors.has(node)) return undefined;
    return `$rfs${this.pieces.push({ node, preludeOnly: true }) - 1}$;`;
  }

  /** Makes `code` reach the real globals in a file that has its own of the same name. */
  qualify(code: string): string {
    if (!this.shadowed) return code;
    return code.replace(this.shadowed, (name) =>
      name === 'undefined' ? '(void 0)' : `globalThis.${name}`,
    );
  }

  replace(node: Node, code: string): void {
    this.replacements.set(node, this.qualify(code));
    this.touch(node);
  }

  precede(node: Node, code: string): void {
    this.preludes.set(node, this.qualify(code));
    this.touch(node);
  }

  finish(): Rewrite {
    const { pieces, replacements, preludes, touched } = this;
    const helpers = [...this.helpers].map(([helper, name]) => `function ${name}${HELPERS[helper]}`);
    return { pieces, replacements, preludes, touched, helpers: this.qualify(helpers.join('\n')) };
  }

  private touch(node: Node): void {
    let outer: Node | undefined = node;
    for (; outer && !this.touched.has(outer); outer = this.index.parentOf(outer)) {
      this.touched.add(outer);
    }
  }
}
