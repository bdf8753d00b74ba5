import { $encoder } from '../../runtime-js/values/encoding.js';
// The last line of a file that has a source map.

/** A path as a URL, relative if the path is. Only what would change its meaning is escaped. */
export function pathAsUrl(path: string): string {
  const isWindows = globalThis.process?.platform === 'win32' || /^[a-z]:\\/i.test(path);
  const escaped = (isWindows ? path.replaceAll('\\', '/') : path).replace(/[%#?:\\\p{Cc}]|^ | $/gu, encodeURIComponent);
  return isWindows ? escaped.replace(/^([a-z])%3A\//i, 'file:///$1:/') : escaped;
}

/** The library's `filename` is a path, unless it is a whole URL already. */
export function filenameAsUrl(filename: string): string {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(filename) ? filename : pathAsUrl(filename);
}

/** Points to a map by a relative path, with `/` between its parts. */
export function linkedMapComment(path: string): string {
  return comment(path.split('/').map(encodeURIComponent).join('/'));
}

export function inlineMapComment(json: string): string {
  const bytes = $encoder().encode(json);
  let binary = '';
  for (let i = 0; i < bytes.length; i += 4096) binary += String.fromCharCode(...bytes.subarray(i, i + 4096));
  return comment(`data:application/json;charset=utf-8;base64,${btoa(binary)}`);
}

/** Put together here so that tools do not take this very file for one with a map. */
function comment(url: string): string {
  return `${['//#', 'sourceMappingURL'].join(' ')}=${url}\n`;
}
