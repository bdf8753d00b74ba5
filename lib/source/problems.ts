import type { Diagnostic, Fix, Phase, Severity } from './diagnostic.js';
import { limits } from './limits.js';
import type { SourceFile } from './source-file.js';
import type { Span } from './span.js';

export interface Remark {
  message: string;
  span?: Span | undefined;
}

export interface Details {
  /** Why the compiler thinks so. Missing entries are left out, so that callers need no filter. */
  notes?: readonly (Remark | undefined)[];
  /** What to do about it. */
  hint?: string | undefined;
  /** Best first. */
  fixes?: readonly Fix<number>[] | undefined;
  /** For a syntax error: the token that the grammar could not take, where the message points elsewhere. */
  offender?: Span | undefined;
  /** For a syntax error: a cause that is reported only where it is first met. */
  cause?: string | undefined;
  /** For a syntax error: text that may mean something else than it was read as, so is not worth checking. */
  doubts?: Span | undefined;
  /** For a faulty declaration: its name, whose uses `within` its scope deserve no errors of their own. */
  taints?: { name: string; within: Span } | undefined;
}

/** A fix of one edit. */
export function fix(title: string, { start, end }: Span, text: string): Fix<number> {
  return { title, edits: [{ start, end, text }] };
}

/** What is wrong, and where. */
export interface Finding extends Details {
  code: string;
  span: Span;
  message: string;
}

/** A diagnostic as the phases make it, with offsets for places. */
export interface Problem extends Finding {
  severity: Severity;
  phase: Phase;
}

/** How one phase reports. */
export interface Reporter {
  error(code: string, span: Span, message: string, details?: Details): void;
  warning(code: string, span: Span, message: string, details?: Details): void;
  /** Reports an error after which it makes no sense to go on. */
  fatal(code: string, span: Span, message: string, details?: Details): never;
}

/** Unwinds to `Problems.attempt`. */
class GiveUp extends Error {}

/** Everything found wrong with one file. */
export class Problems {
  readonly all: Problem[] = [];
  private dropped = 0;
  private readonly counts = { error: 0, warning: 0 };
  private closed = false;

  /** With `persists`, too many errors end the list but not the phase, for a tool that needs the whole program read. */
  constructor(
    readonly source: SourceFile,
    private readonly persists = false,
  ) {}

  get hasErrors(): boolean {
    return this.counts.error > 0;
  }

  /** A reporter for `phase`, which drops what `keep` refuses. */
  reporter(phase: Phase, keep: (problem: Problem) => boolean = () => true): Reporter {
    const report = (severity: Severity) => (code: string, span: Span, message: string, details?: Details) => {
      const problem = { severity, phase, code, span, message, ...details };
      if (keep(problem)) this.add(problem);
      // A checker's errors that are not shown still cost their search for a suggestion.
      else if (phase === 'check' && severity === 'error' && ++this.dropped > limits.diagnostics) this.close();
    };
    return {
      error: report('error'),
      warning: report('warning'),
      fatal: (...parts) => {
        report('error')(...parts);
        throw new GiveUp();
      },
    };
  }

  /** Runs a phase, and gives nothing if it ended in a fatal error or too many. */
  attempt<T>(phase: () => T): T | undefined {
    try {
      return phase();
    } catch (error) {
      if (error instanceof GiveUp) return undefined;
      throw error;
    }
  }

  /** The public form, in source order. */
  diagnostics(): Diagnostic[] {
    const order = ({ code, span }: Problem) => (code === 'too-many-diagnostics' ? Number.MAX_VALUE : span.start);
    return this.all.toSorted((a, b) => order(a) - order(b)).map((problem) => this.locate(problem));
  }

  /** Ends the running phase if that was one error too many. */
  add(problem: Problem): void {
    if (this.closed) return;
    const { severity, phase, span } = problem;
    const excess = ++this.counts[severity] - limits.diagnostics;
    if (excess <= 0) this.all.push(problem);
    if (excess === 1) {
      const message = `more than ${limits.diagnostics} ${severity}s; the rest are not shown`;
      this.all.push({ severity, phase, code: 'too-many-diagnostics', span, message });
    }
    if (excess > 0 && severity === 'error') this.close();
  }

  private close(): void {
    if (!this.persists) throw new GiveUp();
    this.closed = true;
  }

  private locate({ severity, phase, code, message, span, notes = [], hint, fixes = [] }: Problem): Diagnostic {
    const { source } = this;
    const place = ({ start, end }: Span) => ({ start: source.position(start), end: source.position(end) });
    // U+FFFD stands for a byte that is not UTF-8, which a fix would lose.
    const harmless = fixes.filter(({ edits }) => !edits.some((edit) => source.slice(edit).includes('\uFFFD')));
    const placed = harmless.map(({ title, edits }) => ({
      title,
      edits: edits.map((edit) => ({ ...place(edit), text: edit.text })),
    }));
    return {
      severity,
      phase,
      code,
      message,
      filename: source.filename,
      ...place(span),
      notes: notes.flatMap((note) => (note ? [{ message: note.message, ...(note.span && place(note.span)) }] : [])),
      ...(hint === undefined ? {} : { hint }),
      ...(placed.length === 0 ? {} : { fixes: placed }),
    };
  }
}
