// Every attribute that changes how a field looks, on both routes from a server.
import { ssrSuite } from '../support/ssr-suite.js';

const SLOTTED = '<b slot="label">Name</b><i slot="hint">In full</i>';
const AFFIXES = '<span slot="prefix">@</span><span slot="suffix">!</span>';

/** Samples by their attributes: these, and those that every field has. */
function samples(value, ...own) {
  const common = ['', 'required', 'disabled', 'readonly', 'error="Taken" hint="Help"', 'title="Tip"'];
  const all = [...common.map((each) => `label="Name" ${value} ${each}`), `aria-label="Name"`, ...own];
  return {
    ...Object.fromEntries(all.map((attributes) => [attributes, { attributes }])),
    slotted: { attributes: `required ${value}`, content: SLOTTED },
    affixes: { attributes: value, content: AFFIXES },
  };
}

ssrSuite('text-input', {
  ...samples(
    'value="Pear" clearable',
    'multiline rows="5" value="&#10;One&#13;&#10;&lt;/textarea&gt;"',
    'value="&quot;&gt;&lt;b&gt;One&#10;line"',
    'type="password" value="secret" autocomplete="current-password"',
    'type="email" multiple value=" a@b.c , d@e.f "',
    'type="url" value=" https://example.com "',
    'placeholder="Fruit" pattern="[a-z]+" minlength="2" maxlength="9" inputmode="text" spellcheck="false"',
  ),
  password: { attributes: 'type="password"', properties: { value: 'secret' } },
});
ssrSuite(
  'number-input',
  samples(
    'value="1234.5"',
    'format="currency" currency="EUR" locale="de" value="-1234.5"',
    'format="percent" precision="1" value="0.225"',
    'format="compact" value="1250000"',
    'locale="ar-EG" value="12"',
    'min="0" max="5" value="5" placeholder="Seats"',
  ),
);
ssrSuite(
  'masked-input',
  samples('mask="99-99" value="1234"', 'mask="(999) aa" unmasked="123ab"', 'mask="99" value="Pear"'),
);
ssrSuite('date-input', samples('value="2024-02-29"', 'min="2024-01-01" value="2024-03-05T23:30-08:00"'));
ssrSuite(
  'range-input',
  samples(
    'value="30"',
    'required',
    'hide-value value="500"',
    'min="0" max="1" step="0.1"',
    'min="-0.3" max="0.35" step="0.1"',
    'min="0.1" max="0.8" step="0.07" value="0.45"',
    'min="1" max="10" step="4" value="10"',
    'min="5" max="2"',
    'step="any" max="1" value="0.12345"',
    'max="50000" value="25000"',
  ),
);
ssrSuite('tag-input', samples('value="Red, &lt;b&gt;"', 'placeholder="Colours"'));
ssrSuite('file-drop', samples('', 'multiple accept=".pdf, image/*"'));
ssrSuite('like-widget', samples('value="like" likes="1234" dislikes="0"', 'mode="toggle" checked'));
for (const tag of ['checkbox-input', 'switch-input']) {
  ssrSuite(tag, {
    ...samples('checked', 'checked="false"', 'indeterminate'),
    text: { content: 'I agree to <a href="#">the terms</a>' },
  });
}
