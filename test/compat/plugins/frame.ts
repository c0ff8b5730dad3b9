import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';

export const JQUERY = '/node_modules/jquery/dist/jquery.js';
export const JQUERY_UI = '/node_modules/jquery-ui-dist/jquery-ui.js';

const LIBRARIES = {
  Knockout: { head: '', script: { src: '/node_modules/knockout/build/output/knockout-latest.js' } },
  Knockon: {
    // In a `srcdoc` frame, Firefox matches nothing to 'self'.
    head: `<meta http-equiv="Content-Security-Policy" content="script-src ${location.origin}">`,
    script: { src: '/dist/browser/ko.js' },
  },
};

const loaded = (element, parent) =>
  new Promise((onload, onerror) => parent.append(Object.assign(element, { onload, onerror })));

/**
 * Describes the same scenarios for the `knockout` package and for ours, each on a page of its own with the given
 * scripts, among which 'ko' stands for the library. Our page forbids eval. Any uncaught error fails a test.
 */
export function onBothPages(title, scripts, scenarios) {
  for (const [name, { head, script }] of Object.entries(LIBRARIES)) {
    describe(`${title}, in ${name}`, () => {
      const frame = document.createElement('iframe');
      const errors = [];
      const page = {
        isOurs: name === 'Knockon',
        load(src) {
          const element = frame.contentDocument.createElement('script');
          return loaded(Object.assign(element, src === 'ko' ? script : { src }), frame.contentDocument.head);
        },
        bind(markup, viewModel) {
          const root = frame.contentDocument.body.appendChild(frame.contentDocument.createElement('div'));
          root.innerHTML = markup;
          page.ko.applyBindings(viewModel, root);
          return root;
        },
        /** Moves the real mouse to a point given as a share of the element's height. */
        pointAt(element, share = 0.5) {
          const { x, y, width, height } = element.getBoundingClientRect();
          return sendMouse({ type: 'move', position: [x + width / 2, y + height * share].map(Math.round) });
        },
      };

      before(async function () {
        this.timeout(60_000);
        frame.srcdoc = `<!doctype html>${head}<body>`;
        frame.style.cssText = 'position: fixed; inset: 0; width: 600px; height: 400px; border: 0';
        await loaded(frame, document.body);
        const { contentWindow } = frame;
        contentWindow.addEventListener('error', ({ message }) => errors.push(message));
        contentWindow.addEventListener('securitypolicyviolation', ({ blockedURI }) =>
          errors.push(blockedURI),
        );
        for (const src of scripts) await page.load(src);
        Object.assign(page, { ko: contentWindow.ko, $: contentWindow.jQuery, window: contentWindow });
      });
      afterEach(() => {
        [...frame.contentDocument.body.children].forEach((root) => page.ko.removeNode(root));
        expect(errors.splice(0)).to.eql([]);
      });
      after(() => frame.remove());

      scenarios(page);
    });
  }
}
