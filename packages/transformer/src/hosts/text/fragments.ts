import type { SourceFile } from 'typescript';

/** Text that stands at `offset` in the file, or that was generated for the code there. */
export interface Fragment {
  text: string;
  offset: number;
  generated: boolean;
}

export function textOf(fragments: readonly Fragment[]): string {
  return fragments.map(({ text }) => text).join('');
}

/** The output for one file, in pieces that know where they came from. */
export class Fragments {
  readonly list: Fragment[] = [];
  /** What is added to the indentation of the user's lines, because they have moved into a loop. */
  shift = '';

  constructor(readonly file: SourceFile) {}

  copy(start: number, end: number): void {
    const whole = this.file.text.slice(start, end);
    let offset = start;
    for (const text of this.shift ? whole.split(/(?<=\n)/) : [whole]) {
      if (text) this.list.push({ text, offset, generated: false });
      offset += text.length;
      if (text.endsWith('\n')) this.generate(this.shift, offset);
    }
  }

  generate(text: string, offset: number): void {
    const last = this.list.at(-1);
    if (last?.generated && last.offset === offset) last.text += text;
    else if (text) this.list.push({ text, offset, generated: true });
  }

  /** A place between what is written so far and what follows. */
  mark(): number {
    this.list.push({ text: '', offset: this.list.at(-1)?.offset ?? 0, generated: false });
    return this.list.length - 1;
  }

  /** Whether the text after `mark` begins as `pattern` says. */
  begins(mark: number, pattern: RegExp): boolean {
    let position = mark + 1;
    while (this.list[position]?.text === '') position++;
    return pattern.test(this.list[position]?.text ?? '');
  }

  insert(mark: number, text: string): void {
    Object.assign(this.list[mark], { text, generated: true });
  }

  indentAt(position: number): string {
    const { text } = this.file;
    let end = text.lastIndexOf('\n', position) + 1;
    const start = end;
    while (text[end] === ' ' || text[end] === '\t') end++;
    return text.slice(start, end);
  }
}
