import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { codeSpan } from '../../text/markdown/code';
import { escapeMarkdown } from '../../text/markdown/inline';
import { joinPath } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { refuse, type Action } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import { placeUnit, planDraft, type NewUnit } from '../common/new-unit';
import { languageFor } from '../common/root-style';
import { renderDocument, type Wording } from '../common/template';
import { slugOf, Unit } from '../common/unit';
import type { Language } from '../workflow';
import { AUDIT_ROLES } from './findings';
import { FINDINGS_HEADER, INDEX } from './outlines';
import { readAudit } from './read';
import { covers, isPathLike, scopeFault, scopeOf, termsOf } from './scope';
import { FINDING_SEVERITIES, type Nature } from './terms';

export interface NewAudit extends NewUnit {
  readonly scope: string;
  readonly dimensions: readonly Nature[];
}

const TITLE: Wording = { zh: '审计：', en: 'Audit: ' };
const DIMENSIONS: Wording = { zh: '维度：', en: 'Dimensions: ' };
const NATURE: Wording = { zh: '性质', en: 'Nature' };
const TOTAL: Wording = { zh: '合计', en: 'Total' };

export function newAudit(input: NewAudit): Action {
  return (snapshot) => {
    const { scope, dimensions, summary, settings } = input;
    const fault = dimensions.length === 0 ? t('An audit needs at least one dimension.') : scopeFault(scope);
    if (fault) return refuse(fault);
    // Auditing a part again is usual, so an open audit of an earlier day does not hold on to its slug.
    const read: typeof readAudit = (...unit) => readAudit(...unit).map((item) => ({ ...item, next: null }));
    const location = placeUnit(snapshot, { folders: ['audits'], read }, input);
    if ('kind' in location) return location;

    const language = languageFor(new Unit(snapshot, location, AUDIT_ROLES), settings, summary + scope);
    const terms = termsOf(scope);
    const named = terms.some(isPathLike)
      ? terms.map((term) => `- ${isPathLike(term) ? codeSpan(term) : escapeMarkdown(term)}`).join('\n')
      : escapeMarkdown(scope);
    const text = renderDocument(INDEX, {
      language,
      fields: {
        doc_type: 'audit-index',
        audit: location.name,
        scope: oneLine(scope),
        dimensions,
        created: settings.today,
        status: 'active',
        total_findings: 0,
      },
      title: summary === scope ? TITLE[language] + summary : summary,
      content: {
        scope: `${named}\n\n${DIMENSIONS[language]}${dimensions.join(', ')}`,
        findings: FINDINGS_HEADER[language],
        matrix: emptyMatrix(dimensions, language),
      },
    });
    const draft = { path: joinPath(location.path, 'index.md'), text };
    return planDraft(snapshot, t('New audit {0}', location.name), draft, `audit/${location.name}`);
  };
}

/** The audits that this one may supersede: those before it whose scope it covers, or whose slug it has. */
export function earlierAudits(snapshot: Snapshot, items: readonly Item[], audit: Item): Item[] {
  const scopeIn = ({ at }: Item): string => scopeOf(snapshot.source(at.file));
  return items.filter(
    (item) =>
      item.kind === 'audit' &&
      item.path !== audit.path &&
      item.phase !== 'superseded' &&
      (item.date ?? '') <= (audit.date ?? '') &&
      (slugOf(item.name) === slugOf(audit.name) || covers(scopeIn(audit), scopeIn(item))),
  );
}

function emptyMatrix(dimensions: readonly Nature[], language: Language): string {
  const columns = [...FINDING_SEVERITIES, TOTAL[language]];
  const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  return [
    row([NATURE[language], ...columns]),
    `|${'---|'.repeat(columns.length + 1)}`,
    ...dimensions.map((nature) => row([nature, ...columns.map(() => '0')])),
    row([`**${TOTAL[language]}**`, ...columns.map(() => '**0**')]),
  ].join('\n');
}
