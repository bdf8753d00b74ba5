import type { OutputEvent } from '../protocol.js';

const HEAD = { writes: 5000, characters: 200_000 };
const TAIL = { lines: 100, characters: 10_000, milliseconds: 200 };

/**
 * Bounds what a program can send to the page. A busy worker runs no timers, so text held back for a batch might never
 * be sent: the head of the output goes out write by write, and after that only its latest lines, a few times a second.
 */
export class OutputLimiter {
  private writes = 0;
  private sent = 0;
  private beyondHead = 0;
  private tail = '';
  private tailSentAt = Number.NEGATIVE_INFINITY;

  constructor(private readonly send: (event: OutputEvent) => void) {}

  write(text: string): void {
    if (this.writes < HEAD.writes && this.sent < HEAD.characters) {
      this.writes++;
      this.sent += text.length;
      this.send({ kind: 'output', text });
      return;
    }
    this.beyondHead += text.length;
    this.tail += text;
    if (this.tail.length > 4 * TAIL.characters) this.trimTail();
    if (Date.now() - this.tailSentAt >= TAIL.milliseconds) this.flush();
  }

  flush(): void {
    if (this.beyondHead === 0) return;
    this.trimTail();
    this.tailSentAt = Date.now();
    this.send({ kind: 'tail', text: this.tail, skipped: this.beyondHead - this.tail.length });
  }

  private trimTail(): void {
    const text = this.tail.slice(-TAIL.characters).replace(/^[\uDC00-\uDFFF]/, '');
    const lines = text.split(/(?<=\n)/);
    this.tail = lines.slice(-TAIL.lines).join('');
  }
}
