import { components } from 'knockon';

components.register('acme-code', { formAssociated: true, load: () => import('./code.js') });
