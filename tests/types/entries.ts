// Compiled under each of TypeScript's ways to resolve a package, as CommonJS where that is a choice.
import { compile, kmpSearch, type Match } from 'kmp-wasm';
import { compileSet } from 'kmp-wasm/set';
import { DelimiterStream } from 'kmp-wasm/streams';

const offsets: number[] = kmpSearch('a', 'ba');
const match: Match | undefined = compileSet(['b']).find('ab');
const stream: TransformStream<string, string> = new DelimiterStream<string>(compile(';'));
console.log(offsets.join(), match?.start, stream instanceof TransformStream);
