// A program in a URL fragment. Links outlive releases: docs/playground.md fixes the format, and a change needs a new version.
import type { LanguageName } from '../../../lib/languages/registry.js';
import { quote } from '../../../lib/source/wording.js';
import { hasProgramFields, type Program } from '../program.js';

const VERSION = 1;
/** The most bytes of JSON in a link. It also bounds what a short link can inflate to. */
const MAX_BYTES = 1024 * 1024;
const LIMIT = 'the limit of 1 MiB for source and input together';
const DAMAGED = 'This link is damaged: part of it is missing or was changed. Ask for it again, and copy all of it.';

/** Why a link cannot be made or opened, in words for the user. */
export class LinkError extends Error {}

/** The fragment for a program, without the `#`. */
export async function encodeLink({ language, source, input }: Program): Promise<string> {
  const json = new Blob([JSON.stringify({ language, source, input })]);
  if (json.size > MAX_BYTES) throw new LinkError(`This program is too large to share: it is over ${LIMIT}.`);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  return `v${VERSION}=${toBase64Url(new Uint8Array(packed))}`;
}

export async function decodeLink(fragment: string, languages: readonly LanguageName[]): Promise<Program> {
  const [, version, payload = ''] = /^v([1-9]\d{0,5})(?:=|%3D)(.*)$/.exec(fragment) ?? [];
  if (version === undefined) throw new LinkError(DAMAGED);
  if (Number(version) > VERSION) {
    throw new LinkError(
      `This link was made by a newer playground: its format is version ${version}, and this one reads version ${VERSION}.`,
    );
  }
  const data = await unpack(payload).catch((error: unknown) => {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  });
  if (!hasProgramFields(data)) throw new LinkError(DAMAGED);
  const language = languages.find((name) => name === data.language);
  if (!language)
    throw new LinkError(`This link is for a language that this playground lacks: ${quote(data.language)}.`);
  return { language, source: data.source, input: data.input };
}

async function unpack(payload: string): Promise<unknown> {
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      size += chunk.length;
      if (size > MAX_BYTES) throw new LinkError(`This link is too large to open: it holds more than ${LIMIT}.`);
      next.enqueue(chunk);
    },
  });
  const reader = new Blob([fromBase64Url(payload)])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(bounded)
    .getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let json = '';
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    json += decoder.decode(next.value, { stream: true });
  }
  return JSON.parse(json + decoder.decode());
}

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (character) => character.charCodeAt(0));
}
