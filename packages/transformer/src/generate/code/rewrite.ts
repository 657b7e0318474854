import type { Node } from 'typescript';

/** Code for some nodes: an expression for an expression, and statements for a statement. */
export type Edits = ReadonlyMap<Node, string>;

/** A node of the user's that generated code holds. */
export interface Piece {
  node: Node;
  /** Only the statements that go in front of the node are wanted. */
  preludeOnly?: boolean;
  /** Edits that apply inside this copy of the node alone. */
  edits?: Edits;
}

/**
 * All that a host must do to a file. Code is template text, in which `$rfe7$` stands for piece 7
 * as an expression or pattern, and the line `$rfs7$;` for piece 7 as statements.
 */
export interface Rewrite {
  pieces: readonly Piece[];
  /** The nodes of pieces that also stay where they are, such as the callback of a named step. */
  shared: readonly Node[];
  replacements: Edits;
  /** Statements that go in front of a statement, or of the expression body of an arrow. */
  preludes: Edits;
  /** The nodes that have an edit or a prelude at or below them. */
  touched: ReadonlySet<Node>;
  /** The replaced calls that a comment marks as pure. It must stay in front of the replacement. */
  pure: ReadonlySet<Node>;
  /** Function declarations for the top level of the file. */
  helpers: readonly string[];
}

export const PLACEHOLDER = /\$rf(?:e(\d+)\$|s(\d+)\$;?)/g;

export function pieceOf(rewrite: Rewrite, placeholder: string): Piece {
  return rewrite.pieces[Number.parseInt(placeholder.slice('$rfe'.length), 10)];
}

/** The edits that apply inside `piece`, which stands in code to which `outer` applies. */
export function editsIn(piece: Piece, outer: Edits | undefined): Edits | undefined {
  return piece.edits && outer ? new Map([...outer, ...piece.edits]) : (piece.edits ?? outer);
}
