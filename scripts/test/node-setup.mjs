// Runs before each of Node's test files.
import { register } from 'node:module';
import 'tsx';

register('./node-build-hooks.mjs', import.meta.url);
