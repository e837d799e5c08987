// What the editor halves of the two issue forms share.
import { t } from '@vscode/l10n';
import { phaseLabel } from '../../../guidance/labels';
import { relatedToText } from '../../../guidance/related';
import type { NameCheck, Naming } from '../../../pages/issue-form';
import { isRefusal, readItem } from '../../../workflows';
import { suggestSlug, type NewUnit } from '../../../workflows/common/new-unit';
import { placeIssue } from '../../../workflows/issue/create';
import { similarIssues } from '../../../workflows/issue/hints/similar';
import type { Request } from '../../../workflows/workflow';
import { refuse, type Action, type Plan, type Refusal } from '../../../workspace/plan';
import type { Target } from '../../projects/open-project';
import { perform } from '../acting';
import type { PageContext } from '../page';

/** A root is a folder at the project's top, and an issue never is. */
export function isNew({ subject }: PageContext): boolean {
  return !subject.includes('/');
}

/** An action on the issue as each snapshot shows it. */
export function onIssue({ project, item: ref }: Target, act: (request: Request) => Plan | Refusal): Action {
  return (snapshot) => {
    const item = readItem(snapshot, ref);
    return isRefusal(item) ? item : act({ snapshot, item, settings: project.settings, answers: {} });
  };
}

function unitFor({ project, subject }: PageContext, { title, slug }: Naming): NewUnit {
  return {
    root: subject,
    summary: title,
    slug: slug?.trim() ?? suggestSlug(title),
    settings: project.settings,
  };
}

export function checkName(context: PageContext, naming: Naming): NameCheck {
  const { project, subject } = context;
  const unit = unitFor(context, naming);
  const placed =
    isNew(context) && unit.slug !== ''
      ? placeIssue(project.snapshot(), { ...unit, summary: unit.slug })
      : undefined;
  const others = project.items.filter(({ path }) => path !== subject);
  return {
    suggestedSlug: suggestSlug(naming.title),
    folder: placed && 'location' in placed ? placed.location.path : undefined,
    fault: placed && 'message' in placed ? placed.message : undefined,
    related: relatedToText(project.snapshot(), others, `${naming.title} ${unit.slug}`),
    similar: similarIssues(naming.title, others).map(({ title, phase, at }) => ({
      title,
      phase: phaseLabel(phase),
      file: at.file,
    })),
  };
}

/** Creates an issue and closes the form. `then` says what became of it, unless a setting hides the issue. */
export async function createIssue(
  context: PageContext,
  naming: Naming,
  action: (unit: NewUnit) => Action,
  then: (target: Target, plan: Plan) => Promise<void> | void,
): Promise<Refusal | undefined> {
  const unit = unitFor(context, naming);
  if (unit.slug === '' && naming.title.trim() !== '')
    return refuse(t('Give it a slug: a few Latin words that name its folder, such as "export-csv".'));
  const plan = await perform(context, action(unit));
  if (plan.kind === 'refusal') return plan;
  context.close();
  // The first root of a folder makes a new project of it.
  const target = context.projects.targets.find(
    ({ project, item }) =>
      project.folder === context.project.folder && item.root === unit.root && item.id === plan.creates,
  );
  if (target) await then(target, plan);
  return undefined;
}
