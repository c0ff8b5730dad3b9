import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { JQUERY, JQUERY_UI, onBothPages } from './frame.js';

onBothPages('jQuery', [JQUERY, JQUERY_UI, 'ko'], (page) => {
  it('reaches bindings with the events that it triggers, and their extra arguments', () => {
    const { ko, $ } = page;
    const [name, calls] = [ko.observable(''), []];
    const picked = (_data, event, extra) => calls.push([event.type, extra]);
    const root = page.bind('<input data-bind="value: name, event: { picked: picked }">', { name, picked });
    $(root.firstChild).val('Ada').trigger('change').trigger('picked', [7]);
    expect([name(), calls]).to.eql(['Ada', [['picked', 7]]]);
  });

  it('hears triggerEvent, and a box is ticked before its handlers run', () => {
    const { ko, $ } = page;
    const [on, calls] = [ko.observable(false), []];
    const box = page.bind('<input type="checkbox" data-bind="checked: on">', { on }).firstChild;
    $(box).on('ping.mine', (event) => calls.push(event.namespace));
    ko.utils.triggerEvent(box, 'ping.mine');
    ko.utils.triggerEvent(box, 'click');
    expect([calls, on()]).to.eql([['mine'], true]);
  });

  it('is left out with useOnlyNativeEvents', () => {
    const { ko, $ } = page;
    const calls = [];
    ko.options.useOnlyNativeEvents = true;
    const root = page.bind('<p data-bind="event: { ping: log }"></p>', {
      log: (_, event) => calls.push(event),
    });
    ko.utils.triggerEvent(root.firstChild, 'ping');
    ko.options.useOnlyNativeEvents = false;
    $(root.firstChild).triggerHandler('ping');
    expect(calls.map((event) => event instanceof $.Event)).to.eql([false]);
  });

  it('drives a jQuery UI slider through a custom binding, and destroys it with its node', async () => {
    const { ko, $ } = page;
    ko.bindingHandlers.slider = {
      init(element, value) {
        $(element).slider({ max: 10 });
        ko.utils.registerEventHandler(element, 'slide', (_event, ui) => void value()(ui.value));
      },
      update: (element, value) => void $(element).slider('value', ko.unwrap(value())),
    };
    const [level, shown] = [ko.observable(3), ko.observable(true)];
    const root = page.bind('<!-- ko if: shown --><p data-bind="slider: level"></p><!-- /ko -->', {
      level,
      shown,
    });
    const slider = $('p', root);
    level(5);
    expect(slider.slider('value')).to.equal(5);

    root.querySelector('.ui-slider-handle').focus();
    await sendKeys({ press: 'ArrowRight' });
    expect(level()).to.equal(6);

    shown(false);
    expect([slider.slider('instance'), level.getSubscriptionsCount()]).to.eql([undefined, 0]);
  });
});
