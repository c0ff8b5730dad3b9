import vue from '@vitejs/plugin-vue';
import { compilerOptions } from 'knockon/vue';

export default { plugins: [vue({ template: { compilerOptions } })] };
