// Node's `spec` reporter, less the tests that pass: it prints the failures and the totals.
import { Readable } from 'node:stream';
import { spec } from 'node:test/reporters';

async function* failuresAndTotals(events) {
  let names = []; // of the latest test, and the suites around it
  for await (const { type, data } of events) {
    if (type === 'test:start') names = [...names.slice(0, data.nesting), data.name];
    if (type === 'test:fail' && data.details.error.failureType !== 'subtestsFailed') {
      const name = [...names.slice(0, data.nesting), data.name].join(' > ');
      const failure = { ...data, name, nesting: 0 };
      yield { type: 'test:start', data: failure };
      yield { type, data: failure };
    } else if (type === 'test:stderr' || (type === 'test:diagnostic' && isWorthSaying(data))) {
      yield { type, data };
    }
  }
}

// A diagnostic with no file is the runner's own.
const isWorthSaying = ({ file, message }) => !file && !/^(suites|\w+ 0$)/.test(message);

export default async function* report(events) {
  yield* Readable.from(failuresAndTotals(events)).pipe(new spec());
}
