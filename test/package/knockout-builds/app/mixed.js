// The same application, once it has begun to use Knockon's own entry points.
import './main.js';
import { computed } from 'knockon';
import 'knockon/elements/text-input';
import required from 'umd-plugin/required.js';

const field = document.body.appendChild(document.createElement('text-input'));
const name = required.observable('a');
const ours = computed(() => name());
const theirs = required.computed(() => field.value);
name('b');
field.value = 'c';
window.seen = window.seen.then((seen) => ({ ...seen, shared: [ours(), theirs()] }));
