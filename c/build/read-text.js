import { readFileSync } from 'node:fs';

/**
 * Reads a file with Unix line ends, since a checkout on Windows may have others.
 * @param {string} path
 * @returns {string}
 */
export const readText = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
