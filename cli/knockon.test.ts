import { describe, it } from 'node:test';
import { expect } from 'chai';
import { packageJson } from '../scripts/project.mjs';
import { contentsOf, folderWith, knockon } from '../test/support/cli.js';

describe('the knockon command', () => {
  const folder = folderWith();
  const { stdout: help } = knockon(folder, '--help');
  const commands = [...help.matchAll(/^ {2}([a-z]+) /gm)].map(([, name]) => name);

  it('lists its commands', () => {
    expect(commands).to.eql(['create', 'add', 'generate', 'build', 'test', 'gallery', 'theme']);
  });

  for (const name of commands) {
    it(`has help for ${name}, outside a library too`, () => {
      const { status, stdout } = knockon(folder, name, '--help');
      expect(status).to.equal(0);
      expect(stdout).to.match(new RegExp(`^Usage: knockon ${name}\\b`));
      expect(contentsOf(folder)).to.eql({});
    });
  }

  it('takes help as a command, and shows its version', () => {
    expect(knockon(folder, 'help').stdout).to.equal(help);
    expect(knockon(folder, 'help', 'generate').stdout).to.include('Usage: knockon generate');
    expect(knockon(folder, '-v').stdout.trim()).to.equal(packageJson.version);
  });

  for (const [args, message] of [
    [['constructor'], 'Unknown command "constructor".'],
    [['generate', '--chek'], 'Unknown option --chek.'],
    [['generate', '--check=no'], '--check takes no value.'],
    [['generate', '--manifest', '--check'], '--manifest needs a value.'],
    [['generate', 'react'], 'Unexpected argument "react".'],
  ]) {
    it(`refuses ${args.join(' ')}, and shows the help`, () => {
      const { status, stderr } = knockon(folder, ...args);
      expect(status).to.equal(1);
      expect(stderr).to.include(`knockon: ${message}\n\nUsage: knockon`);
    });
  }
});
