import { Buffer } from 'node:buffer';
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { applyEdits } from '../../text/edits';
import { fileName, joinPath } from '../../workspace/files';
import { createFile, editFile, planOf, refuse } from '../../workspace/plan';
import type { Action, FileChange, Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { Source } from '../../workspace/source';
import type { NewUnit } from '../common/new-unit';
import { renderDocument, type Outline, type Wording } from '../common/template';
import { languageIn, namingFault } from '../knowledge/writing';
import type { Language } from '../workflow';
import { addLink, indexIn, mentions } from './index-links';
import { architectureFolder, hasOwnFolder, typeInName } from './naming';

const INDEX_TITLE: Wording = { zh: '# 架构总览\n', en: '# Architecture\n' };

const ARCHITECTURE = {
  terms: {
    heading: { zh: '## 0. 术语', en: '## 0. Terms' },
    hint: { zh: '本文专用的名词及其含义。', en: 'The words that this document uses in a sense of its own.' },
  },
  purpose: {
    heading: { zh: '## 1. 定位与受众', en: '## 1. Purpose and readers' },
    hint: {
      zh: '讲系统的哪一部分，写给谁看。',
      en: 'Which part of the system this covers, and who needs it.',
    },
  },
  structure: {
    heading: { zh: '## 2. 结构与交互', en: '## 2. Structure and interaction' },
    hint: {
      zh: '分成哪几块，谁调用谁，为什么这样分。每个论断都带“文件:行号”。',
      en: 'The parts, what calls what, and why it is cut this way. Give each claim a file:line.',
    },
  },
  data: {
    heading: { zh: '## 3. 数据与状态', en: '## 3. Data and state' },
    hint: { zh: '保存什么，存在哪里，归谁管。', en: 'What is kept, where, and who owns it.' },
  },
  decisions: {
    heading: { zh: '## 4. 关键决策', en: '## 4. Key decisions' },
    hint: {
      zh: '已经定下的事，附上对应的决定记录。',
      en: 'What has been decided, with a link to each decision.',
    },
  },
  anchors: {
    heading: { zh: '## 5. 代码锚点', en: '## 5. Code anchors' },
    hint: { zh: '从哪里读起，写成“文件:符号”。', en: 'Where to start reading, as file:symbol.' },
  },
  constraints: {
    heading: { zh: '## 6. 已知约束', en: '## 6. Known constraints' },
    hint: { zh: '改动时不能破坏的规则。', en: 'What a change must not break.' },
  },
  related: { heading: { zh: '## 7. 相关文档', en: '## 7. Related documents' } },
} as const satisfies Outline;

/** The slug starts with the document's type, as in `ui-shell`. */
export function newArchitecture(unit: NewUnit): Action {
  return (snapshot) => {
    const fault = namingFault(unit);
    if (fault) return fault;
    const { root, slug } = unit;
    const folder = architectureFolder(root);
    const type = typeInName(slug);
    const isGrouped = type !== undefined && hasOwnFolder(snapshot, root, type);
    const name = isGrouped ? slug.replace('-', '/') : slug;
    const path = joinPath(folder, `${name}.md`);
    // Case is ignored, since `architecture.md` is the index on some disks.
    const twin = snapshot.list(folder).find((entry) => entry.name.toLowerCase() === `${slug}.md`);
    if (twin) return refuse(t('{0} already exists.', twin.name), topOf(joinPath(folder, twin.name)));
    if (/^(?:architecture|design|index|readme)$/.test(fileName(name)))
      return refuse(t('"{0}" is the name of an index. Choose another slug.', fileName(name)));

    const summary = oneLine(unit.summary);
    const language = languageIn(snapshot, 'architecture', unit);
    const fields = { doc_type: 'architecture', slug: fileName(name), scope: null, summary, status: 'draft' };
    const text = renderDocument(ARCHITECTURE, {
      language,
      title: summary,
      fields: { ...fields, tags: [], depends_on: [], implements: [] },
    });
    const id = `architecture/${name}`;
    return planOf({ title: t('Create {0}', id), creates: id, reveal: topOf(path) }, [
      createFile(snapshot, path, text, t('create from the template')),
      linkFromIndex(snapshot, folder, new Source(path, Buffer.from(text)), language),
    ]);
  };
}

function linkFromIndex(
  snapshot: Snapshot,
  folder: string,
  document: Source,
  language: Language,
): FileChange | Refusal | undefined {
  const description = t('add a link to it');
  const index = indexIn(snapshot, folder);
  if (index)
    return editFile(
      index,
      mentions(index, document.path) ? [] : [addLink(index, document, language)],
      description,
    );
  const blank = new Source(joinPath(folder, 'ARCHITECTURE.md'), Buffer.from(INDEX_TITLE[language]));
  return createFile(
    snapshot,
    blank.path,
    applyEdits(blank.text, [addLink(blank, document, language)]),
    description,
  );
}
