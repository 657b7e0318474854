import type { Node, SourceFile } from 'typescript';
import {
  type Edits,
  editsIn,
  PLACEHOLDER,
  pieceOf,
  type Rewrite,
} from '../../generate/code/rewrite.js';
import { ts } from '../../syntax/compiler.js';
import { holdsStatementList } from '../../syntax/nodes.js';

/** Text that stands at `offset` in the file, or that was generated for the code there. */
export interface Fragment {
  text: string;
  offset: number;
  generated: boolean;
}

export function textOf(fragments: readonly Fragment[]): string {
  return fragments.map(({ text }) => text).join('');
}

const WORD = /^[\w$]/;

/** Where a node stands, which decides what it takes to put statements in its place. */
type Place = 'list' | 'arrow' | 'other';

/** Applies a rewrite to the text of a file. */
export class Renderer {
  readonly fragments: Fragment[] = [];
  /** What is added to the indentation of the user's lines, because they have moved into a loop. */
  private shift = '';

  constructor(
    private readonly file: SourceFile,
    private readonly rewrite: Rewrite,
  ) {}

  whole(): void {
    this.children(this.file, 0, undefined);
    const { helpers } = this.rewrite;
    if (helpers.length > 0) this.generate(`\n${helpers.join('\n')}\n`, -1);
  }

  /** `indent` is that of the line on which the node now stands, if it has moved. */
  node(node: Node, place: Place, edits?: Edits, indent?: string): void {
    const { preludes, replacements } = this.rewrite;
    const start = node.getStart(this.file);
    const isStatement = ts.isStatement(node);
    const prelude = isStatement || place === 'arrow' ? preludes.get(node) : undefined;
    const replacement = edits?.get(node) ?? replacements.get(node);
    const several = prelude !== undefined || (isStatement && replacements.has(node));
    const braces = several && place !== 'list';
    const outer =
      prelude === undefined && replacement === undefined
        ? ''
        : (indent ?? this.shift + this.indentAt(start));
    const inner = braces ? `${outer}  ` : outer;
    if (braces) this.generate(`{\n${inner}`, start);
    const first = this.fragments.length;
    if (prelude) this.template(`${prelude}\n`, start, edits, inner);
    if (braces && !isStatement) this.generate('return ', start);
    if (replacement !== undefined) this.template(replacement, start, edits, inner);
    else this.children(node, start, edits);
    if (several && !braces) this.separate(first, /^[([`<]/, ';');
    else if (replacement !== undefined && !isStatement && !braces) {
      // The brackets that kept the node apart from a keyword may be gone: `return[...view]`.
      if (WORD.test(this.file.text[start - 1] ?? '')) this.separate(first, WORD, ' ');
      if (WORD.test(this.file.text[node.end] ?? '')) this.generate(' ', start);
    }
    if (braces) this.generate(`${isStatement ? '' : ';'}\n${outer}}`, start);
  }

  /** Whether the code in front of `statement` may lack its semicolon, so that a bracket joins it. */
  private isOpen(statement: Node): boolean {
    return ts.isStatement(statement) && !/[;{]/.test(this.file.text[statement.pos - 1] ?? ';');
  }

  /** Puts `separator` before a fragment that would otherwise continue the code in front of it. */
  private separate(position: number, continues: RegExp, separator: string): void {
    const fragment = this.fragments[position];
    if (!fragment || !continues.test(fragment.text)) return;
    this.fragments.splice(position, 0, { ...fragment, text: separator, generated: true });
  }

  private children(node: Node, start: number, edits: Edits | undefined): void {
    const { touched } = this.rewrite;
    let position = start;
    if (touched.has(node)) {
      const place = holdsStatementList(node)
        ? 'list'
        : ts.isArrowFunction(node)
          ? 'arrow'
          : 'other';
      ts.forEachChild(node, (child) => {
        if (!touched.has(child)) return;
        const start = child.getStart(this.file);
        // A block that takes the place of an arrow's body opens on the line of the arrow.
        const joins =
          place === 'arrow' &&
          this.rewrite.preludes.has(child) &&
          /^\s*\n\s*$/.test(this.file.text.slice(child.pos, start));
        this.copy(position, Math.max(position, child.pos));
        const beforeComments = this.fragments.length;
        if (joins) this.generate(' ', start);
        else this.copy(Math.max(position, child.pos), start);
        const first = this.fragments.length;
        this.node(
          child,
          place,
          edits,
          joins ? this.shift + this.indentAt(child.pos - 1) : undefined,
        );
        const opening = this.fragments[first];
        if (
          place === 'list' &&
          opening?.generated &&
          opening.text[0] === '(' &&
          this.isOpen(child)
        ) {
          this.fragments.splice(beforeComments, 0, { ...opening, text: ';' });
        }
        position = child.end;
      });
    }
    this.copy(position, node.end);
  }

  private template(code: string, offset: number, outer: Edits | undefined, indent: string): void {
    const text = code.replaceAll('\n', `\n${indent}`);
    let position = 0;
    for (const match of text.matchAll(PLACEHOLDER)) {
      this.generate(text.slice(position, match.index), offset);
      position = match.index + match[0].length;
      const piece = pieceOf(this.rewrite, match[0]);
      const { node } = piece;
      const edits = editsIn(piece, outer);
      const lineStart = text.lastIndexOf('\n', match.index) + 1;
      const own =
        (lineStart > 0 ? '' : indent) + /^[ \t]*/.exec(text.slice(lineStart, match.index))?.[0];
      if (piece.preludeOnly) {
        this.template(this.rewrite.preludes.get(node) ?? '', node.getStart(this.file), edits, own);
        continue;
      }
      const { shift } = this;
      this.shift = this.shiftFor(node, own);
      this.node(node, 'list', edits, own);
      this.shift = shift;
      // What follows is not what followed, so a semicolon that was left out may now be needed.
      const open =
        ts.isStatement(node) && !ts.isBlock(node) && this.file.text[node.end - 1] !== ';';
      if (open && !endsWithBlock(node)) this.generate(';', offset);
    }
    this.generate(text.slice(position), offset);
  }

  /** A line break in a template, a string or JSX is part of a value, so such code is not moved. */
  private shiftFor(node: Node, indent: string): string {
    const start = node.getStart(this.file);
    const text = this.file.text.slice(start, node.end);
    if (!text.includes('\n') || /`|\\\r?\n|<\/|\/>/.test(text)) return '';
    return indent.slice(this.indentAt(start).length);
  }

  private indentAt(position: number): string {
    const { text } = this.file;
    let end = text.lastIndexOf('\n', position) + 1;
    const start = end;
    while (text[end] === ' ' || text[end] === '\t') end++;
    return text.slice(start, end);
  }

  private copy(start: number, end: number): void {
    const whole = this.file.text.slice(start, end);
    let offset = start;
    for (const text of this.shift ? whole.split(/(?<=\n)/) : [whole]) {
      if (text) this.fragments.push({ text, offset, generated: false });
      offset += text.length;
      if (text.endsWith('\n')) this.generate(this.shift, offset);
    }
  }

  private generate(text: string, offset: number): void {
    if (text) this.fragments.push({ text, offset, generated: true });
  }
}

function endsWithBlock(node: Node): boolean {
  if (ts.isIfStatement(node)) return endsWithBlock(node.elseStatement ?? node.thenStatement);
  if (ts.isIterationStatement(node, false))
    return !ts.isDoStatement(node) && endsWithBlock(node.statement);
  return ts.isBlock(node) || ts.isTryStatement(node) || ts.isSwitchStatement(node);
}
