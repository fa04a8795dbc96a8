// biome-ignore-all lint/suspicious/noControlCharactersInRegex: signatures are raw bytes
// Knows, by their first bytes, the formats whose text is packed away.

/** @type {[RegExp, string][]} the first that fits names the file */
const FORMATS = [
  [/^%PDF-\d/, 'a PDF file'],
  [
    /^PK\x03\x04.*(\[Content_Types\]\.xml|_rels\/|word\/doc|xl\/work|ppt\/pres)/s,
    'an Office file (a ZIP archive)',
  ],
  [/^PK\x03\x04.{26}mimetypeapplication\/vnd\.oasis/s, 'an OpenDocument file (a ZIP archive)'],
  [/^PK(\x03\x04|\x05\x06|\x07\x08)/, 'a ZIP archive'],
  [/^\xd0\xcf\x11\xe0/, 'an Office file of the older kind (.doc, .xls, .ppt or .msg)'],
  [/^BZh\d(1AY&SY|\x17rE8P)/, 'a bzip2 file'],
  [/^\xfd7zXZ\0/, 'an xz file'],
  [/^\x5d\0\0.{2}\xff{8}/s, 'an LZMA file'],
  [/^LZIP\x01/, 'an lzip file'],
  [/^\x28\xb5\x2f\xfd/, 'a Zstandard (zstd) file'],
  [/^\x04\x22\x4d\x18/, 'an LZ4 file'],
  [/^7z\xbc\xaf\x27\x1c/, 'a 7z archive'],
  [/^Rar!\x1a\x07/, 'a RAR archive'],
  [/^MSCF\0\0\0\0/, 'a CAB archive'],
  [/^\x1f\x9d/, 'a compress (.Z) file'],
  [/^\x1f\x8b\x08/, 'a gzip file'], // inside another
];

/** @type {(bytes: Uint8Array, isInGzip: boolean) => void} */
export function refusePacked(bytes, isInGzip) {
  const start = String.fromCharCode(...bytes.subarray(0, 4096));
  const [, name] = FORMATS.find(([signature]) => signature.test(start)) ?? [];
  if (!name) return;
  throw new Error(
    `This is ${name}${isInGzip ? ' inside gzip' : ''}, whose text cannot be searched as it is. Unpack it, or save it as plain text. On the demo page, a hex pattern still searches its bytes.`,
  );
}
