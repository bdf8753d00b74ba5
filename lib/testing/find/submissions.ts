import { join } from 'node:path';
import { entriesOf, statsOf } from '../../files/walk.js';
import { CommandFailure } from '../../source/failure.js';

/** The folders in a folder, one for each student. */
export function findSubmissions(path: string): string[] {
  // An archive made on a Mac leaves `__MACOSX` beside the folders.
  const paths = entriesOf(path).flatMap(({ name }) => (name === '__MACOSX' ? [] : join(path, name)));
  const submissions = paths.filter((folder) => statsOf(folder)?.isDirectory());
  if (submissions.length > 0) return submissions;
  throw new CommandFailure(`there are no submissions in ${path}`, 'each student needs a folder in it');
}
