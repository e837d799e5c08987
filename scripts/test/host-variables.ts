/** How `npm test` instructs the suite inside the extension host, which has no command line or terminal. */
export const hostVariables = {
  grep: 'STABLEHAND_TEST_GREP',
  reportFile: 'STABLEHAND_TEST_REPORT',
} as const;
