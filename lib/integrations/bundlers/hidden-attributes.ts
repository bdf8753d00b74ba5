// Vite and Rolldown drop an import's attributes before any plugin sees them, and cannot import a program's file by one.
// So they are looked for in the importer's text, lest `with { type: 'text' }` give the module in silence.
import { PROGRAM_PATH } from '../load.js';

const EXTENSION = PROGRAM_PATH.source.replace(/\$$/, '');
const NAMES_PROGRAM = new RegExp(`${EXTENSION}['"\`]`, 'i');
/** A specifier and its type, in an `import` statement or call. The other branch passes over a line that is a comment. */
const TYPED_IMPORT = new RegExp(
  `^[ \\t]*(?://|/?\\*).*|['"\`]([^'"\`\\n]*${EXTENSION})['"\`]\\s*(?:with|,\\s*\\{\\s*['"]?with['"]?\\s*:)\\s*\\{\\s*['"]?type['"]?\\s*:\\s*['"](\\w+)`,
  'gim',
);

/** Hooks that refuse such an import, unless another plugin has rewritten it by the time that it is resolved. */
export function hiddenAttributeHooks(host: string, advice: string) {
  /** For each importer, the type that it asks of each specifier. */
  const asked = new Map<string, Map<string | undefined, string | undefined>>();
  function transform(code: string, id: string) {
    const found = NAMES_PROGRAM.test(code) ? [...code.matchAll(TYPED_IMPORT)] : [];
    if (found.length > 0) asked.set(id, new Map(found.map(([, specifier, type]) => [specifier, type])));
    else asked.delete(id);
    return null;
  }
  function resolveId(this: { error(message: string): never }, specifier: string, importer = '') {
    const type = asked.get(importer)?.get(specifier);
    if (type === undefined) return null;
    return this.error(`${host} cannot import ${specifier} with { type: '${type}' }, as ${importer} asks; ${advice}`);
  }
  return {
    transform: { filter: { code: NAMES_PROGRAM }, handler: transform },
    resolveId: { filter: { id: PROGRAM_PATH }, handler: resolveId },
  };
}
