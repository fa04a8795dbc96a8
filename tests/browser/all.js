// Every test of this folder, in one process.
import './extension.test.js';
import './package.test.js';
import './demo/files.test.js';
import './demo/lesson-and-race.test.js';
import './demo/page.test.js';
import './demo/search.test.js';
