// What a run printed, and how it ended.
import { grouped } from '../../../lib/source/wording.js';
import { byId, element } from '../dom.js';
import type { OutputEvent } from '../protocol.js';

export type Tone = '' | 'busy' | 'success' | 'warning' | 'error';

export class Output {
  private readonly scroller = byId('output-scroller', HTMLElement);
  private readonly text = byId('output', HTMLElement);
  private readonly remarks = byId('output-remarks', HTMLElement);
  private readonly status = byId('run-status', HTMLElement);
  private readonly gap = element('span', { className: 'gap' });
  private readonly tail = element('span', {});
  private pending: OutputEvent[] = [];

  clear(): void {
    this.pending = [];
    this.text.replaceChildren();
    this.remarks.replaceChildren();
  }

  setStatus(tone: Tone, text: string): void {
    this.status.dataset.tone = tone;
    this.status.textContent = text;
    byId('output-placeholder', HTMLElement).hidden = tone !== '';
  }

  /** However many events come, the page is laid out once a frame. */
  receive(event: OutputEvent): void {
    if (event.kind === 'tail' && this.pending.at(-1)?.kind === 'tail') this.pending.pop();
    if (this.pending.push(event) === 1) requestAnimationFrame(() => this.flush());
  }

  flush(): void {
    const events = this.pending.splice(0);
    const last = events.at(-1);
    if (!last) return;
    this.following(() => {
      this.text.append(events.map(({ kind, text }) => (kind === 'output' ? text : '')).join(''));
      if (last.kind !== 'tail') return;
      this.gap.hidden = last.skipped === 0;
      this.gap.textContent = last.skipped === 0 ? '' : `${grouped(last.skipped)} characters not shown`;
      this.tail.textContent = last.text;
      if (!this.tail.isConnected) this.text.append(this.gap, this.tail);
    });
  }

  /** Adds the playground's own words below the program's. */
  remark(...remarks: HTMLElement[]): void {
    this.flush();
    this.remarks.append(...remarks);
    if (this.text.hasChildNodes()) this.scroller.scrollTop = this.scroller.scrollHeight;
  }

  /** Keeps the end in view, unless the user has scrolled away from it. */
  private following(change: () => void): void {
    const { scrollHeight, scrollTop, clientHeight } = this.scroller;
    change();
    if (scrollHeight - scrollTop - clientHeight < 40) this.scroller.scrollTop = this.scroller.scrollHeight;
  }
}
