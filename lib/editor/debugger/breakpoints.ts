import type { Debuggee } from './prepare.js';

/** Lays breakpoints on lines. Gives the line on which each stops, if any, and a 1 for each point that has one. */
export function breakpointsAt(
  debuggee: Debuggee,
  lines: readonly number[],
): { placed: (number | undefined)[]; points: Uint8Array } {
  const stops = lines.map((line) => debuggee.stops.get(line));
  const points = new Uint8Array(debuggee.points.length);
  for (const stop of stops) for (const point of stop?.points ?? []) points[point] = 1;
  return { placed: stops.map((stop) => stop?.line), points };
}
