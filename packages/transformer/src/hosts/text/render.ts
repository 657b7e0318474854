import type { Node, SourceFile } from 'typescript';
import { type Edits, editsIn, type Rewrite, renamesIn } from '../../generate/code/rewrite.js';
import type { Leaf, Statement, UserStatement } from '../../generate/code/tree.js';
import { ts } from '../../syntax/compiler.js';
import { holdsStatementList } from '../../syntax/nodes.js';
import { Fragments } from './fragments.js';
import { LEVEL } from './precedence.js';
import { Printer } from './print.js';

const WORD = /^[\w$]/;

/** Code that begins so continues a statement in front of it that lacks its semicolon. */
const CONTINUATION = /^[([`<+\-/]/;

/** Where a node stands, which decides what it takes to put statements in its place. */
type Place = 'list' | 'arrow' | 'other';

/** Applies a rewrite to the text of a file. */
export class Renderer {
  readonly out: Fragments;

  constructor(
    private readonly file: SourceFile,
    private readonly rewrite: Rewrite,
  ) {
    this.out = new Fragments(file);
  }

  /** `additions` go in front of statements at the top level, on the same line. */
  whole(additions: ReadonlyMap<Node, string>): void {
    let position = 0;
    for (const statement of this.file.statements) {
      const addition = additions.get(statement);
      if (addition !== undefined) {
        const start = statement.getStart(this.file);
        this.out.copy(position, start);
        this.out.generate(`${addition} `, start);
        position = start;
      }
      if (this.rewrite.touched.has(statement)) position = this.child(statement, 'list', position);
    }
    this.out.copy(position, this.file.end);
  }

  /** `indent` is that of the line on which the node now stands, if it has moved. */
  node(node: Node, place: Place, edits?: Edits, indent?: string): void {
    const { out, rewrite } = this;
    const start = node.getStart(this.file);
    const isStatement = ts.isStatement(node);
    const takesStatements = isStatement || place === 'arrow';
    const prelude = takesStatements ? rewrite.preludes.get(node) : undefined;
    const edit = edits?.get(node)?.body;
    const code = takesStatements ? (edit ?? rewrite.statements.get(node)) : undefined;
    if (!prelude && !code) {
      this.expression(node, edits, indent);
      return;
    }
    const outer = indent ?? out.shift + out.indentAt(start);
    const isLoneJump = !prelude && edit?.length === 1 && edit[0].kind === 'jump';
    const braces = place !== 'list' && !isLoneJump;
    const inner = braces ? `${outer}  ` : outer;
    if (braces) out.generate(`{\n${inner}`, start);
    this.printer(start, edits, inner).statements([...(prelude ?? []), ...(code ?? [])]);
    if (!code) {
      out.generate(`\n${inner}${isStatement ? '' : 'return '}`, start);
      this.expression(node, edits, inner);
      if (!isStatement) out.generate(';', start);
    }
    if (braces) out.generate(`\n${outer}}`, start);
  }

  /** The node itself, or the expression that takes its place. */
  private expression(node: Node, edits: Edits | undefined, indent: string | undefined): void {
    const { out, file } = this;
    const start = node.getStart(file);
    const replacement = this.rewrite.expressions.get(node);
    if (replacement === undefined) {
      if (this.rewrite.droppable.has(node)) out.generate('/* @__PURE__ */ ', start);
      this.children(node, start, edits);
      return;
    }
    const mark = out.mark();
    const printer = this.printer(start, edits, indent ?? out.shift + out.indentAt(start));
    printer.expression(replacement, LEVEL.call);
    // The brackets that kept the node apart from a keyword may be gone: `return[...view]`.
    if (WORD.test(file.text[start - 1] ?? '') && out.begins(mark, WORD)) out.insert(mark, ' ');
    if (WORD.test(file.text[node.end] ?? '')) out.generate(' ', start);
  }

  private children(node: Node, start: number, edits: Edits | undefined): void {
    const { touched } = this.rewrite;
    let position = start;
    if (touched.has(node)) {
      const other = ts.isArrowFunction(node) ? 'arrow' : 'other';
      const place = holdsStatementList(node) ? 'list' : other;
      ts.forEachChild(node, (child) => {
        if (touched.has(child)) position = this.child(child, place, position, edits);
      });
    }
    this.out.copy(position, node.end);
  }

  /** Writes the text from `position` to the end of `child`, and returns that end. */
  private child(child: Node, place: Place, position: number, edits?: Edits): number {
    const { out, file, rewrite } = this;
    const start = child.getStart(file);
    const trivia = Math.max(position, child.pos);
    // A block that takes the place of an arrow's body opens on the line of the arrow.
    const joins =
      place === 'arrow' &&
      (rewrite.preludes.has(child) || rewrite.statements.has(child)) &&
      /^\s*\n\s*$/.test(file.text.slice(child.pos, start));
    out.copy(position, trivia);
    const beforeComments = out.mark();
    if (joins) out.generate(' ', start);
    else out.copy(trivia, start);
    const first = out.mark();
    this.node(child, place, edits, joins ? out.shift + out.indentAt(child.pos - 1) : undefined);
    if (place === 'list' && this.isOpen(child) && out.begins(first, CONTINUATION)) {
      out.insert(beforeComments, ';');
    }
    return child.end;
  }

  /** Whether the code in front of `statement` may lack its semicolon. */
  private isOpen(statement: Node): boolean {
    return ts.isStatement(statement) && !/[;{]/.test(this.file.text[statement.pos - 1] ?? ';');
  }

  private printer(offset: number, edits: Edits | undefined, indent: string): Printer {
    const user = {
      leaf: (leaf: Leaf, at: string): void => this.leaf(leaf, edits, at),
      statement: (it: UserStatement, at: string): void => this.userStatement(it, edits, at),
    };
    return new Printer(this.out, this.rewrite, user, offset, indent);
  }

  private leaf(leaf: Leaf, edits: Edits | undefined, indent: string): void {
    const { out, file } = this;
    const { node } = leaf;
    const renames = renamesIn(leaf);
    this.moved(node, indent, () => {
      if (renames.size === 0) return this.expression(node, edits, indent);
      let position = node.getStart(file);
      for (const [identifier, { name, isShorthand }] of renames) {
        const start = identifier.getStart(file);
        // Written out, this key would set the prototype.
        const key = identifier.text === '__proto__' ? "['__proto__']" : identifier.text;
        out.copy(position, start);
        out.generate(isShorthand ? `${key}: ${name}` : name, start);
        position = identifier.end;
      }
      return out.copy(position, node.end);
    });
  }

  private userStatement(statement: UserStatement, outer: Edits | undefined, indent: string): void {
    const { out, file } = this;
    const { node } = statement.leaf;
    const edits = editsIn(statement, outer);
    if (statement.preludeOnly) {
      const prelude = this.rewrite.preludes.get(node) as readonly Statement[];
      this.printer(node.getStart(file), edits, indent).statements(prelude);
      return;
    }
    for (const { pos, end } of ts.getLeadingCommentRanges(file.text, node.pos) ?? []) {
      this.moved(node, indent, () => out.copy(pos, end));
      out.generate(`\n${indent}`, pos);
    }
    this.moved(node, indent, () => this.node(node, 'list', edits, indent));
    // What follows is not what followed, so a semicolon that was left out may now be needed.
    const isReplaced = edits?.has(node) || this.rewrite.statements.has(node);
    const isClosed = isReplaced || file.text[node.end - 1] === ';' || endsWithBlock(node);
    if (!isClosed) out.generate(';', node.end - 1);
  }

  /** Writes `node` by `write`, with its later lines moved along to `indent`. */
  private moved(node: Node, indent: string, write: () => void): void {
    const { out, file } = this;
    const { shift } = out;
    const start = node.getStart(file);
    const text = file.text.slice(start, node.end);
    // A line break in a template, a string or JSX is part of a value, so such code is not moved.
    const staysPut = !text.includes('\n') || /`|\\\r?\n|<\/|\/>/.test(text);
    out.shift = staysPut ? '' : indent.slice(out.indentAt(start).length);
    write();
    out.shift = shift;
  }
}

function endsWithBlock(node: Node): boolean {
  if (ts.isIfStatement(node)) return endsWithBlock(node.elseStatement ?? node.thenStatement);
  if (ts.isIterationStatement(node, false)) {
    return !ts.isDoStatement(node) && endsWithBlock(node.statement);
  }
  return ts.isBlock(node) || ts.isTryStatement(node) || ts.isSwitchStatement(node);
}
