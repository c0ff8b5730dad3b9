import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, LOOPBACK } from '../../serve/loopback.mjs';
import { inputDevices } from './webdriver-input.mjs';
import { rolesAndNames } from './webdriver-names.mjs';

const COMMAND_LIMIT = 60_000;

/** A Web Test Runner launcher for WebKitGTK's MiniBrowser, driven by WebKitWebDriver on a virtual screen. */
export class WebKitLauncher {
  name = 'WebKit';
  // The runner's commands for keys, mouse and viewport then call `getPage()`, which has that shape.
  type = 'puppeteer';

  #commands;
  #processes = [];
  #starting;
  #endpoint;
  #active = new Set();
  #page = {
    ...inputDevices((source) => this.#send('/actions', { actions: [source] })),
    setViewport: (size) => this.#setViewport(size),
    accessibility: { snapshot: () => rolesAndNames((path, body) => this.#send(path, body)) },
  };

  /** @param {{ driver: string, xvfb: string }} commands */
  constructor(commands) {
    this.#commands = commands;
  }

  async startSession(id, url) {
    this.#active.add(id);
    await (this.#starting ??= this.#start());
    await this.#setViewport({ width: 800, height: 600 });
    await this.#send('/url', { url });
  }

  async stopSession(id) {
    this.#active.delete(id);
    try {
      await this.#send('/url', { url: 'about:blank' });
    } catch {
      // The browser has hung or crashed, so the next file gets a new one.
      await this.stop();
    }
    return {};
  }

  isActive(id) {
    return this.#active.has(id);
  }

  getPage() {
    return this.#page;
  }

  getBrowserUrl() {
    return this.#send('/url');
  }

  async stop() {
    this.#starting = undefined;
    this.#endProcesses();
  }

  #endProcesses = () => {
    process.off('exit', this.#endProcesses);
    for (const { pid } of this.#processes.splice(0)) {
      try {
        // The whole group, since the driver leaves its browser running.
        process.kill(-pid);
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    }
  };

  #spawn(command, args, options) {
    const child = spawn(command, args, { detached: true, stdio: 'ignore', ...options });
    this.#processes.push(child);
    return child;
  }

  async #start() {
    process.on('exit', this.#endProcesses);
    // Xvfb picks a free display, and prints its number when it is ready. With no window manager, the focus is
    // under the pointer, which rests mid-screen: on a larger screen that would be outside the window.
    const screen = this.#spawn(
      this.#commands.xvfb,
      ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'],
      { stdio: ['ignore', 'pipe', 'ignore'] },
    );
    const [display] = await once(screen.stdout, 'data');
    const port = await freePort();
    this.#spawn(this.#commands.driver, [`--host=${LOOPBACK}`, `--port=${port}`], {
      env: {
        ...process.env,
        DISPLAY: `:${String(display).trim()}`,
        GDK_BACKEND: 'x11',
        // WebKit takes this one for en-US, and C.UTF-8 for a language called "C".
        LC_ALL: 'C',
        NO_AT_BRIDGE: '1',
        // There is no GPU, and emulating one is far slower than plain painting.
        WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      },
    });
    this.#endpoint = `http://${LOOPBACK}:${port}`;
    await this.#driverReady();
    const { sessionId } = await this.#send('/session', { capabilities: {} });
    this.#endpoint += `/session/${sessionId}`;
  }

  async #driverReady() {
    const deadline = Date.now() + COMMAND_LIMIT;
    for (;;) {
      try {
        return await this.#send('/status');
      } catch (cause) {
        if (Date.now() > deadline) throw new Error('WebKitWebDriver did not start.', { cause });
        await sleep(100);
      }
    }
  }

  /** WebDriver sizes the window, so the toolbar has to be added. */
  async #setViewport({ width, height }) {
    const [innerWidth, innerHeight] = await this.#send('/execute/sync', {
      script: 'return [innerWidth, innerHeight]',
      args: [],
    });
    if (innerWidth === width && innerHeight === height) return;
    const outer = await this.#send('/window/rect');
    await this.#send('/window/rect', {
      width: width + outer.width - innerWidth,
      height: height + outer.height - innerHeight,
    });
  }

  async #send(path, body) {
    const response = await fetch(this.#endpoint + path, {
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
      signal: AbortSignal.timeout(COMMAND_LIMIT),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver, ${path}: ${value.error}. ${value.message}`);
    return value;
  }
}
