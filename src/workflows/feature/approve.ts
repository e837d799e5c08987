import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { renderYaml } from '../../text/yaml/write';
import { joinPath } from '../../workspace/files';
import { createFile, planOf, type FileChange, type Plan, type Refusal } from '../../workspace/plan';
import type { Source } from '../../workspace/source';
import { gateOn } from '../common/approval';
import { markApproved } from '../common/change-document';
import { statusOf } from '../common/document';
import { newDocumentPath, newestUnits } from '../common/root-style';
import { Unit } from '../common/unit';
import { isApproved } from '../common/vocabulary';
import { writeBack } from '../roadmap/write-back';
import type { Request } from '../workflow';
import { checklistLanguage, draftChecklist, type ChecklistDraft } from './checklist-draft';
import { designAdvice } from './readiness';
import { FEATURE_ROLES, type FeatureUnit } from './roles';

/** `edited` takes the place of the checklist that the design implies. An existing one is never replaced. */
export function approveDesign(request: Request, edited?: ChecklistDraft): Plan | Refusal {
  const { snapshot, item, settings } = request;
  const unit = Unit.of(snapshot, item, FEATURE_ROLES);
  const design = snapshot.source(item.at.file);
  const checklist = unit.get('checklist')
    ? undefined
    : createChecklist(
        request,
        unit,
        edited ?? draftChecklist(design, checklistLanguage(unit, design, settings)),
      );
  const roadmap = writeBack(snapshot, item, [design, unit.get('intent')], 'in-progress');

  const advice = [...designAdvice(design).map(({ message }) => message), ...roadmap.advice];
  if (!checklist && !unit.get('checklist'))
    advice.push(t('No checklist is created; the agent will be asked to write it.'));
  if (lacksDesignReview(unit, design)) {
    advice.push(
      t("It has no passed design review. CodeStable's v1 skills stop at such a design until it has one."),
    );
  }
  const details = {
    title: t('Approve the design of {0}', item.name),
    gate: gateOn([design], t('Approve'), advice),
  };
  return planOf(details, [markApproved(design), checklist, ...roadmap.changes]);
}

function createChecklist(
  { snapshot, item, settings }: Request,
  unit: FeatureUnit,
  draft: ChecklistDraft,
): FileChange | Refusal | undefined {
  const steps = draft.steps
    .map(({ action, exitSignal }) => ({
      action: oneLine(action),
      exit_signal: filled(exitSignal),
      status: 'pending',
    }))
    .filter(({ action }) => action !== '');
  const checks = draft.checks
    .map((check) => ({ item: oneLine(check.item), source: filled(check.source), status: 'pending' }))
    .filter((check) => check.item !== '');
  if (steps.length === 0) return undefined;
  const text = [{ feature: item.name, created: settings.today }, { steps }, { checks }]
    .map((part) => renderYaml(part))
    .join('\n');
  const description = t('create from the design (steps: {0}, checks: {1})', steps.length, checks.length);
  return createFile(snapshot, newDocumentPath(unit, 'checklist.yaml'), text, description);
}

function filled(text: string): string | undefined {
  return oneLine(text) === '' ? undefined : oneLine(text);
}

/** Only where v1 skills are at work, which shows in what they leave behind. */
function lacksDesignReview(unit: FeatureUnit, design: Source): boolean {
  const { snapshot, location } = unit;
  const review = unit.get('design-review');
  if (review) return !isApproved(statusOf(review));
  return (
    design.field('execution_lane') !== undefined ||
    ['gates', 'runtime-manifest.json'].some((name) => snapshot.entry(joinPath(location.root, name))) ||
    newestUnits(snapshot, location.root).some((each) => each.get('design-review'))
  );
}
