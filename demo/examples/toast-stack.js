import 'knockon/elements/loading-button';
import 'knockon/elements/toast-stack';

const toasts = document.querySelector('toast-stack');
const undo = { label: 'Undo', onClick: () => toasts.show('The note is back.') };

document.querySelector('#save').action = async () => toasts.show('Saved.', { type: 'success' });
document.querySelector('#fail').action = async () => toasts.show('The server is away.', { type: 'danger' });
document.querySelector('#delete').action = async () => toasts.show('Note deleted.', { action: undo });
