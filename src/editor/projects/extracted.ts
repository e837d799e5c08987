// What the editor keeps of each checked document, for as long as it runs, and so in the least memory.
import { Buffer } from 'node:buffer';
import { mentionsIn, type Mention, type Speaker } from '../../guidance/mentions';
import { citingOf, type Citation, type Citing } from '../../rules/code/citations';
import type { Document } from '../../rules/documents';
import { Source } from '../../workspace/source';

const NUMBERS_EACH = 4;
const NO_LINE = -1;

export interface Extracted {
  readonly citing: PackedCiting | undefined;
  readonly mentions: PackedMentions | undefined;
}

export function extract(document: Document): Extracted {
  const [citing, mentions] = [citingOf(document), mentionsIn(document)];
  return {
    citing: citing && new PackedCiting(citing),
    mentions: mentions.length > 0 ? new PackedMentions(document.source.path, mentions) : undefined,
  };
}

type CitationRow = readonly [
  start: number,
  end: number,
  path: string,
  lines: Citation['lines'],
  symbol: string | null,
  context: string,
  isLink: 0 | 1,
];

/** As JSON, citations take a third of the room, and give the garbage collector nothing to walk. */
export class PackedCiting {
  readonly path: string;
  private readonly kept: Pick<Citing, 'type' | 'isStanding'>;
  /** The document, and then its citations. */
  private readonly bytes: Buffer;
  private readonly documentLength: number;

  constructor({ source, citations, ...kept }: Citing) {
    const rows = citations.map(({ start, end, path, lines, symbol = null, context, isLink }): CitationRow => {
      return [start, end, path, lines, symbol, context, isLink ? 1 : 0];
    });
    const json = JSON.stringify(rows);
    this.path = source.path;
    this.kept = kept;
    this.documentLength = source.bytes.length;
    // Not `concat`: a small buffer from there is a part of a pool, and keeps all of it alive.
    this.bytes = Buffer.alloc(this.documentLength + Buffer.byteLength(json));
    this.bytes.set(source.bytes);
    this.bytes.write(json, this.documentLength);
  }

  /** True if it cites a file of this name, and seldom otherwise. */
  mayCite(name: string): boolean {
    return this.bytes.includes(JSON.stringify(name).slice(1), this.documentLength);
  }

  unpack(): Citing {
    const source = new Source(this.path, this.bytes.subarray(0, this.documentLength));
    const rows = JSON.parse(this.bytes.toString('utf8', this.documentLength)) as CitationRow[];
    const citations = rows.map(([start, end, path, lines, symbol, context, isLink]): Citation => {
      const written = source.text.slice(start, end);
      return { start, end, path, lines, symbol: symbol ?? undefined, written, context, isLink: isLink === 1 };
    });
    return { ...this.kept, source, citations };
  }
}

/** A large project has mentions by the hundred thousand. In columns they take less than half the room. */
class PackedMentions {
  private readonly written: readonly string[];
  private readonly speakers: readonly Speaker[];
  private readonly numbers: Int32Array;

  constructor(
    private readonly file: string,
    mentions: readonly Mention[],
  ) {
    this.written = mentions.map(({ written }) => written);
    this.speakers = mentions.map(({ speaker }) => speaker);
    this.numbers = new Int32Array(mentions.length * NUMBERS_EACH);
    mentions.forEach(({ line, start, end, codeLine = NO_LINE }, at) => {
      this.numbers.set([line, start, end, codeLine], at * NUMBERS_EACH);
    });
  }

  /** Those whose path, as written, ends with `name`. */
  endingWith(name: string): Mention[] {
    const found: Mention[] = [];
    this.written.forEach((written, at) => {
      const speaker = this.speakers[at];
      if (!speaker || !written.endsWith(name)) return;
      const [line = 1, start = 0, end = 0, code] = this.numbers.subarray(at * NUMBERS_EACH);
      const codeLine = code === NO_LINE ? undefined : code;
      found.push({ file: this.file, line, start, end, speaker, written, codeLine });
    });
    return found;
  }
}
