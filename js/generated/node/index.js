/*! kmp-wasm, MIT licence. Generated from js/ by `make`. Do not edit. */
// @ts-nocheck
import {
  BYTES_IN_A_STRING,
  CASE_TABLES,
  FIRST_WINDOW_UNITS,
  LIMITED_RANGE,
  MATCHING,
  Pool,
  PreparedText,
  RANGE,
  __export,
  checkFoldsBytes,
  checkLength,
  checkResultCount,
  copiesNatively,
  copyOf,
  findLast,
  fitsBytes,
  matchingOf,
  memoryOf,
  readInput,
  readOptions,
  readRange,
  readSearchOptions,
  replaceAll,
  streamMethods,
  stringOf,
  stringOrBytes,
  utf8Of,
  wrongType
} from "./shared.js";

// generated/kmp.js
var kmp_exports = {};
__export(kmp_exports, {
  instantiateJs: () => instantiateJs,
  layoutBytes: () => layoutBytes,
  simdBase64: () => simdBase64
});
var simdBase64 = "AGFzbQEAAAABRwtgAAF/YAAAYAF/AGADf39/AGADf39/AX9gAX8Bf2AGf39/f39/AX9gBX9/f39/AX9gAn9/AGAEf39/fwF/YAZ/f39/f38AAhIBA2VudgZtZW1vcnkCAReAgAIDGxoBAQACBQEAAAAAAAAAAAMGBwgJBAAKBAMCAAQFAXABAgIGCAF/AUGQiAgLB74CFApyZXNldFN0YWNrAAUKc2xhY2tCeXRlcwAGDXdpbmRvd0FkZHJlc3MABwt3aW5kb3dVbml0cwAIDW91dHB1dEFkZHJlc3MACQxzdGF0ZUFkZHJlc3MACg5sb29rdXBzQWRkcmVzcwALDGxvb2t1cHNCeXRlcwAMC2ZyZWVBZGRyZXNzAA0MY2FsY3VsYXRlTFBTAA4Ja21wU2VhcmNoAA8Oa21wU2VhcmNoQnl0ZXMAFAprbXBDb21waWxlABUXY291bnREaXN0aW5jdFN1YnN0cmluZ3MAFgtfaW5pdGlhbGl6ZQAAGV9faW5kaXJlY3RfZnVuY3Rpb25fdGFibGUBABBfX2Vycm5vX2xvY2F0aW9uABkJc3RhY2tTYXZlAAIMc3RhY2tSZXN0b3JlAAMKc3RhY2tBbGxvYwAECAEBCQcBAEEBCwEACv1bGgMAAQsKAEGACEEANgAACwQAIwALBgAgACQACxAAIwAgAGtBcHEiACQAIAALCABBkIgIJAALBQBBgAELBgBBgKAICwYAQYCACAsGAEGAoRgLBgBBgKE4CwYAQaChOAsGAEGAgCALBwBBoKHYAAuMAQEEfyABBEADQEEAIQUCQCAERQ0AIAAgA0EBdGovAQAhBgNAIAAgBEEBdGovAQAgBkYEQCAEIQUMAgsgBEECdCACakEEaygCACIEDQALCyACIANBAnRqIAMEfyAFIAAgA0EBdGovAQAgACAFQQF0ai8BAEZqBSAFCyIENgIAIANBAWoiAyABRw0ACwsLww8CEn8FeyMAQbCAAmsiCyQAIAQoAgAhBiAAKAIEIRYgACgCACEMIAAoAhAhESAAKAIMIRcgACgCCCESAn8gA0EBRgRAQQAgAiAMQSAgDEEgSRtBgAEgERsiA2siCCACIAhJGyEQAkACfyACIANLBEAgC0EIaiAAIAEgEEEBEBAhDiALQRhqDAELIAJFBEAgBSENDAILIAtBGGoLIQggAkEBayEPIAtBHGohEyAFIQ0DQAJ/AkACQAJAIAYgDksEQCAIIQMMAQsCQAJAIAYgB0sgByAQT3JFBEAgByAGayEHA0AgCCgCACEGIAhBBGoiAyEIIAYgB0kNAAsgBkH/////B0YEQCALQQhqIAcQESATIQMgECEHIAsoAhgiBkH/////B0YNAwsgBiAOaiEHIA4hBgwBCyAIIQMLIAYNAQtBACEGIAAoAhANASACIAdrIgpBgAFLDQEgAiAHTQ0CIAAoAggiCSAAKAIAIghBICAIQSBJGyIUQQFrIghBAXRq/QgAACEZIAkgCEEARyIVQQF0av0IAAAhGiAJ/QgAACEbIAogFGtBAWr9EP0M///+//3//P/7//r/+f/4//2OAUED/YwBIRgDQP0M/////////////////////yIcIBggGSABIAcgCGpq/QIAAP0t/VL9DAAAAAAAAAAAAAAAAAAAAAAgGiABIAcgFWpq/QIAAP0tIBsgASAHav0CAAD9Lf1O/VL9hAEiCgRAIAn9AAAAIAEgCmggB2oiBiAPIAYgD0kbIgdq/QIAAP0t/YQBQX9zaCIGIAggDyAHayIJIAggCUkbIgggBiAISRsiBiAHaiEHDAILIBggHP2OASEYIAIgB0EIaiIHSw0ACwwCCyAGQSBJIAZBCGogDE9yDQAgBiASIAZBAXRqIAEgB2ogDCAGayIGIAIgB2siCCAGIAhJG0EBa0EBEBIiCGohBiAHIAhqIQcLIAMMAQsgDyEHIAMLIQggASAHai0AACEJIBEEQCARIAlBAnRqLwEAIAlzIQkLAkAgEiAGQQF0ai8BACIKIAlGBEAgBiEDDAELIAYhAyAGRQ0AA0ACQCAHIAYgBkECdCAXakEEaygCACIDayIGSQ0AIAEgB2oiCi0AACABIAcgBmtqLQAARw0AIAcgCkEBaiIKIAogBmsgB0F/cyACahATIgdqIAcgBnBrIQcLIAkgEiADQQF0ai8BACIKRg0BIAMiBg0ACwsCQCAJIApHBEAgAyEGDAELIANBAWoiBiAMRw0AIA0gByAMa0EBajYCACANQQRqIQ0gFiEGCyAHQQFqIgcgAkkNAAsLIAQgBjYCACANIAVrDAELQQAgAiAMQSAgDEEgSRtBgAEgERsiA2siCCACIAhJGyEQAkACfyACIANLBEAgC0EIaiAAIAEgEEECEBAhDiALQRhqDAELIAJFBEAgBSENDAILIAtBGGoLIQggAkEBayEPIAtBHGohEyAFIQ0DQAJ/AkACQAJAIAYgDksEQCAIIQMMAQsCQAJAIAYgB0sgByAQT3JFBEAgByAGayEHA0AgCCgCACEGIAhBBGoiAyEIIAYgB0kNAAsgBkH/////B0YEQCALQQhqIAcQESATIQMgECEHIAsoAhgiBkH/////B0YNAwsgBiAOaiEHIA4hBgwBCyAIIQMLIAYNAQtBACEGIAAoAhANASACIAdrIgpBgAFLDQEgAiAHTQ0CIAAoAggiCSAAKAIAIghBICAIQSBJGyIUQQFrIghBAXRq/QgAACEZIAkgCEEARyIVQQF0av0IAAAhGiAJ/QgAACEbIAogFGtBAWr9EP0M///+//3//P/7//r/+f/4//2OAUED/YwBIRgDQP0M/////////////////////yIcIBggASAHIAhqQQF0av0AAAAgGf0t/VL9DAAAAAAAAAAAAAAAAAAAAAAgASAHIBVqQQF0av0AAAAgGv0tIAEgB0EBdGr9AAAAIBv9Lf1O/VL9hAEiCgRAIAEgCmggB2oiBiAPIAYgD0kbIgdBAXRq/QAAACAJ/QAAAP0t/YQBQX9zaCIGIAggDyAHayIJIAggCUkbIgggBiAISRsiBiAHaiEHDAILIBggHP2OASEYIAIgB0EIaiIHSw0ACwwCCyAGQSBJIAZBCGogDE9yDQAgBiASIAZBAXRqIAEgB0EBdGogDCAGayIGIAIgB2siCCAGIAhJG0EBa0ECEBIiCGohBiAHIAhqIQcLIAMMAQsgDyEHIAMLIQggASAHQQF0ai8BACEJIBEEQCARIAlBAnRqLwEAIAlzIQkLAkAgEiAGQQF0ai8BACIKIAlGBEAgBiEDDAELIAYhAyAGRQ0AA0ACQCAHIAYgBkECdCAXakEEaygCACIDayIGSQ0AIAEgB0EBdGoiCi8BACABIAcgBmtBAXRqLwEARw0AIAcgCkECaiIKIAogBkEBdGsgB0F/cyACakEBdBATQQF2IgdqIAcgBnBrIQcLIAkgEiADQQF0ai8BACIKRg0BIAMiBg0ACwsCQCAJIApHBEAgAyEGDAELIANBAWoiBiAMRw0AIA0gByAMa0EBajYCACANQQRqIQ0gFiEGCyAHQQFqIgcgAkkNAAsLIAQgBjYCACANIAVrCyEGIAtBsIACaiQAIAZBAnUL8QIBCX8gBCABLQAURwRAIAEgBDoAFCABIAEoAhAiCUU6ABcgASAJQQBHOgAWIAEgASgCACIFQSAgBG4iByAFIAdJGyIKIARsOgAVIAFBGGpBAEHAAPwLACAKBEAgBEECRiELA0AgCEEBdCIMIAEoAghqLwEAIQVBfyEHAkAgCUUNACAJIAVBAnRqLwECIgZFDQAgBSAGcyEGA0AgByAFIAZzQX9zcSEHIAYgCSAGQQJ0ai8BAnMiBiAFRw0ACwsgASAEIAhsaiIGIAUgB3EiDToAGCAGIAc6ADgCQCALBEAgASAMaiIFIA1BCHY6ABkgBSAHQQh2OgA5DAELIAVBgAJJDQAgAUEAOgAXCyAIQQFqIgggCkcNAAsLIAFB2ABqIAFBFGogAyAEbBAXCyABLQAVIQUgAEEANgKYgAEgACABNgIAIABCgICAgPD/////ADcCDCAAIAM2AgggACACNgIEIAUgBG5BAWtBACABLQAXGwucQQMafwN+CnsjAEEQayISJAAgASAAKAIMIgIgASACSxshEyAAQZiAAWohGCAAQRBqIRUgACgCACIOQdgAaiEHIA5BFGohDCAOLQAUIRcDQAJAIAAoAggiAyATTQRAIBUhAQwBCyAOKAJkIQEgEiAAKAIENgIAIBIgEzYCBCASIAFBgARqIgFBgCAgAUGAIEkbIBduIBNqIgEgAyABIANJGzYCCCAYIQECQCAOLQBYQQRJDQAgDigCAEEQSQ0AIA4oAhANACAOLQAUQQFLDQAgASgCACIERQRAQQAhAiMAQZABayIEJAAgDigCACEGIARBAEGIAfwLAEEGQQggBkGAASAGQYABSRsiBkEgSRshBSAGBEAgDigCCCEJA0AgAiAEaiAJIAJBAXRqLQAAOgAAIAJBAWoiAiAGRw0ACwsgASAGIAVrIgZBAWoiCTYCACABQpX4qfqXt96bnn9BwAAgBUEIIAVBCEkbQQN0a62GIhw3AwhBACECIAFBEGpBAEGAgAH8CwAgBiAJTQRAA0AgASACIARqKQAAIBx+QjKIp2pBAToAECACIAZGIQUgAkEBaiECIAVFDQALCyAEQZABaiQAIAEoAgAhBAsgBEEDbCEIIARBAXQhDSAEQQJ0IQkgASkDCCEcIAFBEGohBiASKAIEIgohAQNAIAMgASICIAlqIgFLBEAgBiASKAIAIAJqQQFrIgUgBGopAAAgHH5CMoinai0AACAGIAUgDWopAAAgHH5CMoinai0AAHIgBiAFIAhqKQAAIBx+QjKIp2otAAByIAYgBSAJaikAACAcfkIyiKdqLQAAckUNAQsLIAIgCk0NACASIAI2AgQgEiABIAMgASADSRs2AggLIBIoAgAiGSEBIBIoAgQiGiECIBIoAggiEyEDIBUhBkIAIRwgBy0AACEEAkACQAJAAkACQCAMLQACBEACQCAEQQFrDgQABQQDAgsgAyAMLQAAIgRsIAIgBGwiA2tBP2oiBUEGdiEJIActAAEiCCABIANqaiECIAggDGoiAUEkav0HAAAhHyABQQRq/QcAACEgIAVBQHEiAQRAIAEgAmohBSACIQEDQCAgIAH9AAAQIB/9Tv0jICAgAf0AAAAgH/1O/SP9UCAgIAH9AAAgIB/9Tv0j/VAgICAB/QAAMCAf/U79I/1Q/VOtIBxCAYaEIRwgAUFAayIBIAVHDQALCyAcQcAAIAlrrYYiHVANBULVqtWq1arVqtUAQn8gBEEBayIEGyEeA0BCgICAgICAgICAfyAdeSIciCAdhSEdICAgAiAcp0EGdCIFaiIB/QAAECAf/U79I/1krUIQhiAgIAH9AAAAIB/9Tv0j/WSthCAgIAH9AAAgIB/9Tv0j/WStQiCGhCAgIAH9AAAwIB/9Tv0j/WStQjCGhCAegyIcUEUEQCADIAVqIQEDQCAGIAEgHHqnaiAEdjYCACAGQQRqIQYgHEIBfSAcgyIcUEUNAAsLIB1QRQ0ACwwFCwJAAkACQAJAAkAgBEEBaw4EAAQDAgELIAMgDC0AACIEbCACIARsIgNrQT9qIgVBBnYhCSAHLQABIgggASADamohAiAIIAxqQQRq/QcAACEfIAVBQHEiAQRAIAEgAmohBSACIQEDQCAfIAH9AAAQ/SMgHyAB/QAAAP0j/VAgHyAB/QAAIP0j/VAgHyAB/QAAMP0j/VD9U60gHEIBhoQhHCABQUBrIgEgBUcNAAsLIBxBwAAgCWuthiIdUA0IQtWq1arVqtWq1QBCfyAEQQFrIgQbIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gHyACIBynQQZ0IgVqIgH9AAAQ/SP9ZK1CEIYgHyAB/QAAAP0j/WSthCAfIAH9AAAg/SP9ZK1CIIaEIB8gAf0AADD9I/1krUIwhoQgHoMiHFBFBEAgAyAFaiEBA0AgBiABIBx6p2ogBHY2AgAgBkEEaiEGIBxCAX0gHIMiHFBFDQALCyAdUEUNAAsMCAsgASAMLQAAIgsgAmwiEWoiASAHLQAFIgJqIQggASAHLQAEIgRqIQ0gASAHLQADIgVqIQogASAHLQACIhBqIQ8gAyALbCARa0E/aiIDQQZ2IRQgASAHLQABIhZqIQkgDEEEaiIBIAJq/QcAACEfIAEgBGr9BwAAISAgASAFav0HAAAhISABIBBq/QcAACEiIAEgFmr9BwAAISMgA0FAcSIBBEAgASAJaiEQIAghASANIQIgCiEDIA8hBCAJIQUDQCAiIAT9AAAQ/SMgIyAF/QAAEP0j/U4gISAD/QAAEP0j/U4gICAC/QAAEP0j/U4gHyAB/QAAEP0j/U4gIiAE/QAAAP0jICMgBf0AAAD9I/1OICEgA/0AAAD9I/1OICAgAv0AAAD9I/1OIB8gAf0AAAD9I/1O/VAgIiAE/QAAIP0jICMgBf0AACD9I/1OICEgA/0AACD9I/1OICAgAv0AACD9I/1OIB8gAf0AACD9I/1O/VAgIiAE/QAAMP0jICMgBf0AADD9I/1OICEgA/0AADD9I/1OICAgAv0AADD9I/1OIB8gAf0AADD9I/1O/VBBB/1rQQf9bP1TrSAcQgGGhCEcIAFBQGshASACQUBrIQIgA0FAayEDIARBQGshBCAFQUBrIgUgEEcNAAsLIBxBwAAgFGuthiIdUA0HQtWq1arVqtWq1QBCfyALQQFrIhAbIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gIiAPIBynQQZ0IgFqIgL9AAAQ/SMgIyABIAlqIgP9AAAQ/SP9TiAhIAEgCmoiBP0AABD9I/1OICAgASANaiIF/QAAEP0j/U4gHyABIAhqIgv9AAAQ/SP9Tv1krUIQhiAiIAL9AAAA/SMgIyAD/QAAAP0j/U4gISAE/QAAAP0j/U4gICAF/QAAAP0j/U4gHyAL/QAAAP0j/U79ZK2EICIgAv0AACD9IyAjIAP9AAAg/SP9TiAhIAT9AAAg/SP9TiAgIAX9AAAg/SP9TiAfIAv9AAAg/SP9Tv1krUIghoQgIiAC/QAAMP0jICMgA/0AADD9I/1OICEgBP0AADD9I/1OICAgBf0AADD9I/1OIB8gC/0AADD9I/1O/WStQjCGhCAegyIcUEUEQCABIBFqIQEDQCAGIAEgHHqnaiAQdjYCACAGQQRqIQYgHEIBfSAcgyIcUEUNAAsLIB1QRQ0ACwwHCyABIAwtAAAiCiACbCIPaiIBIActAAQiAmohCSABIActAAMiBGohCCABIActAAIiC2ohDSADIApsIA9rQT9qIgNBBnYhESABIActAAEiEGohBSAMQQRqIgEgAmr9BwAAIR8gASAEav0HAAAhICABIAtq/QcAACEhIAEgEGr9BwAAISIgA0FAcSIBBEAgASAFaiELIAkhASAIIQIgDSEDIAUhBANAICEgA/0AABD9IyAiIAT9AAAQ/SP9TiAgIAL9AAAQ/SP9TiAfIAH9AAAQ/SP9TiAhIAP9AAAA/SMgIiAE/QAAAP0j/U4gICAC/QAAAP0j/U4gHyAB/QAAAP0j/U79UCAhIAP9AAAg/SMgIiAE/QAAIP0j/U4gICAC/QAAIP0j/U4gHyAB/QAAIP0j/U79UCAhIAP9AAAw/SMgIiAE/QAAMP0j/U4gICAC/QAAMP0j/U4gHyAB/QAAMP0j/U79UEEH/WtBB/1s/VOtIBxCAYaEIRwgAUFAayEBIAJBQGshAiADQUBrIQMgBEFAayIEIAtHDQALCyAcQcAAIBFrrYYiHVANBkLVqtWq1arVqtUAQn8gCkEBayILGyEeA0BCgICAgICAgICAfyAdeSIciCAdhSEdICEgDSAcp0EGdCIBaiIC/QAAEP0jICIgASAFaiID/QAAEP0j/U4gICABIAhqIgT9AAAQ/SP9TiAfIAEgCWoiCv0AABD9I/1O/WStQhCGICEgAv0AAAD9IyAiIAP9AAAA/SP9TiAgIAT9AAAA/SP9TiAfIAr9AAAA/SP9Tv1krYQgISAC/QAAIP0jICIgA/0AACD9I/1OICAgBP0AACD9I/1OIB8gCv0AACD9I/1O/WStQiCGhCAhIAL9AAAw/SMgIiAD/QAAMP0j/U4gICAE/QAAMP0j/U4gHyAK/QAAMP0j/U79ZK1CMIaEIB6DIhxQRQRAIAEgD2ohAQNAIAYgASAceqdqIAt2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALDAYLIAEgDC0AACIIIAJsIg1qIgEgBy0AAyICaiEFIAEgBy0AAiIKaiEJIAMgCGwgDWtBP2oiA0EGdiEPIAEgBy0AASILaiEEIAxBBGoiASACav0HAAAhHyABIApq/QcAACEgIAEgC2r9BwAAISEgA0FAcSIBBEAgASAEaiEKIAUhASAJIQIgBCEDA0AgICAC/QAAEP0jICEgA/0AABD9I/1OIB8gAf0AABD9I/1OICAgAv0AAAD9IyAhIAP9AAAA/SP9TiAfIAH9AAAA/SP9Tv1QICAgAv0AACD9IyAhIAP9AAAg/SP9TiAfIAH9AAAg/SP9Tv1QICAgAv0AADD9IyAhIAP9AAAw/SP9TiAfIAH9AAAw/SP9Tv1Q/VOtIBxCAYaEIRwgAUFAayEBIAJBQGshAiADQUBrIgMgCkcNAAsLIBxBwAAgD2uthiIdUA0FQtWq1arVqtWq1QBCfyAIQQFrIgobIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gICAJIBynQQZ0IgFqIgL9AAAQ/SMgISABIARqIgP9AAAQ/SP9TiAfIAEgBWoiCP0AABD9I/1O/WStQhCGICAgAv0AAAD9IyAhIAP9AAAA/SP9TiAfIAj9AAAA/SP9Tv1krYQgICAC/QAAIP0jICEgA/0AACD9I/1OIB8gCP0AACD9I/1O/WStQiCGhCAgIAL9AAAw/SMgISAD/QAAMP0j/U4gHyAI/QAAMP0j/U79ZK1CMIaEIB6DIhxQRQRAIAEgDWohAQNAIAYgASAceqdqIAp2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALDAULIAEgDC0AACIFIAJsIglqIgEgBy0AAiICaiEEIAMgBWwgCWtBP2oiCEEGdiENIAEgBy0AASIKaiEDIAxBBGoiASACav0HAAAhHyABIApq/QcAACEgIAhBQHEiAQRAIAEgA2ohCCAEIQEgAyECA0AgHyAB/QAAEP0jICAgAv0AABD9I/1OIB8gAf0AAAD9IyAgIAL9AAAA/SP9Tv1QIB8gAf0AACD9IyAgIAL9AAAg/SP9Tv1QIB8gAf0AADD9IyAgIAL9AAAw/SP9Tv1Q/VOtIBxCAYaEIRwgAUFAayEBIAJBQGsiAiAIRw0ACwsgHEHAACANa62GIh1QDQRC1arVqtWq1arVAEJ/IAVBAWsiCBshHgNAQoCAgICAgICAgH8gHXkiHIggHYUhHSAfIAQgHKdBBnQiBWoiAf0AABD9IyAgIAMgBWoiAv0AABD9I/1O/WStQhCGIB8gAf0AAAD9IyAgIAL9AAAA/SP9Tv1krYQgHyAB/QAAIP0jICAgAv0AACD9I/1O/WStQiCGhCAfIAH9AAAw/SMgICAC/QAAMP0j/U79ZK1CMIaEIB6DIhxQRQRAIAUgCWohAQNAIAYgASAceqdqIAh2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALDAQLIAEgDC0AACILIAJsIhFqIgEgBy0ABSIEaiEIIAEgBy0ABCIFaiENIAEgBy0AAyIQaiEKIAEgBy0AAiIUaiEPIAMgC2wgEWtBP2oiFkEGdiEbIAEgBy0AASIDaiEJIAxBJGoiASAEav0HAAAhHyAEIAxBBGoiAmr9BwAAISAgASAFav0HAAAhISACIAVq/QcAACEiIAEgEGr9BwAAISMgAiAQav0HAAAhJCABIBRq/QcAACElIAIgFGr9BwAAISYgASADav0HAAAhJyACIANq/QcAACEoIBZBQHEiAQRAIAEgCWohECAIIQEgDSECIAohAyAPIQQgCSEFA0AgJiAE/QAAECAl/U79IyAoIAX9AAAQICf9Tv0j/U4gJCAD/QAAECAj/U79I/1OICIgAv0AABAgIf1O/SP9TiAgIAH9AAAQIB/9Tv0j/U4gJiAE/QAAACAl/U79IyAoIAX9AAAAICf9Tv0j/U4gJCAD/QAAACAj/U79I/1OICIgAv0AAAAgIf1O/SP9TiAgIAH9AAAAIB/9Tv0j/U79UCAmIAT9AAAgICX9Tv0jICggBf0AACAgJ/1O/SP9TiAkIAP9AAAgICP9Tv0j/U4gIiAC/QAAICAh/U79I/1OICAgAf0AACAgH/1O/SP9Tv1QICYgBP0AADAgJf1O/SMgKCAF/QAAMCAn/U79I/1OICQgA/0AADAgI/1O/SP9TiAiIAL9AAAwICH9Tv0j/U4gICAB/QAAMCAf/U79I/1O/VBBB/1rQQf9bP1TrSAcQgGGhCEcIAFBQGshASACQUBrIQIgA0FAayEDIARBQGshBCAFQUBrIgUgEEcNAAsLIBxBwAAgG2uthiIdUA0DQtWq1arVqtWq1QBCfyALQQFrIhAbIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gJiAPIBynQQZ0IgFqIgL9AAAQICX9Tv0jICggASAJaiID/QAAECAn/U79I/1OICQgASAKaiIE/QAAECAj/U79I/1OICIgASANaiIF/QAAECAh/U79I/1OICAgASAIaiIL/QAAECAf/U79I/1O/WStQhCGICYgAv0AAAAgJf1O/SMgKCAD/QAAACAn/U79I/1OICQgBP0AAAAgI/1O/SP9TiAiIAX9AAAAICH9Tv0j/U4gICAL/QAAACAf/U79I/1O/WSthCAmIAL9AAAgICX9Tv0jICggA/0AACAgJ/1O/SP9TiAkIAT9AAAgICP9Tv0j/U4gIiAF/QAAICAh/U79I/1OICAgC/0AACAgH/1O/SP9Tv1krUIghoQgJiAC/QAAMCAl/U79IyAoIAP9AAAwICf9Tv0j/U4gJCAE/QAAMCAj/U79I/1OICIgBf0AADAgIf1O/SP9TiAgIAv9AAAwIB/9Tv0j/U79ZK1CMIaEIB6DIhxQRQRAIAEgEWohAQNAIAYgASAceqdqIBB2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALDAMLIAEgDC0AACIKIAJsIg9qIgEgBy0ABCIEaiEJIAEgBy0AAyILaiEIIAEgBy0AAiIRaiENIAMgCmwgD2tBP2oiEEEGdiEUIAEgBy0AASIDaiEFIAxBJGoiASAEav0HAAAhHyAEIAxBBGoiAmr9BwAAISAgASALav0HAAAhISACIAtq/QcAACEiIAEgEWr9BwAAISMgAiARav0HAAAhJCABIANq/QcAACElIAIgA2r9BwAAISYgEEFAcSIBBEAgASAFaiELIAkhASAIIQIgDSEDIAUhBANAICQgA/0AABAgI/1O/SMgJiAE/QAAECAl/U79I/1OICIgAv0AABAgIf1O/SP9TiAgIAH9AAAQIB/9Tv0j/U4gJCAD/QAAACAj/U79IyAmIAT9AAAAICX9Tv0j/U4gIiAC/QAAACAh/U79I/1OICAgAf0AAAAgH/1O/SP9Tv1QICQgA/0AACAgI/1O/SMgJiAE/QAAICAl/U79I/1OICIgAv0AACAgIf1O/SP9TiAgIAH9AAAgIB/9Tv0j/U79UCAkIAP9AAAwICP9Tv0jICYgBP0AADAgJf1O/SP9TiAiIAL9AAAwICH9Tv0j/U4gICAB/QAAMCAf/U79I/1O/VBBB/1rQQf9bP1TrSAcQgGGhCEcIAFBQGshASACQUBrIQIgA0FAayEDIARBQGsiBCALRw0ACwsgHEHAACAUa62GIh1QDQJC1arVqtWq1arVAEJ/IApBAWsiCxshHgNAQoCAgICAgICAgH8gHXkiHIggHYUhHSAkIA0gHKdBBnQiAWoiAv0AABAgI/1O/SMgJiABIAVqIgP9AAAQICX9Tv0j/U4gIiABIAhqIgT9AAAQICH9Tv0j/U4gICABIAlqIgr9AAAQIB/9Tv0j/U79ZK1CEIYgJCAC/QAAACAj/U79IyAmIAP9AAAAICX9Tv0j/U4gIiAE/QAAACAh/U79I/1OICAgCv0AAAAgH/1O/SP9Tv1krYQgJCAC/QAAICAj/U79IyAmIAP9AAAgICX9Tv0j/U4gIiAE/QAAICAh/U79I/1OICAgCv0AACAgH/1O/SP9Tv1krUIghoQgJCAC/QAAMCAj/U79IyAmIAP9AAAwICX9Tv0j/U4gIiAE/QAAMCAh/U79I/1OICAgCv0AADAgH/1O/SP9Tv1krUIwhoQgHoMiHFBFBEAgASAPaiEBA0AgBiABIBx6p2ogC3Y2AgAgBkEEaiEGIBxCAX0gHIMiHFBFDQALCyAdUEUNAAsMAgsgASAMLQAAIgggAmwiDWoiASAHLQADIgJqIQUgASAHLQACIgpqIQkgAyAIbCANa0E/aiILQQZ2IREgASAHLQABIgNqIQQgDEEkaiIBIAJq/QcAACEfIAIgDEEEaiIPav0HAAAhICABIApq/QcAACEhIAogD2r9BwAAISIgASADav0HAAAhIyADIA9q/QcAACEkIAtBQHEiAQRAIAEgBGohCiAFIQEgCSECIAQhAwNAICIgAv0AABAgIf1O/SMgJCAD/QAAECAj/U79I/1OICAgAf0AABAgH/1O/SP9TiAiIAL9AAAAICH9Tv0jICQgA/0AAAAgI/1O/SP9TiAgIAH9AAAAIB/9Tv0j/U79UCAiIAL9AAAgICH9Tv0jICQgA/0AACAgI/1O/SP9TiAgIAH9AAAgIB/9Tv0j/U79UCAiIAL9AAAwICH9Tv0jICQgA/0AADAgI/1O/SP9TiAgIAH9AAAwIB/9Tv0j/U79UP1TrSAcQgGGhCEcIAFBQGshASACQUBrIQIgA0FAayIDIApHDQALCyAcQcAAIBFrrYYiHVANAULVqtWq1arVqtUAQn8gCEEBayIKGyEeA0BCgICAgICAgICAfyAdeSIciCAdhSEdICIgCSAcp0EGdCIBaiIC/QAAECAh/U79IyAkIAEgBGoiA/0AABAgI/1O/SP9TiAgIAEgBWoiCP0AABAgH/1O/SP9Tv1krUIQhiAiIAL9AAAAICH9Tv0jICQgA/0AAAAgI/1O/SP9TiAgIAj9AAAAIB/9Tv0j/U79ZK2EICIgAv0AACAgIf1O/SMgJCAD/QAAICAj/U79I/1OICAgCP0AACAgH/1O/SP9Tv1krUIghoQgIiAC/QAAMCAh/U79IyAkIAP9AAAwICP9Tv0j/U4gICAI/QAAMCAf/U79I/1O/WStQjCGhCAegyIcUEUEQCABIA1qIQEDQCAGIAEgHHqnaiAKdjYCACAGQQRqIQYgHEIBfSAcgyIcUEUNAAsLIB1QRQ0ACwwBCyABIAwtAAAiBSACbCIJaiIIIActAAIiAWohBCADIAVsIAlrQT9qIg1BBnYhCiAIIActAAEiAmohAyAMQSRqIgggAWr9BwAAIR8gASAMQQRqIg9q/QcAACEgIAIgCGr9BwAAISEgAiAPav0HAAAhIiANQUBxIgEEQCABIANqIQggBCEBIAMhAgNAICAgAf0AABAgH/1O/SMgIiAC/QAAECAh/U79I/1OICAgAf0AAAAgH/1O/SMgIiAC/QAAACAh/U79I/1O/VAgICAB/QAAICAf/U79IyAiIAL9AAAgICH9Tv0j/U79UCAgIAH9AAAwIB/9Tv0jICIgAv0AADAgIf1O/SP9Tv1Q/VOtIBxCAYaEIRwgAUFAayEBIAJBQGsiAiAIRw0ACwsgHEHAACAKa62GIh1QDQBC1arVqtWq1arVAEJ/IAVBAWsiCBshHgNAQoCAgICAgICAgH8gHXkiHIggHYUhHSAgIAQgHKdBBnQiBWoiAf0AABAgH/1O/SMgIiADIAVqIgL9AAAQICH9Tv0j/U79ZK1CEIYgICAB/QAAACAf/U79IyAiIAL9AAAAICH9Tv0j/U79ZK2EICAgAf0AACAgH/1O/SMgIiAC/QAAICAh/U79I/1O/WStQiCGhCAgIAH9AAAwIB/9Tv0jICIgAv0AADAgIf1O/SP9Tv1krUIwhoQgHoMiHFBFBEAgBSAJaiEBA0AgBiABIBx6p2ogCHY2AgAgBkEEaiEGIBxCAX0gHIMiHFBFDQALCyAdUEUNAAsLIAYhAQNAIBUgASICSQRAIAJBBGsiASgCACATTw0BCwsgEyAaayAXbCEEIAIiAQJ/IA4tAFggDi0AFUkEQCAO/QAAgAEhHyAO/QAAcCEgAkAgFSIBIAIiA08EQCABIQIMAQsgDv0AAEghISAO/QAAKCEiIA79AAA4ISMgDv0AABghJCAOLQAUIQYgASECA0AgGSABKAIAIgUgBmxqIgn9AAAQISUgCf0AAAAhJiACIAU2AgAgAiAhICIgJf1R/U4iJSAjICQgJv1R/U4iJv1Q/VNFQQJ0aiECIB8gJf0MAAAAAAAAAAAAAAAAAAAAAP0k/QwBAQEBAQEBAQEBAQEBAQEB/U79cCEfICAgJv0MAAAAAAAAAAAAAAAAAAAAAP0k/QwBAQEBAQEBAQEBAQEBAQEB/U79cCEgIAFBBGoiASADSQ0ACwsgDiAf/QsAgAEgDiAg/QsAcCACIQELIAELa0ECdSECIAcgBygCECAEaiIDNgIQIAcgBygCFCACaiICNgIUIAJBIE8EQCADIAJBCHRJBEBBACEDQQEhAiAMLQABIgVBAUsEQCAHQRhqIQYDQCADIAIgAiAGai0AACADIAZqLQAASRshAyACQQFqIgIgBUcNAAsLQQQhAiAHQQFqIQYDQCACIAZqIAYgAkEBayICai0AADoAACACDQALIAcgAzoAASAHIAcoAghBAWoiAjYCCAJAIAJBAXENACAHLQAAIgJBBEsNACAHIAJBAWo6AAALCyAHEBgLIAcgBygCDCAEaiICNgIMIAJBgYDAAE8EQCAHIAxBgIDAABAXCyABIBVGDQELCyAAIBM2AgwgAUH/////BzYCACASQRBqJAALoAEBA38gA0EBRyEGA0AgAiAFIgRBCGoiBU8EQCAAIARBAXRq/QAAAAJ7IAZFBEAgASAEav0CAAAMAQsgASAEQQF0av0AAAAL/VH9U0UNAQsLAkAgAiAETQ0AA0AgACAEQQF0IgVqLwEAIQYCfyADQQFGBEAgASAEai0AAAwBCyABIAVqLwEACyAGRw0BIARBAWoiBCACRw0ACyACIQQLIAQLYQECfwNAIAIgBCIDQRBqIgRPBEAgASADav0AAAAgACADav0AAAD9Uf1TRQ0BCwsCQCACIANNDQADQCAAIANqLQAAIAEgA2otAABHDQEgA0EBaiIDIAJHDQALIAIhAwsgAwsFAEGQAQuJAQECfyAERSACRXJFBEADQCABIAZBAXRqIgcgBCAHLwEAIgdBAnRqLwEAIAdzOwEAIAZBAWoiBiACRw0ACwsgASACIAMQDiAAIAI2AgBBACEGIAUEQCACQQJ0IANqQQRrKAIAIQYLIABBADoAFCAAIAQ2AhAgACADNgIMIAAgATYCCCAAIAY2AgQLdQEHfyABBEAgASEGA0AgACADQQF0aiABIANrIgggAhAOQQAhBEEAIQcgCARAA0AgAiAHQQJ0aigCACIJIAQgBCAJSRshBCAHQQFqIgcgBkcNAAsLIAZBAWshBiAFIAhqIARrIQUgA0EBaiIDIAFHDQALCyAFC+wBAgJ/Anv9DAAAAAABAAAAAAAAAAAAAAAhBQNAIAX9DAUAAAAFAAAAAAAAAAAAAAD9OiIG/RsAQQFxBEAgACADakEAOgABCyAGIAX9DQABAgMAAAAABAUGBwAAAAD9GwJBAXEEQCAAIANBAXJqQQA6AAELIAX9DAIAAAACAAAAAAAAAAAAAAD9rgEhBSADQQJqIgNBBkcNAAtBASEDIAAgAS0AASIEQQJHBH8gBCABLQAAawUgAws6AAIgAS0AASEBIABCADcCCCAAQQJBAkEBIAFBAksbQQEgAkGAIEkbIAFBAkYbOgAAIAAQGAsrAQF7IAD9DAAAAAAAAAAAAAAAAAAAAAD9CwAYIABCADcCECAAIAH9CwAoCwUAQYAICw==";
var layoutBytes = 1507328;
var compiled;
function instantiateJs(env) {
  const vm = globalThis.process?.getBuiltinModule?.("node:vm");
  compiled ??= (vm?.runInThisContext ?? globalThis.eval)("'use strict';(function instantiateJs(z){function J(O){function R(m){return m.set=function(y,v){this[y]=v},m.get=function(y){return this[y]},m}function j(m){var y=m.memory,v=y.buffer,C=new Int8Array(v),q=new Int16Array(v),p=new Int32Array(v),B=new Uint8Array(v),S=new Uint16Array(v),f0=m.abort,d=132112;function F(){}function x(){return d|0}function G(i){i=i|0,d=i}function K(i){return i=i|0,i=d-i&-16,d=i,i|0}function M(){d=132112}function Q(){return 128}function V(){return 135168}function W(){return 131072}function X(){return 397440}function Y(){return 921728}function Z(){return 921760}function $(){return 524288}function _(){return 1446048}function I(i,t,a){const n=S,c=p;i=i|0,t=t|0,a=a|0;var u=0,f=0,l=0,k=0;if(t)for(;;){l=0;e:{if(!u)break e;for(k=n[(f<<1)+i>>1];;){if(n[(u<<1)+i>>1]==(k|0)){l=u;break e}if(u=c[((u<<2)+a|0)-4>>2],!u)break}}if(u=(f<<2)+a|0,f&&(l=(n[(f<<1)+i>>1]==n[(l<<1)+i>>1])+l|0),k=u,u=l,c[k>>2]=u,f=f+1|0,(f|0)==(t|0))break}}function i0(i,t,a,n,c,u){const f=p,l=C,k=B,b=S;i=i|0,t=t|0,a=a|0,n=n|0,c=c|0,u=u|0;var e=0,r=0,o=0,s=0,A=0,w=0,h=0,E=0,P=0,H=0,U=0,g=0,L=0,T=0;E=d-256|0,d=E,e=f[c>>2],L=f[i+4>>2],A=f[i>>2],P=f[i+16>>2],T=f[i+12>>2],w=f[i+8>>2];e:{if((n|0)==1){i=0,n=A>>>0<255?A:255,H=a>>>0>256?a-n|0:0;r:{if(!H)break r;for(;l[i+E|0]=n,i=i+1|0,(i|0)!=256;);if(o=1,n>>>0<=1)break r;for(i=0;l[k[(i<<1)+w|0]+E|0]=n+(i^-1),i=o,o=i+1|0,(n|0)!=(o|0););}r:{if(!a){h=u;break r}for(U=n-1|0,g=(U<<1)+w|0,n=0,h=u;;){i:{n:{if(e)break n;if(n>>>0>=H>>>0){e=0;break i}if(i=b[g>>1],o=b[w>>1],!P)for(;;){if(r=k[(n+U|0)+t|0],(r|0)==(i|0)&(o|0)==k[t+n|0])break n;if(n=k[r+E|0]+n|0,!(H>>>0>n>>>0))break n}for(;;){if(r=k[(n+U|0)+t|0],r=b[(r<<2)+P>>1]^r,(r|0)==(i|0)&&(s=k[t+n|0],(o|0)==(b[(s<<2)+P>>1]^s)))break n;if(n=k[(r&255)+E|0]+n|0,!(H>>>0>n>>>0))break}}if(e>>>0<32|e+8>>>0>=A>>>0)break i;o=e,s=(e<<1)+w|0,i=A-e|0,e=a-n|0,i=N(s,t+n|0,(i>>>0<e>>>0?i:e)-1|0,1),e=o+i|0,n=i+n|0}o=k[t+n|0],o=P?b[(o<<2)+P>>1]^o:o,r=b[(e<<1)+w>>1];i:{if((o|0)==(r|0)){i=e;break i}if(i=e,!e)break i;for(;;){i=f[((e<<2)+T|0)-4>>2],e=e-i|0;n:{if(e>>>0>n>>>0||(r=t+n|0,k[r|0]!=k[(n-e|0)+t|0]))break n;s=n,r=r+1|0,n=D(r,r-e|0,(n^-1)+a|0),n=s+n-(n>>>0)%(e>>>0)|0}if(r=b[(i<<1)+w>>1],(r|0)==(o|0))break i;if(e=i,!e)break}}i:{if((o|0)!=(r|0)){e=i;break i}if(e=i+1|0,(A|0)!=(e|0))break i;f[h>>2]=(n-A|0)+1,h=h+4|0,e=L}if(n=n+1|0,!(n>>>0<a>>>0))break}}f[c>>2]=e,i=h-u|0;break e}i=0,n=A>>>0<255?A:255,H=a>>>0>256?a-n|0:0;r:{if(!H)break r;for(;l[i+E|0]=n,i=i+1|0,(i|0)!=256;);if(o=1,n>>>0<=1)break r;for(i=0;l[k[(i<<1)+w|0]+E|0]=n+(i^-1),i=o,o=i+1|0,(n|0)!=(o|0););}r:{if(!a){h=u;break r}for(U=n-1|0,g=(U<<1)+w|0,n=0,h=u;;){i:{n:{if(e)break n;if(n>>>0>=H>>>0){e=0;break i}if(i=b[g>>1],o=b[w>>1],!P)for(;;){if(r=b[(n+U<<1)+t>>1],(r|0)==(i|0)&(o|0)==b[(n<<1)+t>>1])break n;if(n=k[(r&255)+E|0]+n|0,!(H>>>0>n>>>0))break n}for(;;){if(r=b[(n+U<<1)+t>>1],r=b[(r<<2)+P>>1]^r,(r|0)==(i|0)&&(s=b[(n<<1)+t>>1],(o|0)==(b[(s<<2)+P>>1]^s)))break n;if(n=k[(r&255)+E|0]+n|0,!(H>>>0>n>>>0))break}}if(e>>>0<32|e+8>>>0>=A>>>0)break i;o=e,s=(e<<1)+w|0,i=A-e|0,e=a-n|0,i=N(s,(n<<1)+t|0,(i>>>0<e>>>0?i:e)-1|0,2),e=o+i|0,n=i+n|0}o=b[(n<<1)+t>>1],o=P?b[(o<<2)+P>>1]^o:o,r=b[(e<<1)+w>>1];i:{if((o|0)==(r|0)){i=e;break i}if(i=e,!e)break i;for(;;){i=f[((e<<2)+T|0)-4>>2],e=e-i|0;n:{if(e>>>0>n>>>0||(r=(n<<1)+t|0,b[r>>1]!=b[(n-e<<1)+t>>1]))break n;s=n,r=r+2|0,n=D(r,r-(e<<1)|0,(n^-1)+a<<1)>>>1|0,n=s+n-(n>>>0)%(e>>>0)|0}if(r=b[(i<<1)+w>>1],(r|0)==(o|0))break i;if(e=i,!e)break}}i:{if((o|0)!=(r|0)){e=i;break i}if(e=i+1|0,(A|0)!=(e|0))break i;f[h>>2]=(n-A|0)+1,h=h+4|0,e=L}if(n=n+1|0,!(n>>>0<a>>>0))break}}f[c>>2]=e,i=h-u|0}return d=E+256|0,i>>2}function N(i,t,a,n){const c=S,u=B;var f=0;if(!a)return 0;e:{r:{if((n|0)==1)for(;;){if(c[(f<<1)+i>>1]!=u[t+f|0])break e;if(f=f+1|0,(f|0)==(a|0))break r}for(;;){if(n=f<<1,c[n+t>>1]!=c[i+n>>1])break e;if(f=f+1|0,(f|0)==(a|0))break}}f=a}return f}function D(i,t,a){const n=B;var c=0;e:{if(!a)break e;for(;;){if(n[i+c|0]!=n[t+c|0])break e;if(c=c+1|0,(c|0)==(a|0))break}c=a}return c}function n0(){return 144}function e0(i,t,a,n,c,u){const f=S,l=q,k=p,b=C;i=i|0,t=t|0,a=a|0,n=n|0,c=c|0,u=u|0;var e=0,r=0,o=0;if(!(!c|!a))for(;r=(e<<1)+t|0,o=f[r>>1],l[r>>1]=o^f[(o<<2)+c>>1],e=e+1|0,(e|0)!=(a|0););I(t,a,n),k[i>>2]=a,e=u?k[((a<<2)+n|0)-4>>2]:0,b[i+20|0]=0,k[i+16>>2]=c,k[i+12>>2]=n,k[i+8>>2]=t,k[i+4>>2]=e}function r0(i,t,a){const n=p;i=i|0,t=t|0,a=a|0;var c=0,u=0,f=0,l=0,k=0,b=0,e=0;if(t)for(l=t;;){if(k=t-c|0,I((c<<1)+i|0,k,a),u=0,f=0,k)for(;b=n[(f<<2)+a>>2],u=u>>>0<b>>>0?b:u,f=f+1|0,(f|0)!=(l|0););if(l=l-1|0,e=(k+e|0)-u|0,c=c+1|0,(c|0)==(t|0))break}return e|0}function t0(){return 1024}var a0=R([null,F]);function o0(){return v.byteLength/65536|0}return{resetStack:M,slackBytes:Q,windowAddress:V,windowUnits:W,outputAddress:X,stateAddress:Y,lookupsAddress:Z,lookupsBytes:$,freeAddress:_,calculateLPS:I,kmpSearch:i0,kmpSearchBytes:n0,kmpCompile:e0,countDistinctSubstrings:r0,_initialize:F,__indirect_function_table:a0,__errno_location:t0,stackSave:x,stackRestore:G,stackAlloc:K}}return j(O)}return J({...z,env:z})}\n)");
  return compiled(env);
}

