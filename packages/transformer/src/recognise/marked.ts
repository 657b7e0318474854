// A definition that is marked `@rangefuse-inline`, as a host hands it to the file that imports it.
// It is plain JSON, so that a cache can tell when it has changed.

import type { Reason } from '../reasons.js';

/** From this offset in the text of a copy on, the code stood at this line and column, counted from 0. */
export type Origin = [offset: number, line: number, column: number];

/** What a name in a copy means, if it is neither the definition's own nor a global. */
export type Link =
  | { kind: 'operator'; name: string }
  /** Another copy, by its position. */
  | { kind: 'copy'; position: number }
  /** An export that the importer can import too. */
  | { kind: 'export'; specifier: string; name: string; isFunction: boolean };

export interface Mention {
  start: number;
  end: number;
  /** It stands for a key too, as in `{ limit }`. */
  isShorthand: boolean;
}

/** The declaration of one definition, as JavaScript. */
export interface Copy {
  /** The file that it is from, relative to the folder of the importer. */
  file: string;
  name: string;
  text: string;
  origins: Origin[];
  /** In the order of the text. Its own name is among them. */
  links: (Mention & { to: Link })[];
}

export type Marked =
  | { refusal: Reason }
  | {
      /** The imported definition, and then those that it uses. */
      copies: Copy[];
      /** Its module has certainly run by the time that the importer does. */
      isReady: boolean;
    };
