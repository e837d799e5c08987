import { doc, itReads } from '../../../support/documents';

describe('the phase of a brainstorm', () => {
  itReads('.codestable/brainstorms', [
    ['free notes', { 'tags/notes.md': doc() }, 'idea read'],
    ['an abandoned file', { 'tags.md': doc('abandoned') }, 'dropped'],
  ]);
});
