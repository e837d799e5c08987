import { t } from '@vscode/l10n';
import { joinPath } from '../../workspace/files';
import { createFile, planOf, type Action } from '../../workspace/plan';
import type { Wording } from '../common/template';
import type { Settings } from '../workflow';

const FOLDERS = ['features', 'issues', 'refactors', 'audits', 'roadmap', 'requirements', 'compound'];

const PAGES: Readonly<Record<string, Wording>> = {
  'attention.md': {
    zh: '# 注意事项\n\n<!-- 每个 agent 动手前都会先读这里：怎么构建和测试，哪些地方不能碰。 -->\n',
    en: '# Attention\n\n<!-- Every agent reads this first: how to build and test, and what not to touch. -->\n',
  },
  'architecture/ARCHITECTURE.md': {
    zh: '# 架构总览\n\n<!-- 系统现在的样子，并链接本目录下的每份文档。 -->\n',
    en: '# Architecture\n\n<!-- The system as it is today, with a link to each document in this folder. -->\n',
  },
};

/** Creates whatever a root lacks of the method's folders and first pages. */
export function createSkeleton(root: string, settings: Settings): Action {
  const language = settings.language ?? settings.interfaceLanguage;
  return (snapshot) => {
    // Git keeps no empty folder.
    const keepers = FOLDERS.filter((folder) => !snapshot.entry(joinPath(root, folder))).map(
      (folder) => [`${folder}/.gitkeep`, ''] as const,
    );
    const pages = Object.entries(PAGES).map(([path, text]) => [path, text[language]] as const);
    const changes = [...pages, ...keepers]
      .filter(([path]) => !snapshot.entry(joinPath(root, path)))
      .map(([path, text]) => createFile(snapshot, joinPath(root, path), text, t('create')));
    return planOf({ title: t('Set up {0}', root) }, changes);
  };
}
