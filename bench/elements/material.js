import '@material/web/button/filled-button.js';
import '@material/web/textfield/outlined-text-field.js';
import { elementTasks } from './tasks.js';

export default elementTasks('md-filled-button', 'md-outlined-text-field');
