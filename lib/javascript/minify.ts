import { inlineMapComment } from './map-comment.js';
import type { SourceMap } from './source-map.js';

export interface MappedCode {
  code: string;
  map: SourceMap | undefined;
}

/** The module that asm/module.ts writes. No string has a line break, so nothing else can match. */
const KERNELS = /^ {2}function \$floatKernels\(.*?^ {2}\}$/ms;

/** Minifies generated code, and carries its map along. */
export async function minify({ code, map }: MappedCode): Promise<MappedCode> {
  const [kernels] = KERNELS.exec(code) ?? [];
  if (!kernels) return transformed({ code, map });
  // esbuild would drop "use asm" and the forms that it needs. It keeps this comment instead, and ends the line after it.
  const comment = `/*!${crypto.randomUUID()}*/`;
  const result = await transformed({ code: code.replace(KERNELS, comment + kernels.replace(/.+/g, '')), map });
  return {
    ...result,
    code: result.code.replace(comment, () => kernels.replace(/^\s+|\n| (?=[^\w$+-])|(?<=[^\w$+-]) /gm, '')),
  };
}

/** esbuild is loaded only now. */
async function transformed({ code, map }: MappedCode): Promise<MappedCode> {
  const { transform } = await import('esbuild');
  // esbuild's rewriting of syntax is quadratic in a long run of statements.
  const steps = {
    minifyWhitespace: true,
    minifyIdentifiers: true,
    minifySyntax: code.length < 200_000,
    legalComments: 'inline',
  } as const;
  if (!map) return { code: escapedAgain((await transform(code, steps)).code), map };
  // esbuild would rewrite the sources' names, and needs neither them nor their text.
  const bare = { ...map, sources: map.sources.map((_, n) => `${n}`), sourcesContent: undefined };
  const result = await transform(code + inlineMapComment(JSON.stringify(bare)), {
    ...steps,
    sourcemap: 'external',
    sourcesContent: false,
  });
  const { names, mappings }: SourceMap = JSON.parse(result.map);
  return { code: escapedAgain(result.code), map: { ...map, names, mappings } };
}

/** esbuild undoes the escapes that keep a string from opening a comment in a page, or passing for a source map's name. */
function escapedAgain(code: string): string {
  return code.replace(
    /<(?=!--)|[#@](?= source(?:Mapping)?URL)/g,
    (character) => `\\x${character.charCodeAt(0).toString(16)}`,
  );
}
