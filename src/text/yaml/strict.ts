import {
  COLLECTION_STYLE,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
} from 'js-yaml';
import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import { addField, isNullWord, listNode, mapNode, MAX_DEPTH, textNode } from './nodes';
import type { YamlNode, YamlText } from './nodes';

export interface Rejection {
  readonly kind: 'syntax' | 'too-deep' | 'too-many-aliases';
  readonly reason: string;
  readonly offset: number;
}

export interface StrictYaml {
  readonly documents: YamlNode[];
  readonly repeatedKeys: YamlText[];
  /** Where lines such as `status：done` were swallowed as one text: valid, but never what was meant. */
  readonly swallowedFields?: number;
}

const MAX_ALIASED_NODES = 10_000;
const FIELD_WITHOUT_SEPARATOR = /^\s*(?:- )?[a-z_]+ ?(?:：|:[^ \t/:])/;

/** Reads valid YAML between two offsets of `text`; node spans are offsets into `text`. */
export function parseStrict(text: string, start: number, end: number): StrictYaml | Rejection {
  const source = text.slice(start, end);
  try {
    // The parser counts the scalar at the bottom as a level.
    return new TreeBuilder(source, start, parseEvents(source, { maxDepth: MAX_DEPTH + 2 })).build();
  } catch (error) {
    if (error instanceof Rejected) return error.rejection;
    if (!(error instanceof YAMLException)) throw error;
    const kind = error.reason.includes('maxDepth') ? 'too-deep' : 'syntax';
    return { kind, reason: error.reason, offset: Math.min(end, start + (error.mark?.position ?? 0)) };
  }
}

class Rejected extends Error {
  constructor(readonly rejection: Rejection) {
    super(rejection.reason);
  }
}

class TreeBuilder {
  private readonly repeatedKeys: YamlText[] = [];
  private swallowedFields: number | undefined;
  private anchors: Map<string, { node: YamlNode; size: number }> | undefined;
  private nextEvent = 0;
  private aliasedNodes = 0;
  /** The end of the last node in `source`. Events give no place for empty values and closing brackets. */
  private reached = 0;

  constructor(
    private readonly source: string,
    private readonly base: number,
    private readonly events: readonly Event[],
  ) {}

  build(): StrictYaml {
    const documents: YamlNode[] = [];
    while (this.nextEvent++ < this.events.length) {
      for (let node = this.node(0); node; node = this.node(0)) {
        if (node.end > node.start) documents.push(node);
      }
    }
    const [top] = documents;
    // A lone `status：done` has no second line to give it away.
    if (
      top?.kind === 'text' &&
      /^[a-z_]{2,}(?: ?：|:[^\s/:\\\d])/.test(this.source.slice(top.start - this.base))
    )
      this.swallowedFields ??= top.start;
    return { documents, repeatedKeys: this.repeatedKeys, swallowedFields: this.swallowedFields };
  }

  /** The next node, or undefined at the end of a collection or document. */
  private node(depth: number): YamlNode | undefined {
    const sizeBefore = this.nextEvent + this.aliasedNodes;
    const event = this.events[this.nextEvent++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return undefined;
    if (event.type === EVENT_ID.ALIAS) return this.alias(event);

    const node = event.type === EVENT_ID.SCALAR ? this.scalar(event) : this.collection(event, depth + 1);
    if (event.anchorStart >= 0) {
      const size = this.nextEvent + this.aliasedNodes - sizeBefore;
      this.anchors ??= new Map();
      this.anchors.set(this.source.slice(event.anchorStart, event.anchorEnd), { node, size });
    }
    return node;
  }

  private scalar(event: ScalarEvent): YamlText {
    if (event.valueStart < 0) {
      const separator = /^[ \t]*:/.exec(this.source.slice(this.reached, this.reached + 40));
      const at = Math.max(this.reached + (separator?.[0].length ?? 0), event.anchorEnd, event.tagEnd);
      return this.text('', at, at);
    }
    const value = getScalarValue(this.source, event);
    switch (event.style) {
      case SCALAR_STYLE.PLAIN:
        if (!event.fast) this.noticeSwallowedFields(event);
        return this.text(isNullWord(value) ? '' : value, event.valueStart, event.valueEnd);
      case SCALAR_STYLE.SINGLE_QUOTED:
      case SCALAR_STYLE.DOUBLE_QUOTED:
        return this.text(value, event.valueStart - 1, event.valueEnd + 1);
      default: {
        const written = this.source.slice(this.reached, event.valueEnd).trimEnd();
        const mark = written.replace(/#.*/g, (comment) => ' '.repeat(comment.length)).search(/[|>]/);
        return this.text(value, this.reached + mark, this.reached + written.length);
      }
    }
  }

  private noticeSwallowedFields({ valueStart, valueEnd }: ScalarEvent): void {
    const lines = this.source.slice(valueStart, valueEnd).split(/[\r\n]+/);
    if (lines.length > 1 && lines.slice(0, 2).every((line) => FIELD_WITHOUT_SEPARATOR.test(line))) {
      this.swallowedFields ??= this.base + valueStart;
    }
  }

  private text(value: string, start: number, end: number): YamlText {
    this.reached = end;
    return textNode(value, this.base + start, this.base + end);
  }

  private collection(event: MappingEvent | SequenceEvent, depth: number): YamlNode {
    const start = this.base + event.start;
    if (depth > MAX_DEPTH) throw new Rejected({ kind: 'too-deep', reason: '', offset: start });
    const flow = event.style === COLLECTION_STYLE.FLOW;
    const bracketed = flow && '[{'.includes(this.source.charAt(event.start));
    const node = event.type === EVENT_ID.MAPPING ? mapNode(start, flow) : listNode(start, flow);
    this.reached = event.start + (bracketed ? 1 : 0);

    for (let child = this.node(depth); child; child = this.node(depth)) {
      if (node.kind === 'list') {
        node.items.push(child);
        continue;
      }
      const value = this.node(depth);
      if (child.kind === 'text' && value) addField(node, { key: child, value }, this.repeatedKeys);
    }
    if (bracketed) this.passClosingBracket();
    node.end = this.base + this.reached;
    return node;
  }

  private passClosingBracket(): void {
    const commentOrBracket = /#.*|[\]}]/g;
    commentOrBracket.lastIndex = this.reached;
    while (commentOrBracket.exec(this.source)?.[0].startsWith('#'));
    this.reached = Math.max(this.reached, commentOrBracket.lastIndex);
  }

  private alias({ anchorStart, anchorEnd }: AliasEvent): YamlNode {
    const offset = this.base + anchorStart - 1;
    const anchor = this.anchors?.get(this.source.slice(anchorStart, anchorEnd));
    if (!anchor) throw new Rejected({ kind: 'syntax', reason: 'unknown alias', offset });
    this.aliasedNodes += anchor.size;
    if (this.aliasedNodes > MAX_ALIASED_NODES)
      throw new Rejected({ kind: 'too-many-aliases', reason: '', offset });
    this.reached = anchorEnd;
    return { ...anchor.node, start: offset, end: this.base + anchorEnd };
  }
}
