// Elements as an application would write them, for a server and for the frame that hydrates them.
import { LitElement } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { classMap } from 'lit/directives/class-map.js';
import { guard } from 'lit/directives/guard.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { map } from 'lit/directives/map.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { until } from 'lit/directives/until.js';
import { when } from 'lit/directives/when.js';
import '../../elements/checkbox-input/define.js';
import '../../elements/text-input/define.js';
import { TextInput } from '../../elements/text-input/text-input.js';
import {
  css,
  each,
  FormControl,
  html,
  KnockonElement,
  model,
  property,
  svg,
  watch,
} from '../../src/element/index.js';
import { followLocale } from '../../src/element/localize/lang-watch.js';
import { computed, observable, observableArray } from '../../src/signals/index.js';

/** State that outlives every element. */
export const store = {
  price: observable(3),
  note: observable(''),
  fruit: observableArray(['Apple', 'Pear']),
};

export const answers = {
  name: observable('Ada'),
  mail: observable('ada@example.org'),
  count: observable(2),
  story: observable('\nOnce </textarea>'),
  secret: observable('hush'),
  agreed: observable(false),
  extras: observableArray(['b']),
  size: observable('m'),
  city: observable(2),
  days: observableArray(['tue']),
  nick: observable('Countess'),
  mailed: observable(true),
};

/** The tag of each element that has rendered, in order. */
export const renders = [];

function define(tag, Class) {
  const { render } = Class.prototype;
  Class.prototype.render = function () {
    renders.push(tag);
    return render.call(this);
  };
  customElements.define(tag, Class);
}

class PriceTag extends KnockonElement {
  static styles = css`
    :host {
      display: block;
      color: rgb(0, 0, 255);
    }
    :host(:state(dear)) {
      color: rgb(255, 0, 0);
    }
  `;

  @property({ type: Number, default: 1 }) accessor count!: number;
  @property({ type: String, reflect: true, default: 'plain' }) accessor look!: string;

  total = computed(() => store.price() * this.count);

  constructor() {
    super();
    this.internals.role = 'status';
  }

  willUpdate(changed) {
    if (changed.has('count')) this.internals.ariaLabel = `${this.count} items`;
    this.toggleState('dear', this.total() > 10);
  }

  render() {
    return html`<b title=${watch(store.price)}>${this.total()}</b><i>${watch(store.note)}</i>`;
  }
}
define('price-tag', PriceTag);

define(
  'fruit-list',
  class extends KnockonElement {
    static properties = { heading: String, items: Array };
    heading = 'Fruit';

    render() {
      return html`<h2>${this.heading}</h2>
        <ul>
          ${each(this.items ?? store.fruit, (item) => html`<li>${item}</li>`)}
        </ul>`;
    }
  },
);

define(
  'all-directives',
  class extends KnockonElement {
    static properties = { items: { type: Array, default: ['a', 'b'] }, on: Boolean };

    render() {
      const { items, on } = this;
      return html`
        <p class=${classMap({ on, off: !on })} title=${ifDefined(on ? 'on' : undefined)} ${ref(() => {})}>
          ${repeat(
            items,
            (item) => item,
            (item) => html`<u>${item}</u>`,
          )}|${map(items, (item) => item)}|${when(
            on,
            () => 'yes',
            () => 'no',
          )}|${guard([on], () => String(!!on))}|${keyed(on, html`<s>k</s>`)}|${cache(html`<s>c</s>`)}|${unsafeHTML('<em>u</em>')}|${until(new Promise(() => {}), 'wait')}
        </p>
        <svg>${svg`<circle r=${items.length}></circle>`}</svg>
        <button ?disabled=${live(!on)} .hidden=${false}>Go</button>
        <input type="checkbox" .checked=${live(on)} .disabled=${0} />
      `;
    }
  },
);

define(
  'what-language',
  class extends KnockonElement {
    render() {
      return html`${new Intl.NumberFormat(followLocale(this)).format(1234.5)}`;
    }
  },
);

define(
  'plain-box',
  class extends LitElement {
    static properties = { count: { type: Number } };
    static styles = css`
      p {
        color: rgb(0, 128, 0);
      }
    `;

    render() {
      return html`<p>Plain ${this.count}</p>
        <price-tag .count=${this.count}></price-tag><what-language></what-language>`;
    }
  },
);

define(
  'outer-box',
  class extends KnockonElement {
    static properties = { count: { type: Number, default: 4 } };

    render() {
      return html`<div lang="de"><plain-box .count=${this.count}></plain-box></div>
        <what-language></what-language>`;
    }
  },
);

define(
  'closed-box',
  class extends KnockonElement {
    static shadowRootOptions = { mode: 'closed' as const };

    render() {
      return html`<p>Closed ${store.price()}</p>`;
    }
  },
);

