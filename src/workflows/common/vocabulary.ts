/** What a status word says. `approved` has passed its gate; `other` is a word that settles nothing. */
export type Meaning = 'finished' | 'dropped' | 'unfinished' | 'approved' | 'other';

const WORDS: Readonly<Record<Exclude<Meaning, 'other'>, string>> = {
  finished:
    'done passed pass completed complete accepted resolved fixed implemented verified closed ' +
    '完成 已完成 通过 已通过 已修复 已解决 已验收 验收通过 已实现 已关闭',
  dropped:
    "dropped cancelled canceled superseded retracted ignored wontfix wont-fix won't-fix abandoned " +
    '已放弃 已取消 已撤回 已废弃',
  unfinished:
    'draft pending open in-progress blocked failed fail todo wip doing changes-requested rejected ' +
    'reopened unresolved unverified unfixed unfinished 草稿 进行中 失败 阻塞',
  approved: 'approved confirmed user-reviewed 已确认 已批准 已审批',
};

const MEANINGS = new Map(
  Object.entries(WORDS).flatMap(([meaning, words]) =>
    words.split(' ').map((word) => [word, meaning as Meaning]),
  ),
);

const PARTIAL = /(?:^|-)(?:partial|partially|partly|mostly)(?:-|$)|部分/;
const AWAITING =
  /(?:^|-)(?:pending|awaiting|waiting|needs?|not|draft|blocked|failed|incomplete)(?:-|$)|(?:for|in|under)-(?:user-)?review|^review(?:ing)?$|^ready|[待未]|不通过|中$/;
const REMARK = /[(（[【,，;；:：。|—]| [-–/] /;

/** The word itself: lower case, without emphasis, quotes, symbols or the remark after it. */
export function statusWord(written: string): string {
  if (/^[a-z-]*$/.test(written)) return written;
  const head =
    written
      .slice(0, 200)
      .normalize('NFKC')
      .replace(/^[^\p{L}]+/u, '')
      .split(REMARK, 1)[0] ?? '';
  const words = head
    .toLowerCase()
    .replace(/[^\p{L}\p{N}'_\s-]/gu, '')
    .split(/\s+/);
  const trimmed = words
    .map((word) => word.replaceAll('_', '-').replace(/^['-]+|(?<!['-])['-]+$/g, ''))
    .filter((word) => word !== '');
  const [first = ''] = trimmed;
  const qualified = PARTIAL.test(trimmed[1] ?? '') || /^(?:pending|awaiting)$/.test(trimmed[1] ?? '');
  return MEANINGS.has(first) && !qualified ? first : trimmed.join('-');
}

export function meaningOf(written: string | undefined): Meaning {
  if (written === undefined) return 'other';
  const word = statusWord(written);
  const exact = MEANINGS.get(word);
  if (exact) return exact;
  if (word === '') return /^[✅✓✔☑]/u.test(written) ? 'finished' : 'other';
  if (PARTIAL.test(word) || AWAITING.test(word)) return 'unfinished';
  // `superseded-by-design`, `user-approved`, 已完成验收: the first part that is a known word decides.
  const parts = /^[a-z]/.test(word) ? word.split('-') : [4, 3, 2].map((length) => word.slice(0, length));
  return parts.map((part) => MEANINGS.get(part)).find((meaning) => meaning !== undefined) ?? 'other';
}

export function isPartial(written: string | undefined): boolean {
  return PARTIAL.test(statusWord(written ?? ''));
}

/** A finished document has passed its gate too. */
export function isApproved(written: string | undefined): boolean {
  const meaning = meaningOf(written);
  return meaning === 'approved' || meaning === 'finished';
}

export function isFailure(written: string | undefined): boolean {
  return /^(?:fail|失败|[未不]通过)/.test(statusWord(written ?? ''));
}
