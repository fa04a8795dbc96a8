// Generated from c/ by `make`. Do not edit.
// @ts-nocheck
export const simdBase64 = 'AGFzbQEAAAABRgtgAAF/YAF/AGADf39/AX9gA39/fwBgAABgAX8Bf2AGf39/f39/AX9gBX9/f39/AX9gAn9/AGAEf39/fwF/YAV/f39/fwADEA8EAAEFAgMGBwgJAgoDAQAEBQFwAQICBQYBAVSAgAIGCAF/AUGQiAMLB7EBCwZtZW1vcnkCABdjb3VudERpc3RpbmN0U3Vic3RyaW5ncwAEDGNhbGN1bGF0ZUxQUwAFCWttcFNlYXJjaAAGCmttcENvbXBpbGUACwtfaW5pdGlhbGl6ZQAAGV9faW5kaXJlY3RfZnVuY3Rpb25fdGFibGUBABBfX2Vycm5vX2xvY2F0aW9uAA4Jc3RhY2tTYXZlAAEMc3RhY2tSZXN0b3JlAAIKc3RhY2tBbGxvYwADCQcBAEEBCwEACodDDwMAAQsEACMACwYAIAAkAAsQACMAIABrQXBxIgAkACAAC3UBB38gAQRAIAEhBgNAIAAgA0EBdGogASADayIIIAIQBUEAIQRBACEHIAgEQANAIAIgB0ECdGooAgAiCSAEIAQgCUkbIQQgB0EBaiIHIAZHDQALCyAGQQFrIQYgBSAIaiAEayEFIANBAWoiAyABRw0ACwsgBQuMAQEEfyABBEADQEEAIQUCQCAERQ0AIAAgA0EBdGovAQAhBgNAIAAgBEEBdGovAQAgBkYEQCAEIQUMAgsgBEECdCACakEEaygCACIEDQALCyACIANBAnRqIAMEfyAFIAAgA0EBdGovAQAgACAFQQF0ai8BAEZqBSAFCyIENgIAIANBAWoiAyABRw0ACwsLpxACEX8FeyMAQbCAAmsiDSQAIAAoAgQhDCAAKAIQIRMgACgCDCEWIAAoAgghFAJ/IANBAUYEQCAEBEAgDEECdCAWakEEaygCACESC0EAIAIgDEEgIAxBIEkbQYABIBMbIgRrIgMgAiADSRshByAAKAIAIQMCQAJ/IAIgBEsEQCANQQhqIAAgASAHQQEQByEPIA1BGGoMAQsgAkUEQCAFIQ4MAgsgDUEYagshCiACQQFrIRAgDUEcaiEVIAUhDgNAAn8CQAJAAkACQCADIA9LBEAgCiEJIAchBAwBCwJAAn8gByAIIANrIgZNBEAgCiEJIAcMAQsDQCAKKAIAIQQgCkEEaiIJIQogBCAGSQ0ACwJAIARB/////wdHDQAgDUEIaiAGEAggFSEJIA0oAhgiBEH/////B0cNAEEAIgQgCCAHIgZLDQEaDAILIAQgD2ohCCAPIQMgBwshBCAIIQYgAw0BC0EAIQMgACgCEA0BIAIgBmsiCEGAAUsNASACIAZNDQMgACgCCCILIAAoAgQiB0EgIAdBIEkbIgdBAWsiEUEBdGr9CAAAIRggCyARQQBHIgpBAXRq/QgAACEZIAv9CAAAIRogCCAHa0EBav0Q/Qz///7//f/8//v/+v/5//j//Y4BQQP9jAEhFwNA/Qz/////////////////////IhsgFyAYIAEgBiARamr9AgAA/S39Uv0MAAAAAAAAAAAAAAAAAAAAACAZIAEgBiAKamr9AgAA/S0gGiABIAZq/QIAAP0t/U79Uv2EASIHBEAgC/0AAAAgASAHaCAGaiIDIBAgAyAQSRsiCmr9AgAA/S39hAFBf3NoIgcgESAQIAprIgMgAyARSxsiAyADIAdLGyIDIApqIQgMAgsgFyAb/Y4BIRcgAiAGQQhqIgZLDQALDAMLIANBIEkgA0EIaiAMT3INASADIBQgA0EBdGogASAIaiAMIANrIgcgAiAIayIDIAMgB0sbQQFrQQEQCSIHaiEDIAcgCGohBgsgCSEKIAQMAgsgCSEKIAghBiAEDAELIAkhCiAQIQYgBAshByABIAZqLQAAIQkgEwRAIBMgCUECdGovAQAgCXMhCQtBACEEAkAgA0UNAANAIBQgA0EBdGovAQAgCUYEQCADIQQMAgsCQCAGIAMgA0ECdCAWakEEaygCACIDayILSQ0AIAEgBmoiCC0AACABIAYgC2tqLQAARw0AIAYgCEEBaiIIIAggC2sgBkF/cyACahAKIgZqIAYgC3BrIQYLIAMNAAsLAkAgFCAEQQF0ai8BACAJRwRAIAQhAwwBCyAEQQFqIgMgDEcNACAOIAYgDGtBAWo2AgAgDkEEaiEOIBIhAwsgBkEBaiIIIAJJDQALCyAAIAM2AgAgDiAFawwBCyAEBEAgDEECdCAWakEEaygCACESC0EAIAIgDEEgIAxBIEkbQYABIBMbIgRrIgMgAiADSRshByAAKAIAIQMCQAJ/IAIgBEsEQCANQQhqIAAgASAHQQIQByEPIA1BGGoMAQsgAkUEQCAFIQ4MAgsgDUEYagshCiACQQFrIRAgDUEcaiEVIAUhDgNAAn8CQAJAAkACQCADIA9LBEAgCiEJIAchBAwBCwJAAn8gByAIIANrIgZNBEAgCiEJIAcMAQsDQCAKKAIAIQQgCkEEaiIJIQogBCAGSQ0ACwJAIARB/////wdHDQAgDUEIaiAGEAggFSEJIA0oAhgiBEH/////B0cNAEEAIgQgCCAHIgZLDQEaDAILIAQgD2ohCCAPIQMgBwshBCAIIQYgAw0BC0EAIQMgACgCEA0BIAIgBmsiCEGAAUsNASACIAZNDQMgACgCCCILIAAoAgQiB0EgIAdBIEkbIgdBAWsiEUEBdGr9CAAAIRggCyARQQBHIgpBAXRq/QgAACEZIAv9CAAAIRogCCAHa0EBav0Q/Qz///7//f/8//v/+v/5//j//Y4BQQP9jAEhFwNA/Qz/////////////////////IhsgFyABIAYgEWpBAXRq/QAAACAY/S39Uv0MAAAAAAAAAAAAAAAAAAAAACABIAYgCmpBAXRq/QAAACAZ/S0gASAGQQF0av0AAAAgGv0t/U79Uv2EASIHBEAgASAHaCAGaiIDIBAgAyAQSRsiCkEBdGr9AAAAIAv9AAAA/S39hAFBf3NoIgcgESAQIAprIgMgAyARSxsiAyADIAdLGyIDIApqIQgMAgsgFyAb/Y4BIRcgAiAGQQhqIgZLDQALDAMLIANBIEkgA0EIaiAMT3INASADIBQgA0EBdGogASAIQQF0aiAMIANrIgcgAiAIayIDIAMgB0sbQQFrQQIQCSIHaiEDIAcgCGohBgsgCSEKIAQMAgsgCSEKIAghBiAEDAELIAkhCiAQIQYgBAshByABIAZBAXRqLwEAIQkgEwRAIBMgCUECdGovAQAgCXMhCQtBACEEAkAgA0UNAANAIBQgA0EBdGovAQAgCUYEQCADIQQMAgsCQCAGIAMgA0ECdCAWakEEaygCACIDayILSQ0AIAEgBkEBdGoiCC8BACABIAYgC2tBAXRqLwEARw0AIAYgCEECaiIIIAggC0EBdGsgBkF/cyACakEBdBAKQQF2IgZqIAYgC3BrIQYLIAMNAAsLAkAgFCAEQQF0ai8BACAJRwRAIAQhAwwBCyAEQQFqIgMgDEcNACAOIAYgDGtBAWo2AgAgDkEEaiEOIBIhAwsgBkEBaiIIIAJJDQALCyAAIAM2AgAgDiAFawshAyANQbCAAmokACADQQJ1C/8CAQp/IAQgAS0AFEcEQCABKAIEIQUgAUEUaiIG/QwAAAAAAAAAAAAAAAAAAAAA/QsANCAG/QwAAAAAAAAAAAAAAAAAAAAA/QsAJCAFQSAgBEEBa3YiCSAFIAlJGyIMBEAgBkEkaiENIAZBBGohDkEAIQUDQCABKAIIIAVBAXRqLwEAIQogDSAFQQFqIgkgBGxBAWsiC2ogASgCECIHBH8gByAKQQJ0ai8BAkF/cwVBfwsiB0EIdjoAACALIA5qIAcgCnEiC0EIdjoAACANIAQgBWwiBWogBzoAACAFIA5qIAs6AAAgCCAKciEIIAkiBSAMRw0ACwsgBiAEOgAAIAYgBCAMbDoAASAGIAEoAhAiBUEARzoAAiAGIAUgCCAEQQN0dnJFOgADIAFB2ABqIAYgAyAEbBAMCyABLQAVIQUgAEEANgKYgAEgACABNgIAIABCgICAgPD/////ADcCDCAAIAM2AgggACACNgIEIAUgBEEBa3ZBAWtBACABLQAXGwugKAMXfwN+CHsjAEEQayIOJAAgACgCACIVLQAUIRIgDiABIAAoAgwiAiABIAJLGyIQNgIMIABBmIABaiEWIABBEGohEyAVQdgAaiEHIBVBFGohCSASQQFrIRcDQAJAIAAoAggiBiAQTQRAIBMhAQwBCyAOIBUoAmRBgARqIgFBgCAgAUGAIEkbIBd2IBBqIgEgBiABIAZJGzYCCCAWIQEgACgCACECIAAoAgQhCgJAIBUtAFhBBEkNACACKAIEQRBJIBJBAUtyDQAgAigCEA0AIAEoAgAiBEUEQEEAIQMjAEGQAWsiBCQAIAIoAgQhBSAEQQBBiAH8CwBBBkEIIAVBgAEgBUGAAUkbIgVBIEkbIQggBQRAIAIoAgghAgNAIAMgBGogAiADQQF0ai0AADoAACADQQFqIgMgBUcNAAsLIAEgBSAIayICQQFqIgU2AgAgAUKV+Kn6l7fem55/QcAAIAhBCCAIQQhJG0EDdGuthiIZNwMIQQAhAyABQRBqQQBBgIAB/AsAIAIgBU0EQANAIAEgAyAEaikAACAZfkIyiKdqQQE6ABAgAiADRiEFIANBAWohAyAFRQ0ACwsgBEGQAWokACABKAIAIQQLIARBA2whCyAEQQF0IQ0gCkEBayEKIARBAnQhCCABKQMIIRkgAUEQaiEDIA4oAgwiDyEBA0AgBiABIgIgCGoiAUsEQCADIAIgCmoiBSAEaikAACAZfkIyiKdqLQAAIAMgBSANaikAACAZfkIyiKdqLQAAciADIAUgC2opAAAgGX5CMoinai0AAHIgAyAFIAhqKQAAIBl+QjKIp2otAAByRQ0BCwsgAiAPTQ0AIA4gAjYCDCAOIAEgBiABIAZJGzYCCAsgACgCBCECIA4oAgwiGCASbCEMIA4oAggiECASbCEBIBMhBkIAIRkgBy0AACEKAkACQCAJLQACBEAgAiAMaiICIActAAIiBWohCCAJQSRqIgMgBWr9BwAAIRwgBSAJQQRqIgRq/QcAACEdIAIgBy0AASILaiEFIAMgC2r9BwAAIR4gBCALav0HAAAhHyAKQQJLDQEgASAMa0E/aiIBQQZ2IQMgAUFAcSIBBEAgASAFaiEEIAghASAFIQIDQCAdIAH9AAAQIBz9Tv0jIB8gAv0AABAgHv1O/SP9TiAdIAH9AAAAIBz9Tv0jIB8gAv0AAAAgHv1O/SP9Tv1QIB0gAf0AACAgHP1O/SMgHyAC/QAAICAe/U79I/1O/VAgHSAB/QAAMCAc/U79IyAfIAL9AAAwIB79Tv0j/U79UP1TrSAZQgGGhCEZIAFBQGshASACQUBrIgIgBEcNAAsLIBlBwAAgA2uthiIaUA0CQtWq1arVqtWq1QBCfyAJLQAAQQFrIgQbIRsDQEKAgICAgICAgIB/IBp5IhmIIBqFIRogHSAIIBmnQQZ0IgNqIgH9AAAQIBz9Tv0jIB8gAyAFaiIC/QAAECAe/U79I/1O/WStQhCGIB0gAf0AAAAgHP1O/SMgHyAC/QAAACAe/U79I/1O/WSthCAdIAH9AAAgIBz9Tv0jIB8gAv0AACAgHv1O/SP9Tv1krUIghoQgHSAB/QAAMCAc/U79IyAfIAL9AAAwIB79Tv0j/U79ZK1CMIaEIBuDIhlQRQRAIAMgDGohAQNAIAYgASAZeqdqIAR2NgIAIAZBBGohBiAZQgF9IBmDIhlQRQ0ACwsgGlBFDQALDAILAkACQAJAAkAgCkEBaw4DAAMCAQsgBy0AASIDIAIgDGpqIQIgASAMa0E/aiIBQQZ2IQQgAyAJakEEav0HAAAhHCABQUBxIgEEQCABIAJqIQMgAiEBA0AgHCAB/QAAEP0jIBwgAf0AAAD9I/1QIBwgAf0AACD9I/1QIBwgAf0AADD9I/1Q/VOtIBlCAYaEIRkgAUFAayIBIANHDQALCyAZQcAAIARrrYYiGlANBELVqtWq1arVqtUAQn8gCS0AAEEBayIDGyEbA0BCgICAgICAgICAfyAaeSIZiCAahSEaIBwgAiAZp0EGdCIEaiIB/QAAEP0j/WStQhCGIBwgAf0AAAD9I/1krYQgHCAB/QAAIP0j/WStQiCGhCAcIAH9AAAw/SP9ZK1CMIaEIBuDIhlQRQRAIAQgDGohAQNAIAYgASAZeqdqIAN2NgIAIAZBBGohBiAZQgF9IBmDIhlQRQ0ACwsgGlBFDQALDAQLIAIgDGoiAiAHLQAFIgNqIQogAiAHLQAEIgRqIQsgAiAHLQADIgVqIQ0gAiAHLQACIhFqIQ8gAiAHLQABIhRqIQggCUEEaiICIANq/QcAACEcIAIgBGr9BwAAIR0gAiAFav0HAAAhHiACIBFq/QcAACEfIAEgDGtBP2oiAUEGdiERIAIgFGr9BwAAISAgAUFAcSIBBEAgASAIaiEUIAohASALIQIgDSEDIA8hBCAIIQUDQCAfIAT9AAAQ/SMgICAF/QAAEP0j/U4gHiAD/QAAEP0j/U4gHSAC/QAAEP0j/U4gHCAB/QAAEP0j/U4gHyAE/QAAAP0jICAgBf0AAAD9I/1OIB4gA/0AAAD9I/1OIB0gAv0AAAD9I/1OIBwgAf0AAAD9I/1O/VAgHyAE/QAAIP0jICAgBf0AACD9I/1OIB4gA/0AACD9I/1OIB0gAv0AACD9I/1OIBwgAf0AACD9I/1O/VAgHyAE/QAAMP0jICAgBf0AADD9I/1OIB4gA/0AADD9I/1OIB0gAv0AADD9I/1OIBwgAf0AADD9I/1O/VBBB/1rQQf9bP1TrSAZQgGGhCEZIAFBQGshASACQUBrIQIgA0FAayEDIARBQGshBCAFQUBrIgUgFEcNAAsLIBlBwAAgEWuthiIaUA0DQtWq1arVqtWq1QBCfyAJLQAAQQFrIhQbIRsDQEKAgICAgICAgIB/IBp5IhmIIBqFIRogHyAPIBmnQQZ0IgFqIgL9AAAQ/SMgICABIAhqIgP9AAAQ/SP9TiAeIAEgDWoiBP0AABD9I/1OIB0gASALaiIF/QAAEP0j/U4gHCABIApqIhH9AAAQ/SP9Tv1krUIQhiAfIAL9AAAA/SMgICAD/QAAAP0j/U4gHiAE/QAAAP0j/U4gHSAF/QAAAP0j/U4gHCAR/QAAAP0j/U79ZK2EIB8gAv0AACD9IyAgIAP9AAAg/SP9TiAeIAT9AAAg/SP9TiAdIAX9AAAg/SP9TiAcIBH9AAAg/SP9Tv1krUIghoQgHyAC/QAAMP0jICAgA/0AADD9I/1OIB4gBP0AADD9I/1OIB0gBf0AADD9I/1OIBwgEf0AADD9I/1O/WStQjCGhCAbgyIZUEUEQCABIAxqIQEDQCAGIAEgGXqnaiAUdjYCACAGQQRqIQYgGUIBfSAZgyIZUEUNAAsLIBpQRQ0ACwwDCyACIAxqIgIgBy0AAyIDaiEFIAIgBy0AAiIKaiEIIAIgBy0AASILaiEEIAlBBGoiAiADav0HAAAhHCACIApq/QcAACEdIAEgDGtBP2oiAUEGdiEKIAIgC2r9BwAAIR4gAUFAcSIBBEAgASAEaiELIAUhASAIIQIgBCEDA0AgHSAC/QAAEP0jIB4gA/0AABD9I/1OIBwgAf0AABD9I/1OIB0gAv0AAAD9IyAeIAP9AAAA/SP9TiAcIAH9AAAA/SP9Tv1QIB0gAv0AACD9IyAeIAP9AAAg/SP9TiAcIAH9AAAg/SP9Tv1QIB0gAv0AADD9IyAeIAP9AAAw/SP9TiAcIAH9AAAw/SP9Tv1Q/VOtIBlCAYaEIRkgAUFAayEBIAJBQGshAiADQUBrIgMgC0cNAAsLIBlBwAAgCmuthiIaUA0CQtWq1arVqtWq1QBCfyAJLQAAQQFrIgsbIRsDQEKAgICAgICAgIB/IBp5IhmIIBqFIRogHSAIIBmnQQZ0IgFqIgL9AAAQ/SMgHiABIARqIgP9AAAQ/SP9TiAcIAEgBWoiCv0AABD9I/1O/WStQhCGIB0gAv0AAAD9IyAeIAP9AAAA/SP9TiAcIAr9AAAA/SP9Tv1krYQgHSAC/QAAIP0jIB4gA/0AACD9I/1OIBwgCv0AACD9I/1O/WStQiCGhCAdIAL9AAAw/SMgHiAD/QAAMP0j/U4gHCAK/QAAMP0j/U79ZK1CMIaEIBuDIhlQRQRAIAEgDGohAQNAIAYgASAZeqdqIAt2NgIAIAZBBGohBiAZQgF9IBmDIhlQRQ0ACwsgGlBFDQALDAILIAIgDGoiAiAHLQACIgVqIQQgAiAHLQABIghqIQMgBSAJQQRqIgJq/QcAACEcIAEgDGtBP2oiAUEGdiEFIAIgCGr9BwAAIR0gAUFAcSIBBEAgASADaiEIIAQhASADIQIDQCAcIAH9AAAQ/SMgHSAC/QAAEP0j/U4gHCAB/QAAAP0jIB0gAv0AAAD9I/1O/VAgHCAB/QAAIP0jIB0gAv0AACD9I/1O/VAgHCAB/QAAMP0jIB0gAv0AADD9I/1O/VD9U60gGUIBhoQhGSABQUBrIQEgAkFAayICIAhHDQALCyAZQcAAIAVrrYYiGlANAULVqtWq1arVqtUAQn8gCS0AAEEBayIIGyEbA0BCgICAgICAgICAfyAaeSIZiCAahSEaIBwgBCAZp0EGdCIFaiIB/QAAEP0jIB0gAyAFaiIC/QAAEP0j/U79ZK1CEIYgHCAB/QAAAP0jIB0gAv0AAAD9I/1O/WSthCAcIAH9AAAg/SMgHSAC/QAAIP0j/U79ZK1CIIaEIBwgAf0AADD9IyAdIAL9AAAw/SP9Tv1krUIwhoQgG4MiGVBFBEAgBSAMaiEBA0AgBiABIBl6p2ogCHY2AgAgBkEEaiEGIBlCAX0gGYMiGVBFDQALCyAaUEUNAAsMAQsgAyAHLQAEIgpq/QcAACEgIAQgCmr9BwAAISMgAyAHLQADIgtq/QcAACEhIAQgC2r9BwAAISIgASAMa0E/aiIBQQZ2IQ0gAiAKaiEKIAIgC2ohCyABQUBxIgEEQCABIAVqIQ8gCiEBIAshAiAIIQMgBSEEA0AgHSAD/QAAECAc/U79IyAfIAT9AAAQIB79Tv0j/U4gIiAC/QAAECAh/U79I/1OICMgAf0AABAgIP1O/SP9TiAdIAP9AAAAIBz9Tv0jIB8gBP0AAAAgHv1O/SP9TiAiIAL9AAAAICH9Tv0j/U4gIyAB/QAAACAg/U79I/1O/VAgHSAD/QAAICAc/U79IyAfIAT9AAAgIB79Tv0j/U4gIiAC/QAAICAh/U79I/1OICMgAf0AACAgIP1O/SP9Tv1QIB0gA/0AADAgHP1O/SMgHyAE/QAAMCAe/U79I/1OICIgAv0AADAgIf1O/SP9TiAjIAH9AAAwICD9Tv0j/U79UEEH/WtBB/1s/VOtIBlCAYaEIRkgAUFAayEBIAJBQGshAiADQUBrIQMgBEFAayIEIA9HDQALCyAZQcAAIA1rrYYiGlANAELVqtWq1arVqtUAQn8gCS0AAEEBayIPGyEbA0BCgICAgICAgICAfyAaeSIZiCAahSEaIB0gCCAZp0EGdCIBaiIC/QAAECAc/U79IyAfIAEgBWoiA/0AABAgHv1O/SP9TiAiIAEgC2oiBP0AABAgIf1O/SP9TiAjIAEgCmoiDf0AABAgIP1O/SP9Tv1krUIQhiAdIAL9AAAAIBz9Tv0jIB8gA/0AAAAgHv1O/SP9TiAiIAT9AAAAICH9Tv0j/U4gIyAN/QAAACAg/U79I/1O/WSthCAdIAL9AAAgIBz9Tv0jIB8gA/0AACAgHv1O/SP9TiAiIAT9AAAgICH9Tv0j/U4gIyAN/QAAICAg/U79I/1O/WStQiCGhCAdIAL9AAAwIBz9Tv0jIB8gA/0AADAgHv1O/SP9TiAiIAT9AAAwICH9Tv0j/U4gIyAN/QAAMCAg/U79I/1O/WStQjCGhCAbgyIZUEUEQCABIAxqIQEDQCAGIAEgGXqnaiAPdjYCACAGQQRqIQYgGUIBfSAZgyIZUEUNAAsLIBpQRQ0ACwsgBiEBA0AgEyABIgJJBEAgAkEEayIBKAIAIBBPDQELCyAQIBhrIBJsIQQgAiIBAn8gBy0AACAJLQABSQRAIAAoAgQhBiAJ/QAAbCEcIAn9AABcIR0CQCATIgEgAiIDTwRAIAEhAgwBCyAJ/QAANCEeIAn9AAAUIR8gCS0AACEFIAn9AAAkISAgCf0AAAQhIyABIQIDQCAGIAEoAgAiCCAFbGoiCv0AABAhISAK/QAAACEiIAIgCDYCACACIB4gHyAh/VH9TiIhICAgIyAi/VH9TiIi/VD9U0VBAnRqIQIgHCAh/QwAAAAAAAAAAAAAAAAAAAAA/ST9DAEBAQEBAQEBAQEBAQEBAQH9Tv1wIRwgHSAi/QwAAAAAAAAAAAAAAAAAAAAA/ST9DAEBAQEBAQEBAQEBAQEBAQH9Tv1wIR0gAUEEaiIBIANJDQALCyAJIBz9CwBsIAkgHf0LAFwgAiEBCyABC2tBAnUhAiAHIAcoAhAgBGoiAzYCECAHIAcoAhQgAmoiAjYCFCACQSBPBEAgAyACQQh0SQRAQQAhA0EBIQIgCS0AASIFQQFLBEAgB0EYaiEGA0AgAyACIAIgBmotAAAgAyAGai0AAEkbIQMgAkEBaiICIAVHDQALC0EEIQIgB0EBaiEGA0AgAiAGaiAGIAJBAWsiAmotAAA6AAAgAg0ACyAHIAM6AAEgByAHKAIIQQFqIgI2AggCQCACQQFxDQAgBy0AACICQQRLDQAgByACQQFqOgAACwsgBxANCyAHIAcoAgwgBGoiAjYCDCACQYGAwABPBEAgByAJQYCAwAAQDAsgDiAQNgIMIAEgE0YNAQsLIAAgEDYCDCABQf////8HNgIAIA5BEGokAAugAQEDfyADQQFHIQYDQCACIAUiBEEIaiIFTwRAIAAgBEEBdGr9AAAAAnsgBkUEQCABIARq/QIAAAwBCyABIARBAXRq/QAAAAv9Uf1TRQ0BCwsCQCACIARNDQADQCAAIARBAXQiBWovAQAhBgJ/IANBAUYEQCABIARqLQAADAELIAEgBWovAQALIAZHDQEgBEEBaiIEIAJHDQALIAIhBAsgBAthAQJ/A0AgAiAEIgNBEGoiBE8EQCABIANq/QAAACAAIANq/QAAAP1R/VNFDQELCwJAIAIgA00NAANAIAAgA2otAAAgASADai0AAEcNASADQQFqIgMgAkcNAAsgAiEDCyADC3ABAn8gBEUgAkVyRQRAA0AgASAFQQF0aiIGIAQgBi8BACIGQQJ0ai8BACAGczsBACAFQQFqIgUgAkcNAAsLIAEgAiADEAUgAEEANgIUIAAgBDYCECAAIAM2AgwgACABNgIIIAAgAjYCBCAAQQA2AgAL7AECAn8Ce/0MAAAAAAEAAAAAAAAAAAAAACEFA0AgBf0MBQAAAAUAAAAAAAAAAAAAAP06Igb9GwBBAXEEQCAAIANqQQA6AAELIAYgBf0NAAECAwAAAAAEBQYHAAAAAP0bAkEBcQRAIAAgA0EBcmpBADoAAQsgBf0MAgAAAAIAAAAAAAAAAAAAAP2uASEFIANBAmoiA0EGRw0AC0EBIQMgACABLQABIgRBAkcEfyAEIAEtAABrBSADCzoAAiABLQABIQEgAEIANwIIIABBAkECQQEgAUECSxtBASACQYAgSRsgAUECRhs6AAAgABANCysBAXsgAP0MAAAAAAAAAAAAAAAAAAAAAP0LABggAEIANwIQIAAgAf0LACgLBQBBgAgL';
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
  if ($1_1) {
   $6_1 = $1_1;
   while (1) {
    $7_1 = $1_1 - $3_1 | 0;
    $5(($3_1 << 1) + $0_1 | 0, $7_1, $2_1);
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
 
 function $5($0_1, $1_1, $2_1) {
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
 
 function $6($0_1, $1_1, $2_1, $3_1, $4_1, $5_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  $5_1 = $5_1 | 0;
  var $6_1 = 0, $7_1 = 0, $8_1 = 0, $9_1 = 0, $10_1 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0, $15 = 0, $16 = 0, $17 = 0, $18 = 0, $19 = 0, $20 = 0;
  $14 = global$0 - 256 | 0;
  global$0 = $14;
  $10_1 = HEAP32[$0_1 + 4 >> 2];
  $13 = HEAP32[$0_1 + 16 >> 2];
  $17 = HEAP32[$0_1 + 12 >> 2];
  $11 = HEAP32[$0_1 + 8 >> 2];
  label$1 : {
   if (($3_1 | 0) == 1) {
    $18 = $4_1 ? HEAP32[(($10_1 << 2) + $17 | 0) - 4 >> 2] : 0;
    $6_1 = $10_1 >>> 0 < 255 ? $10_1 : 255;
    $15 = $2_1 >>> 0 > 256 ? $2_1 - $6_1 | 0 : 0;
    label$4 : {
     if (!$15) {
      break label$4
     }
     $3_1 = 0;
     while (1) {
      HEAP8[$3_1 + $14 | 0] = $6_1;
      $3_1 = $3_1 + 1 | 0;
      if (($3_1 | 0) != 256) {
       continue
      }
      break;
     };
     $4_1 = 1;
     if ($6_1 >>> 0 <= 1) {
      break label$4
     }
     $3_1 = 0;
     while (1) {
      HEAP8[HEAPU8[($3_1 << 1) + $11 | 0] + $14 | 0] = $6_1 + ($3_1 ^ -1);
      $3_1 = $4_1;
      $4_1 = $3_1 + 1 | 0;
      if (($6_1 | 0) != ($4_1 | 0)) {
       continue
      }
      break;
     };
    }
    $4_1 = HEAP32[$0_1 >> 2];
    label$7 : {
     if (!$2_1) {
      $12 = $5_1;
      break label$7;
     }
     $16 = $6_1 - 1 | 0;
     $19 = ($16 << 1) + $11 | 0;
     $3_1 = 0;
     $12 = $5_1;
     while (1) {
      label$10 : {
       label$11 : {
        if ($4_1) {
         break label$11
        }
        if ($3_1 >>> 0 >= $15 >>> 0) {
         $4_1 = 0;
         break label$10;
        }
        $7_1 = HEAPU16[$19 >> 1];
        $8_1 = HEAPU16[$11 >> 1];
        while (1) {
         $6_1 = HEAPU8[($3_1 + $16 | 0) + $1_1 | 0];
         label$14 : {
          label$15 : {
           if (!$13) {
            if (($6_1 | 0) != ($7_1 | 0)) {
             break label$14
            }
            $9_1 = HEAPU8[$1_1 + $3_1 | 0];
            break label$15;
           }
           $6_1 = HEAPU16[($6_1 << 2) + $13 >> 1] ^ $6_1;
           if (($7_1 | 0) != ($6_1 | 0)) {
            break label$14
           }
           $6_1 = HEAPU8[$1_1 + $3_1 | 0];
           $9_1 = HEAPU16[($6_1 << 2) + $13 >> 1] ^ $6_1;
          }
          $6_1 = $7_1;
          if (($8_1 | 0) == ($9_1 | 0)) {
           break label$11
          }
         }
         $3_1 = HEAPU8[($6_1 & 255) + $14 | 0] + $3_1 | 0;
         if ($15 >>> 0 > $3_1 >>> 0) {
          continue
         }
         break;
        };
       }
       if ($4_1 >>> 0 < 32 | $4_1 + 8 >>> 0 >= $10_1 >>> 0) {
        break label$10
       }
       $7_1 = $4_1;
       $8_1 = ($4_1 << 1) + $11 | 0;
       $4_1 = $10_1 - $4_1 | 0;
       $6_1 = $2_1 - $3_1 | 0;
       $6_1 = $7($8_1, $1_1 + $3_1 | 0, ($4_1 >>> 0 < $6_1 >>> 0 ? $4_1 : $6_1) - 1 | 0, 1);
       $4_1 = $7_1 + $6_1 | 0;
       $3_1 = $3_1 + $6_1 | 0;
      }
      $7_1 = HEAPU8[$1_1 + $3_1 | 0];
      $7_1 = $13 ? HEAPU16[($7_1 << 2) + $13 >> 1] ^ $7_1 : $7_1;
      $6_1 = 0;
      label$18 : {
       if (!$4_1) {
        break label$18
       }
       while (1) {
        if (HEAPU16[($4_1 << 1) + $11 >> 1] == ($7_1 | 0)) {
         $6_1 = $4_1;
         break label$18;
        }
        $8_1 = $4_1;
        $4_1 = HEAP32[(($4_1 << 2) + $17 | 0) - 4 >> 2];
        $9_1 = $8_1 - $4_1 | 0;
        label$21 : {
         if ($9_1 >>> 0 > $3_1 >>> 0) {
          break label$21
         }
         $8_1 = $1_1 + $3_1 | 0;
         if (HEAPU8[$8_1 | 0] != HEAPU8[($3_1 - $9_1 | 0) + $1_1 | 0]) {
          break label$21
         }
         $20 = $3_1;
         $8_1 = $8_1 + 1 | 0;
         $3_1 = $8($8_1, $8_1 - $9_1 | 0, ($3_1 ^ -1) + $2_1 | 0);
         $3_1 = $20 + $3_1 - ($3_1 >>> 0) % ($9_1 >>> 0) | 0;
        }
        if ($4_1) {
         continue
        }
        break;
       };
      }
      label$22 : {
       if (HEAPU16[($6_1 << 1) + $11 >> 1] != ($7_1 | 0)) {
        $4_1 = $6_1;
        break label$22;
       }
       $4_1 = $6_1 + 1 | 0;
       if (($10_1 | 0) != ($4_1 | 0)) {
        break label$22
       }
       HEAP32[$12 >> 2] = ($3_1 - $10_1 | 0) + 1;
       $12 = $12 + 4 | 0;
       $4_1 = $18;
      }
      $3_1 = $3_1 + 1 | 0;
      if ($3_1 >>> 0 < $2_1 >>> 0) {
       continue
      }
      break;
     };
    }
    HEAP32[$0_1 >> 2] = $4_1;
    $0_1 = $12 - $5_1 | 0;
    break label$1;
   }
   $18 = $4_1 ? HEAP32[(($10_1 << 2) + $17 | 0) - 4 >> 2] : 0;
   $6_1 = $10_1 >>> 0 < 255 ? $10_1 : 255;
   $15 = $2_1 >>> 0 > 256 ? $2_1 - $6_1 | 0 : 0;
   label$25 : {
    if (!$15) {
     break label$25
    }
    $3_1 = 0;
    while (1) {
     HEAP8[$3_1 + $14 | 0] = $6_1;
     $3_1 = $3_1 + 1 | 0;
     if (($3_1 | 0) != 256) {
      continue
     }
     break;
    };
    $4_1 = 1;
    if ($6_1 >>> 0 <= 1) {
     break label$25
    }
    $3_1 = 0;
    while (1) {
     HEAP8[HEAPU8[($3_1 << 1) + $11 | 0] + $14 | 0] = $6_1 + ($3_1 ^ -1);
     $3_1 = $4_1;
     $4_1 = $3_1 + 1 | 0;
     if (($6_1 | 0) != ($4_1 | 0)) {
      continue
     }
     break;
    };
   }
   $4_1 = HEAP32[$0_1 >> 2];
   label$28 : {
    if (!$2_1) {
     $12 = $5_1;
     break label$28;
    }
    $16 = $6_1 - 1 | 0;
    $19 = ($16 << 1) + $11 | 0;
    $3_1 = 0;
    $12 = $5_1;
    while (1) {
     label$31 : {
      label$32 : {
       if ($4_1) {
        break label$32
       }
       if ($3_1 >>> 0 >= $15 >>> 0) {
        $4_1 = 0;
        break label$31;
       }
       $7_1 = HEAPU16[$19 >> 1];
       $8_1 = HEAPU16[$11 >> 1];
       while (1) {
        $6_1 = HEAPU16[($3_1 + $16 << 1) + $1_1 >> 1];
        label$35 : {
         label$36 : {
          if (!$13) {
           if (($6_1 | 0) != ($7_1 | 0)) {
            break label$35
           }
           $9_1 = HEAPU16[($3_1 << 1) + $1_1 >> 1];
           break label$36;
          }
          $6_1 = HEAPU16[($6_1 << 2) + $13 >> 1] ^ $6_1;
          if (($7_1 | 0) != ($6_1 | 0)) {
           break label$35
          }
          $9_1 = HEAPU16[($3_1 << 1) + $1_1 >> 1];
          $9_1 = HEAPU16[($9_1 << 2) + $13 >> 1] ^ $9_1;
         }
         if (($8_1 | 0) == ($9_1 & 65535)) {
          break label$32
         }
        }
        $3_1 = HEAPU8[($6_1 & 255) + $14 | 0] + $3_1 | 0;
        if ($15 >>> 0 > $3_1 >>> 0) {
         continue
        }
        break;
       };
      }
      if ($4_1 >>> 0 < 32 | $4_1 + 8 >>> 0 >= $10_1 >>> 0) {
       break label$31
      }
      $7_1 = $4_1;
      $8_1 = ($4_1 << 1) + $11 | 0;
      $4_1 = $10_1 - $4_1 | 0;
      $6_1 = $2_1 - $3_1 | 0;
      $6_1 = $7($8_1, ($3_1 << 1) + $1_1 | 0, ($4_1 >>> 0 < $6_1 >>> 0 ? $4_1 : $6_1) - 1 | 0, 2);
      $4_1 = $7_1 + $6_1 | 0;
      $3_1 = $3_1 + $6_1 | 0;
     }
     $7_1 = HEAPU16[($3_1 << 1) + $1_1 >> 1];
     $7_1 = $13 ? HEAPU16[($7_1 << 2) + $13 >> 1] ^ $7_1 : $7_1;
     $6_1 = 0;
     label$39 : {
      if (!$4_1) {
       break label$39
      }
      while (1) {
       if (HEAPU16[($4_1 << 1) + $11 >> 1] == ($7_1 | 0)) {
        $6_1 = $4_1;
        break label$39;
       }
       $8_1 = $4_1;
       $4_1 = HEAP32[(($4_1 << 2) + $17 | 0) - 4 >> 2];
       $9_1 = $8_1 - $4_1 | 0;
       label$42 : {
        if ($9_1 >>> 0 > $3_1 >>> 0) {
         break label$42
        }
        $8_1 = ($3_1 << 1) + $1_1 | 0;
        if (HEAPU16[$8_1 >> 1] != HEAPU16[($3_1 - $9_1 << 1) + $1_1 >> 1]) {
         break label$42
        }
        $20 = $3_1;
        $8_1 = $8_1 + 2 | 0;
        $3_1 = $8($8_1, $8_1 - ($9_1 << 1) | 0, ($3_1 ^ -1) + $2_1 << 1) >>> 1 | 0;
        $3_1 = $20 + $3_1 - ($3_1 >>> 0) % ($9_1 >>> 0) | 0;
       }
       if ($4_1) {
        continue
       }
       break;
      };
     }
     label$43 : {
      if (HEAPU16[($6_1 << 1) + $11 >> 1] != ($7_1 | 0)) {
       $4_1 = $6_1;
       break label$43;
      }
      $4_1 = $6_1 + 1 | 0;
      if (($10_1 | 0) != ($4_1 | 0)) {
       break label$43
      }
      HEAP32[$12 >> 2] = ($3_1 - $10_1 | 0) + 1;
      $12 = $12 + 4 | 0;
      $4_1 = $18;
     }
     $3_1 = $3_1 + 1 | 0;
     if ($3_1 >>> 0 < $2_1 >>> 0) {
      continue
     }
     break;
    };
   }
   HEAP32[$0_1 >> 2] = $4_1;
   $0_1 = $12 - $5_1 | 0;
  }
  global$0 = $14 + 256 | 0;
  return $0_1 >> 2;
 }
 
 function $7($0_1, $1_1, $2_1, $3_1) {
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
 
 function $8($0_1, $1_1, $2_1) {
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
 
 function $9($0_1, $1_1, $2_1, $3_1, $4_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  var $5_1 = 0, $6_1 = 0, $7_1 = 0;
  if (!(!$4_1 | !$2_1)) {
   while (1) {
    $6_1 = ($5_1 << 1) + $1_1 | 0;
    $7_1 = HEAPU16[$6_1 >> 1];
    HEAP16[$6_1 >> 1] = $7_1 ^ HEAPU16[($7_1 << 2) + $4_1 >> 1];
    $5_1 = $5_1 + 1 | 0;
    if (($5_1 | 0) != ($2_1 | 0)) {
     continue
    }
    break;
   }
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
