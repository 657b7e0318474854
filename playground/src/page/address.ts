import { type Link, writeLink } from './link.js';

/** A browser refuses to change the address as often as people type. */
const PAUSE_MS = 400;

/** The state of a history entry that shows the user's own code. It survives a reload. */
export interface Mark {
  draft: string;
  /** If not, the hash may have newer code than storage has. */
  isSaved: boolean;
}

function withoutHash(): string {
  return location.pathname + location.search;
}

/** Keeps the tab's history entry in step with what is open. */
export class Address {
  private timer?: number;
  private wanted?: Link;

  get mark(): Mark | undefined {
    return typeof history.state?.draft === 'string' ? history.state : undefined;
  }

  /** Starts a new entry, so that Back returns to the present one. */
  advance(): void {
    history.pushState(null, '', withoutHash());
  }

  /** The mark is written at once. The hash waits for a pause while the same draft is edited. */
  follow(link: Link, mark?: Mark): void {
    this.cancel();
    this.wanted = link;
    const isSame = mark?.draft === this.mark?.draft && mark?.isSaved === this.mark?.isSaved;
    if (!isSame) history.replaceState(mark ?? null, '');
    if (mark && isSame) this.timer = setTimeout(() => this.write(link), PAUSE_MS);
    else void this.write(link);
  }

  /** Drops a pending write, which would land on another entry. */
  cancel(): void {
    clearTimeout(this.timer);
    this.wanted = undefined;
  }

  /** Code that is too large for a link leaves no hash, rather than that of older code. */
  private async write(link: Link): Promise<void> {
    const hash = await writeLink(link).catch(() => '');
    if (this.wanted === link) history.replaceState(history.state, '', withoutHash() + hash);
  }
}
