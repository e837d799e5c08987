import { t } from '@vscode/l10n';
import type { Question } from '../workflow';
import { stageLabel, STAGES_OF, TASK_TYPES, type TaskType } from './stages';

/** The first that matches wins. Whatever is left is a feature, which skips no planning. */
const SIGNS: readonly (readonly [TaskType, RegExp])[] = [
  ['trivial', /\b(?:typos?|misspel\w+|spelling|one[- ]liner?|bump)\b|错别字|错字|拼写|笔误/],
  [
    'analysis',
    /\b(?:don'?t|do not|without|no need to) (?:fix|chang)|只(?:分析|排查|诊断)|(?:不用|不要|先别|先不)[修改]/,
  ],
  ['bugfix', /(?:^|\b(?:and|then|please) )(?:fix|repair)\b|修复|修一下|修好/],
  [
    'feature-dev',
    /^(?:please )?(?:add|build|create|implement|support|write|document|refactor)\b|^(?:请|帮我)?(?:新增|添加|增加|实现|支持|重构|编写)/,
  ],
  [
    'analysis',
    /\b(?:why|investigate|analy[sz]e|diagnose|compare|assess|evaluate|find out|root cause)\b|为什么|为何|分析|排查|调研|诊断|对比|评估/,
  ],
  [
    'bugfix',
    /\b(?:bugs?|broken|crash\w*|fail\w*|errors?|regress\w+|wrong|hangs?|freezes?|leaks?|no longer|used to work|stopped working|(?:does|is|wo|ca)n'?t|does not|cannot)\b|报错|崩溃|失败|异常|闪退|卡死|白屏|不生效|无法|不能|缺陷/,
  ],
  [
    'trivial',
    /^(?:what|where|which|who|when|how|is|are|does|rename)\b|是什么|在哪|哪个|多少|改名|重命名|吗[?？]?$/,
  ],
];

export function suggestType(sentence: string): TaskType {
  const words = sentence.trim().toLowerCase().replaceAll('’', "'");
  return SIGNS.find(([, sign]) => sign.test(words))?.[0] ?? 'feature-dev';
}

export function typeQuestion(suggested: TaskType): Question {
  const uses: Readonly<Record<TaskType, string>> = {
    trivial: t('A tiny edit, or a question'),
    'feature-dev': t('A capability, restructuring or documentation'),
    bugfix: t('A defect'),
    analysis: t('A diagnosis, and no fix'),
  };
  const choices = TASK_TYPES.map((type) => ({
    value: type,
    label: type === suggested ? t('{0} (suggested)', type) : type,
    detail: `${uses[type]} · ${STAGES_OF[type].map(stageLabel).join(' → ')}`,
  }));
  return { kind: 'question', key: 'type', prompt: t('What type of task is it?'), choices, suggested };
}
