// The tabs beside the editor: the output, and the compiler's stages.
import { CATALOG, COURSE_STAGES } from '../catalog.js';
import { byId, choices, copy, prose } from '../dom.js';
import { ListingView } from '../editor/listing-view.js';
import { CODE_STYLES, type ViewName, type ViewSettings } from '../protocol.js';
import type { SourcePane } from './source-pane.js';
import { type Tab, Tabs } from './tabs.js';
import type { Compiler, Line } from './workers.js';

type TabName = 'output' | ViewName;

const VIEWS: Record<ViewName, { label: string; caption: string; empty?: string }> = {
  javascript: { label: 'Generated JavaScript', caption: 'Point at a line to see its source.' },
  tokens: { label: 'Tokens', caption: 'Point at a token to see its source.', empty: 'The program has no tokens.' },
  ast: { label: 'Syntax tree', caption: 'Point at a node to see its source.' },
  ir: { label: 'Intermediate representation', caption: 'Before optimisation. Point at a line to see its source.' },
  course: { label: 'Course report', caption: '', empty: 'The report is empty: this stage finds no error.' },
};

export class Inspector {
  private readonly panel = byId('view-panel', HTMLElement);
  private readonly holder = byId('listing', HTMLElement);
  private readonly placeholder = byId('view-placeholder', HTMLElement);
  private readonly stages = byId('stages', HTMLElement);
  private readonly styles = byId('code-styles', HTMLElement);
  private readonly copyButton = byId('copy-view', HTMLButtonElement);
  private readonly tabs: Tabs<TabName>;
  private readonly listing: ListingView;
  private readonly line: Line<'view'>;
  private readonly settings: ViewSettings = { stage: 'lex', style: 'plain' };

  constructor(
    compiler: Compiler,
    private readonly source: SourcePane,
  ) {
    this.line = compiler.line('view');
    this.listing = new ListingView(this.holder, (span) => source.editor.point(span));
    const tab = (name: TabName, panel: HTMLElement): Tab<TabName> => ({
      name,
      button: byId(`tab-${name}`, HTMLElement),
      panel,
    });
    const views = (Object.keys(VIEWS) as ViewName[]).map((name) => tab(name, this.panel));
    this.tabs = new Tabs([tab('output', byId('output-panel', HTMLElement)), ...views], () => {
      this.say('');
      this.refresh();
    });
    this.offer('stage', this.stages, COURSE_STAGES);
    this.offer('style', this.styles, CODE_STYLES);
    this.copyButton.addEventListener('click', async () => {
      this.copyButton.textContent = (await copy(this.listing.text)) ? 'Copied' : 'Not copied';
    });
  }

  showOutput(): void {
    this.tabs.select('output');
  }

  /** Brings the open tab up to date with the program. The others cost nothing until they are opened. */
  refresh(): void {
    const { program } = this.source;
    this.tabs.offer('course', CATALOG[program.language].hasReports);
    this.line.cancel();
    const view = this.tabs.selected;
    if (view === 'output') return;
    const { label, caption, empty = 'The program is empty.' } = VIEWS[view];
    byId('view-caption', HTMLElement).replaceChildren(...prose(caption));
    this.stages.hidden = view !== 'course';
    this.styles.hidden = view !== 'javascript';
    this.line.ask(
      { ...program, view, ...this.settings },
      (listing) => {
        if (!listing?.text) return this.say(listing ? empty : 'This appears once the errors in the program are fixed.');
        this.say(undefined);
        this.listing.show(view, label, listing);
      },
      (message) => this.say(message),
    );
  }

  private offer<K extends keyof ViewSettings>(
    setting: K,
    group: HTMLElement,
    values: readonly ViewSettings[K][],
  ): void {
    const check = choices(group, values, String, (value) => {
      this.settings[setting] = value;
      this.refresh();
    });
    check(this.settings[setting]);
  }

  /** Puts a message in the listing's place, or with none the listing back. */
  private say(message: string | undefined): void {
    this.placeholder.textContent = message ?? '';
    this.placeholder.hidden = message === undefined;
    this.holder.hidden = this.copyButton.disabled = message !== undefined;
    this.copyButton.textContent = 'Copy';
  }
}
