import { bindingHandlers, domNodeDisposal, effect } from 'knockon';
import { EditorState, TextSelection } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import { plugins, schema } from './rich-text-schema.js';

// ProseMirror would parse incoming HTML, which Trusted Types forbid. So it gets the text alone.
const handleDOMEvents = {
  paste(view, event) {
    event.preventDefault();
    view.pasteText(event.clipboardData.getData('text/plain'));
  },
  drop(view, event) {
    if (view.dragging) return;
    event.preventDefault();
    const at = view.posAtCoords({ left: event.clientX, top: event.clientY });
    if (!at) return;
    view.dispatch(view.state.tr.setSelection(TextSelection.near(view.state.doc.resolve(at.pos))));
    view.pasteText(event.dataTransfer.getData('text/plain'));
    view.focus();
  },
};

/** `richText: note` edits an observable of JSON. `editor: observable` beside it receives the editor. */
bindingHandlers.richText = {
  init(element, valueAccessor, allBindings) {
    const view = new EditorView(
      { mount: element },
      {
        state: EditorState.create({ schema, plugins }),
        handleDOMEvents,
        dispatchTransaction(change) {
          view.updateState(view.state.apply(change));
          if (change.docChanged) valueAccessor()(view.state.doc.toJSON());
        },
      },
    );
    allBindings.get('editor')?.(view);

    // The editor's own change comes back here, and loading it would lose the caret and the history.
    const stopLoading = effect(() => {
      const json = valueAccessor()();
      const doc = json ? schema.nodeFromJSON(json) : schema.topNodeType.createAndFill();
      if (!doc.eq(view.state.doc)) view.updateState(EditorState.create({ doc, plugins }));
    });

    domNodeDisposal.addDisposeCallback(element, () => {
      stopLoading();
      view.destroy();
      allBindings.get('editor')?.(null);
    });
    return { controlsDescendantBindings: true };
  },
};
