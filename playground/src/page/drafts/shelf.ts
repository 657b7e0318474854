import { Draft } from './draft.js';
import { decode } from './format.js';
import { read, remove, type StorageFailure, storedIds } from './storage.js';

/** A stored text that is no draft of a known version. It is shown as it is, and never written. */
export interface Unreadable {
  kind: 'unreadable';
  id: string;
  code: string;
}

/** All the drafts: those in storage, and those held in memory because storage refused them. */
export class Shelf {
  private readonly unsaved = new Set<Draft>();

  /** Why some draft is not in storage, if one is not. */
  get failure(): StorageFailure | undefined {
    return [...this.unsaved][0]?.failure;
  }

  find(id: string): Draft | Unreadable | undefined {
    const held = [...this.unsaved].find((draft) => draft.id === id);
    if (held) return held;
    const text = read(id);
    if (text === undefined) return undefined;
    const content = decode(text);
    return content ? new Draft(content, id, text) : { kind: 'unreadable', id, code: text };
  }

  /** The newest first, and the unreadable last. */
  all(): (Draft | Unreadable)[] {
    const ids = new Set([...storedIds(), ...[...this.unsaved].map(({ id }) => id)]);
    const time = (item: Draft | Unreadable): number =>
      item.kind === 'draft' ? item.content.savedAt : 0;
    return [...ids].flatMap((id) => this.find(id) ?? []).sort((a, b) => time(b) - time(a));
  }

  drafts(): Draft[] {
    return this.all().filter((item) => item.kind === 'draft');
  }

  save(draft: Draft): void {
    this.unsaved.add(draft);
    this.retry();
  }

  /** Writes every draft that is only in memory. */
  retry(): void {
    for (const draft of this.unsaved) {
      draft.save();
      if (!draft.failure) this.unsaved.delete(draft);
    }
  }

  delete(item: Draft | Unreadable): void {
    if (item.kind === 'draft') this.unsaved.delete(item);
    remove(item.id);
    this.retry();
  }
}
