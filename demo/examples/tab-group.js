import { observable } from 'knockon';
import 'knockon/elements/tab-group';

const section = observable('profile');

document.querySelector('#across').value = section;
document.querySelector('#down').value = section;
