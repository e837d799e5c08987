import { addDays, dayOf } from './dates.mjs';
import { findBook, openLoan } from './store.mjs';

const LOAN_DAYS = 21;
const MOST_RENEWALS = 2;

export function borrow(shelf, isbn, card, now) {
  if (!findBook(shelf, isbn)) throw new Error(`${isbn} is not in the catalogue.`);
  if (openLoan(shelf, isbn)) throw new Error(`${isbn} is already out.`);
  const loan = { isbn, card, due: addDays(dayOf(now), LOAN_DAYS), renewals: 0 };
  shelf.loans.push(loan);
  return loan;
}

export function giveBack(shelf, isbn, now) {
  const loan = openLoan(shelf, isbn);
  if (!loan) throw new Error(`${isbn} is not out.`);
  loan.returned = dayOf(now);
}

export function renew(shelf, isbn) {
  const loan = openLoan(shelf, isbn);
  if (!loan) throw new Error(`${isbn} is not out.`);
  const renewals = loan.renewals ?? 0;
  if (renewals >= MOST_RENEWALS) throw new Error(`${isbn} has been renewed twice.`);
  loan.due = addDays(loan.due, LOAN_DAYS);
  loan.renewals = renewals + 1;
  return loan;
}
