import { expect } from '@open-wc/testing';
import { nextTask, place } from '../../../test/support/page.js';
import { registerTranslation } from '../../entries/index.js';
import '../../../elements/like-widget/define.js';
import '../../../elements/list-group/define.js';

const likeName = (widget) => {
  const button = widget.shadowRoot.querySelector('[part~=like]');
  return button.ariaLabel ?? button.textContent.trim();
};

describe('registerTranslation', () => {
  it('reaches elements that have rendered already, by their nearest lang, falling back by subtag', async () => {
    const root =
      place(`<p lang="de-CH"><like-widget></like-widget></p><p lang="de-AT"><like-widget></like-widget></p>
      <p lang="fr"><like-widget></like-widget></p><list-group lang="de"></list-group>`);
    await nextTask();
    registerTranslation('de', { likeLabel: 'Gefällt mir', emptyLabel: 'Leer' });
    await nextTask();
    registerTranslation('de_ch', { likeLabel: 'Gfallt mer' });
    await nextTask();
    expect([...root.querySelectorAll('like-widget')].map(likeName)).to.eql([
      'Gfallt mer',
      'Gefällt mir',
      'Like',
    ]);
    expect(root.lastChild.shadowRoot.textContent).to.include('Leer');
  });

  it('follows a change of lang, inside a shadow root too, and a move', async () => {
    registerTranslation('nl', { likeLabel: 'Leuk', requiredLabel: 'Kies er een.' });
    const shadow = place().attachShadow({ mode: 'open' });
    shadow.innerHTML = '<p lang="en"><like-widget required></like-widget></p>';
    const widget = shadow.querySelector('like-widget');
    await nextTask();
    shadow.firstChild.lang = 'nl';
    await nextTask();
    expect([likeName(widget), widget.validationMessage]).to.eql(['Leuk', 'Kies er een.']);
    place('<p lang="en"></p>').firstChild.append(widget);
    await nextTask();
    expect(likeName(widget)).to.equal('Like');
  });

  it('gives way to a label that is set, until that is taken away', async () => {
    registerTranslation('sv', { likeLabel: 'Gilla' });
    const widget = place('<like-widget lang="sv" like-label="Like"></like-widget>').firstChild;
    expect(widget.likeLabel).to.equal('Like');
    widget.removeAttribute('like-label');
    expect(widget.likeLabel).to.equal('Gilla');
    widget.likeLabel = 'Bra';
    expect(widget.likeLabel).to.equal('Bra');
  });

  it('reaches the name of a listbox that has no other', async () => {
    registerTranslation('fi', { optionsLabel: 'Vaihtoehdot' });
    const list = place('<list-group lang="fi" selection="single"></list-group>').firstChild;
    await nextTask();
    expect(list.shadowRoot.querySelector('[role=listbox]').ariaLabel).to.equal('Vaihtoehdot');
  });

  it('says what is wrong with its arguments', () => {
    expect(() => registerTranslation({ likeLabel: 'x' })).to.throw('expected a language tag');
    expect(() => registerTranslation('de', { like: 'x' })).to.throw(
      'like must be a text, under a name such as',
    );
  });
});
