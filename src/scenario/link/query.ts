import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { Refusal } from '#framework';

export type Pairs = [key: string, value: string][];

/** The limit on decompressed text. It fits the largest network with five pins. */
export const MAX_UNPACKED_BYTES = 4_000_000;
/** Deflate expands at most 1,032-fold, so a step this small cannot overshoot the limit by much. */
const INFLATE_STEP = 512;

/** Escapes every character at which a chat or mail program might end the link. */
function escapeValue(value: string): string {
  // The round trip through UTF-8 replaces lone surrogates, on which encodeURIComponent throws.
  return encodeURIComponent(strFromU8(strToU8(value)))
    .replace(/[!'()*~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll('%2C', ',')
    .replaceAll('%3B', ';');
}

function unescapeValue(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function writeQuery(pairs: Pairs): string {
  return pairs.map(([key, value]) => `${key}=${escapeValue(value)}`).join('&');
}

/** Unlike URLSearchParams this keeps a plus sign, as in 1e+3, and forgives a mail program's `&amp;`. */
export function readQuery(query: string): Pairs {
  return query
    .split(/&(?:amp;)?/)
    .filter(Boolean)
    .map((pair) => {
      const [key, ...value] = pair.split('=');
      return [unescapeValue(key), unescapeValue(value.join('='))];
    });
}

/** Raw deflate, in URL-safe base 64. */
export function pack(text: string): string {
  return btoa(strFromU8(deflateSync(strToU8(text), { level: 9 }), true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

export function unpack(packed: string): string {
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  const inflater = new Inflate((bytes, final) => {
    size += bytes.length;
    if (size > MAX_UNPACKED_BYTES) {
      throw new Refusal('too-large', `The packed part of the link expands past ${MAX_UNPACKED_BYTES / 1e6} MB.`);
    }
    text += decoder.decode(bytes, { stream: !final });
  });
  try {
    const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    for (let at = 0; at < bytes.length; at += INFLATE_STEP) {
      inflater.push(bytes.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= bytes.length);
    }
    return text;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal('invalid', 'The packed part of the link is cut short or damaged. Copy the whole link again.');
  }
}
