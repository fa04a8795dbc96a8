// Generated from c/ by `make`. Do not edit.
// @ts-nocheck
export const simdBase64 = 'AGFzbQEAAAABRwtgAAF/YAAAYAF/AGADf39/AGADf39/AX9gAX8Bf2AGf39/f39/AX9gBX9/f39/AX9gAn9/AGAEf39/fwF/YAZ/f39/f38AAhIBA2VudgZtZW1vcnkCAReAgAIDGhkBAQACBQAAAAAAAAAAAwYHCAkEAAoEAwIABAUBcAECAgYIAX8BQZCICAsHsQITCnNsYWNrQnl0ZXMABQ13aW5kb3dBZGRyZXNzAAYLd2luZG93VW5pdHMABw1vdXRwdXRBZGRyZXNzAAgMc3RhdGVBZGRyZXNzAAkObG9va3Vwc0FkZHJlc3MACgxsb29rdXBzQnl0ZXMACwtmcmVlQWRkcmVzcwAMDGNhbGN1bGF0ZUxQUwANCWttcFNlYXJjaAAODmttcFNlYXJjaEJ5dGVzABMKa21wQ29tcGlsZQAUF2NvdW50RGlzdGluY3RTdWJzdHJpbmdzABULX2luaXRpYWxpemUAABlfX2luZGlyZWN0X2Z1bmN0aW9uX3RhYmxlAQAQX19lcnJub19sb2NhdGlvbgAYCXN0YWNrU2F2ZQACDHN0YWNrUmVzdG9yZQADCnN0YWNrQWxsb2MABAgBAQkHAQBBAQsBAArFWxkDAAELCgBBgAhBADYAAAsEACMACwYAIAAkAAsQACMAIABrQXBxIgAkACAACwUAQYABCwYAQYCgCAsGAEGAgAgLBgBBgKEYCwYAQYChOAsGAEGgoTgLBgBBgIAgCwcAQaCh2AALjAEBBH8gAQRAA0BBACEFAkAgBEUNACAAIANBAXRqLwEAIQYDQCAAIARBAXRqLwEAIAZGBEAgBCEFDAILIARBAnQgAmpBBGsoAgAiBA0ACwsgAiADQQJ0aiADBH8gBSAAIANBAXRqLwEAIAAgBUEBdGovAQBGagUgBQsiBDYCACADQQFqIgMgAUcNAAsLC8MPAhJ/BXsjAEGwgAJrIgskACAEKAIAIQYgACgCBCEWIAAoAgAhDCAAKAIQIREgACgCDCEXIAAoAgghEgJ/IANBAUYEQEEAIAIgDEEgIAxBIEkbQYABIBEbIgNrIgggAiAISRshEAJAAn8gAiADSwRAIAtBCGogACABIBBBARAPIQ4gC0EYagwBCyACRQRAIAUhDQwCCyALQRhqCyEIIAJBAWshDyALQRxqIRMgBSENA0ACfwJAAkACQCAGIA5LBEAgCCEDDAELAkACQCAGIAdLIAcgEE9yRQRAIAcgBmshBwNAIAgoAgAhBiAIQQRqIgMhCCAGIAdJDQALIAZB/////wdGBEAgC0EIaiAHEBAgEyEDIBAhByALKAIYIgZB/////wdGDQMLIAYgDmohByAOIQYMAQsgCCEDCyAGDQELQQAhBiAAKAIQDQEgAiAHayIKQYABSw0BIAIgB00NAiAAKAIIIgkgACgCACIIQSAgCEEgSRsiFEEBayIIQQF0av0IAAAhGSAJIAhBAEciFUEBdGr9CAAAIRogCf0IAAAhGyAKIBRrQQFq/RD9DP///v/9//z/+//6//n/+P/9jgFBA/2MASEYA0D9DP////////////////////8iHCAYIBkgASAHIAhqav0CAAD9Lf1S/QwAAAAAAAAAAAAAAAAAAAAAIBogASAHIBVqav0CAAD9LSAbIAEgB2r9AgAA/S39Tv1S/YQBIgoEQCAJ/QAAACABIApoIAdqIgYgDyAGIA9JGyIHav0CAAD9Lf2EAUF/c2giBiAIIA8gB2siCSAIIAlJGyIIIAYgCEkbIgYgB2ohBwwCCyAYIBz9jgEhGCACIAdBCGoiB0sNAAsMAgsgBkEgSSAGQQhqIAxPcg0AIAYgEiAGQQF0aiABIAdqIAwgBmsiBiACIAdrIgggBiAISRtBAWtBARARIghqIQYgByAIaiEHCyADDAELIA8hByADCyEIIAEgB2otAAAhCSARBEAgESAJQQJ0ai8BACAJcyEJCwJAIBIgBkEBdGovAQAiCiAJRgRAIAYhAwwBCyAGIQMgBkUNAANAAkAgByAGIAZBAnQgF2pBBGsoAgAiA2siBkkNACABIAdqIgotAAAgASAHIAZrai0AAEcNACAHIApBAWoiCiAKIAZrIAdBf3MgAmoQEiIHaiAHIAZwayEHCyAJIBIgA0EBdGovAQAiCkYNASADIgYNAAsLAkAgCSAKRwRAIAMhBgwBCyADQQFqIgYgDEcNACANIAcgDGtBAWo2AgAgDUEEaiENIBYhBgsgB0EBaiIHIAJJDQALCyAEIAY2AgAgDSAFawwBC0EAIAIgDEEgIAxBIEkbQYABIBEbIgNrIgggAiAISRshEAJAAn8gAiADSwRAIAtBCGogACABIBBBAhAPIQ4gC0EYagwBCyACRQRAIAUhDQwCCyALQRhqCyEIIAJBAWshDyALQRxqIRMgBSENA0ACfwJAAkACQCAGIA5LBEAgCCEDDAELAkACQCAGIAdLIAcgEE9yRQRAIAcgBmshBwNAIAgoAgAhBiAIQQRqIgMhCCAGIAdJDQALIAZB/////wdGBEAgC0EIaiAHEBAgEyEDIBAhByALKAIYIgZB/////wdGDQMLIAYgDmohByAOIQYMAQsgCCEDCyAGDQELQQAhBiAAKAIQDQEgAiAHayIKQYABSw0BIAIgB00NAiAAKAIIIgkgACgCACIIQSAgCEEgSRsiFEEBayIIQQF0av0IAAAhGSAJIAhBAEciFUEBdGr9CAAAIRogCf0IAAAhGyAKIBRrQQFq/RD9DP///v/9//z/+//6//n/+P/9jgFBA/2MASEYA0D9DP////////////////////8iHCAYIAEgByAIakEBdGr9AAAAIBn9Lf1S/QwAAAAAAAAAAAAAAAAAAAAAIAEgByAVakEBdGr9AAAAIBr9LSABIAdBAXRq/QAAACAb/S39Tv1S/YQBIgoEQCABIApoIAdqIgYgDyAGIA9JGyIHQQF0av0AAAAgCf0AAAD9Lf2EAUF/c2giBiAIIA8gB2siCSAIIAlJGyIIIAYgCEkbIgYgB2ohBwwCCyAYIBz9jgEhGCACIAdBCGoiB0sNAAsMAgsgBkEgSSAGQQhqIAxPcg0AIAYgEiAGQQF0aiABIAdBAXRqIAwgBmsiBiACIAdrIgggBiAISRtBAWtBAhARIghqIQYgByAIaiEHCyADDAELIA8hByADCyEIIAEgB0EBdGovAQAhCSARBEAgESAJQQJ0ai8BACAJcyEJCwJAIBIgBkEBdGovAQAiCiAJRgRAIAYhAwwBCyAGIQMgBkUNAANAAkAgByAGIAZBAnQgF2pBBGsoAgAiA2siBkkNACABIAdBAXRqIgovAQAgASAHIAZrQQF0ai8BAEcNACAHIApBAmoiCiAKIAZBAXRrIAdBf3MgAmpBAXQQEkEBdiIHaiAHIAZwayEHCyAJIBIgA0EBdGovAQAiCkYNASADIgYNAAsLAkAgCSAKRwRAIAMhBgwBCyADQQFqIgYgDEcNACANIAcgDGtBAWo2AgAgDUEEaiENIBYhBgsgB0EBaiIHIAJJDQALCyAEIAY2AgAgDSAFawshBiALQbCAAmokACAGQQJ1C8ICAQh/IAQgAS0AFEcEQCABIAQ6ABQgASABKAIQIghFOgAXIAEgCEEARzoAFiABIAEoAgAiBUEgIARuIgYgBSAGSRsiCSAEbDoAFSABQRhqQQBBwAD8CwAgCQRAQQAhBQNAIAVBAXQiCiABKAIIai8BACEHQX8hBiAIBEAgCCAHQQJ0ai8BAkF/cyEGCyABIAQgBWxqIgsgBiAHcSIMOgAYIAsgBjoAOAJAIARBAkYEQCABIApqIgcgDEEIdjoAGSAHIAZBCHY6ADkMAQsgB0GAAkkNACABQQA6ABcLIAVBAWoiBSAJRw0ACwsgAUHYAGogAUEUaiADIARsEBYLIAEtABUhBSAAQQA2ApiAASAAIAE2AgAgAEKAgICA8P////8ANwIMIAAgAzYCCCAAIAI2AgQgBSAEbkEBa0EAIAEtABcbC5xBAxp/A34KeyMAQRBrIhIkACABIAAoAgwiAiABIAJLGyETIABBmIABaiEYIABBEGohFSAAKAIAIg5B2ABqIQcgDkEUaiEMIA4tABQhFwNAAkAgACgCCCIDIBNNBEAgFSEBDAELIA4oAmQhASASIAAoAgQ2AgAgEiATNgIEIBIgAUGABGoiAUGAICABQYAgSRsgF24gE2oiASADIAEgA0kbNgIIIBghAQJAIA4tAFhBBEkNACAOKAIAQRBJDQAgDigCEA0AIA4tABRBAUsNACABKAIAIgRFBEBBACECIwBBkAFrIgQkACAOKAIAIQYgBEEAQYgB/AsAQQZBCCAGQYABIAZBgAFJGyIGQSBJGyEFIAYEQCAOKAIIIQkDQCACIARqIAkgAkEBdGotAAA6AAAgAkEBaiICIAZHDQALCyABIAYgBWsiBkEBaiIJNgIAIAFClfip+pe33puef0HAACAFQQggBUEISRtBA3RrrYYiHDcDCEEAIQIgAUEQakEAQYCAAfwLACAGIAlNBEADQCABIAIgBGopAAAgHH5CMoinakEBOgAQIAIgBkYhBSACQQFqIQIgBUUNAAsLIARBkAFqJAAgASgCACEECyAEQQNsIQggBEEBdCENIARBAnQhCSABKQMIIRwgAUEQaiEGIBIoAgQiCiEBA0AgAyABIgIgCWoiAUsEQCAGIBIoAgAgAmpBAWsiBSAEaikAACAcfkIyiKdqLQAAIAYgBSANaikAACAcfkIyiKdqLQAAciAGIAUgCGopAAAgHH5CMoinai0AAHIgBiAFIAlqKQAAIBx+QjKIp2otAAByRQ0BCwsgAiAKTQ0AIBIgAjYCBCASIAEgAyABIANJGzYCCAsgEigCACIZIQEgEigCBCIaIQIgEigCCCITIQMgFSEGQgAhHCAHLQAAIQQCQAJAAkACQAJAIAwtAAIEQAJAIARBAWsOBAAFBAMCCyADIAwtAAAiBGwgAiAEbCIDa0E/aiIFQQZ2IQkgBy0AASIIIAEgA2pqIQIgCCAMaiIBQSRq/QcAACEfIAFBBGr9BwAAISAgBUFAcSIBBEAgASACaiEFIAIhAQNAICAgAf0AABAgH/1O/SMgICAB/QAAACAf/U79I/1QICAgAf0AACAgH/1O/SP9UCAgIAH9AAAwIB/9Tv0j/VD9U60gHEIBhoQhHCABQUBrIgEgBUcNAAsLIBxBwAAgCWuthiIdUA0FQtWq1arVqtWq1QBCfyAEQQFrIgQbIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gICACIBynQQZ0IgVqIgH9AAAQIB/9Tv0j/WStQhCGICAgAf0AAAAgH/1O/SP9ZK2EICAgAf0AACAgH/1O/SP9ZK1CIIaEICAgAf0AADAgH/1O/SP9ZK1CMIaEIB6DIhxQRQRAIAMgBWohAQNAIAYgASAceqdqIAR2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALDAULAkACQAJAAkACQCAEQQFrDgQABAMCAQsgAyAMLQAAIgRsIAIgBGwiA2tBP2oiBUEGdiEJIActAAEiCCABIANqaiECIAggDGpBBGr9BwAAIR8gBUFAcSIBBEAgASACaiEFIAIhAQNAIB8gAf0AABD9IyAfIAH9AAAA/SP9UCAfIAH9AAAg/SP9UCAfIAH9AAAw/SP9UP1TrSAcQgGGhCEcIAFBQGsiASAFRw0ACwsgHEHAACAJa62GIh1QDQhC1arVqtWq1arVAEJ/IARBAWsiBBshHgNAQoCAgICAgICAgH8gHXkiHIggHYUhHSAfIAIgHKdBBnQiBWoiAf0AABD9I/1krUIQhiAfIAH9AAAA/SP9ZK2EIB8gAf0AACD9I/1krUIghoQgHyAB/QAAMP0j/WStQjCGhCAegyIcUEUEQCADIAVqIQEDQCAGIAEgHHqnaiAEdjYCACAGQQRqIQYgHEIBfSAcgyIcUEUNAAsLIB1QRQ0ACwwICyABIAwtAAAiCyACbCIRaiIBIActAAUiAmohCCABIActAAQiBGohDSABIActAAMiBWohCiABIActAAIiEGohDyADIAtsIBFrQT9qIgNBBnYhFCABIActAAEiFmohCSAMQQRqIgEgAmr9BwAAIR8gASAEav0HAAAhICABIAVq/QcAACEhIAEgEGr9BwAAISIgASAWav0HAAAhIyADQUBxIgEEQCABIAlqIRAgCCEBIA0hAiAKIQMgDyEEIAkhBQNAICIgBP0AABD9IyAjIAX9AAAQ/SP9TiAhIAP9AAAQ/SP9TiAgIAL9AAAQ/SP9TiAfIAH9AAAQ/SP9TiAiIAT9AAAA/SMgIyAF/QAAAP0j/U4gISAD/QAAAP0j/U4gICAC/QAAAP0j/U4gHyAB/QAAAP0j/U79UCAiIAT9AAAg/SMgIyAF/QAAIP0j/U4gISAD/QAAIP0j/U4gICAC/QAAIP0j/U4gHyAB/QAAIP0j/U79UCAiIAT9AAAw/SMgIyAF/QAAMP0j/U4gISAD/QAAMP0j/U4gICAC/QAAMP0j/U4gHyAB/QAAMP0j/U79UEEH/WtBB/1s/VOtIBxCAYaEIRwgAUFAayEBIAJBQGshAiADQUBrIQMgBEFAayEEIAVBQGsiBSAQRw0ACwsgHEHAACAUa62GIh1QDQdC1arVqtWq1arVAEJ/IAtBAWsiEBshHgNAQoCAgICAgICAgH8gHXkiHIggHYUhHSAiIA8gHKdBBnQiAWoiAv0AABD9IyAjIAEgCWoiA/0AABD9I/1OICEgASAKaiIE/QAAEP0j/U4gICABIA1qIgX9AAAQ/SP9TiAfIAEgCGoiC/0AABD9I/1O/WStQhCGICIgAv0AAAD9IyAjIAP9AAAA/SP9TiAhIAT9AAAA/SP9TiAgIAX9AAAA/SP9TiAfIAv9AAAA/SP9Tv1krYQgIiAC/QAAIP0jICMgA/0AACD9I/1OICEgBP0AACD9I/1OICAgBf0AACD9I/1OIB8gC/0AACD9I/1O/WStQiCGhCAiIAL9AAAw/SMgIyAD/QAAMP0j/U4gISAE/QAAMP0j/U4gICAF/QAAMP0j/U4gHyAL/QAAMP0j/U79ZK1CMIaEIB6DIhxQRQRAIAEgEWohAQNAIAYgASAceqdqIBB2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALDAcLIAEgDC0AACIKIAJsIg9qIgEgBy0ABCICaiEJIAEgBy0AAyIEaiEIIAEgBy0AAiILaiENIAMgCmwgD2tBP2oiA0EGdiERIAEgBy0AASIQaiEFIAxBBGoiASACav0HAAAhHyABIARq/QcAACEgIAEgC2r9BwAAISEgASAQav0HAAAhIiADQUBxIgEEQCABIAVqIQsgCSEBIAghAiANIQMgBSEEA0AgISAD/QAAEP0jICIgBP0AABD9I/1OICAgAv0AABD9I/1OIB8gAf0AABD9I/1OICEgA/0AAAD9IyAiIAT9AAAA/SP9TiAgIAL9AAAA/SP9TiAfIAH9AAAA/SP9Tv1QICEgA/0AACD9IyAiIAT9AAAg/SP9TiAgIAL9AAAg/SP9TiAfIAH9AAAg/SP9Tv1QICEgA/0AADD9IyAiIAT9AAAw/SP9TiAgIAL9AAAw/SP9TiAfIAH9AAAw/SP9Tv1QQQf9a0EH/Wz9U60gHEIBhoQhHCABQUBrIQEgAkFAayECIANBQGshAyAEQUBrIgQgC0cNAAsLIBxBwAAgEWuthiIdUA0GQtWq1arVqtWq1QBCfyAKQQFrIgsbIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gISANIBynQQZ0IgFqIgL9AAAQ/SMgIiABIAVqIgP9AAAQ/SP9TiAgIAEgCGoiBP0AABD9I/1OIB8gASAJaiIK/QAAEP0j/U79ZK1CEIYgISAC/QAAAP0jICIgA/0AAAD9I/1OICAgBP0AAAD9I/1OIB8gCv0AAAD9I/1O/WSthCAhIAL9AAAg/SMgIiAD/QAAIP0j/U4gICAE/QAAIP0j/U4gHyAK/QAAIP0j/U79ZK1CIIaEICEgAv0AADD9IyAiIAP9AAAw/SP9TiAgIAT9AAAw/SP9TiAfIAr9AAAw/SP9Tv1krUIwhoQgHoMiHFBFBEAgASAPaiEBA0AgBiABIBx6p2ogC3Y2AgAgBkEEaiEGIBxCAX0gHIMiHFBFDQALCyAdUEUNAAsMBgsgASAMLQAAIgggAmwiDWoiASAHLQADIgJqIQUgASAHLQACIgpqIQkgAyAIbCANa0E/aiIDQQZ2IQ8gASAHLQABIgtqIQQgDEEEaiIBIAJq/QcAACEfIAEgCmr9BwAAISAgASALav0HAAAhISADQUBxIgEEQCABIARqIQogBSEBIAkhAiAEIQMDQCAgIAL9AAAQ/SMgISAD/QAAEP0j/U4gHyAB/QAAEP0j/U4gICAC/QAAAP0jICEgA/0AAAD9I/1OIB8gAf0AAAD9I/1O/VAgICAC/QAAIP0jICEgA/0AACD9I/1OIB8gAf0AACD9I/1O/VAgICAC/QAAMP0jICEgA/0AADD9I/1OIB8gAf0AADD9I/1O/VD9U60gHEIBhoQhHCABQUBrIQEgAkFAayECIANBQGsiAyAKRw0ACwsgHEHAACAPa62GIh1QDQVC1arVqtWq1arVAEJ/IAhBAWsiChshHgNAQoCAgICAgICAgH8gHXkiHIggHYUhHSAgIAkgHKdBBnQiAWoiAv0AABD9IyAhIAEgBGoiA/0AABD9I/1OIB8gASAFaiII/QAAEP0j/U79ZK1CEIYgICAC/QAAAP0jICEgA/0AAAD9I/1OIB8gCP0AAAD9I/1O/WSthCAgIAL9AAAg/SMgISAD/QAAIP0j/U4gHyAI/QAAIP0j/U79ZK1CIIaEICAgAv0AADD9IyAhIAP9AAAw/SP9TiAfIAj9AAAw/SP9Tv1krUIwhoQgHoMiHFBFBEAgASANaiEBA0AgBiABIBx6p2ogCnY2AgAgBkEEaiEGIBxCAX0gHIMiHFBFDQALCyAdUEUNAAsMBQsgASAMLQAAIgUgAmwiCWoiASAHLQACIgJqIQQgAyAFbCAJa0E/aiIIQQZ2IQ0gASAHLQABIgpqIQMgDEEEaiIBIAJq/QcAACEfIAEgCmr9BwAAISAgCEFAcSIBBEAgASADaiEIIAQhASADIQIDQCAfIAH9AAAQ/SMgICAC/QAAEP0j/U4gHyAB/QAAAP0jICAgAv0AAAD9I/1O/VAgHyAB/QAAIP0jICAgAv0AACD9I/1O/VAgHyAB/QAAMP0jICAgAv0AADD9I/1O/VD9U60gHEIBhoQhHCABQUBrIQEgAkFAayICIAhHDQALCyAcQcAAIA1rrYYiHVANBELVqtWq1arVqtUAQn8gBUEBayIIGyEeA0BCgICAgICAgICAfyAdeSIciCAdhSEdIB8gBCAcp0EGdCIFaiIB/QAAEP0jICAgAyAFaiIC/QAAEP0j/U79ZK1CEIYgHyAB/QAAAP0jICAgAv0AAAD9I/1O/WSthCAfIAH9AAAg/SMgICAC/QAAIP0j/U79ZK1CIIaEIB8gAf0AADD9IyAgIAL9AAAw/SP9Tv1krUIwhoQgHoMiHFBFBEAgBSAJaiEBA0AgBiABIBx6p2ogCHY2AgAgBkEEaiEGIBxCAX0gHIMiHFBFDQALCyAdUEUNAAsMBAsgASAMLQAAIgsgAmwiEWoiASAHLQAFIgRqIQggASAHLQAEIgVqIQ0gASAHLQADIhBqIQogASAHLQACIhRqIQ8gAyALbCARa0E/aiIWQQZ2IRsgASAHLQABIgNqIQkgDEEkaiIBIARq/QcAACEfIAQgDEEEaiICav0HAAAhICABIAVq/QcAACEhIAIgBWr9BwAAISIgASAQav0HAAAhIyACIBBq/QcAACEkIAEgFGr9BwAAISUgAiAUav0HAAAhJiABIANq/QcAACEnIAIgA2r9BwAAISggFkFAcSIBBEAgASAJaiEQIAghASANIQIgCiEDIA8hBCAJIQUDQCAmIAT9AAAQICX9Tv0jICggBf0AABAgJ/1O/SP9TiAkIAP9AAAQICP9Tv0j/U4gIiAC/QAAECAh/U79I/1OICAgAf0AABAgH/1O/SP9TiAmIAT9AAAAICX9Tv0jICggBf0AAAAgJ/1O/SP9TiAkIAP9AAAAICP9Tv0j/U4gIiAC/QAAACAh/U79I/1OICAgAf0AAAAgH/1O/SP9Tv1QICYgBP0AACAgJf1O/SMgKCAF/QAAICAn/U79I/1OICQgA/0AACAgI/1O/SP9TiAiIAL9AAAgICH9Tv0j/U4gICAB/QAAICAf/U79I/1O/VAgJiAE/QAAMCAl/U79IyAoIAX9AAAwICf9Tv0j/U4gJCAD/QAAMCAj/U79I/1OICIgAv0AADAgIf1O/SP9TiAgIAH9AAAwIB/9Tv0j/U79UEEH/WtBB/1s/VOtIBxCAYaEIRwgAUFAayEBIAJBQGshAiADQUBrIQMgBEFAayEEIAVBQGsiBSAQRw0ACwsgHEHAACAba62GIh1QDQNC1arVqtWq1arVAEJ/IAtBAWsiEBshHgNAQoCAgICAgICAgH8gHXkiHIggHYUhHSAmIA8gHKdBBnQiAWoiAv0AABAgJf1O/SMgKCABIAlqIgP9AAAQICf9Tv0j/U4gJCABIApqIgT9AAAQICP9Tv0j/U4gIiABIA1qIgX9AAAQICH9Tv0j/U4gICABIAhqIgv9AAAQIB/9Tv0j/U79ZK1CEIYgJiAC/QAAACAl/U79IyAoIAP9AAAAICf9Tv0j/U4gJCAE/QAAACAj/U79I/1OICIgBf0AAAAgIf1O/SP9TiAgIAv9AAAAIB/9Tv0j/U79ZK2EICYgAv0AACAgJf1O/SMgKCAD/QAAICAn/U79I/1OICQgBP0AACAgI/1O/SP9TiAiIAX9AAAgICH9Tv0j/U4gICAL/QAAICAf/U79I/1O/WStQiCGhCAmIAL9AAAwICX9Tv0jICggA/0AADAgJ/1O/SP9TiAkIAT9AAAwICP9Tv0j/U4gIiAF/QAAMCAh/U79I/1OICAgC/0AADAgH/1O/SP9Tv1krUIwhoQgHoMiHFBFBEAgASARaiEBA0AgBiABIBx6p2ogEHY2AgAgBkEEaiEGIBxCAX0gHIMiHFBFDQALCyAdUEUNAAsMAwsgASAMLQAAIgogAmwiD2oiASAHLQAEIgRqIQkgASAHLQADIgtqIQggASAHLQACIhFqIQ0gAyAKbCAPa0E/aiIQQQZ2IRQgASAHLQABIgNqIQUgDEEkaiIBIARq/QcAACEfIAQgDEEEaiICav0HAAAhICABIAtq/QcAACEhIAIgC2r9BwAAISIgASARav0HAAAhIyACIBFq/QcAACEkIAEgA2r9BwAAISUgAiADav0HAAAhJiAQQUBxIgEEQCABIAVqIQsgCSEBIAghAiANIQMgBSEEA0AgJCAD/QAAECAj/U79IyAmIAT9AAAQICX9Tv0j/U4gIiAC/QAAECAh/U79I/1OICAgAf0AABAgH/1O/SP9TiAkIAP9AAAAICP9Tv0jICYgBP0AAAAgJf1O/SP9TiAiIAL9AAAAICH9Tv0j/U4gICAB/QAAACAf/U79I/1O/VAgJCAD/QAAICAj/U79IyAmIAT9AAAgICX9Tv0j/U4gIiAC/QAAICAh/U79I/1OICAgAf0AACAgH/1O/SP9Tv1QICQgA/0AADAgI/1O/SMgJiAE/QAAMCAl/U79I/1OICIgAv0AADAgIf1O/SP9TiAgIAH9AAAwIB/9Tv0j/U79UEEH/WtBB/1s/VOtIBxCAYaEIRwgAUFAayEBIAJBQGshAiADQUBrIQMgBEFAayIEIAtHDQALCyAcQcAAIBRrrYYiHVANAkLVqtWq1arVqtUAQn8gCkEBayILGyEeA0BCgICAgICAgICAfyAdeSIciCAdhSEdICQgDSAcp0EGdCIBaiIC/QAAECAj/U79IyAmIAEgBWoiA/0AABAgJf1O/SP9TiAiIAEgCGoiBP0AABAgIf1O/SP9TiAgIAEgCWoiCv0AABAgH/1O/SP9Tv1krUIQhiAkIAL9AAAAICP9Tv0jICYgA/0AAAAgJf1O/SP9TiAiIAT9AAAAICH9Tv0j/U4gICAK/QAAACAf/U79I/1O/WSthCAkIAL9AAAgICP9Tv0jICYgA/0AACAgJf1O/SP9TiAiIAT9AAAgICH9Tv0j/U4gICAK/QAAICAf/U79I/1O/WStQiCGhCAkIAL9AAAwICP9Tv0jICYgA/0AADAgJf1O/SP9TiAiIAT9AAAwICH9Tv0j/U4gICAK/QAAMCAf/U79I/1O/WStQjCGhCAegyIcUEUEQCABIA9qIQEDQCAGIAEgHHqnaiALdjYCACAGQQRqIQYgHEIBfSAcgyIcUEUNAAsLIB1QRQ0ACwwCCyABIAwtAAAiCCACbCINaiIBIActAAMiAmohBSABIActAAIiCmohCSADIAhsIA1rQT9qIgtBBnYhESABIActAAEiA2ohBCAMQSRqIgEgAmr9BwAAIR8gAiAMQQRqIg9q/QcAACEgIAEgCmr9BwAAISEgCiAPav0HAAAhIiABIANq/QcAACEjIAMgD2r9BwAAISQgC0FAcSIBBEAgASAEaiEKIAUhASAJIQIgBCEDA0AgIiAC/QAAECAh/U79IyAkIAP9AAAQICP9Tv0j/U4gICAB/QAAECAf/U79I/1OICIgAv0AAAAgIf1O/SMgJCAD/QAAACAj/U79I/1OICAgAf0AAAAgH/1O/SP9Tv1QICIgAv0AACAgIf1O/SMgJCAD/QAAICAj/U79I/1OICAgAf0AACAgH/1O/SP9Tv1QICIgAv0AADAgIf1O/SMgJCAD/QAAMCAj/U79I/1OICAgAf0AADAgH/1O/SP9Tv1Q/VOtIBxCAYaEIRwgAUFAayEBIAJBQGshAiADQUBrIgMgCkcNAAsLIBxBwAAgEWuthiIdUA0BQtWq1arVqtWq1QBCfyAIQQFrIgobIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gIiAJIBynQQZ0IgFqIgL9AAAQICH9Tv0jICQgASAEaiID/QAAECAj/U79I/1OICAgASAFaiII/QAAECAf/U79I/1O/WStQhCGICIgAv0AAAAgIf1O/SMgJCAD/QAAACAj/U79I/1OICAgCP0AAAAgH/1O/SP9Tv1krYQgIiAC/QAAICAh/U79IyAkIAP9AAAgICP9Tv0j/U4gICAI/QAAICAf/U79I/1O/WStQiCGhCAiIAL9AAAwICH9Tv0jICQgA/0AADAgI/1O/SP9TiAgIAj9AAAwIB/9Tv0j/U79ZK1CMIaEIB6DIhxQRQRAIAEgDWohAQNAIAYgASAceqdqIAp2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALDAELIAEgDC0AACIFIAJsIglqIgggBy0AAiIBaiEEIAMgBWwgCWtBP2oiDUEGdiEKIAggBy0AASICaiEDIAxBJGoiCCABav0HAAAhHyABIAxBBGoiD2r9BwAAISAgAiAIav0HAAAhISACIA9q/QcAACEiIA1BQHEiAQRAIAEgA2ohCCAEIQEgAyECA0AgICAB/QAAECAf/U79IyAiIAL9AAAQICH9Tv0j/U4gICAB/QAAACAf/U79IyAiIAL9AAAAICH9Tv0j/U79UCAgIAH9AAAgIB/9Tv0jICIgAv0AACAgIf1O/SP9Tv1QICAgAf0AADAgH/1O/SMgIiAC/QAAMCAh/U79I/1O/VD9U60gHEIBhoQhHCABQUBrIQEgAkFAayICIAhHDQALCyAcQcAAIAprrYYiHVANAELVqtWq1arVqtUAQn8gBUEBayIIGyEeA0BCgICAgICAgICAfyAdeSIciCAdhSEdICAgBCAcp0EGdCIFaiIB/QAAECAf/U79IyAiIAMgBWoiAv0AABAgIf1O/SP9Tv1krUIQhiAgIAH9AAAAIB/9Tv0jICIgAv0AAAAgIf1O/SP9Tv1krYQgICAB/QAAICAf/U79IyAiIAL9AAAgICH9Tv0j/U79ZK1CIIaEICAgAf0AADAgH/1O/SMgIiAC/QAAMCAh/U79I/1O/WStQjCGhCAegyIcUEUEQCAFIAlqIQEDQCAGIAEgHHqnaiAIdjYCACAGQQRqIQYgHEIBfSAcgyIcUEUNAAsLIB1QRQ0ACwsgBiEBA0AgFSABIgJJBEAgAkEEayIBKAIAIBNPDQELCyATIBprIBdsIQQgAiIBAn8gDi0AWCAOLQAVSQRAIA79AACAASEfIA79AABwISACQCAVIgEgAiIDTwRAIAEhAgwBCyAO/QAASCEhIA79AAAoISIgDv0AADghIyAO/QAAGCEkIA4tABQhBiABIQIDQCAZIAEoAgAiBSAGbGoiCf0AABAhJSAJ/QAAACEmIAIgBTYCACACICEgIiAl/VH9TiIlICMgJCAm/VH9TiIm/VD9U0VBAnRqIQIgHyAl/QwAAAAAAAAAAAAAAAAAAAAA/ST9DAEBAQEBAQEBAQEBAQEBAQH9Tv1wIR8gICAm/QwAAAAAAAAAAAAAAAAAAAAA/ST9DAEBAQEBAQEBAQEBAQEBAQH9Tv1wISAgAUEEaiIBIANJDQALCyAOIB/9CwCAASAOICD9CwBwIAIhAQsgAQtrQQJ1IQIgByAHKAIQIARqIgM2AhAgByAHKAIUIAJqIgI2AhQgAkEgTwRAIAMgAkEIdEkEQEEAIQNBASECIAwtAAEiBUEBSwRAIAdBGGohBgNAIAMgAiACIAZqLQAAIAMgBmotAABJGyEDIAJBAWoiAiAFRw0ACwtBBCECIAdBAWohBgNAIAIgBmogBiACQQFrIgJqLQAAOgAAIAINAAsgByADOgABIAcgBygCCEEBaiICNgIIAkAgAkEBcQ0AIActAAAiAkEESw0AIAcgAkEBajoAAAsLIAcQFwsgByAHKAIMIARqIgI2AgwgAkGBgMAATwRAIAcgDEGAgMAAEBYLIAEgFUYNAQsLIAAgEzYCDCABQf////8HNgIAIBJBEGokAAugAQEDfyADQQFHIQYDQCACIAUiBEEIaiIFTwRAIAAgBEEBdGr9AAAAAnsgBkUEQCABIARq/QIAAAwBCyABIARBAXRq/QAAAAv9Uf1TRQ0BCwsCQCACIARNDQADQCAAIARBAXQiBWovAQAhBgJ/IANBAUYEQCABIARqLQAADAELIAEgBWovAQALIAZHDQEgBEEBaiIEIAJHDQALIAIhBAsgBAthAQJ/A0AgAiAEIgNBEGoiBE8EQCABIANq/QAAACAAIANq/QAAAP1R/VNFDQELCwJAIAIgA00NAANAIAAgA2otAAAgASADai0AAEcNASADQQFqIgMgAkcNAAsgAiEDCyADCwUAQZABC4kBAQJ/IARFIAJFckUEQANAIAEgBkEBdGoiByAEIAcvAQAiB0ECdGovAQAgB3M7AQAgBkEBaiIGIAJHDQALCyABIAIgAxANIAAgAjYCAEEAIQYgBQRAIAJBAnQgA2pBBGsoAgAhBgsgAEEAOgAUIAAgBDYCECAAIAM2AgwgACABNgIIIAAgBjYCBAt1AQd/IAEEQCABIQYDQCAAIANBAXRqIAEgA2siCCACEA1BACEEQQAhByAIBEADQCACIAdBAnRqKAIAIgkgBCAEIAlJGyEEIAdBAWoiByAGRw0ACwsgBkEBayEGIAUgCGogBGshBSADQQFqIgMgAUcNAAsLIAUL7AECAn8Ce/0MAAAAAAEAAAAAAAAAAAAAACEFA0AgBf0MBQAAAAUAAAAAAAAAAAAAAP06Igb9GwBBAXEEQCAAIANqQQA6AAELIAYgBf0NAAECAwAAAAAEBQYHAAAAAP0bAkEBcQRAIAAgA0EBcmpBADoAAQsgBf0MAgAAAAIAAAAAAAAAAAAAAP2uASEFIANBAmoiA0EGRw0AC0EBIQMgACABLQABIgRBAkcEfyAEIAEtAABrBSADCzoAAiABLQABIQEgAEIANwIIIABBAkECQQEgAUECSxtBASACQYAgSRsgAUECRhs6AAAgABAXCysBAXsgAP0MAAAAAAAAAAAAAAAAAAAAAP0LABggAEIANwIQIAAgAf0LACgLBQBBgAgL';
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
  return 128;
 }
 
 function $5() {
  return 135168;
 }
 
 function $6() {
  return 131072;
 }
 
 function $7() {
  return 397440;
 }
 
 function $8() {
  return 921728;
 }
 
 function $9() {
  return 921760;
 }
 
 function $10() {
  return 524288;
 }
 
 function $11() {
  return 1446048;
 }
 
 function $12($0_1, $1_1, $2_1) {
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
 
 function $13($0_1, $1_1, $2_1, $3_1, $4_1, $5_1) {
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
       $0_1 = $14($9_1, $1_1 + $3_1 | 0, ($0_1 >>> 0 < $6_1 >>> 0 ? $0_1 : $6_1) - 1 | 0, 1);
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
         $3_1 = $15($7_1, $7_1 - $6_1 | 0, ($3_1 ^ -1) + $2_1 | 0);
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
      $0_1 = $14($9_1, ($3_1 << 1) + $1_1 | 0, ($0_1 >>> 0 < $6_1 >>> 0 ? $0_1 : $6_1) - 1 | 0, 2);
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
        $3_1 = $15($7_1, $7_1 - ($6_1 << 1) | 0, ($3_1 ^ -1) + $2_1 << 1) >>> 1 | 0;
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
 
 function $14($0_1, $1_1, $2_1, $3_1) {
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
 
 function $15($0_1, $1_1, $2_1) {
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
 
 function $16() {
  return 144;
 }
 
 function $17($0_1, $1_1, $2_1, $3_1, $4_1, $5_1) {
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
  $12($1_1, $2_1, $3_1);
  localHEAP32[$0_1 >> 2] = $2_1;
  $6_1 = $5_1 ? localHEAP32[(($2_1 << 2) + $3_1 | 0) - 4 >> 2] : 0;
  localHEAP8[$0_1 + 20 | 0] = 0;
  localHEAP32[$0_1 + 16 >> 2] = $4_1;
  localHEAP32[$0_1 + 12 >> 2] = $3_1;
  localHEAP32[$0_1 + 8 >> 2] = $1_1;
  localHEAP32[$0_1 + 4 >> 2] = $6_1;
 }
 
 function $18($0_1, $1_1, $2_1) {
  const localHEAP32 = HEAP32;
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  var $3_1 = 0, $4_1 = 0, $5_1 = 0, $6_1 = 0, $7_1 = 0, $8_1 = 0, $9_1 = 0;
  if ($1_1) {
   $6_1 = $1_1;
   while (1) {
    $7_1 = $1_1 - $3_1 | 0;
    $12(($3_1 << 1) + $0_1 | 0, $7_1, $2_1);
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
 
 function $19() {
  return 1024;
 }
 
 // EMSCRIPTEN_END_FUNCS
;
 var FUNCTION_TABLE = Table([null, $0]);
 function __wasm_memory_size() {
  return buffer.byteLength / 65536 | 0;
 }
 
 return {
  "slackBytes": $4, 
  "windowAddress": $5, 
  "windowUnits": $6, 
  "outputAddress": $7, 
  "stateAddress": $8, 
  "lookupsAddress": $9, 
  "lookupsBytes": $10, 
  "freeAddress": $11, 
  "calculateLPS": $12, 
  "kmpSearch": $13, 
  "kmpSearchBytes": $16, 
  "kmpCompile": $17, 
  "countDistinctSubstrings": $18, 
  "_initialize": $0, 
  "__indirect_function_table": FUNCTION_TABLE, 
  "__errno_location": $19, 
  "stackSave": $1, 
  "stackRestore": $2, 
  "stackAlloc": $3
 };
}

  return asmFunc(asmLibraryArg);
}
return instantiate({ ...env, env });
}
