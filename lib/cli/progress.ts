import { $isTerminal, $writeAll } from '../../runtime-js/io/descriptors.js';
import { $printable } from '../../runtime-js/values/printable.js';

/** The least time between two redrawings, in milliseconds. */
const INTERVAL = 50;

/** One line on a terminal that is redrawn in place. Anywhere else it shows nothing. */
export class Progress {
  private readonly visible: boolean;
  private drawnAt = Number.NEGATIVE_INFINITY;
  private pending: NodeJS.Timeout | undefined;

  constructor(private readonly descriptor: 1 | 2) {
    this.visible = process.env.TERM !== 'dumb' && $isTerminal(descriptor);
  }

  show(text: string): void {
    if (!this.visible) return;
    clearTimeout(this.pending);
    const wait = this.drawnAt + INTERVAL - performance.now();
    if (wait > 0) this.pending = setTimeout(() => this.draw(text), wait).unref();
    else this.draw(text);
  }

  clear(): void {
    clearTimeout(this.pending);
    if (this.visible) this.draw('');
  }

  /** Wrapping is off meanwhile, since a line that has wrapped cannot be redrawn. */
  private draw(text: string): void {
    this.drawnAt = performance.now();
    $writeAll(this.descriptor, Buffer.from(`\r\x1b[K\x1b[?7l${$printable(text)}\x1b[?7h`));
  }
}