define(
  'light-box',
  class extends KnockonElement {
    createRenderRoot() {
      return this;
    }

    render() {
      return html`<p>Light ${store.price()}</p>
        <what-language></what-language>`;
    }
  },
);

define(
  'no-internals',
  class extends KnockonElement {
    static disabledFeatures = ['internals'];

    render() {
      return html`<p>Bare ${store.price()}</p>`;
    }
  },
);

define(
  'root-listener',
  class extends KnockonElement {
    createRenderRoot() {
      const root = super.createRenderRoot();
      root.addEventListener('click', () => store.note('clicked'));
      return root;
    }

    connectedCallback() {
      super.connectedCallback();
      this.shadowRoot.addEventListener('keydown', () => store.note('pressed'));
    }

    render() {
      return html`<p>Listening ${store.price()}</p>`;
    }
  },
);

define(
  'loud-input',
  class extends TextInput {
    static styles = [
      TextInput.styles,
      css`
        input {
          text-transform: uppercase;
        }
      `,
    ];
  },
);

class StarInput extends FormControl {
  @property({ type: Number, default: 0 }) accessor value!: number;

  get formValue() {
    return String(this.value);
  }

  get focusTarget() {
    return this.renderRoot?.querySelector('input');
  }

  validate() {
    return undefined;
  }

  render() {
    const take = (event) => (this.value = event.target.valueAsNumber);
    return html`<input
      type="range"
      max="5"
      .value=${String(this.value)}
      .disabled=${this.isDisabled}
      @input=${take}
    />`;
  }
}
define('star-input', StarInput);

define(
  'answer-form',
  class extends KnockonElement {
    static properties = { extra: Boolean };

    render() {
      return html`
        ${this.extra ? html`<input id="extra" />` : html`<hr />`}
        <input id="name" ${model(answers.name)} />
        <input id="mail" type="email" ${model(answers.mail)} />
        <input id="count" ${model(answers.count)} type=${'number'} />
        <textarea id="story" ${model(answers.story)}></textarea>
        <input id="secret" type="password" ${model(answers.secret)} />
        <input id="agreed" type="checkbox" ${model(answers.agreed)} />
        ${['a', 'b'].map((value) => html`<input id="extra-${value}" type="checkbox" value=${value} ${model(answers.extras)} />`)}
        ${['s', 'm'].map((value) => html`<input id="size-${value}" type="radio" name="size" value=${value} ${model(answers.size)} />`)}
        <select id="city" ${model(answers.city)}>
          ${each(['Oslo', 'Bern', 'Riga'], (city, index) => html`<option value=${index + 1}>${city}</option>`)}
        </select>
        <select id="days" multiple ${model(answers.days)}>
          <option selected>mon</option>
          <option>tue</option>
        </select>
        <textarea id="copy" readonly .value=${live(answers.nick.peek())}></textarea>
        <text-input id="nick" label="Nickname" ${model(answers.nick)}></text-input>
        <checkbox-input id="mailed" ${model(answers.mailed)}>Mail me</checkbox-input>
        <button id="send">Send</button>
      `;
    }
  },
);

/** What `<any-view>` can show, by the name in its `view`. */
const VIEWS = {
  text: () => 'text',
  empty: () => '',
  none: () => [],
  one: () => ['one'],
  two: () => map(['one', 'two'], (text) => html`<u>${text}</u>`),
  three: () => map(['one', 'two', 'three'], (text) => html`<u>${text}</u>`),
  bold: () => html`<b>${'bold'}</b>`,
  italic: () => html`<i class=${'x'}>italic</i>`,
  node: () => Object.assign(document.createElement('q'), { textContent: 'node' }),
  broken: () => {
    throw new RangeError('No such view.');
  },
};

define(
  'any-view',
  class extends KnockonElement {
    static properties = { view: String, tip: String };

    render() {
      const { view, tip } = this;
      return html`${watch(store.price)}:
        <p title=${ifDefined(tip)} class="a ${tip} b" ?hidden=${!tip}>${VIEWS[view]()}</p>`;
    }
  },
);

/** The tag in it is not imported here, as on a page with the autoloader. */
define(
  'late-form',
  class extends KnockonElement {
    render() {
      return html`<switch-input ${model(answers.mailed)}>Mail me</switch-input>`;
    }
  },
);

define(
  'slot-counter',
  class extends KnockonElement {
    heard = [];

    render() {
      const note = ({ target }) => this.heard.push(target.assignedElements().length);
      return html`<slot @slotchange=${note}></slot><slot name="unused" @slotchange=${note}></slot>`;
    }
  },
);
