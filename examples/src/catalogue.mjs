import { findBook } from './store.mjs';

export function addBook(shelf, { isbn, title, author, cover }) {
  if (findBook(shelf, isbn)) throw new Error(`${isbn} is already listed.`);
  shelf.books.push({ isbn, title, author, cover });
}

function sortKey(book) {
  return book.title.replace(/^(the|an?) /i, '');
}

export function byTitle(books) {
  return books.toSorted((a, b) => sortKey(a).localeCompare(sortKey(b)));
}

function fold(text) {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

export function searchByAuthor(shelf, words) {
  return byTitle(shelf.books.filter((book) => fold(book.author).includes(fold(words))));
}

export function coverOf(book) {
  return book.cover ?? 'covers/plain.png';
}
