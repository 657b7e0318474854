import { byId } from './dom.js';

interface Example {
  id: string;
  title: string;
  code: string;
}

/** The build fills this in from `examples/`. */
declare const EXAMPLES: readonly Example[];

export const examples = EXAMPLES;

/** The menu of examples. It keeps the user's own code as one more entry, so that none is lost. */
export class Menu {
  private readonly select = byId<HTMLSelectElement>('examples');
  private readonly own = new Option('Your code', '');
  private ownCode = '';

  constructor(choose: (code: string) => void) {
    this.select.append(...examples.map(({ id, title }) => new Option(title, id)));
    this.select.addEventListener('change', () => choose(this.example?.code ?? this.ownCode));
  }

  get example(): Example | undefined {
    return examples.find(({ id }) => id === this.select.value);
  }

  /** Selects the entry for the code that is in the editor. */
  follow(code: string): void {
    const example = examples.find((each) => each.code === code);
    if (!example) {
      this.ownCode = code;
      this.select.append(this.own);
    }
    this.select.value = example?.id ?? '';
  }
}
