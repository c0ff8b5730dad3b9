import { createField } from '../../src/element/form/native-field.js';
import { setAttribute } from '../shared/form/field-name.js';

interface Kind extends Element {
  type: string;
  multiline: boolean;
  multiple: boolean;
}

/** `text` as a native field of this kind holds and submits it: without the white space that it does not allow. */
export function sanitized(text: string, kind: Kind): string {
  if (!/\s/.test(text)) return text;
  const probe = createField(kind, kind.multiline ? 'textarea' : 'input');
  setAttribute(probe, 'type', kind.type);
  probe.toggleAttribute('multiple', !!kind.multiple);
  probe.value = text;
  return probe.value;
}
