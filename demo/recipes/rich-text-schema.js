import { baseKeymap, toggleMark } from 'prosemirror-commands';
import { history, redo, undo } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import { Schema } from 'prosemirror-model';

const asTag = (tag) => ({ parseDOM: [{ tag }], toDOM: () => [tag, 0] });

/** All that a note can hold. */
export const schema = new Schema({
  nodes: { doc: { content: 'paragraph+' }, paragraph: { content: 'text*', ...asTag('p') }, text: {} },
  marks: { bold: asTag('b'), italic: asTag('i'), underline: asTag('u') },
});

export const formats = {
  Bold: toggleMark(schema.marks.bold),
  Italic: toggleMark(schema.marks.italic),
  Underline: toggleMark(schema.marks.underline),
};

export const plugins = [
  history(),
  keymap({ 'Mod-b': formats.Bold, 'Mod-i': formats.Italic, 'Mod-u': formats.Underline }),
  keymap({ 'Mod-z': undo, 'Shift-Mod-z': redo, 'Mod-y': redo, ...baseKeymap }),
];
