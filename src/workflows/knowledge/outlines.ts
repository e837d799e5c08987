// The four types of note: their sections and their fields. The Capture page imports this too.
import { t } from '@vscode/l10n';
import type { SectionSpec } from '../common/template';
import type { NoteType } from './types';

export interface NoteSection extends SectionSpec {
  /** Left out of a note when it is empty. */
  readonly optional?: boolean;
}

export interface NoteOutline {
  readonly sections: Readonly<Record<string, NoteSection>>;
  /** The section that takes selected code. */
  readonly codeSection: string;
  /** Fields with the method's words; the first word is the default. */
  readonly choices: Readonly<Record<string, readonly [string, ...string[]]>>;
  /** Fields of free text, written only when given. */
  readonly texts: readonly string[];
}

function section(
  zh: string,
  en: string,
  known: RegExp,
  hint?: readonly [zh: string, en: string],
): NoteSection {
  const heading = { zh: `## ${zh}`, en: `## ${en}` };
  return hint ? { heading, known, hint: { zh: hint[0], en: hint[1] } } : { heading, known, optional: true };
}

const related = section('相关文档', 'Related documents', /^(?:相关|related)/i);

export const NOTE_OUTLINES: Readonly<Record<NoteType, NoteOutline>> = {
  trick: {
    sections: {
      when: section('适用场景', 'When to use it', /^(?:适用|when (?!not))/i, [
        '什么时候用得上？',
        'When does it help?',
      ]),
      how: section('做法', 'How', /^(?:做法|how)/i, ['验证过的步骤。', 'The steps that are known to work.']),
      why: section('为什么有效', 'Why it works', /^(?:为什么|why)/i, [
        '不知道就直说。',
        'If you do not know, say so.',
      ]),
      example: section('示例', 'Example', /^(?:示例|example)/i, [
        '最好是本项目的代码。',
        'Code of this project, if there is any.',
      ]),
      limits: section('何时不适用', 'When not to use it', /^(?:何时不|when not)/i),
      pitfalls: section('已知坑', 'Known pitfalls', /^(?:已知坑|(?:known )?pitfalls)/i),
      related,
    },
    codeSection: 'example',
    choices: { type: ['technique', 'pattern', 'library'] },
    texts: ['language', 'framework'],
  },
  explore: {
    sections: {
      question: section('问题与范围', 'Question and scope', /^(?:问题|question)/i, [
        '想弄清什么，读了哪里？',
        'What did you ask, and where did you look?',
      ]),
      answer: section('速答', 'Short answer', /^(?:速答|(?:quick |short )?answer)/i, [
        '先写结论。',
        'The conclusion comes first.',
      ]),
      evidence: section('关键证据', 'Key evidence', /^(?:(?:关键)?证据|(?:key )?evidence)/i, [
        '3 到 8 处，各带“文件:行号”。',
        '3 to 8 places, each as file:line.',
      ]),
      details: section('细节展开', 'Details', /^(?:细节|details)/i),
      open: section('未决问题', 'Open questions', /^(?:未决|open)/i),
      next: section('后续建议', 'Next steps', /^(?:后续|next)/i),
      related,
    },
    codeSection: 'evidence',
    choices: { type: ['question', 'module-overview', 'spike'], confidence: ['medium', 'high', 'low'] },
    texts: ['scope'],
  },
  learning: {
    sections: {
      story: section('经过', 'What happened', /^(?:经过|问题|背景|what happened|problem)/i, [
        '当时在做什么，看到了什么？',
        'What were you doing, and what did you see?',
      ]),
      lesson: section('下次怎么做', 'What to do next time', /^(?:下次|解法|what to do|solution)/i, [
        '希望当初有人告诉你的那句话。',
        'What you wish you had been told.',
      ]),
      cause: section('原因', 'Cause', /^(?:原因|根因|(?:root )?cause)/i),
      example: section('示例', 'Example', /^(?:示例|example)/i),
      related,
    },
    codeSection: 'example',
    choices: { track: ['pitfall', 'knowledge'] },
    texts: ['component', 'severity'],
  },
  decision: {
    sections: {
      context: section('背景', 'Context', /^(?:背景|context|background)/i, [
        '为什么需要做这个决定？',
        'Why did it need deciding?',
      ]),
      decision: section('决定', 'Decision', /^(?:决定|结论|decision)/i, [
        '从今以后怎么做。',
        'What holds from now on.',
      ]),
      reasons: section('理由', 'Reasons', /^(?:理由|reasons|rationale)/i, [
        '为什么这样选？',
        'Why this way?',
      ]),
      alternatives: section('考虑过的替代方案', 'Alternatives considered', /替代方案|^alternatives/i),
      consequences: section('后果', 'Consequences', /^(?:后果|影响|consequences)/i),
      related,
    },
    codeSection: 'decision',
    choices: { category: ['convention', 'architecture', 'tech-stack', 'constraint'] },
    texts: ['area'],
  },
};

const CUES: readonly (readonly [NoteType, RegExp])[] = [
  [
    'learning',
    /坑|教训|踩|导致|崩溃|失败|丢失|\b(?:pitfall|gotcha|beware|lesson|turns? out|breaks?|broke|fails?|crash\w*)\b/i,
  ],
  ['trick', /技巧|用法|写法|如何|\b(?:how to|recipe|trick|tip|pattern)\b/i],
  ['explore', /[?？]$|怎么|为什么|调研|探索|梳理|^(?:how|why|where|what|does|is)\b|\b(?:overview|spike)\b/i],
  [
    'decision',
    /决定|约定|统一|一律|禁止|必须|选型|不引入|\b(?:decided?|we use|always|never|must|instead of|convention)\b/i,
  ],
];

/** The type that a title's wording points to, if it points to any. */
export function suggestNoteType(title: string): NoteType | undefined {
  return CUES.find(([, cue]) => cue.test(title.trim()))?.[0];
}

/** What tells the four types apart. */
export function noteTypeChoice(type: NoteType): { label: string; detail: string } {
  return {
    trick: { label: t('Trick'), detail: t('A way to do something that is known to work') },
    explore: { label: t('Exploration'), detail: t('The answer to a question about the code, with evidence') },
    learning: { label: t('Learning'), detail: t('A pitfall that you met, or something that surprised you') },
    decision: { label: t('Decision'), detail: t('A choice or a rule that holds from now on') },
  }[type];
}
