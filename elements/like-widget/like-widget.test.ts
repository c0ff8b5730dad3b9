import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { observable } from '../../src/signals/index.js';
import { accessibleNode, click, formSuite, recordEvents } from '../../test/support/form-suite.js';
import './define.js';

const make = (attributes = '') => fixture<any>(`<like-widget ${attributes}></like-widget>`);
const part = (widget, name) => widget.shadowRoot.querySelector(`[part~=${name}]`);
const pressed = (widget) => ['like', 'dislike'].filter((side) => part(widget, side)?.ariaPressed === 'true');

formSuite({
  tag: 'like-widget',
  role: 'group',
  empty: { value: null, submitted: [] },
  filled: { value: 'dislike', submitted: ['dislike'], attribute: 'value="dislike"' },
  fill: (widget) => click(part(widget, 'dislike')),
});

formSuite({
  tag: 'like-widget',
  attributes: 'mode="toggle"',
  role: 'group',
  empty: { value: false, submitted: [] },
  filled: { value: true, submitted: ['like'], attribute: 'checked' },
  fill: (widget) => click(part(widget, 'like')),
});

describe('<like-widget>', () => {
  it('switches sides, and clears when the chosen side is pressed', async () => {
    const widget = await make();
    const seen: unknown[] = [];
    for (const side of ['like', 'dislike', 'dislike']) {
      await click(part(widget, side));
      seen.push([
        widget.value,
        pressed(widget),
        widget.matches(':state(liked)'),
        widget.matches(':state(disliked)'),
      ]);
    }
    expect(seen).to.eql([
      ['like', ['like'], true, false],
      ['dislike', ['dislike'], false, true],
      [null, [], false, false],
    ]);
  });

  it('works by keyboard', async () => {
    const widget = await make();
    widget.focus();
    await sendKeys({ press: 'Space' });
    expect(widget.value).to.equal('like');
    await sendKeys({ press: 'Tab' });
    await sendKeys({ press: 'Enter' });
    expect(widget.value).to.equal('dislike');
  });

  it('stays in step with others on one observable', async () => {
    const vote = observable();
    const widgets = [await make(), await make()];
    const events = recordEvents(widgets[1]);
    for (const widget of widgets) widget.value = vote;
    expect(widgets[0].value).to.be.null;
    await click(part(widgets[0], 'like'));
    expect([vote(), pressed(widgets[1]), events]).to.eql(['like', ['like'], []]);
    await click(part(widgets[1], 'like'));
    expect([vote(), pressed(widgets[0])]).to.eql([null, []]);
  });

  it('shows the counts that it is given, zero too', async () => {
    const widget = await make('likes="12" dislikes="0" like-label="Gut"');
    expect(part(widget, 'dislike').textContent.trim()).to.equal('0');
    expect((await accessibleNode('button')).name).to.equal('Gut 12');
    await expect(widget).to.be.accessible();
    widget.likes = widget.dislikes = null;
    await widget.updateComplete;
    expect(part(widget, 'count')).to.be.null;
  });

  it('reads an empty attribute as no vote, and keeps its vote when given a wrong one', async () => {
    const widget = await make('value="LIKE"');
    widget.value = 'love';
    expect(widget.value).to.equal('like');
    widget.setAttribute('value', '');
    expect(widget.value).to.be.null;
  });

  it('is one button as a toggle, which its label works too', async () => {
    const page = await fixture(
      '<p><label for="w">Keep</label><like-widget id="w" mode="toggle"></like-widget></p>',
    );
    const widget = page.querySelector('like-widget')!;
    await click(page.firstElementChild!);
    expect([widget.checked, widget.matches(':state(checked)'), part(widget, 'dislike')]).to.eql([
      true,
      true,
      null,
    ]);
    await click(part(widget, 'like'));
    expect(widget.checked).to.be.false;
  });

  it('takes back the state that the browser kept, an empty one too', async () => {
    for (const mode of ['vote', 'toggle']) {
      const [off, on] = [await make(`mode="${mode}"`), await make(`mode="${mode}" value="like" checked`)];
      const states = [off.formState, on.formState];
      off.formStateRestoreCallback(states[1]);
      on.formStateRestoreCallback(states[0]);
      await Promise.all([off.updateComplete, on.updateComplete]);
      expect([pressed(off), pressed(on)]).to.eql([['like'], []]);
    }
  });
});
