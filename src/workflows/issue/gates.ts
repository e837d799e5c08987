import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import type { FieldValues } from '../../text/yaml/write';
import { documentPath } from '../../workspace/item';
import { planOf, refuse, type Plan, type Refusal } from '../../workspace/plan';
import type { Source } from '../../workspace/source';
import { gateOn } from '../common/approval';
import { changeDocument, setsStatus } from '../common/change-document';
import { languageOf } from '../common/root-style';
import { sectionAdvice, type Outline } from '../common/template';
import type { Question, Request } from '../workflow';
import { ANALYSIS, FIX_NOTE, REPORT } from './outlines';
import { plansOf } from './plans';
import { decidedPath } from './read';
import { severityChoices } from './severity';

export function confirmReport(request: Request): Plan | Refusal | Question {
  const { item, answers } = request;
  const report = gatedDocument(request);
  const path = answers.path ?? decidedPath(item, report);
  if (path === undefined) return pathQuestion();

  const fields = {
    status: 'confirmed',
    issue_path: path,
    ...(answers.severity && { severity: answers.severity }),
  };
  const description = confirmsOn(path);
  const advice = adviceOn(report, REPORT);
  if (!item.severity && !answers.severity) advice.push(t('It has no severity.'));
  const details = {
    title: t('Confirm the report of {0}', item.name),
    gate: gateOn([report], t('Confirm'), advice),
  };
  return planOf(details, [changeDocument(report, { fields, binding: true, description })]);
}

export function confirmsOn(path: string): string {
  return path === 'fast-track' ? t('set status to confirmed, on the fast track') : setsStatus('confirmed');
}

function pathQuestion(): Question {
  const conditions = t(
    'Only if the cause is known to file and line, one or two places change, and no other module is at risk',
  );
  const choices = [
    {
      value: 'standard',
      label: t('Standard'),
      detail: t('The agent analyzes the cause, and you choose a plan'),
    },
    { value: 'fast-track', label: t('Fast track'), detail: conditions },
  ];
  return {
    kind: 'question',
    key: 'path',
    prompt: t('Which path does this issue take?'),
    choices,
    suggested: 'standard',
  };
}

export function choosePlan(request: Request): Plan | Refusal | Question {
  const { snapshot, item, answers } = request;
  const analysis = gatedDocument(request);
  const plans = plansOf(analysis);
  if (answers.plan === undefined && plans.length > 1) {
    const choices = plans.map(({ key, heading, recommended }) => ({
      value: key,
      label: heading,
      detail: recommended ? t('Recommended') : undefined,
    }));
    const suggested = plans.find(({ recommended }) => recommended)?.key;
    return { kind: 'question', key: 'plan', prompt: t('Which plan is to be used?'), choices, suggested };
  }
  const wanted = answers.plan?.toUpperCase();
  const plan =
    wanted === undefined ? plans[0] : (plans.find(({ key }) => key === wanted) ?? plans[Number(wanted) - 1]);
  if (wanted !== undefined && !plan)
    return refuse(t('The analysis has no plan "{0}".', oneLine(wanted)), item.next?.at);

  const reportPath = documentPath(item, 'report');
  if (reportPath !== undefined && answers.severity === undefined) return severityQuestion(item.severity);
  const { severity = '' } = answers;
  const rerated = reportPath !== undefined && severity !== '' && severity !== item.severity;

  const fields = { status: 'confirmed', ...(plan && { chosen_plan: plan.heading }) };
  const description = plan
    ? t('set status to confirmed, choosing "{0}"', plan.heading)
    : setsStatus('confirmed');
  const advice = [
    ...adviceOn(analysis, ANALYSIS),
    ...(plans.length < 2 ? [t('It does not offer two or three plans to choose from.')] : []),
  ];
  return planOf(
    { title: t('Confirm the analysis of {0}', item.name), gate: gateOn([analysis], t('Confirm'), advice) },
    [
      changeDocument(analysis, { fields, binding: true, description }),
      rerated
        ? changeDocument(snapshot.source(reportPath), {
            fields: { severity },
            description: t('set severity to {0}', severity),
          })
        : undefined,
    ],
  );
}

/** The empty answer keeps a severity that is missing, or is written in other words. */
function severityQuestion(current = ''): Question {
  const known = severityChoices();
  const listed = known.some(({ value }) => value === current);
  const choices = listed ? known : [{ value: '', label: t('Leave it as it is'), detail: current }, ...known];
  const prompt = t('Now that the cause is known, how severe is it?');
  return { kind: 'question', key: 'severity', prompt, choices, suggested: listed ? current : '' };
}

export function verifyFix(request: Request): Plan | Refusal {
  const note = gatedDocument(request);
  const fields = fixedFields(note, request.settings.today);
  const gate = gateOn([note], t('Fix Verified'), adviceOn(note, FIX_NOTE));
  const change = changeDocument(note, { fields, description: setsStatus('fixed') });
  return planOf({ title: t('Close {0} as fixed', request.item.name), gate }, [change]);
}

/** A date that the note already has is kept. */
export function fixedFields(note: Source | undefined, today: string): FieldValues {
  const written = note?.field('fix_date') ?? '';
  return { status: 'fixed', fix_date: /\d/.test(written) ? written : today };
}

function gatedDocument({ snapshot, item }: Request): Source {
  return snapshot.source((item.next ?? item).at.file);
}

function adviceOn(source: Source, outline: Outline): string[] {
  return sectionAdvice(source, outline, languageOf(source) ?? 'en').map(({ message }) => message);
}
