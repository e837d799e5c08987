import { t } from '@vscode/l10n';
import { oneLine } from '../text/display';
import { nearest, withSuggestion } from '../text/nearest';
import { nodeAt, textAt, type YamlNode } from '../text/yaml/nodes';
import { joinPath } from '../workspace/files';
import type { Problem } from '../workspace/problem';
import type { Snapshot } from '../workspace/snapshot';
import { CONFIG_FILE } from './documents';
import { fixIn, lineAt, type Rule, type RuleName } from './rule';

export const LEVELS = ['off', 'info', 'warning', 'error'] as const;

function levelOf(written: string | undefined): (typeof LEVELS)[number] | undefined {
  const word = written?.toLowerCase();
  // A YAML 1.1 tool rewrites `off` as `false`.
  return word === 'false' ? 'off' : word === 'warn' ? 'warning' : LEVELS.find((level) => level === word);
}

/** Gives each problem the severity that its root's `stablehand.yaml` asks for, and drops those that are off. */
export function configured(snapshot: Snapshot, problems: readonly Problem[]): Problem[] {
  const byRoot = new Map<string, YamlNode | undefined>();
  return problems.flatMap((problem) => {
    const [root = ''] = problem.file.split('/', 1);
    if (!byRoot.has(root)) {
      const path = joinPath(root, CONFIG_FILE);
      byRoot.set(root, snapshot.entry(path) && nodeAt(snapshot.source(path).data, 'rules'));
    }
    const severity = levelOf(textAt(byRoot.get(root), problem.rule));
    return severity === undefined ? [problem] : severity === 'off' ? [] : [{ ...problem, severity }];
  });
}

export function configRule(names: () => readonly RuleName[]): Rule {
  return {
    id: 'bad-config',
    severity: 'warning',
    on: ['config'],
    *check({ source }) {
      const { data } = source;
      const shape = t('Write "rules:" and, indented below it, lines such as "anchor-moved: off".');
      if (data && data.kind !== 'map') yield { at: lineAt(data.start), message: shape };
      for (const { key, value } of data?.kind === 'map' ? data.fields.values() : []) {
        const isEmpty = value.kind === 'text' && value.value === '';
        if (key.value !== 'rules' || (value.kind !== 'map' && !isEmpty)) yield { at: key, message: shape };
      }

      const rules = nodeAt(data, 'rules');
      const ids = names().map(({ id }) => id);
      for (const { key, value } of rules?.kind === 'map' ? rules.fields.values() : []) {
        if (!ids.includes(key.value)) {
          const meant = nearest(key.value, ids);
          yield {
            at: key,
            message: withSuggestion(
              t('There is no rule "{0}". Correct or remove it.', oneLine(key.value)),
              meant,
            ),
            fix:
              meant === undefined
                ? undefined
                : fixIn(source, 'likely', t('Change to "{0}"', meant), [{ ...key, text: meant }]),
          };
        } else if (value.kind !== 'text' || !levelOf(value.value)) {
          yield { at: value, message: t('Set a rule to off, info, warning or error.') };
        }
      }
    },
  };
}
