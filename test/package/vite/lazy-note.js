import { components } from 'knockon';

components.register('lazy-note', { load: () => import('./note.js') });
