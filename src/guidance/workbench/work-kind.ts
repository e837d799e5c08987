import type { Chain } from '../../workflows/codesop/chains';

export function kindOfWork(request: string): Chain | undefined {
  if (/\b(?:fix|bug|crash|fail)|修复|报错|崩溃/i.test(request)) return 'bug';
  if (/\brefactor|重构/i.test(request)) return 'refactor';
  return /\b(?:add|support|implement)\b|新增|增加|支持/i.test(request) ? 'feature' : undefined;
}
