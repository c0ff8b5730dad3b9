import { observable, pureComputed } from 'knockon';
import 'knockon/elements/switch-input';

const notify = observable(true);

document.querySelector('#notify').checked = notify;
document.querySelector('#sound').disabled = pureComputed(() => !notify());
