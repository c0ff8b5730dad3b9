import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openPage } from '../../scripts/test/open-page.mjs';
import { policyServer } from '../robustness/policy-server.js';
import { fileChooserOf } from '../support/file-chooser.js';
import { keyboardUser } from './keyboard-user.js';
import { audit, settled } from './page-audit.js';

const BY_NAME = [
  'Budget.csv',
  'Meeting notes.md',
  'Orders.csv',
  'server.log',
  'settings.json',
  'Welcome.txt',
];

// One visit: each step starts where the one before it ended.
describe('the file manager', () => {
  const temp = mkdtempSync(join(tmpdir(), 'file-manager-test-'));
  const requested = [];
  let page, errors, origin, close, user;
  /** Answers in place of the server, for the paths that match. */
  let standIn;

  function intercept(context, next) {
    requested.push(context.path);
    if (!standIn?.path.test(context.path)) return next();
    Object.assign(context, standIn.answer);
  }

  before(async () => {
    const server = { ...policyServer, middleware: [intercept, ...policyServer.middleware] };
    ({ page, errors, origin, close } = await openPage('demo/files/', { server }));
    user = keyboardUser(page);
  });
  after(async () => {
    await close();
    rmSync(temp, { recursive: true });
  });
  // The browser logs each request that is made to fail here.
  const MADE_TO_FAIL = /^Failed to load resource.*\/demo\/files\/(api\/|pages\/storage)/;
  afterEach(() => expect(errors.splice(0).filter((text) => !MADE_TO_FAIL.test(text))).to.eql([]));

  const api = (name, init?) => fetch(`${origin}/demo/files/api/${name}`, init);
  const onServer = async () => (await (await api('')).json()).map(({ name }) => name);
  const texts = (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent.trim()));
  const rows = () => texts('data-table >>> [part=file] span:last-child');
  const hash = () => page.evaluate(() => location.hash);
  const field = () => page.$eval('#rename text-input', (each) => [each.value, each.validationMessage]);
  const sees = (text, within = 'main') =>
    page.waitForSelector(`${within} ::-p-text(${JSON.stringify(text)})`, { visible: true });
  const shows = (title) =>
    page.waitForFunction((title) => document.title.startsWith(`${title} ·`), {}, title);
  const dialogOpens = () => page.waitForSelector('modal-dialog[open]').then(() => settled(page));
  const dialogCloses = () =>
    page.waitForFunction(() => !document.querySelector('modal-dialog[open]')).then(() => settled(page));
  const press = (name) => page.locator(`::-p-aria(${name})`).click();

  function localFile(name, content) {
    writeFileSync(join(temp, name), content);
    return join(temp, name);
  }

  async function drop(...files) {
    const { x, y } = await (await page.$('file-drop >>> [part=zone]')).clickablePoint();
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const step of ['dragEnter', 'dragOver', 'drop']) await page.mouse[step]({ x, y }, data);
  }

  it('lists the files, and has not fetched the other pages', async () => {
    await shows('All files');
    expect(await rows()).to.eql(BY_NAME);
    expect(requested.filter((path) => /pages\/(file|storage)/.test(path))).to.eql([]);
    await audit(page);
  });

  it('searches names and sorts sizes, and keeps both in the address', async () => {
    await page.type('#search >>> input', '2');
    await sees('No file has that name.');
    await user.retype('CSV');
    expect(await rows()).to.eql(['Budget.csv', 'Orders.csv']);
    for (let clicks = 0; clicks < 2; clicks++) await press('Size[role="button"]');
    expect(await rows()).to.eql(['Orders.csv', 'Budget.csv']);
    expect(await hash()).to.equal('#/?q=CSV&sort=size&order=descending');
  });

  it('opens pages by link, and goes back and forward to them as they were', async () => {
    await press('Budget.csv');
    await sees('week,amount');
    expect([await hash(), await user.focused()]).to.eql(['#/file?name=Budget.csv', 'Budget.csv']);
    expect(await page.$eval('a[download]', async ({ href }) => (await fetch(href)).text())).to.match(
      /^week,/,
    );
    await audit(page);
    await press('Storage');
    await shows('Storage');
    expect(await texts('.usage b')).to.eql(['CSV', 'LOG', 'TXT', 'MD', 'JSON']);
    await audit(page);
    await page.goBack();
    await shows('Budget.csv');
    await page.goBack();
    await shows('All files');
    expect(await rows()).to.eql(['Orders.csv', 'Budget.csv']);
    await page.goForward();
    await page.reload();
    await sees('week,amount');
  });

  it('says when an address names no page or no file', async () => {
    await page.goto(`${origin}/demo/files/#/constructor`);
    await shows('There is no such page');
    await page.goto(`${origin}/demo/files/#/file?name=gone`);
    await shows('There is no such file');
    await press('Files[role="link"]');
    await shows('All files');
  });

  it('refuses a bad name, and renames nothing on Cancel', async () => {
    await press('Rename Budget.csv');
    await dialogOpens();
    for (const [name, message] of [
      ['', 'Enter a name.'],
      ['../up', 'A name cannot contain / \\ : * ? " < > or |.'],
      ['Orders.csv', 'Another file has that name.'],
    ]) {
      await user.retype(name);
      await page.keyboard.press('Enter');
      expect(await field()).to.eql([name, message]);
    }
    await audit(page);
    await press('Cancel');
    await dialogCloses();
    expect(await rows()).to.eql(BY_NAME);
  });

  it('keeps the dialog and the typed name when a rename fails, and can try again', async () => {
    await api('Plan.csv', { method: 'PUT', body: 'from another tab' });
    await press('Rename Budget.csv');
    await dialogOpens();
    await user.retype('Plan.csv');
    await press('Rename');
    await sees('There is already a file named Plan.csv.');
    expect([await field(), await rows()]).to.eql([['Plan.csv', ''], BY_NAME]);
    await api('Plan.csv', { method: 'DELETE' });
    await press('Rename');
    await dialogCloses();
    for (const names of [await rows(), await onServer()])
      expect(names).to.include('Plan.csv').and.not.include('Budget.csv');
  });

  it('keeps a file whose deletion fails, and the list when a refresh fails', async () => {
    await page.setOfflineMode(true);
    await press('Delete Plan.csv');
    await dialogOpens();
    await press('Delete');
    await sees('The server could not be reached.');
    expect(await rows()).to.include('Plan.csv');
    await page.setOfflineMode(false);
    await press('Delete');
    await dialogCloses();
    expect(await rows()).to.eql(BY_NAME.slice(1));
    expect(await onServer()).to.have.members(BY_NAME.slice(1));
    await page.setOfflineMode(true);
    await press('Refresh');
    await sees('The server could not be reached.', '#problem');
    await audit(page);
    expect(await rows()).to.eql(BY_NAME.slice(1));
    await page.setOfflineMode(false);
    await user.use('Try again', 'Enter', { back: true });
    await page.waitForSelector('#problem', { hidden: true });
    await user.isOn('All files');
  });

  it('shows the progress of a dropped file, across a change of page, until it is canceled', async () => {
    await page.emulateNetworkConditions({ download: -1, upload: 50_000, latency: 0 });
    await drop(localFile('film.bin', Buffer.alloc(20_000_000)));
    const bar = await page.waitForSelector('file-drop >>> [part=progress]');
    await page.waitForFunction(({ position }) => position > 0 && position < 1, {}, bar);
    await press('Storage');
    await shows('Storage');
    await page.click('file-drop >>> [part=cancel]');
    await page.emulateNetworkConditions(null);
    expect(await onServer()).to.not.include('film.bin');
    await page.click('file-drop >>> [part=retry]');
    await sees('BIN', '.usage');
    await page.goBack();
    await sees('19.1 MB', 'list-page');
  });

  it('says why an upload is refused, and shows uploaded markup as text', async () => {
    const markup = '<b>bold</b>';
    await drop(
      localFile('huge.bin', Buffer.alloc(26 << 20)),
      localFile('Orders.csv', 'x'),
      localFile('a&b #1.html', markup),
    );
    await sees('huge.bin is too large');
    await sees('There is already a file named Orders.csv.');
    await press('a&b #1.html[role="link"]');
    await sees(markup, 'file-page');
    await audit(page);
  });

  it('works by keyboard alone, at the width of a phone', async () => {
    await page.setViewport({ width: 320, height: 700 });
    await page.goto('about:blank');
    await page.goto(`${origin}/demo/files/`);
    await shows('All files');
    await audit(page);
    const { use, tabTo } = user;

    const chooser = await fileChooserOf(page, () => use(/Drop files/));
    await chooser.accept([localFile('key 1.txt', 'one'), localFile('key 2.txt', 'and two')]);
    for (const name of ['key 1.txt', 'key 2.txt']) await sees(name, 'list-page');
    await tabTo('Search files');
    await user.type('key');
    await use('Name');
    expect(await rows()).to.eql(['key 2.txt', 'key 1.txt']);

    await use('Rename key 1.txt');
    await dialogOpens();
    await user.retype('key 3.txt\n');
    await dialogCloses();
    expect([await rows(), await user.focused()]).to.eql([['key 3.txt', 'key 2.txt'], 'Rename key 3.txt']);

    await use('Delete key 3.txt');
    await dialogOpens();
    await user.press('Escape');
    await dialogCloses();
    await user.press('Enter');
    await dialogOpens();
    await use('Delete');
    await dialogCloses();
    expect([await rows(), await user.focused()]).to.eql([['key 2.txt'], 'All files']);

    await use('Storage', 'Enter', { back: true });
    await shows('Storage');
    await use('Files', 'Enter', { back: true });
    await user.isOn('All files');
    await use('key 2.txt');
    await sees('and two');
  });

  it('tries a preview again, and gives the focus to the heading', async () => {
    standIn = { path: /\/api\/key/, answer: { status: 503 } };
    await page.reload();
    await sees('Try again', 'file-page');
    standIn = undefined;
    await user.use('Try again');
    await sees('and two');
    await user.isOn('key 2.txt');
  });

  it('keeps the page on show when the next one does not load', async () => {
    standIn = { path: /pages\/storage/, answer: { status: 503 } };
    await press('Storage');
    // A search by text would stop at the outlet, which is always visible, and so would not wait.
    await page.waitForSelector('component-outlet > [slot=error]', { visible: true });
    expect(await texts('component-outlet > [slot=error]')).to.match(/^That page did not load\./);
    expect(await texts('component-outlet h2')).to.eql(['key 2.txt']);
    standIn = undefined;
    await Promise.all([page.waitForNavigation(), press('Reload')]);
    await shows('Storage');
  });

  it('says that it needs the server when a static host answers', async () => {
    for (const answer of [{ status: 404 }, { body: '<!doctype html>' }, { body: [] }]) {
      standIn = { path: /\/api\//, answer };
      await page.reload();
      await sees('This page needs the server');
      expect(await page.$eval('main', (main) => main.innerText))
        .to.contain('npm start')
        .and.not.match(/Upload|did not load/);
    }
    await audit(page);
  });
});
