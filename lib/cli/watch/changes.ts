// Notices changes to files by looking at them again and again. Unlike the system's notifications, that follows a path
// and not a file: so it survives a save by renaming, a folder that is made anew, and a link that is pointed elsewhere,
// and it works on the shared folders of virtual machines.
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { statsOf, walk } from '../../files/walk.js';
import type { Watched } from '../command.js';

/** Milliseconds between two looks, at the least. */
const INTERVAL = 100;
/** A large folder is looked at less often, so that looking takes one part in this many of the time. */
const IDLENESS = 20;

/** For each file that exists, a text that changes when the file does. */
export type Snapshot = ReadonlyMap<string, string>;

export function snapshotOf({ paths, isInput }: Watched): Snapshot {
  const snapshot = new Map<string, string>();
  walk(paths, {
    enters: () => isInput !== undefined,
    file(path, isNamed) {
      const stats = (isNamed || isInput?.(basename(path))) && statsOf(path);
      if (stats) snapshot.set(path, [stats.dev, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join());
    },
    // The command itself says what is wrong with a folder that it needs.
    failed() {},
  });
  return snapshot;
}

function differences(a: Snapshot, b: Snapshot): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((path) => a.get(path) !== b.get(path));
}

/** Waits until files differ from `known` and have stopped changing, as one save may take several steps. */
export async function nextChange(watched: Watched, known: Snapshot): Promise<[changed: string[], now: Snapshot]> {
  for (let last = known, cost = 0; ; ) {
    await sleep(Math.max(INTERVAL, cost * IDLENESS));
    const start = performance.now();
    const now = snapshotOf(watched);
    const changed = differences(last, now).length === 0 ? differences(known, now) : [];
    if (changed.length > 0) return [changed, now];
    // A machine that has been busy or asleep must not put off the next look for long.
    cost = Math.min(performance.now() - start, INTERVAL);
    last = now;
  }
}
