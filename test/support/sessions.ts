// Cadence's session files, as its agents leave them.
import { lines } from './documents';
import { TestProject } from './project';

export const TASK = '.claude/sessions/2026-05-03-late-alarm';
export const SESSION = `${TASK}/session.md`;

export const CLARIFICATION = `## Clarification

### Problem

闹钟在夏令时后晚响一小时 (source: user:"late")

### Success Criteria

- [ ] The alarm rings on time (source: user:"on time")
`;

export const PROVISIONAL = `# Late alarm

> Session type (clarify's hint): bugfix
> Created: 2026-05-03

## CheckList

### Clarification

- [x] Ask what is unclear
- [x] Agree on the scope

${CLARIFICATION}`;

/** Planned, and with its first step done. */
export const UNDER_WAY = `# Bugfix Session

> Session type: bugfix. For something that is broken.

## CheckList

### Clarification

- [x] Ask what is unclear

### Analysis

- [x] Find the cause

### Plan

- [x] Replace each \`<!-- TODO: filled by plan agent -->\`, and add a \`- [ ]\` for each step

### Implementation

- [x] Verify all requirements are met

<!-- one box for each step, such as
- [ ] Step 9: an example
-->

- [x] Step 1: Store the zone
  - Files touched: alarm.ts
  - Verification: the tests pass
- [ ] Step 2: Convert when ringing
- [ ] Step 3: Migrate old alarms

### Review

- [ ] Judge the work

### Delivery

- [ ] Look back

${CLARIFICATION}
## Analysis

### Root Causes

The offset is stored instead of the zone.

## Plan

### Context

Offsets change twice a year.

\`\`\`md
## Review
- [ ] an example
\`\`\`

### Implementation Steps

- Step 1: Store the zone
- **Step 2**: Convert when ringing
- Step 3: Migrate old alarms

### Risks

Old alarms have no zone.

## Review

### Verdict

<!-- TODO: filled by review agent — \`ship\` | \`revise\` | \`block\` -->

## Delivery

### Retrospective

<!-- TODO: filled by deliver agent -->
`;

/** The layout from before CheckList. */
export const EARLY = `# Feature Development Session

> Session type: feature-dev.

## Clarification

- [x] Ask what is unclear

### Problem

Alarms cannot be snoozed.

## Plan

### Implementation Steps

1. Add the button

### Verification

- [ ] Press it

### Procedural Checklist

- [x] Draft the plan

## Implementation

- [ ] Add the button

### Procedural Checklist

- [ ] Do one step at a time

## Review

### Verdict

<TODO: filled by review agent — ship or block>

### Procedural Checklist

- [ ] Judge the work
`;

/** Every box ticked, and these sections under Review. */
export function reviewed(sections: Readonly<Record<string, string>>): string {
  const review = lines(...Object.entries(sections).map(([title, text]) => `### ${title}\n\n${text}\n`));
  return UNDER_WAY.replace(/- \[ \] (?=Step [23]|Judge|Look)/g, '- [x] ')
    .replace(/### Verdict\n\n.*\n/, review)
    .replace('<!-- TODO: filled by deliver agent -->', 'It went well.');
}

export function taskProject(text: string | Buffer): TestProject {
  return new TestProject({ [SESSION]: text });
}
