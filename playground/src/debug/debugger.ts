// The debugger's card, which takes the place of the results while a program is being debugged.
import type { Debuggee } from '../../../lib/editor/debugger/prepare.js';
import { grouped } from '../../../lib/source/wording.js';
import { byId, element, prose } from '../dom.js';
import type { StepMarks } from '../editor/step-marks.js';
import type { Tone } from '../page/output.js';
import { Connection } from './connection.js';
import { Controls } from './controls.js';
import { Diagram } from './diagram.js';
import type { Request, Scene } from './protocol.js';

export class Debugger {
  private readonly controls = new Controls(
    (motion) => this.send({ kind: 'move', motion, breakpoints: this.marks.breakpoints }),
    () => this.close(),
  );
  private readonly diagram = new Diagram((pageKey, from) => this.send({ kind: 'turn', pageKey, from }));
  private readonly remark = element('p', { id: 'debug-remark', hidden: true });
  private readonly output = element('pre', {
    id: 'debug-output',
    tabIndex: 0,
    role: 'region',
    ariaLabel: 'Output so far',
  });
  private readonly status = element('span', { id: 'debug-status', className: 'status', role: 'status' });
  private readonly card: HTMLElement;
  private connection: Connection | undefined;
  private step: number | undefined;

  constructor(private readonly marks: StepMarks) {
    const { bar, timeline } = this.controls;
    const sample = (mark: string) => element('span', { className: `sample ${mark}` }, mark);
    const legend = element('span', { className: 'legend' }, 'The last step has', sample('read'), sample('written'));
    this.card = element(
      'section',
      { id: 'debugger', className: 'card', ariaLabel: 'Debugger', hidden: true },
      ...[bar, timeline, this.remark, this.diagram.root],
      element('div', { className: 'printed' }, element('h3', {}, 'Output'), this.output),
      element('div', { className: 'status-bar' }, this.status, legend),
    );
    document.querySelector('.results')?.before(this.card);
    this.card.addEventListener('keydown', ({ key }) => key === 'Escape' && this.close());
    document.addEventListener(
      'keydown',
      (event) => this.connection && this.controls.press(event) && event.preventDefault(),
    );
  }

  start(debuggee: Debuggee, input: string): void {
    this.halt('busy', 'Running…');
    this.diagram.draw([], false);
    this.output.replaceChildren();
    this.open(true);
    this.connection = new Connection(
      (scene, isLatest) => this.show(scene, isLatest),
      (message) => this.halt('error', `The browser could not debug this program: ${message}`),
    );
    this.send({ kind: 'start', debuggee, input, breakpoints: this.marks.breakpoints });
    this.controls.slider.focus({ preventScroll: true });
    // On a narrow screen the card is below the editor.
    this.card.scrollIntoView({ block: 'nearest' });
  }

  /** The run no longer belongs to what the page shows. */
  outdate(): void {
    if (this.connection) this.halt('warning', 'The program has changed: press Debug again');
  }

  close(): void {
    if (this.card.contains(document.activeElement)) byId('debug', HTMLElement).focus();
    this.halt('', '');
    this.open(false);
  }

  private open(isOpen: boolean): void {
    this.card.hidden = !isOpen;
    byId('workspace', HTMLElement).classList.toggle('debugging', isOpen);
  }

  private send(request: Request): void {
    this.connection?.send(request);
  }

  private halt(tone: Tone, status: string): void {
    this.connection?.close();
    this.connection = this.step = undefined;
    this.controls.show(undefined);
    this.marks.show({});
    this.marks.showUnplaced([]);
    this.remark.hidden = true;
    this.say(tone, status);
  }

  private show(scene: Scene, isLatest: boolean): void {
    const { step, lastStep, line, previousLine, output } = scene;
    const error = step === lastStep ? scene.ending?.error : undefined;
    this.controls.show(scene, isLatest);
    this.marks.show(error ? { failed: line } : { next: line, previous: previousLine });
    this.marks.showUnplaced(scene.unplaced);
    this.explain(scene);
    const gap = element('span', { className: 'gap' }, `${grouped(output.skipped)} bytes not shown`);
    this.output.replaceChildren(output.skipped > 0 ? gap : '', output.text);
    this.output.scrollTop = this.output.scrollHeight;
    this.diagram.draw(scene.panels, step !== this.step);
    this.step = step;
  }

  private explain({ step, lastStep, ending, line, isReturning, panels }: Scene): void {
    const { title, result, returned } = panels.at(-1) ?? {};
    const error = ending?.error;
    let remark = '';
    if (step < lastStep || !ending) {
      const value = typeof result?.content === 'string' ? ` ${result.content}` : '';
      const left = typeof returned?.content === 'string' ? `${returned.name} ${returned.content}. ` : '';
      this.say('', left + (isReturning ? `${title} returns${value}` : `Line ${line} is next`));
    } else if (error) {
      this.say('error', `Run-time error on line ${line ?? error.line}`);
      remark = `error[${error.code}]: ${error.message}${error.hint ? ` (${error.hint})` : ''}`;
    } else this.say(ending.exitCode === 0 ? 'success' : 'warning', `Finished with exit code ${ending.exitCode}`);
    if (!ending)
      remark = `This run is longer than the debugger can follow. Its first ${grouped(lastStep)} steps can be explored.`;
    this.remark.className = ending ? 'error' : 'warning';
    this.remark.hidden = remark === '';
    this.remark.replaceChildren(...prose(remark));
  }

  private say(tone: Tone, status: string): void {
    this.status.dataset.tone = tone;
    this.status.textContent = status;
  }
}
