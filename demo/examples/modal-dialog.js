import 'knockon/elements/loading-button';
import 'knockon/elements/modal-dialog';

document.querySelector('#delete').addEventListener('click', async () => {
  const answer = await document.querySelector('#confirm').show();
  document.querySelector('#outcome').value = answer === 'delete' ? 'Deleted.' : 'Kept.';
});