// pattern/needle.js
var pool = new Pool(kmp_exports);
pool.reserve([CASE_TABLES.ascii, CASE_TABLES.unicode]);
var { engine } = pool;
var MAX_PATTERN_UNITS = 2 ** 25;
var SEARCH_BYTES = pool.instance.exports.kmpSearchBytes();
var SLACK_BYTES = pool.instance.exports.slackBytes();
var [LPS_BYTES, UNIT_BYTES] = [4, 2];
function readPattern(value) {
  const pattern = stringOrBytes(value, "pattern");
  checkLength(pattern.length, MAX_PATTERN_UNITS, "pattern");
  return pattern;
}
function loadUnits(units) {
  const { length } = units;
  const instance = pool.borrow((LPS_BYTES + UNIT_BYTES) * length + SLACK_BYTES);
  const lpsAddress = instance.freeAddress;
  const unitsAddress = lpsAddress + LPS_BYTES * length;
  instance.memory.putUnits(units, 0, length, unitsAddress);
  return { instance, unitsAddress, length, lpsAddress };
}
var Needle = class {
  /**
   * @param {Data} pattern
   * @param {import('../input/options.js').Matching} matching
   * @param {boolean} inBytes whether it will be sought in bytes, and not in strings
   */
  constructor(pattern, { folding, overlap }, inBytes) {
    if (!inBytes && typeof pattern !== "string") throw new TypeError(BYTES_IN_A_STRING);
    this.units = inBytes ? bytesToSeek(pattern, folding) : pattern;
    this.length = this.units.length;
    this.folding = folding;
    this.overlap = overlap;
    this.bytes = SEARCH_BYTES + (LPS_BYTES + UNIT_BYTES) * this.length + SLACK_BYTES;
    this.place = void 0;
  }
  /**
   * Has the C compile it: a `KmpSearch` at `address`, followed by the LPS table and the units.
   * @param {Instance} instance
   * @param {number} address
   * @returns {number} where it ends
   */
  build(instance, address) {
    const { units, length, folding, overlap } = this;
    const lpsAddress = address + SEARCH_BYTES;
    const unitsAddress = lpsAddress + LPS_BYTES * length;
    instance.memory.putUnits(units, 0, length, unitsAddress);
    const cases = folding ? CASE_TABLES[folding].addLetters(instance, units) : 0;
    instance.exports.kmpCompile(address, unitsAddress, length, lpsAddress, cases, overlap);
    return unitsAddress + UNIT_BYTES * length;
  }
};
function bytesToSeek(pattern, folding) {
  checkFoldsBytes(folding);
  const bytes = typeof pattern === "string" ? utf8Of(pattern, "pattern") : pattern;
  checkLength(bytes.length, MAX_PATTERN_UNITS, "pattern, as UTF-8,");
  return bytes;
}

