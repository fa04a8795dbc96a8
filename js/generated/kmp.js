// Generated from c/ by `make`. Do not edit.
// @ts-nocheck
export const simdBase64 = 'AGFzbQEAAAABPQlgA39/fwBgA39/fwF/YAR/f39/AX9gAn9/AGAFf39/f38Bf2ABfwBgBn9/f39/fwF/YAV/f39/fwBgAAADDAsAAgMEBQABBgEHCAUGAQFUgIACBggBfwFBkIgDCwdMBQZtZW1vcnkCABdjb3VudERpc3RpbmN0U3Vic3RyaW5ncwAIDGNhbGN1bGF0ZUxQUwAACWttcFNlYXJjaAAHCmttcENvbXBpbGUACQqDQQuEAQEDfwNAAkAgASAERwRAIAAgBEEBdGohBQNAIANFBEBBACEDDAMLIAUvAQAgACADQQF0ai8BAEYNAiADQQJ0IAJqQQRrKAIAIQMMAAsACw8LIAQEQCADIAUvAQAgACADQQF0ai8BAEZqIQMLIAIgBEECdGogAzYCACAEQQFqIQQMAAsAC6sBAQN/IANBAUchBgNAIAIgBSIEQQhqIgVPBEAgACAEQQF0av0AAAACeyAGRQRAIAEgBGr9AgAADAELIAEgBEEBdGr9AAAAC/1R/VNFDQELCyAEIAIgAiAESRshBQNAAkAgBCAFRwR/IAAgBEEBdCICai8BACEGAn8gA0EBRgRAIAEgBGotAAAMAQsgASACai8BAAsgBkYNASAEBSAFCw8LIARBAWohBAwACwAL+ScDGH8Efgh7IwBBEGsiDyQAIAAoAgAiFC0AFCETIA8gASAAKAIMIhIgASASSxsiEDYCDCAAQZiAAWohESAUQdgAaiEIIBRBFGohCSATQQFrIRcgAEEQaiISIQEDQAJAIAEgEkYEQCAQIAAoAggiB0kNASASIQELIAAgEDYCDCABQf////8HNgIAIA9BEGokAA8LIA8gFCgCZEGABGoiAUGAICABQYAgSRsgF3YgEGoiASAHIAEgB0kbNgIIIAAoAgAhASAAKAIEIQUCQCAULQBYQQRJDQAgASgCBEEQSSATQQFLcg0AIAEoAhANACARKAIAIgRFBEBBACEDIwBBkAFrIgQkACABKAIEIQIgBEEAQYgB/AsAIAJBgAEgAkGAAUkbIQIDQCACIANGBEACQCARIAJBBkEIIAJBIEkbIgFrQQFqIgI2AgAgEUKV+Kn6l7fem55/QcAAIAFBCCABQQhJG0EDdGuthiIaNwMIQQAhAyARQRBqQQBBgIAB/AsAA0AgAiADRg0BIBEgAyAEaikAACAafkIyiKdqQQE6ABAgA0EBaiEDDAALAAsFIAMgBGogASgCCCADQQF0ai0AADoAACADQQFqIQMMAQsLIARBkAFqJAAgESgCACEECyAEQQNsIQsgBEEBdCEQIAVBAWshCiAEQQJ0IQYgESkDCCEaIBFBEGohAiAPKAIMIgwhAQNAIAcgASIDIAZqIgFLBEAgAiADIApqIgUgBGopAAAgGn5CMoinai0AACACIAUgEGopAAAgGn5CMoinai0AAHIgAiAFIAtqKQAAIBp+QjKIp2otAAByIAIgBSAGaikAACAafkIyiKdqLQAAckUNAQsLIAMgDE0NACAPIAM2AgwgDyABIAcgASAHSRs2AggLIAAoAgQhByAPKAIMIhggE2whCyAPKAIIIhAgE2whASASIQNCACEaIAgtAAAhDAJAAkAgCS0AAgRAIAcgC2oiBSAILQACIgJqIQQgCUEEaiIGIAJq/QcAACEeIAUgCC0AASIKaiEHIAYgCmr9BwAAIR8gDEECSw0BIAcgASALa0E/aiIFQUBxaiEGIAlBJGoiASAKav0HAAAhICABIAJq/QcAACEhIAktAAAhCiAEIQIgByEBA0AgASAGRwRAIB4gAv0AABAgIf1O/SMgHyAB/QAAECAg/U79I/1OIB4gAv0AAAAgIf1O/SMgHyAB/QAAACAg/U79I/1O/VAgHiAC/QAAICAh/U79IyAfIAH9AAAgICD9Tv0j/U79UCAeIAL9AAAwICH9Tv0jIB8gAf0AADAgIP1O/SP9Tv1Q/VOtIBpCAYaEIRogAkFAayECIAFBQGshAQwBCwtC1arVqtWq1arVAEJ/IApBAWsiBhshHCAaQcAAIAVBBnZrrYYhGwNAIBtQDQMgHiAEIBt5Ih2nQQZ0IgVqIgH9AAAQICH9Tv0jIB8gBSAHaiIC/QAAECAg/U79I/1O/WStQhCGIB4gAf0AAAAgIf1O/SMgHyAC/QAAACAg/U79I/1O/WSthCAeIAH9AAAgICH9Tv0jIB8gAv0AACAgIP1O/SP9Tv1krUIghoQgHiAB/QAAMCAh/U79IyAfIAL9AAAwICD9Tv0j/U79ZK1CMIaEIByDIRogBSALaiEBA0AgGlBFBEAgAyABIBp6p2ogBnY2AgAgA0EEaiEDIBpCAX0gGoMhGgwBCwtCgICAgICAgICAfyAdiCAbhSEbDAALAAsCQAJAAkACQCAMQQFrDgMAAwIBCyAILQABIgQgByALamoiByABIAtrQT9qIgJBQHFqIQUgBCAJakEEav0HAAAhHiAJLQAAIQQgByEBA0AgASAFRwRAIB4gAf0AABD9IyAeIAH9AAAA/SP9UCAeIAH9AAAg/SP9UCAeIAH9AAAw/SP9UP1TrSAaQgGGhCEaIAFBQGshAQwBCwtC1arVqtWq1arVAEJ/IARBAWsiBBshHCAaQcAAIAJBBnZrrYYhGwNAIBtQDQUgHiAHIBt5Ih2nQQZ0IgJqIgH9AAAQ/SP9ZK1CEIYgHiAB/QAAAP0j/WSthCAeIAH9AAAg/SP9ZK1CIIaEIB4gAf0AADD9I/1krUIwhoQgHIMhGiACIAtqIQEDQCAaUEUEQCADIAEgGnqnaiAEdjYCACADQQRqIQMgGkIBfSAagyEaDAELC0KAgICAgICAgIB/IB2IIBuFIRsMAAsACyAHIAtqIgQgCC0AASICaiIHIAEgC2tBP2oiCkFAcWohDCAJQQRqIgEgCC0ABSIFav0HAAAhHiABIAgtAAQiBmr9BwAAIR8gASAILQADIg1q/QcAACEgIAEgCC0AAiIOav0HAAAhISABIAJq/QcAACEiIAktAAAhFSAEIAVqIhYhAiAEIAZqIhkhBiAEIA1qIg0hBSAEIA5qIg4hBCAHIQEDQCABIAxHBEAgISAE/QAAEP0jICIgAf0AABD9I/1OICAgBf0AABD9I/1OIB8gBv0AABD9I/1OIB4gAv0AABD9I/1OICEgBP0AAAD9IyAiIAH9AAAA/SP9TiAgIAX9AAAA/SP9TiAfIAb9AAAA/SP9TiAeIAL9AAAA/SP9Tv1QICEgBP0AACD9IyAiIAH9AAAg/SP9TiAgIAX9AAAg/SP9TiAfIAb9AAAg/SP9TiAeIAL9AAAg/SP9Tv1QICEgBP0AADD9IyAiIAH9AAAw/SP9TiAgIAX9AAAw/SP9TiAfIAb9AAAw/SP9TiAeIAL9AAAw/SP9Tv1QQQf9a0EH/Wz9U60gGkIBhoQhGiACQUBrIQIgBkFAayEGIAVBQGshBSAEQUBrIQQgAUFAayEBDAELC0LVqtWq1arVqtUAQn8gFUEBayIMGyEcIBpBwAAgCkEGdmuthiEbA0AgG1ANBCAhIA4gG3kiHadBBnQiAWoiBP0AABD9IyAiIAEgB2oiAv0AABD9I/1OICAgASANaiIF/QAAEP0j/U4gHyABIBlqIgb9AAAQ/SP9TiAeIAEgFmoiCv0AABD9I/1O/WStQhCGICEgBP0AAAD9IyAiIAL9AAAA/SP9TiAgIAX9AAAA/SP9TiAfIAb9AAAA/SP9TiAeIAr9AAAA/SP9Tv1krYQgISAE/QAAIP0jICIgAv0AACD9I/1OICAgBf0AACD9I/1OIB8gBv0AACD9I/1OIB4gCv0AACD9I/1O/WStQiCGhCAhIAT9AAAw/SMgIiAC/QAAMP0j/U4gICAF/QAAMP0j/U4gHyAG/QAAMP0j/U4gHiAK/QAAMP0j/U79ZK1CMIaEIByDIRogASALaiEBA0AgGlBFBEAgAyABIBp6p2ogDHY2AgAgA0EEaiEDIBpCAX0gGoMhGgwBCwtCgICAgICAgICAfyAdiCAbhSEbDAALAAsgByALaiIEIAgtAAEiAmoiByABIAtrQT9qIgVBQHFqIQogCUEEaiIBIAgtAAMiBmr9BwAAIR4gASAILQACIgxq/QcAACEfIAEgAmr9BwAAISAgCS0AACENIAQgBmoiDiECIAQgDGoiDCEGIAchAQNAIAEgCkcEQCAfIAb9AAAQ/SMgICAB/QAAEP0j/U4gHiAC/QAAEP0j/U4gHyAG/QAAAP0jICAgAf0AAAD9I/1OIB4gAv0AAAD9I/1O/VAgHyAG/QAAIP0jICAgAf0AACD9I/1OIB4gAv0AACD9I/1O/VAgHyAG/QAAMP0jICAgAf0AADD9I/1OIB4gAv0AADD9I/1O/VD9U60gGkIBhoQhGiACQUBrIQIgBkFAayEGIAFBQGshAQwBCwtC1arVqtWq1arVAEJ/IA1BAWsiBhshHCAaQcAAIAVBBnZrrYYhGwNAIBtQDQMgHyAMIBt5Ih2nQQZ0IgFqIgT9AAAQ/SMgICABIAdqIgL9AAAQ/SP9TiAeIAEgDmoiBf0AABD9I/1O/WStQhCGIB8gBP0AAAD9IyAgIAL9AAAA/SP9TiAeIAX9AAAA/SP9Tv1krYQgHyAE/QAAIP0jICAgAv0AACD9I/1OIB4gBf0AACD9I/1O/WStQiCGhCAfIAT9AAAw/SMgICAC/QAAMP0j/U4gHiAF/QAAMP0j/U79ZK1CMIaEIByDIRogASALaiEBA0AgGlBFBEAgAyABIBp6p2ogBnY2AgAgA0EEaiEDIBpCAX0gGoMhGgwBCwtCgICAgICAgICAfyAdiCAbhSEbDAALAAsgByALaiIEIAgtAAEiAmoiByABIAtrQT9qIgVBQHFqIQYgCUEEaiIBIAgtAAIiCmr9BwAAIR4gASACav0HAAAhHyAJLQAAIQwgBCAKaiIKIQIgByEBA0AgASAGRwRAIB4gAv0AABD9IyAfIAH9AAAQ/SP9TiAeIAL9AAAA/SMgHyAB/QAAAP0j/U79UCAeIAL9AAAg/SMgHyAB/QAAIP0j/U79UCAeIAL9AAAw/SMgHyAB/QAAMP0j/U79UP1TrSAaQgGGhCEaIAJBQGshAiABQUBrIQEMAQsLQtWq1arVqtWq1QBCfyAMQQFrIgYbIRwgGkHAACAFQQZ2a62GIRsDQCAbUA0CIB4gCiAbeSIdp0EGdCICaiIB/QAAEP0jIB8gAiAHaiIE/QAAEP0j/U79ZK1CEIYgHiAB/QAAAP0jIB8gBP0AAAD9I/1O/WSthCAeIAH9AAAg/SMgHyAE/QAAIP0j/U79ZK1CIIaEIB4gAf0AADD9IyAfIAT9AAAw/SP9Tv1krUIwhoQgHIMhGiACIAtqIQEDQCAaUEUEQCADIAEgGnqnaiAGdjYCACADQQRqIQMgGkIBfSAagyEaDAELC0KAgICAgICAgIB/IB2IIBuFIRsMAAsACyAJQSRqIgwgCC0AAyINav0HAAAhICAMIAgtAAQiDmr9BwAAISEgBiAOav0HAAAhIiAGIA1q/QcAACElIAcgASALa0E/aiIVQUBxaiEWIAogDGr9BwAAISMgAiAMav0HAAAhJCAJLQAAIQogBSAOaiIMIQIgBSANaiINIQYgBCEFIAchAQNAIAEgFkcEQCAeIAX9AAAQICT9Tv0jIB8gAf0AABAgI/1O/SP9TiAlIAb9AAAQICD9Tv0j/U4gIiAC/QAAECAh/U79I/1OIB4gBf0AAAAgJP1O/SMgHyAB/QAAACAj/U79I/1OICUgBv0AAAAgIP1O/SP9TiAiIAL9AAAAICH9Tv0j/U79UCAeIAX9AAAgICT9Tv0jIB8gAf0AACAgI/1O/SP9TiAlIAb9AAAgICD9Tv0j/U4gIiAC/QAAICAh/U79I/1O/VAgHiAF/QAAMCAk/U79IyAfIAH9AAAwICP9Tv0j/U4gJSAG/QAAMCAg/U79I/1OICIgAv0AADAgIf1O/SP9Tv1QQQf9a0EH/Wz9U60gGkIBhoQhGiACQUBrIQIgBkFAayEGIAVBQGshBSABQUBrIQEMAQsLQtWq1arVqtWq1QBCfyAKQQFrIg4bIRwgGkHAACAVQQZ2a62GIRsDQCAbUA0BIB4gBCAbeSIdp0EGdCIBaiIC/QAAECAk/U79IyAfIAEgB2oiBf0AABAgI/1O/SP9TiAlIAEgDWoiBv0AABAgIP1O/SP9TiAiIAEgDGoiCv0AABAgIf1O/SP9Tv1krUIQhiAeIAL9AAAAICT9Tv0jIB8gBf0AAAAgI/1O/SP9TiAlIAb9AAAAICD9Tv0j/U4gIiAK/QAAACAh/U79I/1O/WSthCAeIAL9AAAgICT9Tv0jIB8gBf0AACAgI/1O/SP9TiAlIAb9AAAgICD9Tv0j/U4gIiAK/QAAICAh/U79I/1O/WStQiCGhCAeIAL9AAAwICT9Tv0jIB8gBf0AADAgI/1O/SP9TiAlIAb9AAAwICD9Tv0j/U4gIiAK/QAAMCAh/U79I/1O/WStQjCGhCAcgyEaIAEgC2ohAQNAIBpQRQRAIAMgASAaeqdqIA52NgIAIANBBGohAyAaQgF9IBqDIRoMAQsLQoCAgICAgICAgH8gHYggG4UhGwwACwALIAMhAQNAIBIgASIDSQRAIANBBGsiASgCACAQTw0BCwsgECAYayATbCEEIAMiAQJ/IAgtAAAgCS0AAUkEQCAAKAIEIQIgCf0AAFwhHiAJ/QAAbCEfIAn9AAA0ISAgCf0AABQhISAJLQAAIQUgCf0AACQhIiAJ/QAABCElIBIiAyEHA0AgASAHSwRAIAIgBygCACIGIAVsaiIL/QAAECEjIAv9AAAAISQgAyAGNgIAIAMgICAhICP9Uf1OIiMgIiAlICT9Uf1OIiT9UP1TRUECdGohAyAHQQRqIQcgHiAk/QwAAAAAAAAAAAAAAAAAAAAA/ST9DAEBAQEBAQEBAQEBAQEBAQH9Tv1wIR4gHyAj/QwAAAAAAAAAAAAAAAAAAAAA/ST9DAEBAQEBAQEBAQEBAQEBAQH9Tv1wIR8MAQsLIAkgH/0LAGwgCSAe/QsAXCADIQELIAELa0ECdSEDIAggCCgCECAEaiIHNgIQIAggCCgCFCADaiIDNgIUIANBIE8EQCAHIANBCHRJBEBBACEHIAktAAEiA0EBIANBAUsbIQUgCEEYaiECQQEhAwNAIAMgBUYEQEEEIQMgCEEBaiECA0AgAwRAIAIgA2ogAiADQQFrIgNqLQAAOgAADAEFIAggBzoAASAIIAgoAghBAWoiAzYCCAJAIANBAXENACAILQAAIgNBBEsNACAIIANBAWo6AAALCwsFIAcgAyACIANqLQAAIAIgB2otAABJGyEHIANBAWohAwwBCwsLIAgQBAsgCCAIKAIMIARqIgM2AgwgA0GBgMAATwRAIAggCUGAgMAAEAULIA8gEDYCDAwACwALgQMBCn8gBCABLQAURwRAIAEoAgQhBSABQRRqIgb9DAAAAAAAAAAAAAAAAAAAAAD9CwA0IAb9DAAAAAAAAAAAAAAAAAAAAAD9CwAkIAVBICAEQQFrdiIJIAUgCUkbIQxBACEFIAZBJGohDSAGQQRqIQ4DQCAFIAxHBEAgASgCCCAFQQF0ai8BACEKIA0gBUEBaiIJIARsQQFrIgtqIAEoAhAiBwR/IAcgCkECdGovAQJBf3MFQX8LIgdBCHY6AAAgCyAOaiAHIApxIgtBCHY6AAAgDSAEIAVsIgVqIAc6AAAgBSAOaiALOgAAIAggCnIhCCAJIQUMAQsLIAYgBDoAACAGIAQgDGw6AAEgBiABKAIQIgVBAEc6AAIgBiAFIAggBEEDdHZyRToAAyABQdgAaiAGIAMgBGwQBQsgAS0AFSEFIABBADYCmIABIAAgATYCACAAQoCAgIDw/////wA3AgwgACADNgIIIAAgAjYCBCAFIARBAWt2QQFrQQAgAS0AFxsLOQAgAP0MAAAAAAAAAAAAAAAAAAAAAP0LABggAEIANwIQIAD9DAAAAAAAAAAAAAAAAAAAAAD9CwAoC3YBAn8DQCADQQVGBEBBASEDIAAgAS0AASIEQQJHBH8gBCABLQAAawVBAQs6AAIgAS0AASEBIABCADcCCCAAQQJBAkEBIAFBAksbQQEgAkGAIEkbIAFBAkYbOgAAIAAQBAUgACADakEAOgABIANBAWohAwwBCwsLbAECfwNAIAIgBCIDQRBqIgRPBEAgASADav0AAAAgACADav0AAAD9Uf1TRQ0BCwsgAyACIAIgA0kbIQQDQAJAIAMgBEcEfyAAIANqLQAAIAEgA2otAABGDQEgAwUgBAsPCyADQQFqIQMMAAsAC8EPAhB/BHsjAEGwgAJrIgwkACAAKAIEIQsgACgCECESIAAoAgwhFSAAKAIIIRMCQCADQQFGBEAgBARAIAtBAnQgFWpBBGsoAgAhEQtBACACIAtBICALQSBJG0GAASASGyIJayIDIAIgA0kbIQcgACgCACEEIAIgCUsEQCAMQQhqIAAgASAHQQEQAyENCyACQQFrIQ8gDEEcaiEUIAxBGGohDiAFIRADQAJAAkAgAiAGSwRAIAQgDUsEQCAHIQkMAwsCQAJ/IAcgByAGIARrIglNDQAaA0AgDigCACEDIA5BBGoiCCEOIAMgCUkNAAsCQCADQf////8HRw0AIAxBCGogCRACIBQhCCAMKAIYIgNB/////wdHDQAgFCEOQQAiCSAGIAdLDQEaDAILIAMgDWohBiAIIQ4gDSEEIAcLIQkgBiEHIAQNAwtBACEEIAAoAhANASACIAdrIgNBgAFLDQEgAyAAKAIEIgNBICADQSBJGyIDa0EBav0Q/Qz///7//f/8//v/+v/5//j//Y4BQQP9jAEhFiAAKAIIIgggA0EBayIKQQF0av0IAAAhFyAIIApBAEciBkEBdGr9CAAAIRggCP0IAAAhGQNAIAIgB00EQCAPIQYMBAv9DP////////////////////8gFiAXIAEgByAKamr9AgAA/S39Uv0MAAAAAAAAAAAAAAAAAAAAACAYIAEgBiAHamr9AgAA/S0gGSABIAdq/QIAAP0t/U79Uv2EASIDBEAgCP0AAAAgASADaCAHaiIDIA8gAyAPSRsiB2r9AgAA/S39hAFBf3NoIgQgCiAPIAdrIgMgAyAKSxsiAyADIARLGyIEIAdqIQYMBAUgB0EIaiEHIBb9DP/////////////////////9jgEhFgwBCwALAAsMBAsgByEGCyAEQSBJIARBCGogC09yRQRAIAQgEyAEQQF0aiABIAZqIAsgBGsiBCACIAZrIgMgAyAESxtBAWtBARABIgNqIQQgAyAGaiEGCyABIAZqLQAAIQggEgRAIBIgCEECdGovAQAgCHMhCAsDQCABIAZqIQcCQANAIARFBEAgEy8BACEDQQAhBAwCCyAIIBMgBEEBdGovAQAiA0YNASAEIARBAnQgFWpBBGsoAgAiBGsiCiAGSw0AIActAAAgASAGIAprai0AAEcNAAsgB0EBaiIDIAMgCmsgBkF/cyACahAGIgMgBmogAyAKcGshBgwBCwsCQCADIAhHDQAgBEEBaiIEIAtHDQAgECAGIAtrQQFqNgIAIBBBBGohECARIQQLIAZBAWohBiAJIQcMAAsACyAEBEAgC0ECdCAVakEEaygCACERC0EAIAIgC0EgIAtBIEkbQYABIBIbIglrIgMgAiADSRshByAAKAIAIQQgAiAJSwRAIAxBCGogACABIAdBAhADIQ0LIAJBAWshDyAMQRxqIRQgDEEYaiEOIAUhEANAAkACQCACIAZLBEAgBCANSwRAIAchCQwDCwJAAn8gByAHIAYgBGsiCU0NABoDQCAOKAIAIQMgDkEEaiIIIQ4gAyAJSQ0ACwJAIANB/////wdHDQAgDEEIaiAJEAIgFCEIIAwoAhgiA0H/////B0cNACAUIQ5BACIJIAYgB0sNARoMAgsgAyANaiEGIAghDiANIQQgBwshCSAGIQcgBA0DC0EAIQQgACgCEA0BIAIgB2siA0GAAUsNASADIAAoAgQiA0EgIANBIEkbIgNrQQFq/RD9DP///v/9//z/+//6//n/+P/9jgFBA/2MASEWIAAoAggiCCADQQFrIgpBAXRq/QgAACEXIAggCkEARyIGQQF0av0IAAAhGCAI/QgAACEZA0AgAiAHTQRAIA8hBgwEC/0M/////////////////////yAWIAEgByAKakEBdGr9AAAAIBf9Lf1S/QwAAAAAAAAAAAAAAAAAAAAAIAEgBiAHakEBdGr9AAAAIBj9LSABIAdBAXRq/QAAACAZ/S39Tv1S/YQBIgMEQCABIANoIAdqIgMgDyADIA9JGyIHQQF0av0AAAAgCP0AAAD9Lf2EAUF/c2giBCAKIA8gB2siAyADIApLGyIDIAMgBEsbIgQgB2ohBgwEBSAHQQhqIQcgFv0M//////////////////////2OASEWDAELAAsACwwDCyAHIQYLIARBIEkgBEEIaiALT3JFBEAgBCATIARBAXRqIAEgBkEBdGogCyAEayIEIAIgBmsiAyADIARLG0EBa0ECEAEiA2ohBCADIAZqIQYLIAEgBkEBdGovAQAhCCASBEAgEiAIQQJ0ai8BACAIcyEICwNAIAEgBkEBdGohBwJAA0AgBEUEQCATLwEAIQNBACEEDAILIAggEyAEQQF0ai8BACIDRg0BIAQgBEECdCAVakEEaygCACIEayIKIAZLDQAgBy8BACABIAYgCmtBAXRqLwEARw0ACyAHQQJqIgMgAyAKQQF0ayAGQX9zIAJqQQF0EAZBAXYiAyAGaiADIApwayEGDAELCwJAIAMgCEcNACAEQQFqIgQgC0cNACAQIAYgC2tBAWo2AgAgEEEEaiEQIBEhBAsgBkEBaiEGIAkhBwwACwALIAAgBDYCACAQIAVrIQQgDEGwgAJqJAAgBEECdQt4AQd/IAEhBgNAIAEgA0cEQCAAIANBAXRqIAEgA2siCCACEABBACEEQQAhBQNAIAUgBkYEQCAGQQFrIQYgA0EBaiEDIAcgCGogBGshBwwDBSACIAVBAnRqKAIAIgkgBCAEIAlJGyEEIAVBAWohBQwBCwALAAsLIAcLcgECfwJAIARFDQADQCACIAVGDQEgASAFQQF0aiIGIAQgBi8BACIGQQJ0ai8BACAGczsBACAFQQFqIQUMAAsACyABIAIgAxAAIABBADYCFCAAIAQ2AhAgACADNgIMIAAgATYCCCAAIAI2AgQgAEEANgIACwMAAQs=';
export function instantiateJs(memoryBytes) {
function instantiate(asmLibraryArg) {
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
 function $0($0_1, $1_1, $2_1) {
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
 
 function $1($0_1, $1_1, $2_1) {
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
 
 function $2($0_1, $1_1, $2_1, $3_1) {
  var $4_1 = 0, $5_1 = 0, $6 = 0;
  $5_1 = ($3_1 | 0) != 1;
  while (1) {
   label$2 : {
    if (($2_1 | 0) != ($4_1 | 0)) {
     $3_1 = $4_1 << 1;
     $6 = HEAPU16[$3_1 + $0_1 >> 1];
     if ($5_1) {
      $3_1 = HEAPU16[$1_1 + $3_1 >> 1]
     } else {
      $3_1 = HEAPU8[$1_1 + $4_1 | 0]
     }
     if (($6 | 0) == ($3_1 | 0)) {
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
 
 function $3($0_1, $1_1, $2_1, $3_1, $4_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  var $5_1 = 0, $6 = 0, $7 = 0;
  label$1 : {
   if (!$4_1) {
    break label$1
   }
   while (1) {
    if (($2_1 | 0) == ($5_1 | 0)) {
     break label$1
    }
    $6 = ($5_1 << 1) + $1_1 | 0;
    $7 = HEAPU16[$6 >> 1];
    HEAP16[$6 >> 1] = $7 ^ HEAPU16[($7 << 2) + $4_1 >> 1];
    $5_1 = $5_1 + 1 | 0;
    continue;
   };
  }
  $0($1_1, $2_1, $3_1);
  HEAP32[$0_1 + 20 >> 2] = 0;
  HEAP32[$0_1 + 16 >> 2] = $4_1;
  HEAP32[$0_1 + 12 >> 2] = $3_1;
  HEAP32[$0_1 + 8 >> 2] = $1_1;
  HEAP32[$0_1 + 4 >> 2] = $2_1;
  HEAP32[$0_1 >> 2] = 0;
 }
 
 function $4($0_1, $1_1, $2_1, $3_1, $4_1, $5_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  $5_1 = $5_1 | 0;
  var $6 = 0, $7 = 0, $8 = 0, $9 = 0, $10 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0, $15 = 0, $16 = 0, $17 = 0, $18 = 0, $19 = 0;
  $14 = global$0 - 256 | 0;
  global$0 = $14;
  $10 = HEAP32[$0_1 + 4 >> 2];
  $13 = HEAP32[$0_1 + 16 >> 2];
  $17 = HEAP32[$0_1 + 12 >> 2];
  $11 = HEAP32[$0_1 + 8 >> 2];
  label$1 : {
   label$2 : {
    if (($3_1 | 0) == 1) {
     $3_1 = 0;
     $18 = $4_1 ? HEAP32[(($10 << 2) + $17 | 0) - 4 >> 2] : 0;
     $4_1 = $10 >>> 0 < 255 ? $10 : 255;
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
    $18 = $4_1 ? HEAP32[(($10 << 2) + $17 | 0) - 4 >> 2] : 0;
    label$10 : {
     $4_1 = $10 >>> 0 < 255 ? $10 : 255;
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
        $7 = HEAPU16[$19 >> 1];
        $9 = HEAPU16[$11 >> 1];
        while (1) {
         if ($4_1 >>> 0 >= $15 >>> 0) {
          break label$18
         }
         $6 = HEAPU16[($4_1 + $16 << 1) + $1_1 >> 1];
         label$20 : {
          label$21 : {
           if (!$13) {
            if (($6 | 0) != ($7 | 0)) {
             break label$20
            }
            $8 = HEAPU16[($4_1 << 1) + $1_1 >> 1];
            break label$21;
           }
           $6 = HEAPU16[($6 << 2) + $13 >> 1] ^ $6;
           if (($7 | 0) != ($6 | 0)) {
            break label$20
           }
           $8 = HEAPU16[($4_1 << 1) + $1_1 >> 1];
           $8 = HEAPU16[($8 << 2) + $13 >> 1] ^ $8;
          }
          if (($9 | 0) == ($8 & 65535)) {
           break label$18
          }
         }
         $4_1 = HEAPU8[($6 & 255) + $14 | 0] + $4_1 | 0;
         continue;
        };
       }
       if (!($3_1 >>> 0 < 32 | $3_1 + 8 >>> 0 >= $10 >>> 0)) {
        $9 = $3_1;
        $7 = ($3_1 << 1) + $11 | 0;
        $3_1 = $10 - $3_1 | 0;
        $6 = $2_1 - $4_1 | 0;
        $6 = $2($7, ($4_1 << 1) + $1_1 | 0, ($3_1 >>> 0 < $6 >>> 0 ? $3_1 : $6) - 1 | 0, 2);
        $3_1 = $9 + $6 | 0;
        $4_1 = $4_1 + $6 | 0;
       }
       $7 = HEAPU16[($4_1 << 1) + $1_1 >> 1];
       $7 = $13 ? HEAPU16[($7 << 2) + $13 >> 1] ^ $7 : $7;
       while (1) {
        $8 = ($4_1 << 1) + $1_1 | 0;
        while (1) {
         if (!$3_1) {
          $6 = HEAPU16[$11 >> 1];
          $3_1 = 0;
          break label$16;
         }
         $6 = HEAPU16[($3_1 << 1) + $11 >> 1];
         if (($7 | 0) == ($6 | 0)) {
          break label$16
         }
         $9 = $3_1;
         $3_1 = HEAP32[(($3_1 << 2) + $17 | 0) - 4 >> 2];
         $6 = $9 - $3_1 | 0;
         if ($6 >>> 0 > $4_1 >>> 0 | HEAPU16[$8 >> 1] != HEAPU16[($4_1 - $6 << 1) + $1_1 >> 1]) {
          continue
         }
         break;
        };
        $9 = $4_1;
        $8 = $8 + 2 | 0;
        $4_1 = $1($8, $8 - ($6 << 1) | 0, ($4_1 ^ -1) + $2_1 << 1) >>> 1 | 0;
        $4_1 = $9 + $4_1 - ($4_1 >>> 0) % ($6 >>> 0) | 0;
        continue;
       };
      }
      break label$1;
     }
     label$28 : {
      if (($6 | 0) != ($7 | 0)) {
       break label$28
      }
      $3_1 = $3_1 + 1 | 0;
      if (($10 | 0) != ($3_1 | 0)) {
       break label$28
      }
      HEAP32[$12 >> 2] = ($4_1 - $10 | 0) + 1;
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
      $7 = HEAPU16[$19 >> 1];
      $9 = HEAPU16[$11 >> 1];
      while (1) {
       if ($4_1 >>> 0 >= $15 >>> 0) {
        break label$30
       }
       $6 = HEAPU8[($4_1 + $16 | 0) + $1_1 | 0];
       label$33 : {
        label$34 : {
         if (!$13) {
          if (($6 | 0) != ($7 | 0)) {
           break label$33
          }
          $8 = HEAPU8[$1_1 + $4_1 | 0];
          break label$34;
         }
         $6 = HEAPU16[($6 << 2) + $13 >> 1] ^ $6;
         if (($7 | 0) != ($6 | 0)) {
          break label$33
         }
         $6 = HEAPU8[$1_1 + $4_1 | 0];
         $8 = HEAPU16[($6 << 2) + $13 >> 1] ^ $6;
        }
        $6 = $7;
        if (($8 | 0) == ($9 | 0)) {
         break label$30
        }
       }
       $4_1 = HEAPU8[($6 & 255) + $14 | 0] + $4_1 | 0;
       continue;
      };
     }
     break label$1;
    }
    if (!($3_1 >>> 0 < 32 | $3_1 + 8 >>> 0 >= $10 >>> 0)) {
     $9 = $3_1;
     $7 = ($3_1 << 1) + $11 | 0;
     $3_1 = $10 - $3_1 | 0;
     $6 = $2_1 - $4_1 | 0;
     $6 = $2($7, $1_1 + $4_1 | 0, ($3_1 >>> 0 < $6 >>> 0 ? $3_1 : $6) - 1 | 0, 1);
     $3_1 = $9 + $6 | 0;
     $4_1 = $4_1 + $6 | 0;
    }
    $7 = HEAPU8[$1_1 + $4_1 | 0];
    $7 = $13 ? HEAPU16[($7 << 2) + $13 >> 1] ^ $7 : $7;
    while (1) {
     $8 = $1_1 + $4_1 | 0;
     label$39 : {
      while (1) {
       if (!$3_1) {
        $6 = HEAPU16[$11 >> 1];
        $3_1 = 0;
        break label$39;
       }
       $6 = HEAPU16[($3_1 << 1) + $11 >> 1];
       if (($7 | 0) == ($6 | 0)) {
        break label$39
       }
       $9 = $3_1;
       $3_1 = HEAP32[(($3_1 << 2) + $17 | 0) - 4 >> 2];
       $6 = $9 - $3_1 | 0;
       if ($6 >>> 0 > $4_1 >>> 0 | HEAPU8[$8 | 0] != HEAPU8[($4_1 - $6 | 0) + $1_1 | 0]) {
        continue
       }
       break;
      };
      $9 = $4_1;
      $8 = $8 + 1 | 0;
      $4_1 = $1($8, $8 - $6 | 0, ($4_1 ^ -1) + $2_1 | 0);
      $4_1 = $9 + $4_1 - ($4_1 >>> 0) % ($6 >>> 0) | 0;
      continue;
     }
     break;
    };
    label$42 : {
     if (($6 | 0) != ($7 | 0)) {
      break label$42
     }
     $3_1 = $3_1 + 1 | 0;
     if (($10 | 0) != ($3_1 | 0)) {
      break label$42
     }
     HEAP32[$12 >> 2] = ($4_1 - $10 | 0) + 1;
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
 
 function $5($0_1, $1_1, $2_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  var $3_1 = 0, $4_1 = 0, $5_1 = 0, $6 = 0, $7 = 0, $8 = 0, $9 = 0;
  $6 = $1_1;
  label$1 : while (1) {
   if (($1_1 | 0) != ($3_1 | 0)) {
    $7 = $1_1 - $3_1 | 0;
    $0(($3_1 << 1) + $0_1 | 0, $7, $2_1);
    $4_1 = 0;
    $5_1 = 0;
    while (1) if (($5_1 | 0) == ($6 | 0)) {
     $6 = $6 - 1 | 0;
     $3_1 = $3_1 + 1 | 0;
     $8 = ($8 + $7 | 0) - $4_1 | 0;
     continue label$1;
    } else {
     $9 = HEAP32[($5_1 << 2) + $2_1 >> 2];
     $4_1 = $4_1 >>> 0 < $9 >>> 0 ? $9 : $4_1;
     $5_1 = $5_1 + 1 | 0;
     continue;
    };
   }
   break;
  };
  return $8 | 0;
 }
 
 // EMSCRIPTEN_END_FUNCS
;
 
 return {
  "memory": { buffer }, 
  "countDistinctSubstrings": $5, 
  "calculateLPS": $0, 
  "kmpSearch": $4, 
  "kmpCompile": $3
 };
}

  return asmFunc(asmLibraryArg);
}
return instantiate({ env: {} });
}
