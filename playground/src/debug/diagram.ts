// Draws a picture of the state: each frame, beside it the arrays and objects that it brings, and arrows between them.
import type { Item, Panel, Shape } from '../../../lib/editor/debugger/picture.js';
import { count, grouped } from '../../../lib/source/wording.js';
import { element } from '../dom.js';
import { drawArrows } from './arrows.js';

const box = (className: string, ...children: (Node | string)[]) => element('div', { className }, ...children);
const label = (className: string, ...children: (Node | string)[]) => element('span', { className }, ...children);
const isShape = (content: Item['content']): content is Shape => typeof content !== 'string' && !('link' in content);

export class Diagram {
  readonly root = element('section', { className: 'diagram', tabIndex: 0, ariaLabel: 'Frames and values' });
  private readonly sheet = box('sheet');
  /** The letter of each shape that a variable stands for. It shows what an arrow does, where there is no room for one. */
  private letters = new Map<string, string>();

  constructor(private readonly turn: (pageKey: string, from: number) => void) {
    this.root.append(this.sheet);
    new ResizeObserver(() => drawArrows(this.sheet)).observe(this.sheet);
    // The frames stay in view while the shapes scroll.
    this.root.addEventListener('scroll', () => drawArrows(this.sheet));
  }

  /** Unless a page was only turned, scrolls to what the last step did. */
  draw(panels: Panel[], follow: boolean): void {
    const hadFocus = this.sheet.contains(document.activeElement);
    const links = panels.flatMap(({ items, returned, result }) => items.concat(returned ?? [], result ?? []));
    const ids = new Set(
      links.flatMap(({ content }) => (typeof content === 'object' && 'link' in content ? content.link : [])),
    );
    this.letters = new Map([...ids].map((id, n) => [id, n < 26 ? String.fromCharCode(65 + n) : String(n + 1)]));
    this.sheet.classList.toggle('with-shapes', ids.size > 0);
    const frames = panels.map((panel) => this.panel(panel, panel === panels.at(-1)));
    const figures = panels.map(({ shapes }) => shapes.map((shape) => this.figure(shape)));
    // In one column, each frame is followed by its own shapes.
    panels.forEach((_, n) => {
      for (const part of [frames[n], figures[n]].flat()) part?.style.setProperty('order', String(n));
    });
    this.sheet.replaceChildren(box('frames', ...frames.flat()), box('shapes', ...figures.flat()));
    drawArrows(this.sheet);
    if (hadFocus) this.root.focus();
    if (!follow) return;
    for (const selector of ['.frame.running', '.read', '.written']) {
      this.reveal([...this.sheet.querySelectorAll(selector)].at(-1));
    }
  }

  /** Scrolls the diagram only, where `scrollIntoView` would scroll the page too. */
  private reveal(target: Element | undefined): void {
    if (!target) return;
    const [inner, outer] = [target.getBoundingClientRect(), this.root.getBoundingClientRect()];
    const shift = (before: number, after: number) =>
      before < 0 ? before - 12 : after > 0 ? Math.min(before, after + 24) : 0;
    this.root.scrollBy(
      shift(inner.left - outer.left, inner.right - outer.right),
      shift(inner.top - outer.top, inner.bottom - outer.bottom),
    );
  }

  private panel({ title, line, items, returned, result, skipped }: Panel, isLast: boolean): HTMLElement[] {
    const heading = element('h3', {}, title, line === undefined ? '' : element('small', {}, ` line ${line}`));
    const variables = box('variables', ...items.map((item) => this.variable(item)));
    if (returned) variables.append(this.variable(returned, 'result'));
    if (result) variables.append(this.variable(result, 'result'));
    const state = line === undefined ? 'globals' : isLast ? 'running' : 'waiting';
    const frame = element('section', { className: `frame ${state}` }, heading, variables);
    const gap = skipped > 0 ? [box('skipped', `${grouped(skipped)} more ${skipped === 1 ? 'call' : 'calls'}`)] : [];
    return [...gap, frame];
  }

  private variable(item: Item, kind = ''): HTMLElement {
    const isLink = typeof item.content !== 'string';
    const name = element('span', { className: 'name', title: item.typeName }, item.name);
    return box(`variable ${isLink ? 'linked' : ''} ${kind}`, name, this.value(item));
  }

