// Tunes V8 for the job that this process has. Only the command may: the library shares its host's engine.
import { imitatesNode } from '../pipeline/host.js';

/** V8 prints a complaint about a setting that it does not know, so later versions are left alone. */
const LATEST_KNOWN_V8 = 14;

/** In characters. Below this, tuning costs more than it saves. Above it, optimised code has the time to pay for itself. */
const SHORT_JOB = { least: 4000, most: 400_000 };

/**
 * The optimising compilers would finish after the work that they were meant for. A young generation that never grows
 * stays in the processor's cache, needs no fresh pages from the system, and is collected before a helper thread has woken.
 */
export function tuneForCompiling(characters: number): void {
  if (characters < SHORT_JOB.least || characters > SHORT_JOB.most) return;
  // The bytecode that bin/save-bytecode.cjs is about to save would be of no use to a process without these settings.
  if ('savesBytecode' in globalThis) return;
  tune('--no-turbofan', '--no-maglev', '--semi-space-growth-factor=1', '--no-parallel-scavenge');
}

/** Each replay leaves a whole stack of calls as garbage, and V8 would let the heap grow to four times what is in use. */
export function tuneForDebugging(): void {
  tune('--heap-growing-percent=50');
  // From this version on, the young generation alone could take 192 MiB.
  if (versionOfV8() >= 13) tune('--semi-space-growth-factor=1');
}

function versionOfV8(): number {
  return Number.parseInt(process.versions.v8, 10);
}

function tune(...settings: string[]): void {
  if (imitatesNode() || versionOfV8() > LATEST_KNOWN_V8) return;
  for (const setting of settings) process.getBuiltinModule('node:v8').setFlagsFromString(setting);
}
