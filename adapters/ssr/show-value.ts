// Writes in the markup of a native field what a browser would assign to it.
import { escapeHtml } from '@lit-labs/ssr/lib/util/escape-html.js';
import { choosesOption, ticksInput } from '../../src/element/directives/field-value.js';
import type { LightElement } from './light-dom.js';
import { startTagText, type Markup, type WrittenTag } from './markup.js';

/** A page has no way to give a file input its value, and must not hold a password. */
const UNWRITTEN_TYPES = ['file', 'password'];

/** Sets an attribute, or with null removes it. */
export function writeAttribute(
  markup: Markup,
  { tag, startTag }: WrittenTag,
  name: string,
  value: string | null,
): void {
  if (tag.getAttribute(name) === value) return;
  const others = tag.attributes.filter((attribute) => attribute.name !== name);
  tag.attributes = value === null ? others : [...others, { name, value }];
  markup.replace(startTag, startTagText(tag.localName, tag.attributes));
}

function valueOf(option: LightElement): string {
  return (
    option.getAttribute('value') ?? option.textContent.replaceAll(/[ \t\n\f\r]+/g, ' ').replace(/^ | $/g, '')
  );
}

/** The tags after a `<select>` that are inside it. */
function optionsAfter({ tags }: Markup, index: number): WrittenTag[] {
  let end = index + 1;
  while (tags[end]?.tag.closest('select') === tags[index].tag) end++;
  return tags.slice(index + 1, end).filter(({ tag }) => tag.localName === 'option');
}

/** Makes the field at `index` in the markup's tags show `value`. */
export function showValue(markup: Markup, index: number, value: unknown): void {
  const field = markup.tags[index];
  const { tag, startTag, endTag } = field;
  const text = String((value as string | undefined) ?? '');
  const type = tag.getAttribute('type')?.toLowerCase() ?? 'text';

  if (tag.localName === 'select') {
    const options = optionsAfter(markup, index);
    const chosen = tag.hasAttribute('multiple')
      ? options.filter((option) => choosesOption(value, valueOf(option.tag)))
      : [options.find((option) => valueOf(option.tag) === text)];
    const selected = new Set(chosen);
    for (const option of options)
      writeAttribute(markup, option, 'selected', selected.has(option) ? '' : null);
  } else if (tag.localName === 'textarea' && endTag) {
    // The parser drops a line break that follows the start tag, so the text's own first one needs another before it.
    markup.replace(
      { startOffset: startTag.endOffset, endOffset: endTag.startOffset },
      `\n${escapeHtml(text)}`,
    );
  } else if (tag.localName !== 'input' || UNWRITTEN_TYPES.includes(type)) {
    return;
  } else if (type === 'checkbox' || type === 'radio') {
    writeAttribute(
      markup,
      field,
      'checked',
      ticksInput(value, type, tag.getAttribute('value') ?? 'on') ? '' : null,
    );
  } else {
    writeAttribute(markup, field, 'value', text || null);
  }
}
