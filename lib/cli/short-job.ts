// Tells V8 that this process compiles one source and ends. Only the command may: the library shares its host's engine.

/** Below this the settings cost more than they save. Above it optimised code has the time to pay for itself. */
const CHARACTERS = { least: 4000, most: 400_000 };

/**
 * The optimising compilers would finish after the work that they were meant for. A young generation that never grows
 * stays in the processor's cache, and needs no fresh pages from the system.
 */
const SETTINGS = ['--no-turbofan', '--no-maglev', '--semi-space-growth-factor=1'];

/** V8 prints a complaint about a setting that it does not know, so later versions are left alone. */
const LATEST_KNOWN_V8 = 14;

export function tuneForShortJob(characters: number): void {
  if (characters < CHARACTERS.least || characters > CHARACTERS.most) return;
  const { bun, deno, v8 } = process.versions;
  if (bun || deno || Number.parseInt(v8, 10) > LATEST_KNOWN_V8) return;
  for (const setting of SETTINGS) process.getBuiltinModule('node:v8').setFlagsFromString(setting);
}
