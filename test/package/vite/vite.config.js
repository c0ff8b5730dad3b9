import { knockon } from 'knockon/vite';

export default { plugins: [knockon()] };