// pattern/offsets.js
var MAX_OFFSETS = 2 ** 25;
var FEW_OFFSETS = 256;
var REUSED = new Int32Array(1 << 18);
var Tally = class {
  remaining = Infinity;
  count = 0;
  last = -1;
  /** @type {Collector['add']} */
  add(offsets, count, origin) {
    this.count += count;
    this.last = origin + offsets[count - 1];
  }
};
var OffsetList = class {
  /**
   * @param {number} [limit] how many it wants
   * @param {number} [base] the offset to give the text's first unit
   */
  constructor(limit = MAX_OFFSETS + 1, base = 0) {
    this.remaining = Math.min(limit, MAX_OFFSETS + 1);
    this.base = base;
    this.count = 0;
    this.first = [];
    this.rest = [];
  }
  /** @type {Collector['add']} */
  add(offsets, found, from) {
    const count = Math.min(found, this.remaining);
    const origin = this.base + from;
    if (this.count === 0 && count <= FEW_OFFSETS) {
      this.first = new Array(count);
      for (let k = 0; k < count; k++) this.first[k] = origin + offsets[k];
    } else {
      const end = this.count + count;
      const copy = end <= REUSED.length ? REUSED.subarray(this.count, end) : new Int32Array(count);
      copy.set(offsets.subarray(0, count));
      this.rest.push({ origin, offsets: copy });
    }
    this.remaining -= count;
    this.count += count;
  }
  /** @returns {number[]} every offset, in order */
  toArray() {
    if (this.rest.length === 0) return this.first;
    checkResultCount(this.count, MAX_OFFSETS, "offsets");
    const all = new Array(this.count);
    let at = 0;
    for (const offset of this.first) all[at++] = offset;
    for (const { origin, offsets } of this.rest) {
      for (let k = 0; k < offsets.length; k++) all[at++] = origin + offsets[k];
    }
    return all;
  }
};
function collectEveryPlace({ start, end }, collector) {
  const places2 = Int32Array.from({ length: Math.min(end - start + 1, 4096) }, (_, k) => k);
  for (let from = start; from <= end && collector.remaining > 0; from += places2.length) {
    collector.add(places2, Math.min(places2.length, end - from + 1), from);
  }
  return 0;
}

