/** The text that is rendered, once it is `expected` or the page has had time enough. */
window.shownText = async (expected) => {
  const text = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data.trim();
    if (node.hidden) return '';
    const assigned = node.assignedNodes?.() ?? [];
    return [...(assigned.length ? assigned : (node.shadowRoot ?? node).childNodes)].map(text).join('');
  };
  const app = document.querySelector('#app');
  for (let frames = 0; frames < 120 && text(app) !== expected; frames++)
    await new Promise(requestAnimationFrame);
  return text(app);
};
