// Whether PyYAML, which the method's other tools use, would load a text. Nothing is forgiven or recovered.
import { t } from '@vscode/l10n';
import {
  COLLECTION_STYLE,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
  type Event,
} from 'js-yaml';
import { startOfLine } from '../../text/lines';
import { MAX_DEPTH } from '../../text/yaml/nodes';
import { parsePlain } from '../../text/yaml/plain';

export interface YamlFault {
  readonly reason: string;
  readonly offset: number;
}

const STANDARD_TAG = /^!(?:!(?:str|int|float|bool|null|map|seq|set|omap|pairs|binary|timestamp))?$/;
const MOST_REINDENTED_LINES = 200;

/** The keys of the top-level map, repeated ones included. A text with no value has none. */
export function strictKeys(yaml: string, reindented = 0): string[] | YamlFault {
  const plain = parsePlain(yaml);
  if (plain) return [...plain.fields.keys()];
  try {
    return keysIn(yaml, parseEvents(yaml, { maxDepth: MAX_DEPTH + 2 }));
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const fault = { reason: error.reason, offset: error.mark?.position ?? 0 };
    if (!fault.reason.includes('deficient indentation') || reindented === MOST_REINDENTED_LINES) return fault;
    // YAML 1.1 lets a quoted text or a bracket continue at the margin.
    const at = startOfLine(yaml, fault.offset);
    const retried = strictKeys(yaml.slice(0, at) + ' '.repeat(MAX_DEPTH) + yaml.slice(at), reindented + 1);
    return Array.isArray(retried) ? retried : fault;
  }
}

function keysIn(yaml: string, events: readonly Event[]): string[] | YamlFault {
  const keys: string[] = [];
  const anchors = new Set<string>();
  /** For each open collection, how many nodes it has so far; undefined for a list. */
  const open: (number | undefined)[] = [];
  let documents = 0;
  let offset = 0;
  /** How many collections were open before the outermost bracket that still is. */
  let flowDepth = Infinity;
  const mayStrayFromYaml11 = /[\t?]/.test(yaml);

  for (const event of events) {
    if (event.type === EVENT_ID.DOCUMENT) {
      if (++documents > 1) return { reason: t('it holds more than one document'), offset };
      continue;
    }
    if (event.type === EVENT_ID.POP) {
      open.pop();
      if (open.length <= flowDepth) flowDepth = Infinity;
      continue;
    }
    const count = open.at(-1);
    const isKey = count !== undefined && count % 2 === 0;
    if (count !== undefined) open[open.length - 1] = count + 1;

    const anchor = event.anchorStart < 0 ? undefined : yaml.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      if (!anchors.has(anchor ?? ''))
        return { reason: t('a value that starts with * needs quotes'), offset: event.anchorStart };
      continue;
    }
    if (anchor !== undefined) anchors.add(anchor);
    if (event.tagStart >= 0 && !STANDARD_TAG.test(yaml.slice(event.tagStart, event.tagEnd)))
      return { reason: t('a value that starts with ! needs quotes'), offset: event.tagStart };

    const isScalar = event.type === EVENT_ID.SCALAR;
    offset = Math.max(offset, isScalar ? event.valueStart : event.start);
    if (open.length === 0 && event.type !== EVENT_ID.MAPPING && !(isScalar && event.valueStart < 0))
      return { reason: t('the top level is not a map of fields'), offset };
    if (isScalar) {
      if (mayStrayFromYaml11 && event.style === SCALAR_STYLE.PLAIN && event.valueStart >= 0) {
        const written = yaml.slice(event.valueStart - 1, event.valueEnd);
        if (written.includes('\t')) return { reason: t('a tab stands outside quotes'), offset };
        if (open.length > flowDepth && written.includes('?'))
          return { reason: t('a value with ? needs quotes between brackets'), offset };
      }
      if (isKey && open.length === 1) keys.push(getScalarValue(yaml, event));
    } else if (isKey) return { reason: t('a list or a map stands where a key belongs'), offset };
    else {
      if (event.style === COLLECTION_STYLE.FLOW) flowDepth = Math.min(flowDepth, open.length);
      open.push(event.type === EVENT_ID.MAPPING ? 0 : undefined);
    }
  }
  return keys;
}
