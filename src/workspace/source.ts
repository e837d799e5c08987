import { Buffer } from 'node:buffer';
import { t } from '@vscode/l10n';
import { CONFLICT_OPENING, findConflict } from '../text/conflict';
import type { Span } from '../text/edits';
import { asciiView, decode, decodeTop, detectEncoding, type Encoding } from '../text/encoding';
import { moreProblems, type Fault } from '../text/fault';
import { readFrontmatter, type Frontmatter } from '../text/frontmatter';
import { LineMap } from '../text/lines';
import { parseBlocks, type Block } from '../text/markdown/blocks';
import { sectionsOf, type Section } from '../text/markdown/sections';
import { limitPassed } from '../text/markdown/size';
import { nodeAt, textAt, type YamlNode } from '../text/yaml/nodes';
import { readYaml } from '../text/yaml/read';
import { FileError, isMarkdown, isYaml, type Files } from './files';
import { errorAt, topOf, type Place, type Problem, type Range } from './problem';

const TOP_BYTES = 768;
const MAX_FAULTS = 20;
/** Smaller Markdown fits in memory whatever it holds. */
const MEASURED_FROM_BYTES = 100_000;
const CONFLICT_BYTES = Buffer.from(CONFLICT_OPENING);

/**
 * One Markdown or YAML file. Each view of it is worked out on first use, so a phase that needs one
 * field never pays for the body. A file that cannot be read acts as an empty one, with a problem.
 */
export class Source {
  readonly bytes: Buffer;
  readonly encoding: Encoding;
  private readonly failure: Problem | undefined;
  private decodedText: string | undefined;
  private decodedTop: string | undefined;
  private parsed: Frontmatter | undefined;
  private conflictSearch: { found: Fault | undefined } | undefined;
  private lineMap: LineMap | undefined;
  private parsedBlocks: Block[] | undefined;
  private parsedSections: Section[] | undefined;

  constructor(
    readonly path: string,
    content: Buffer | FileError,
  ) {
    this.bytes = content instanceof FileError ? Buffer.alloc(0) : content;
    this.encoding = detectEncoding(this.bytes);
    if (content instanceof FileError) {
      this.failure = errorAt(topOf(path), content.rule, t('This file was not read: {0}', content.message));
    } else if (this.encoding.flaw === 'binary') {
      const message = t('This file is binary, or UTF-16 without a byte-order mark. Save it as UTF-8.');
      this.failure = errorAt(topOf(path), 'binary-file', message);
    } else if (this.bytes.length > MEASURED_FROM_BYTES && isMarkdown(path)) {
      const cause = limitPassed(asciiView(this.bytes, this.encoding));
      if (cause !== undefined)
        this.failure = errorAt(topOf(path), 'file-too-large', t('This file was not read: {0}', cause));
    }
  }

  get unreadable(): boolean {
    return this.failure !== undefined;
  }

  get text(): string {
    return (this.decodedText ??= this.failure ? '' : decode(this.bytes, this.encoding));
  }

  /** Some whole lines from the start of `text`, often far cheaper to decode. */
  get top(): string {
    if (this.decodedText !== undefined || this.failure) return this.text;
    return (this.decodedTop ??= decodeTop(this.bytes, this.encoding, TOP_BYTES) ?? this.text);
  }

  /** A YAML file counts as all frontmatter and no body. */
  get frontmatter(): Frontmatter {
    if (this.parsed) return this.parsed;
    if (isYaml(this.path)) {
      const { root, faults } = readYaml(this.text);
      return (this.parsed = { root, faults, start: 0, bodyStart: this.text.length, closed: true });
    }
    const fromTop = readFrontmatter(this.top);
    const settled =
      fromTop.closed && (fromTop.start !== undefined || !/^\s*(?:$|```|[-－—]{3})/.test(this.top));
    return (this.parsed = settled ? fromTop : readFrontmatter(this.text));
  }

  get data(): YamlNode | undefined {
    return this.frontmatter.root;
  }

  get body(): string {
    return this.text.slice(this.frontmatter.bodyStart);
  }

  get blocks(): readonly Block[] {
    return (this.parsedBlocks ??= parseBlocks(this.text, this.frontmatter.bodyStart));
  }

  get sections(): readonly Section[] {
    return (this.parsedSections ??= sectionsOf(this.blocks, this.text.length));
  }

  /** The first of these top-level fields that holds text. */
  field(...keys: readonly string[]): string | undefined {
    return textAt(this.data, ...keys);
  }

  placeAt(offset: number): Place {
    return { file: this.path, line: offset === 0 ? 1 : this.lines.lineAt(offset) };
  }

  get lines(): LineMap {
    return (this.lineMap ??= new LineMap(this.text));
  }

  rangeOf({ start, end }: Span): Range {
    const [line, endLine] = [this.lines.lineAt(start), this.lines.lineAt(end)];
    const column = start - (this.lines.startOf(line) ?? 0) + 1;
    return {
      file: this.path,
      line,
      column,
      endLine,
      endColumn: end - (this.lines.startOf(endLine) ?? 0) + 1,
    };
  }

  placeOf(key: string): Place {
    return this.placeAt(nodeAt(this.data, key)?.start ?? 0);
  }

  get conflict(): Fault | undefined {
    if (!this.conflictSearch) {
      const possible = this.encoding.charset.startsWith('utf16') || this.bytes.includes(CONFLICT_BYTES);
      this.conflictSearch = { found: possible ? findConflict(this.text) : undefined };
    }
    return this.conflictSearch.found;
  }

  /** Why nothing this file says can be relied on, if that is so. */
  get obstacle(): Problem | undefined {
    const fault = this.conflict ?? this.frontmatter.faults.find(({ rule }) => rule === 'yaml-limit');
    return this.failure ?? (fault && this.problemOf(fault));
  }

  /** Bytes that are not text: what they spell is unknown, so offsets after them are too. */
  get damage(): Problem | undefined {
    if (this.failure || !this.encoding.flaw) return undefined;
    if (this.encoding.flaw === 'cut-short') {
      const message = t('This file ends in the middle of a character. It may be half written.');
      return errorAt(this.placeAt(this.text.length), 'encoding', message);
    }
    const message = t('This line has bytes that are not UTF-8, UTF-16 or GB18030. Save the file as UTF-8.');
    return errorAt(this.placeAt(Math.max(0, this.text.indexOf('\uFFFD'))), 'encoding', message);
  }

  get problems(): Problem[] {
    const { obstacle, damage } = this;
    if (obstacle) return [obstacle];
    const problems = this.frontmatter.faults
      .slice(0, MAX_FAULTS + 1)
      .map((fault, index) => (index < MAX_FAULTS ? fault : { ...fault, message: moreProblems(MAX_FAULTS) }))
      .map((fault) => this.problemOf(fault));
    return damage ? [damage, ...problems] : problems;
  }

  private problemOf({ offset, end, rule, message }: Fault): Problem {
    const range = end === undefined ? undefined : this.rangeOf({ start: offset, end });
    return { ...errorAt(this.placeAt(offset), rule, message), ...range };
  }
}

export function readSource(files: Files, path: string): Source {
  try {
    return new Source(path, files.read(path) ?? new FileError(path, t('it is gone, or is a broken link.')));
  } catch (error) {
    if (error instanceof FileError) return new Source(path, error);
    throw error;
  }
}
