// The calls behind an error of the library's `run` or the command's.
import { $now } from '../../../runtime-js/limits/clock.js';
import type { GenerateOptions } from '../../javascript/generate.js';
import type { Language } from '../../languages/language.js';
import type { Limits } from '../../pipeline/options.js';
import type { Note } from '../../source/diagnostic.js';
import type { SourceFile } from '../../source/source-file.js';
import { hasPlace } from '../diagnostic.js';
import { type Ending, runConnected, type Uncompiled } from '../index.js';
import { notesOfReplay } from './notes.js';
import { traceCalls } from './trace.js';

export interface FinishedRun {
  readonly source: SourceFile;
  readonly language: Language;
  readonly options: GenerateOptions;
  readonly limits: Limits;
  /** Missing if it was too long to keep. */
  readonly stdin: string | Uint8Array | undefined;
  /** Present if the program was compiled where it ran, as its replay then is. */
  readonly apart?: Uncompiled | undefined;
}

/** A replay has the run's limits, and what the run has left of its time. If that is too little, there are no notes. */
export async function callsBehind({ error, milliseconds }: Ending, run: FinishedRun): Promise<Note[]> {
  if (!error || !hasPlace(error)) return [];
  const { source, language, options, limits, stdin, apart } = run;
  if (apart) {
    const replay = { ...apart, order: { ...apart.order, explains: error } };
    const timeout = limits.timeout && Math.max(1, Math.floor(limits.timeout - milliseconds));
    const replayed = await runConnected(replay, { stdin: stdin ?? '', write() {} }, { ...limits, timeout });
    return replayed.notes ?? notesOfReplay(replayed.sites ?? [], error, replayed.error);
  }
  const started = $now();
  const trace = traceCalls(source, language, error, options);
  if ('notes' in trace) return trace.notes;
  const timeout = limits.timeout && Math.floor(limits.timeout - milliseconds - ($now() - started));
  if (stdin === undefined || (timeout !== undefined && timeout < 1)) return [];
  const replayed = await runConnected(trace.replay, { stdin, write() {} }, { ...limits, timeout });
  return notesOfReplay(trace.sites, error, replayed.error);
}
