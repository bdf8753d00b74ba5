// The files beside a program that hold its input and its expected output.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';

export const EXPECTED = ['.expected', '.out'];

/** Endings that are surely meant as one of ours. Windows hides the `.txt` that Notepad adds. */
const NEAR_MISSES = {
  '.expected': ['.expected.txt', '.out.txt', '.expect', '.exp', '.output', '.stdout', '.ans'],
  '.in': ['.in.txt', '.input', '.stdin'],
};

export const stemOf = (path: string) => path.slice(0, path.length - extname(path).length);

export class Companions {
  /** For each folder, its names by their lower case. */
  private readonly listings = new Map<string, Map<string, string>>();

  /** The program's name with the first of these endings that is there, in any letter case. */
  find(program: string, endings: readonly string[]): string | undefined {
    const paths = endings.map((ending) => stemOf(program) + ending);
    return paths.find(existsSync) ?? paths.map((path) => this.inAnyCase(path, program)).find(Boolean);
  }

  /** Says how to mend the name of a file that would otherwise be passed over. */
  nearMiss(program: string, ending: keyof typeof NEAR_MISSES): string | undefined {
    const doubled = (ending === '.in' ? [ending] : EXPECTED).map((right) => extname(program) + right);
    const found = this.find(program, [...NEAR_MISSES[ending], ...doubled]);
    return (
      found && `${basename(found)} is not read under that name; rename it to ${basename(stemOf(program))}${ending}`
    );
  }

  private inAnyCase(path: string, program: string): string | undefined {
    const folder = dirname(path);
    const listing = this.listings.get(folder) ?? listed(folder);
    this.listings.set(folder, listing);
    const name = listing.get(basename(path).toLowerCase());
    if (name === undefined) return undefined;
    // `A.out` belongs to `A.kazm`, if there is one, and not to `a.kazm`.
    const owner = join(folder, name.slice(0, basename(stemOf(program)).length) + extname(program));
    return basename(owner) === basename(program) || !existsSync(owner) ? join(folder, name) : undefined;
  }
}

function listed(folder: string): Map<string, string> {
  try {
    return new Map(readdirSync(folder).map((name) => [name.toLowerCase(), name]));
  } catch {
    // A file may be named in a folder that cannot be listed.
    return new Map();
  }
}
