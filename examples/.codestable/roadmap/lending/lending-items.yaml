roadmap: lending
created: 2026-09-10

items:
  - slug: borrow-and-return
    description: Lend a book to a card and take it back
    depends_on: []
    status: done
    feature: 2026-09-14-borrow-and-return
    minimal_loop: true
    notes: null

  - slug: renew-loan
    description: Extend a loan by three weeks, at most twice
    depends_on: [borrow-and-return]
    status: in-progress
    feature: 2026-11-03-renew-loan
    minimal_loop: false
    notes: null

  - slug: due-reminders
    description: Print reminder slips for loans that are nearly due
    depends_on: [borrow-and-return]
    status: planned
    feature: null
    minimal_loop: false
    notes: null

  - slug: waiting-list
    description: Queue for a book that is out
    depends_on: [renew-loan]
    status: planned
    feature: null
    minimal_loop: false
    notes: A book that someone waits for cannot be renewed
