// One text, saved in each of the ways that people save it.
const LINES = ['Menu €', 'café noir', 'thé vert, café', 'noir “cafe”', ''];

/** It spans a line end and holds an accent. */
export const PATTERN = 'café\nnoir';

const WINDOWS_1252 = { '€': 0x80, '“': 0x93, '”': 0x94 };
export const ENCODERS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16 LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from([...text].map((c) => WINDOWS_1252[c] ?? c.charCodeAt(0))),
};

/** Each has one match of PATTERN, at `offset`, on line 3. */
export const savedFiles = [
  ['UTF-8', '', '\n', 'NFC'],
  ['UTF-8', '\ufeff', '\r\n', 'NFC'],
  ['UTF-8', '', '\r', 'NFD'],
  ['UTF-16 LE', '\ufeff', '\r\n', 'NFC'],
  ['UTF-16 BE', '\ufeff', '\n', 'NFD'],
  ['UTF-16 LE', '', '\r', 'NFD'],
  ['UTF-16 BE', '', '\r\n', 'NFC'],
  ['Windows-1252', '', '\r\n', 'NFC'],
].map(([encoding, mark, lineEnd, form]) => {
  const text = mark + LINES.join(lineEnd).normalize(form);
  const encode = ENCODERS[encoding];
  return {
    name: [encoding, mark ? 'with a BOM' : 'unmarked', JSON.stringify(lineEnd), form].join(' '),
    encoding,
    isGuess: !mark && encoding !== 'UTF-8',
    bytes: encode(text),
    offset: encode(text.slice(0, text.indexOf(', caf') + 2)).length,
  };
});
