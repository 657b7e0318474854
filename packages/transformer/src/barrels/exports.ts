import type { Reference } from '../recognise/imports.js';

/** What the text of a module says about its exports. It holds no syntax, so it is cheap to keep. */
export interface Exports {
  /** Each name, with what it passes on, or with nothing if the value is the module's own. */
  named: Map<string, Reference | undefined>;
  /** What it passes on whole, as with `export *`. */
  stars: Reference[];
  /** In CommonJS a later star may overwrite a name. */
  starsMayWin?: boolean;
  /** If it exports in a way that we cannot read: the words of the code that was not understood. */
  unread?: ReadonlySet<string>;
}

export function wordsOf(text: string): Set<string> {
  return new Set(text.match(/[\w$]+/g));
}
