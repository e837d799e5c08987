import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { renderYaml } from '../../text/yaml/write';
import { joinPath } from '../../workspace/files';
import { createFile, planOf, refuse, type Action } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import { slugFault, type NewUnit } from '../common/new-unit';
import { languageFor, languageOf } from '../common/root-style';
import { renderDocument, type Outline } from '../common/template';
import { slugOf, Unit } from '../common/unit';
import { ROADMAP_ROLES } from './entries';
import { roadmapsIn } from './write-back';

const ROADMAP: Outline = {
  background: {
    heading: { zh: '## 1. 背景', en: '## 1. Background' },
    hint: {
      zh: '要达成什么？为什么一个 feature 装不下？',
      en: 'What is the goal, and why is it more than one feature?',
    },
  },
  scope: {
    heading: { zh: '## 2. 范围与明确不做', en: '## 2. Scope and non-goals' },
    hint: { zh: '覆盖什么，不覆盖什么。', en: 'What it covers, and what it leaves out.' },
  },
  modules: {
    heading: { zh: '## 3. 模块拆分', en: '## 3. Modules' },
    hint: { zh: '分成哪几个模块，各管什么。', en: 'The modules, and the job of each.' },
  },
  contracts: {
    heading: { zh: '## 4. 模块间接口契约', en: '## 4. Contracts between modules' },
    hint: {
      zh: '每个 feature 都要遵守的接口和数据格式。',
      en: 'The interfaces and data that every feature must keep to.',
    },
  },
  items: { heading: { zh: '## 5. 子 feature 清单', en: '## 5. Sub-features' } },
  order: {
    heading: { zh: '## 6. 排期思路', en: '## 6. Order of work' },
    hint: {
      zh: '为什么这样排？哪一条先跑通最小闭环？',
      en: 'Why this order? Which item first works end to end?',
    },
  },
  watch: {
    heading: { zh: '## 7. 观察项', en: '## 7. Things to watch' },
    hint: { zh: '注意到了、但不在这里处理的事。', en: 'What was noticed, and is not dealt with here.' },
  },
  log: { heading: { zh: '## 8. 变更日志', en: '## 8. Change log' } },
};

export function newRoadmap({ root, slug, summary, settings }: NewUnit): Action {
  return (snapshot) => {
    const fault = slugFault(slug);
    if (fault) return refuse(fault);
    if (oneLine(summary) === '') return refuse(t('The summary is empty.'));
    const path = joinPath(root, `roadmap/${slug}`);
    const others = roadmapsIn(snapshot, root);
    if (others.some(({ location }) => slugOf(location.name) === slug) || snapshot.entry(`${path}.md`))
      return refuse(t('{0} already exists. Choose another slug.', `roadmap/${slug}`));

    const unit = new Unit(snapshot, { root, path, name: slug, isFolder: true }, ROADMAP_ROLES);
    const sibling = others.at(-1)?.get('roadmap');
    const language =
      settings.language ?? (sibling && languageOf(sibling)) ?? languageFor(unit, settings, summary);
    const { today } = settings;
    const fields = {
      doc_type: 'roadmap',
      slug,
      status: 'active',
      created: today,
      last_reviewed: today,
      tags: [],
      related_requirements: [],
      related_architecture: [],
    };
    const document = joinPath(path, `${slug}-roadmap.md`);
    const items = renderYaml({ roadmap: slug, created: today, items: [] });
    const description = t('create from the template');
    return planOf(
      { title: t('New roadmap {0}', slug), creates: `roadmap/${slug}`, reveal: topOf(document) },
      [
        createFile(
          snapshot,
          document,
          renderDocument(ROADMAP, { language, fields, title: summary }),
          description,
        ),
        createFile(snapshot, joinPath(path, `${slug}-items.yaml`), items, description),
      ],
    );
  };
}
