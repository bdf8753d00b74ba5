// Reads lectern-tests.json. Version 1 must name a stage, and version 2 need not.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { STAGES, type Stage } from '../../course/stages.js';
import { readData } from '../../files/read.js';
import { CommandFailure } from '../../source/failure.js';
import { closest } from '../../source/suggest.js';
import { alternatives, quote } from '../../source/wording.js';
import { FOLDER_NOTE, type Marking } from '../test-case.js';

export interface Noted {
  readonly stage?: Stage | undefined;
  readonly marking?: Marking | undefined;
}

const MARKING_KEYS = ['weight', 'allOrNothing', 'hidden'];
const KEYS = ['version', 'stage', 'language', 'seed', ...MARKING_KEYS];

/** What the notes in a folder and above it say of its tests. On each matter, the nearest that speaks of it holds. */
export class FolderNotes {
  private readonly known = new Map<string, Noted>();

  of(path: string): Noted {
    const folder = resolve(path);
    let noted = this.known.get(folder);
    if (!noted) {
      const above = dirname(folder) === folder ? {} : this.of(dirname(folder));
      noted = existsSync(join(folder, FOLDER_NOTE)) ? readNote(folder, above) : above;
      this.known.set(folder, noted);
    }
    return noted;
  }
}

function readNote(folder: string, above: Noted): Noted {
  const path = join(folder, FOLDER_NOTE);
  const refusal = (reason: string, hint = 'it should hold, for example, { "version": 2, "stage": "run" }') =>
    new CommandFailure(`cannot read ${path}: ${reason}`, hint);
  let note: Record<string, unknown> | null;
  try {
    note = JSON.parse(readData(path).text);
  } catch (error) {
    throw error instanceof SyntaxError ? refusal('it is not JSON') : error;
  }
  if (note?.version !== 1 && note?.version !== 2) throw refusal('this Lectern knows only versions 1 and 2');
  // A misspelt key would change the marks unseen.
  for (const key of Object.keys(note).filter((key) => !KEYS.includes(key))) {
    const meant = closest(key.replace(/[-_ ]/g, ''), MARKING_KEYS);
    const hint = meant ? `write ${quote(meant)}` : `marks are set by ${alternatives(MARKING_KEYS.map(quote))}`;
    if (meant || note.version === 2) throw refusal(`it has the unknown key ${quote(key)}`, hint);
  }
  const { weight, allOrNothing, hidden } = note;
  const stage = STAGES.find((name) => name === note.stage);
  if (!stage && (note.version === 1 || 'stage' in note)) throw refusal(`its stage must be ${alternatives(STAGES)}`);
  if (weight !== undefined && !(typeof weight === 'number' && weight >= 0 && Number.isFinite(weight))) {
    throw refusal('its weight must be a number from 0', 'give the points of the whole folder, as in "weight": 20');
  }
  for (const [key, value] of Object.entries({ allOrNothing, hidden })) {
    if (value !== undefined && typeof value !== 'boolean') throw refusal(`its ${key} must be true or false`);
  }
  const marking: Marking = {
    ...above.marking,
    ...(weight !== undefined && { weight: { folder, points: weight } }),
    ...(allOrNothing !== undefined && { allOrNothing: allOrNothing ? folder : undefined }),
    ...(hidden !== undefined && { hidden: hidden === true }),
  };
  return { stage: stage ?? above.stage, marking };
}
