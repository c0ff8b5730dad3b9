import { servedEditsSuite } from '../support/served-edits-suite.js';

servedEditsSuite('Knockon');
