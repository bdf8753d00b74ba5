import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { STAGES, type Stage } from '../../course/stages.js';
import { readData } from '../../files/read.js';
import { CommandFailure } from '../../source/failure.js';
import { alternatives } from '../../source/wording.js';
import { FOLDER_NOTE } from '../test-case.js';

/** The stage that the nearest note, in a folder or above it, gives to its tests. */
export class FolderNotes {
  private readonly known = new Map<string, Stage | undefined>();

  stageOf(path: string): Stage | undefined {
    const folder = resolve(path);
    if (!this.known.has(folder)) {
      const note = join(folder, FOLDER_NOTE);
      const above = () => (dirname(folder) === folder ? undefined : this.stageOf(dirname(folder)));
      this.known.set(folder, existsSync(note) ? readNote(note) : above());
    }
    return this.known.get(folder);
  }
}

function readNote(path: string): Stage {
  const refusal = (reason: string) =>
    new CommandFailure(
      `cannot read ${path}: ${reason}`,
      'it should hold, for example, { "version": 1, "stage": "run" }',
    );
  let note: { version?: unknown; stage?: unknown } | null;
  try {
    note = JSON.parse(readData(path).text);
  } catch (error) {
    throw error instanceof SyntaxError ? refusal('it is not JSON') : error;
  }
  if (note?.version !== 1) throw refusal('this Lectern knows only version 1');
  const stage = STAGES.find((name) => name === note.stage);
  if (!stage) throw refusal(`its stage must be ${alternatives(STAGES)}`);
  return stage;
}
