import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MAX_SIZE, nameProblem } from '../../../demo/files/limits.js';

/** A request that will not be met. The message is for the user. */
export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

function checkSize(size) {
  if (size > MAX_SIZE) throw new Refusal(413, `The size limit is ${MAX_SIZE / 1024 / 1024} MB.`);
}

async function* limited(chunks) {
  let size = 0;
  for await (const chunk of chunks) {
    checkSize((size += chunk.length));
    yield chunk;
  }
}

/** Files in a new temporary folder. A check and its change are synchronous, so no request comes between them. */
export class Folder {
  #root = fs.mkdtempSync(join(tmpdir(), 'knockon-files-'));
  #files = join(this.#root, 'files');

  /** @param {{ name: string, content: string, modified: Date }[]} samples */
  constructor(samples) {
    fs.mkdirSync(this.#files);
    for (const { name, content, modified } of samples) {
      fs.writeFileSync(this.#path(name), content);
      fs.utimesSync(this.#path(name), modified, modified);
    }
  }

  list() {
    return fs.readdirSync(this.#files).map((name) => this.#describe(name));
  }

  async read(name) {
    return (await open(this.#existing(name))).createReadStream();
  }

  /** The file joins the others only when all of it has arrived. */
  async add(name, chunks, statedSize) {
    this.#vacant(name);
    checkSize(statedSize);
    const partial = join(this.#root, randomUUID());
    try {
      await writeFile(partial, limited(chunks));
      fs.renameSync(partial, this.#vacant(name));
      return this.#describe(name);
    } finally {
      await rm(partial, { force: true });
    }
  }

  rename(name, newName) {
    const path = this.#existing(name);
    if (newName !== name) fs.renameSync(path, this.#vacant(newName));
    return this.#describe(newName);
  }

  delete(name) {
    fs.rmSync(this.#existing(name));
  }

  destroy() {
    fs.rmSync(this.#root, { recursive: true, force: true, maxRetries: 3 });
  }

  #describe(name) {
    const { size, mtime } = fs.statSync(join(this.#files, name));
    return { name, size, modified: mtime };
  }

  #path(name) {
    const problem = nameProblem(name);
    if (problem) throw new Refusal(400, problem);
    return join(this.#files, name);
  }

  #existing(name) {
    const path = this.#path(name);
    if (!fs.existsSync(path)) throw new Refusal(404, `There is no file named ${name}.`);
    return path;
  }

  #vacant(name) {
    const path = this.#path(name);
    if (fs.existsSync(path)) throw new Refusal(409, `There is already a file named ${name}.`);
    return path;
  }
}
