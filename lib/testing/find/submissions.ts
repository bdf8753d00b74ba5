import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CommandFailure, withFile } from '../../source/failure.js';
import { inNaturalOrder, isFolder } from './files.js';

/** The folders in a folder, one for each student. */
export function findSubmissions(path: string): string[] {
  const names = inNaturalOrder(withFile('read', path, () => readdirSync(path)));
  // An archive made on a Mac leaves `__MACOSX` beside the folders.
  const folders = names.filter((name) => !name.startsWith('.') && name !== '__MACOSX').map((name) => join(path, name));
  const submissions = folders.filter(isFolder);
  if (submissions.length > 0) return submissions;
  throw new CommandFailure(`there are no submissions in ${path}`, 'each student needs a folder in it');
}