// pattern/skip/in-place.js
var SHORTEST_BYTES = 1 << 18;
var NEEDLE_BYTES = 2048;
var holders = /* @__PURE__ */ new WeakMap();
function storeFor(Kind, length) {
  const bytes = Kind.BYTES_PER_ELEMENT * length;
  if (bytes < SHORTEST_BYTES) return void 0;
  const instance = pool.withSpace(NEEDLE_BYTES + bytes + SLACK_BYTES);
  if (!instance.isWasm) return void 0;
  const address = instance.freeAddress + NEEDLE_BYTES;
  const stored = new Kind(instance.memory.uint8.buffer, address, length);
  instance.keepUpTo(address + bytes);
  holders.set(stored, instance);
  return stored;
}
var isStored = (needle, { units, start, end }) => end - start > FIRST_WINDOW_UNITS && needle.bytes <= NEEDLE_BYTES && holders.has(units);
function searchInPlace(needle, { units, start, end }, collector) {
  const instance = (
    /** @type {Instance} */
    holders.get(units).enter()
  );
  const { exports, stateAddress, outputAddress } = instance;
  const { byteOffset, BYTES_PER_ELEMENT: width } = (
    /** @type {Uint16Array} */
    units
  );
  const address = byteOffset - NEEDLE_BYTES;
  needle.build(instance, address);
  instance.state[0] = 0;
  for (let from = start; from < end && collector.remaining > 0; ) {
    const length = instance.windowLength(from - start, end - from, collector.remaining);
    const window = byteOffset + from * width;
    const count = exports.kmpSearch(address, window, length, width, stateAddress, outputAddress);
    if (count > 0) collector.add(instance.output, count, from);
    from += length;
  }
  instance.leave();
  return instance.state[0];
}

