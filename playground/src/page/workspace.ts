import type { Optimize } from '../compiler/messages.js';
import { Address } from './address.js';
import { byId } from './dom.js';
import { Draft } from './drafts/draft.js';
import { Shelf } from './drafts/shelf.js';
import { codeOf, examples, type Item, titleOf } from './item.js';
import { type Link, LinkError, readLink, writeLink } from './link.js';
import { Menu } from './menu.js';
import { notify, warnUnsaved } from './notices.js';

const GREETINGS: Record<Item['kind'], string> = {
  example: '',
  draft: '',
  linked: 'This code came from a link. It runs only when you press Run.',
  unreadable:
    'This draft could not be read. It is damaged, or from a newer release. Here is its text.',
};
const FORKED = "Another tab changed or deleted this draft, so this tab's code is now a new draft.";

/** Decides what the editor has open, and keeps storage, the menu and the address in step. */
export class Workspace {
  private readonly shelf = new Shelf();
  private readonly address = new Address();
  private readonly menu = new Menu((item) => this.choose(item));
  private item: Item = examples[0];
  private optimize: Optimize = 'size';

  constructor(private readonly load: (code: string, optimize: Optimize) => void) {}

  start(): void {
    byId('share').addEventListener('click', () => this.share());
    byId('delete').addEventListener('click', () => this.delete());
    addEventListener('popstate', () => this.openAddress());
    addEventListener('storage', () => this.reconcile());
    // A page that Back restores from the browser's cache has missed those events.
    addEventListener('pageshow', () => this.reconcile());
    addEventListener('beforeunload', (event) => {
      if (this.shelf.failure) this.reconcile();
      if (this.shelf.failure) event.preventDefault();
    });
    this.show(this.home());
    void this.openAddress();
  }

  /** Saves at once, so that no reload or crash can come first. Only a draft is ever written to. */
  edit(code: string): void {
    const content = { code, optimize: this.optimize, savedAt: Date.now() };
    if (this.item.kind === 'draft') this.item.content = content;
    else this.item = new Draft(content);
    notify('');
    this.save(this.item);
  }

  setOptimize(optimize: Optimize): void {
    this.optimize = optimize;
    if (this.item.kind === 'draft') this.edit(this.item.content.code);
    else {
      notify(GREETINGS[this.item.kind]);
      this.updateAddress();
    }
  }

  private get link(): Link {
    const { item, optimize } = this;
    return item.kind === 'example'
      ? { example: item.id, optimize }
      : { code: codeOf(item), optimize };
  }

  /** What a visit with no link opens. */
  private home(): Item {
    return this.shelf.drafts()[0] ?? examples[0];
  }

  private save(draft: Draft): void {
    if (draft.wasChangedElsewhere) notify(FORKED);
    this.shelf.save(draft);
    this.updateControls();
    this.updateAddress();
  }

  /** Catches up with what other tabs have done to storage. */
  private reconcile(): void {
    const { item } = this;
    if (item.kind === 'draft' && (item.failure || item.wasChangedElsewhere)) this.save(item);
    else {
      this.shelf.retry();
      this.updateControls();
    }
  }

  private show(item: Item): void {
    this.item = item;
    if (item.kind === 'draft') this.optimize = item.content.optimize;
    this.load(codeOf(item), this.optimize);
    notify(GREETINGS[item.kind]);
    this.updateControls();
  }

  private open(item: Item): void {
    this.show(item);
    this.updateAddress();
  }

  private updateControls(): void {
    const { item, shelf } = this;
    this.menu.show(shelf.all(), item);
    byId('delete').hidden = item.kind !== 'draft' && item.kind !== 'unreadable';
    warnUnsaved(shelf.failure);
  }

  private updateAddress(): void {
    const { item } = this;
    const isStored = item.kind === 'draft' || item.kind === 'unreadable';
    const isSaved = item.kind !== 'draft' || !item.failure;
    this.address.follow(this.link, isStored ? { draft: item.id, isSaved } : undefined);
  }

  private choose(item: Item): void {
    this.address.advance();
    this.open(item);
  }

  private delete(): void {
    const { item } = this;
    if (item.kind !== 'draft' && item.kind !== 'unreadable') return;
    if (!confirm(`Delete "${titleOf(item)}"? This cannot be undone.`)) return;
    this.shelf.delete(item);
    this.open(this.home());
    notify('The draft was deleted.');
  }

  private async share(): Promise<void> {
    const { link } = this;
    try {
      const hash = await writeLink(link);
      await navigator.clipboard.writeText(new URL(hash, location.href).href);
      notify('Link copied. It carries the code itself; nothing was uploaded.');
    } catch (error) {
      notify(error instanceof LinkError ? error.message : 'Copy the link from the address bar.');
    }
  }

  private async openAddress(): Promise<void> {
    this.address.cancel();
    const { mark } = this.address;
    const marked = mark && this.shelf.find(mark.draft);
    const isInMemory = marked?.kind === 'draft' && marked.failure !== undefined;
    if (marked && (mark.isSaved || isInMemory)) return this.open(marked);
    if (!location.hash) return this.open(marked ?? this.home());

    const { hash } = location;
    try {
      const link = await readLink(hash);
      if (hash === location.hash) this.openLink(link, mark !== undefined);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      notify(error.message);
    }
  }

  private openLink(link: Link, isOwn: boolean): void {
    const item = this.itemOf(link, isOwn);
    this.optimize = link.optimize;
    this.open(item);
  }

  private itemOf(link: Link, isOwn: boolean): Item {
    if ('example' in link) {
      const example = examples.find(({ id }) => id === link.example);
      if (!example) throw new LinkError('This link names an example that is not here.');
      return example;
    }
    const { code, optimize } = link;
    const known = this.shelf
      .drafts()
      .find(({ content }) => content.code === code && content.optimize === optimize);
    if (known) return known;
    if (!isOwn) return { kind: 'linked', id: 'link', code };
    // Storage never had this code or has lost it, and the address has kept it.
    const draft = new Draft({ code, optimize, savedAt: Date.now() });
    this.shelf.save(draft);
    return draft;
  }
}
