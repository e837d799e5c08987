// A task's session.md: its type, the boxes of each stage, and the sections that the agents fill in.
import type { Span } from '../../text/edits';
import { linesOf } from '../../text/lines';
import { plainText } from '../../text/markdown/inline';
import { labelledValue, labelPattern } from '../../text/markdown/scan';
import { scanSections, type Section } from '../../text/markdown/sections';
import { visibleText } from '../../text/markdown/visible';
import type { Source } from '../../workspace/source';
import { boxesIn, type Box } from './boxes';
import { stageNamed, type Stage } from './stages';

export interface Group {
  readonly section: Section;
  /** Undefined under a heading that Cadence does not know. */
  readonly stage: Stage | undefined;
  readonly boxes: readonly Box[];
}

export interface TypeLine extends Span {
  /** In lower case. Earlier versions had types that are gone now. */
  readonly word: string;
  /** The clarify agent suggests it, and nobody has confirmed it. */
  readonly isHint: boolean;
}

const CHECKLIST = /^(?:(?:procedural )?check[\s-]?list|(?:检查|任务|核对)?清单)\s*(?:$|[(（:：])/i;
const TYPE_LINE =
  /^[\s>*_-]*(?:session[ -]type|会话类型)[\s*_]*([(（][^)）]*[)）])?[\s*_]*[:：][\s*_`]*([a-z][a-z-]*)?/i;
const BLANK = /^<!--\s*TODO[:：]\s*filled by/i;
const EARLY_BLANK = /^[ \t]*<TODO: filled by/gm;

export class SessionFile {
  private static readonly parsed = new WeakMap<Source, SessionFile>();

  /** The text with comments and fences blanked, which is all that routing looks at. */
  readonly visible: string;
  readonly sections: readonly Section[];
  /** The `##` sections. */
  readonly parts: readonly Section[];
  /** Undefined in the early layout, which has its boxes under each stage's own section. */
  readonly checklist: Section | undefined;
  readonly groups: readonly Group[];
  readonly typeLine: TypeLine | undefined;
  private readonly byStart: ReadonlyMap<number, Section>;
  private readonly comments: readonly Span[];

  private constructor(readonly source: Source) {
    ({ text: this.visible, comments: this.comments } = visibleText(source.text));
    this.sections = scanSections(this.visible, source.frontmatter.bodyStart);
    this.byStart = new Map(this.sections.map((section) => [section.heading.start, section]));
    this.parts = this.sections.filter(({ heading }) => heading.level === 2);
    this.checklist = this.parts.find(({ title }) => CHECKLIST.test(title));
    this.groups = this.checklist
      ? this.below(this.checklist).map((section) => this.groupOf(section))
      : this.parts.filter(({ title }) => stageNamed(title)).map((section) => this.earlyGroupOf(section));
    this.typeLine = this.readTypeLine();
  }

  static of(source: Source): SessionFile {
    const session = SessionFile.parsed.get(source) ?? new SessionFile(source);
    SessionFile.parsed.set(source, session);
    return session;
  }

  get openGroup(): Group | undefined {
    return this.groups.find(({ boxes }) => boxes.some(({ ticked }) => !ticked));
  }

  /** Only Clarification has boxes: the stages of its type are yet to be added. */
  get isProvisional(): boolean {
    const filled = this.groups.filter(({ boxes }) => boxes.length > 0);
    return filled.length > 0 && filled.every(({ stage }) => stage === 'Clarification');
  }

  group(stage: Stage): Group | undefined {
    return this.groups.find((group) => group.stage === stage);
  }

  body(stage: Stage): Section | undefined {
    return this.parts.find(({ title }) => stageNamed(title) === stage);
  }

  /** The sections one level below. */
  below({ heading, blocks }: Section): Section[] {
    return blocks
      .flatMap(({ start }) => this.byStart.get(start) ?? [])
      .filter((each) => each.heading.level === heading.level + 1);
  }

  subsection(stage: Stage, title: RegExp): Section | undefined {
    const body = this.body(stage);
    return body && this.below(body).find((section) => title.test(section.title));
  }

  /** The part of a section before its first sub-heading. */
  leadIn(section: Section): Span {
    return { start: section.start, end: this.below(section)[0]?.heading.start ?? section.end };
  }

  textOf(span: Span | undefined): string {
    return span ? this.visible.slice(span.start, span.end) : '';
  }

  /** The value of a line such as `Blocked: …`, as plain text. */
  labelled({ start, end }: Span, ...labels: string[]): string | undefined {
    const found = labelledValue(this.visible, labelPattern(...labels), start, end);
    return found && plainText(found.value);
  }

  /** The offsets of what an agent has yet to fill in. */
  blanksIn(span: Span): number[] {
    const comments = this.comments.filter(
      ({ start, end }) =>
        start >= span.start && end <= span.end && BLANK.test(this.source.text.slice(start, end)),
    );
    return [
      ...comments.map(({ start }) => start),
      ...Array.from(this.textOf(span).matchAll(EARLY_BLANK), ({ index }) => span.start + index),
    ];
  }

  private groupOf(section: Section): Group {
    return { section, stage: stageNamed(section.title), boxes: boxesIn(this.visible, section) };
  }

  /** Where a stage keeps its boxes apart, those in its prose are not its own. */
  private earlyGroupOf(section: Section): Group {
    const whole = this.groupOf(section);
    const apart = [this.leadIn(section), ...this.below(section).filter(({ title }) => CHECKLIST.test(title))];
    const boxes = apart.flatMap((span) => boxesIn(this.visible, span));
    return whole.stage === 'Implementation' || boxes.length === 0 ? whole : { ...whole, boxes };
  }

  private readTypeLine(): TypeLine | undefined {
    for (const { start, end, text } of linesOf(this.visible, 0, this.parts[0]?.heading.start)) {
      const [found, remark, word = ''] = TYPE_LINE.exec(text.slice(0, 200)) ?? [];
      if (found) return { start, end, word: word.toLowerCase(), isHint: remark !== undefined };
    }
    return undefined;
  }
}
