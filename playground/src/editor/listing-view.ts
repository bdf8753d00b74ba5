// A read-only text whose lines stand for parts of the source. CodeMirror draws only the lines in view.
import { standardKeymap } from '@codemirror/commands';
import { EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import type { Span } from '../../../lib/source/span.js';
import type { Listing, ViewName } from '../protocol.js';
import { LISTING_STYLES } from './listing-styles.js';
import { Marker } from './marker.js';

const POINTED = Decoration.line({ class: 'pointed-line' });

export class ListingView {
  private readonly view: EditorView;
  private readonly marker = new Marker();
  private listing: Listing = { text: '' };
  private name: ViewName | undefined;
  private pointedLine: number | undefined;

  constructor(
    parent: HTMLElement,
    private readonly onPoint: (span: Span | undefined) => void,
  ) {
    this.view = new EditorView({ parent });
    const { scrollDOM, contentDOM } = this.view;
    scrollDOM.addEventListener('mousemove', ({ clientY }) => {
      const height = clientY - this.view.documentTop;
      const { from, bottom } = this.view.lineBlockAtHeight(height);
      this.pointAt(height <= bottom ? from : undefined);
    });
    scrollDOM.addEventListener('mouseleave', () => this.pointAtCursor());
    contentDOM.addEventListener('focus', () => this.pointAtCursor());
    contentDOM.addEventListener('blur', () => this.pointAt(undefined));
  }

  get text(): string {
    return this.listing.text;
  }

  show(name: ViewName, label: string, listing: Listing): void {
    const { pointedLine } = this;
    const sameView = name === this.name;
    const sameText = sameView && listing.text === this.listing.text;
    this.pointAt(undefined);
    this.name = name;
    this.listing = listing;
    if (!sameText) {
      const { scrollTop } = this.view.scrollDOM;
      this.view.setState(EditorState.create({ doc: listing.text, extensions: this.extensions(name, label) }));
      // The reader keeps their place while they edit the program.
      this.view.scrollDOM.scrollTop = sameView ? scrollTop : 0;
    } else if (pointedLine) this.pointAt(this.view.state.doc.line(pointedLine).from);
  }

  private extensions(name: ViewName, label: string): Extension {
    return [
      LISTING_STYLES[name],
      this.marker.extension,
      highlightSpecialChars(),
      keymap.of(standardKeymap),
      EditorState.readOnly.of(true),
      // It has a cursor, for the keyboard's sake, but a tap must not raise a phone's keyboard.
      EditorView.contentAttributes.of({ 'aria-label': label, inputmode: 'none' }),
      EditorView.updateListener.of(({ selectionSet }) => selectionSet && this.pointAtCursor()),
    ];
  }

  private pointAtCursor(): void {
    this.pointAt(this.view.hasFocus ? this.view.state.selection.main.head : undefined);
  }

  private pointAt(offset: number | undefined): void {
    const line = offset === undefined ? undefined : this.view.state.doc.lineAt(offset);
    if (line?.number === this.pointedLine) return;
    this.pointedLine = line?.number;
    const [start = -1, end = -1] = (line && this.listing.spans?.subarray(2 * line.number - 2, 2 * line.number)) ?? [];
    const placed = line !== undefined && start >= 0;
    this.marker.set(this.view, placed ? POINTED.range(line.from) : undefined);
    this.onPoint(placed ? { start, end } : undefined);
  }
}
