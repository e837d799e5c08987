// What the editor keeps of each checked document, for as long as it runs, and so in the least memory.
import { Buffer } from 'node:buffer';
import { mentionsIn, type Mention, type Speaker } from '../../guidance/mentions';
import { citingOf, type Citing } from '../../rules/code/citations';
import type { Document } from '../../rules/documents';
import { shared } from '../../text/shared';
import { Source } from '../../workspace/source';

const NUMBERS_EACH = 4;
const NO_LINE = -1;

export interface Extracted {
  readonly citing: Citing | undefined;
  readonly mentions: PackedMentions | undefined;
}

export function extract(document: Document): Extracted {
  const [citing, mentions] = [citingOf(document), mentionsIn(document)];
  return {
    citing: citing && withoutText(citing),
    mentions: mentions.length > 0 ? new PackedMentions(document.source.path, mentions) : undefined,
  };
}

/** The check against the code decodes the text again where it needs it. */
function withoutText({ source, citations, ...rest }: Citing): Citing {
  // A small buffer is a part of a pool, and keeps all of it alive.
  const bytes = Buffer.alloc(source.bytes.length, source.bytes);
  return {
    ...rest,
    source: new Source(source.path, bytes),
    citations: citations.map((citation) => ({
      ...citation,
      path: shared(citation.path),
      written: shared(citation.written),
      context: shared(citation.context),
      symbol: citation.symbol && shared(citation.symbol),
    })),
  };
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
