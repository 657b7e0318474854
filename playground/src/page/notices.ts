// The two lines of text above the panes.
import { byId } from './dom.js';
import type { StorageFailure } from './drafts/storage.js';

const UNSAVED: Record<StorageFailure, string> = {
  full: "Not saved: this browser's storage is full. Delete a draft, or copy your code.",
  blocked: 'Not saved: this browser blocks storage. Copy your code or share it before you leave.',
};

/** Stays until the next edit, or until other code is opened. */
export function notify(text: string): void {
  byId('notice').textContent = text;
}

export function warnUnsaved(failure: StorageFailure | undefined): void {
  const text = failure ? UNSAVED[failure] : '';
  // A screen reader would otherwise repeat it at each key.
  if (byId('unsaved').textContent !== text) byId('unsaved').textContent = text;
}
