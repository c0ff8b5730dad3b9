import vue from '@vitejs/plugin-vue';
import { compilerOptions } from 'knockon/vue';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [vue({ template: { compilerOptions } })] });
