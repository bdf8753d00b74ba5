// What a submission uses, seen from outside. The kernel's limits hold for one process or one file, and these for all.
import { lstatSync, readdirSync, readFileSync } from 'node:fs';

function read(path: string): string {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    // The process has ended.
    return '';
  }
}

function namesIn(path: string): string[] {
  try {
    return readdirSync(path);
  } catch {
    return [];
  }
}

/**
 * The threads and the bytes of memory of a process and all below it. Only memory that is touched counts, since Java, Go
 * and the address sanitiser reserve far more than they use.
 */
export function processUsage(top: number): { threads: number; memory: number } {
  const usage = { threads: 0, memory: 0 };
  const processes = new Set([String(top)]);
  for (const pid of processes) {
    for (const [, kib] of read(`/proc/${pid}/status`).matchAll(/^(?:RssAnon|RssShmem|VmSwap):\s*(\d+)/gm)) {
      usage.memory += Number(kib) * 1024;
    }
    for (const thread of namesIn(`/proc/${pid}/task`)) {
      usage.threads++;
      for (const child of read(`/proc/${pid}/task/${thread}/children`).match(/\d+/g) ?? []) processes.add(child);
    }
  }
  return usage;
}

/** Even an empty file takes this much. */
const BLOCK = 4096;

/** The bytes that each path below a folder takes. Names are in Latin-1, which keeps any byte. No link is followed. */
export function diskUsage(folder: string): Map<string, number> {
  const sizes = new Map([[Buffer.from(folder).toString('latin1'), 0]]);
  for (const path of sizes.keys()) {
    try {
      const bytes = Buffer.from(path, 'latin1');
      const stats = lstatSync(bytes);
      sizes.set(path, Math.max(BLOCK, stats.blocks * 512));
      if (stats.isDirectory()) for (const name of readdirSync(bytes, 'latin1')) sizes.set(`${path}/${name}`, 0);
    } catch (error) {
      // What is kept from being measured may be of any size.
      if (!['ENOENT', 'ENOTDIR'].includes(Object(error).code)) sizes.set(path, Infinity);
    }
  }
  return sizes;
}
