import { describe } from 'node:test';
import { nextSuite } from './next-suite.js';

describe('an application from create-next-app, with Turbopack', () => nextSuite('--turbopack'));
