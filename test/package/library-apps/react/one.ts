export { AcmeInput } from 'acme-ui/react';
