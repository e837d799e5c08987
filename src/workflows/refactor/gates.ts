import { t } from '@vscode/l10n';
import { plainText } from '../../text/markdown/inline';
import { labelledValue, labelPattern } from '../../text/markdown/scan';
import { renderYaml } from '../../text/yaml/write';
import { createFile, planOf, refuse, type FileChange, type Plan, type Refusal } from '../../workspace/plan';
import type { Source } from '../../workspace/source';
import { gateOn } from '../common/approval';
import { changeDocument, markApproved, setsStatus } from '../common/change-document';
import { newDocumentPath } from '../common/root-style';
import { Unit } from '../common/unit';
import { extractSteps, type DesignStep } from '../feature/extract';
import type { Request } from '../workflow';
import { REFACTOR_ROLES, type RefactorUnit } from './read';
import { scanEntries } from './scan';

const STEP_HEADING = /^(?:步骤|step) ?\d+[\s:：.、—-]+(?=\S)/i;
const EXIT_SIGNAL = labelPattern('退出信号', 'exit signal');

export function confirmSelection({ snapshot, item }: Request): Plan | Refusal {
  const scan = snapshot.source(item.at.file);
  const entries = scanEntries(scan);
  const open = entries.find(({ choice }) => !choice);
  if (open)
    return refuse(
      t('Entry {0} is neither taken nor skipped: {1}', open.number, open.title),
      scan.placeAt(open.start),
    );
  const taken = entries.filter(({ choice }) => choice === 'taken').length;
  if (entries.length > 0 && taken === 0)
    return refuse(t('Every entry is skipped. Take one, or drop the refactor.'), item.at);

  const advice =
    entries.length === 0 ? [t('The scan has no entry under a heading such as "### [1] Title".')] : [];
  const title = t('Confirm the selection of {0} (taken: {1} of {2})', item.name, taken, entries.length);
  return planOf({ title, gate: gateOn([scan], t('Confirm'), advice) }, [
    changeDocument(scan, { fields: { status: 'user-reviewed' }, description: setsStatus('user-reviewed') }),
  ]);
}

/** Creates the checklist from the design's steps, if there is none. */
export function approveDesign({ snapshot, item, settings }: Request): Plan | Refusal {
  const unit = Unit.of(snapshot, item, REFACTOR_ROLES);
  const design = snapshot.source(item.at.file);
  const steps = unit.get('checklist') ? undefined : stepsOf(design);
  const advice =
    steps?.length === 0 ? [t('No checklist is created; the agent will be asked to write it.')] : [];
  const title = t('Approve the design of {0}', item.name);
  return planOf({ title, gate: gateOn([design], t('Approve'), advice) }, [
    markApproved(design),
    steps?.length ? createChecklist(unit, steps, settings.today) : undefined,
  ]);
}

/** A feature has several steps, so its reader takes one heading alone for none. A refactor may have just one. */
function stepsOf(design: Source): DesignStep[] {
  const [only, another] = design.sections.filter(({ title }) => STEP_HEADING.test(title));
  if (!only || another) return extractSteps(design);
  const signal = labelledValue(design.text, EXIT_SIGNAL, only.start, only.end)?.value;
  const action = only.title.replace(STEP_HEADING, '');
  return [{ action, exitSignal: signal && plainText(signal), start: only.heading.start }];
}

function createChecklist(
  unit: RefactorUnit,
  designed: readonly DesignStep[],
  today: string,
): FileChange | Refusal {
  const steps = designed.map(({ action, exitSignal }) => ({
    action,
    exit_signal: exitSignal,
    status: 'pending',
  }));
  const text = [{ refactor: unit.location.name, created: today }, { steps }]
    .map((part) => renderYaml(part))
    .join('\n');
  const description = t('create from the design (steps: {0})', steps.length);
  return createFile(unit.snapshot, newDocumentPath(unit, 'checklist.yaml'), text, description);
}
