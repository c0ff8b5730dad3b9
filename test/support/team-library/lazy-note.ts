import { components } from 'knockon';

components.register('acme-note', { load: () => import('./note.js') });
