import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { EditorState, type Range } from '@codemirror/state';
import { Decoration, EditorView, keymap } from '@codemirror/view';
import type { Chain, Problem, Span } from '../compiler/messages.js';
import { button, byId, element } from './dom.js';
import { codeView, Layer, marked } from './editor.js';

interface Listeners {
  edit(): void;
  move(): void;
}

/** The editor, with its marks, and the problem that stands below it. */
export class SourcePane {
  private readonly view = new EditorView({ parent: byId('source') });
  private readonly notes = new Layer();
  private readonly trace = new Layer();

  constructor(private readonly listeners: Listeners) {}

  get text(): string {
    return this.view.state.doc.toString();
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  /** Starts afresh with other code, which does not count as an edit. */
  load(doc: string): void {
    // Tab is left unbound, so that it moves the focus on. Mod-Enter is the page's, and runs.
    const keys = [...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap];
    const extensions = [
      codeView('Your code'),
      [history(), closeBrackets(), bracketMatching(), indentOnInput()],
      keymap.of(keys.filter(({ key }) => key !== 'Mod-Enter')),
      [this.notes.extension, this.trace.extension],
      EditorView.updateListener.of(({ docChanged, selectionSet }) => {
        if (docChanged) this.listeners.edit();
        else if (selectionSet) this.listeners.move();
      }),
    ];
    this.view.setState(EditorState.create({ doc, extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
    byId('problem').replaceChildren();
  }

  goTo(anchor: number): void {
    const selection = { anchor: Math.min(anchor, this.view.state.doc.length) };
    this.view.dispatch({ selection, scrollIntoView: true });
    this.view.focus();
  }

  /** Goes to the first word of a line, or of the last line if the code is shorter by now. */
  goToLine(number: number): void {
    const { doc } = this.view.state;
    const { to, text } = doc.line(Math.min(number, doc.lines));
    this.goTo(to - text.trimStart().length);
  }

  highlight(span: Span | undefined): void {
    this.trace.show(this.view, marked('traced', span ? [span] : []));
  }

  /** The spans must be those of the present text. */
  annotate(chains: readonly Chain[], problem: Problem | undefined): void {
    const badges = chains.map(({ from, status }) =>
      this.onLine(from, { class: `chain ${status}`, 'data-status': status }),
    );
    const errors = problem
      ? [this.onLine(problem.from, { class: 'faulty' }), ...marked('fault', [problem])]
      : [];
    this.notes.show(this.view, [...badges, ...errors]);
    byId('problem').replaceChildren(...(problem ? this.explain(problem) : []));
  }

  private onLine(position: number, attributes: Record<string, string>): Range<Decoration> {
    return Decoration.line({ attributes }).range(this.view.state.doc.lineAt(position).from);
  }

  private explain({ from, message, fix }: Problem): HTMLElement[] {
    const { doc } = this.view.state;
    const line = doc.lineAt(from);
    const place = button(`Line ${line.number}:${from - line.from + 1}`, () => this.goTo(from));
    const parts = [place, element('span', '', message)];
    if (!fix) return parts;
    const apply = (): void => {
      if (this.view.state.doc === doc) this.view.dispatch({ changes: fix.changes });
      this.view.focus();
    };
    return [...parts, button(fix.label, apply)];
  }
}
