// The last line of a file that has a source map.

/** A path with `/` between its parts as a relative URL. Only what would change its meaning is escaped. */
export function pathAsUrl(path: string): string {
  return path.replace(/[%#?:\\\p{Cc}]/gu, encodeURIComponent);
}

/** Points to a map in the same folder. */
export function linkedMapComment(filename: string): string {
  return comment(encodeURIComponent(filename));
}

export function inlineMapComment(json: string): string {
  const bytes = new TextEncoder().encode(json);
  let binary = '';
  for (let i = 0; i < bytes.length; i += 4096) binary += String.fromCharCode(...bytes.subarray(i, i + 4096));
  return comment(`data:application/json;charset=utf-8;base64,${btoa(binary)}`);
}

/** Put together here so that tools do not take this very file for one with a map. */
function comment(url: string): string {
  return `${['//#', 'sourceMappingURL'].join(' ')}=${url}\n`;
}
