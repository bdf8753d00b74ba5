/** A tab list that follows the ARIA pattern: one tab stop, and arrows, Home and End to move within it. */
export class Tabs<Name extends string> {
  selected: Name;

  constructor(
    private readonly tabs: readonly [Tab<Name>, ...Tab<Name>[]],
    private readonly onSelect: (tab: Tab<Name>) => void,
  ) {
    this.selected = tabs[0].name;
    for (const tab of tabs) {
      tab.button.addEventListener('click', () => this.select(tab.name));
      tab.button.addEventListener('keydown', (event) => this.move(tab, event));
    }
  }

  select(name: Name): void {
    this.selected = name;
    const chosen = this.tabs.find((tab) => tab.name === name) ?? this.tabs[0];
    for (const { button, panel } of this.tabs) {
      button.ariaSelected = String(button === chosen.button);
      button.tabIndex = button === chosen.button ? 0 : -1;
      panel.hidden = panel !== chosen.panel;
    }
    chosen.panel.setAttribute('aria-labelledby', chosen.button.id);
    this.onSelect(chosen);
  }

  offer(name: Name, offered: boolean): void {
    for (const tab of this.tabs) if (tab.name === name) tab.button.hidden = !offered;
    if (!offered && this.selected === name) this.select(this.tabs[0].name);
  }

  private move(from: Tab<Name>, event: KeyboardEvent): void {
    const shown = this.tabs.filter(({ button }) => !button.hidden);
    const here = shown.indexOf(from);
    const index = { ArrowLeft: here - 1, ArrowRight: (here + 1) % shown.length, Home: 0, End: -1 }[event.key];
    const target = index === undefined || event.altKey ? undefined : shown.at(index);
    if (!target) return;
    event.preventDefault();
    target.button.focus();
    this.select(target.name);
  }
}

export interface Tab<Name> {
  name: Name;
  button: HTMLElement;
  /** Several tabs may share one. */
  panel: HTMLElement;
}
