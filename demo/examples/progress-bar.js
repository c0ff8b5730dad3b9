import { observable } from 'knockon';
import 'knockon/elements/progress-bar';

const sent = observable(40);

document.querySelector('#upload').value = sent;
setInterval(() => sent((sent() + 10) % 110), 1000);
