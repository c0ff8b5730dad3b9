import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.mjs';

/** What only Chromium's driver can do, each known by the error that a test gets when it asks. */
const CHROMIUM_ONLY = [
  { error: /executing command a11y-snapshot/, reason: 'the driver cannot read the accessibility tree' },
  { error: /executing command emulate-media/, reason: 'the driver cannot emulate media features' },
  {
    error: /\bgc is not (defined|a function)|find variable: gc\b/,
    reason: 'a page cannot force a garbage collection',
  },
];

/**
 * Groups of tests by file and title, or of whole files. docs/testing.md explains the kinds.
 *
 * @type {{ engines: string[], kind: string, reason: string, tests?: Record<string, string[]>, files?: string[] }[]}
 */
const LISTED = JSON.parse(readFileSync(join(root, 'test/engine-skips.json'), 'utf8'));

/** Why the failure of this test says nothing new in this engine, or `undefined` if it is a real failure. */
export function reasonToSkip(engine, file, { name, error }) {
  if (engine === 'chromium') return undefined;
  const lack = CHROMIUM_ONLY.find((each) => each.error.test(error?.message));
  if (lack) return `cannot drive: ${lack.reason}`;
  const group = LISTED.find(
    ({ engines, tests }) => engines.includes(engine) && tests?.[file]?.includes(name),
  );
  return group && `${group.kind}: ${group.reason}`;
}

/** Why a run of the whole suite does not start this file in this engine, or `undefined` if it does. */
export function reasonToLeaveOut(engine, file) {
  const group = LISTED.find(({ engines, files }) => engines.includes(engine) && files?.includes(file));
  return group && `${group.kind}: ${group.reason}`;
}
