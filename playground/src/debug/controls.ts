// The debugger's buttons, their keys, and the slider.
import type { Motion } from '../../../lib/editor/debugger/session.js';
import { grouped } from '../../../lib/source/wording.js';
import { element } from '../dom.js';
import type { Scene } from './protocol.js';

interface Control {
  motion: Motion;
  name: string;
  /** What stands on the button, beside its icon. */
  text: string;
  key: string;
  icon: string;
}

// biome-ignore format: one line a button
const CONTROLS: readonly Control[] = [
  { motion: 'reverse', name: 'Back to a breakpoint', text: '', key: 'Shift+F5', icon: 'M3.5 3v10M12.5 3 6 8l6.5 5z' },
  { motion: 'previous', name: 'Step back', text: 'Back', key: 'Shift+F10', icon: 'M13 8H3M7 4 3 8l4 4' },
  { motion: 'next', name: 'Step into', text: 'Into', key: 'F11', icon: 'M8 1.5v8M4.5 6 8 9.5 11.5 6M7.5 13.5h1' },
  { motion: 'over', name: 'Step over', text: 'Over', key: 'F10', icon: 'M2 9a6 6 0 0 1 11.5-2M14 3v4h-4M7.5 12.5h1' },
  { motion: 'out', name: 'Step out', text: 'Out', key: 'Shift+F11', icon: 'M8 10V2M4.5 5.5 8 2l3.5 3.5M7.5 13.5h1' },
  { motion: 'continue', name: 'Continue to a breakpoint', text: '', key: 'F5', icon: 'M12.5 3v10M3.5 3 10 8l-6.5 5z' },
];

const goesBack = ({ motion }: Control) => motion === 'reverse' || motion === 'previous';

function icon(outline: string): SVGElement {
  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.ariaHidden = 'true';
  svg.appendChild(document.createElementNS(svg.namespaceURI, 'path')).setAttribute('d', outline);
  return svg;
}

export class Controls {
  readonly slider = element('input', { type: 'range', id: 'debug-slider', min: '0', ariaLabel: 'Step' });
  readonly bar = element('div', { className: 'bar' });
  readonly timeline: HTMLElement;
  private readonly counter = element('span', { id: 'debug-step' });
  private readonly buttons = new Map<Control, HTMLButtonElement>();

  constructor(move: (motion: Motion) => void, close: () => void) {
    for (const control of CONTROLS) {
      const { motion, name, text, key } = control;
      const button = this.button(name, key, control.icon, () => button.ariaDisabled === 'false' && move(motion));
      if (text) button.append(element('span', {}, text));
      this.buttons.set(control, button);
    }
    const closer = this.button('Close the debugger', 'Escape', 'M4 4l8 8M12 4l-8 8', close);
    closer.classList.add('closer');
    this.slider.addEventListener('input', () => move(this.slider.valueAsNumber));
    this.timeline = element('div', { className: 'timeline' }, this.slider, this.counter);
  }

  /** Presses the button whose key this is, and tells whether there is one. */
  press({ key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
    const pressed = ctrlKey || altKey || metaKey ? '' : `${shiftKey ? 'Shift+' : ''}${key}`;
    const [, button] = [...this.buttons].find(([control]) => control.key === pressed) ?? [];
    button?.click();
    return button !== undefined;
  }

  /** Without a scene nothing can be moved. A button stays focusable, so that the keyboard does not lose its place. */
  show(scene: Scene | undefined, movesSlider = true): void {
    const { step = 0, lastStep = 0, ending } = scene ?? {};
    for (const [control, button] of this.buttons)
      button.ariaDisabled = String(step === (goesBack(control) ? 0 : lastStep));
    this.slider.max = String(lastStep);
    if (movesSlider) this.slider.valueAsNumber = step;
    const total = `${grouped(lastStep)}${ending ? '' : '+'}`;
    this.counter.textContent = scene ? `Step ${grouped(step)} of ${total}` : '';
    this.counter.style.minWidth = `${2 * total.length + 8}ch`;
    this.slider.ariaValueText = this.counter.textContent;
  }

  private button(name: string, key: string, outline: string, onclick: () => void): HTMLButtonElement {
    const properties = { ariaLabel: name, ariaKeyShortcuts: key, title: `${name} (${key})`, onclick };
    return this.bar.appendChild(
      element('button', { type: 'button', className: 'button', ...properties }, icon(outline)),
    );
  }
}
