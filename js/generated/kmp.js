// Generated from c/ by `make`. Do not edit.
// @ts-nocheck
export const simdBase64 = 'AGFzbQEAAAABRwtgAAF/YAAAYAF/AGADf39/AGADf39/AX9gAX8Bf2AGf39/f39/AX9gBX9/f39/AX9gAn9/AGAEf39/fwF/YAZ/f39/f38AAhIBA2VudgZtZW1vcnkCAReAgAIDGxoBAQACBQEAAAAAAAAAAAMGBwgJBAAKBAMCAAQFAXABAgIGCAF/AUGQiAgLB74CFApyZXNldFN0YWNrAAUKc2xhY2tCeXRlcwAGDXdpbmRvd0FkZHJlc3MABwt3aW5kb3dVbml0cwAIDW91dHB1dEFkZHJlc3MACQxzdGF0ZUFkZHJlc3MACg5sb29rdXBzQWRkcmVzcwALDGxvb2t1cHNCeXRlcwAMC2ZyZWVBZGRyZXNzAA0MY2FsY3VsYXRlTFBTAA4Ja21wU2VhcmNoAA8Oa21wU2VhcmNoQnl0ZXMAFAprbXBDb21waWxlABUXY291bnREaXN0aW5jdFN1YnN0cmluZ3MAFgtfaW5pdGlhbGl6ZQAAGV9faW5kaXJlY3RfZnVuY3Rpb25fdGFibGUBABBfX2Vycm5vX2xvY2F0aW9uABkJc3RhY2tTYXZlAAIMc3RhY2tSZXN0b3JlAAMKc3RhY2tBbGxvYwAECAEBCQcBAEEBCwEACv1bGgMAAQsKAEGACEEANgAACwQAIwALBgAgACQACxAAIwAgAGtBcHEiACQAIAALCABBkIgIJAALBQBBgAELBgBBgKAICwYAQYCACAsGAEGAoRgLBgBBgKE4CwYAQaChOAsGAEGAgCALBwBBoKHYAAuMAQEEfyABBEADQEEAIQUCQCAERQ0AIAAgA0EBdGovAQAhBgNAIAAgBEEBdGovAQAgBkYEQCAEIQUMAgsgBEECdCACakEEaygCACIEDQALCyACIANBAnRqIAMEfyAFIAAgA0EBdGovAQAgACAFQQF0ai8BAEZqBSAFCyIENgIAIANBAWoiAyABRw0ACwsLww8CEn8FeyMAQbCAAmsiCyQAIAQoAgAhBiAAKAIEIRYgACgCACEMIAAoAhAhESAAKAIMIRcgACgCCCESAn8gA0EBRgRAQQAgAiAMQSAgDEEgSRtBgAEgERsiA2siCCACIAhJGyEQAkACfyACIANLBEAgC0EIaiAAIAEgEEEBEBAhDiALQRhqDAELIAJFBEAgBSENDAILIAtBGGoLIQggAkEBayEPIAtBHGohEyAFIQ0DQAJ/AkACQAJAIAYgDksEQCAIIQMMAQsCQAJAIAYgB0sgByAQT3JFBEAgByAGayEHA0AgCCgCACEGIAhBBGoiAyEIIAYgB0kNAAsgBkH/////B0YEQCALQQhqIAcQESATIQMgECEHIAsoAhgiBkH/////B0YNAwsgBiAOaiEHIA4hBgwBCyAIIQMLIAYNAQtBACEGIAAoAhANASACIAdrIgpBgAFLDQEgAiAHTQ0CIAAoAggiCSAAKAIAIghBICAIQSBJGyIUQQFrIghBAXRq/QgAACEZIAkgCEEARyIVQQF0av0IAAAhGiAJ/QgAACEbIAogFGtBAWr9EP0M///+//3//P/7//r/+f/4//2OAUED/YwBIRgDQP0M/////////////////////yIcIBggGSABIAcgCGpq/QIAAP0t/VL9DAAAAAAAAAAAAAAAAAAAAAAgGiABIAcgFWpq/QIAAP0tIBsgASAHav0CAAD9Lf1O/VL9hAEiCgRAIAn9AAAAIAEgCmggB2oiBiAPIAYgD0kbIgdq/QIAAP0t/YQBQX9zaCIGIAggDyAHayIJIAggCUkbIgggBiAISRsiBiAHaiEHDAILIBggHP2OASEYIAIgB0EIaiIHSw0ACwwCCyAGQSBJIAZBCGogDE9yDQAgBiASIAZBAXRqIAEgB2ogDCAGayIGIAIgB2siCCAGIAhJG0EBa0EBEBIiCGohBiAHIAhqIQcLIAMMAQsgDyEHIAMLIQggASAHai0AACEJIBEEQCARIAlBAnRqLwEAIAlzIQkLAkAgEiAGQQF0ai8BACIKIAlGBEAgBiEDDAELIAYhAyAGRQ0AA0ACQCAHIAYgBkECdCAXakEEaygCACIDayIGSQ0AIAEgB2oiCi0AACABIAcgBmtqLQAARw0AIAcgCkEBaiIKIAogBmsgB0F/cyACahATIgdqIAcgBnBrIQcLIAkgEiADQQF0ai8BACIKRg0BIAMiBg0ACwsCQCAJIApHBEAgAyEGDAELIANBAWoiBiAMRw0AIA0gByAMa0EBajYCACANQQRqIQ0gFiEGCyAHQQFqIgcgAkkNAAsLIAQgBjYCACANIAVrDAELQQAgAiAMQSAgDEEgSRtBgAEgERsiA2siCCACIAhJGyEQAkACfyACIANLBEAgC0EIaiAAIAEgEEECEBAhDiALQRhqDAELIAJFBEAgBSENDAILIAtBGGoLIQggAkEBayEPIAtBHGohEyAFIQ0DQAJ/AkACQAJAIAYgDksEQCAIIQMMAQsCQAJAIAYgB0sgByAQT3JFBEAgByAGayEHA0AgCCgCACEGIAhBBGoiAyEIIAYgB0kNAAsgBkH/////B0YEQCALQQhqIAcQESATIQMgECEHIAsoAhgiBkH/////B0YNAwsgBiAOaiEHIA4hBgwBCyAIIQMLIAYNAQtBACEGIAAoAhANASACIAdrIgpBgAFLDQEgAiAHTQ0CIAAoAggiCSAAKAIAIghBICAIQSBJGyIUQQFrIghBAXRq/QgAACEZIAkgCEEARyIVQQF0av0IAAAhGiAJ/QgAACEbIAogFGtBAWr9EP0M///+//3//P/7//r/+f/4//2OAUED/YwBIRgDQP0M/////////////////////yIcIBggASAHIAhqQQF0av0AAAAgGf0t/VL9DAAAAAAAAAAAAAAAAAAAAAAgASAHIBVqQQF0av0AAAAgGv0tIAEgB0EBdGr9AAAAIBv9Lf1O/VL9hAEiCgRAIAEgCmggB2oiBiAPIAYgD0kbIgdBAXRq/QAAACAJ/QAAAP0t/YQBQX9zaCIGIAggDyAHayIJIAggCUkbIgggBiAISRsiBiAHaiEHDAILIBggHP2OASEYIAIgB0EIaiIHSw0ACwwCCyAGQSBJIAZBCGogDE9yDQAgBiASIAZBAXRqIAEgB0EBdGogDCAGayIGIAIgB2siCCAGIAhJG0EBa0ECEBIiCGohBiAHIAhqIQcLIAMMAQsgDyEHIAMLIQggASAHQQF0ai8BACEJIBEEQCARIAlBAnRqLwEAIAlzIQkLAkAgEiAGQQF0ai8BACIKIAlGBEAgBiEDDAELIAYhAyAGRQ0AA0ACQCAHIAYgBkECdCAXakEEaygCACIDayIGSQ0AIAEgB0EBdGoiCi8BACABIAcgBmtBAXRqLwEARw0AIAcgCkECaiIKIAogBkEBdGsgB0F/cyACakEBdBATQQF2IgdqIAcgBnBrIQcLIAkgEiADQQF0ai8BACIKRg0BIAMiBg0ACwsCQCAJIApHBEAgAyEGDAELIANBAWoiBiAMRw0AIA0gByAMa0EBajYCACANQQRqIQ0gFiEGCyAHQQFqIgcgAkkNAAsLIAQgBjYCACANIAVrCyEGIAtBsIACaiQAIAZBAnUL8QIBCX8gBCABLQAURwRAIAEgBDoAFCABIAEoAhAiCUU6ABcgASAJQQBHOgAWIAEgASgCACIFQSAgBG4iByAFIAdJGyIKIARsOgAVIAFBGGpBAEHAAPwLACAKBEAgBEECRiELA0AgCEEBdCIMIAEoAghqLwEAIQVBfyEHAkAgCUUNACAJIAVBAnRqLwECIgZFDQAgBSAGcyEGA0AgByAFIAZzQX9zcSEHIAYgCSAGQQJ0ai8BAnMiBiAFRw0ACwsgASAEIAhsaiIGIAUgB3EiDToAGCAGIAc6ADgCQCALBEAgASAMaiIFIA1BCHY6ABkgBSAHQQh2OgA5DAELIAVBgAJJDQAgAUEAOgAXCyAIQQFqIgggCkcNAAsLIAFB2ABqIAFBFGogAyAEbBAXCyABLQAVIQUgAEEANgKYgAEgACABNgIAIABCgICAgPD/////ADcCDCAAIAM2AgggACACNgIEIAUgBG5BAWtBACABLQAXGwucQQMafwN+CnsjAEEQayISJAAgASAAKAIMIgIgASACSxshEyAAQZiAAWohGCAAQRBqIRUgACgCACIOQdgAaiEHIA5BFGohDCAOLQAUIRcDQAJAIAAoAggiAyATTQRAIBUhAQwBCyAOKAJkIQEgEiAAKAIENgIAIBIgEzYCBCASIAFBgARqIgFBgCAgAUGAIEkbIBduIBNqIgEgAyABIANJGzYCCCAYIQECQCAOLQBYQQRJDQAgDigCAEEQSQ0AIA4oAhANACAOLQAUQQFLDQAgASgCACIERQRAQQAhAiMAQZABayIEJAAgDigCACEGIARBAEGIAfwLAEEGQQggBkGAASAGQYABSRsiBkEgSRshBSAGBEAgDigCCCEJA0AgAiAEaiAJIAJBAXRqLQAAOgAAIAJBAWoiAiAGRw0ACwsgASAGIAVrIgZBAWoiCTYCACABQpX4qfqXt96bnn9BwAAgBUEIIAVBCEkbQQN0a62GIhw3AwhBACECIAFBEGpBAEGAgAH8CwAgBiAJTQRAA0AgASACIARqKQAAIBx+QjKIp2pBAToAECACIAZGIQUgAkEBaiECIAVFDQALCyAEQZABaiQAIAEoAgAhBAsgBEEDbCEIIARBAXQhDSAEQQJ0IQkgASkDCCEcIAFBEGohBiASKAIEIgohAQNAIAMgASICIAlqIgFLBEAgBiASKAIAIAJqQQFrIgUgBGopAAAgHH5CMoinai0AACAGIAUgDWopAAAgHH5CMoinai0AAHIgBiAFIAhqKQAAIBx+QjKIp2otAAByIAYgBSAJaikAACAcfkIyiKdqLQAAckUNAQsLIAIgCk0NACASIAI2AgQgEiABIAMgASADSRs2AggLIBIoAgAiGSEBIBIoAgQiGiECIBIoAggiEyEDIBUhBkIAIRwgBy0AACEEAkACQAJAAkACQCAMLQACBEACQCAEQQFrDgQABQQDAgsgAyAMLQAAIgRsIAIgBGwiA2tBP2oiBUEGdiEJIActAAEiCCABIANqaiECIAggDGoiAUEkav0HAAAhHyABQQRq/QcAACEgIAVBQHEiAQRAIAEgAmohBSACIQEDQCAgIAH9AAAQIB/9Tv0jICAgAf0AAAAgH/1O/SP9UCAgIAH9AAAgIB/9Tv0j/VAgICAB/QAAMCAf/U79I/1Q/VOtIBxCAYaEIRwgAUFAayIBIAVHDQALCyAcQcAAIAlrrYYiHVANBULVqtWq1arVqtUAQn8gBEEBayIEGyEeA0BCgICAgICAgICAfyAdeSIciCAdhSEdICAgAiAcp0EGdCIFaiIB/QAAECAf/U79I/1krUIQhiAgIAH9AAAAIB/9Tv0j/WSthCAgIAH9AAAgIB/9Tv0j/WStQiCGhCAgIAH9AAAwIB/9Tv0j/WStQjCGhCAegyIcUEUEQCADIAVqIQEDQCAGIAEgHHqnaiAEdjYCACAGQQRqIQYgHEIBfSAcgyIcUEUNAAsLIB1QRQ0ACwwFCwJAAkACQAJAAkAgBEEBaw4EAAQDAgELIAMgDC0AACIEbCACIARsIgNrQT9qIgVBBnYhCSAHLQABIgggASADamohAiAIIAxqQQRq/QcAACEfIAVBQHEiAQRAIAEgAmohBSACIQEDQCAfIAH9AAAQ/SMgHyAB/QAAAP0j/VAgHyAB/QAAIP0j/VAgHyAB/QAAMP0j/VD9U60gHEIBhoQhHCABQUBrIgEgBUcNAAsLIBxBwAAgCWuthiIdUA0IQtWq1arVqtWq1QBCfyAEQQFrIgQbIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gHyACIBynQQZ0IgVqIgH9AAAQ/SP9ZK1CEIYgHyAB/QAAAP0j/WSthCAfIAH9AAAg/SP9ZK1CIIaEIB8gAf0AADD9I/1krUIwhoQgHoMiHFBFBEAgAyAFaiEBA0AgBiABIBx6p2ogBHY2AgAgBkEEaiEGIBxCAX0gHIMiHFBFDQALCyAdUEUNAAsMCAsgASAMLQAAIgsgAmwiEWoiASAHLQAFIgJqIQggASAHLQAEIgRqIQ0gASAHLQADIgVqIQogASAHLQACIhBqIQ8gAyALbCARa0E/aiIDQQZ2IRQgASAHLQABIhZqIQkgDEEEaiIBIAJq/QcAACEfIAEgBGr9BwAAISAgASAFav0HAAAhISABIBBq/QcAACEiIAEgFmr9BwAAISMgA0FAcSIBBEAgASAJaiEQIAghASANIQIgCiEDIA8hBCAJIQUDQCAiIAT9AAAQ/SMgIyAF/QAAEP0j/U4gISAD/QAAEP0j/U4gICAC/QAAEP0j/U4gHyAB/QAAEP0j/U4gIiAE/QAAAP0jICMgBf0AAAD9I/1OICEgA/0AAAD9I/1OICAgAv0AAAD9I/1OIB8gAf0AAAD9I/1O/VAgIiAE/QAAIP0jICMgBf0AACD9I/1OICEgA/0AACD9I/1OICAgAv0AACD9I/1OIB8gAf0AACD9I/1O/VAgIiAE/QAAMP0jICMgBf0AADD9I/1OICEgA/0AADD9I/1OICAgAv0AADD9I/1OIB8gAf0AADD9I/1O/VBBB/1rQQf9bP1TrSAcQgGGhCEcIAFBQGshASACQUBrIQIgA0FAayEDIARBQGshBCAFQUBrIgUgEEcNAAsLIBxBwAAgFGuthiIdUA0HQtWq1arVqtWq1QBCfyALQQFrIhAbIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gIiAPIBynQQZ0IgFqIgL9AAAQ/SMgIyABIAlqIgP9AAAQ/SP9TiAhIAEgCmoiBP0AABD9I/1OICAgASANaiIF/QAAEP0j/U4gHyABIAhqIgv9AAAQ/SP9Tv1krUIQhiAiIAL9AAAA/SMgIyAD/QAAAP0j/U4gISAE/QAAAP0j/U4gICAF/QAAAP0j/U4gHyAL/QAAAP0j/U79ZK2EICIgAv0AACD9IyAjIAP9AAAg/SP9TiAhIAT9AAAg/SP9TiAgIAX9AAAg/SP9TiAfIAv9AAAg/SP9Tv1krUIghoQgIiAC/QAAMP0jICMgA/0AADD9I/1OICEgBP0AADD9I/1OICAgBf0AADD9I/1OIB8gC/0AADD9I/1O/WStQjCGhCAegyIcUEUEQCABIBFqIQEDQCAGIAEgHHqnaiAQdjYCACAGQQRqIQYgHEIBfSAcgyIcUEUNAAsLIB1QRQ0ACwwHCyABIAwtAAAiCiACbCIPaiIBIActAAQiAmohCSABIActAAMiBGohCCABIActAAIiC2ohDSADIApsIA9rQT9qIgNBBnYhESABIActAAEiEGohBSAMQQRqIgEgAmr9BwAAIR8gASAEav0HAAAhICABIAtq/QcAACEhIAEgEGr9BwAAISIgA0FAcSIBBEAgASAFaiELIAkhASAIIQIgDSEDIAUhBANAICEgA/0AABD9IyAiIAT9AAAQ/SP9TiAgIAL9AAAQ/SP9TiAfIAH9AAAQ/SP9TiAhIAP9AAAA/SMgIiAE/QAAAP0j/U4gICAC/QAAAP0j/U4gHyAB/QAAAP0j/U79UCAhIAP9AAAg/SMgIiAE/QAAIP0j/U4gICAC/QAAIP0j/U4gHyAB/QAAIP0j/U79UCAhIAP9AAAw/SMgIiAE/QAAMP0j/U4gICAC/QAAMP0j/U4gHyAB/QAAMP0j/U79UEEH/WtBB/1s/VOtIBxCAYaEIRwgAUFAayEBIAJBQGshAiADQUBrIQMgBEFAayIEIAtHDQALCyAcQcAAIBFrrYYiHVANBkLVqtWq1arVqtUAQn8gCkEBayILGyEeA0BCgICAgICAgICAfyAdeSIciCAdhSEdICEgDSAcp0EGdCIBaiIC/QAAEP0jICIgASAFaiID/QAAEP0j/U4gICABIAhqIgT9AAAQ/SP9TiAfIAEgCWoiCv0AABD9I/1O/WStQhCGICEgAv0AAAD9IyAiIAP9AAAA/SP9TiAgIAT9AAAA/SP9TiAfIAr9AAAA/SP9Tv1krYQgISAC/QAAIP0jICIgA/0AACD9I/1OICAgBP0AACD9I/1OIB8gCv0AACD9I/1O/WStQiCGhCAhIAL9AAAw/SMgIiAD/QAAMP0j/U4gICAE/QAAMP0j/U4gHyAK/QAAMP0j/U79ZK1CMIaEIB6DIhxQRQRAIAEgD2ohAQNAIAYgASAceqdqIAt2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALDAYLIAEgDC0AACIIIAJsIg1qIgEgBy0AAyICaiEFIAEgBy0AAiIKaiEJIAMgCGwgDWtBP2oiA0EGdiEPIAEgBy0AASILaiEEIAxBBGoiASACav0HAAAhHyABIApq/QcAACEgIAEgC2r9BwAAISEgA0FAcSIBBEAgASAEaiEKIAUhASAJIQIgBCEDA0AgICAC/QAAEP0jICEgA/0AABD9I/1OIB8gAf0AABD9I/1OICAgAv0AAAD9IyAhIAP9AAAA/SP9TiAfIAH9AAAA/SP9Tv1QICAgAv0AACD9IyAhIAP9AAAg/SP9TiAfIAH9AAAg/SP9Tv1QICAgAv0AADD9IyAhIAP9AAAw/SP9TiAfIAH9AAAw/SP9Tv1Q/VOtIBxCAYaEIRwgAUFAayEBIAJBQGshAiADQUBrIgMgCkcNAAsLIBxBwAAgD2uthiIdUA0FQtWq1arVqtWq1QBCfyAIQQFrIgobIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gICAJIBynQQZ0IgFqIgL9AAAQ/SMgISABIARqIgP9AAAQ/SP9TiAfIAEgBWoiCP0AABD9I/1O/WStQhCGICAgAv0AAAD9IyAhIAP9AAAA/SP9TiAfIAj9AAAA/SP9Tv1krYQgICAC/QAAIP0jICEgA/0AACD9I/1OIB8gCP0AACD9I/1O/WStQiCGhCAgIAL9AAAw/SMgISAD/QAAMP0j/U4gHyAI/QAAMP0j/U79ZK1CMIaEIB6DIhxQRQRAIAEgDWohAQNAIAYgASAceqdqIAp2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALDAULIAEgDC0AACIFIAJsIglqIgEgBy0AAiICaiEEIAMgBWwgCWtBP2oiCEEGdiENIAEgBy0AASIKaiEDIAxBBGoiASACav0HAAAhHyABIApq/QcAACEgIAhBQHEiAQRAIAEgA2ohCCAEIQEgAyECA0AgHyAB/QAAEP0jICAgAv0AABD9I/1OIB8gAf0AAAD9IyAgIAL9AAAA/SP9Tv1QIB8gAf0AACD9IyAgIAL9AAAg/SP9Tv1QIB8gAf0AADD9IyAgIAL9AAAw/SP9Tv1Q/VOtIBxCAYaEIRwgAUFAayEBIAJBQGsiAiAIRw0ACwsgHEHAACANa62GIh1QDQRC1arVqtWq1arVAEJ/IAVBAWsiCBshHgNAQoCAgICAgICAgH8gHXkiHIggHYUhHSAfIAQgHKdBBnQiBWoiAf0AABD9IyAgIAMgBWoiAv0AABD9I/1O/WStQhCGIB8gAf0AAAD9IyAgIAL9AAAA/SP9Tv1krYQgHyAB/QAAIP0jICAgAv0AACD9I/1O/WStQiCGhCAfIAH9AAAw/SMgICAC/QAAMP0j/U79ZK1CMIaEIB6DIhxQRQRAIAUgCWohAQNAIAYgASAceqdqIAh2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALDAQLIAEgDC0AACILIAJsIhFqIgEgBy0ABSIEaiEIIAEgBy0ABCIFaiENIAEgBy0AAyIQaiEKIAEgBy0AAiIUaiEPIAMgC2wgEWtBP2oiFkEGdiEbIAEgBy0AASIDaiEJIAxBJGoiASAEav0HAAAhHyAEIAxBBGoiAmr9BwAAISAgASAFav0HAAAhISACIAVq/QcAACEiIAEgEGr9BwAAISMgAiAQav0HAAAhJCABIBRq/QcAACElIAIgFGr9BwAAISYgASADav0HAAAhJyACIANq/QcAACEoIBZBQHEiAQRAIAEgCWohECAIIQEgDSECIAohAyAPIQQgCSEFA0AgJiAE/QAAECAl/U79IyAoIAX9AAAQICf9Tv0j/U4gJCAD/QAAECAj/U79I/1OICIgAv0AABAgIf1O/SP9TiAgIAH9AAAQIB/9Tv0j/U4gJiAE/QAAACAl/U79IyAoIAX9AAAAICf9Tv0j/U4gJCAD/QAAACAj/U79I/1OICIgAv0AAAAgIf1O/SP9TiAgIAH9AAAAIB/9Tv0j/U79UCAmIAT9AAAgICX9Tv0jICggBf0AACAgJ/1O/SP9TiAkIAP9AAAgICP9Tv0j/U4gIiAC/QAAICAh/U79I/1OICAgAf0AACAgH/1O/SP9Tv1QICYgBP0AADAgJf1O/SMgKCAF/QAAMCAn/U79I/1OICQgA/0AADAgI/1O/SP9TiAiIAL9AAAwICH9Tv0j/U4gICAB/QAAMCAf/U79I/1O/VBBB/1rQQf9bP1TrSAcQgGGhCEcIAFBQGshASACQUBrIQIgA0FAayEDIARBQGshBCAFQUBrIgUgEEcNAAsLIBxBwAAgG2uthiIdUA0DQtWq1arVqtWq1QBCfyALQQFrIhAbIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gJiAPIBynQQZ0IgFqIgL9AAAQICX9Tv0jICggASAJaiID/QAAECAn/U79I/1OICQgASAKaiIE/QAAECAj/U79I/1OICIgASANaiIF/QAAECAh/U79I/1OICAgASAIaiIL/QAAECAf/U79I/1O/WStQhCGICYgAv0AAAAgJf1O/SMgKCAD/QAAACAn/U79I/1OICQgBP0AAAAgI/1O/SP9TiAiIAX9AAAAICH9Tv0j/U4gICAL/QAAACAf/U79I/1O/WSthCAmIAL9AAAgICX9Tv0jICggA/0AACAgJ/1O/SP9TiAkIAT9AAAgICP9Tv0j/U4gIiAF/QAAICAh/U79I/1OICAgC/0AACAgH/1O/SP9Tv1krUIghoQgJiAC/QAAMCAl/U79IyAoIAP9AAAwICf9Tv0j/U4gJCAE/QAAMCAj/U79I/1OICIgBf0AADAgIf1O/SP9TiAgIAv9AAAwIB/9Tv0j/U79ZK1CMIaEIB6DIhxQRQRAIAEgEWohAQNAIAYgASAceqdqIBB2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALDAMLIAEgDC0AACIKIAJsIg9qIgEgBy0ABCIEaiEJIAEgBy0AAyILaiEIIAEgBy0AAiIRaiENIAMgCmwgD2tBP2oiEEEGdiEUIAEgBy0AASIDaiEFIAxBJGoiASAEav0HAAAhHyAEIAxBBGoiAmr9BwAAISAgASALav0HAAAhISACIAtq/QcAACEiIAEgEWr9BwAAISMgAiARav0HAAAhJCABIANq/QcAACElIAIgA2r9BwAAISYgEEFAcSIBBEAgASAFaiELIAkhASAIIQIgDSEDIAUhBANAICQgA/0AABAgI/1O/SMgJiAE/QAAECAl/U79I/1OICIgAv0AABAgIf1O/SP9TiAgIAH9AAAQIB/9Tv0j/U4gJCAD/QAAACAj/U79IyAmIAT9AAAAICX9Tv0j/U4gIiAC/QAAACAh/U79I/1OICAgAf0AAAAgH/1O/SP9Tv1QICQgA/0AACAgI/1O/SMgJiAE/QAAICAl/U79I/1OICIgAv0AACAgIf1O/SP9TiAgIAH9AAAgIB/9Tv0j/U79UCAkIAP9AAAwICP9Tv0jICYgBP0AADAgJf1O/SP9TiAiIAL9AAAwICH9Tv0j/U4gICAB/QAAMCAf/U79I/1O/VBBB/1rQQf9bP1TrSAcQgGGhCEcIAFBQGshASACQUBrIQIgA0FAayEDIARBQGsiBCALRw0ACwsgHEHAACAUa62GIh1QDQJC1arVqtWq1arVAEJ/IApBAWsiCxshHgNAQoCAgICAgICAgH8gHXkiHIggHYUhHSAkIA0gHKdBBnQiAWoiAv0AABAgI/1O/SMgJiABIAVqIgP9AAAQICX9Tv0j/U4gIiABIAhqIgT9AAAQICH9Tv0j/U4gICABIAlqIgr9AAAQIB/9Tv0j/U79ZK1CEIYgJCAC/QAAACAj/U79IyAmIAP9AAAAICX9Tv0j/U4gIiAE/QAAACAh/U79I/1OICAgCv0AAAAgH/1O/SP9Tv1krYQgJCAC/QAAICAj/U79IyAmIAP9AAAgICX9Tv0j/U4gIiAE/QAAICAh/U79I/1OICAgCv0AACAgH/1O/SP9Tv1krUIghoQgJCAC/QAAMCAj/U79IyAmIAP9AAAwICX9Tv0j/U4gIiAE/QAAMCAh/U79I/1OICAgCv0AADAgH/1O/SP9Tv1krUIwhoQgHoMiHFBFBEAgASAPaiEBA0AgBiABIBx6p2ogC3Y2AgAgBkEEaiEGIBxCAX0gHIMiHFBFDQALCyAdUEUNAAsMAgsgASAMLQAAIgggAmwiDWoiASAHLQADIgJqIQUgASAHLQACIgpqIQkgAyAIbCANa0E/aiILQQZ2IREgASAHLQABIgNqIQQgDEEkaiIBIAJq/QcAACEfIAIgDEEEaiIPav0HAAAhICABIApq/QcAACEhIAogD2r9BwAAISIgASADav0HAAAhIyADIA9q/QcAACEkIAtBQHEiAQRAIAEgBGohCiAFIQEgCSECIAQhAwNAICIgAv0AABAgIf1O/SMgJCAD/QAAECAj/U79I/1OICAgAf0AABAgH/1O/SP9TiAiIAL9AAAAICH9Tv0jICQgA/0AAAAgI/1O/SP9TiAgIAH9AAAAIB/9Tv0j/U79UCAiIAL9AAAgICH9Tv0jICQgA/0AACAgI/1O/SP9TiAgIAH9AAAgIB/9Tv0j/U79UCAiIAL9AAAwICH9Tv0jICQgA/0AADAgI/1O/SP9TiAgIAH9AAAwIB/9Tv0j/U79UP1TrSAcQgGGhCEcIAFBQGshASACQUBrIQIgA0FAayIDIApHDQALCyAcQcAAIBFrrYYiHVANAULVqtWq1arVqtUAQn8gCEEBayIKGyEeA0BCgICAgICAgICAfyAdeSIciCAdhSEdICIgCSAcp0EGdCIBaiIC/QAAECAh/U79IyAkIAEgBGoiA/0AABAgI/1O/SP9TiAgIAEgBWoiCP0AABAgH/1O/SP9Tv1krUIQhiAiIAL9AAAAICH9Tv0jICQgA/0AAAAgI/1O/SP9TiAgIAj9AAAAIB/9Tv0j/U79ZK2EICIgAv0AACAgIf1O/SMgJCAD/QAAICAj/U79I/1OICAgCP0AACAgH/1O/SP9Tv1krUIghoQgIiAC/QAAMCAh/U79IyAkIAP9AAAwICP9Tv0j/U4gICAI/QAAMCAf/U79I/1O/WStQjCGhCAegyIcUEUEQCABIA1qIQEDQCAGIAEgHHqnaiAKdjYCACAGQQRqIQYgHEIBfSAcgyIcUEUNAAsLIB1QRQ0ACwwBCyABIAwtAAAiBSACbCIJaiIIIActAAIiAWohBCADIAVsIAlrQT9qIg1BBnYhCiAIIActAAEiAmohAyAMQSRqIgggAWr9BwAAIR8gASAMQQRqIg9q/QcAACEgIAIgCGr9BwAAISEgAiAPav0HAAAhIiANQUBxIgEEQCABIANqIQggBCEBIAMhAgNAICAgAf0AABAgH/1O/SMgIiAC/QAAECAh/U79I/1OICAgAf0AAAAgH/1O/SMgIiAC/QAAACAh/U79I/1O/VAgICAB/QAAICAf/U79IyAiIAL9AAAgICH9Tv0j/U79UCAgIAH9AAAwIB/9Tv0jICIgAv0AADAgIf1O/SP9Tv1Q/VOtIBxCAYaEIRwgAUFAayEBIAJBQGsiAiAIRw0ACwsgHEHAACAKa62GIh1QDQBC1arVqtWq1arVAEJ/IAVBAWsiCBshHgNAQoCAgICAgICAgH8gHXkiHIggHYUhHSAgIAQgHKdBBnQiBWoiAf0AABAgH/1O/SMgIiADIAVqIgL9AAAQICH9Tv0j/U79ZK1CEIYgICAB/QAAACAf/U79IyAiIAL9AAAAICH9Tv0j/U79ZK2EICAgAf0AACAgH/1O/SMgIiAC/QAAICAh/U79I/1O/WStQiCGhCAgIAH9AAAwIB/9Tv0jICIgAv0AADAgIf1O/SP9Tv1krUIwhoQgHoMiHFBFBEAgBSAJaiEBA0AgBiABIBx6p2ogCHY2AgAgBkEEaiEGIBxCAX0gHIMiHFBFDQALCyAdUEUNAAsLIAYhAQNAIBUgASICSQRAIAJBBGsiASgCACATTw0BCwsgEyAaayAXbCEEIAIiAQJ/IA4tAFggDi0AFUkEQCAO/QAAgAEhHyAO/QAAcCEgAkAgFSIBIAIiA08EQCABIQIMAQsgDv0AAEghISAO/QAAKCEiIA79AAA4ISMgDv0AABghJCAOLQAUIQYgASECA0AgGSABKAIAIgUgBmxqIgn9AAAQISUgCf0AAAAhJiACIAU2AgAgAiAhICIgJf1R/U4iJSAjICQgJv1R/U4iJv1Q/VNFQQJ0aiECIB8gJf0MAAAAAAAAAAAAAAAAAAAAAP0k/QwBAQEBAQEBAQEBAQEBAQEB/U79cCEfICAgJv0MAAAAAAAAAAAAAAAAAAAAAP0k/QwBAQEBAQEBAQEBAQEBAQEB/U79cCEgIAFBBGoiASADSQ0ACwsgDiAf/QsAgAEgDiAg/QsAcCACIQELIAELa0ECdSECIAcgBygCECAEaiIDNgIQIAcgBygCFCACaiICNgIUIAJBIE8EQCADIAJBCHRJBEBBACEDQQEhAiAMLQABIgVBAUsEQCAHQRhqIQYDQCADIAIgAiAGai0AACADIAZqLQAASRshAyACQQFqIgIgBUcNAAsLQQQhAiAHQQFqIQYDQCACIAZqIAYgAkEBayICai0AADoAACACDQALIAcgAzoAASAHIAcoAghBAWoiAjYCCAJAIAJBAXENACAHLQAAIgJBBEsNACAHIAJBAWo6AAALCyAHEBgLIAcgBygCDCAEaiICNgIMIAJBgYDAAE8EQCAHIAxBgIDAABAXCyABIBVGDQELCyAAIBM2AgwgAUH/////BzYCACASQRBqJAALoAEBA38gA0EBRyEGA0AgAiAFIgRBCGoiBU8EQCAAIARBAXRq/QAAAAJ7IAZFBEAgASAEav0CAAAMAQsgASAEQQF0av0AAAAL/VH9U0UNAQsLAkAgAiAETQ0AA0AgACAEQQF0IgVqLwEAIQYCfyADQQFGBEAgASAEai0AAAwBCyABIAVqLwEACyAGRw0BIARBAWoiBCACRw0ACyACIQQLIAQLYQECfwNAIAIgBCIDQRBqIgRPBEAgASADav0AAAAgACADav0AAAD9Uf1TRQ0BCwsCQCACIANNDQADQCAAIANqLQAAIAEgA2otAABHDQEgA0EBaiIDIAJHDQALIAIhAwsgAwsFAEGQAQuJAQECfyAERSACRXJFBEADQCABIAZBAXRqIgcgBCAHLwEAIgdBAnRqLwEAIAdzOwEAIAZBAWoiBiACRw0ACwsgASACIAMQDiAAIAI2AgBBACEGIAUEQCACQQJ0IANqQQRrKAIAIQYLIABBADoAFCAAIAQ2AhAgACADNgIMIAAgATYCCCAAIAY2AgQLdQEHfyABBEAgASEGA0AgACADQQF0aiABIANrIgggAhAOQQAhBEEAIQcgCARAA0AgAiAHQQJ0aigCACIJIAQgBCAJSRshBCAHQQFqIgcgBkcNAAsLIAZBAWshBiAFIAhqIARrIQUgA0EBaiIDIAFHDQALCyAFC+wBAgJ/Anv9DAAAAAABAAAAAAAAAAAAAAAhBQNAIAX9DAUAAAAFAAAAAAAAAAAAAAD9OiIG/RsAQQFxBEAgACADakEAOgABCyAGIAX9DQABAgMAAAAABAUGBwAAAAD9GwJBAXEEQCAAIANBAXJqQQA6AAELIAX9DAIAAAACAAAAAAAAAAAAAAD9rgEhBSADQQJqIgNBBkcNAAtBASEDIAAgAS0AASIEQQJHBH8gBCABLQAAawUgAws6AAIgAS0AASEBIABCADcCCCAAQQJBAkEBIAFBAksbQQEgAkGAIEkbIAFBAkYbOgAAIAAQGAsrAQF7IAD9DAAAAAAAAAAAAAAAAAAAAAD9CwAYIABCADcCECAAIAH9CwAoCwUAQYAICw==';
export const layoutBytes = 1507328;
export function instantiateJs(env) {
function instantiate(asmLibraryArg) {
function Table(ret) {
  // grow method not included; table is not growable
  ret.set = function(i, func) {
    this[i] = func;
  };
  ret.get = function(i) {
    return this[i];
  };
  return ret;
}

function asmFunc(env) {
 var memory = env.memory;
 var buffer = memory.buffer;
 var HEAP8 = new Int8Array(buffer);
 var HEAP16 = new Int16Array(buffer);
 var HEAP32 = new Int32Array(buffer);
 var HEAPU8 = new Uint8Array(buffer);
 var HEAPU16 = new Uint16Array(buffer);
 var abort = env.abort;
 var global$0 = 132112;
 // EMSCRIPTEN_START_FUNCS
;
 function $0() {
  
 }
 
 function $1() {
  return global$0 | 0;
 }
 
 function $2($0_1) {
  $0_1 = $0_1 | 0;
  global$0 = $0_1;
 }
 
 function $3($0_1) {
  $0_1 = $0_1 | 0;
  $0_1 = global$0 - $0_1 & -16;
  global$0 = $0_1;
  return $0_1 | 0;
 }
 
 function $4() {
  global$0 = 132112;
 }
 
 function $5() {
  return 128;
 }
 
 function $6() {
  return 135168;
 }
 
 function $7() {
  return 131072;
 }
 
 function $8() {
  return 397440;
 }
 
 function $9() {
  return 921728;
 }
 
 function $10() {
  return 921760;
 }
 
 function $11() {
  return 524288;
 }
 
 function $12() {
  return 1446048;
 }
 
 function $13($0_1, $1_1, $2_1) {
  const localHEAPU16 = HEAPU16;
  const localHEAP32 = HEAP32;
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  var $3_1 = 0, $4_1 = 0, $5_1 = 0, $6_1 = 0;
  if ($1_1) {
   while (1) {
    $5_1 = 0;
    label$3 : {
     if (!$3_1) {
      break label$3
     }
     $6_1 = localHEAPU16[($4_1 << 1) + $0_1 >> 1];
     while (1) {
      if (localHEAPU16[($3_1 << 1) + $0_1 >> 1] == ($6_1 | 0)) {
       $5_1 = $3_1;
       break label$3;
      }
      $3_1 = localHEAP32[(($3_1 << 2) + $2_1 | 0) - 4 >> 2];
      if ($3_1) {
       continue
      }
      break;
     };
    }
    $3_1 = ($4_1 << 2) + $2_1 | 0;
    if ($4_1) {
     $5_1 = (localHEAPU16[($4_1 << 1) + $0_1 >> 1] == localHEAPU16[($5_1 << 1) + $0_1 >> 1]) + $5_1 | 0
    }
    $6_1 = $3_1;
    $3_1 = $5_1;
    localHEAP32[$6_1 >> 2] = $3_1;
    $4_1 = $4_1 + 1 | 0;
    if (($4_1 | 0) != ($1_1 | 0)) {
     continue
    }
    break;
   }
  }
 }
 
 function $14($0_1, $1_1, $2_1, $3_1, $4_1, $5_1) {
  const localHEAP32 = HEAP32;
  const localHEAP8 = HEAP8;
  const localHEAPU8 = HEAPU8;
  const localHEAPU16 = HEAPU16;
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  $5_1 = $5_1 | 0;
  var $6_1 = 0, $7_1 = 0, $8_1 = 0, $9_1 = 0, $10_1 = 0, $11_1 = 0, $12_1 = 0, $13_1 = 0, $14_1 = 0, $15_1 = 0, $16_1 = 0, $17_1 = 0, $18_1 = 0, $19_1 = 0;
  $13_1 = global$0 - 256 | 0;
  global$0 = $13_1;
  $6_1 = localHEAP32[$4_1 >> 2];
  $18_1 = localHEAP32[$0_1 + 4 >> 2];
  $10_1 = localHEAP32[$0_1 >> 2];
  $14_1 = localHEAP32[$0_1 + 16 >> 2];
  $19_1 = localHEAP32[$0_1 + 12 >> 2];
  $11_1 = localHEAP32[$0_1 + 8 >> 2];
  label$1 : {
   if (($3_1 | 0) == 1) {
    $0_1 = 0;
    $3_1 = $10_1 >>> 0 < 255 ? $10_1 : 255;
    $15_1 = $2_1 >>> 0 > 256 ? $2_1 - $3_1 | 0 : 0;
    label$3 : {
     if (!$15_1) {
      break label$3
     }
     while (1) {
      localHEAP8[$0_1 + $13_1 | 0] = $3_1;
      $0_1 = $0_1 + 1 | 0;
      if (($0_1 | 0) != 256) {
       continue
      }
      break;
     };
     $8_1 = 1;
     if ($3_1 >>> 0 <= 1) {
      break label$3
     }
     $0_1 = 0;
     while (1) {
      localHEAP8[localHEAPU8[($0_1 << 1) + $11_1 | 0] + $13_1 | 0] = $3_1 + ($0_1 ^ -1);
      $0_1 = $8_1;
      $8_1 = $0_1 + 1 | 0;
      if (($3_1 | 0) != ($8_1 | 0)) {
       continue
      }
      break;
     };
    }
    label$6 : {
     if (!$2_1) {
      $12_1 = $5_1;
      break label$6;
     }
     $16_1 = $3_1 - 1 | 0;
     $17_1 = ($16_1 << 1) + $11_1 | 0;
     $3_1 = 0;
     $12_1 = $5_1;
     while (1) {
      label$9 : {
       label$10 : {
        if ($6_1) {
         break label$10
        }
        if ($3_1 >>> 0 >= $15_1 >>> 0) {
         $6_1 = 0;
         break label$9;
        }
        $0_1 = localHEAPU16[$17_1 >> 1];
        $8_1 = localHEAPU16[$11_1 >> 1];
        if (!$14_1) {
         while (1) {
          $7_1 = localHEAPU8[($3_1 + $16_1 | 0) + $1_1 | 0];
          if (($7_1 | 0) == ($0_1 | 0) & ($8_1 | 0) == localHEAPU8[$1_1 + $3_1 | 0]) {
           break label$10
          }
          $3_1 = localHEAPU8[$7_1 + $13_1 | 0] + $3_1 | 0;
          if ($15_1 >>> 0 > $3_1 >>> 0) {
           continue
          }
          break label$10;
         }
        }
        while (1) {
         $7_1 = localHEAPU8[($3_1 + $16_1 | 0) + $1_1 | 0];
         $7_1 = localHEAPU16[($7_1 << 2) + $14_1 >> 1] ^ $7_1;
         if (($7_1 | 0) == ($0_1 | 0)) {
          $9_1 = localHEAPU8[$1_1 + $3_1 | 0];
          if (($8_1 | 0) == (localHEAPU16[($9_1 << 2) + $14_1 >> 1] ^ $9_1)) {
           break label$10
          }
         }
         $3_1 = localHEAPU8[($7_1 & 255) + $13_1 | 0] + $3_1 | 0;
         if ($15_1 >>> 0 > $3_1 >>> 0) {
          continue
         }
         break;
        };
       }
       if ($6_1 >>> 0 < 32 | $6_1 + 8 >>> 0 >= $10_1 >>> 0) {
        break label$9
       }
       $8_1 = $6_1;
       $9_1 = ($6_1 << 1) + $11_1 | 0;
       $0_1 = $10_1 - $6_1 | 0;
       $6_1 = $2_1 - $3_1 | 0;
       $0_1 = $15($9_1, $1_1 + $3_1 | 0, ($0_1 >>> 0 < $6_1 >>> 0 ? $0_1 : $6_1) - 1 | 0, 1);
       $6_1 = $8_1 + $0_1 | 0;
       $3_1 = $0_1 + $3_1 | 0;
      }
      $8_1 = localHEAPU8[$1_1 + $3_1 | 0];
      $8_1 = $14_1 ? localHEAPU16[($8_1 << 2) + $14_1 >> 1] ^ $8_1 : $8_1;
      $7_1 = localHEAPU16[($6_1 << 1) + $11_1 >> 1];
      label$18 : {
       if (($8_1 | 0) == ($7_1 | 0)) {
        $0_1 = $6_1;
        break label$18;
       }
       $0_1 = $6_1;
       if (!$6_1) {
        break label$18
       }
       while (1) {
        $0_1 = localHEAP32[(($6_1 << 2) + $19_1 | 0) - 4 >> 2];
        $6_1 = $6_1 - $0_1 | 0;
        label$21 : {
         if ($6_1 >>> 0 > $3_1 >>> 0) {
          break label$21
         }
         $7_1 = $1_1 + $3_1 | 0;
         if (localHEAPU8[$7_1 | 0] != localHEAPU8[($3_1 - $6_1 | 0) + $1_1 | 0]) {
          break label$21
         }
         $9_1 = $3_1;
         $7_1 = $7_1 + 1 | 0;
         $3_1 = $16($7_1, $7_1 - $6_1 | 0, ($3_1 ^ -1) + $2_1 | 0);
         $3_1 = $9_1 + $3_1 - ($3_1 >>> 0) % ($6_1 >>> 0) | 0;
        }
        $7_1 = localHEAPU16[($0_1 << 1) + $11_1 >> 1];
        if (($7_1 | 0) == ($8_1 | 0)) {
         break label$18
        }
        $6_1 = $0_1;
        if ($6_1) {
         continue
        }
        break;
       };
      }
      label$22 : {
       if (($8_1 | 0) != ($7_1 | 0)) {
        $6_1 = $0_1;
        break label$22;
       }
       $6_1 = $0_1 + 1 | 0;
       if (($10_1 | 0) != ($6_1 | 0)) {
        break label$22
       }
       localHEAP32[$12_1 >> 2] = ($3_1 - $10_1 | 0) + 1;
       $12_1 = $12_1 + 4 | 0;
       $6_1 = $18_1;
      }
      $3_1 = $3_1 + 1 | 0;
      if ($3_1 >>> 0 < $2_1 >>> 0) {
       continue
      }
      break;
     };
    }
    localHEAP32[$4_1 >> 2] = $6_1;
    $0_1 = $12_1 - $5_1 | 0;
    break label$1;
   }
   $0_1 = 0;
   $3_1 = $10_1 >>> 0 < 255 ? $10_1 : 255;
   $15_1 = $2_1 >>> 0 > 256 ? $2_1 - $3_1 | 0 : 0;
   label$24 : {
    if (!$15_1) {
     break label$24
    }
    while (1) {
     localHEAP8[$0_1 + $13_1 | 0] = $3_1;
     $0_1 = $0_1 + 1 | 0;
     if (($0_1 | 0) != 256) {
      continue
     }
     break;
    };
    $8_1 = 1;
    if ($3_1 >>> 0 <= 1) {
     break label$24
    }
    $0_1 = 0;
    while (1) {
     localHEAP8[localHEAPU8[($0_1 << 1) + $11_1 | 0] + $13_1 | 0] = $3_1 + ($0_1 ^ -1);
     $0_1 = $8_1;
     $8_1 = $0_1 + 1 | 0;
     if (($3_1 | 0) != ($8_1 | 0)) {
      continue
     }
     break;
    };
   }
   label$27 : {
    if (!$2_1) {
     $12_1 = $5_1;
     break label$27;
    }
    $16_1 = $3_1 - 1 | 0;
    $17_1 = ($16_1 << 1) + $11_1 | 0;
    $3_1 = 0;
    $12_1 = $5_1;
    while (1) {
     label$30 : {
      label$31 : {
       if ($6_1) {
        break label$31
       }
       if ($3_1 >>> 0 >= $15_1 >>> 0) {
        $6_1 = 0;
        break label$30;
       }
       $0_1 = localHEAPU16[$17_1 >> 1];
       $8_1 = localHEAPU16[$11_1 >> 1];
       if (!$14_1) {
        while (1) {
         $7_1 = localHEAPU16[($3_1 + $16_1 << 1) + $1_1 >> 1];
         if (($7_1 | 0) == ($0_1 | 0) & ($8_1 | 0) == localHEAPU16[($3_1 << 1) + $1_1 >> 1]) {
          break label$31
         }
         $3_1 = localHEAPU8[($7_1 & 255) + $13_1 | 0] + $3_1 | 0;
         if ($15_1 >>> 0 > $3_1 >>> 0) {
          continue
         }
         break label$31;
        }
       }
       while (1) {
        $7_1 = localHEAPU16[($3_1 + $16_1 << 1) + $1_1 >> 1];
        $7_1 = localHEAPU16[($7_1 << 2) + $14_1 >> 1] ^ $7_1;
        if (($7_1 | 0) == ($0_1 | 0)) {
         $9_1 = localHEAPU16[($3_1 << 1) + $1_1 >> 1];
         if (($8_1 | 0) == (localHEAPU16[($9_1 << 2) + $14_1 >> 1] ^ $9_1)) {
          break label$31
         }
        }
        $3_1 = localHEAPU8[($7_1 & 255) + $13_1 | 0] + $3_1 | 0;
        if ($15_1 >>> 0 > $3_1 >>> 0) {
         continue
        }
        break;
       };
      }
      if ($6_1 >>> 0 < 32 | $6_1 + 8 >>> 0 >= $10_1 >>> 0) {
       break label$30
      }
      $8_1 = $6_1;
      $9_1 = ($6_1 << 1) + $11_1 | 0;
      $0_1 = $10_1 - $6_1 | 0;
      $6_1 = $2_1 - $3_1 | 0;
      $0_1 = $15($9_1, ($3_1 << 1) + $1_1 | 0, ($0_1 >>> 0 < $6_1 >>> 0 ? $0_1 : $6_1) - 1 | 0, 2);
      $6_1 = $8_1 + $0_1 | 0;
      $3_1 = $0_1 + $3_1 | 0;
     }
     $8_1 = localHEAPU16[($3_1 << 1) + $1_1 >> 1];
     $8_1 = $14_1 ? localHEAPU16[($8_1 << 2) + $14_1 >> 1] ^ $8_1 : $8_1;
     $7_1 = localHEAPU16[($6_1 << 1) + $11_1 >> 1];
     label$39 : {
      if (($8_1 | 0) == ($7_1 | 0)) {
       $0_1 = $6_1;
       break label$39;
      }
      $0_1 = $6_1;
      if (!$6_1) {
       break label$39
      }
      while (1) {
       $0_1 = localHEAP32[(($6_1 << 2) + $19_1 | 0) - 4 >> 2];
       $6_1 = $6_1 - $0_1 | 0;
       label$42 : {
        if ($6_1 >>> 0 > $3_1 >>> 0) {
         break label$42
        }
        $7_1 = ($3_1 << 1) + $1_1 | 0;
        if (localHEAPU16[$7_1 >> 1] != localHEAPU16[($3_1 - $6_1 << 1) + $1_1 >> 1]) {
         break label$42
        }
        $9_1 = $3_1;
        $7_1 = $7_1 + 2 | 0;
        $3_1 = $16($7_1, $7_1 - ($6_1 << 1) | 0, ($3_1 ^ -1) + $2_1 << 1) >>> 1 | 0;
        $3_1 = $9_1 + $3_1 - ($3_1 >>> 0) % ($6_1 >>> 0) | 0;
       }
       $7_1 = localHEAPU16[($0_1 << 1) + $11_1 >> 1];
       if (($7_1 | 0) == ($8_1 | 0)) {
        break label$39
       }
       $6_1 = $0_1;
       if ($6_1) {
        continue
       }
       break;
      };
     }
     label$43 : {
      if (($8_1 | 0) != ($7_1 | 0)) {
       $6_1 = $0_1;
       break label$43;
      }
      $6_1 = $0_1 + 1 | 0;
      if (($10_1 | 0) != ($6_1 | 0)) {
       break label$43
      }
      localHEAP32[$12_1 >> 2] = ($3_1 - $10_1 | 0) + 1;
      $12_1 = $12_1 + 4 | 0;
      $6_1 = $18_1;
     }
     $3_1 = $3_1 + 1 | 0;
     if ($3_1 >>> 0 < $2_1 >>> 0) {
      continue
     }
     break;
    };
   }
   localHEAP32[$4_1 >> 2] = $6_1;
   $0_1 = $12_1 - $5_1 | 0;
  }
  global$0 = $13_1 + 256 | 0;
  return $0_1 >> 2;
 }
 
 function $15($0_1, $1_1, $2_1, $3_1) {
  const localHEAPU16 = HEAPU16;
  const localHEAPU8 = HEAPU8;
  var $4_1 = 0;
  if (!$2_1) {
   return 0
  }
  label$2 : {
   label$3 : {
    if (($3_1 | 0) == 1) {
     while (1) {
      if (localHEAPU16[($4_1 << 1) + $0_1 >> 1] != localHEAPU8[$1_1 + $4_1 | 0]) {
       break label$2
      }
      $4_1 = $4_1 + 1 | 0;
      if (($4_1 | 0) != ($2_1 | 0)) {
       continue
      }
      break label$3;
     }
    }
    while (1) {
     $3_1 = $4_1 << 1;
     if (localHEAPU16[$3_1 + $1_1 >> 1] != localHEAPU16[$0_1 + $3_1 >> 1]) {
      break label$2
     }
     $4_1 = $4_1 + 1 | 0;
     if (($4_1 | 0) != ($2_1 | 0)) {
      continue
     }
     break;
    };
   }
   $4_1 = $2_1;
  }
  return $4_1;
 }
 
 function $16($0_1, $1_1, $2_1) {
  const localHEAPU8 = HEAPU8;
  var $3_1 = 0;
  label$1 : {
   if (!$2_1) {
    break label$1
   }
   while (1) {
    if (localHEAPU8[$0_1 + $3_1 | 0] != localHEAPU8[$1_1 + $3_1 | 0]) {
     break label$1
    }
    $3_1 = $3_1 + 1 | 0;
    if (($3_1 | 0) != ($2_1 | 0)) {
     continue
    }
    break;
   };
   $3_1 = $2_1;
  }
  return $3_1;
 }
 
 function $17() {
  return 144;
 }
 
 function $18($0_1, $1_1, $2_1, $3_1, $4_1, $5_1) {
  const localHEAPU16 = HEAPU16;
  const localHEAP16 = HEAP16;
  const localHEAP32 = HEAP32;
  const localHEAP8 = HEAP8;
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  $5_1 = $5_1 | 0;
  var $6_1 = 0, $7_1 = 0, $8_1 = 0;
  if (!(!$4_1 | !$2_1)) {
   while (1) {
    $7_1 = ($6_1 << 1) + $1_1 | 0;
    $8_1 = localHEAPU16[$7_1 >> 1];
    localHEAP16[$7_1 >> 1] = $8_1 ^ localHEAPU16[($8_1 << 2) + $4_1 >> 1];
    $6_1 = $6_1 + 1 | 0;
    if (($6_1 | 0) != ($2_1 | 0)) {
     continue
    }
    break;
   }
  }
  $13($1_1, $2_1, $3_1);
  localHEAP32[$0_1 >> 2] = $2_1;
  $6_1 = $5_1 ? localHEAP32[(($2_1 << 2) + $3_1 | 0) - 4 >> 2] : 0;
  localHEAP8[$0_1 + 20 | 0] = 0;
  localHEAP32[$0_1 + 16 >> 2] = $4_1;
  localHEAP32[$0_1 + 12 >> 2] = $3_1;
  localHEAP32[$0_1 + 8 >> 2] = $1_1;
  localHEAP32[$0_1 + 4 >> 2] = $6_1;
 }
 
 function $19($0_1, $1_1, $2_1) {
  const localHEAP32 = HEAP32;
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  var $3_1 = 0, $4_1 = 0, $5_1 = 0, $6_1 = 0, $7_1 = 0, $8_1 = 0, $9_1 = 0;
  if ($1_1) {
   $6_1 = $1_1;
   while (1) {
    $7_1 = $1_1 - $3_1 | 0;
    $13(($3_1 << 1) + $0_1 | 0, $7_1, $2_1);
    $4_1 = 0;
    $5_1 = 0;
    if ($7_1) {
     while (1) {
      $8_1 = localHEAP32[($5_1 << 2) + $2_1 >> 2];
      $4_1 = $4_1 >>> 0 < $8_1 >>> 0 ? $8_1 : $4_1;
      $5_1 = $5_1 + 1 | 0;
      if (($5_1 | 0) != ($6_1 | 0)) {
       continue
      }
      break;
     }
    }
    $6_1 = $6_1 - 1 | 0;
    $9_1 = ($7_1 + $9_1 | 0) - $4_1 | 0;
    $3_1 = $3_1 + 1 | 0;
    if (($3_1 | 0) != ($1_1 | 0)) {
     continue
    }
    break;
   };
  }
  return $9_1 | 0;
 }
 
 function $20() {
  return 1024;
 }
 
 // EMSCRIPTEN_END_FUNCS
;
 var FUNCTION_TABLE = Table([null, $0]);
 function __wasm_memory_size() {
  return buffer.byteLength / 65536 | 0;
 }
 
 return {
  "resetStack": $4, 
  "slackBytes": $5, 
  "windowAddress": $6, 
  "windowUnits": $7, 
  "outputAddress": $8, 
  "stateAddress": $9, 
  "lookupsAddress": $10, 
  "lookupsBytes": $11, 
  "freeAddress": $12, 
  "calculateLPS": $13, 
  "kmpSearch": $14, 
  "kmpSearchBytes": $17, 
  "kmpCompile": $18, 
  "countDistinctSubstrings": $19, 
  "_initialize": $0, 
  "__indirect_function_table": FUNCTION_TABLE, 
  "__errno_location": $20, 
  "stackSave": $1, 
  "stackRestore": $2, 
  "stackAlloc": $3
 };
}

  return asmFunc(asmLibraryArg);
}
return instantiate({ ...env, env });
}
