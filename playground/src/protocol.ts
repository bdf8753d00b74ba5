// What the page and its compiler and runner workers say to each other.
import type { CourseStage } from '../../lib/course/report.js';
import type { Completions } from '../../lib/editor/completion.js';
import type { Debuggee } from '../../lib/editor/debugger/prepare.js';
import type { Hover } from '../../lib/editor/hover.js';
import type { InlayHint } from '../../lib/editor/inlay-hints.js';
import type { rename, renameTarget } from '../../lib/editor/rename.js';
import type { LanguageName } from '../../lib/languages/registry.js';
import type { TracedError } from '../../lib/run/calls/notes.js';
import type { Trace } from '../../lib/run/calls/trace.js';
import type { Diagnostic } from '../../lib/source/diagnostic.js';
import type { TextEdit } from '../../lib/source/edits.js';
import type { Span } from '../../lib/source/span.js';

export const COLOURS = ['keyword', 'number', 'string', 'comment', 'call', 'symbol'] as const;
export type Colour = (typeof COLOURS)[number];

export type ViewName = 'javascript' | 'tokens' | 'ast' | 'ir' | 'course';

export interface Subject {
  language: LanguageName;
  source: string;
}

export interface Cursor extends Subject {
  offset: number;
}

export const CODE_STYLES = ['plain', 'optimised'] as const;

/** What the switches above a view are set to. */
export interface ViewSettings {
  stage: CourseStage;
  style: (typeof CODE_STYLES)[number];
}

export interface Listing {
  text: string;
  /** The start and end in the source of what each line shows, or -1 twice. */
  spans?: Int32Array;
}

/** The questions that the compiler's worker answers. Long answers are flat arrays, which cost the page little to receive. */
export interface Services {
  /** For each coloured token its start, its end and its index in `COLOURS`. */
  colour(subject: Subject): Int32Array;
  check(subject: Subject): Diagnostic[];
  hints(subject: Subject): InlayHint[];
  describe(cursor: Cursor): Hover | undefined;
  complete(cursor: Cursor): Completions;
  definition(cursor: Cursor): Span | undefined;
  renameTarget(cursor: Cursor): ReturnType<typeof renameTarget>;
  rename(cursor: Cursor & { name: string }): ReturnType<typeof rename>;
  /** Gives nothing for a program with syntax errors. */
  format(subject: Subject): TextEdit[] | undefined;
  /** Gives nothing where errors in the program leave nothing to show. */
  view(subject: Subject & ViewSettings & { view: ViewName }): Listing | undefined;
  build(subject: Subject): { code: string | undefined; diagnostics: Diagnostic[] };
  trace(subject: Subject & { error: TracedError }): Trace;
  /** Gives nothing for a program with errors. */
  debug(subject: Subject): Debuggee | undefined;
}

export type Service = keyof Services;
export type Question<S extends Service> = Parameters<Services[S]>[0];
export type Answer<S extends Service> = ReturnType<Services[S]>;
export type CompilerRequest<S extends Service = Service> = { service: S; question: Question<S> };
export type CompilerReply = { answer: unknown } | { failure: string };

export interface RunRequest {
  code: string;
  input: string;
}

export type OutputEvent =
  | { kind: 'output'; text: string }
  /** The latest part of a long output, which replaces the last such part, after `skipped` characters not sent. */
  | { kind: 'tail'; text: string; skipped: number };

export type RunEnd =
  | { kind: 'exit'; exitCode: number; milliseconds: number; error: TracedError | undefined }
  | { kind: 'failure'; message: string };
