// Generated from c/ by `make`. Do not edit.
// @ts-nocheck
export const simdBase64 = 'AGFzbQEAAAABRwtgAAF/YAF/AGABfwF/YAN/f38AYAN/f38Bf2AAAGAGf39/f39/AX9gBX9/f39/AX9gAn9/AGAEf39/fwF/YAZ/f39/f38AAxkYBQABAgAAAAAAAgAAAwYHCAkEAAoEAwEABAUBcAECAgUGAQFWgIACBgkBfwFBoOHUAAsHuAIUBm1lbW9yeQIACnNsYWNrQnl0ZXMABA13aW5kb3dBZGRyZXNzAAULd2luZG93VW5pdHMABg1vdXRwdXRBZGRyZXNzAAcMc3RhdGVBZGRyZXNzAAgMY2FzZXNBZGRyZXNzAAkMd29yZHNBZGRyZXNzAAoLZnJlZUFkZHJlc3MACwxjYWxjdWxhdGVMUFMADAlrbXBTZWFyY2gADQ5rbXBTZWFyY2hCeXRlcwASCmttcENvbXBpbGUAExdjb3VudERpc3RpbmN0U3Vic3RyaW5ncwAUC19pbml0aWFsaXplAAAZX19pbmRpcmVjdF9mdW5jdGlvbl90YWJsZQEAEF9fZXJybm9fbG9jYXRpb24AFwlzdGFja1NhdmUAAQxzdGFja1Jlc3RvcmUAAgpzdGFja0FsbG9jAAMJBwEAQQELAQAKvUMYAwABCwQAIwALBgAgACQACxAAIwAgAGtBcHEiACQAIAALBQBBgAELBQBBgCALBgBBgIAICwYAQYChEAsGAEGAoTALDAAgAEESdEGQoTBqCwcAQZCh0AALBwBBoOHUAAuMAQEEfyABBEADQEEAIQUCQCAERQ0AIAAgA0EBdGovAQAhBgNAIAAgBEEBdGovAQAgBkYEQCAEIQUMAgsgBEECdCACakEEaygCACIEDQALCyACIANBAnRqIAMEfyAFIAAgA0EBdGovAQAgACAFQQF0ai8BAEZqBSAFCyIENgIAIANBAWoiAyABRw0ACwsL/Q8CEn8FeyMAQbCAAmsiDCQAIAQoAgAhByAAKAIEIRYgACgCACENIAAoAhAhEiAAKAIMIRcgACgCCCETAn8gA0EBRgRAQQAgAiANQSAgDUEgSRtBgAEgEhsiA2siCyACIAtJGyEIAkACfyACIANLBEAgDEEIaiAAIAEgCEEBEA4hECAMQRhqDAELIAJFBEAgBSEODAILIAxBGGoLIQogAkEBayERIAxBHGohFCAFIQ4DQAJ/AkACQAJAAkAgByAQSwRAIAohCyAIIQMMAQsCQAJ/IAggCSAHayIGTQRAIAohCyAIDAELA0AgCigCACEDIApBBGoiCyEKIAMgBkkNAAsCQCADQf////8HRw0AIAxBCGogBhAPIBQhCyAMKAIYIgNB/////wdHDQBBACIDIAkgCCIGSw0BGgwCCyADIBBqIQkgECEHIAgLIQMgCSEGIAcNAQtBACEHIAAoAhANASACIAZrIglBgAFLDQEgAiAGTQ0DIAAoAggiCiAAKAIAIghBICAIQSBJGyIPQQFrIghBAXRq/QgAACEZIAogCEEARyIVQQF0av0IAAAhGiAK/QgAACEbIAkgD2tBAWr9EP0M///+//3//P/7//r/+f/4//2OAUED/YwBIRgDQP0M/////////////////////yIcIBggGSABIAYgCGpq/QIAAP0t/VL9DAAAAAAAAAAAAAAAAAAAAAAgGiABIAYgFWpq/QIAAP0tIBsgASAGav0CAAD9Lf1O/VL9hAEiCQRAIAr9AAAAIAEgCWggBmoiCiARIAogEUkbIgpq/QIAAP0t/YQBQX9zaCIHIAggESAKayIGIAYgCEsbIgggByAISRsiByAKaiEJDAILIBggHP2OASEYIAIgBkEIaiIGSw0ACwwDCyAHQSBJIAdBCGogDU9yDQEgEyAHQQF0aiABIAlqIA0gB2siCCACIAlrIgogCCAKSRtBAWtBARAQIgggB2ohByAIIAlqIQYLIAshCiADDAILIAshCiAJIQYgAwwBCyALIQogESEGIAMLIQggASAGai0AACELIBIEQCASIAtBAnRqLwEAIAtzIQsLQQAhAwJAIAdFDQADQCATIAdBAXRqLwEAIAtGBEAgByEDDAILAkAgBiAHIAdBAnQgF2pBBGsoAgAiB2siCUkNACABIAZqIg8tAAAgASAGIAlrai0AAEcNACAGIA9BAWoiDyAPIAlrIAZBf3MgAmoQESIGaiAGIAlwayEGCyAHDQALCwJAIBMgA0EBdGovAQAgC0cEQCADIQcMAQsgA0EBaiIHIA1HDQAgDiAGIA1rQQFqNgIAIA5BBGohDiAWIQcLIAZBAWoiCSACSQ0ACwsgBCAHNgIAIA4gBWsMAQtBACACIA1BICANQSBJG0GAASASGyIDayILIAIgC0kbIQgCQAJ/IAIgA0sEQCAMQQhqIAAgASAIQQIQDiEQIAxBGGoMAQsgAkUEQCAFIQ4MAgsgDEEYagshCiACQQFrIREgDEEcaiEUIAUhDgNAAn8CQAJAAkACQCAHIBBLBEAgCiELIAghAwwBCwJAAn8gCCAJIAdrIgZNBEAgCiELIAgMAQsDQCAKKAIAIQMgCkEEaiILIQogAyAGSQ0ACwJAIANB/////wdHDQAgDEEIaiAGEA8gFCELIAwoAhgiA0H/////B0cNAEEAIgMgCSAIIgZLDQEaDAILIAMgEGohCSAQIQcgCAshAyAJIQYgBw0BC0EAIQcgACgCEA0BIAIgBmsiCUGAAUsNASACIAZNDQMgACgCCCIKIAAoAgAiCEEgIAhBIEkbIg9BAWsiCEEBdGr9CAAAIRkgCiAIQQBHIhVBAXRq/QgAACEaIAr9CAAAIRsgCSAPa0EBav0Q/Qz///7//f/8//v/+v/5//j//Y4BQQP9jAEhGANA/Qz/////////////////////IhwgGCABIAYgCGpBAXRq/QAAACAZ/S39Uv0MAAAAAAAAAAAAAAAAAAAAACABIAYgFWpBAXRq/QAAACAa/S0gASAGQQF0av0AAAAgG/0t/U79Uv2EASIJBEAgASAJaCAGaiIHIBEgByARSRsiBkEBdGr9AAAAIAr9AAAA/S39hAFBf3NoIgogCCARIAZrIgcgByAISxsiCCAIIApLGyIHIAZqIQkMAgsgGCAc/Y4BIRggAiAGQQhqIgZLDQALDAMLIAdBIEkgB0EIaiANT3INASATIAdBAXRqIAEgCUEBdGogDSAHayIIIAIgCWsiCiAIIApJG0EBa0ECEBAiCCAHaiEHIAggCWohBgsgCyEKIAMMAgsgCyEKIAkhBiADDAELIAshCiARIQYgAwshCCABIAZBAXRqLwEAIQsgEgRAIBIgC0ECdGovAQAgC3MhCwtBACEDAkAgB0UNAANAIBMgB0EBdGovAQAgC0YEQCAHIQMMAgsCQCAGIAcgB0ECdCAXakEEaygCACIHayIJSQ0AIAEgBkEBdGoiDy8BACABIAYgCWtBAXRqLwEARw0AIAYgD0ECaiIPIA8gCUEBdGsgBkF/cyACakEBdBARQQF2IgZqIAYgCXBrIQYLIAcNAAsLAkAgEyADQQF0ai8BACALRwRAIAMhBwwBCyADQQFqIgcgDUcNACAOIAYgDWtBAWo2AgAgDkEEaiEOIBYhBwsgBkEBaiIJIAJJDQALCyAEIAc2AgAgDiAFawshByAMQbCAAmokACAHQQJ1C/8CAQp/IAQgAS0AFEcEQCABKAIAIQUgAUEUaiIG/QwAAAAAAAAAAAAAAAAAAAAA/QsANCAG/QwAAAAAAAAAAAAAAAAAAAAA/QsAJCAFQSAgBEEBa3YiCSAFIAlJGyIMBEAgBkEkaiENIAZBBGohDkEAIQUDQCABKAIIIAVBAXRqLwEAIQogDSAFQQFqIgkgBGxBAWsiC2ogASgCECIHBH8gByAKQQJ0ai8BAkF/cwVBfwsiB0EIdjoAACALIA5qIAcgCnEiC0EIdjoAACANIAQgBWwiBWogBzoAACAFIA5qIAs6AAAgCCAKciEIIAkiBSAMRw0ACwsgBiAEOgAAIAYgBCAMbDoAASAGIAEoAhAiBUEARzoAAiAGIAUgCCAEQQN0dnJFOgADIAFB2ABqIAYgAyAEbBAVCyABLQAVIQUgAEEANgKYgAEgACABNgIAIABCgICAgPD/////ADcCDCAAIAM2AgggACACNgIEIAUgBEEBa3ZBAWtBACABLQAXGwugKAMXfwN+CHsjAEEQayIOJAAgACgCACIVLQAUIRIgDiABIAAoAgwiAiABIAJLGyIQNgIMIABBmIABaiEWIABBEGohEyAVQdgAaiEHIBVBFGohCSASQQFrIRcDQAJAIAAoAggiBiAQTQRAIBMhAQwBCyAOIBUoAmRBgARqIgFBgCAgAUGAIEkbIBd2IBBqIgEgBiABIAZJGzYCCCAWIQEgACgCACECIAAoAgQhCgJAIBUtAFhBBEkNACACKAIAQRBJIBJBAUtyDQAgAigCEA0AIAEoAgAiBEUEQEEAIQMjAEGQAWsiBCQAIAIoAgAhBSAEQQBBiAH8CwBBBkEIIAVBgAEgBUGAAUkbIgVBIEkbIQggBQRAIAIoAgghAgNAIAMgBGogAiADQQF0ai0AADoAACADQQFqIgMgBUcNAAsLIAEgBSAIayICQQFqIgU2AgAgAUKV+Kn6l7fem55/QcAAIAhBCCAIQQhJG0EDdGuthiIZNwMIQQAhAyABQRBqQQBBgIAB/AsAIAIgBU0EQANAIAEgAyAEaikAACAZfkIyiKdqQQE6ABAgAiADRiEFIANBAWohAyAFRQ0ACwsgBEGQAWokACABKAIAIQQLIARBA2whCyAEQQF0IQ0gCkEBayEKIARBAnQhCCABKQMIIRkgAUEQaiEDIA4oAgwiDyEBA0AgBiABIgIgCGoiAUsEQCADIAIgCmoiBSAEaikAACAZfkIyiKdqLQAAIAMgBSANaikAACAZfkIyiKdqLQAAciADIAUgC2opAAAgGX5CMoinai0AAHIgAyAFIAhqKQAAIBl+QjKIp2otAAByRQ0BCwsgAiAPTQ0AIA4gAjYCDCAOIAEgBiABIAZJGzYCCAsgACgCBCECIA4oAgwiGCASbCEMIA4oAggiECASbCEBIBMhBkIAIRkgBy0AACEKAkACQCAJLQACBEAgAiAMaiICIActAAIiBWohCCAJQSRqIgMgBWr9BwAAIRwgBSAJQQRqIgRq/QcAACEdIAIgBy0AASILaiEFIAMgC2r9BwAAIR4gBCALav0HAAAhHyAKQQJLDQEgASAMa0E/aiIBQQZ2IQMgAUFAcSIBBEAgASAFaiEEIAghASAFIQIDQCAdIAH9AAAQIBz9Tv0jIB8gAv0AABAgHv1O/SP9TiAdIAH9AAAAIBz9Tv0jIB8gAv0AAAAgHv1O/SP9Tv1QIB0gAf0AACAgHP1O/SMgHyAC/QAAICAe/U79I/1O/VAgHSAB/QAAMCAc/U79IyAfIAL9AAAwIB79Tv0j/U79UP1TrSAZQgGGhCEZIAFBQGshASACQUBrIgIgBEcNAAsLIBlBwAAgA2uthiIaUA0CQtWq1arVqtWq1QBCfyAJLQAAQQFrIgQbIRsDQEKAgICAgICAgIB/IBp5IhmIIBqFIRogHSAIIBmnQQZ0IgNqIgH9AAAQIBz9Tv0jIB8gAyAFaiIC/QAAECAe/U79I/1O/WStQhCGIB0gAf0AAAAgHP1O/SMgHyAC/QAAACAe/U79I/1O/WSthCAdIAH9AAAgIBz9Tv0jIB8gAv0AACAgHv1O/SP9Tv1krUIghoQgHSAB/QAAMCAc/U79IyAfIAL9AAAwIB79Tv0j/U79ZK1CMIaEIBuDIhlQRQRAIAMgDGohAQNAIAYgASAZeqdqIAR2NgIAIAZBBGohBiAZQgF9IBmDIhlQRQ0ACwsgGlBFDQALDAILAkACQAJAAkAgCkEBaw4DAAMCAQsgBy0AASIDIAIgDGpqIQIgASAMa0E/aiIBQQZ2IQQgAyAJakEEav0HAAAhHCABQUBxIgEEQCABIAJqIQMgAiEBA0AgHCAB/QAAEP0jIBwgAf0AAAD9I/1QIBwgAf0AACD9I/1QIBwgAf0AADD9I/1Q/VOtIBlCAYaEIRkgAUFAayIBIANHDQALCyAZQcAAIARrrYYiGlANBELVqtWq1arVqtUAQn8gCS0AAEEBayIDGyEbA0BCgICAgICAgICAfyAaeSIZiCAahSEaIBwgAiAZp0EGdCIEaiIB/QAAEP0j/WStQhCGIBwgAf0AAAD9I/1krYQgHCAB/QAAIP0j/WStQiCGhCAcIAH9AAAw/SP9ZK1CMIaEIBuDIhlQRQRAIAQgDGohAQNAIAYgASAZeqdqIAN2NgIAIAZBBGohBiAZQgF9IBmDIhlQRQ0ACwsgGlBFDQALDAQLIAIgDGoiAiAHLQAFIgNqIQogAiAHLQAEIgRqIQsgAiAHLQADIgVqIQ0gAiAHLQACIhFqIQ8gAiAHLQABIhRqIQggCUEEaiICIANq/QcAACEcIAIgBGr9BwAAIR0gAiAFav0HAAAhHiACIBFq/QcAACEfIAEgDGtBP2oiAUEGdiERIAIgFGr9BwAAISAgAUFAcSIBBEAgASAIaiEUIAohASALIQIgDSEDIA8hBCAIIQUDQCAfIAT9AAAQ/SMgICAF/QAAEP0j/U4gHiAD/QAAEP0j/U4gHSAC/QAAEP0j/U4gHCAB/QAAEP0j/U4gHyAE/QAAAP0jICAgBf0AAAD9I/1OIB4gA/0AAAD9I/1OIB0gAv0AAAD9I/1OIBwgAf0AAAD9I/1O/VAgHyAE/QAAIP0jICAgBf0AACD9I/1OIB4gA/0AACD9I/1OIB0gAv0AACD9I/1OIBwgAf0AACD9I/1O/VAgHyAE/QAAMP0jICAgBf0AADD9I/1OIB4gA/0AADD9I/1OIB0gAv0AADD9I/1OIBwgAf0AADD9I/1O/VBBB/1rQQf9bP1TrSAZQgGGhCEZIAFBQGshASACQUBrIQIgA0FAayEDIARBQGshBCAFQUBrIgUgFEcNAAsLIBlBwAAgEWuthiIaUA0DQtWq1arVqtWq1QBCfyAJLQAAQQFrIhQbIRsDQEKAgICAgICAgIB/IBp5IhmIIBqFIRogHyAPIBmnQQZ0IgFqIgL9AAAQ/SMgICABIAhqIgP9AAAQ/SP9TiAeIAEgDWoiBP0AABD9I/1OIB0gASALaiIF/QAAEP0j/U4gHCABIApqIhH9AAAQ/SP9Tv1krUIQhiAfIAL9AAAA/SMgICAD/QAAAP0j/U4gHiAE/QAAAP0j/U4gHSAF/QAAAP0j/U4gHCAR/QAAAP0j/U79ZK2EIB8gAv0AACD9IyAgIAP9AAAg/SP9TiAeIAT9AAAg/SP9TiAdIAX9AAAg/SP9TiAcIBH9AAAg/SP9Tv1krUIghoQgHyAC/QAAMP0jICAgA/0AADD9I/1OIB4gBP0AADD9I/1OIB0gBf0AADD9I/1OIBwgEf0AADD9I/1O/WStQjCGhCAbgyIZUEUEQCABIAxqIQEDQCAGIAEgGXqnaiAUdjYCACAGQQRqIQYgGUIBfSAZgyIZUEUNAAsLIBpQRQ0ACwwDCyACIAxqIgIgBy0AAyIDaiEFIAIgBy0AAiIKaiEIIAIgBy0AASILaiEEIAlBBGoiAiADav0HAAAhHCACIApq/QcAACEdIAEgDGtBP2oiAUEGdiEKIAIgC2r9BwAAIR4gAUFAcSIBBEAgASAEaiELIAUhASAIIQIgBCEDA0AgHSAC/QAAEP0jIB4gA/0AABD9I/1OIBwgAf0AABD9I/1OIB0gAv0AAAD9IyAeIAP9AAAA/SP9TiAcIAH9AAAA/SP9Tv1QIB0gAv0AACD9IyAeIAP9AAAg/SP9TiAcIAH9AAAg/SP9Tv1QIB0gAv0AADD9IyAeIAP9AAAw/SP9TiAcIAH9AAAw/SP9Tv1Q/VOtIBlCAYaEIRkgAUFAayEBIAJBQGshAiADQUBrIgMgC0cNAAsLIBlBwAAgCmuthiIaUA0CQtWq1arVqtWq1QBCfyAJLQAAQQFrIgsbIRsDQEKAgICAgICAgIB/IBp5IhmIIBqFIRogHSAIIBmnQQZ0IgFqIgL9AAAQ/SMgHiABIARqIgP9AAAQ/SP9TiAcIAEgBWoiCv0AABD9I/1O/WStQhCGIB0gAv0AAAD9IyAeIAP9AAAA/SP9TiAcIAr9AAAA/SP9Tv1krYQgHSAC/QAAIP0jIB4gA/0AACD9I/1OIBwgCv0AACD9I/1O/WStQiCGhCAdIAL9AAAw/SMgHiAD/QAAMP0j/U4gHCAK/QAAMP0j/U79ZK1CMIaEIBuDIhlQRQRAIAEgDGohAQNAIAYgASAZeqdqIAt2NgIAIAZBBGohBiAZQgF9IBmDIhlQRQ0ACwsgGlBFDQALDAILIAIgDGoiAiAHLQACIgVqIQQgAiAHLQABIghqIQMgBSAJQQRqIgJq/QcAACEcIAEgDGtBP2oiAUEGdiEFIAIgCGr9BwAAIR0gAUFAcSIBBEAgASADaiEIIAQhASADIQIDQCAcIAH9AAAQ/SMgHSAC/QAAEP0j/U4gHCAB/QAAAP0jIB0gAv0AAAD9I/1O/VAgHCAB/QAAIP0jIB0gAv0AACD9I/1O/VAgHCAB/QAAMP0jIB0gAv0AADD9I/1O/VD9U60gGUIBhoQhGSABQUBrIQEgAkFAayICIAhHDQALCyAZQcAAIAVrrYYiGlANAULVqtWq1arVqtUAQn8gCS0AAEEBayIIGyEbA0BCgICAgICAgICAfyAaeSIZiCAahSEaIBwgBCAZp0EGdCIFaiIB/QAAEP0jIB0gAyAFaiIC/QAAEP0j/U79ZK1CEIYgHCAB/QAAAP0jIB0gAv0AAAD9I/1O/WSthCAcIAH9AAAg/SMgHSAC/QAAIP0j/U79ZK1CIIaEIBwgAf0AADD9IyAdIAL9AAAw/SP9Tv1krUIwhoQgG4MiGVBFBEAgBSAMaiEBA0AgBiABIBl6p2ogCHY2AgAgBkEEaiEGIBlCAX0gGYMiGVBFDQALCyAaUEUNAAsMAQsgAyAHLQAEIgpq/QcAACEgIAQgCmr9BwAAISMgAyAHLQADIgtq/QcAACEhIAQgC2r9BwAAISIgASAMa0E/aiIBQQZ2IQ0gAiAKaiEKIAIgC2ohCyABQUBxIgEEQCABIAVqIQ8gCiEBIAshAiAIIQMgBSEEA0AgHSAD/QAAECAc/U79IyAfIAT9AAAQIB79Tv0j/U4gIiAC/QAAECAh/U79I/1OICMgAf0AABAgIP1O/SP9TiAdIAP9AAAAIBz9Tv0jIB8gBP0AAAAgHv1O/SP9TiAiIAL9AAAAICH9Tv0j/U4gIyAB/QAAACAg/U79I/1O/VAgHSAD/QAAICAc/U79IyAfIAT9AAAgIB79Tv0j/U4gIiAC/QAAICAh/U79I/1OICMgAf0AACAgIP1O/SP9Tv1QIB0gA/0AADAgHP1O/SMgHyAE/QAAMCAe/U79I/1OICIgAv0AADAgIf1O/SP9TiAjIAH9AAAwICD9Tv0j/U79UEEH/WtBB/1s/VOtIBlCAYaEIRkgAUFAayEBIAJBQGshAiADQUBrIQMgBEFAayIEIA9HDQALCyAZQcAAIA1rrYYiGlANAELVqtWq1arVqtUAQn8gCS0AAEEBayIPGyEbA0BCgICAgICAgICAfyAaeSIZiCAahSEaIB0gCCAZp0EGdCIBaiIC/QAAECAc/U79IyAfIAEgBWoiA/0AABAgHv1O/SP9TiAiIAEgC2oiBP0AABAgIf1O/SP9TiAjIAEgCmoiDf0AABAgIP1O/SP9Tv1krUIQhiAdIAL9AAAAIBz9Tv0jIB8gA/0AAAAgHv1O/SP9TiAiIAT9AAAAICH9Tv0j/U4gIyAN/QAAACAg/U79I/1O/WSthCAdIAL9AAAgIBz9Tv0jIB8gA/0AACAgHv1O/SP9TiAiIAT9AAAgICH9Tv0j/U4gIyAN/QAAICAg/U79I/1O/WStQiCGhCAdIAL9AAAwIBz9Tv0jIB8gA/0AADAgHv1O/SP9TiAiIAT9AAAwICH9Tv0j/U4gIyAN/QAAMCAg/U79I/1O/WStQjCGhCAbgyIZUEUEQCABIAxqIQEDQCAGIAEgGXqnaiAPdjYCACAGQQRqIQYgGUIBfSAZgyIZUEUNAAsLIBpQRQ0ACwsgBiEBA0AgEyABIgJJBEAgAkEEayIBKAIAIBBPDQELCyAQIBhrIBJsIQQgAiIBAn8gBy0AACAJLQABSQRAIAAoAgQhBiAJ/QAAbCEcIAn9AABcIR0CQCATIgEgAiIDTwRAIAEhAgwBCyAJ/QAANCEeIAn9AAAUIR8gCS0AACEFIAn9AAAkISAgCf0AAAQhIyABIQIDQCAGIAEoAgAiCCAFbGoiCv0AABAhISAK/QAAACEiIAIgCDYCACACIB4gHyAh/VH9TiIhICAgIyAi/VH9TiIi/VD9U0VBAnRqIQIgHCAh/QwAAAAAAAAAAAAAAAAAAAAA/ST9DAEBAQEBAQEBAQEBAQEBAQH9Tv1wIRwgHSAi/QwAAAAAAAAAAAAAAAAAAAAA/ST9DAEBAQEBAQEBAQEBAQEBAQH9Tv1wIR0gAUEEaiIBIANJDQALCyAJIBz9CwBsIAkgHf0LAFwgAiEBCyABC2tBAnUhAiAHIAcoAhAgBGoiAzYCECAHIAcoAhQgAmoiAjYCFCACQSBPBEAgAyACQQh0SQRAQQAhA0EBIQIgCS0AASIFQQFLBEAgB0EYaiEGA0AgAyACIAIgBmotAAAgAyAGai0AAEkbIQMgAkEBaiICIAVHDQALC0EEIQIgB0EBaiEGA0AgAiAGaiAGIAJBAWsiAmotAAA6AAAgAg0ACyAHIAM6AAEgByAHKAIIQQFqIgI2AggCQCACQQFxDQAgBy0AACICQQRLDQAgByACQQFqOgAACwsgBxAWCyAHIAcoAgwgBGoiAjYCDCACQYGAwABPBEAgByAJQYCAwAAQFQsgDiAQNgIMIAEgE0YNAQsLIAAgEDYCDCABQf////8HNgIAIA5BEGokAAugAQEDfyADQQFHIQYDQCACIAUiBEEIaiIFTwRAIAAgBEEBdGr9AAAAAnsgBkUEQCABIARq/QIAAAwBCyABIARBAXRq/QAAAAv9Uf1TRQ0BCwsCQCACIARNDQADQCAAIARBAXQiBWovAQAhBgJ/IANBAUYEQCABIARqLQAADAELIAEgBWovAQALIAZHDQEgBEEBaiIEIAJHDQALIAIhBAsgBAthAQJ/A0AgAiAEIgNBEGoiBE8EQCABIANq/QAAACAAIANq/QAAAP1R/VNFDQELCwJAIAIgA00NAANAIAAgA2otAAAgASADai0AAEcNASADQQFqIgMgAkcNAAsgAiEDCyADCwUAQZQBC4kBAQJ/IARFIAJFckUEQANAIAEgBkEBdGoiByAEIAcvAQAiB0ECdGovAQAgB3M7AQAgBkEBaiIGIAJHDQALCyABIAIgAxAMIAAgAjYCAEEAIQYgBQRAIAJBAnQgA2pBBGsoAgAhBgsgAEEANgIUIAAgBDYCECAAIAM2AgwgACABNgIIIAAgBjYCBAt1AQd/IAEEQCABIQYDQCAAIANBAXRqIAEgA2siCCACEAxBACEEQQAhByAIBEADQCACIAdBAnRqKAIAIgkgBCAEIAlJGyEEIAdBAWoiByAGRw0ACwsgBkEBayEGIAUgCGogBGshBSADQQFqIgMgAUcNAAsLIAUL7AECAn8Ce/0MAAAAAAEAAAAAAAAAAAAAACEFA0AgBf0MBQAAAAUAAAAAAAAAAAAAAP06Igb9GwBBAXEEQCAAIANqQQA6AAELIAYgBf0NAAECAwAAAAAEBQYHAAAAAP0bAkEBcQRAIAAgA0EBcmpBADoAAQsgBf0MAgAAAAIAAAAAAAAAAAAAAP2uASEFIANBAmoiA0EGRw0AC0EBIQMgACABLQABIgRBAkcEfyAEIAEtAABrBSADCzoAAiABLQABIQEgAEIANwIIIABBAkECQQEgAUECSxtBASACQYAgSRsgAUECRhs6AAAgABAWCysBAXsgAP0MAAAAAAAAAAAAAAAAAAAAAP0LABggAEIANwIQIAAgAf0LACgLBwBBkOHQAAs=';
export function instantiateJs(freeBytes) {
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
 var buffer = new ArrayBuffer(1441792 + freeBytes);
 var HEAP8 = new Int8Array(buffer);
 var HEAP16 = new Int16Array(buffer);
 var HEAP32 = new Int32Array(buffer);
 var HEAPU8 = new Uint8Array(buffer);
 var HEAPU16 = new Uint16Array(buffer);
 var abort = env.abort;
 var global$0 = 1388704;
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
  return 4096;
 }
 
 function $6() {
  return 131072;
 }
 
 function $7() {
  return 266368;
 }
 
 function $8() {
  return 790656;
 }
 
 function $9($0_1) {
  $0_1 = $0_1 | 0;
  return ($0_1 << 18) + 790672 | 0;
 }
 
 function $10() {
  return 1314960;
 }
 
 function $11() {
  return 1388704;
 }
 
 function $12($0_1, $1_1, $2_1) {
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
     $6_1 = HEAPU16[($4_1 << 1) + $0_1 >> 1];
     while (1) {
      if (HEAPU16[($3_1 << 1) + $0_1 >> 1] == ($6_1 | 0)) {
       $5_1 = $3_1;
       break label$3;
      }
      $3_1 = HEAP32[(($3_1 << 2) + $2_1 | 0) - 4 >> 2];
      if ($3_1) {
       continue
      }
      break;
     };
    }
    $3_1 = ($4_1 << 2) + $2_1 | 0;
    if ($4_1) {
     $5_1 = (HEAPU16[($4_1 << 1) + $0_1 >> 1] == HEAPU16[($5_1 << 1) + $0_1 >> 1]) + $5_1 | 0
    }
    $6_1 = $3_1;
    $3_1 = $5_1;
    HEAP32[$6_1 >> 2] = $3_1;
    $4_1 = $4_1 + 1 | 0;
    if (($4_1 | 0) != ($1_1 | 0)) {
     continue
    }
    break;
   }
  }
 }
 
 function $13($0_1, $1_1, $2_1, $3_1, $4_1, $5_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  $5_1 = $5_1 | 0;
  var $6_1 = 0, $7_1 = 0, $8_1 = 0, $9_1 = 0, $10_1 = 0, $11_1 = 0, $12_1 = 0, $13_1 = 0, $14_1 = 0, $15_1 = 0, $16_1 = 0, $17_1 = 0, $18_1 = 0, $19_1 = 0, $20 = 0;
  $14_1 = global$0 - 256 | 0;
  global$0 = $14_1;
  $6_1 = HEAP32[$4_1 >> 2];
  $19_1 = HEAP32[$0_1 + 4 >> 2];
  $10_1 = HEAP32[$0_1 >> 2];
  $13_1 = HEAP32[$0_1 + 16 >> 2];
  $20 = HEAP32[$0_1 + 12 >> 2];
  $11_1 = HEAP32[$0_1 + 8 >> 2];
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
      HEAP8[$0_1 + $14_1 | 0] = $3_1;
      $0_1 = $0_1 + 1 | 0;
      if (($0_1 | 0) != 256) {
       continue
      }
      break;
     };
     $7_1 = 1;
     if ($3_1 >>> 0 <= 1) {
      break label$3
     }
     $0_1 = 0;
     while (1) {
      HEAP8[HEAPU8[($0_1 << 1) + $11_1 | 0] + $14_1 | 0] = $3_1 + ($0_1 ^ -1);
      $0_1 = $7_1;
      $7_1 = $0_1 + 1 | 0;
      if (($3_1 | 0) != ($7_1 | 0)) {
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
     $0_1 = 0;
     $12_1 = $5_1;
     while (1) {
      label$9 : {
       label$10 : {
        if ($6_1) {
         break label$10
        }
        if ($0_1 >>> 0 >= $15_1 >>> 0) {
         $6_1 = 0;
         break label$9;
        }
        $7_1 = HEAPU16[$17_1 >> 1];
        $8_1 = HEAPU16[$11_1 >> 1];
        while (1) {
         $3_1 = HEAPU8[($0_1 + $16_1 | 0) + $1_1 | 0];
         label$13 : {
          label$14 : {
           if (!$13_1) {
            if (($3_1 | 0) != ($7_1 | 0)) {
             break label$13
            }
            $9_1 = HEAPU8[$0_1 + $1_1 | 0];
            break label$14;
           }
           $3_1 = HEAPU16[($3_1 << 2) + $13_1 >> 1] ^ $3_1;
           if (($7_1 | 0) != ($3_1 | 0)) {
            break label$13
           }
           $3_1 = HEAPU8[$0_1 + $1_1 | 0];
           $9_1 = HEAPU16[($3_1 << 2) + $13_1 >> 1] ^ $3_1;
          }
          $3_1 = $7_1;
          if (($8_1 | 0) == ($9_1 | 0)) {
           break label$10
          }
         }
         $0_1 = HEAPU8[($3_1 & 255) + $14_1 | 0] + $0_1 | 0;
         if ($15_1 >>> 0 > $0_1 >>> 0) {
          continue
         }
         break;
        };
       }
       if ($6_1 >>> 0 < 32 | $6_1 + 8 >>> 0 >= $10_1 >>> 0) {
        break label$9
       }
       $7_1 = $6_1;
       $8_1 = ($6_1 << 1) + $11_1 | 0;
       $3_1 = $10_1 - $6_1 | 0;
       $6_1 = $2_1 - $0_1 | 0;
       $3_1 = $14($8_1, $0_1 + $1_1 | 0, ($3_1 >>> 0 < $6_1 >>> 0 ? $3_1 : $6_1) - 1 | 0, 1);
       $6_1 = $7_1 + $3_1 | 0;
       $0_1 = $0_1 + $3_1 | 0;
      }
      $7_1 = HEAPU8[$0_1 + $1_1 | 0];
      $7_1 = $13_1 ? HEAPU16[($7_1 << 2) + $13_1 >> 1] ^ $7_1 : $7_1;
      $3_1 = 0;
      label$17 : {
       if (!$6_1) {
        break label$17
       }
       while (1) {
        if (HEAPU16[($6_1 << 1) + $11_1 >> 1] == ($7_1 | 0)) {
         $3_1 = $6_1;
         break label$17;
        }
        $8_1 = $6_1;
        $6_1 = HEAP32[(($6_1 << 2) + $20 | 0) - 4 >> 2];
        $9_1 = $8_1 - $6_1 | 0;
        label$20 : {
         if ($9_1 >>> 0 > $0_1 >>> 0) {
          break label$20
         }
         $8_1 = $0_1 + $1_1 | 0;
         if (HEAPU8[$8_1 | 0] != HEAPU8[($0_1 - $9_1 | 0) + $1_1 | 0]) {
          break label$20
         }
         $18_1 = $0_1;
         $8_1 = $8_1 + 1 | 0;
         $0_1 = $15($8_1, $8_1 - $9_1 | 0, ($0_1 ^ -1) + $2_1 | 0);
         $0_1 = $18_1 + $0_1 - ($0_1 >>> 0) % ($9_1 >>> 0) | 0;
        }
        if ($6_1) {
         continue
        }
        break;
       };
      }
      label$21 : {
       if (HEAPU16[($3_1 << 1) + $11_1 >> 1] != ($7_1 | 0)) {
        $6_1 = $3_1;
        break label$21;
       }
       $6_1 = $3_1 + 1 | 0;
       if (($10_1 | 0) != ($6_1 | 0)) {
        break label$21
       }
       HEAP32[$12_1 >> 2] = ($0_1 - $10_1 | 0) + 1;
       $12_1 = $12_1 + 4 | 0;
       $6_1 = $19_1;
      }
      $0_1 = $0_1 + 1 | 0;
      if ($2_1 >>> 0 > $0_1 >>> 0) {
       continue
      }
      break;
     };
    }
    HEAP32[$4_1 >> 2] = $6_1;
    $0_1 = $12_1 - $5_1 | 0;
    break label$1;
   }
   $0_1 = 0;
   $3_1 = $10_1 >>> 0 < 255 ? $10_1 : 255;
   $15_1 = $2_1 >>> 0 > 256 ? $2_1 - $3_1 | 0 : 0;
   label$23 : {
    if (!$15_1) {
     break label$23
    }
    while (1) {
     HEAP8[$0_1 + $14_1 | 0] = $3_1;
     $0_1 = $0_1 + 1 | 0;
     if (($0_1 | 0) != 256) {
      continue
     }
     break;
    };
    $7_1 = 1;
    if ($3_1 >>> 0 <= 1) {
     break label$23
    }
    $0_1 = 0;
    while (1) {
     HEAP8[HEAPU8[($0_1 << 1) + $11_1 | 0] + $14_1 | 0] = $3_1 + ($0_1 ^ -1);
     $0_1 = $7_1;
     $7_1 = $0_1 + 1 | 0;
     if (($3_1 | 0) != ($7_1 | 0)) {
      continue
     }
     break;
    };
   }
   label$26 : {
    if (!$2_1) {
     $12_1 = $5_1;
     break label$26;
    }
    $16_1 = $3_1 - 1 | 0;
    $17_1 = ($16_1 << 1) + $11_1 | 0;
    $0_1 = 0;
    $12_1 = $5_1;
    while (1) {
     label$29 : {
      label$30 : {
       if ($6_1) {
        break label$30
       }
       if ($0_1 >>> 0 >= $15_1 >>> 0) {
        $6_1 = 0;
        break label$29;
       }
       $7_1 = HEAPU16[$17_1 >> 1];
       $8_1 = HEAPU16[$11_1 >> 1];
       while (1) {
        $3_1 = HEAPU16[($0_1 + $16_1 << 1) + $1_1 >> 1];
        label$33 : {
         label$34 : {
          if (!$13_1) {
           if (($3_1 | 0) != ($7_1 | 0)) {
            break label$33
           }
           $9_1 = HEAPU16[($0_1 << 1) + $1_1 >> 1];
           break label$34;
          }
          $3_1 = HEAPU16[($3_1 << 2) + $13_1 >> 1] ^ $3_1;
          if (($7_1 | 0) != ($3_1 | 0)) {
           break label$33
          }
          $9_1 = HEAPU16[($0_1 << 1) + $1_1 >> 1];
          $9_1 = HEAPU16[($9_1 << 2) + $13_1 >> 1] ^ $9_1;
         }
         if (($8_1 | 0) == ($9_1 & 65535)) {
          break label$30
         }
        }
        $0_1 = HEAPU8[($3_1 & 255) + $14_1 | 0] + $0_1 | 0;
        if ($15_1 >>> 0 > $0_1 >>> 0) {
         continue
        }
        break;
       };
      }
      if ($6_1 >>> 0 < 32 | $6_1 + 8 >>> 0 >= $10_1 >>> 0) {
       break label$29
      }
      $7_1 = $6_1;
      $8_1 = ($6_1 << 1) + $11_1 | 0;
      $3_1 = $10_1 - $6_1 | 0;
      $6_1 = $2_1 - $0_1 | 0;
      $3_1 = $14($8_1, ($0_1 << 1) + $1_1 | 0, ($3_1 >>> 0 < $6_1 >>> 0 ? $3_1 : $6_1) - 1 | 0, 2);
      $6_1 = $7_1 + $3_1 | 0;
      $0_1 = $0_1 + $3_1 | 0;
     }
     $7_1 = HEAPU16[($0_1 << 1) + $1_1 >> 1];
     $7_1 = $13_1 ? HEAPU16[($7_1 << 2) + $13_1 >> 1] ^ $7_1 : $7_1;
     $3_1 = 0;
     label$37 : {
      if (!$6_1) {
       break label$37
      }
      while (1) {
       if (HEAPU16[($6_1 << 1) + $11_1 >> 1] == ($7_1 | 0)) {
        $3_1 = $6_1;
        break label$37;
       }
       $8_1 = $6_1;
       $6_1 = HEAP32[(($6_1 << 2) + $20 | 0) - 4 >> 2];
       $9_1 = $8_1 - $6_1 | 0;
       label$40 : {
        if ($9_1 >>> 0 > $0_1 >>> 0) {
         break label$40
        }
        $8_1 = ($0_1 << 1) + $1_1 | 0;
        if (HEAPU16[$8_1 >> 1] != HEAPU16[($0_1 - $9_1 << 1) + $1_1 >> 1]) {
         break label$40
        }
        $18_1 = $0_1;
        $8_1 = $8_1 + 2 | 0;
        $0_1 = $15($8_1, $8_1 - ($9_1 << 1) | 0, ($0_1 ^ -1) + $2_1 << 1) >>> 1 | 0;
        $0_1 = $18_1 + $0_1 - ($0_1 >>> 0) % ($9_1 >>> 0) | 0;
       }
       if ($6_1) {
        continue
       }
       break;
      };
     }
     label$41 : {
      if (HEAPU16[($3_1 << 1) + $11_1 >> 1] != ($7_1 | 0)) {
       $6_1 = $3_1;
       break label$41;
      }
      $6_1 = $3_1 + 1 | 0;
      if (($10_1 | 0) != ($6_1 | 0)) {
       break label$41
      }
      HEAP32[$12_1 >> 2] = ($0_1 - $10_1 | 0) + 1;
      $12_1 = $12_1 + 4 | 0;
      $6_1 = $19_1;
     }
     $0_1 = $0_1 + 1 | 0;
     if ($2_1 >>> 0 > $0_1 >>> 0) {
      continue
     }
     break;
    };
   }
   HEAP32[$4_1 >> 2] = $6_1;
   $0_1 = $12_1 - $5_1 | 0;
  }
  global$0 = $14_1 + 256 | 0;
  return $0_1 >> 2;
 }
 
 function $14($0_1, $1_1, $2_1, $3_1) {
  var $4_1 = 0, $5_1 = 0, $6_1 = 0;
  label$1 : {
   if (!$2_1) {
    break label$1
   }
   $5_1 = ($3_1 | 0) != 1;
   while (1) {
    $3_1 = $4_1 << 1;
    $6_1 = HEAPU16[$3_1 + $0_1 >> 1];
    if ($5_1) {
     $3_1 = HEAPU16[$1_1 + $3_1 >> 1]
    } else {
     $3_1 = HEAPU8[$1_1 + $4_1 | 0]
    }
    if (($6_1 | 0) != ($3_1 | 0)) {
     break label$1
    }
    $4_1 = $4_1 + 1 | 0;
    if (($4_1 | 0) != ($2_1 | 0)) {
     continue
    }
    break;
   };
   $4_1 = $2_1;
  }
  return $4_1;
 }
 
 function $15($0_1, $1_1, $2_1) {
  var $3_1 = 0;
  label$1 : {
   if (!$2_1) {
    break label$1
   }
   while (1) {
    if (HEAPU8[$0_1 + $3_1 | 0] != HEAPU8[$1_1 + $3_1 | 0]) {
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
  return 148;
 }
 
 function $17($0_1, $1_1, $2_1, $3_1, $4_1, $5_1) {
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
    $8_1 = HEAPU16[$7_1 >> 1];
    HEAP16[$7_1 >> 1] = $8_1 ^ HEAPU16[($8_1 << 2) + $4_1 >> 1];
    $6_1 = $6_1 + 1 | 0;
    if (($6_1 | 0) != ($2_1 | 0)) {
     continue
    }
    break;
   }
  }
  $12($1_1, $2_1, $3_1);
  HEAP32[$0_1 >> 2] = $2_1;
  $6_1 = $5_1 ? HEAP32[(($2_1 << 2) + $3_1 | 0) - 4 >> 2] : 0;
  HEAP32[$0_1 + 20 >> 2] = 0;
  HEAP32[$0_1 + 16 >> 2] = $4_1;
  HEAP32[$0_1 + 12 >> 2] = $3_1;
  HEAP32[$0_1 + 8 >> 2] = $1_1;
  HEAP32[$0_1 + 4 >> 2] = $6_1;
 }
 
 function $18($0_1, $1_1, $2_1) {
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
      $8_1 = HEAP32[($5_1 << 2) + $2_1 >> 2];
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
  return 1323152;
 }
 
 // EMSCRIPTEN_END_FUNCS
;
 var FUNCTION_TABLE = Table([null, $0]);
 
 return {
  "memory": { buffer }, 
  "slackBytes": $4, 
  "windowAddress": $5, 
  "windowUnits": $6, 
  "outputAddress": $7, 
  "stateAddress": $8, 
  "casesAddress": $9, 
  "wordsAddress": $10, 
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
return instantiate({ env: {} });
}
