feature: 2026-09-14-borrow-and-return
created: 2026-09-15

steps:
  - action: Store loans beside the books
    exit_signal: A saved loan is there after loading again
    status: done
  - action: Lend a book
    exit_signal: The loan is due 21 days later
    status: done
  - action: Take a book back
    exit_signal: The book can be lent again
    status: done
  - action: Add both commands
    exit_signal: The list shows a lent book with its due day
    status: done

checks:
  - item: No borrower's name is stored.
    source: non-goal
    status: passed
  - item: The borrow and return commands in src/cli.mjs.
    source: mount point
    status: passed
  - item: Lending a book that is out is refused.
    source: scenario
    status: passed
