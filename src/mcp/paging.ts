import { t } from '@vscode/l10n';
import * as z from 'zod/mini';
import { Refused } from '../cli/failures';
import { position } from './tool';

export const PAGE_SIZE = 25;

export const pageNumber = z.optional(position);

export interface Paging {
  readonly total: number;
  /** Null on the last page. */
  readonly nextPage: number | null;
}

/** `total` is for a list that was fetched only as far as this page. */
export function pageOf<T>(all: readonly T[], page = 1, total = all.length): [entries: T[], paging: Paging] {
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  if (page > pages) throw new Refused({ message: t('There is no page {0}; the last is {1}.', page, pages) });
  return [
    all.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    { total, nextPage: page < pages ? page + 1 : null },
  ];
}
