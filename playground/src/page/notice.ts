import { button, byId, element, prose } from '../dom.js';

/** A bar above the workspace, which holds one message at a time. */
export class Notice {
  private readonly region: HTMLElement;

  constructor(id: string) {
    this.region = byId(id, HTMLElement);
  }

  /** Without actions of its own, a message can be dismissed. */
  show(tone: 'info' | 'error', message: string, actions: Record<string, () => void> = { Dismiss: () => this.hide() }) {
    const buttons = Object.entries(actions).map(([label, action]) => button(label, action));
    const text = element('p', {}, ...prose(message));
    this.region.replaceChildren(element('div', { className: `notice ${tone}` }, text, ...buttons));
    if (tone === 'error') this.region.scrollIntoView({ block: 'nearest' });
  }

  hide(): void {
    // Focus on a button that goes away would drop to the top of the page.
    if (this.region.contains(document.activeElement)) byId('examples', HTMLElement).focus();
    this.region.replaceChildren();
  }
}
