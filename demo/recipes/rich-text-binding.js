import { bindingHandlers, domNodeDisposal, effect } from 'knockon';
import Squire from 'squire-rte';

const ALLOWED = new Set(['P', 'DIV', 'BR', 'B', 'STRONG', 'I', 'EM', 'U', 'UL', 'OL', 'LI']);

/** Copies the text and the allowed tags, and no attribute. For links or images, use DOMPurify. */
function copy(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (['SCRIPT', 'STYLE'].includes(node.nodeName)) return '';
  const clean = ALLOWED.has(node.nodeName) ? document.createElement(node.nodeName) : new DocumentFragment();
  clean.append(...Array.from(node.childNodes, copy));
  return clean;
}

const sanitizeToDOMFragment = (html) => copy(new DOMParser().parseFromString(html, 'text/html').body);

/** `richText: html` edits an observable of markup. `editor: observable` beside it receives the editor. */
bindingHandlers.richText = {
  init(element, valueAccessor, allBindings) {
    const editor = new Squire(element, { blockTag: 'P', addLinks: false, sanitizeToDOMFragment });
    const save = () => valueAccessor()(editor.getHTML());
    editor.addEventListener('input', save);
    allBindings.get('editor')?.(editor);

    // The editor's own change comes back here, and setting it again would move the caret.
    const stopLoading = effect(() => {
      const html = valueAccessor()() ?? '';
      if (html !== editor.getHTML()) editor.setHTML(html);
    });

    domNodeDisposal.addDisposeCallback(element, () => {
      stopLoading();
      editor.destroy();
      allBindings.get('editor')?.(null);
    });
    return { controlsDescendantBindings: true };
  },
};
