// One text, saved in each of the ways that people save it.
const LINES = ['Menu €', 'café noir', 'thé vert, café', 'noir “cafe”', ''];

/** It spans a line end and holds an accent. */
export const PATTERN = 'café\nnoir';

const WINDOWS_1252 = { '€': 0x80, '“': 0x93, '”': 0x94 };
export const ENCODERS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from([...text].map((c) => WINDOWS_1252[c] ?? c.charCodeAt(0))),
};

/** Each has one match of PATTERN, on line 3. One that is neither UTF-8 nor marked needs its `label`. */
export const savedFiles = [
  ['UTF-8', '', '\n', 'NFC'],
  ['UTF-8', '\ufeff', '\r\n', 'NFC'],
  ['UTF-8', '', '\r', 'NFD'],
  ['UTF-16LE', '\ufeff', '\r\n', 'NFC'],
  ['UTF-16BE', '\ufeff', '\n', 'NFD'],
  ['UTF-16LE', '', '\r', 'NFD'],
  ['UTF-16BE', '', '\r\n', 'NFC'],
  ['Windows-1252', '', '\r\n', 'NFC'],
].map(([encoding, mark, lineEnd, form]) => {
  const text = mark + LINES.join(lineEnd).normalize(form);
  const encode = ENCODERS[encoding];
  return {
    name: [encoding, mark ? 'with a BOM' : 'unmarked', JSON.stringify(lineEnd), form].join(' '),
    encoding,
    label: mark || encoding === 'UTF-8' ? undefined : encoding,
    bytes: encode(text),
  };
});

/** A price list as a spreadsheet saves it in Windows-1252. */
export const prices = ENCODERS['Windows-1252'](
  'name,price\r\nMüller,£100\r\nJOSÉ,100 €\r\nmüller,1000\r\n',
);
