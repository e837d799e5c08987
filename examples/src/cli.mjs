import { addBook, byTitle, coverOf, searchByAuthor } from './catalogue.mjs';
import { borrow, giveBack } from './loans.mjs';
import { describe, findBook, load, save } from './store.mjs';

const shelf = load();
const lines = (books) => books.map((book) => describe(shelf, book)).join('\n') || 'No books found.';

const commands = {
  add: (isbn, title, author, cover) => addBook(shelf, { isbn, title, author, cover }),
  list: () => lines(byTitle(shelf.books)),
  cover: (isbn) => coverOf(findBook(shelf, isbn) ?? {}),
  search: (words) => lines(searchByAuthor(shelf, words)),
  borrow: (isbn, card) => `Due ${borrow(shelf, isbn, card, new Date()).due}.`,
  return: (isbn) => giveBack(shelf, isbn, new Date()),
};

const [name, ...words] = process.argv.slice(2);
try {
  if (!Object.hasOwn(commands, name)) throw new Error(`Commands: ${Object.keys(commands).join(', ')}`);
  console.log(commands[name](...words) ?? 'Done.');
  save(shelf);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
