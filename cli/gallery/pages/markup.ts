/** Text that is HTML already. Any other text is escaped when it goes into a template. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | false | undefined | Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join('');
  return content ? content.replace(/[&<>"]/g, (character) => ENTITIES[character]) : '';
}

/** A template of HTML. Put a value that is an attribute's between double quotes. */
export function markup(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(strings.map((text, index) => text + render(values[index])).join(''));
}
