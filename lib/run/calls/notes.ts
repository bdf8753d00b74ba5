// The calls behind a run-time error, in words.
import type { Stretch } from '../../../runtime-js/start/trail.js';
import type { Note } from '../../source/diagnostic.js';
import type { Position } from '../../source/span.js';
import { grouped, quote } from '../../source/wording.js';
import type { RunError } from '../diagnostic.js';

/** A call in the source. One that the compiler adds, such as that of `main`, is missing from the list. */
export type Site =
  { readonly callee: string; readonly caller: string | undefined; readonly start: Position } | undefined;

/** How a replay that kept track of its calls ended. */
export type TracedError = RunError & { readonly calls?: Stretch[] };

/** There are none if the replay did not come to the same error, as when it has run out of time. */
export function notesOfReplay(sites: readonly Site[], error: RunError, replayed: TracedError | undefined): Note[] {
  if (!replayed?.calls || replayed.code !== error.code) return [];
  // A stack overflows at no depth in particular.
  const overflows = error.code === 'stack-overflow';
  const isSame = replayed.message === error.message && replayed.line === error.line && replayed.column === error.column;
  return overflows || isSame ? notesOf(sites, replayed.calls, overflows) : [];
}

export function notesOf(sites: readonly Site[], stretches: readonly Stretch[], overflows = false): Note[] {
  const longest = Math.max(...stretches.map(({ sites, times }) => times * Math.max(1, sites.length)));
  return stretches.flatMap((stretch) => {
    const { times } = stretch;
    const isEndless = overflows && times * Math.max(1, stretch.sites.length) === longest;
    if (stretch.sites.length === 0)
      return {
        message: `… ${isEndless ? 'many more calls' : `${grouped(times)} more ${times === 1 ? 'call' : 'calls'}`} …`,
      };
    const notes = stretch.sites.flatMap((site) => noteOf(sites[site]));
    if (times === 1) return notes;
    const subject = notes.length === 1 ? 'that call repeats' : `those ${notes.length} calls repeat`;
    return [
      ...notes,
      { message: `${subject} ${isEndless ? 'until the stack is full' : `${grouped(times - 1)} more times`}` },
    ];
  });
}

function noteOf(site: Site): Note[] {
  if (!site) return [];
  const { callee, caller, start } = site;
  const from = caller === undefined ? '' : ` from ${quote(caller)}`;
  return [{ message: `in ${quote(callee)}, called${from} on line ${start.line}`, start, end: start }];
}
