import { runtimeParts } from './runtime-parts.generated.js';

/**
 * The named declarations of runtime-js. esbuild has bundled the runtime when Lectern was built
 * (scripts/runtime-parts.js), so this needs no tool and works in a browser.
 */
export function linkRuntime(needed: ReadonlySet<string>): string {
  return Object.keys(runtimeParts)
    .filter((name) => needed.has(name))
    .map((name) => `${runtimeParts[name]}\n`)
    .join('');
}

/** The names of the declarations that the code uses, directly or through each other. */
export function runtimeUsedBy(code: string): Set<string> {
  const needed = new Set<string>();
  const collect = (text: string) => {
    for (const name of text.match(/(?<![\w$])\$\w+/g) ?? []) {
      const part = needed.has(name) ? undefined : runtimeParts[name];
      if (part === undefined) continue;
      needed.add(name);
      collect(part);
    }
  };
  collect(code);
  return needed;
}
