import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export type Settings = Readonly<Record<string, unknown>>;

const offline: Settings = {
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'remote.autoForwardPorts': false,
  'telemetry.telemetryLevel': 'off',
  'typescript.disableAutomaticTypeAcquisition': true,
  'update.mode': 'none',
  'workbench.enableExperiments': false,
  'workbench.settings.enableNaturalLanguageSearch': false,
};

const uncluttered: Settings = {
  'chat.disableAIFeatures': true,
  'extensions.ignoreRecommendations': true,
  'git.openRepositoryInParentFolders': 'never',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
};

const likeTheDesktop: Settings = {
  // In a browser the default is to save while typing, which would hide every unsaved-edit case.
  'files.autoSave': 'off',
};

/** For tests: no real agent can start, and no notification comes at a moment of its own. */
export const withoutAgents: Settings = {
  'stablehand.agent.target': 'clipboard',
  'stablehand.agent.notifyAtGates': false,
};

function writeJson(path: string, value: unknown): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(value, undefined, 2));
}

/** The editor ignores a locale that has no language pack, and there is no gallery to get one from. */
export function registerEmptyLanguagePack(folder: string, locale: string): void {
  const translations = join(folder, 'empty-translations.json');
  writeJson(translations, { contents: {} });
  writeJson(join(folder, 'data', 'languagepacks.json'), {
    [locale]: {
      label: locale,
      hash: 'empty',
      translations: { vscode: translations },
      // With no owner listed, installed extensions fail to load.
      extensions: [{ extensionIdentifier: { id: 'stablehand.empty-language-pack' }, version: '0.0.0' }],
    },
  });
}

/** Writes a user profile into `folder`, and returns the arguments that make an editor use it. */
export function createProfile(folder: string, settings: Settings = {}): string[] {
  const data = join(folder, 'data');
  writeJson(join(data, 'User', 'settings.json'), {
    ...offline,
    ...uncluttered,
    ...likeTheDesktop,
    ...settings,
  });
  return [`--user-data-dir=${data}`, `--extensions-dir=${join(folder, 'extensions')}`];
}

/** In an editor's own terminal, these variables would hand the command to that running editor. */
export function environmentOutsideEditor(): NodeJS.ProcessEnv {
  const inherited = /^(VSCODE_|CODE_SERVER_|ELECTRON_RUN_AS_NODE$|PORT$|HASHED_PASSWORD$)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
}
