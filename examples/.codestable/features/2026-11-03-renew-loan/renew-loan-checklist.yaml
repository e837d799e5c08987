feature: 2026-11-03-renew-loan
created: 2026-11-04

steps:
  - action: Count renewals on each loan
    exit_signal: A new loan is saved with zero renewals
    status: done
  - action: Move the due day
    exit_signal: A loan due on 10 November becomes due on 1 December
    status: done
  - action: Refuse a third renewal
    exit_signal: The third call throws and leaves the day alone
    status: done
  # renew() needs today's date for this one
  - action: Refuse an overdue loan
    exit_signal: A loan that was due yesterday is refused
    status: pending
  - action: Add the renew command
    exit_signal: The command prints the new due day
    status: pending

checks:
  - item: The limit of two renewals cannot be configured.
    source: non-goal
    status: pending
  - item: The renew command in src/cli.mjs.
    source: mount point
    status: pending
  - item: A loan from before this change can be renewed twice.
    source: scenario
    status: pending
  - item: Renewing a book that is on the shelf says that it is not out.
    source: scenario
    status: pending
