import { Buffer, isAscii, isUtf8 } from 'node:buffer';
import { inTextOrder, type TextEdit } from './edits';
import { iconv } from './libraries';

type Charset = 'utf8' | 'utf16le' | 'utf16be' | 'gb18030';

export interface Encoding {
  readonly charset: Charset;
  /** The length of the byte-order mark, or 0. */
  readonly markLength: number;
  /** Set when the bytes are not whole, valid text. Such a file is never edited. */
  readonly flaw?: 'binary' | 'cut-short' | 'invalid-bytes';
}

const REPLACEMENT = /\uFFFD/g;
const BINARY_SAMPLE_LENGTH = 8000;

export function detectEncoding(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return utf16('utf16le', bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return utf16('utf16be', bytes);

  const markLength = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  if (looksBinary(bytes)) return { charset: 'utf8', markLength, flaw: 'binary' };
  if (isUtf8(bytes)) return { charset: 'utf8', markLength };
  if (markLength > 0) return { charset: 'utf8', markLength, flaw: utf8Flaw(bytes) };

  const whole = withoutCutCharacter(bytes);
  if (whole && !isAscii(whole)) return { charset: 'utf8', markLength, flaw: 'cut-short' };

  // Damaged UTF-8 often passes for GB18030, whereas GB18030 read as UTF-8 is mostly damage.
  const asUtf8 = bytes.toString('utf8');
  const damaged = asUtf8.match(REPLACEMENT)?.length ?? 0;
  const wide = asUtf8.match(/[\u00C0-\u00FF\u0800-\uFFFC]/g)?.length ?? 0;
  if (wide > damaged * 2) return { charset: 'utf8', markLength, flaw: utf8Flaw(bytes) };
  const text = iconv().decode(bytes, 'gb18030');
  const flawAt = text.indexOf('\uFFFD');
  if (flawAt < 0) return { charset: 'gb18030', markLength };
  return { charset: 'gb18030', markLength, flaw: flawAt === text.length - 1 ? 'cut-short' : 'invalid-bytes' };
}

function utf16(charset: Charset, bytes: Buffer): Encoding {
  const highByte = bytes.at(charset === 'utf16le' ? -1 : -2) ?? 0;
  const cut = bytes.length % 2 === 1 || (highByte >= 0xd8 && highByte <= 0xdb);
  return cut ? { charset, markLength: 2, flaw: 'cut-short' } : { charset, markLength: 2 };
}

/** Pasted terminal output leaves a stray NUL in real documents, so one alone proves nothing. */
function looksBinary(bytes: Buffer): boolean {
  if (!bytes.includes(0)) return false;
  const sample = bytes.subarray(0, BINARY_SAMPLE_LENGTH);
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length;
  return controls * 50 > sample.length;
}

function utf8Flaw(bytes: Buffer): 'cut-short' | 'invalid-bytes' {
  return withoutCutCharacter(bytes) ? 'cut-short' : 'invalid-bytes';
}

/** The valid UTF-8 before a last character that lacks its end, if that is what the bytes are. */
function withoutCutCharacter(bytes: Buffer): Buffer | undefined {
  const tail = bytes.subarray(-3).toString('latin1');
  const cut = /(?:[\xC2-\xDF]|[\xE0-\xEF][\x80-\xBF]?|[\xF0-\xF4][\x80-\xBF]{0,2})$/.exec(tail);
  const whole = cut && bytes.subarray(0, -cut[0].length);
  return whole && isUtf8(whole) ? whole : undefined;
}

export function decode(bytes: Buffer, { charset, markLength }: Encoding): string {
  if (charset === 'utf8') return bytes.toString('utf8', markLength);
  return iconv().decode(bytes.subarray(markLength), charset, { stripBOM: false });
}

/** For counting ASCII marks without decoding: they are all there, and other characters are garbled. */
export function asciiView(bytes: Buffer, encoding: Encoding): string {
  if (encoding.charset.startsWith('utf16')) return decode(bytes, encoding);
  return bytes.toString('latin1', encoding.markLength);
}

/** Whole lines from the top that span at least `length` bytes, or undefined when only all the text will do. */
export function decodeTop(bytes: Buffer, encoding: Encoding, length: number): string | undefined {
  const lineEnd = encoding.charset === 'utf8' ? bytes.indexOf(0x0a, length) : -1;
  return lineEnd < 0 ? undefined : bytes.toString('utf8', encoding.markLength, lineEnd + 1);
}

/** Applies edits to the bytes themselves, so nothing outside the edited ranges is encoded again. */
export function editBytes(bytes: Buffer, edits: readonly TextEdit[]): Buffer {
  const encoding = detectEncoding(bytes);
  const byteOffset = byteOffsets(bytes, encoding);
  const parts: Buffer[] = [];
  let copied = 0;
  for (const edit of inTextOrder(edits)) {
    parts.push(bytes.subarray(copied, byteOffset(edit.start)), iconv().encode(edit.text, encoding.charset));
    copied = byteOffset(edit.end);
  }
  return Buffer.concat([...parts, bytes.subarray(copied)]);
}

function byteOffsets(bytes: Buffer, encoding: Encoding): (offset: number) => number {
  if (encoding.charset === 'gb18030') return (offset) => gb18030Offset(bytes, offset);
  if (encoding.charset !== 'utf8') return (offset) => encoding.markLength + offset * 2;
  const text = decode(bytes, encoding);
  return (offset) => encoding.markLength + Buffer.byteLength(text.slice(0, offset));
}

/** Walks the bytes, because a few characters (the euro sign) have two spellings of different length. */
function gb18030Offset(bytes: Buffer, offset: number): number {
  let at = 0;
  for (let units = 0; units < offset; units++) {
    const lead = bytes[at] ?? 0;
    const width = lead <= 0x80 ? 1 : (bytes[at + 1] ?? 0) <= 0x39 ? 4 : 2;
    if (width === 4 && lead >= 0x90) units++;
    at += width;
  }
  return at;
}