  private value({ content, mark }: Item): HTMLElement {
    const drawn = isShape(content) ? box('nested', this.shape(content)) : label('value');
    if (typeof content === 'string') drawn.append(content);
    else if ('link' in content) {
      drawn.append(this.letters.get(content.link) ?? '');
      drawn.classList.add('link');
      drawn.dataset.to = content.link;
    }
    if (mark) {
      drawn.classList.add(mark);
      drawn.setAttribute('aria-description', mark);
      drawn.title = `The last step ${mark === 'read' ? 'read' : 'wrote'} this`;
    }
    return drawn;
  }

  private figure(shape: Shape): HTMLElement {
    const names = [...new Set(shape.names.map(({ name }) => name))].join(', ');
    const size = shape.kind === 'array' && !/\d/.test(shape.typeName) ? `, ${count(shape.size, 'element')}` : '';
    const caption = element('figcaption', {}, this.letter(shape), label('name', names), ` ${shape.typeName}${size}`);
    caption.title = shape.names.map(({ name, frame }) => `${name} in ${frame}`).join(', ');
    return element('figure', {}, caption, this.shape(shape, true));
  }

  private letter({ id }: Shape): HTMLElement | string {
    const letter = this.letters.get(id);
    return letter ? label('letter', letter) : '';
  }

  private shape(shape: Shape, hasCaption = false): HTMLElement {
    const rows = shape.items.flatMap(({ content }) => (isShape(content) ? content : []));
    const isMatrix =
      shape.kind === 'array' &&
      rows.length > 0 &&
      rows.every(({ kind, items }) => kind === 'array' && items.every(({ content }) => !isShape(content)));
    const drawn =
      shape.kind === 'object' ? this.object(shape, hasCaption) : isMatrix ? this.matrix(shape, rows) : this.row(shape);
    drawn.dataset.id = shape.id;
    return drawn;
  }

  private object(shape: Shape, hasCaption: boolean): HTMLElement {
    const heading = hasCaption ? [] : [box('class', this.letter(shape), shape.typeName)];
    const fields = shape.items.flatMap((item) => [
      element('span', { className: 'name', title: item.typeName }, item.name),
      this.value(item),
    ]);
    return box('object', ...heading, ...fields);
  }

  /** Cells with their indices above them, and below them the variables that index them. */
  private row(shape: Shape): HTMLElement {
    const { items, from, pointers, size } = shape;
    const cell = (index: number, value: HTMLElement) => {
      const names = pointers.filter((pointer) => pointer.index === index).map(({ name }) => name);
      const pointer = pointers.length > 0 ? label('pointer', label('', names.join(' '))) : '';
      return box(`cell ${names.length > 0 ? 'pointed-at' : ''}`, label('index', String(index)), value, pointer);
    };
    const cells = items.map((item, n) => cell(from + n, this.value(item)));
    const [before, after] = this.turners(shape, '');
    return box('cells', before, ...(size === 0 ? [label('empty', 'empty')] : cells), after);
  }

  private matrix(shape: Shape, rows: Shape[]): HTMLElement {
    const widest = rows.reduce((most, row) => (row.size > most.size ? row : most));
    const index = (n: number, scope: string) => element('th', { className: 'index', scope }, String(n));
    const head = element('tr', {}, element('td', {}), ...widest.items.map((_, n) => index(widest.from + n, 'col')));
    const body = rows.map(({ items }, n) => {
      const cells = items.map((item) => element('td', {}, this.value(item)));
      return element('tr', { className: shape.items[n]?.mark ?? '' }, index(shape.from + n, 'row'), ...cells);
    });
    const turners = box('turners', ...this.turners(shape, 'rows '), ...this.turners(widest, 'columns '));
    return box('matrix', element('table', {}, head, ...body), turners);
  }

  /** Buttons for the parts before and after those that are drawn. */
  private turners({ from, items, size, pageKey, pageSize }: Shape, what: string): [HTMLElement | '', HTMLElement | ''] {
    const end = from + items.length;
    const turner = (first: number, last: number, to: number) => {
      if (first > last) return '';
      const onclick = () => this.turn(pageKey, to);
      const text = `${what}${first}…${last}`;
      return element('button', { type: 'button', className: 'turner', ariaLabel: `Show ${text}`, onclick }, text);
    };
    return [turner(0, from - 1, from - pageSize), turner(end, size - 1, end - (end % pageSize))];
  }
}
