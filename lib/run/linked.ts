import { linkRuntime, runtimeUsedBy } from '../javascript/link.js';

/**
 * Code for another thread or process: the statement, after the parts of the runtime that it uses. It may name
 * `argument`. Being text, it needs no file of its own, and comes through a host's bundler unchanged.
 */
export function linked(statement: string, argument = ''): string {
  return `"use strict";\nconst argument = ${JSON.stringify(argument)};\n${linkRuntime(runtimeUsedBy(statement))}${statement}`;
}

export function workerCode(): string {
  return linked('$work();');
}
