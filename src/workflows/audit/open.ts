// An audit with all that its findings say, for actions and pages. Listing items needs less.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { namesAt } from '../../text/yaml/nodes';
import { fileName } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { refuse, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { Unit } from '../common/unit';
import { statusWord } from '../common/vocabulary';
import type { Counted } from './counts';
import { AUDIT_ROLES, fieldOf, findingsOf, type AuditUnit, type Finding } from './findings';
import { cellFor, type Column } from './index-table';
import { readAudit } from './read';
import { natureOf, WORK_KINDS, type WorkKind } from './terms';

export interface Entry extends Counted {
  readonly item: Item;
  readonly finding: Finding;
  /** Without its number, and the remark that classifies it. */
  readonly title: string;
  readonly confidence: string | undefined;
  readonly suggests: WorkKind | undefined;
}

export interface Audit {
  readonly unit: AuditUnit;
  /** Undefined once its folder is gone. */
  readonly item: Item | undefined;
  readonly index: Source | undefined;
  readonly entries: Entry[];
}

export type AuditRef = Pick<Item, 'root' | 'path'>;

const NATURE_KEYS = ['nature', 'dimension', 'type'];
const NUMBER = /^[^\p{L}\d]*(?:finding|发现|F)[\s#-]*\d+(?!\d)\s*[:：.、—-]?\s*(?=\S)/iu;
const CLASSES = /(?<!\s)\s*[(（](?=[^()（）]*\bP[0-3]\b)([^()（）]*)[)）]$/;

/** Takes the audit, or one of its findings. */
export function openAudit(snapshot: Snapshot, { root, path: inside }: AuditRef): Audit {
  const path = inside.split('/').slice(0, 3).join('/');
  const location = { root, path, name: fileName(path), isFolder: true };
  const unit = new Unit(snapshot, location, AUDIT_ROLES);
  const [item, ...parts] = snapshot.entry(path)?.isFolder ? readAudit(snapshot, location) : [];
  const index = unit.get('index');
  const entries = findingsOf(unit).flatMap((finding, place) =>
    parts[place] ? [entryOf(parts[place], finding, index)] : [],
  );
  return { unit, item, index, entries };
}

export function onFinding<T>(
  snapshot: Snapshot,
  ref: AuditRef & Pick<Item, 'id'>,
  act: (audit: Audit, entry: Entry) => T,
): T | Refusal {
  const audit = openAudit(snapshot, ref);
  const entry = audit.entries.find(({ item }) => item.id === ref.id);
  return entry ? act(audit, entry) : refuse(t('{0} is not a finding, or no longer exists.', ref.id));
}

function entryOf(item: Item, finding: Finding, index: Source | undefined): Entry {
  const told = (column: Column, ...keys: readonly string[]): string | undefined =>
    fieldOf(finding, ...keys) ?? (index && cellFor(index, finding, column));
  const listed = finding.section ? [] : NATURE_KEYS.flatMap((key) => namesAt(finding.source.data, key));
  const written = listed.length > 0 ? listed : [told('nature', ...NATURE_KEYS, '性质') ?? ''];
  const natures = written
    .flatMap((text) => text.split(/[/,，、+]/))
    .map((word) => natureOf(word) ?? natureOf(statusWord(word)) ?? statusWord(word))
    .filter((word) => word !== '');
  const inTitle = (CLASSES.exec(item.title)?.[1] ?? '')
    .split(/[,，/、·]/)
    .flatMap((word) => natureOf(word) ?? []);
  const severity = finding.severity ?? told('severity', 'severity');
  const confidence = told('confidence', 'confidence', '置信度');
  const action = told(
    'action',
    'suggested_action',
    'action',
    'recommended_action',
    'suggested_workflow',
    '建议动作',
  );
  return {
    item,
    finding,
    phase: item.phase,
    title: item.title.replace(NUMBER, '').replace(CLASSES, '') || item.title,
    natures: [...new Set(natures.length > 0 ? natures : inTitle)],
    severity: severity && (/\bP\d\b/i.exec(severity)?.[0].toUpperCase() ?? oneLine(severity)),
    confidence: confidence && statusWord(confidence),
    suggests: WORK_KINDS.find((kind) => kind === /issue|refactor/.exec(action?.toLowerCase() ?? '')?.[0]),
  };
}
