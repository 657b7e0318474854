// How a file is laid out, so that what is added looks like the rest.
import type { Node, SourceFile } from 'typescript';

function lineStart(file: SourceFile, at: number): number {
  return at - file.getLineAndCharacterOfPosition(at).character;
}

/** The line end that the file uses at this position. */
export function lineEndAt({ text }: SourceFile, at: number): string {
  const pattern = /\r\n?|\n/;
  return (pattern.exec(text.slice(at)) ?? pattern.exec(text))?.[0] ?? '\n';
}

export function indentAt(file: SourceFile, at: number): string {
  return file.text.slice(lineStart(file, at), at).replace(/[^ \t].*/s, '');
}

export function startsLine(file: SourceFile, at: number): boolean {
  return file.text.slice(lineStart(file, at), at).trim() === '';
}

export function spansLines(node: Node): boolean {
  return /[\r\n]/.test(node.getText());
}
