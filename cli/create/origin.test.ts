import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { folderWith } from '../../test/support/cli.js';
import { originOf } from './origin.js';
import { isPublishable } from './specs.js';

const GIT = 'git+https://git.example.com/knockon.git';
const FLAT = 'node_modules/knockon';
const inPnpm = (id) => `node_modules/.pnpm/knockon@${id}/node_modules/knockon`;

describe('where a copy of Knockon came from', () => {
  const CASES = [
    [
      'npm, a registry',
      '0.1',
      FLAT,
      { resolved: 'https://npm.example.com/knockon/-/knockon-0.1.0.tgz' },
      '^0.1.0',
    ],
    ['npm, a registry that is not recorded', 'latest', FLAT, {}, '^0.1.0'],
    ['npm, a tarball that was not saved', '^0.1.0', FLAT, { resolved: 'file:../k.tgz' }, 'file:../k.tgz'],
    ['npm, a branch', `${GIT}#next`, FLAT, { resolved: `${GIT}#abc` }, `${GIT}#next`],
    [
      'npm, git for another package',
      undefined,
      `node_modules/ui/${FLAT}`,
      { resolved: `${GIT}#abc` },
      `${GIT}#abc`,
    ],
    ['pnpm, a registry', undefined, inPnpm('0.1.0_react@19.0.0'), undefined, '^0.1.0'],
    ['pnpm, git', GIT, inPnpm('git+https+++git.example.com+knockon.git#abc'), undefined, GIT],
    ['pnpm, an override', '^0.1.0', inPnpm('file+..+k.tgz'), undefined, undefined],
    ['Yarn, a registry', '^0.1.0', FLAT, undefined, '^0.1.0'],
    ['Yarn, git', GIT, FLAT, undefined, GIT],
    ['a global install', undefined, FLAT, undefined, undefined],
    ['a linked folder', '^0.1.0', 'checkouts/knockon', undefined, undefined],
  ];
  for (const [title, knockon, path, record, origin] of CASES) {
    it(title, () => {
      const project = folderWith({
        'package.json': { devDependencies: { knockon } },
        ...(record && { 'node_modules/.package-lock.json': { packages: { [path]: record } } }),
      });
      expect(originOf(join(project, path), '0.1.0')).to.equal(origin);
    });
  }
});

describe('a spec that a library may publish', () => {
  it('is a version, or a git URL of a server', () => {
    const specs = ['^0.1.0', '>=1 <2', '*', 'next', GIT, 'acme/knockon#main', 'github:acme/knockon'];
    specs.push('git+ssh://git@example.com/knockon.git', 'git@example.com:acme/knockon.git');
    expect(specs.filter((spec) => !isPublishable(spec))).to.eql([]);
  });

  it('is no path, no tarball, and nothing with a secret', () => {
    const specs = ['file:../k.tgz', 'link:../k', '../k', '/opt/k', 'C:\\k', '1.tgz', '~/k', 'workspace:*'];
    specs.push('git+file:///home/me/knockon', 'https://example.com/k.tgz', `${GIT}?token=t`);
    specs.push(
      ...['https://me:pw@', 'https://token@', 'ssh://me:pw@'].map((start) => `git+${start}example.com/k.git`),
    );
    expect(specs.filter(isPublishable)).to.eql([]);
  });
});