// pattern/skip/index-of.js
var FIRST_STRETCH_UNITS = 16;
var SHORTEST_TEXT_UNITS = engine === "js" ? 128 : copiesNatively ? Infinity : 512;
var PREFIX_UNITS = 250;
var EXCERPTS_UNITS = 8192;
var excerpts = memoryOf(new ArrayBuffer(2 * EXCERPTS_UNITS));
var places = new Int32Array(EXCERPTS_UNITS);
var suitsIndexOf = (needle, { units, start, end }) => end - start >= SHORTEST_TEXT_UNITS && typeof units === "string" && !needle.folding;
function byIndexOf(search2, needle, { units, start, end }, collector, matched) {
  const text = (
    /** @type {string} */
    units.substring(0, end)
  );
  const prefix = prefixOf(
    /** @type {string} */
    needle.units
  );
  function add(offsets, count, origin) {
    for (let k = 0; k < count; k++) offsets[k] = places[origin + offsets[k]];
    collector.add(offsets, count, 0);
  }
  for (let from = start, size = FIRST_STRETCH_UNITS; from < end && collector.remaining > 0; size *= 2) {
    const to = Math.min(from + size, end);
    matched = search2(needle, { units: text, start: from, end: to }, collector, matched);
    from = to;
    if (matched === 0 && from < end && collector.remaining > 0) {
      const copied = copyExcerpts(text, from, prefix, needle.length, collector.remaining);
      matched = search2(needle, copied.span, { remaining: Infinity, add });
      from = copied.reached;
      size = FIRST_STRETCH_UNITS / 2;
    }
  }
  return matched;
}
function prefixOf(pattern) {
  const longest = pattern.substring(0, PREFIX_UNITS);
  let { length } = longest;
  while (length > 10 && longest.indexOf(longest[length - 1], length * 0.75) < length - 1) length--;
  return longest.substring(0, length);
}
function copyExcerpts(text, from, prefix, size, wanted) {
  let separator = 0;
  while (prefix.includes(String.fromCharCode(separator))) separator++;
  const end = text.length;
  let length = 0;
  let reached = from;
  for (let next = from, k = 0; k < wanted && reached < end && length + 1 < EXCERPTS_UNITS; k++) {
    let start = text.indexOf(prefix, next);
    if (start < 0) start = Math.max(next, end - prefix.length);
    if (start > reached) {
      excerpts.uint16[length++] = separator;
      reached = start;
    }
    places[length - (reached - start)] = start;
    const copied = Math.min(start + size - reached, end - reached, EXCERPTS_UNITS - length);
    excerpts.putUnits(text, reached, reached + copied, 2 * length);
    length += copied;
    reached += copied;
    next = start + 1;
  }
  return { span: { units: excerpts.uint16, start: 0, end: length }, reached };
}

