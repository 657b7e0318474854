import { type Content, encode } from './format.js';
import { read, type StorageFailure, write } from './storage.js';

/** `randomUUID` is missing on a page that is not served securely. */
function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

/** The user's own code, as this tab knows it. */
export class Draft {
  readonly kind = 'draft';
  /** Why the last save failed, if it did. */
  failure?: StorageFailure;

  constructor(
    public content: Content,
    public id: string = newId(),
    /** The text that this tab last read or wrote under `id`. */
    private stored?: string,
  ) {}

  get wasChangedElsewhere(): boolean {
    return read(this.id) !== this.stored;
  }

  /** Moves to a new id rather than write over what another tab has put there. */
  save(): void {
    if (this.wasChangedElsewhere) {
      this.id = newId();
      this.stored = undefined;
    }
    const text = encode(this.content);
    this.failure = write(this.id, text);
    if (!this.failure) this.stored = text;
  }
}
