// The emitted statements, as a tree that `print` tidies and turns into text.

export interface Line {
  text: string;
  /** The line does nothing but set these variables, so it goes if nothing reads them. */
  defines?: readonly string[];
  /** The line is `if (!test) jump`. At the top of a loop, it can become the loop's condition. */
  guard?: { test: string; jump: string };
}

export interface Block {
  items: Item[];
  /** What stands before the braces. Without it there are none, unless the label is used. */
  head?: string;
  label?: string;
  loop?: boolean;
  /** A loop with no head counts this variable up from 0. */
  counter?: string;
}

export type Item = Line | Block;

export function isBlock(item: Item): item is Block {
  return 'items' in item;
}
