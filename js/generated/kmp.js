// Generated from c/ by `make`. Do not edit.
// @ts-nocheck
export const simdBase64 = 'AGFzbQEAAAABRwtgAAF/YAAAYAF/AGADf39/AGADf39/AX9gAX8Bf2AGf39/f39/AX9gBX9/f39/AX9gAn9/AGAEf39/fwF/YAZ/f39/f38AAhIBA2VudgZtZW1vcnkCAReAgAIDGhkBAQACBQAAAAAAAAAAAwYHCAkEAAoEAwIABAUBcAECAgYIAX8BQZCICAsHsQITCnNsYWNrQnl0ZXMABQ13aW5kb3dBZGRyZXNzAAYLd2luZG93VW5pdHMABw1vdXRwdXRBZGRyZXNzAAgMc3RhdGVBZGRyZXNzAAkObG9va3Vwc0FkZHJlc3MACgxsb29rdXBzQnl0ZXMACwtmcmVlQWRkcmVzcwAMDGNhbGN1bGF0ZUxQUwANCWttcFNlYXJjaAAODmttcFNlYXJjaEJ5dGVzABMKa21wQ29tcGlsZQAUF2NvdW50RGlzdGluY3RTdWJzdHJpbmdzABULX2luaXRpYWxpemUAABlfX2luZGlyZWN0X2Z1bmN0aW9uX3RhYmxlAQAQX19lcnJub19sb2NhdGlvbgAYCXN0YWNrU2F2ZQACDHN0YWNrUmVzdG9yZQADCnN0YWNrQWxsb2MABAgBAQkHAQBBAQsBAAr0WxkDAAELCgBBgAhBADYAAAsEACMACwYAIAAkAAsQACMAIABrQXBxIgAkACAACwUAQYABCwYAQYCgCAsGAEGAgAgLBgBBgKEYCwYAQYChOAsGAEGgoTgLBgBBgIAgCwcAQaCh2AALjAEBBH8gAQRAA0BBACEFAkAgBEUNACAAIANBAXRqLwEAIQYDQCAAIARBAXRqLwEAIAZGBEAgBCEFDAILIARBAnQgAmpBBGsoAgAiBA0ACwsgAiADQQJ0aiADBH8gBSAAIANBAXRqLwEAIAAgBUEBdGovAQBGagUgBQsiBDYCACADQQFqIgMgAUcNAAsLC8MPAhJ/BXsjAEGwgAJrIgskACAEKAIAIQYgACgCBCEWIAAoAgAhDCAAKAIQIREgACgCDCEXIAAoAgghEgJ/IANBAUYEQEEAIAIgDEEgIAxBIEkbQYABIBEbIgNrIgggAiAISRshEAJAAn8gAiADSwRAIAtBCGogACABIBBBARAPIQ4gC0EYagwBCyACRQRAIAUhDQwCCyALQRhqCyEIIAJBAWshDyALQRxqIRMgBSENA0ACfwJAAkACQCAGIA5LBEAgCCEDDAELAkACQCAGIAdLIAcgEE9yRQRAIAcgBmshBwNAIAgoAgAhBiAIQQRqIgMhCCAGIAdJDQALIAZB/////wdGBEAgC0EIaiAHEBAgEyEDIBAhByALKAIYIgZB/////wdGDQMLIAYgDmohByAOIQYMAQsgCCEDCyAGDQELQQAhBiAAKAIQDQEgAiAHayIKQYABSw0BIAIgB00NAiAAKAIIIgkgACgCACIIQSAgCEEgSRsiFEEBayIIQQF0av0IAAAhGSAJIAhBAEciFUEBdGr9CAAAIRogCf0IAAAhGyAKIBRrQQFq/RD9DP///v/9//z/+//6//n/+P/9jgFBA/2MASEYA0D9DP////////////////////8iHCAYIBkgASAHIAhqav0CAAD9Lf1S/QwAAAAAAAAAAAAAAAAAAAAAIBogASAHIBVqav0CAAD9LSAbIAEgB2r9AgAA/S39Tv1S/YQBIgoEQCAJ/QAAACABIApoIAdqIgYgDyAGIA9JGyIHav0CAAD9Lf2EAUF/c2giBiAIIA8gB2siCSAIIAlJGyIIIAYgCEkbIgYgB2ohBwwCCyAYIBz9jgEhGCACIAdBCGoiB0sNAAsMAgsgBkEgSSAGQQhqIAxPcg0AIAYgEiAGQQF0aiABIAdqIAwgBmsiBiACIAdrIgggBiAISRtBAWtBARARIghqIQYgByAIaiEHCyADDAELIA8hByADCyEIIAEgB2otAAAhCSARBEAgESAJQQJ0ai8BACAJcyEJCwJAIBIgBkEBdGovAQAiCiAJRgRAIAYhAwwBCyAGIQMgBkUNAANAAkAgByAGIAZBAnQgF2pBBGsoAgAiA2siBkkNACABIAdqIgotAAAgASAHIAZrai0AAEcNACAHIApBAWoiCiAKIAZrIAdBf3MgAmoQEiIHaiAHIAZwayEHCyAJIBIgA0EBdGovAQAiCkYNASADIgYNAAsLAkAgCSAKRwRAIAMhBgwBCyADQQFqIgYgDEcNACANIAcgDGtBAWo2AgAgDUEEaiENIBYhBgsgB0EBaiIHIAJJDQALCyAEIAY2AgAgDSAFawwBC0EAIAIgDEEgIAxBIEkbQYABIBEbIgNrIgggAiAISRshEAJAAn8gAiADSwRAIAtBCGogACABIBBBAhAPIQ4gC0EYagwBCyACRQRAIAUhDQwCCyALQRhqCyEIIAJBAWshDyALQRxqIRMgBSENA0ACfwJAAkACQCAGIA5LBEAgCCEDDAELAkACQCAGIAdLIAcgEE9yRQRAIAcgBmshBwNAIAgoAgAhBiAIQQRqIgMhCCAGIAdJDQALIAZB/////wdGBEAgC0EIaiAHEBAgEyEDIBAhByALKAIYIgZB/////wdGDQMLIAYgDmohByAOIQYMAQsgCCEDCyAGDQELQQAhBiAAKAIQDQEgAiAHayIKQYABSw0BIAIgB00NAiAAKAIIIgkgACgCACIIQSAgCEEgSRsiFEEBayIIQQF0av0IAAAhGSAJIAhBAEciFUEBdGr9CAAAIRogCf0IAAAhGyAKIBRrQQFq/RD9DP///v/9//z/+//6//n/+P/9jgFBA/2MASEYA0D9DP////////////////////8iHCAYIAEgByAIakEBdGr9AAAAIBn9Lf1S/QwAAAAAAAAAAAAAAAAAAAAAIAEgByAVakEBdGr9AAAAIBr9LSABIAdBAXRq/QAAACAb/S39Tv1S/YQBIgoEQCABIApoIAdqIgYgDyAGIA9JGyIHQQF0av0AAAAgCf0AAAD9Lf2EAUF/c2giBiAIIA8gB2siCSAIIAlJGyIIIAYgCEkbIgYgB2ohBwwCCyAYIBz9jgEhGCACIAdBCGoiB0sNAAsMAgsgBkEgSSAGQQhqIAxPcg0AIAYgEiAGQQF0aiABIAdBAXRqIAwgBmsiBiACIAdrIgggBiAISRtBAWtBAhARIghqIQYgByAIaiEHCyADDAELIA8hByADCyEIIAEgB0EBdGovAQAhCSARBEAgESAJQQJ0ai8BACAJcyEJCwJAIBIgBkEBdGovAQAiCiAJRgRAIAYhAwwBCyAGIQMgBkUNAANAAkAgByAGIAZBAnQgF2pBBGsoAgAiA2siBkkNACABIAdBAXRqIgovAQAgASAHIAZrQQF0ai8BAEcNACAHIApBAmoiCiAKIAZBAXRrIAdBf3MgAmpBAXQQEkEBdiIHaiAHIAZwayEHCyAJIBIgA0EBdGovAQAiCkYNASADIgYNAAsLAkAgCSAKRwRAIAMhBgwBCyADQQFqIgYgDEcNACANIAcgDGtBAWo2AgAgDUEEaiENIBYhBgsgB0EBaiIHIAJJDQALCyAEIAY2AgAgDSAFawshBiALQbCAAmokACAGQQJ1C/ECAQl/IAQgAS0AFEcEQCABIAQ6ABQgASABKAIQIglFOgAXIAEgCUEARzoAFiABIAEoAgAiBUEgIARuIgcgBSAHSRsiCiAEbDoAFSABQRhqQQBBwAD8CwAgCgRAIARBAkYhCwNAIAhBAXQiDCABKAIIai8BACEFQX8hBwJAIAlFDQAgCSAFQQJ0ai8BAiIGRQ0AIAUgBnMhBgNAIAcgBSAGc0F/c3EhByAGIAkgBkECdGovAQJzIgYgBUcNAAsLIAEgBCAIbGoiBiAFIAdxIg06ABggBiAHOgA4AkAgCwRAIAEgDGoiBSANQQh2OgAZIAUgB0EIdjoAOQwBCyAFQYACSQ0AIAFBADoAFwsgCEEBaiIIIApHDQALCyABQdgAaiABQRRqIAMgBGwQFgsgAS0AFSEFIABBADYCmIABIAAgATYCACAAQoCAgIDw/////wA3AgwgACADNgIIIAAgAjYCBCAFIARuQQFrQQAgAS0AFxsLnEEDGn8Dfgp7IwBBEGsiEiQAIAEgACgCDCICIAEgAksbIRMgAEGYgAFqIRggAEEQaiEVIAAoAgAiDkHYAGohByAOQRRqIQwgDi0AFCEXA0ACQCAAKAIIIgMgE00EQCAVIQEMAQsgDigCZCEBIBIgACgCBDYCACASIBM2AgQgEiABQYAEaiIBQYAgIAFBgCBJGyAXbiATaiIBIAMgASADSRs2AgggGCEBAkAgDi0AWEEESQ0AIA4oAgBBEEkNACAOKAIQDQAgDi0AFEEBSw0AIAEoAgAiBEUEQEEAIQIjAEGQAWsiBCQAIA4oAgAhBiAEQQBBiAH8CwBBBkEIIAZBgAEgBkGAAUkbIgZBIEkbIQUgBgRAIA4oAgghCQNAIAIgBGogCSACQQF0ai0AADoAACACQQFqIgIgBkcNAAsLIAEgBiAFayIGQQFqIgk2AgAgAUKV+Kn6l7fem55/QcAAIAVBCCAFQQhJG0EDdGuthiIcNwMIQQAhAiABQRBqQQBBgIAB/AsAIAYgCU0EQANAIAEgAiAEaikAACAcfkIyiKdqQQE6ABAgAiAGRiEFIAJBAWohAiAFRQ0ACwsgBEGQAWokACABKAIAIQQLIARBA2whCCAEQQF0IQ0gBEECdCEJIAEpAwghHCABQRBqIQYgEigCBCIKIQEDQCADIAEiAiAJaiIBSwRAIAYgEigCACACakEBayIFIARqKQAAIBx+QjKIp2otAAAgBiAFIA1qKQAAIBx+QjKIp2otAAByIAYgBSAIaikAACAcfkIyiKdqLQAAciAGIAUgCWopAAAgHH5CMoinai0AAHJFDQELCyACIApNDQAgEiACNgIEIBIgASADIAEgA0kbNgIICyASKAIAIhkhASASKAIEIhohAiASKAIIIhMhAyAVIQZCACEcIActAAAhBAJAAkACQAJAAkAgDC0AAgRAAkAgBEEBaw4EAAUEAwILIAMgDC0AACIEbCACIARsIgNrQT9qIgVBBnYhCSAHLQABIgggASADamohAiAIIAxqIgFBJGr9BwAAIR8gAUEEav0HAAAhICAFQUBxIgEEQCABIAJqIQUgAiEBA0AgICAB/QAAECAf/U79IyAgIAH9AAAAIB/9Tv0j/VAgICAB/QAAICAf/U79I/1QICAgAf0AADAgH/1O/SP9UP1TrSAcQgGGhCEcIAFBQGsiASAFRw0ACwsgHEHAACAJa62GIh1QDQVC1arVqtWq1arVAEJ/IARBAWsiBBshHgNAQoCAgICAgICAgH8gHXkiHIggHYUhHSAgIAIgHKdBBnQiBWoiAf0AABAgH/1O/SP9ZK1CEIYgICAB/QAAACAf/U79I/1krYQgICAB/QAAICAf/U79I/1krUIghoQgICAB/QAAMCAf/U79I/1krUIwhoQgHoMiHFBFBEAgAyAFaiEBA0AgBiABIBx6p2ogBHY2AgAgBkEEaiEGIBxCAX0gHIMiHFBFDQALCyAdUEUNAAsMBQsCQAJAAkACQAJAIARBAWsOBAAEAwIBCyADIAwtAAAiBGwgAiAEbCIDa0E/aiIFQQZ2IQkgBy0AASIIIAEgA2pqIQIgCCAMakEEav0HAAAhHyAFQUBxIgEEQCABIAJqIQUgAiEBA0AgHyAB/QAAEP0jIB8gAf0AAAD9I/1QIB8gAf0AACD9I/1QIB8gAf0AADD9I/1Q/VOtIBxCAYaEIRwgAUFAayIBIAVHDQALCyAcQcAAIAlrrYYiHVANCELVqtWq1arVqtUAQn8gBEEBayIEGyEeA0BCgICAgICAgICAfyAdeSIciCAdhSEdIB8gAiAcp0EGdCIFaiIB/QAAEP0j/WStQhCGIB8gAf0AAAD9I/1krYQgHyAB/QAAIP0j/WStQiCGhCAfIAH9AAAw/SP9ZK1CMIaEIB6DIhxQRQRAIAMgBWohAQNAIAYgASAceqdqIAR2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALDAgLIAEgDC0AACILIAJsIhFqIgEgBy0ABSICaiEIIAEgBy0ABCIEaiENIAEgBy0AAyIFaiEKIAEgBy0AAiIQaiEPIAMgC2wgEWtBP2oiA0EGdiEUIAEgBy0AASIWaiEJIAxBBGoiASACav0HAAAhHyABIARq/QcAACEgIAEgBWr9BwAAISEgASAQav0HAAAhIiABIBZq/QcAACEjIANBQHEiAQRAIAEgCWohECAIIQEgDSECIAohAyAPIQQgCSEFA0AgIiAE/QAAEP0jICMgBf0AABD9I/1OICEgA/0AABD9I/1OICAgAv0AABD9I/1OIB8gAf0AABD9I/1OICIgBP0AAAD9IyAjIAX9AAAA/SP9TiAhIAP9AAAA/SP9TiAgIAL9AAAA/SP9TiAfIAH9AAAA/SP9Tv1QICIgBP0AACD9IyAjIAX9AAAg/SP9TiAhIAP9AAAg/SP9TiAgIAL9AAAg/SP9TiAfIAH9AAAg/SP9Tv1QICIgBP0AADD9IyAjIAX9AAAw/SP9TiAhIAP9AAAw/SP9TiAgIAL9AAAw/SP9TiAfIAH9AAAw/SP9Tv1QQQf9a0EH/Wz9U60gHEIBhoQhHCABQUBrIQEgAkFAayECIANBQGshAyAEQUBrIQQgBUFAayIFIBBHDQALCyAcQcAAIBRrrYYiHVANB0LVqtWq1arVqtUAQn8gC0EBayIQGyEeA0BCgICAgICAgICAfyAdeSIciCAdhSEdICIgDyAcp0EGdCIBaiIC/QAAEP0jICMgASAJaiID/QAAEP0j/U4gISABIApqIgT9AAAQ/SP9TiAgIAEgDWoiBf0AABD9I/1OIB8gASAIaiIL/QAAEP0j/U79ZK1CEIYgIiAC/QAAAP0jICMgA/0AAAD9I/1OICEgBP0AAAD9I/1OICAgBf0AAAD9I/1OIB8gC/0AAAD9I/1O/WSthCAiIAL9AAAg/SMgIyAD/QAAIP0j/U4gISAE/QAAIP0j/U4gICAF/QAAIP0j/U4gHyAL/QAAIP0j/U79ZK1CIIaEICIgAv0AADD9IyAjIAP9AAAw/SP9TiAhIAT9AAAw/SP9TiAgIAX9AAAw/SP9TiAfIAv9AAAw/SP9Tv1krUIwhoQgHoMiHFBFBEAgASARaiEBA0AgBiABIBx6p2ogEHY2AgAgBkEEaiEGIBxCAX0gHIMiHFBFDQALCyAdUEUNAAsMBwsgASAMLQAAIgogAmwiD2oiASAHLQAEIgJqIQkgASAHLQADIgRqIQggASAHLQACIgtqIQ0gAyAKbCAPa0E/aiIDQQZ2IREgASAHLQABIhBqIQUgDEEEaiIBIAJq/QcAACEfIAEgBGr9BwAAISAgASALav0HAAAhISABIBBq/QcAACEiIANBQHEiAQRAIAEgBWohCyAJIQEgCCECIA0hAyAFIQQDQCAhIAP9AAAQ/SMgIiAE/QAAEP0j/U4gICAC/QAAEP0j/U4gHyAB/QAAEP0j/U4gISAD/QAAAP0jICIgBP0AAAD9I/1OICAgAv0AAAD9I/1OIB8gAf0AAAD9I/1O/VAgISAD/QAAIP0jICIgBP0AACD9I/1OICAgAv0AACD9I/1OIB8gAf0AACD9I/1O/VAgISAD/QAAMP0jICIgBP0AADD9I/1OICAgAv0AADD9I/1OIB8gAf0AADD9I/1O/VBBB/1rQQf9bP1TrSAcQgGGhCEcIAFBQGshASACQUBrIQIgA0FAayEDIARBQGsiBCALRw0ACwsgHEHAACARa62GIh1QDQZC1arVqtWq1arVAEJ/IApBAWsiCxshHgNAQoCAgICAgICAgH8gHXkiHIggHYUhHSAhIA0gHKdBBnQiAWoiAv0AABD9IyAiIAEgBWoiA/0AABD9I/1OICAgASAIaiIE/QAAEP0j/U4gHyABIAlqIgr9AAAQ/SP9Tv1krUIQhiAhIAL9AAAA/SMgIiAD/QAAAP0j/U4gICAE/QAAAP0j/U4gHyAK/QAAAP0j/U79ZK2EICEgAv0AACD9IyAiIAP9AAAg/SP9TiAgIAT9AAAg/SP9TiAfIAr9AAAg/SP9Tv1krUIghoQgISAC/QAAMP0jICIgA/0AADD9I/1OICAgBP0AADD9I/1OIB8gCv0AADD9I/1O/WStQjCGhCAegyIcUEUEQCABIA9qIQEDQCAGIAEgHHqnaiALdjYCACAGQQRqIQYgHEIBfSAcgyIcUEUNAAsLIB1QRQ0ACwwGCyABIAwtAAAiCCACbCINaiIBIActAAMiAmohBSABIActAAIiCmohCSADIAhsIA1rQT9qIgNBBnYhDyABIActAAEiC2ohBCAMQQRqIgEgAmr9BwAAIR8gASAKav0HAAAhICABIAtq/QcAACEhIANBQHEiAQRAIAEgBGohCiAFIQEgCSECIAQhAwNAICAgAv0AABD9IyAhIAP9AAAQ/SP9TiAfIAH9AAAQ/SP9TiAgIAL9AAAA/SMgISAD/QAAAP0j/U4gHyAB/QAAAP0j/U79UCAgIAL9AAAg/SMgISAD/QAAIP0j/U4gHyAB/QAAIP0j/U79UCAgIAL9AAAw/SMgISAD/QAAMP0j/U4gHyAB/QAAMP0j/U79UP1TrSAcQgGGhCEcIAFBQGshASACQUBrIQIgA0FAayIDIApHDQALCyAcQcAAIA9rrYYiHVANBULVqtWq1arVqtUAQn8gCEEBayIKGyEeA0BCgICAgICAgICAfyAdeSIciCAdhSEdICAgCSAcp0EGdCIBaiIC/QAAEP0jICEgASAEaiID/QAAEP0j/U4gHyABIAVqIgj9AAAQ/SP9Tv1krUIQhiAgIAL9AAAA/SMgISAD/QAAAP0j/U4gHyAI/QAAAP0j/U79ZK2EICAgAv0AACD9IyAhIAP9AAAg/SP9TiAfIAj9AAAg/SP9Tv1krUIghoQgICAC/QAAMP0jICEgA/0AADD9I/1OIB8gCP0AADD9I/1O/WStQjCGhCAegyIcUEUEQCABIA1qIQEDQCAGIAEgHHqnaiAKdjYCACAGQQRqIQYgHEIBfSAcgyIcUEUNAAsLIB1QRQ0ACwwFCyABIAwtAAAiBSACbCIJaiIBIActAAIiAmohBCADIAVsIAlrQT9qIghBBnYhDSABIActAAEiCmohAyAMQQRqIgEgAmr9BwAAIR8gASAKav0HAAAhICAIQUBxIgEEQCABIANqIQggBCEBIAMhAgNAIB8gAf0AABD9IyAgIAL9AAAQ/SP9TiAfIAH9AAAA/SMgICAC/QAAAP0j/U79UCAfIAH9AAAg/SMgICAC/QAAIP0j/U79UCAfIAH9AAAw/SMgICAC/QAAMP0j/U79UP1TrSAcQgGGhCEcIAFBQGshASACQUBrIgIgCEcNAAsLIBxBwAAgDWuthiIdUA0EQtWq1arVqtWq1QBCfyAFQQFrIggbIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gHyAEIBynQQZ0IgVqIgH9AAAQ/SMgICADIAVqIgL9AAAQ/SP9Tv1krUIQhiAfIAH9AAAA/SMgICAC/QAAAP0j/U79ZK2EIB8gAf0AACD9IyAgIAL9AAAg/SP9Tv1krUIghoQgHyAB/QAAMP0jICAgAv0AADD9I/1O/WStQjCGhCAegyIcUEUEQCAFIAlqIQEDQCAGIAEgHHqnaiAIdjYCACAGQQRqIQYgHEIBfSAcgyIcUEUNAAsLIB1QRQ0ACwwECyABIAwtAAAiCyACbCIRaiIBIActAAUiBGohCCABIActAAQiBWohDSABIActAAMiEGohCiABIActAAIiFGohDyADIAtsIBFrQT9qIhZBBnYhGyABIActAAEiA2ohCSAMQSRqIgEgBGr9BwAAIR8gBCAMQQRqIgJq/QcAACEgIAEgBWr9BwAAISEgAiAFav0HAAAhIiABIBBq/QcAACEjIAIgEGr9BwAAISQgASAUav0HAAAhJSACIBRq/QcAACEmIAEgA2r9BwAAIScgAiADav0HAAAhKCAWQUBxIgEEQCABIAlqIRAgCCEBIA0hAiAKIQMgDyEEIAkhBQNAICYgBP0AABAgJf1O/SMgKCAF/QAAECAn/U79I/1OICQgA/0AABAgI/1O/SP9TiAiIAL9AAAQICH9Tv0j/U4gICAB/QAAECAf/U79I/1OICYgBP0AAAAgJf1O/SMgKCAF/QAAACAn/U79I/1OICQgA/0AAAAgI/1O/SP9TiAiIAL9AAAAICH9Tv0j/U4gICAB/QAAACAf/U79I/1O/VAgJiAE/QAAICAl/U79IyAoIAX9AAAgICf9Tv0j/U4gJCAD/QAAICAj/U79I/1OICIgAv0AACAgIf1O/SP9TiAgIAH9AAAgIB/9Tv0j/U79UCAmIAT9AAAwICX9Tv0jICggBf0AADAgJ/1O/SP9TiAkIAP9AAAwICP9Tv0j/U4gIiAC/QAAMCAh/U79I/1OICAgAf0AADAgH/1O/SP9Tv1QQQf9a0EH/Wz9U60gHEIBhoQhHCABQUBrIQEgAkFAayECIANBQGshAyAEQUBrIQQgBUFAayIFIBBHDQALCyAcQcAAIBtrrYYiHVANA0LVqtWq1arVqtUAQn8gC0EBayIQGyEeA0BCgICAgICAgICAfyAdeSIciCAdhSEdICYgDyAcp0EGdCIBaiIC/QAAECAl/U79IyAoIAEgCWoiA/0AABAgJ/1O/SP9TiAkIAEgCmoiBP0AABAgI/1O/SP9TiAiIAEgDWoiBf0AABAgIf1O/SP9TiAgIAEgCGoiC/0AABAgH/1O/SP9Tv1krUIQhiAmIAL9AAAAICX9Tv0jICggA/0AAAAgJ/1O/SP9TiAkIAT9AAAAICP9Tv0j/U4gIiAF/QAAACAh/U79I/1OICAgC/0AAAAgH/1O/SP9Tv1krYQgJiAC/QAAICAl/U79IyAoIAP9AAAgICf9Tv0j/U4gJCAE/QAAICAj/U79I/1OICIgBf0AACAgIf1O/SP9TiAgIAv9AAAgIB/9Tv0j/U79ZK1CIIaEICYgAv0AADAgJf1O/SMgKCAD/QAAMCAn/U79I/1OICQgBP0AADAgI/1O/SP9TiAiIAX9AAAwICH9Tv0j/U4gICAL/QAAMCAf/U79I/1O/WStQjCGhCAegyIcUEUEQCABIBFqIQEDQCAGIAEgHHqnaiAQdjYCACAGQQRqIQYgHEIBfSAcgyIcUEUNAAsLIB1QRQ0ACwwDCyABIAwtAAAiCiACbCIPaiIBIActAAQiBGohCSABIActAAMiC2ohCCABIActAAIiEWohDSADIApsIA9rQT9qIhBBBnYhFCABIActAAEiA2ohBSAMQSRqIgEgBGr9BwAAIR8gBCAMQQRqIgJq/QcAACEgIAEgC2r9BwAAISEgAiALav0HAAAhIiABIBFq/QcAACEjIAIgEWr9BwAAISQgASADav0HAAAhJSACIANq/QcAACEmIBBBQHEiAQRAIAEgBWohCyAJIQEgCCECIA0hAyAFIQQDQCAkIAP9AAAQICP9Tv0jICYgBP0AABAgJf1O/SP9TiAiIAL9AAAQICH9Tv0j/U4gICAB/QAAECAf/U79I/1OICQgA/0AAAAgI/1O/SMgJiAE/QAAACAl/U79I/1OICIgAv0AAAAgIf1O/SP9TiAgIAH9AAAAIB/9Tv0j/U79UCAkIAP9AAAgICP9Tv0jICYgBP0AACAgJf1O/SP9TiAiIAL9AAAgICH9Tv0j/U4gICAB/QAAICAf/U79I/1O/VAgJCAD/QAAMCAj/U79IyAmIAT9AAAwICX9Tv0j/U4gIiAC/QAAMCAh/U79I/1OICAgAf0AADAgH/1O/SP9Tv1QQQf9a0EH/Wz9U60gHEIBhoQhHCABQUBrIQEgAkFAayECIANBQGshAyAEQUBrIgQgC0cNAAsLIBxBwAAgFGuthiIdUA0CQtWq1arVqtWq1QBCfyAKQQFrIgsbIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gJCANIBynQQZ0IgFqIgL9AAAQICP9Tv0jICYgASAFaiID/QAAECAl/U79I/1OICIgASAIaiIE/QAAECAh/U79I/1OICAgASAJaiIK/QAAECAf/U79I/1O/WStQhCGICQgAv0AAAAgI/1O/SMgJiAD/QAAACAl/U79I/1OICIgBP0AAAAgIf1O/SP9TiAgIAr9AAAAIB/9Tv0j/U79ZK2EICQgAv0AACAgI/1O/SMgJiAD/QAAICAl/U79I/1OICIgBP0AACAgIf1O/SP9TiAgIAr9AAAgIB/9Tv0j/U79ZK1CIIaEICQgAv0AADAgI/1O/SMgJiAD/QAAMCAl/U79I/1OICIgBP0AADAgIf1O/SP9TiAgIAr9AAAwIB/9Tv0j/U79ZK1CMIaEIB6DIhxQRQRAIAEgD2ohAQNAIAYgASAceqdqIAt2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALDAILIAEgDC0AACIIIAJsIg1qIgEgBy0AAyICaiEFIAEgBy0AAiIKaiEJIAMgCGwgDWtBP2oiC0EGdiERIAEgBy0AASIDaiEEIAxBJGoiASACav0HAAAhHyACIAxBBGoiD2r9BwAAISAgASAKav0HAAAhISAKIA9q/QcAACEiIAEgA2r9BwAAISMgAyAPav0HAAAhJCALQUBxIgEEQCABIARqIQogBSEBIAkhAiAEIQMDQCAiIAL9AAAQICH9Tv0jICQgA/0AABAgI/1O/SP9TiAgIAH9AAAQIB/9Tv0j/U4gIiAC/QAAACAh/U79IyAkIAP9AAAAICP9Tv0j/U4gICAB/QAAACAf/U79I/1O/VAgIiAC/QAAICAh/U79IyAkIAP9AAAgICP9Tv0j/U4gICAB/QAAICAf/U79I/1O/VAgIiAC/QAAMCAh/U79IyAkIAP9AAAwICP9Tv0j/U4gICAB/QAAMCAf/U79I/1O/VD9U60gHEIBhoQhHCABQUBrIQEgAkFAayECIANBQGsiAyAKRw0ACwsgHEHAACARa62GIh1QDQFC1arVqtWq1arVAEJ/IAhBAWsiChshHgNAQoCAgICAgICAgH8gHXkiHIggHYUhHSAiIAkgHKdBBnQiAWoiAv0AABAgIf1O/SMgJCABIARqIgP9AAAQICP9Tv0j/U4gICABIAVqIgj9AAAQIB/9Tv0j/U79ZK1CEIYgIiAC/QAAACAh/U79IyAkIAP9AAAAICP9Tv0j/U4gICAI/QAAACAf/U79I/1O/WSthCAiIAL9AAAgICH9Tv0jICQgA/0AACAgI/1O/SP9TiAgIAj9AAAgIB/9Tv0j/U79ZK1CIIaEICIgAv0AADAgIf1O/SMgJCAD/QAAMCAj/U79I/1OICAgCP0AADAgH/1O/SP9Tv1krUIwhoQgHoMiHFBFBEAgASANaiEBA0AgBiABIBx6p2ogCnY2AgAgBkEEaiEGIBxCAX0gHIMiHFBFDQALCyAdUEUNAAsMAQsgASAMLQAAIgUgAmwiCWoiCCAHLQACIgFqIQQgAyAFbCAJa0E/aiINQQZ2IQogCCAHLQABIgJqIQMgDEEkaiIIIAFq/QcAACEfIAEgDEEEaiIPav0HAAAhICACIAhq/QcAACEhIAIgD2r9BwAAISIgDUFAcSIBBEAgASADaiEIIAQhASADIQIDQCAgIAH9AAAQIB/9Tv0jICIgAv0AABAgIf1O/SP9TiAgIAH9AAAAIB/9Tv0jICIgAv0AAAAgIf1O/SP9Tv1QICAgAf0AACAgH/1O/SMgIiAC/QAAICAh/U79I/1O/VAgICAB/QAAMCAf/U79IyAiIAL9AAAwICH9Tv0j/U79UP1TrSAcQgGGhCEcIAFBQGshASACQUBrIgIgCEcNAAsLIBxBwAAgCmuthiIdUA0AQtWq1arVqtWq1QBCfyAFQQFrIggbIR4DQEKAgICAgICAgIB/IB15IhyIIB2FIR0gICAEIBynQQZ0IgVqIgH9AAAQIB/9Tv0jICIgAyAFaiIC/QAAECAh/U79I/1O/WStQhCGICAgAf0AAAAgH/1O/SMgIiAC/QAAACAh/U79I/1O/WSthCAgIAH9AAAgIB/9Tv0jICIgAv0AACAgIf1O/SP9Tv1krUIghoQgICAB/QAAMCAf/U79IyAiIAL9AAAwICH9Tv0j/U79ZK1CMIaEIB6DIhxQRQRAIAUgCWohAQNAIAYgASAceqdqIAh2NgIAIAZBBGohBiAcQgF9IByDIhxQRQ0ACwsgHVBFDQALCyAGIQEDQCAVIAEiAkkEQCACQQRrIgEoAgAgE08NAQsLIBMgGmsgF2whBCACIgECfyAOLQBYIA4tABVJBEAgDv0AAIABIR8gDv0AAHAhIAJAIBUiASACIgNPBEAgASECDAELIA79AABIISEgDv0AACghIiAO/QAAOCEjIA79AAAYISQgDi0AFCEGIAEhAgNAIBkgASgCACIFIAZsaiIJ/QAAECElIAn9AAAAISYgAiAFNgIAIAIgISAiICX9Uf1OIiUgIyAkICb9Uf1OIib9UP1TRUECdGohAiAfICX9DAAAAAAAAAAAAAAAAAAAAAD9JP0MAQEBAQEBAQEBAQEBAQEBAf1O/XAhHyAgICb9DAAAAAAAAAAAAAAAAAAAAAD9JP0MAQEBAQEBAQEBAQEBAQEBAf1O/XAhICABQQRqIgEgA0kNAAsLIA4gH/0LAIABIA4gIP0LAHAgAiEBCyABC2tBAnUhAiAHIAcoAhAgBGoiAzYCECAHIAcoAhQgAmoiAjYCFCACQSBPBEAgAyACQQh0SQRAQQAhA0EBIQIgDC0AASIFQQFLBEAgB0EYaiEGA0AgAyACIAIgBmotAAAgAyAGai0AAEkbIQMgAkEBaiICIAVHDQALC0EEIQIgB0EBaiEGA0AgAiAGaiAGIAJBAWsiAmotAAA6AAAgAg0ACyAHIAM6AAEgByAHKAIIQQFqIgI2AggCQCACQQFxDQAgBy0AACICQQRLDQAgByACQQFqOgAACwsgBxAXCyAHIAcoAgwgBGoiAjYCDCACQYGAwABPBEAgByAMQYCAwAAQFgsgASAVRg0BCwsgACATNgIMIAFB/////wc2AgAgEkEQaiQAC6ABAQN/IANBAUchBgNAIAIgBSIEQQhqIgVPBEAgACAEQQF0av0AAAACeyAGRQRAIAEgBGr9AgAADAELIAEgBEEBdGr9AAAAC/1R/VNFDQELCwJAIAIgBE0NAANAIAAgBEEBdCIFai8BACEGAn8gA0EBRgRAIAEgBGotAAAMAQsgASAFai8BAAsgBkcNASAEQQFqIgQgAkcNAAsgAiEECyAEC2EBAn8DQCACIAQiA0EQaiIETwRAIAEgA2r9AAAAIAAgA2r9AAAA/VH9U0UNAQsLAkAgAiADTQ0AA0AgACADai0AACABIANqLQAARw0BIANBAWoiAyACRw0ACyACIQMLIAMLBQBBkAELiQEBAn8gBEUgAkVyRQRAA0AgASAGQQF0aiIHIAQgBy8BACIHQQJ0ai8BACAHczsBACAGQQFqIgYgAkcNAAsLIAEgAiADEA0gACACNgIAQQAhBiAFBEAgAkECdCADakEEaygCACEGCyAAQQA6ABQgACAENgIQIAAgAzYCDCAAIAE2AgggACAGNgIEC3UBB38gAQRAIAEhBgNAIAAgA0EBdGogASADayIIIAIQDUEAIQRBACEHIAgEQANAIAIgB0ECdGooAgAiCSAEIAQgCUkbIQQgB0EBaiIHIAZHDQALCyAGQQFrIQYgBSAIaiAEayEFIANBAWoiAyABRw0ACwsgBQvsAQICfwJ7/QwAAAAAAQAAAAAAAAAAAAAAIQUDQCAF/QwFAAAABQAAAAAAAAAAAAAA/ToiBv0bAEEBcQRAIAAgA2pBADoAAQsgBiAF/Q0AAQIDAAAAAAQFBgcAAAAA/RsCQQFxBEAgACADQQFyakEAOgABCyAF/QwCAAAAAgAAAAAAAAAAAAAA/a4BIQUgA0ECaiIDQQZHDQALQQEhAyAAIAEtAAEiBEECRwR/IAQgAS0AAGsFIAMLOgACIAEtAAEhASAAQgA3AgggAEECQQJBASABQQJLG0EBIAJBgCBJGyABQQJGGzoAACAAEBcLKwEBeyAA/QwAAAAAAAAAAAAAAAAAAAAA/QsAGCAAQgA3AhAgACAB/QsAKAsFAEGACAs=';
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
