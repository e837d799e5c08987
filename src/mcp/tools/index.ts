import type { Tool } from '../tool';
import { capture, create, draft } from './creating';
import { mark } from './marking';
import { doctor, search, show, status } from './reading';
import { resolve, reviewNotes } from './review-notes';

export const TOOLS: readonly Tool[] = [
  status,
  show,
  search,
  doctor,
  create,
  draft,
  capture,
  mark,
  reviewNotes,
  resolve,
];
