import { EditorState } from '@codemirror/state';
import { Decoration, EditorView, WidgetType } from '@codemirror/view';
import type { Chain, Output, Span } from '../compiler/messages.js';
import { button, byId, element } from './dom.js';
import { codeView, Layer, marked } from './editor.js';

const NO_CHAINS = 'No chain yet. Import pipe and some steps from @rangefuse/runtime.';

function describeSize({ all, helpers }: NonNullable<Output['bytes']>): HTMLElement[] {
  const format = (bytes: number): string => `${bytes.toLocaleString('en')} B`;
  const loop = element('span', '', element('strong', '', format(all - helpers)), ' minified');
  return helpers > 0 ? [loop, element('span', '', `+ ${format(helpers)} of helpers`)] : [loop];
}

/** Stands in place of the helpers, which are often longer than the loop. */
class ShowButton extends WidgetType {
  constructor(private readonly show: () => void) {
    super();
  }

  toDOM(): HTMLElement {
    return element('span', 'fold', button('Show', this.show));
  }
}

/** What the chains became: their statuses, the loop and its size. */
export class LoopPane {
  private readonly trace = new Layer();
  private readonly fold = new Layer();
  private readonly folded = Decoration.replace({ widget: new ShowButton(() => this.unfold()) });
  private showsHelpers = false;
  private readonly view = new EditorView({
    parent: byId('loop'),
    extensions: [
      codeView('The loop'),
      EditorState.readOnly.of(true),
      this.trace.extension,
      this.fold.extension,
      EditorView.contentAttributes.of({ inputmode: 'none' }),
    ],
  });

  constructor(private readonly goToSource: (position: number) => void) {}

  show({ loop, helpersFrom, chains, bytes }: Output): void {
    const { doc } = this.view.state;
    if (loop !== doc.toString()) {
      const { scrollTop } = this.view.scrollDOM;
      this.view.dispatch({ changes: { from: 0, to: doc.length, insert: loop } });
      this.view.scrollDOM.scrollTop = scrollTop;
    }
    const hides = !this.showsHelpers && helpersFrom < loop.length;
    this.fold.show(this.view, hides ? [this.folded.range(helpersFrom, loop.length)] : []);
    const items = chains.map((chain) => this.describe(chain));
    byId('chains').replaceChildren(...(items.length > 0 ? items : [element('li', '', NO_CHAINS)]));
    byId('size').replaceChildren(...(bytes ? describeSize(bytes) : []));
    this.setState('current', '');
  }

  /** Keeps the last output, and says why it is not that of the present code. */
  markStale(why: string): void {
    this.setState('stale', why);
  }

  rewind(): void {
    this.view.scrollDOM.scrollTo(0, 0);
  }

  highlight(spans: readonly Span[]): void {
    this.trace.show(this.view, marked('traced', spans));

    if (spans.length === 0) return;
    // CodeMirror's own scrolling would move the page too, and on a phone take the editor away.
    const { scrollDOM } = this.view;
    const { scrollTop, clientHeight } = scrollDOM;
    const lines = spans.map(({ from }) => this.view.lineBlockAt(from));
    const bottomEdge = scrollTop + clientHeight;
    const inSight = lines.some(({ top, bottom }) => top >= scrollTop && bottom <= bottomEdge);
    if (!inSight) scrollDOM.scrollTop = lines[0].top - clientHeight / 3;
  }

  private unfold(): void {
    this.showsHelpers = true;
    this.fold.show(this.view, []);
    this.view.focus();
  }

  private setState(state: 'current' | 'stale', message: string): void {
    byId('output').dataset.state = state;
    byId('compiler').textContent = message;
  }

  private describe({ from, line, status, reason, advice }: Chain): HTMLElement {
    const place = button(`Line ${line}`, () => this.goToSource(from));
    const verdict = status === 'partial' ? 'Fused only in part' : 'Not fused';
    const why = reason
      ? [`${verdict}, because ${reason}. `, element('span', 'advice', advice ?? '')]
      : ['The whole chain became the code below.'];
    return element(
      'li',
      '',
      element('span', `badge ${status}`, status),
      place,
      element('span', 'why', ...why),
    );
  }
}