// pattern/kmp.js
function calculateLPS(pattern) {
  const { instance, unitsAddress, length, lpsAddress } = loadUnits(readPattern(pattern));
  instance.exports.calculateLPS(unitsAddress, length, lpsAddress);
  instance.leave();
  const lps = new Array(length);
  for (let i = 0; i < length; i++) lps[i] = instance.int32[lpsAddress / 4 + i];
  return lps;
}
function kmpSearch(pattern, text, options) {
  const { matching, range } = readSearchOptions(options);
  const sought = readPattern(pattern);
  const input = readInput(text, range);
  const offsets = new OffsetList(range.limit);
  search(new Needle(sought, matching, input.inBytes), input, offsets);
  return offsets.toArray();
}
function search(needle, span, collector, matched = 0) {
  if (needle.length === 0) return collectEveryPlace(span, collector);
  if (isStored(needle, span)) return searchInPlace(needle, span, collector);
  if (suitsIndexOf(needle, span)) return byIndexOf(searchWindows, needle, span, collector, matched);
  return searchWindows(needle, span, collector, matched);
}
function searchWindows(needle, { units, start, end }, collector, matched = 0) {
  const place = pool.load(needle);
  place.isIntact = false;
  const { instance, address } = place;
  const { exports, memory, windowAddress, stateAddress, outputAddress } = instance;
  instance.state[0] = matched;
  for (let from = start, width = 1; from < end && collector.remaining > 0; ) {
    const length = instance.windowLength(from - start, end - from, collector.remaining);
    width = memory.putText(units, from, from + length, windowAddress, width);
    const count = exports.kmpSearch(
      address,
      windowAddress,
      length,
      width,
      stateAddress,
      outputAddress
    );
    if (count > 0) collector.add(instance.output, count, from);
    from += length;
  }
  instance.leave();
  place.isIntact = true;
  return instance.state[0];
}

