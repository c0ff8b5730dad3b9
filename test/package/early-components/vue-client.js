import './components.js';
import './shown-text.js';
import { app } from './vue-app.js';

window.hydrate = () => void app().mount('#app');
if (!location.search.includes('later')) window.hydrate();
