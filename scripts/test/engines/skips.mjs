import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../project.mjs';

/**
 * Groups of tests, each with its error by file and title, or of whole files. docs/testing.md explains the kinds.
 *
 * @type {{ engines: string[], kind: string, reason: string, tests?: Record<string, Record<string, string>>, files?: string[] }[]}
 */
const LISTED = JSON.parse(readFileSync(join(root, 'test/engine-skips.json'), 'utf8'));

/** Why the failure of this test says nothing new in this engine, or `undefined` if it is a real failure. */
export function reasonToSkip(engine, file, test) {
  const group = LISTED.find(({ engines, tests }) => {
    const error = tests?.[file]?.[test.name];
    return engines.includes(engine) && error && test.error?.message?.includes(error);
  });
  return group && `${group.kind}: ${group.reason}`;
}

/** Why a run of the whole suite does not start this file in this engine, or `undefined` if it does. */
export function reasonToLeaveOut(engine, file) {
  const group = LISTED.find(({ engines, files }) => engines.includes(engine) && files?.includes(file));
  return group && `${group.kind}: ${group.reason}`;
}
