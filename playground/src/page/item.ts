// The things that the editor can have open.
import type { Draft } from './drafts/draft.js';
import type { Unreadable } from './drafts/shelf.js';

export interface Example {
  kind: 'example';
  id: string;
  title: string;
  code: string;
}

/** Someone else's code, until it is edited. */
export interface Linked {
  kind: 'linked';
  id: 'link';
  code: string;
}

export type Item = Example | Linked | Draft | Unreadable;

/** The build fills this in from `examples/`. */
declare const EXAMPLES: readonly Omit<Example, 'kind'>[];

export const examples: readonly Example[] = EXAMPLES.map((each) => ({ ...each, kind: 'example' }));

const TITLE_LENGTH = 28;
const dates = new Intl.DateTimeFormat('en', {
  month: 'short',
  day: 'numeric',
  hour: '2-digit',
  minute: '2-digit',
  hourCycle: 'h23',
});

export function codeOf(item: Item): string {
  return item.kind === 'draft' ? item.content.code : item.code;
}

/** The name of the default function, or else the first line after the imports. */
function nameOf(code: string): string {
  const entry = /export default (?:async )?function\*? (\w+)/.exec(code)?.[1];
  const [line] = code
    .replace(/^import [^'"]*['"].*?['"];?/gm, '')
    .trim()
    .split('\n', 1);
  const name = entry ?? (line || 'Empty');
  return name.length > TITLE_LENGTH ? `${name.slice(0, TITLE_LENGTH)}…` : name;
}

export function titleOf(item: Item): string {
  switch (item.kind) {
    case 'example':
      return item.title;
    case 'linked':
      return 'Code from a link';
    case 'unreadable':
      return 'Unreadable draft';
    case 'draft': {
      const state = item.failure ? 'not saved' : dates.format(item.content.savedAt);
      return `Draft: ${nameOf(item.content.code)} (${state})`;
    }
  }
}
