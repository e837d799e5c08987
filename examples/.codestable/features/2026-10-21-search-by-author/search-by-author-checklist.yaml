feature: 2026-10-21-search-by-author
created: 2026-10-22

steps:
  - action: Fold case and accents
    exit_signal: Café and cafe fold to the same text
    status: done
  - action: Match any part of the author
    exit_signal: The word nature finds Riverside Nature Club
    status: done
  - action: Sort the matches by title
    exit_signal: Matches come in the order of the full list
    status: done
  - action: Add the search command
    exit_signal: Each match is printed as in or out
    status: done

checks:
  - item: Misspelt names are not corrected.
    source: non-goal
    status: passed
  - item: The search command in src/cli.mjs.
    source: mount point
    status: passed
  - item: A book that is out is found, with its due day.
    source: scenario
    status: passed
  - item: A search with no match prints "No books found."
    source: scenario
    status: passed
