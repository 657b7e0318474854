import { byId, element } from './dom.js';
import { examples, type Item, titleOf } from './item.js';

/** No example has a colon in its id, so none can be taken for a draft. */
function keyOf({ kind, id }: Item): string {
  return kind === 'example' ? id : `${kind}:${id}`;
}

function optionsOf(items: readonly Item[]): HTMLOptionElement[] {
  return items.map((item) => new Option(titleOf(item), keyOf(item)));
}

function group(label: string, items: readonly Item[]): HTMLOptGroupElement {
  return Object.assign(element('optgroup', '', ...optionsOf(items)), { label });
}

/** The menu of drafts and examples. */
export class Menu {
  private readonly select = byId<HTMLSelectElement>('examples');
  private items: readonly Item[] = [];

  constructor(choose: (item: Item) => void) {
    this.select.addEventListener('change', () => choose(this.items[this.select.selectedIndex]));
  }

  show(drafts: readonly Item[], open: Item): void {
    const linked = open.kind === 'linked' ? [open] : [];
    this.items = [...linked, ...examples, ...drafts];
    this.select.replaceChildren(
      ...optionsOf(linked),
      group('Examples', examples),
      ...(drafts.length > 0 ? [group('Your drafts', drafts)] : []),
    );
    this.select.value = keyOf(open);
  }
}
