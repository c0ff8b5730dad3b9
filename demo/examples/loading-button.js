import 'knockon/elements/loading-button';

const save = document.querySelector('#save');
const fail = document.querySelector('#fail');
const outcome = document.querySelector('#outcome');

save.action = () => new Promise((resolve) => setTimeout(resolve, 1000));
save.addEventListener('done', () => (outcome.value = 'Saved.'));

fail.action = () => new Promise((_, reject) => setTimeout(reject, 1000, new Error('The server is away.')));
fail.addEventListener('fail', (event) => (outcome.value = event.detail.message));
