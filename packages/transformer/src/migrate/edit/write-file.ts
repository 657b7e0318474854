import MagicString from 'magic-string';
import type { Node, SourceFile } from 'typescript';
import type { Chain, Rewrite } from '../chains/chain.js';
import type { Context } from '../facts/context.js';
import { Imports } from './imports.js';
import { namesOf, writeChain } from './write-chain.js';

/** A chain, and the way in which it is to be written. */
export interface Move {
  chain: Chain;
  rewrite: Rewrite;
  /** The package to import from. */
  runtime: string;
}

function writeFile(context: Context, file: SourceFile, moves: Move[]): string {
  const drops = moves.flatMap(({ rewrite }) => rewrite.drops);
  const imports = new Imports(context, file, moves[0].runtime, drops);
  const sites = new Map<string, Node[]>();
  for (const { chain, rewrite } of moves) {
    for (const name of namesOf(rewrite)) sites.set(name, [...(sites.get(name) ?? []), chain.node]);
  }
  const locals = new Map([...sites].map(([name, nodes]) => [name, imports.bind(name, nodes)]));

  const text = new MagicString(file.text);
  const innerFirst = moves.toSorted((a, b) => a.chain.node.getWidth() - b.chain.node.getWidth());
  for (const { chain, rewrite } of innerFirst) {
    writeChain(text, chain, rewrite, (name) => locals.get(name) as string);
  }
  imports.write(text);
  return text.toString();
}

export function byFile<T extends { chain: Chain }>(items: T[]): Map<SourceFile, T[]> {
  const groups = new Map<SourceFile, T[]>();
  for (const item of items) {
    const file = item.chain.node.getSourceFile();
    groups.set(file, [...(groups.get(file) ?? []), item]);
  }
  return groups;
}

/** The new text of each file that has a move, by its name. */
export function writeFiles(context: Context, moves: Move[]): Map<string, string> {
  const files = [...byFile(moves)];
  return new Map(files.map(([file, own]) => [file.fileName, writeFile(context, file, own)]));
}
