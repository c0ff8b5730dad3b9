import { observable, pureComputed } from 'knockon';
import 'knockon/elements/like-widget';

const vote = observable(null);

document.querySelector('#vote').value = vote;
document.querySelector('#vote').likes = pureComputed(() => (vote() === 'like' ? 13 : 12));
document.querySelector('#vote-again').value = vote;
