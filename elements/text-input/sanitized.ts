interface Kind {
  type: string;
  multiline: boolean;
  multiple: boolean;
}

/** `text` as a native field of this kind holds and submits it: without the white space that it does not allow. */
export function sanitized(text: string, kind: Kind): string {
  if (!/\s/.test(text)) return text;
  const { type, multiline, multiple } = kind;
  const probe = multiline
    ? document.createElement('textarea')
    : Object.assign(document.createElement('input'), { type, multiple });
  probe.value = text;
  return probe.value;
}
