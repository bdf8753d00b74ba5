import { addSegment, GenMapping, toEncodedMap } from '@jridgewell/gen-mapping';
import type { SourceFile } from '../source/source-file.js';
import type { Generated } from './generate.js';
import type { Mark } from './print.js';

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  ignoreList: number[];
  names: readonly string[];
  mappings: string;
}

/**
 * The map of code that was generated with marks; `url` is the way from the map to the source. The runtime is mapped
 * too, as a second source that debuggers step over: tools would put unmapped code down to the program's last line.
 */
export function sourceMap({ code, marks, runtimeOffset }: Generated, source: SourceFile, url: string): SourceMap {
  const runtimeUrl = `${url.replace(/\.(?=\w+$)/, '-')}.runtime.js`;
  const runtime = code.slice(runtimeOffset);
  const map = new GenMapping();
  let line = 0;
  let lineStart = 0;
  let lineEnd = code.indexOf('\n');
  const advanceTo = (offset: number) => {
    for (; lineEnd >= 0 && lineEnd < offset; line++) {
      lineStart = lineEnd + 1;
      lineEnd = code.indexOf('\n', lineStart);
    }
  };
  // The first segment makes the program the first source, even if it is empty.
  const start: Mark = { code: 0, source: 0 };
  for (const mark of [start].concat(marks)) {
    advanceTo(mark.code);
    const sourceLine = source.lineOf(mark.source);
    const column = mark.source - source.lineStart(sourceLine);
    addSegment(map, line, mark.code - lineStart, url, sourceLine - 1, column, mark.name ?? '');
  }
  advanceTo(runtimeOffset);
  runtime.split('\n').forEach((text, n) => {
    if (text !== '') addSegment(map, line + n, 0, runtimeUrl, n, 0);
  });
  const { names, mappings } = toEncodedMap(map);
  const sourcesContent = [source.text, runtime];
  return { version: 3, sources: [url, runtimeUrl], sourcesContent, ignoreList: [1], names, mappings };
}
