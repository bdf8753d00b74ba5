// What the page and the debugger's worker say to each other. Every request is answered with a scene.
import type { Panel } from '../../../lib/editor/debugger/picture.js';
import type { Debuggee } from '../../../lib/editor/debugger/prepare.js';
import type { Ending } from '../../../lib/editor/debugger/run.js';
import type { Motion } from '../../../lib/editor/debugger/session.js';

export type Request =
  | { kind: 'start'; debuggee: Debuggee; input: string; breakpoints: number[] }
  | { kind: 'move'; motion: Motion; breakpoints: number[] }
  | { kind: 'turn'; pageKey: string; from: number };

/** What is known of the run as a whole. */
export interface Extent {
  lastStep: number;
  /** Missing where the program goes on beyond the last step. */
  ending: Ending | undefined;
}

export interface Scene extends Extent {
  step: number;
  /** Of the step that comes next, or of the error. */
  line: number | undefined;
  previousLine: number | undefined;
  isReturning: boolean;
  /** The lines whose breakpoints can never stop. */
  unplaced: number[];
  panels: Panel[];
  /** The end of what has been printed up to this step, after `skipped` bytes. */
  output: { text: string; skipped: number };
}
