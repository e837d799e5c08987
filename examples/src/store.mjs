import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const FILE = 'shelf.json';

export function load() {
  if (!existsSync(FILE)) return { books: [], loans: [] };
  return JSON.parse(readFileSync(FILE, 'utf8'));
}

export function save(shelf) {
  writeFileSync(FILE, JSON.stringify(shelf, null, 2));
}

export function findBook(shelf, isbn) {
  return shelf.books.find((book) => book.isbn === isbn);
}

export function openLoan(shelf, isbn) {
  return shelf.loans.find((loan) => loan.isbn === isbn && !loan.returned);
}

export function describe(shelf, book) {
  const loan = openLoan(shelf, book.isbn);
  return `${book.title} (${book.author}): ${loan ? `due ${loan.due}` : 'on the shelf'}`;
}
