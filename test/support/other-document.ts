import { removeNode } from '../../src/bindings/dom/disposal.js';

const frames: HTMLIFrameElement[] = [];

afterEach(() => {
  for (const frame of frames.splice(0)) {
    // The elements of a document are not told when its frame goes, so one that a test left open would stay at work.
    [...frame.contentDocument.body.childNodes].forEach(removeNode);
    frame.remove();
  }
});

/** The document of a new iframe, until the end of the test. It defines no tags, and its policy allows no styles. */
export async function otherDocument(lang = 'en'): Promise<Document> {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'width: 600px; height: 500px; border: 0';
  frame.srcdoc = `<!doctype html><html lang="${lang}"><meta http-equiv="Content-Security-Policy" content="default-src 'none'"><body>`;
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
  frames.push(frame);
  document.body.prepend(frame);
  await loaded;
  return frame.contentDocument;
}
