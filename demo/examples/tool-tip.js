import 'knockon/elements/loading-button';
import 'knockon/elements/tool-tip';

const presses = document.querySelector('#presses');

document.querySelector('#count').addEventListener('click', () => presses.textContent++);
