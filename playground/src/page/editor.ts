// What the two CodeMirror views share.
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { type Extension, type Range, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  lineNumbers,
} from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Span } from '../compiler/messages.js';

export function codeView(label: string): Extension {
  return [
    typescriptLanguage,
    syntaxHighlighting(classHighlighter),
    highlightSpecialChars(),
    lineNumbers(),
    EditorView.contentAttributes.of({ 'aria-label': label }),
  ];
}

/** Decorations that are replaced all at once, and move with the text until then. */
export class Layer {
  private readonly replace = StateEffect.define<DecorationSet>();

  readonly extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) =>
      effects.find((effect) => effect.is(this.replace))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  show(view: EditorView, ranges: readonly Range<Decoration>[]): void {
    view.dispatch({ effects: this.replace.of(Decoration.set(ranges, true)) });
  }
}

export function marked(className: string, spans: readonly Span[]): Range<Decoration>[] {
  const mark = Decoration.mark({ class: className });
  return spans.filter(({ from, to }) => from < to).map(({ from, to }) => mark.range(from, to));
}
