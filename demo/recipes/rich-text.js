import { components, observable } from 'knockon';
import 'knockon/elements/loading-button';
import 'knockon/elements/switch-input';
import './rich-text-binding.js';
import { formats } from './rich-text-schema.js';

const content = [
  { type: 'text', text: 'Edit ' },
  { type: 'text', text: 'either', marks: [{ type: 'bold' }] },
  { type: 'text', text: ' one.' },
];

components.register('note-editor', {
  viewModel: class {
    note = observable({ type: 'doc', content: [{ type: 'paragraph', content }] });
    editing = observable(true);
    editor = observable(null);
    formats = Object.keys(formats);

    toggle(format) {
      const editor = this.editor();
      formats[format](editor.state, editor.dispatch);
      editor.focus();
    }
  },
  template: `
    <switch-input label="Show the first editor" params="checked: editing"></switch-input>
    <!-- ko if: editing -->
    <div class="row" data-bind="foreach: formats">
      <loading-button variant="secondary" size="small"
        data-bind="text: $data, click: () => $parent.toggle($data)"></loading-button>
    </div>
    <div class="rich-text" role="textbox" aria-multiline="true" aria-label="Note"
      data-bind="richText: note, editor: editor"></div>
    <!-- /ko -->
    <p id="same-note" class="muted">The same note</p>
    <div class="rich-text" role="textbox" aria-multiline="true" aria-labelledby="same-note"
      data-bind="richText: note"></div>`,
});
