// A form whose controls come from a server, to be used before its scripts load.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { CLIENTS, onServer, serverPage } from './ssr.js';

export const SERVER = 'test/support/served-fields-server.ts';

/** Shows `html`, which a server has rendered, in a form. `events` has what the controls fire after `hydrate`. */
export async function servedForm(html, { client = 'Knockon', lang = 'en' } = {}) {
  const served = await serverPage(`<button id="outside">Outside</button><form>${html}</form>`);
  const { view, page, load, logged } = served;
  page.documentElement.lang = lang;
  const form = page.querySelector('form');
  const el = [...form.querySelectorAll('*')].find((each) => each.shadowRoot);
  const events = [];

  async function hydrate() {
    for (const type of ['input', 'change']) form.addEventListener(type, () => events.push(type));
    const hosts = [...view.document.querySelectorAll('*')].filter((each) => each.shadowRoot);
    const modules = new Set(hosts.map((each) => `elements/${each.localName}/define.ts`));
    await load(...CLIENTS[client], ...modules);
    await served.settle();
  }

  /** Clicks a point of an element in the frame, given as fractions of its size. */
  async function click(element, across = 0.5, down = 0.5) {
    await served.settle();
    const frame = view.frameElement.getBoundingClientRect();
    const { x, y, width, height } = element.getBoundingClientRect();
    const position = [frame.x + 2 + x + width * across, frame.y + 2 + y + height * down].map(Math.round);
    await sendMouse({ type: 'click', position: position as [number, number] });
  }

  return {
    ...served,
    form,
    el,
    events,
    hydrate,
    click,
    field: (host = el) => host.shadowRoot.querySelector('input, textarea'),
    data: () => [...new view.FormData(form)].map(([, value]) => value.name ?? value),
    leave: () => click(page.getElementById('outside')),
    /** What the frame logged, apart from the advice that a page with no client gets. */
    complaints: () => logged.filter((text) => client !== 'none' || !text.includes('knockon/ssr/client')),
  };
}

/** As `servedForm`, for markup that `renderHtml` has yet to expand. */
export async function renderedForm(markup, options: any = {}) {
  return servedForm(
    await onServer(SERVER, 'renderHtml', markup, { lang: options.serverLang ?? 'en' }),
    options,
  );
}

/** Types each text, and presses each key that is given in a list. */
export async function keys(...steps) {
  for (const step of steps) {
    if (typeof step === 'string') await sendKeys({ type: step });
    else for (const press of step) await sendKeys({ press });
  }
}
