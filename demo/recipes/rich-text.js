import { components, observable } from 'knockon';
import 'knockon/elements/loading-button';
import 'knockon/elements/switch-input';
import 'knockon/elements/text-input';
import './rich-text-binding.js';

components.register('note-editor', {
  viewModel: class {
    note = observable('<p>Edit <b>either</b> side.</p>');
    editing = observable(true);
    editor = observable(null);

    toggle(tag) {
      const editor = this.editor();
      if (editor.hasFormat(tag)) editor.changeFormat(null, { tag });
      else editor.changeFormat({ tag });
      editor.focus();
    }
  },
  template: `
    <switch-input label="Show the editor" params="checked: editing"></switch-input>
    <!-- ko if: editing -->
    <div class="row" data-bind="foreach: [['Bold', 'B'], ['Italic', 'I'], ['Underline', 'U']]">
      <loading-button variant="secondary" size="small"
        data-bind="text: $data[0], click: () => $parent.toggle($data[1])"></loading-button>
    </div>
    <div class="rich-text" role="textbox" aria-multiline="true" aria-label="Note"
      data-bind="richText: note, editor: editor"></div>
    <!-- /ko -->
    <text-input label="Markup" multiline params="value: note"></text-input>`,
});