// pattern/prepare.js
function prepare(text) {
  if (typeof text !== "string") throw wrongType("text", "a string", text);
  if (engine === "js") return new PreparedText(text);
  const Kind = fitsBytes(text) ? Uint8Array : Uint16Array;
  let units;
  units ??= storeFor(Kind, text.length);
  units ??= new Kind(text.length);
  return new PreparedText(unitsOf(text, units));
}
function unitsOf(text, units = new Uint16Array(text.length)) {
  const { memory, windowAddress, windowUnits } = pool.instance;
  for (let from = 0; from < text.length; from += windowUnits) {
    const length = Math.min(windowUnits, text.length - from);
    const width = memory.putText(text, from, from + length, windowAddress, units.BYTES_PER_ELEMENT);
    const first = windowAddress / width;
    units.set((width === 1 ? memory.uint8 : memory.uint16).subarray(first, first + length), from);
  }
  return units;
}

// pattern/compile.js
function compile(pattern, options = {}) {
  const { folding, overlap } = matchingOf(readOptions(options, MATCHING));
  const given = readPattern(pattern);
  if (typeof given !== "string") checkFoldsBytes(folding);
  const sought = typeof given === "string" ? stringOf(unitsOf(given)) : copyOf(given);
  const needles = [];
  function needleFor(inBytes, overlap2) {
    const key = (inBytes ? 2 : 0) + (overlap2 ? 1 : 0);
    needles[key] ??= new Needle(sought, { folding, overlap: overlap2 }, inBytes);
    return needles[key];
  }
  function collect(text, range, collector) {
    const input = readInput(text, range);
    search(needleFor(input.inBytes, overlap), input, collector);
    return collector;
  }
  function newFinder({ splits }) {
    if (sought.length === 0)
      throw new RangeError("streams and replaceAll need a non-empty pattern");
    return finderOf((inBytes) => needleFor(inBytes, overlap && !splits));
  }
  return {
    findAll(text, options2) {
      const range = readRange(options2, LIMITED_RANGE);
      return collect(text, range, new OffsetList(range.limit)).toArray();
    },
    find: (text, options2) => collect(text, readRange(options2, RANGE), new OffsetList(1)).toArray()[0] ?? -1,
    findLast(text, options2) {
      const input = readInput(text, readRange(options2, RANGE));
      const needle = needleFor(input.inBytes, true);
      return findLast(input, needle.length, (span) => lastIn(needle, span))?.start ?? -1;
    },
    count: (text, options2) => collect(text, readRange(options2, RANGE), new Tally()).count,
    replaceAll: (text, replacement) => replaceAll(newFinder, text, replacement),
    ...streamMethods(newFinder)
  };
}
function lastIn(needle, span) {
  const tally = new Tally();
  search(needle, span, tally);
  return tally.count > 0 ? { start: tally.last, end: tally.last + needle.length } : void 0;
}
function finderOf(needleFor) {
  let needle;
  let matched = 0;
  let saved = 0;
  return {
    push(chunk, base) {
      needle = needleFor(typeof chunk !== "string");
      const offsets = new OffsetList(void 0, base);
      const span = { units: chunk, start: 0, end: chunk.length };
      matched = search(needle, span, offsets, matched);
      return offsets.toArray();
    },
    end() {
      matched = 0;
      return [];
    },
    save() {
      saved = matched;
    },
    restore() {
      matched = saved;
    },
    heldUnits: () => matched,
    undecidedUnits: () => matched,
    startOf: (offset) => offset,
    endOf: (offset) => offset + needle.length,
    mostPerUnit: 1
  };
}

// pattern/distinct.js
var MAX_UNITS = 65536;
function countDistinctSubstrings(text) {
  const units = stringOrBytes(text, "text");
  checkLength(units.length, MAX_UNITS, "text");
  const { instance, unitsAddress, length, lpsAddress } = loadUnits(units);
  const count = instance.exports.countDistinctSubstrings(unitsAddress, length, lpsAddress);
  instance.leave();
  return count >>> 0;
}
export {
  calculateLPS,
  compile,
  countDistinctSubstrings,
  engine,
  kmpSearch,
  prepare
};
//# sourceMappingURL=index.js.map
