// biome-ignore-all lint/suspicious/noControlCharactersInRegex: signatures are raw bytes
// Knows formats by their start: those whose text is packed away, and those whose count needs a word.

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

/**
 * Throws, naming the format, if a file starts as an archive or a document does.
 * @param {Uint8Array} bytes
 * @param {boolean} [isInGzip]
 */
export function refusePacked(bytes, isInGzip) {
  const start = String.fromCharCode(...bytes.subarray(0, 4096));
  const [, name] = FORMATS.find(([signature]) => signature.test(start)) ?? [];
  if (!name) return;
  throw new Error(
    `This is ${name}${isInGzip ? ' inside gzip' : ''}, whose text cannot be searched as it is. Unpack it, or save it as plain text. On the demo page, a hex pattern still searches its bytes.`,
  );
}

const AS_TEXT = 'It is searched as plain text, so the count leaves out matches';
const WRAPPED = `${AS_TEXT} that cross a space or a line end in a sequence, or differ in case, and takes in the annotations. Save it as FASTA to count them all.`;

/** @type {[RegExp, string][]} */
const CAVEATS = [
  [/^LOCUS +\S+ +\d+ (bp|aa)\b/m, `This is a GenBank file. ${WRAPPED}`],
  [/^ID {3}\S.*\d+ (BP|AA)\.$/m, `This is an EMBL or UniProt file. ${WRAPPED}`],
  [
    /^\s*@.*\n([a-z*.-]+\n)+\+/i,
    `This is a FASTQ file. ${AS_TEXT} that differ in case or cross a line end, and takes in names and quality lines. Save it as FASTA to count in the reads alone.`,
  ],
  [
    /^.{157,257}ustar[\0 ]/s,
    'This is a tar archive, searched as it is: the count takes in the names of its files, and leaves out those that are compressed or in another encoding.',
  ],
];

/**
 * Says how a file's format bears on its count, if it does.
 * @param {string} start
 * @returns {string | undefined}
 */
export const caveatOn = (start) => CAVEATS.find(([signature]) => signature.test(start))?.[1];
