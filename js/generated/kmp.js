// Generated from c/ by `make`. Do not edit.
// @ts-nocheck
export const simdBase64 = 'AGFzbQEAAAABRgtgAAF/YAF/AGADf39/AX9gA39/fwBgAABgAX8Bf2AGf39/f39/AX9gBX9/f39/AX9gAn9/AGAEf39/fwF/YAV/f39/fwADEA8EAAEFAgMGBwgJAgoDAQAEBQFwAQICBQYBAVSAgAIGCAF/AUGQiAMLB7EBCwZtZW1vcnkCABdjb3VudERpc3RpbmN0U3Vic3RyaW5ncwAEDGNhbGN1bGF0ZUxQUwAFCWttcFNlYXJjaAAGCmttcENvbXBpbGUACwtfaW5pdGlhbGl6ZQAAGV9faW5kaXJlY3RfZnVuY3Rpb25fdGFibGUBABBfX2Vycm5vX2xvY2F0aW9uAA4Jc3RhY2tTYXZlAAEMc3RhY2tSZXN0b3JlAAIKc3RhY2tBbGxvYwADCQcBAEEBCwEACqZBDwMAAQsEACMACwYAIAAkAAsQACMAIABrQXBxIgAkACAAC3gBB38gASEGA0AgASADRwRAIAAgA0EBdGogASADayIIIAIQBUEAIQRBACEFA0AgBSAGRgRAIAZBAWshBiADQQFqIQMgByAIaiAEayEHDAMFIAIgBUECdGooAgAiCSAEIAQgCUkbIQQgBUEBaiEFDAELAAsACwsgBwuEAQEDfwNAAkAgASAERwRAIAAgBEEBdGohBQNAIANFBEBBACEDDAMLIAUvAQAgACADQQF0ai8BAEYNAiADQQJ0IAJqQQRrKAIAIQMMAAsACw8LIAQEQCADIAUvAQAgACADQQF0ai8BAEZqIQMLIAIgBEECdGogAzYCACAEQQFqIQQMAAsAC8EPAhB/BHsjAEGwgAJrIgwkACAAKAIEIQsgACgCECESIAAoAgwhFSAAKAIIIRMCQCADQQFGBEAgBARAIAtBAnQgFWpBBGsoAgAhEQtBACACIAtBICALQSBJG0GAASASGyIJayIDIAIgA0kbIQcgACgCACEEIAIgCUsEQCAMQQhqIAAgASAHQQEQByENCyACQQFrIQ8gDEEcaiEUIAxBGGohDiAFIRADQAJAAkAgAiAGSwRAIAQgDUsEQCAHIQkMAwsCQAJ/IAcgByAGIARrIglNDQAaA0AgDigCACEDIA5BBGoiCCEOIAMgCUkNAAsCQCADQf////8HRw0AIAxBCGogCRAIIBQhCCAMKAIYIgNB/////wdHDQAgFCEOQQAiCSAGIAdLDQEaDAILIAMgDWohBiAIIQ4gDSEEIAcLIQkgBiEHIAQNAwtBACEEIAAoAhANASACIAdrIgNBgAFLDQEgAyAAKAIEIgNBICADQSBJGyIDa0EBav0Q/Qz///7//f/8//v/+v/5//j//Y4BQQP9jAEhFiAAKAIIIgggA0EBayIKQQF0av0IAAAhFyAIIApBAEciBkEBdGr9CAAAIRggCP0IAAAhGQNAIAIgB00EQCAPIQYMBAv9DP////////////////////8gFiAXIAEgByAKamr9AgAA/S39Uv0MAAAAAAAAAAAAAAAAAAAAACAYIAEgBiAHamr9AgAA/S0gGSABIAdq/QIAAP0t/U79Uv2EASIDBEAgCP0AAAAgASADaCAHaiIDIA8gAyAPSRsiB2r9AgAA/S39hAFBf3NoIgQgCiAPIAdrIgMgAyAKSxsiAyADIARLGyIEIAdqIQYMBAUgB0EIaiEHIBb9DP/////////////////////9jgEhFgwBCwALAAsMBAsgByEGCyAEQSBJIARBCGogC09yRQRAIAQgEyAEQQF0aiABIAZqIAsgBGsiBCACIAZrIgMgAyAESxtBAWtBARAJIgNqIQQgAyAGaiEGCyABIAZqLQAAIQggEgRAIBIgCEECdGovAQAgCHMhCAsDQCABIAZqIQcCQANAIARFBEAgEy8BACEDQQAhBAwCCyAIIBMgBEEBdGovAQAiA0YNASAEIARBAnQgFWpBBGsoAgAiBGsiCiAGSw0AIActAAAgASAGIAprai0AAEcNAAsgB0EBaiIDIAMgCmsgBkF/cyACahAKIgMgBmogAyAKcGshBgwBCwsCQCADIAhHDQAgBEEBaiIEIAtHDQAgECAGIAtrQQFqNgIAIBBBBGohECARIQQLIAZBAWohBiAJIQcMAAsACyAEBEAgC0ECdCAVakEEaygCACERC0EAIAIgC0EgIAtBIEkbQYABIBIbIglrIgMgAiADSRshByAAKAIAIQQgAiAJSwRAIAxBCGogACABIAdBAhAHIQ0LIAJBAWshDyAMQRxqIRQgDEEYaiEOIAUhEANAAkACQCACIAZLBEAgBCANSwRAIAchCQwDCwJAAn8gByAHIAYgBGsiCU0NABoDQCAOKAIAIQMgDkEEaiIIIQ4gAyAJSQ0ACwJAIANB/////wdHDQAgDEEIaiAJEAggFCEIIAwoAhgiA0H/////B0cNACAUIQ5BACIJIAYgB0sNARoMAgsgAyANaiEGIAghDiANIQQgBwshCSAGIQcgBA0DC0EAIQQgACgCEA0BIAIgB2siA0GAAUsNASADIAAoAgQiA0EgIANBIEkbIgNrQQFq/RD9DP///v/9//z/+//6//n/+P/9jgFBA/2MASEWIAAoAggiCCADQQFrIgpBAXRq/QgAACEXIAggCkEARyIGQQF0av0IAAAhGCAI/QgAACEZA0AgAiAHTQRAIA8hBgwEC/0M/////////////////////yAWIAEgByAKakEBdGr9AAAAIBf9Lf1S/QwAAAAAAAAAAAAAAAAAAAAAIAEgBiAHakEBdGr9AAAAIBj9LSABIAdBAXRq/QAAACAZ/S39Tv1S/YQBIgMEQCABIANoIAdqIgMgDyADIA9JGyIHQQF0av0AAAAgCP0AAAD9Lf2EAUF/c2giBCAKIA8gB2siAyADIApLGyIDIAMgBEsbIgQgB2ohBgwEBSAHQQhqIQcgFv0M//////////////////////2OASEWDAELAAsACwwDCyAHIQYLIARBIEkgBEEIaiALT3JFBEAgBCATIARBAXRqIAEgBkEBdGogCyAEayIEIAIgBmsiAyADIARLG0EBa0ECEAkiA2ohBCADIAZqIQYLIAEgBkEBdGovAQAhCCASBEAgEiAIQQJ0ai8BACAIcyEICwNAIAEgBkEBdGohBwJAA0AgBEUEQCATLwEAIQNBACEEDAILIAggEyAEQQF0ai8BACIDRg0BIAQgBEECdCAVakEEaygCACIEayIKIAZLDQAgBy8BACABIAYgCmtBAXRqLwEARw0ACyAHQQJqIgMgAyAKQQF0ayAGQX9zIAJqQQF0EApBAXYiAyAGaiADIApwayEGDAELCwJAIAMgCEcNACAEQQFqIgQgC0cNACAQIAYgC2tBAWo2AgAgEEEEaiEQIBEhBAsgBkEBaiEGIAkhBwwACwALIAAgBDYCACAQIAVrIQQgDEGwgAJqJAAgBEECdQuBAwEKfyAEIAEtABRHBEAgASgCBCEFIAFBFGoiBv0MAAAAAAAAAAAAAAAAAAAAAP0LADQgBv0MAAAAAAAAAAAAAAAAAAAAAP0LACQgBUEgIARBAWt2IgkgBSAJSRshDEEAIQUgBkEkaiENIAZBBGohDgNAIAUgDEcEQCABKAIIIAVBAXRqLwEAIQogDSAFQQFqIgkgBGxBAWsiC2ogASgCECIHBH8gByAKQQJ0ai8BAkF/cwVBfwsiB0EIdjoAACALIA5qIAcgCnEiC0EIdjoAACANIAQgBWwiBWogBzoAACAFIA5qIAs6AAAgCCAKciEIIAkhBQwBCwsgBiAEOgAAIAYgBCAMbDoAASAGIAEoAhAiBUEARzoAAiAGIAUgCCAEQQN0dnJFOgADIAFB2ABqIAYgAyAEbBAMCyABLQAVIQUgAEEANgKYgAEgACABNgIAIABCgICAgPD/////ADcCDCAAIAM2AgggACACNgIEIAUgBEEBa3ZBAWtBACABLQAXGwv5JwMYfwR+CHsjAEEQayIPJAAgACgCACIULQAUIRMgDyABIAAoAgwiEiABIBJLGyIQNgIMIABBmIABaiERIBRB2ABqIQggFEEUaiEJIBNBAWshFyAAQRBqIhIhAQNAAkAgASASRgRAIBAgACgCCCIHSQ0BIBIhAQsgACAQNgIMIAFB/////wc2AgAgD0EQaiQADwsgDyAUKAJkQYAEaiIBQYAgIAFBgCBJGyAXdiAQaiIBIAcgASAHSRs2AgggACgCACEBIAAoAgQhBQJAIBQtAFhBBEkNACABKAIEQRBJIBNBAUtyDQAgASgCEA0AIBEoAgAiBEUEQEEAIQMjAEGQAWsiBCQAIAEoAgQhAiAEQQBBiAH8CwAgAkGAASACQYABSRshAgNAIAIgA0YEQAJAIBEgAkEGQQggAkEgSRsiAWtBAWoiAjYCACARQpX4qfqXt96bnn9BwAAgAUEIIAFBCEkbQQN0a62GIho3AwhBACEDIBFBEGpBAEGAgAH8CwADQCACIANGDQEgESADIARqKQAAIBp+QjKIp2pBAToAECADQQFqIQMMAAsACwUgAyAEaiABKAIIIANBAXRqLQAAOgAAIANBAWohAwwBCwsgBEGQAWokACARKAIAIQQLIARBA2whCyAEQQF0IRAgBUEBayEKIARBAnQhBiARKQMIIRogEUEQaiECIA8oAgwiDCEBA0AgByABIgMgBmoiAUsEQCACIAMgCmoiBSAEaikAACAafkIyiKdqLQAAIAIgBSAQaikAACAafkIyiKdqLQAAciACIAUgC2opAAAgGn5CMoinai0AAHIgAiAFIAZqKQAAIBp+QjKIp2otAAByRQ0BCwsgAyAMTQ0AIA8gAzYCDCAPIAEgByABIAdJGzYCCAsgACgCBCEHIA8oAgwiGCATbCELIA8oAggiECATbCEBIBIhA0IAIRogCC0AACEMAkACQCAJLQACBEAgByALaiIFIAgtAAIiAmohBCAJQQRqIgYgAmr9BwAAIR4gBSAILQABIgpqIQcgBiAKav0HAAAhHyAMQQJLDQEgByABIAtrQT9qIgVBQHFqIQYgCUEkaiIBIApq/QcAACEgIAEgAmr9BwAAISEgCS0AACEKIAQhAiAHIQEDQCABIAZHBEAgHiAC/QAAECAh/U79IyAfIAH9AAAQICD9Tv0j/U4gHiAC/QAAACAh/U79IyAfIAH9AAAAICD9Tv0j/U79UCAeIAL9AAAgICH9Tv0jIB8gAf0AACAgIP1O/SP9Tv1QIB4gAv0AADAgIf1O/SMgHyAB/QAAMCAg/U79I/1O/VD9U60gGkIBhoQhGiACQUBrIQIgAUFAayEBDAELC0LVqtWq1arVqtUAQn8gCkEBayIGGyEcIBpBwAAgBUEGdmuthiEbA0AgG1ANAyAeIAQgG3kiHadBBnQiBWoiAf0AABAgIf1O/SMgHyAFIAdqIgL9AAAQICD9Tv0j/U79ZK1CEIYgHiAB/QAAACAh/U79IyAfIAL9AAAAICD9Tv0j/U79ZK2EIB4gAf0AACAgIf1O/SMgHyAC/QAAICAg/U79I/1O/WStQiCGhCAeIAH9AAAwICH9Tv0jIB8gAv0AADAgIP1O/SP9Tv1krUIwhoQgHIMhGiAFIAtqIQEDQCAaUEUEQCADIAEgGnqnaiAGdjYCACADQQRqIQMgGkIBfSAagyEaDAELC0KAgICAgICAgIB/IB2IIBuFIRsMAAsACwJAAkACQAJAIAxBAWsOAwADAgELIAgtAAEiBCAHIAtqaiIHIAEgC2tBP2oiAkFAcWohBSAEIAlqQQRq/QcAACEeIAktAAAhBCAHIQEDQCABIAVHBEAgHiAB/QAAEP0jIB4gAf0AAAD9I/1QIB4gAf0AACD9I/1QIB4gAf0AADD9I/1Q/VOtIBpCAYaEIRogAUFAayEBDAELC0LVqtWq1arVqtUAQn8gBEEBayIEGyEcIBpBwAAgAkEGdmuthiEbA0AgG1ANBSAeIAcgG3kiHadBBnQiAmoiAf0AABD9I/1krUIQhiAeIAH9AAAA/SP9ZK2EIB4gAf0AACD9I/1krUIghoQgHiAB/QAAMP0j/WStQjCGhCAcgyEaIAIgC2ohAQNAIBpQRQRAIAMgASAaeqdqIAR2NgIAIANBBGohAyAaQgF9IBqDIRoMAQsLQoCAgICAgICAgH8gHYggG4UhGwwACwALIAcgC2oiBCAILQABIgJqIgcgASALa0E/aiIKQUBxaiEMIAlBBGoiASAILQAFIgVq/QcAACEeIAEgCC0ABCIGav0HAAAhHyABIAgtAAMiDWr9BwAAISAgASAILQACIg5q/QcAACEhIAEgAmr9BwAAISIgCS0AACEVIAQgBWoiFiECIAQgBmoiGSEGIAQgDWoiDSEFIAQgDmoiDiEEIAchAQNAIAEgDEcEQCAhIAT9AAAQ/SMgIiAB/QAAEP0j/U4gICAF/QAAEP0j/U4gHyAG/QAAEP0j/U4gHiAC/QAAEP0j/U4gISAE/QAAAP0jICIgAf0AAAD9I/1OICAgBf0AAAD9I/1OIB8gBv0AAAD9I/1OIB4gAv0AAAD9I/1O/VAgISAE/QAAIP0jICIgAf0AACD9I/1OICAgBf0AACD9I/1OIB8gBv0AACD9I/1OIB4gAv0AACD9I/1O/VAgISAE/QAAMP0jICIgAf0AADD9I/1OICAgBf0AADD9I/1OIB8gBv0AADD9I/1OIB4gAv0AADD9I/1O/VBBB/1rQQf9bP1TrSAaQgGGhCEaIAJBQGshAiAGQUBrIQYgBUFAayEFIARBQGshBCABQUBrIQEMAQsLQtWq1arVqtWq1QBCfyAVQQFrIgwbIRwgGkHAACAKQQZ2a62GIRsDQCAbUA0EICEgDiAbeSIdp0EGdCIBaiIE/QAAEP0jICIgASAHaiIC/QAAEP0j/U4gICABIA1qIgX9AAAQ/SP9TiAfIAEgGWoiBv0AABD9I/1OIB4gASAWaiIK/QAAEP0j/U79ZK1CEIYgISAE/QAAAP0jICIgAv0AAAD9I/1OICAgBf0AAAD9I/1OIB8gBv0AAAD9I/1OIB4gCv0AAAD9I/1O/WSthCAhIAT9AAAg/SMgIiAC/QAAIP0j/U4gICAF/QAAIP0j/U4gHyAG/QAAIP0j/U4gHiAK/QAAIP0j/U79ZK1CIIaEICEgBP0AADD9IyAiIAL9AAAw/SP9TiAgIAX9AAAw/SP9TiAfIAb9AAAw/SP9TiAeIAr9AAAw/SP9Tv1krUIwhoQgHIMhGiABIAtqIQEDQCAaUEUEQCADIAEgGnqnaiAMdjYCACADQQRqIQMgGkIBfSAagyEaDAELC0KAgICAgICAgIB/IB2IIBuFIRsMAAsACyAHIAtqIgQgCC0AASICaiIHIAEgC2tBP2oiBUFAcWohCiAJQQRqIgEgCC0AAyIGav0HAAAhHiABIAgtAAIiDGr9BwAAIR8gASACav0HAAAhICAJLQAAIQ0gBCAGaiIOIQIgBCAMaiIMIQYgByEBA0AgASAKRwRAIB8gBv0AABD9IyAgIAH9AAAQ/SP9TiAeIAL9AAAQ/SP9TiAfIAb9AAAA/SMgICAB/QAAAP0j/U4gHiAC/QAAAP0j/U79UCAfIAb9AAAg/SMgICAB/QAAIP0j/U4gHiAC/QAAIP0j/U79UCAfIAb9AAAw/SMgICAB/QAAMP0j/U4gHiAC/QAAMP0j/U79UP1TrSAaQgGGhCEaIAJBQGshAiAGQUBrIQYgAUFAayEBDAELC0LVqtWq1arVqtUAQn8gDUEBayIGGyEcIBpBwAAgBUEGdmuthiEbA0AgG1ANAyAfIAwgG3kiHadBBnQiAWoiBP0AABD9IyAgIAEgB2oiAv0AABD9I/1OIB4gASAOaiIF/QAAEP0j/U79ZK1CEIYgHyAE/QAAAP0jICAgAv0AAAD9I/1OIB4gBf0AAAD9I/1O/WSthCAfIAT9AAAg/SMgICAC/QAAIP0j/U4gHiAF/QAAIP0j/U79ZK1CIIaEIB8gBP0AADD9IyAgIAL9AAAw/SP9TiAeIAX9AAAw/SP9Tv1krUIwhoQgHIMhGiABIAtqIQEDQCAaUEUEQCADIAEgGnqnaiAGdjYCACADQQRqIQMgGkIBfSAagyEaDAELC0KAgICAgICAgIB/IB2IIBuFIRsMAAsACyAHIAtqIgQgCC0AASICaiIHIAEgC2tBP2oiBUFAcWohBiAJQQRqIgEgCC0AAiIKav0HAAAhHiABIAJq/QcAACEfIAktAAAhDCAEIApqIgohAiAHIQEDQCABIAZHBEAgHiAC/QAAEP0jIB8gAf0AABD9I/1OIB4gAv0AAAD9IyAfIAH9AAAA/SP9Tv1QIB4gAv0AACD9IyAfIAH9AAAg/SP9Tv1QIB4gAv0AADD9IyAfIAH9AAAw/SP9Tv1Q/VOtIBpCAYaEIRogAkFAayECIAFBQGshAQwBCwtC1arVqtWq1arVAEJ/IAxBAWsiBhshHCAaQcAAIAVBBnZrrYYhGwNAIBtQDQIgHiAKIBt5Ih2nQQZ0IgJqIgH9AAAQ/SMgHyACIAdqIgT9AAAQ/SP9Tv1krUIQhiAeIAH9AAAA/SMgHyAE/QAAAP0j/U79ZK2EIB4gAf0AACD9IyAfIAT9AAAg/SP9Tv1krUIghoQgHiAB/QAAMP0jIB8gBP0AADD9I/1O/WStQjCGhCAcgyEaIAIgC2ohAQNAIBpQRQRAIAMgASAaeqdqIAZ2NgIAIANBBGohAyAaQgF9IBqDIRoMAQsLQoCAgICAgICAgH8gHYggG4UhGwwACwALIAlBJGoiDCAILQADIg1q/QcAACEgIAwgCC0ABCIOav0HAAAhISAGIA5q/QcAACEiIAYgDWr9BwAAISUgByABIAtrQT9qIhVBQHFqIRYgCiAMav0HAAAhIyACIAxq/QcAACEkIAktAAAhCiAFIA5qIgwhAiAFIA1qIg0hBiAEIQUgByEBA0AgASAWRwRAIB4gBf0AABAgJP1O/SMgHyAB/QAAECAj/U79I/1OICUgBv0AABAgIP1O/SP9TiAiIAL9AAAQICH9Tv0j/U4gHiAF/QAAACAk/U79IyAfIAH9AAAAICP9Tv0j/U4gJSAG/QAAACAg/U79I/1OICIgAv0AAAAgIf1O/SP9Tv1QIB4gBf0AACAgJP1O/SMgHyAB/QAAICAj/U79I/1OICUgBv0AACAgIP1O/SP9TiAiIAL9AAAgICH9Tv0j/U79UCAeIAX9AAAwICT9Tv0jIB8gAf0AADAgI/1O/SP9TiAlIAb9AAAwICD9Tv0j/U4gIiAC/QAAMCAh/U79I/1O/VBBB/1rQQf9bP1TrSAaQgGGhCEaIAJBQGshAiAGQUBrIQYgBUFAayEFIAFBQGshAQwBCwtC1arVqtWq1arVAEJ/IApBAWsiDhshHCAaQcAAIBVBBnZrrYYhGwNAIBtQDQEgHiAEIBt5Ih2nQQZ0IgFqIgL9AAAQICT9Tv0jIB8gASAHaiIF/QAAECAj/U79I/1OICUgASANaiIG/QAAECAg/U79I/1OICIgASAMaiIK/QAAECAh/U79I/1O/WStQhCGIB4gAv0AAAAgJP1O/SMgHyAF/QAAACAj/U79I/1OICUgBv0AAAAgIP1O/SP9TiAiIAr9AAAAICH9Tv0j/U79ZK2EIB4gAv0AACAgJP1O/SMgHyAF/QAAICAj/U79I/1OICUgBv0AACAgIP1O/SP9TiAiIAr9AAAgICH9Tv0j/U79ZK1CIIaEIB4gAv0AADAgJP1O/SMgHyAF/QAAMCAj/U79I/1OICUgBv0AADAgIP1O/SP9TiAiIAr9AAAwICH9Tv0j/U79ZK1CMIaEIByDIRogASALaiEBA0AgGlBFBEAgAyABIBp6p2ogDnY2AgAgA0EEaiEDIBpCAX0gGoMhGgwBCwtCgICAgICAgICAfyAdiCAbhSEbDAALAAsgAyEBA0AgEiABIgNJBEAgA0EEayIBKAIAIBBPDQELCyAQIBhrIBNsIQQgAyIBAn8gCC0AACAJLQABSQRAIAAoAgQhAiAJ/QAAXCEeIAn9AABsIR8gCf0AADQhICAJ/QAAFCEhIAktAAAhBSAJ/QAAJCEiIAn9AAAEISUgEiIDIQcDQCABIAdLBEAgAiAHKAIAIgYgBWxqIgv9AAAQISMgC/0AAAAhJCADIAY2AgAgAyAgICEgI/1R/U4iIyAiICUgJP1R/U4iJP1Q/VNFQQJ0aiEDIAdBBGohByAeICT9DAAAAAAAAAAAAAAAAAAAAAD9JP0MAQEBAQEBAQEBAQEBAQEBAf1O/XAhHiAfICP9DAAAAAAAAAAAAAAAAAAAAAD9JP0MAQEBAQEBAQEBAQEBAQEBAf1O/XAhHwwBCwsgCSAf/QsAbCAJIB79CwBcIAMhAQsgAQtrQQJ1IQMgCCAIKAIQIARqIgc2AhAgCCAIKAIUIANqIgM2AhQgA0EgTwRAIAcgA0EIdEkEQEEAIQcgCS0AASIDQQEgA0EBSxshBSAIQRhqIQJBASEDA0AgAyAFRgRAQQQhAyAIQQFqIQIDQCADBEAgAiADaiACIANBAWsiA2otAAA6AAAMAQUgCCAHOgABIAggCCgCCEEBaiIDNgIIAkAgA0EBcQ0AIAgtAAAiA0EESw0AIAggA0EBajoAAAsLCwUgByADIAIgA2otAAAgAiAHai0AAEkbIQcgA0EBaiEDDAELCwsgCBANCyAIIAgoAgwgBGoiAzYCDCADQYGAwABPBEAgCCAJQYCAwAAQDAsgDyAQNgIMDAALAAurAQEDfyADQQFHIQYDQCACIAUiBEEIaiIFTwRAIAAgBEEBdGr9AAAAAnsgBkUEQCABIARq/QIAAAwBCyABIARBAXRq/QAAAAv9Uf1TRQ0BCwsgBCACIAIgBEkbIQUDQAJAIAQgBUcEfyAAIARBAXQiAmovAQAhBgJ/IANBAUYEQCABIARqLQAADAELIAEgAmovAQALIAZGDQEgBAUgBQsPCyAEQQFqIQQMAAsAC2wBAn8DQCACIAQiA0EQaiIETwRAIAEgA2r9AAAAIAAgA2r9AAAA/VH9U0UNAQsLIAMgAiACIANJGyEEA0ACQCADIARHBH8gACADai0AACABIANqLQAARg0BIAMFIAQLDwsgA0EBaiEDDAALAAtyAQJ/AkAgBEUNAANAIAIgBUYNASABIAVBAXRqIgYgBCAGLwEAIgZBAnRqLwEAIAZzOwEAIAVBAWohBQwACwALIAEgAiADEAUgAEEANgIUIAAgBDYCECAAIAM2AgwgACABNgIIIAAgAjYCBCAAQQA2AgALdgECfwNAIANBBUYEQEEBIQMgACABLQABIgRBAkcEfyAEIAEtAABrBUEBCzoAAiABLQABIQEgAEIANwIIIABBAkECQQEgAUECSxtBASACQYAgSRsgAUECRhs6AAAgABANBSAAIANqQQA6AAEgA0EBaiEDDAELCws5ACAA/QwAAAAAAAAAAAAAAAAAAAAA/QsAGCAAQgA3AhAgAP0MAAAAAAAAAAAAAAAAAAAAAP0LACgLBQBBgAgL';
export function instantiateJs(memoryBytes) {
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
 var buffer = new ArrayBuffer(memoryBytes);
 var HEAP8 = new Int8Array(buffer);
 var HEAP16 = new Int16Array(buffer);
 var HEAP32 = new Int32Array(buffer);
 var HEAPU8 = new Uint8Array(buffer);
 var HEAPU16 = new Uint16Array(buffer);
 var abort = env.abort;
 var global$0 = 50192;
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
 
 function $4($0_1, $1_1, $2_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  var $3_1 = 0, $4_1 = 0, $5_1 = 0, $6_1 = 0, $7_1 = 0, $8_1 = 0, $9_1 = 0;
  $6_1 = $1_1;
  label$1 : while (1) {
   if (($1_1 | 0) != ($3_1 | 0)) {
    $7_1 = $1_1 - $3_1 | 0;
    $5(($3_1 << 1) + $0_1 | 0, $7_1, $2_1);
    $4_1 = 0;
    $5_1 = 0;
    while (1) if (($5_1 | 0) == ($6_1 | 0)) {
     $6_1 = $6_1 - 1 | 0;
     $3_1 = $3_1 + 1 | 0;
     $8_1 = ($8_1 + $7_1 | 0) - $4_1 | 0;
     continue label$1;
    } else {
     $9_1 = HEAP32[($5_1 << 2) + $2_1 >> 2];
     $4_1 = $4_1 >>> 0 < $9_1 >>> 0 ? $9_1 : $4_1;
     $5_1 = $5_1 + 1 | 0;
     continue;
    };
   }
   break;
  };
  return $8_1 | 0;
 }
 
 function $5($0_1, $1_1, $2_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  var $3_1 = 0, $4_1 = 0, $5_1 = 0;
  while (1) {
   label$2 : {
    if (($1_1 | 0) != ($4_1 | 0)) {
     $5_1 = ($4_1 << 1) + $0_1 | 0;
     while (1) {
      if (!$3_1) {
       $3_1 = 0;
       break label$2;
      }
      if (HEAPU16[$5_1 >> 1] == HEAPU16[($3_1 << 1) + $0_1 >> 1]) {
       break label$2
      }
      $3_1 = HEAP32[(($3_1 << 2) + $2_1 | 0) - 4 >> 2];
      continue;
     };
    }
    return;
   }
   $3_1 = $4_1 ? (HEAPU16[$5_1 >> 1] == HEAPU16[($3_1 << 1) + $0_1 >> 1]) + $3_1 | 0 : $3_1;
   HEAP32[($4_1 << 2) + $2_1 >> 2] = $3_1;
   $4_1 = $4_1 + 1 | 0;
   continue;
  };
 }
 
 function $6($0_1, $1_1, $2_1, $3_1, $4_1, $5_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  $5_1 = $5_1 | 0;
  var $6_1 = 0, $7_1 = 0, $8_1 = 0, $9_1 = 0, $10_1 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0, $15 = 0, $16 = 0, $17 = 0, $18 = 0, $19 = 0;
  $14 = global$0 - 256 | 0;
  global$0 = $14;
  $10_1 = HEAP32[$0_1 + 4 >> 2];
  $13 = HEAP32[$0_1 + 16 >> 2];
  $17 = HEAP32[$0_1 + 12 >> 2];
  $11 = HEAP32[$0_1 + 8 >> 2];
  label$1 : {
   label$2 : {
    if (($3_1 | 0) == 1) {
     $3_1 = 0;
     $18 = $4_1 ? HEAP32[(($10_1 << 2) + $17 | 0) - 4 >> 2] : 0;
     $4_1 = $10_1 >>> 0 < 255 ? $10_1 : 255;
     $15 = $2_1 >>> 0 > 256 ? $2_1 - $4_1 | 0 : 0;
     if (!$15) {
      break label$2
     }
     while (1) if (($3_1 | 0) == 256) {
      $12 = ($4_1 >>> 0 > 1 ? $4_1 : 1) - 1 | 0;
      $3_1 = 0;
      while (1) {
       if (($3_1 | 0) == ($12 | 0)) {
        break label$2
       }
       HEAP8[HEAPU8[($3_1 << 1) + $11 | 0] + $14 | 0] = $4_1 + ($3_1 ^ -1);
       $3_1 = $3_1 + 1 | 0;
       continue;
      };
     } else {
      HEAP8[$3_1 + $14 | 0] = $4_1;
      $3_1 = $3_1 + 1 | 0;
      continue;
     };
    }
    $3_1 = 0;
    $18 = $4_1 ? HEAP32[(($10_1 << 2) + $17 | 0) - 4 >> 2] : 0;
    label$10 : {
     $4_1 = $10_1 >>> 0 < 255 ? $10_1 : 255;
     $15 = $2_1 >>> 0 > 256 ? $2_1 - $4_1 | 0 : 0;
     if (!$15) {
      break label$10
     }
     while (1) if (($3_1 | 0) == 256) {
      $12 = ($4_1 >>> 0 > 1 ? $4_1 : 1) - 1 | 0;
      $3_1 = 0;
      while (1) {
       if (($3_1 | 0) == ($12 | 0)) {
        break label$10
       }
       HEAP8[HEAPU8[($3_1 << 1) + $11 | 0] + $14 | 0] = $4_1 + ($3_1 ^ -1);
       $3_1 = $3_1 + 1 | 0;
       continue;
      };
     } else {
      HEAP8[$3_1 + $14 | 0] = $4_1;
      $3_1 = $3_1 + 1 | 0;
      continue;
     };
    }
    $3_1 = HEAP32[$0_1 >> 2];
    $16 = $4_1 - 1 | 0;
    $19 = ($16 << 1) + $11 | 0;
    $4_1 = 0;
    $12 = $5_1;
    while (1) {
     label$16 : {
      if ($2_1 >>> 0 > $4_1 >>> 0) {
       label$18 : {
        if ($4_1 >>> 0 >= $15 >>> 0 | $3_1) {
         break label$18
        }
        $7_1 = HEAPU16[$19 >> 1];
        $9_1 = HEAPU16[$11 >> 1];
        while (1) {
         if ($4_1 >>> 0 >= $15 >>> 0) {
          break label$18
         }
         $6_1 = HEAPU16[($4_1 + $16 << 1) + $1_1 >> 1];
         label$20 : {
          label$21 : {
           if (!$13) {
            if (($6_1 | 0) != ($7_1 | 0)) {
             break label$20
            }
            $8_1 = HEAPU16[($4_1 << 1) + $1_1 >> 1];
            break label$21;
           }
           $6_1 = HEAPU16[($6_1 << 2) + $13 >> 1] ^ $6_1;
           if (($7_1 | 0) != ($6_1 | 0)) {
            break label$20
           }
           $8_1 = HEAPU16[($4_1 << 1) + $1_1 >> 1];
           $8_1 = HEAPU16[($8_1 << 2) + $13 >> 1] ^ $8_1;
          }
          if (($9_1 | 0) == ($8_1 & 65535)) {
           break label$18
          }
         }
         $4_1 = HEAPU8[($6_1 & 255) + $14 | 0] + $4_1 | 0;
         continue;
        };
       }
       if (!($3_1 >>> 0 < 32 | $3_1 + 8 >>> 0 >= $10_1 >>> 0)) {
        $9_1 = $3_1;
        $7_1 = ($3_1 << 1) + $11 | 0;
        $3_1 = $10_1 - $3_1 | 0;
        $6_1 = $2_1 - $4_1 | 0;
        $6_1 = $7($7_1, ($4_1 << 1) + $1_1 | 0, ($3_1 >>> 0 < $6_1 >>> 0 ? $3_1 : $6_1) - 1 | 0, 2);
        $3_1 = $9_1 + $6_1 | 0;
        $4_1 = $4_1 + $6_1 | 0;
       }
       $7_1 = HEAPU16[($4_1 << 1) + $1_1 >> 1];
       $7_1 = $13 ? HEAPU16[($7_1 << 2) + $13 >> 1] ^ $7_1 : $7_1;
       while (1) {
        $8_1 = ($4_1 << 1) + $1_1 | 0;
        while (1) {
         if (!$3_1) {
          $6_1 = HEAPU16[$11 >> 1];
          $3_1 = 0;
          break label$16;
         }
         $6_1 = HEAPU16[($3_1 << 1) + $11 >> 1];
         if (($7_1 | 0) == ($6_1 | 0)) {
          break label$16
         }
         $9_1 = $3_1;
         $3_1 = HEAP32[(($3_1 << 2) + $17 | 0) - 4 >> 2];
         $6_1 = $9_1 - $3_1 | 0;
         if ($6_1 >>> 0 > $4_1 >>> 0 | HEAPU16[$8_1 >> 1] != HEAPU16[($4_1 - $6_1 << 1) + $1_1 >> 1]) {
          continue
         }
         break;
        };
        $9_1 = $4_1;
        $8_1 = $8_1 + 2 | 0;
        $4_1 = $8($8_1, $8_1 - ($6_1 << 1) | 0, ($4_1 ^ -1) + $2_1 << 1) >>> 1 | 0;
        $4_1 = $9_1 + $4_1 - ($4_1 >>> 0) % ($6_1 >>> 0) | 0;
        continue;
       };
      }
      break label$1;
     }
     label$28 : {
      if (($6_1 | 0) != ($7_1 | 0)) {
       break label$28
      }
      $3_1 = $3_1 + 1 | 0;
      if (($10_1 | 0) != ($3_1 | 0)) {
       break label$28
      }
      HEAP32[$12 >> 2] = ($4_1 - $10_1 | 0) + 1;
      $12 = $12 + 4 | 0;
      $3_1 = $18;
     }
     $4_1 = $4_1 + 1 | 0;
     continue;
    };
   }
   $3_1 = HEAP32[$0_1 >> 2];
   $16 = $4_1 - 1 | 0;
   $19 = ($16 << 1) + $11 | 0;
   $4_1 = 0;
   $12 = $5_1;
   while (1) {
    label$30 : {
     if ($2_1 >>> 0 > $4_1 >>> 0) {
      if ($4_1 >>> 0 >= $15 >>> 0 | $3_1) {
       break label$30
      }
      $7_1 = HEAPU16[$19 >> 1];
      $9_1 = HEAPU16[$11 >> 1];
      while (1) {
       if ($4_1 >>> 0 >= $15 >>> 0) {
        break label$30
       }
       $6_1 = HEAPU8[($4_1 + $16 | 0) + $1_1 | 0];
       label$33 : {
        label$34 : {
         if (!$13) {
          if (($6_1 | 0) != ($7_1 | 0)) {
           break label$33
          }
          $8_1 = HEAPU8[$1_1 + $4_1 | 0];
          break label$34;
         }
         $6_1 = HEAPU16[($6_1 << 2) + $13 >> 1] ^ $6_1;
         if (($7_1 | 0) != ($6_1 | 0)) {
          break label$33
         }
         $6_1 = HEAPU8[$1_1 + $4_1 | 0];
         $8_1 = HEAPU16[($6_1 << 2) + $13 >> 1] ^ $6_1;
        }
        $6_1 = $7_1;
        if (($8_1 | 0) == ($9_1 | 0)) {
         break label$30
        }
       }
       $4_1 = HEAPU8[($6_1 & 255) + $14 | 0] + $4_1 | 0;
       continue;
      };
     }
     break label$1;
    }
    if (!($3_1 >>> 0 < 32 | $3_1 + 8 >>> 0 >= $10_1 >>> 0)) {
     $9_1 = $3_1;
     $7_1 = ($3_1 << 1) + $11 | 0;
     $3_1 = $10_1 - $3_1 | 0;
     $6_1 = $2_1 - $4_1 | 0;
     $6_1 = $7($7_1, $1_1 + $4_1 | 0, ($3_1 >>> 0 < $6_1 >>> 0 ? $3_1 : $6_1) - 1 | 0, 1);
     $3_1 = $9_1 + $6_1 | 0;
     $4_1 = $4_1 + $6_1 | 0;
    }
    $7_1 = HEAPU8[$1_1 + $4_1 | 0];
    $7_1 = $13 ? HEAPU16[($7_1 << 2) + $13 >> 1] ^ $7_1 : $7_1;
    while (1) {
     $8_1 = $1_1 + $4_1 | 0;
     label$39 : {
      while (1) {
       if (!$3_1) {
        $6_1 = HEAPU16[$11 >> 1];
        $3_1 = 0;
        break label$39;
       }
       $6_1 = HEAPU16[($3_1 << 1) + $11 >> 1];
       if (($7_1 | 0) == ($6_1 | 0)) {
        break label$39
       }
       $9_1 = $3_1;
       $3_1 = HEAP32[(($3_1 << 2) + $17 | 0) - 4 >> 2];
       $6_1 = $9_1 - $3_1 | 0;
       if ($6_1 >>> 0 > $4_1 >>> 0 | HEAPU8[$8_1 | 0] != HEAPU8[($4_1 - $6_1 | 0) + $1_1 | 0]) {
        continue
       }
       break;
      };
      $9_1 = $4_1;
      $8_1 = $8_1 + 1 | 0;
      $4_1 = $8($8_1, $8_1 - $6_1 | 0, ($4_1 ^ -1) + $2_1 | 0);
      $4_1 = $9_1 + $4_1 - ($4_1 >>> 0) % ($6_1 >>> 0) | 0;
      continue;
     }
     break;
    };
    label$42 : {
     if (($6_1 | 0) != ($7_1 | 0)) {
      break label$42
     }
     $3_1 = $3_1 + 1 | 0;
     if (($10_1 | 0) != ($3_1 | 0)) {
      break label$42
     }
     HEAP32[$12 >> 2] = ($4_1 - $10_1 | 0) + 1;
     $12 = $12 + 4 | 0;
     $3_1 = $18;
    }
    $4_1 = $4_1 + 1 | 0;
    continue;
   };
  }
  HEAP32[$0_1 >> 2] = $3_1;
  global$0 = $14 + 256 | 0;
  return $12 - $5_1 >> 2;
 }
 
 function $7($0_1, $1_1, $2_1, $3_1) {
  var $4_1 = 0, $5_1 = 0, $6_1 = 0;
  $5_1 = ($3_1 | 0) != 1;
  while (1) {
   label$2 : {
    if (($2_1 | 0) != ($4_1 | 0)) {
     $3_1 = $4_1 << 1;
     $6_1 = HEAPU16[$3_1 + $0_1 >> 1];
     if ($5_1) {
      $3_1 = HEAPU16[$1_1 + $3_1 >> 1]
     } else {
      $3_1 = HEAPU8[$1_1 + $4_1 | 0]
     }
     if (($6_1 | 0) == ($3_1 | 0)) {
      break label$2
     }
     $2_1 = $4_1;
    }
    return $2_1;
   }
   $4_1 = $4_1 + 1 | 0;
   continue;
  };
 }
 
 function $8($0_1, $1_1, $2_1) {
  var $3_1 = 0;
  while (1) {
   label$2 : {
    if (($2_1 | 0) != ($3_1 | 0)) {
     if (HEAPU8[$0_1 + $3_1 | 0] == HEAPU8[$1_1 + $3_1 | 0]) {
      break label$2
     }
     $2_1 = $3_1;
    }
    return $2_1;
   }
   $3_1 = $3_1 + 1 | 0;
   continue;
  };
 }
 
 function $9($0_1, $1_1, $2_1, $3_1, $4_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  var $5_1 = 0, $6_1 = 0, $7_1 = 0;
  label$1 : {
   if (!$4_1) {
    break label$1
   }
   while (1) {
    if (($2_1 | 0) == ($5_1 | 0)) {
     break label$1
    }
    $6_1 = ($5_1 << 1) + $1_1 | 0;
    $7_1 = HEAPU16[$6_1 >> 1];
    HEAP16[$6_1 >> 1] = $7_1 ^ HEAPU16[($7_1 << 2) + $4_1 >> 1];
    $5_1 = $5_1 + 1 | 0;
    continue;
   };
  }
  $5($1_1, $2_1, $3_1);
  HEAP32[$0_1 + 20 >> 2] = 0;
  HEAP32[$0_1 + 16 >> 2] = $4_1;
  HEAP32[$0_1 + 12 >> 2] = $3_1;
  HEAP32[$0_1 + 8 >> 2] = $1_1;
  HEAP32[$0_1 + 4 >> 2] = $2_1;
  HEAP32[$0_1 >> 2] = 0;
 }
 
 function $10() {
  return 1024;
 }
 
 // EMSCRIPTEN_END_FUNCS
;
 var FUNCTION_TABLE = Table([null, $0]);
 
 return {
  "memory": { buffer }, 
  "countDistinctSubstrings": $4, 
  "calculateLPS": $5, 
  "kmpSearch": $6, 
  "kmpCompile": $9, 
  "_initialize": $0, 
  "__indirect_function_table": FUNCTION_TABLE, 
  "__errno_location": $10, 
  "stackSave": $1, 
  "stackRestore": $2, 
  "stackAlloc": $3
 };
}

  return asmFunc(asmLibraryArg);
}
return instantiate({ env: {} });
}
