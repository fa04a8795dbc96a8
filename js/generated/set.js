// Generated from c/ by `make`. Do not edit.
// @ts-nocheck
export const simdBase64 = 'AGFzbQEAAAABTgxgAAF/YAF/AX9gAn9/AX9gA39/fwF/YAR/f39/AGAAAGABfwBgB39/f39/f38Bf2AEf39/fwF/YAh/f39/f39/fwF/YAJ/fwBgAX8BfgMeHQUABgEAAAAAAAAAAAIHAgMEAQEICQoEAQELAgMABAUBcAECAgUHAQGAAYCAAgYJAX8BQaCh/AELB5cCEwZtZW1vcnkCAApzbGFja0J5dGVzAAQNd2luZG93QWRkcmVzcwAFC3dpbmRvd1VuaXRzAAYNb3V0cHV0QWRkcmVzcwAHDHN0YXRlQWRkcmVzcwAIDmxvb2t1cHNBZGRyZXNzAAkMbG9va3Vwc0J5dGVzAAoLZnJlZUFkZHJlc3MACwhzZXRCeXRlcwAMCnNldENvbXBpbGUADQlzZXRBYnNvcmIAEwlzZXRTZWFyY2gAFAtfaW5pdGlhbGl6ZQAAGV9faW5kaXJlY3RfZnVuY3Rpb25fdGFibGUBABBfX2Vycm5vX2xvY2F0aW9uABwJc3RhY2tTYXZlAAEMc3RhY2tSZXN0b3JlAAIKc3RhY2tBbGxvYwADCQcBAEEBCwEACppxHQMAAQsEACMACwYAIAAkAAsQACMAIABrQXBxIgAkACAACwUAQYABCwUAQYAgCwYAQYCACAsGAEGAoRALBgBBgKEwCwYAQZChMAsHAEGAgMgBCwcAQaCh/AELUQEBfyAAQQN0IgIgAUESbGogAmogARARIAFBgAIgAUGAAkkbQQh0IAFBAWoiAUGAgAQgAUGAgARJG2pqQQF0aiAAEBdBAiAAEBh0ampBlA1qC7QeAg5/An4jAEEgayIPJAAgDyADNgIYIA8gAjYCFCAPIAE2AhACQCAFRQ0AIAIgA0ECdGooAgAiCEUNAEEAIQIDQCABIAJBAXRqIgogBSAKLwEAIgpBAnRqLwEAIApzOwEAIAJBAWoiAiAIRw0ACwsgDyAANgIIIA9BCGoiCEHYBRAOGiAAIAY2AgggACAFNgIEIAAgBDYCACAAIAggA0EDdEEIahAONgIYQQAhBCMAQRBrIgokACAAQQxqIgEgCCAPQRBqIgIoAgQgAigCCEECdGooAgBBAmoiA0EBdBAONgIIIAEgCCADQQR0EA42AgQgCiAIKAIANgIIIApBCGogAigCCEECdBAOIQMgCkEIaiACKAIIQQJ0EA4hBUEAIQYgAigCCARAA0AgAyAHQQJ0aiAHNgIAIAdBAWoiByACKAIIIgRJDQALCyACIAMgBCAFEBYgAigCCARAA0AgBSAGQQJ0akEANgIAIAZBAWoiBiACKAIISQ0ACwsgASgCBP0MAAAAAAAAAAAAAAAAAAAAAP0LAgAgAUEBNgIAQQEhBiACKAIIIgcEQANAQQAhBEEAIQsgBwRAIAIoAgQhDUF/IQ4DQCANIAMgC0ECdCIQaigCACISQQJ0aigCACAGaiIUQQFrIQkgAigCACEMAkACQCAOIAUgEGooAgAiDkcEQCAMIAlBAXRqLwEAIRAgASgCACEJIAEoAgghEwwBCyAMIAlBAXRqLwEAIhAgASgCCCITIAEoAgAiCUEBayIMQQF0ai8BAEYNAQsgASgCBCINIA5BBHRqIgwgDCgCAEEBajYCACATIAlBAXRqIBA7AQAgASAJQQFqNgIAIA0gCUEEdGoiCSAGNgIMIAlBADYCCCAJQgA3AgAgASgCAEEBayEMIAIoAgQhDQsCQCANIBJBAWoiCUECdGooAgAgFEsEQCADIARBAnQiCWogEjYCACAFIAlqIAw2AgAgBEEBaiEEDAELIAEoAgQgDEEEdGoiDCgCCA0AIAwgCTYCCAsgC0EBaiILIAdHDQALCyAEIQcgBkEBaiEGIAcNAAsgASgCACEGCyABKAIEIAZBBHRq/QwAAAAAAAAAAAAAAAAAAAAA/QsCACABKAIEIQIgASgCACEDQQAhB0EBIQUDQCACIAdBBHRqIgQoAgAhBiAEIAU2AgAgBSAGaiEFIAMgB0YhBCAHQQFqIQcgBEUNAAsgCkEQaiQAIABBHGoiAyAIEBIiBjYCFCADQgA3AgwgA0EBNgIIIANCADcCACADQRhqQQBBgAT8CwAgAyAIIAEiAigCAEECTwR/QQEhBUEBIQEDQAJAIAMgAigCCCABQQF0ai8BACIHQQd2Qf4DcWoiBC8BGCIKBH8gCgUgBCAFOwEYIAgQEhogBUEBaiEFIAMoAhQhBiAELwEYC0H//wNxQQl0IAdB/wFxQQF0ciAGaiIHLwEADQAgAygCCCIEQf//A0sNACADIARBAWo2AgggByAEOwEACyABQQFqIgEgAigCAEkNAAsgAygCCEEBdAVBAgsQDiIGNgIQIAIoAgAiBEECTwRAIAMoAhQhByACKAIIIQpBASEBA0AgBiAHIAMgCiABQQF0ai8BACIFQQd2Qf4DcWovARhBCXQgBUH/AXFBAXRyai8BAEEBdGogBTsBACABQQFqIgEgBEcNAAsLIARBAWsQESADKAIIIgVuIgEgBCABIARJGyEBIAIoAgQhBANAIAEiAkEBayEBIAQgAkEEdGooAgBBgIACSw0ACyADIAI2AgQgAyAIIAIgBWxBAXQQDjYCDCAAQbgEaiEEIA9BEGohASAAKAIIBH9BAAUgACgCJEGCAkkLIQhBACEFIAEoAgghAkEQIQYgBEEQNgIAIAIEQCABKAIEIQMDQCAFQQJ0IQcgBCAGIAMgBUEBaiIFQQJ0aigCACADIAdqKAIAayIHIAYgB0kbIgY2AgAgAiAFRw0ACwsjAEEQayIFJAAgBEHAACABKAIIEBgiB2s2ApABIAQgBhAZNwOIASAEIA9BCGoiAyICQQEgB3QiBhAaNgKUASAEIAIgBhAaNgKYASAEIAJBkAIQDiICNgKcASACQQA6AABBASECA0AgBCgCnAEgAmpBf0EAIAJBD3EgAkEEdkkbOgAAIAJBAWoiAkGQAkcNAAsgBf0MAAAAAAAAAAAAAAAAAAAAAP0LBAACQCABKAIIRQ0AQQAhAgNAIAEgAiAFEBshBiAEKAKUASAEKQOIASAFKQMAfiAENQKQAYinaiIHIActAAAiByAGIAYgB0sbIAYgBxs6AAAgAkEBaiICIAEoAggiBkkNAAsgBkUNAEEAIQIDQCABIAIgBRAbGiAEKAKYASAEKAKcASAEKAKUASAFKQMAIhUgBCkDiAF+IAQ1ApABIhaIp2otAABBBHRqIgYpAwggBSkDCINCA34gBikDACAVg3xClfip+pe33puef34gFoinakEBOgAAIAJBAWoiAiABKAIISQ0ACwsgBUEQaiQAIAQgASgCCEHAAEEIIAQoAgAiAkEISRtNIgU6AAggBEEGQSAgBRtBBiAIGzYCBAJAIAUEQCABIQNBACEFQQAhBiMAQfAAayIHJAAgBEEJaiIJIAJBBkk6AAAgCUEBakEAQeYA/AsAIAJBBUshDgNAIAUgCWoCfyAOIAVBAXFFckUEQCAFIAlqLQAADAELAn9BACEBQQAhCEEAIAJFDQAaIAMoAgghDUF/IQoDQEEAIQQgDQRAIAMoAgQhDCADKAIAIRJBACELA0AgBCASIAwgC0ECdGooAgAgAWpBAXRqLwEAIhBBIEYgEEHA/wNxQcABRnJqIQQgC0EBaiILIA1HDQALCyAIIAEgBiABdiAEIApLckEBcSILGyEIIAogBCALGyEKIAFBAWoiASACRw0ACyAIC0H/AXELIgE6AAFBASABdCAGciEGIAVBAWoiBUEGRw0AC0EAIQYgB0EQakEAQeAA/AsAIAMoAggEQCACQQVLIQsDQCADKAIEIAZBAnRqKAIAIQIgAygCACEEQQAhBQNAIAdBCmogBWogBCACIAUgCWotAAFqQQF0ai8BACIBIAFBBHYgASAFQQFxGyALG0EPcToAACAFQQFqIgVBBkcNAAsgB0EQaiENIAdBCmohDkEAIQJBACEBQX8hBANAQQAhBUEBIQhBASEKA0AgDSACQQxsaiAFQQF0ai8BACIMaSAKbCEKQQEgBSAOai0AAHQgDHJpIAhsIQggBUEBaiIFQQZHDQALIAggCmsiBSAEIAQgBUsiBRshBCACIAEgBRshASACQQFqIgJBCEcNAAtBASABdCECQQAhBQNAIAdBEGogAUEMbGogBUEBdGoiBCAELwEAQQEgB0EKaiAFai0AACIEdHI7AQAgBCAJIAVBBHRqaiIEIAQtAAcgAnI6AAcgBUEBaiIFQQZHDQALIAZBAWoiBiADKAIISQ0ACwsgB0HwAGokAAwBCyMAQSBrIgYkAAJAIAIiBUEFSQ0AIAJBB00EQCACQQFrIQUMAQsgAkEBdiIFQQcgBUEHSRtBAWohBQsgBRAZIRUgASgCCCIHQeAAahAYIQggBCADIAcQFxAaNgKAASAEQcAAIAhrNgJ8IAQgAiAFa0EBaiIDQQggA0EISRsiAzYCeCAEIBU3A3AgBkIANwMQIAb9DAAAAAAAAAAAAAAAAAAAAAD9CwQAIAEoAggiCARAQQAhBwNAIAIEQCABKAIEIAdBAnRqKAIAIQogASgCACEJQQAhBQNAIAUgBmogCSAFIApqQQF0ai0AADoAACAFQQFqIgUgAkcNAAsLQQAhBSADBH8DQCAEKAKAASAEKQNwIAUgBmopAAB+IAQ1AnyIp2oiCCAILQAAQQEgAyAFQX9zanRyOgAAIAVBAWoiBSAEKAJ4IgNJDQALIAEoAgghCCADBUEACyEDIAdBAWoiByAISQ0ACwsgBkEgaiQACyAAKAIMBEAgACgCECEFA0AgBSARQQR0aiIDKAIQIQogAygCBCEBAkAgAygCCCICBEAgAygCDCEEIAAoAhggAkEDdGoiAiAFIAFBBHRqKAIINgIEIAIgBDYCAAwBCyADIAUgAUEEdGooAgg2AggLAkAgAygCACAKRw0AIAAoAggNACADIAUgAUEEdGooAgw2AgwLIBEiAiAAKAIgSQRAIAAoAhAhBCAAKAIoIgcgACgCJCIBIAJsQQF0aiEGAkAgAkUEQCAGQQAgAUEBdPwLAAwBCyAGIAcgBCACQQR0aigCBCABbEEBdGogAUEBdPwKAAAgACgCCEUNACAAKAIkIgFBAkkNACABQQEgAUEBSxshByAAKAIsIQhBASEBA0AgBiABQQF0IglqIAAgAiAIIAlqLwEAEA87AQAgAUEBaiIBIAdHDQALCyAEIAJBBHRqKAIAIgEgBCACQQFqIgZBBHRqKAIAIgdJBEAgACgCJCACbCEIIAAoAjAhCSAAKAIUIQsgACgCKCENA0ACQAJAIA0gCCAJIAAgCyABQQF0ai8BACICQQd2Qf4DcWovATRBCXQgAkH/AXFBAXRyai8BAGpBAXRqIg4uAQBBAEgNACAEIAFBBHRqKAIIDQAgASICIAAoAiBJDQELIAFBgIACciECCyAOIAI7AQAgAUEBaiIBIAdHDQALCyAAIAY2AhwLAkAgEUUNACADKAIAIgIgCk8NACAAKAIIIQ0DQAJAAkAgDQRAIAAgESAAKAIUIAJBAXRqLwEAEA8hBAwBCyAAKAIAQQFGBEAgBSACQQR0aigCCA0CCyAAKAIUIgkgAkEBdGovAQAhCCAAKAIcIg4gAygCBCIHTQRAIAAoAhAhDANAIAwgB0EEdGoiCygCECALKAIAIgZrIgFBAk8EQANAQQAgAUEBdiIEIAkgBCAGakEBdGovAQAgCEsbIAZqIQYgASAEayIBQQFLDQALC0EAIQQgAUEBRgRAIAZBACAJIAZBAXRqLwEAIAhGGyEECyAEIAdFcg0CIAsoAgQiByAOTw0ACwsgACgCKCAAKAIwIAAgCEEHdkH+A3FqLwE0QQl0IAhB/wFxQQF0cmovAQAgACgCJCAHbGpBAXRqLwEAQf//AXEhBAsgBSACQQR0aiAENgIECyACQQFqIgIgCkcNAAsLIBFBAWoiESAAKAIMSQ0ACwsgDygCCCEAIA9BIGokACAACxkAIAAgACgCACIAIAFBD2pBcHFqNgIAIAAL1QMBC38gACgCECEHAn8CQCAAKAIAIgtBAUcNACAHIAFBBHRqIgMoAggiBEUNACAAKAIYIARBA3RqKAIAIAMoAgxHDQBBASACQQdxdCIIIAJBA3YiCSAAKAIIai0AAHENAEEADAELIAJBA3YhCUEBIAJBB3F0IQggByABQQR0aigCBAshAyAAKAIUIgogAUEBdGovAQAiAUEDdiEMQQEgAUEHcXQhDQNAAkAgAw0AIA0gACgCCCAMai0AAHFFDQBBAA8LAkAgACgCHCADSwRAIAAoAiggACgCMCAAIAJBB3ZB/v//D3FqLwE0QQl0IAJB/wFxQQF0cmovAQAgACgCJCADbGpBAXRqLwEAQf//AXEhBAwBCyAHIANBBHRqIgUoAhAgBSgCACIBayIGQQJPBEADQEEAIAZBAXYiBCAKIAEgBGpBAXRqLwEAIAJLGyABaiEBIAYgBGsiBkEBSw0ACwtBACEEIAZBAUYEQCABQQAgCiABQQF0ai8BACACRhshBAsgBCADRXINAAJAIAtBAUcNACAFKAIIIgFFDQAgACgCGCABQQN0aigCACAFKAIMRw0AQQAhAyAIIAAoAgggCWotAABxRQ0CCyAFKAIEIQMMAQsLIAQLhQwBD38CQCABKAIEIgsEQCAAQQRqIQQgASgCJCEGIAEoAjAhCSABKAIoIQwgASgCHCEOIANBAUchDQNAIAQgDCAJIAEgCwJ/IA1FBEAgAi0AAAwBCyACLwEACyIIQQJ0ai8BACAIcyIIQQd2Qf4DcWovATRBCXQgCEH/AXFBAXRyai8BAEEBdGogBiAKbEEBdGovAQAiCDsBAiAIQf//AXEhCCAEIAwgCSABIAsCfyANRQRAIAItAIAEDAELIAIvAYAICyIKQQJ0ai8BACAKcyIFQQd2Qf4DcWovATRBCXQgBUH/AXFBAXRyai8BAEEBdGogBiAPbEEBdGovAQAiBTsBggggCCAOSSEKIAVB//8BcSIPIA5JIRIgBCAMIAkgASALAn8gDUUEQCACLQCACAwBCyACLwGAEAsiBUECdGovAQAgBXMiBUEHdkH+A3FqLwE0QQl0IAVB/wFxQQF0cmovAQBBAXRqIAYgEGxBAXRqLwEAIgU7AYIQIA4gBUH//wFxIhBLIQUgCEEAIAobIQogD0EAIBIbIQ8gEEEAIAUbIRAgBCAMIAkgASALAn8gDUUEQCACLQCADAwBCyACLwGAGAsiBUECdGovAQAgBXMiBEEHdkH+A3FqLwE0QQl0IARB/wFxQQF0cmovAQBBAXRqIAYgEWxBAXRqLwEAIgQ7AYIYQQAhCCAEQf//AXEiBEEAIAQgDkkbIREgAiADaiECIAAgB0EBaiIHQQF0akEEaiEEIAdBgARHDQALDAELIABBBGohBCABKAIwIQYgASgCKCELIANBAUYEQCAGIAEvATRBCXRqIQUgASgCJCEGIAEoAhwhCUEAIQFBACEDA0AgBCALIAUgAi0AAEEBdGovAQBBAXRqIAEgBmxBAXRqLwEAIgE7AQIgBCALIAUgAi0AgARBAXRqLwEAQQF0aiADIAZsQQF0ai8BACIDOwGCCCAEIAsgBSACLQCACEEBdGovAQBBAXRqIAYgB2xBAXRqLwEAIgc7AYIQIAQgCyAFIAItAIAMQQF0ai8BAEEBdGogBiAKbEEBdGovAQAiBDsBghggAUH//wFxIgFBACABIAlJGyEBIANB//8BcSIDQQAgAyAJSRshAyAHQf//AXEiB0EAIAcgCUkbIQcgBEH//wFxIgRBACAEIAlJGyEKIAJBAWohAiAAIAxBAWoiDEEBdGpBBGohBCAMQYAERw0ACwwBCyABKAIkIQkgASgCHCEMIAFBNGohDkEAIQNBACEBA0AgBCALIAYgDiACLwEAIg1BB3ZB/gNxai8BAEEJdCANQf8BcUEBdHJqLwEAQQF0aiADIAlsQQF0ai8BACIDOwECIAQgCyAGIA4gAi8BgAgiDUEHdkH+A3FqLwEAQQl0IA1B/wFxQQF0cmovAQBBAXRqIAcgCWxBAXRqLwEAIgc7AYIIIAQgCyAGIA4gAi8BgBAiDUEHdkH+A3FqLwEAQQl0IA1B/wFxQQF0cmovAQBBAXRqIAkgCmxBAXRqLwEAIgo7AYIQIAQgCyAGIA4gAi8BgBgiBEEHdkH+A3FqLwEAQQl0IARB/wFxQQF0cmovAQBBAXRqIAUgCWxBAXRqLwEAIgQ7AYIYIANB//8BcSIDQQAgAyAMSRshAyAHQf//AXEiBUEAIAUgDEkbIQcgCkH//wFxIgVBACAFIAxJGyEKIARB//8BcSIEQQAgBCAMSRshBSACQQJqIQIgACABQQFqIgFBAXRqQQRqIQQgAUGABEcNAAsLA0AgACAIQQN0akGIIGogACAIQQd0aiIB/QAAdv2EAa1COIYgAf0AAAb9hAGtIAH9AAAW/YQBrUIIhoQgAf0AACb9hAGtQhCGhCAB/QAANv2EAa1CGIaEIAH9AABG/YQBrUIghoQgAf0AAFb9hAGtQiiGhCAB/QAAZv2EAa1CMIaEhDcDACAIQQFqIghBIEcNAAtBACECA0AgACACQQF0akEAOwEEIAJBgARqIgFBA3YgAGpBgCBqIgMgAykDAEKAgICAgICAgIB/hDcDACACQYAMSSEDIAEhAiADDQALCxgAIABBAWoiAEGAwAAgAEGAwABJG0EGdAsVACAAQYAEEA4iAEEAQYAE/AsAIAALKwAgAiACIAAoAgAiAkwgASACTnIEfyACBSAAIAM2AgggACABNgIAIAELSgvmJAIRfwF+IwBBwOYAayIIJAAgACgCECESAn8gAQJ/AkACQCAAKAIIBEAgASgCACEJIARBAUcNASAAKAIEIQQgCEEBNgKcIiAIIAI2ApgiIAggBDYClCIgCCAAQbgEajYCkCIgACgCuAQiBAR/QQAgAyAEQQFrQQ8gBRtrIgQgAyAESRsFQQALIQ0gCEH/////BzYCsCIgCEIANwOoIiAIIA02AqAiIAggA0EBayIEIA0gBCAEIA1LGyAFGzYCpCIgA0EAIAZBAEobRQRAIBIgCUEEdGooAgwhBiAHIQsMAwsgByAGQQxsaiEVIAchCyAIQbAiaiIKIQ8DQAJAIA0gDiASIAlBBHRqKAIMayIETQRAIAkhDAwBCyAEIA8oAgAiBUsEQANAIA8oAgQhBSAPQQRqIQ8gBCAFSw0ACwsgBUH/////B0YEQCAIQZAiaiAEEBUgCCgCoCIhDSAKIQ8gCCgCsCIhBQsgCUEAIAUgDkkiBBshDCAOIAUgBBshDgsgAiAOaiIRLQAAIQQCQCASIAxBBHRqKAIIIgVFDQAgACgCCCAEQQN2ai0AACAEQQdxdkEBcQ0AIAAoAhghBgNAIAVBAWshCSAOIAYgBUEDdCIQaigCAGshBSAAKAIABEAgCCAJNgIQIAggDjYCDCAIIAU2AggDQCAHIAsiBUkEQCAIQQhqIAVBDGsiCygCACALKAIEIAsoAggQEw0BCwsgBSAIKQMINwIAIAUgCCgCEDYCCCAFQQxqIQsMAgsgCyAJNgIIIAsgDjYCBCALIAU2AgAgC0EMaiELIAAoAhgiBiAQaigCBCIFDQALCwJ/IA4EQCARQQFrLQAADAELIAEoAgwLIQUgACgCBCIGBEAgBiAEQQJ0ai8BACAEcyEECyAEQQN2IRMgBUEDdiEUQQEgBEEHcXQhFkEBIAVBB3F0IRcDQAJAAkAgDA0AIBcgACgCCCAUai0AAHFFDQBBACEJDAELIAAoAhwgDEsEQCAAKAIoIAAoAjAgACAEQQd2Qf4DcWovATRBCXQgBEH/AXFBAXRyai8BACAAKAIkIAxsakEBdGovAQBB//8BcSEJDAELIAAoAhAgDEEEdGoiECgCECAQKAIAIgZrIgVBAk8EQCAAKAIUIRgDQEEAIAVBAXYiCSAEIBggBiAJakEBdGovAQBJGyAGaiEGIAUgCWsiBUEBSw0ACwtBACEJIAVBAUYEQCAGQQAgBCAAKAIUIAZBAXRqLwEARhshCQsgCSAMRXINAAJAIAAoAgBBAUcNACAQKAIIIgVFDQAgACgCGCAFQQN0aigCACAQKAIMRw0AQQAhDCAWIAAoAgggE2otAABxRQ0CCyAQKAIEIQwMAQsLIAsgFUkgAyAOQQFqIg5LcQ0ACyASIAlBBHRqKAIMIQYgDkUNAiARLQAADAMLIAEoAgAhCSAAKAIEIRAgBEEBRgRAIAhBATYCnCIgCCACNgKYIiAIIBA2ApQiIAggAEG4BGo2ApAiIAAoArgEIgQEQEEAIAMgBEEBa0EPIAUbayIEIAMgBEkbIQ0LIAhB/////wc2ArAiIAhCADcDqCIgCCANNgKgIiAIIANBAWsiBCANIAQgBCANSxsgBRs2AqQiIAhBADYCCAJAIANFBEAgByEMDAELIAcgBkEMbGohFSAHIQwgCEGwImoiDiEPA0AgDSAKIBIgCUEEdGooAgxrIgRLBEAgBCAPKAIAIgVLBEADQCAPKAIEIQUgD0EEaiEPIAQgBUsNAAsLIAVB/////wdGBEAgCEGQImogBBAVIAgoAqAiIQ0gDiEPIAgoArAiIQULIAlBACAFIApJIgQbIQkgCiAFIAQbIQoLAkACQCAJIAAoAhxPIApBAWogDU9yDQAgDUEBayEEIAAoAiQhESAAKAIwIRMgACgCKCEUIAAoAgQhBgNAIAIgCmotAAAhBSAGBEAgBiAFQQJ0ai8BACAFcyEFCyAJIBQgEyAAIAVBB3ZB/gNxai8BNEEJdCAFQf8BcUEBdHJqLwEAIAkgEWxqQQF0ai4BACILTg0BIApBAmohBSAKQQFqIQogCyEJIAUgDUkNAAsgBCEKDAELIAkhCwsCQCAKIA1JDQAgCCgCCCIFIApNBEAgAyAKa0GAEEkNASAAKAIIDQEgACgCJEGBAksNASAIQQhqIAAgAiAKakEBEBAgCCAKQYAQaiIFNgIICyALIAogBUGAEGsiBGsiBUEBdCAIai8BDEH//wFxRw0AIAsgACgCHE8NACAFQQN2Qfj///8BcSAIakGQIGopAwAgBUE/ca2IIhlQBEADQCAFQT9yQQFqIgVBA3YgCGpBkCBqKQMAIhlQDQALCyAEIAUgGXqnaiIEaiEKIARBAXQgCGovAQxB//8BcSELCyACIApqLQAAIQQgEARAIBAgBEECdGovAQAgBHMhBAsCQCALIAAoAhwiE08EQCAAKAIQIRQDQCAUIAtBBHRqIhEoAhAgESgCACIFayIGQQJPBEAgACgCFCEWA0BBACAGQQF2IgkgBCAWIAUgCWpBAXRqLwEASRsgBWohBSAGIAlrIgZBAUsNAAsLQQAhCSAGQQFGBEAgBUEAIAQgACgCFCAFQQF0ai8BAEYbIQkLIAkgC0VyDQIgESgCBCILIBNPDQALCyAAKAIoIAAoAjAgACAEQQd2Qf4DcWovATRBCXQgBEH/AXFBAXRyai8BACAAKAIkIAtsakEBdGovAQBB//8BcSEJCyAKQQFqIQogEiAJQQR0aigCCCIFBEAgACgCGCEGA0ACQCAFQQFrIQQgCiAGIAVBA3QiC2ooAgBrIQUgACgCAARAIAggBDYCuGYgCCAKNgK0ZiAIIAU2ArBmA0AgByAMIgRJBEAgCEGw5gBqIARBDGsiDCgCACAMKAIEIAwoAggQEw0BCwsgBCAIKQOwZjcCACAEIAhBuOYAaigCADYCCCAEQQxqIQwMAQsgDCAENgIIIAwgCjYCBCAMIAU2AgAgDEEMaiEMIAAoAhgiBiALaigCBCIFDQELCyAMIBVPDQILIAMgCksNAAsLIBIgCUEEdGooAgwhACABQQA2AgwgASAKNgIIIAEgADYCBCABIAk2AgAgDCAHawwECyAIQQI2ApwiIAggAjYCmCIgCCAQNgKUIiAIIABBuARqNgKQIiAAKAK4BCIEBEBBACADIARBAWtBDyAFG2siBCADIARJGyENCyAIQf////8HNgKwIiAIQgA3A6giIAggDTYCoCIgCCADQQFrIgQgDSAEIAQgDUsbIAUbNgKkIiAIQQA2AggCQCADRQRAIAchDAwBCyAHIAZBDGxqIRUgByEMIAhBsCJqIg4hDwNAIA0gCiASIAlBBHRqKAIMayIESwRAIAQgDygCACIFSwRAA0AgDygCBCEFIA9BBGohDyAEIAVLDQALCyAFQf////8HRgRAIAhBkCJqIAQQFSAIKAKgIiENIA4hDyAIKAKwIiEFCyAJQQAgBSAKSSIEGyEJIAogBSAEGyEKCwJAAkAgCSAAKAIcTyAKQQFqIA1Pcg0AIA1BAWshBCAAKAIkIREgACgCMCETIAAoAighFCAAKAIEIQYDQCACIApBAXRqLwEAIQUgBgRAIAYgBUECdGovAQAgBXMhBQsgCSAUIBMgACAFQQd2Qf4DcWovATRBCXQgBUH/AXFBAXRyai8BACAJIBFsakEBdGouAQAiC04NASAKQQJqIQUgCkEBaiEKIAshCSAFIA1JDQALIAQhCgwBCyAJIQsLAkAgCiANSQ0AIAgoAggiBSAKTQRAIAMgCmtBgBBJDQEgACgCCA0BIAAoAiRBgQJLDQEgCEEIaiAAIAIgCkEBdGpBAhAQIAggCkGAEGoiBTYCCAsgCyAKIAVBgBBrIgRrIgVBAXQgCGovAQxB//8BcUcNACALIAAoAhxPDQAgBUEDdkH4////AXEgCGpBkCBqKQMAIAVBP3GtiCIZUARAA0AgBUE/ckEBaiIFQQN2IAhqQZAgaikDACIZUA0ACwsgBCAFIBl6p2oiBGohCiAEQQF0IAhqLwEMQf//AXEhCwsgAiAKQQF0ai8BACEEIBAEQCAQIARBAnRqLwEAIARzIQQLAkAgCyAAKAIcIhNPBEAgACgCECEUA0AgFCALQQR0aiIRKAIQIBEoAgAiBWsiBkECTwRAIAAoAhQhFgNAQQAgBkEBdiIJIAQgFiAFIAlqQQF0ai8BAEkbIAVqIQUgBiAJayIGQQFLDQALC0EAIQkgBkEBRgRAIAVBACAEIAAoAhQgBUEBdGovAQBGGyEJCyAJIAtFcg0CIBEoAgQiCyATTw0ACwsgACgCKCAAKAIwIAAgBEEHdkH+A3FqLwE0QQl0IARB/wFxQQF0cmovAQAgACgCJCALbGpBAXRqLwEAQf//AXEhCQsgCkEBaiEKIBIgCUEEdGooAggiBQRAIAAoAhghBgNAAkAgBUEBayEEIAogBiAFQQN0IgtqKAIAayEFIAAoAgAEQCAIIAQ2ArhmIAggCjYCtGYgCCAFNgKwZgNAIAcgDCIESQRAIAhBsOYAaiAEQQxrIgwoAgAgDCgCBCAMKAIIEBMNAQsLIAQgCCkDsGY3AgAgBCAIQbjmAGooAgA2AgggBEEMaiEMDAELIAwgBDYCCCAMIAo2AgQgDCAFNgIAIAxBDGohDCAAKAIYIgYgC2ooAgQiBQ0BCwsgDCAVTw0CCyADIApLDQALCyASIAlBBHRqKAIMIQAgAUEANgIMIAEgCjYCCCABIAA2AgQgASAJNgIAIAwgB2sMAwsgACgCBCEEIAhBAjYCnCIgCCACNgKYIiAIIAQ2ApQiIAggAEG4BGo2ApAiIAAoArgEIgQEf0EAIAMgBEEBa0EPIAUbayIEIAMgBEkbBUEACyENIAhB/////wc2ArAiIAhCADcDqCIgCCANNgKgIiAIIANBAWsiBCANIAQgBCANSxsgBRs2AqQiIAECfwJAIANBACAGQQBKG0UEQCASIAlBBHRqKAIMIQYgByELDAELIAcgBkEMbGohFSAHIQsgCEGwImoiCiEPA0ACQCANIA4gEiAJQQR0aigCDGsiBE0EQCAJIQwMAQsgBCAPKAIAIgVLBEADQCAPKAIEIQUgD0EEaiEPIAQgBUsNAAsLIAVB/////wdGBEAgCEGQImogBBAVIAgoAqAiIQ0gCiEPIAgoArAiIQULIAlBACAFIA5JIgQbIQwgDiAFIAQbIQ4LIAIgDkEBdGoiES8BACEEAkAgEiAMQQR0aigCCCIFRQ0AIAAoAgggBEEDdmotAAAgBEEHcXZBAXENACAAKAIYIQYDQCAFQQFrIQkgDiAGIAVBA3QiEGooAgBrIQUgACgCAARAIAggCTYCECAIIA42AgwgCCAFNgIIA0AgByALIgVJBEAgCEEIaiAFQQxrIgsoAgAgCygCBCALKAIIEBMNAQsLIAUgCCkDCDcCACAFIAgoAhA2AgggBUEMaiELDAILIAsgCTYCCCALIA42AgQgCyAFNgIAIAtBDGohCyAAKAIYIgYgEGooAgQiBQ0ACwsCfyAOBEAgEUECay8BAAwBCyABKAIMCyEFIAAoAgQiBgRAIAYgBEECdGovAQAgBHMhBAsgBEEDdiETIAVBA3YhFEEBIARBB3F0IRZBASAFQQdxdCEXA0ACQAJAIAwNACAXIAAoAgggFGotAABxRQ0AQQAhCQwBCyAAKAIcIAxLBEAgACgCKCAAKAIwIAAgBEEHdkH+A3FqLwE0QQl0IARB/wFxQQF0cmovAQAgACgCJCAMbGpBAXRqLwEAQf//AXEhCQwBCyAAKAIQIAxBBHRqIhAoAhAgECgCACIGayIFQQJPBEAgACgCFCEYA0BBACAFQQF2IgkgBCAYIAYgCWpBAXRqLwEASRsgBmohBiAFIAlrIgVBAUsNAAsLQQAhCSAFQQFGBEAgBkEAIAQgACgCFCAGQQF0ai8BAEYbIQkLIAkgDEVyDQACQCAAKAIAQQFHDQAgECgCCCIFRQ0AIAAoAhggBUEDdGooAgAgECgCDEcNAEEAIQwgFiAAKAIIIBNqLQAAcUUNAgsgECgCBCEMDAELCyALIBVJIAMgDkEBaiIOS3ENAAsgEiAJQQR0aigCDCEGIA5FDQAgES8BAAwBC0EAIQ4gASgCDAs2AgwgASAONgIIIAEgBjYCBCABIAk2AgAgCyAHawwCC0EAIQ4gASgCDAs2AgwgASAONgIIIAEgBjYCBCABIAk2AgAgCyAHawshBSAIQcDmAGokACAFQQxtC5sXAxZ/A34LeyMAQYARayISJAAgASAAKAIYIg4gASAOSxshBSAAQSBqIQ4gACgCACIQQYgBaiEPIBBB8ABqIREgEEEJaiEIAkACQANAIAAoAhAiBiAFIgFNDQECfyAGIAFrIgZBgBAgBkGAEEkbIgxBEGohByASIQYgACgCCCAAKAIMIgQgAWxqIQMCQCAAKAIEIgUEQCAHRQ0BQQAhAgNAIAIgBmogBQJ/IARBAUYEQCACIANqLQAADAELIAMgAkEBdGovAQALIgRBAnRqLwEAIARzOgAAIAJBAWoiAiAHRg0CIAAoAgwhBAwACwALIAMgBEEBRg0BGiAHQQBMDQAgBiAHaiEEIAYhAgNAIAIgA/0AAAD9DP8A/wD/AP8A/wD/AP8A/wD9TiAD/QAAEP0M/wD/AP8A/wD/AP8A/wD/AP1O/Wb9CwAAIANBIGohAyACQRBqIgIgBEkNAAsLIAYLIQYCfyAQLQAIBEAgDiECIwBBEGshCSAGIAgtAAFqIRMgCP0AAAchIwJAIAgtAAAEQCAI/QAAVyElIAj9AABHIRsgCP0AADchHyAI/QAAJyEgIAj9AAAXISEgCC0AAyEFIAgtAAUhBCAJQQ86AA4gCS0ADhogCf0HAA4hHCAMRQ0BIAQgBmohDSAFIAZqIQNBACELA0ACQCAgIAMgC2oiB/0AABAiHiAc/U79DiAjIAsgE2oiBf0AABAiIiAc/U79Dv1OIBsgCyANaiIE/QAAECIdIBz9Tv0O/U4gISAcICJBBP2NAf1O/Q79TiAfIBwgHkEE/Y0B/U79Dv1OICUgHCAdQQT9jQH9Tv0O/U4iJCAgIAf9AAAAIh4gHP1O/Q4gIyAF/QAAACIiIBz9Tv0O/U4gGyAE/QAAACIdIBz9Tv0O/U4gISAcICJBBP2NAf1O/Q79TiAfIBwgHkEE/Y0B/U79Dv1OICUgHCAdQQT9jQH9Tv0O/U4iHf1Q/VNFDQAgHf0MAAAAAAAAAAAAAAAAAAAAAP0k/WQgJP0MAAAAAAAAAAAAAAAAAAAAAP0k/WRBEHRyIgVFDQAgASALaiEEA0AgAiAEIAVoajYCACACQQRqIQIgBUEBayAFcSIFDQALCyALQSBqIgsgDEkNAAsMAQsgCP0AAFchHyAI/QAARyEgIAj9AAA3ISEgCP0AACchJCAI/QAAFyEeIAgtAAIhDSAILQADIQMgCC0ABCEHIAgtAAUhBSAILQAGIQQgCUEPOgAPIAktAA8aIAn9BwAPIRsgDEUNACAEIAZqIRQgBSAGaiEVIAYgB2ohFiADIAZqIRcgBiANaiEKQQAhCwNAAkAgHiAKIAtqIgn9AAAQIBv9Tv0OICMgCyATaiIN/QAAECAb/U79Dv1OICQgCyAXaiID/QAAECAb/U79Dv1OICEgCyAWaiIH/QAAECAb/U79Dv1OICAgCyAVaiIF/QAAECAb/U79Dv1OIB8gCyAUaiIE/QAAECAb/U79Dv1OIiIgHiAJ/QAAACAb/U79DiAjIA39AAAAIBv9Tv0O/U4gJCAD/QAAACAb/U79Dv1OICEgB/0AAAAgG/1O/Q79TiAgIAX9AAAAIBv9Tv0O/U4gHyAE/QAAACAb/U79Dv1OIh39UP1TRQ0AIB39DAAAAAAAAAAAAAAAAAAAAAD9JP1kICL9DAAAAAAAAAAAAAAAAAAAAAD9JP1kQRB0ciIFRQ0AIAEgC2ohBANAIAIgBCAFaGo2AgAgAkEEaiECIAVBAWsgBXEiBQ0ACwsgC0EgaiILIAxJDQALCyACDAELIAYhAyAOIQcjAEHAEGsiBSQAIBEoAhAhCiARKAIMIQIgESkDACEZAkAgESgCCCIJQQFGBEAgDEEATA0BIAMgDGohDSACrSEYIAUhBANAIAQiAiAKIAMpAAAgGX4gGIinai0AADoAACACIAogAykAASAZfiAYiKdqLQAAOgABIAIgCiADKQACIBl+IBiIp2otAAA6AAIgAiAKIAMpAAMgGX4gGIinai0AADoAAyACIAogAykABCAZfiAYiKdqLQAAOgAEIAIgCiADKQAFIBl+IBiIp2otAAA6AAUgAiAKIAMpAAYgGX4gGIinai0AADoABiACIAogAykAByAZfiAYiKdqLQAAOgAHIAJBCGohBCADQQhqIgMgDUkNAAsgAv0MAAAAAAAAAAAAAAAAAAAAAP0LADggAv0MAAAAAAAAAAAAAAAAAAAAAP0LACggAv0MAAAAAAAAAAAAAAAAAAAAAP0LABggAv0MAAAAAAAAAAAAAAAAAAAAAP0LAAggBCAFTQ0BQQAhAwNAIAMgBWoiAv0ABBD9DAAAAAAAAAAAAAAAAAAAAAD9JP1krUIQhiAC/QAEAP0MAAAAAAAAAAAAAAAAAAAAAP0k/WSthCAC/QAEIP0MAAAAAAAAAAAAAAAAAAAAAP0k/WStQiCGhCAC/QAEMP0MAAAAAAAAAAAAAAAAAAAAAP0k/WStQjCGhCIYUEUEQCABIANqIQIDQCAHIAIgGHqnajYCACAHQQRqIQcgGEIBfSAYgyIYQgBSDQALCyAFIANBQGsiA2ogBEkNAAsMAQsgDEEATA0AIAMgDGohDSACrSEYIAUhAgNAIAIiBCAKIAMgCWoiAkEBaykAACAZfiAYiKdqLQAAOgAAIAQgCiACIAlqIgJBAWspAAAgGX4gGIinai0AADoAASAEIAogAiAJaiICQQFrKQAAIBl+IBiIp2otAAA6AAIgBCAKIAIgCWoiAkEBaykAACAZfiAYiKdqLQAAOgADIAQgCiACIAlqIgJBAWspAAAgGX4gGIinai0AADoABCAEIAogAiAJaiICQQFrKQAAIBl+IBiIp2otAAA6AAUgBCAKIAIgCWoiAkEBaykAACAZfiAYiKdqLQAAOgAGIAQgCiACIAlqIgNBAWspAAAgGX4gGIinai0AADoAByAEQQhqIQIgAyANSQ0ACyAE/QwAAAAAAAAAAAAAAAAAAAAA/QsAOCAE/QwAAAAAAAAAAAAAAAAAAAAA/QsAKCAE/QwAAAAAAAAAAAAAAAAAAAAA/QsAGCAE/QwAAAAAAAAAAAAAAAAAAAAA/QsACCACIAVNDQBBACEEA0AgBCAFaiID/QAEEP0MAAAAAAAAAAAAAAAAAAAAAP0k/WStQhCGIAP9AAQA/QwAAAAAAAAAAAAAAAAAAAAA/ST9ZK2EIAP9AAQg/QwAAAAAAAAAAAAAAAAAAAAA/ST9ZK1CIIaEIAP9AAQw/QwAAAAAAAAAAAAAAAAAAAAA/ST9ZK1CMIaEIhhQRQRAA0AgBCAYeqdyIgMgCWwgAWohDSADIAVqLQAAIQMDQCAHIA0gA2hqNgIAIAdBBGohByADQQFrIANxIgMNAAsgGEIBfSAYgyIYQgBSDQALCyAFIARBQGsiBGogAkkNAAsLIAVBwBBqJAAgBwshAiABIAxqIQUDQCAOIAIiDEkEQCAMQQRrIgIoAgAgBU8NAQsLIAACfyAGIQQgASECIA4iASABIAxPDQAaIA8oAhQhCiAPKAIQIQkgDygCDCENIA8pAwAhGSAPNQIIIRogASEGA0AgBiAGKAIAIgdBAXQgCSAKIA0gBCAHIAJraiIDKQAAIhggGX4gGoinai0AAEEEdGoiBykDCCADKQAIg0IDfiAHKQMAIBiDfEKV+Kn6l7fem55/fiAaiKdqLQAAajYCACAGQQRqIgYgDEkNAAsgASEGA0AgBiABKAIAIgJBAXY2AgAgBiACQQFxQQJ0aiEGIAFBBGoiASAMSQ0ACyAGCyIBIA5rQQJ1IAAoAhxqIgY2AhwCQCABIA5NDQAgBUGAEGogECgCBCAGbE8NACAAIAAoAiAiATYCFCAAIAE2AhAgDiEBCyABIA5GDQALIAAgBTYCGAwBCyAAIAE2AhggACAAKAIUNgIgIABBJGohAQsgAUH/////BzYCACASQYARaiQAC+ACAQ1/IAJBAk8EQCAAIAEgAkEBdiIHIAMQFiAAIAEgB0ECdGogAiAHayADEBYDQCADIAVBAnQiBGogASAEaigCADYCACAFQQFqIgUgB0cNAAsgByEIQQAhBQNAAkACQCACIAhNDQACfyAAKAIEIgYgAyAFQQJ0aigCAEECdGoiCigCACEEIAooAgQhCwJAIAYgASAIQQJ0aiINKAIAQQJ0aiIGKAIAIgkgBigCBCIOTw0AIAQgCyAEIAtLGyEGIAQgDmogCWshCgNAIAQgBkYEQCAGIQQMAgsgACgCACIMIAlBAXRqLwEAIhAgDCAEQQF0ai8BACIMRwRAIAwgEEsMAwsgBEEBaiEEIAlBAWoiCSAORw0ACyAKIQQLIAQgC0kLRQ0AIAhBAWohCAwBCyADIAVBAnRqIQ0gBUEBaiEFCyABIA9BAnRqIA0oAgA2AgAgD0EBaiEPIAUgB0kNAAsLCw0AQQEgAEHgAGoQGHQLKgEBf0EKIQEDQCAAQQEgAXRBBnZNBEAgAQ8LIAFBAWoiAUETRw0AC0ETCyAAQpX4qfqXt96bnn9BwAAgAEEIIABBCEkbQQN0a62GCxMAIAAgARAOIgBBACAB/AsAIAALhgEBA38CQCAAKAIEIAFBAnRqIgMoAgQgAygCACIFayIDQRAgA0EQSRsiBEUNAEEBIQMgAiAAKAIAIAVBAXRqLQAAOgAAIARBAUYNACABQQJ0IQEDQCACIANqIAAoAgAgACgCBCABaigCACADakEBdGotAAA6AAAgA0EBaiIDIARHDQALCyAECwcAQZCh+AEL';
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
 var buffer = new ArrayBuffer(4194304 + freeBytes);
 var HEAP8 = new Int8Array(buffer);
 var HEAP16 = new Int16Array(buffer);
 var HEAP32 = new Int32Array(buffer);
 var HEAPU8 = new Uint8Array(buffer);
 var HEAPU16 = new Uint16Array(buffer);
 var HEAPU32 = new Uint32Array(buffer);
 var Math_imul = Math.imul;
 var abort = env.abort;
 var global$0 = 4133024;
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
 
 function $4($0_1, $1_1) {
  var $2_1 = 0, $3_1 = 0;
  label$1 : {
   if (!$1_1) {
    break label$1
   }
   HEAP8[$0_1 | 0] = 0;
   $2_1 = $0_1 + $1_1 | 0;
   HEAP8[$2_1 - 1 | 0] = 0;
   if ($1_1 >>> 0 < 3) {
    break label$1
   }
   HEAP8[$0_1 + 2 | 0] = 0;
   HEAP8[$0_1 + 1 | 0] = 0;
   HEAP8[$2_1 - 3 | 0] = 0;
   HEAP8[$2_1 - 2 | 0] = 0;
   if ($1_1 >>> 0 < 7) {
    break label$1
   }
   HEAP8[$0_1 + 3 | 0] = 0;
   HEAP8[$2_1 - 4 | 0] = 0;
   if ($1_1 >>> 0 < 9) {
    break label$1
   }
   $3_1 = 0 - $0_1 & 3;
   $2_1 = $3_1 + $0_1 | 0;
   HEAP32[$2_1 >> 2] = 0;
   $3_1 = $1_1 - $3_1 & -4;
   $1_1 = $3_1 + $2_1 | 0;
   HEAP32[$1_1 - 4 >> 2] = 0;
   if ($3_1 >>> 0 < 9) {
    break label$1
   }
   HEAP32[$2_1 + 8 >> 2] = 0;
   HEAP32[$2_1 + 4 >> 2] = 0;
   HEAP32[$1_1 - 8 >> 2] = 0;
   HEAP32[$1_1 - 12 >> 2] = 0;
   if ($3_1 >>> 0 < 25) {
    break label$1
   }
   HEAP32[$2_1 + 24 >> 2] = 0;
   HEAP32[$2_1 + 20 >> 2] = 0;
   HEAP32[$2_1 + 16 >> 2] = 0;
   HEAP32[$2_1 + 12 >> 2] = 0;
   HEAP32[$1_1 - 16 >> 2] = 0;
   HEAP32[$1_1 - 20 >> 2] = 0;
   HEAP32[$1_1 - 24 >> 2] = 0;
   HEAP32[$1_1 - 28 >> 2] = 0;
   $1_1 = $3_1;
   $3_1 = $2_1 & 4 | 24;
   $1_1 = $1_1 - $3_1 | 0;
   if ($1_1 >>> 0 < 32) {
    break label$1
   }
   $2_1 = $2_1 + $3_1 | 0;
   while (1) {
    HEAP32[$2_1 + 24 >> 2] = 0;
    HEAP32[$2_1 + 28 >> 2] = 0;
    HEAP32[$2_1 + 16 >> 2] = 0;
    HEAP32[$2_1 + 20 >> 2] = 0;
    HEAP32[$2_1 + 8 >> 2] = 0;
    HEAP32[$2_1 + 12 >> 2] = 0;
    HEAP32[$2_1 >> 2] = 0;
    HEAP32[$2_1 + 4 >> 2] = 0;
    $2_1 = $2_1 + 32 | 0;
    $1_1 = $1_1 - 32 | 0;
    if ($1_1 >>> 0 > 31) {
     continue
    }
    break;
   };
  }
  return $0_1;
 }
 
 function $5() {
  return 128;
 }
 
 function $6() {
  return 4096;
 }
 
 function $7() {
  return 131072;
 }
 
 function $8() {
  return 266368;
 }
 
 function $9() {
  return 790656;
 }
 
 function $10() {
  return 790672;
 }
 
 function $11() {
  return 3276800;
 }
 
 function $12() {
  return 4133024;
 }
 
 function $13($0_1, $1_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  var $2_1 = 0;
  $0_1 = $0_1 << 3;
  $2_1 = $1_1 + 1 | 0;
  return ((($0_1 + Math_imul($1_1, 18) | 0) + $0_1 | 0) + ($17($1_1) + ((($1_1 >>> 0 < 256 ? $1_1 : 256) << 8) + ($2_1 >>> 0 < 65536 ? $2_1 : 65536) | 0) << 1) | 0) + 1412 | 0;
 }
 
 function $14($0_1, $1_1, $2_1, $3_1, $4_1, $5_1, $6_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  $5_1 = $5_1 | 0;
  $6_1 = $6_1 | 0;
  var $7_1 = 0, $8_1 = 0, $9_1 = 0, $10_1 = 0, $11_1 = 0, $12_1 = 0, $13_1 = 0, $14_1 = 0, $15_1 = 0, $16_1 = 0, $17_1 = 0, $18_1 = 0, $19_1 = 0, $20_1 = 0;
  $15_1 = global$0 - 32 | 0;
  global$0 = $15_1;
  HEAP32[$15_1 + 24 >> 2] = $3_1;
  HEAP32[$15_1 + 20 >> 2] = $2_1;
  HEAP32[$15_1 + 16 >> 2] = $1_1;
  label$1 : {
   if (!$5_1) {
    break label$1
   }
   $10_1 = HEAP32[($3_1 << 2) + $2_1 >> 2];
   if (!$10_1) {
    break label$1
   }
   $2_1 = 0;
   while (1) {
    $11_1 = ($2_1 << 1) + $1_1 | 0;
    $9_1 = HEAPU16[$11_1 >> 1];
    HEAP16[$11_1 >> 1] = $9_1 ^ HEAPU16[($9_1 << 2) + $5_1 >> 1];
    $2_1 = $2_1 + 1 | 0;
    if (($10_1 | 0) != ($2_1 | 0)) {
     continue
    }
    break;
   };
  }
  HEAP32[$15_1 + 8 >> 2] = $0_1;
  $9_1 = $15_1 + 8 | 0;
  $15($9_1, 728);
  HEAP32[$0_1 + 8 >> 2] = $6_1;
  HEAP32[$0_1 + 4 >> 2] = $5_1;
  HEAP32[$0_1 >> 2] = $4_1;
  HEAP32[$0_1 + 24 >> 2] = $15($9_1, ($3_1 << 3) + 8 | 0);
  $4_1 = 0;
  $10_1 = global$0 - 16 | 0;
  global$0 = $10_1;
  $2_1 = $0_1 + 12 | 0;
  $6_1 = $15_1 + 16 | 0;
  $1_1 = HEAP32[HEAP32[$6_1 + 4 >> 2] + (HEAP32[$6_1 + 8 >> 2] << 2) >> 2] + 2 | 0;
  HEAP32[$2_1 + 8 >> 2] = $15($9_1, $1_1 << 1);
  HEAP32[$2_1 + 4 >> 2] = $15($9_1, $1_1 << 4);
  HEAP32[$10_1 + 8 >> 2] = HEAP32[$9_1 >> 2];
  $11_1 = $15($10_1 + 8 | 0, HEAP32[$6_1 + 8 >> 2] << 2);
  $14_1 = $15($10_1 + 8 | 0, HEAP32[$6_1 + 8 >> 2] << 2);
  $3_1 = 0;
  if (HEAP32[$6_1 + 8 >> 2]) {
   while (1) {
    HEAP32[$11_1 + ($7_1 << 2) >> 2] = $7_1;
    $4_1 = HEAP32[$6_1 + 8 >> 2];
    $7_1 = $7_1 + 1 | 0;
    if ($4_1 >>> 0 > $7_1 >>> 0) {
     continue
    }
    break;
   }
  }
  $21($6_1, $11_1, $4_1, $14_1);
  if (HEAP32[$6_1 + 8 >> 2]) {
   while (1) {
    HEAP32[$14_1 + ($3_1 << 2) >> 2] = 0;
    $3_1 = $3_1 + 1 | 0;
    if ($3_1 >>> 0 < HEAPU32[$6_1 + 8 >> 2]) {
     continue
    }
    break;
   }
  }
  $1_1 = HEAP32[$2_1 + 4 >> 2];
  HEAP32[$1_1 + 8 >> 2] = 0;
  HEAP32[$1_1 + 12 >> 2] = 0;
  HEAP32[$1_1 >> 2] = 0;
  HEAP32[$1_1 + 4 >> 2] = 0;
  HEAP32[$2_1 >> 2] = 1;
  $3_1 = 1;
  $7_1 = HEAP32[$6_1 + 8 >> 2];
  if ($7_1) {
   while (1) {
    $4_1 = 0;
    $16_1 = 0;
    if ($7_1) {
     $13_1 = HEAP32[$6_1 + 4 >> 2];
     $1_1 = -1;
     while (1) {
      $17_1 = $16_1 << 2;
      $19_1 = HEAP32[$17_1 + $11_1 >> 2];
      $20_1 = HEAP32[($19_1 << 2) + $13_1 >> 2] + $3_1 | 0;
      $12_1 = $20_1 - 1 | 0;
      $18_1 = HEAP32[$6_1 >> 2];
      $5_1 = $1_1;
      $1_1 = HEAP32[$14_1 + $17_1 >> 2];
      label$11 : {
       label$12 : {
        if (($5_1 | 0) != ($1_1 | 0)) {
         $18_1 = HEAPU16[$18_1 + ($12_1 << 1) >> 1];
         $5_1 = HEAP32[$2_1 >> 2];
         $17_1 = HEAP32[$2_1 + 8 >> 2];
         break label$12;
        }
        $18_1 = HEAPU16[$18_1 + ($12_1 << 1) >> 1];
        $17_1 = HEAP32[$2_1 + 8 >> 2];
        $5_1 = HEAP32[$2_1 >> 2];
        $12_1 = $5_1 - 1 | 0;
        if (($18_1 | 0) == HEAPU16[$17_1 + ($12_1 << 1) >> 1]) {
         break label$11
        }
       }
       $13_1 = HEAP32[$2_1 + 4 >> 2];
       $12_1 = $13_1 + ($1_1 << 4) | 0;
       HEAP32[$12_1 >> 2] = HEAP32[$12_1 >> 2] + 1;
       HEAP16[($5_1 << 1) + $17_1 >> 1] = $18_1;
       HEAP32[$2_1 >> 2] = $5_1 + 1;
       $5_1 = $13_1 + ($5_1 << 4) | 0;
       HEAP32[$5_1 + 12 >> 2] = $3_1;
       HEAP32[$5_1 + 8 >> 2] = 0;
       HEAP32[$5_1 >> 2] = 0;
       HEAP32[$5_1 + 4 >> 2] = 0;
       $12_1 = HEAP32[$2_1 >> 2] - 1 | 0;
       $13_1 = HEAP32[$6_1 + 4 >> 2];
      }
      $5_1 = $19_1 + 1 | 0;
      label$14 : {
       if (HEAPU32[($5_1 << 2) + $13_1 >> 2] > $20_1 >>> 0) {
        $5_1 = $4_1 << 2;
        HEAP32[$5_1 + $11_1 >> 2] = $19_1;
        HEAP32[$5_1 + $14_1 >> 2] = $12_1;
        $4_1 = $4_1 + 1 | 0;
        break label$14;
       }
       $12_1 = HEAP32[$2_1 + 4 >> 2] + ($12_1 << 4) | 0;
       if (HEAP32[$12_1 + 8 >> 2]) {
        break label$14
       }
       HEAP32[$12_1 + 8 >> 2] = $5_1;
      }
      $16_1 = $16_1 + 1 | 0;
      if (($16_1 | 0) != ($7_1 | 0)) {
       continue
      }
      break;
     };
    }
    $3_1 = $3_1 + 1 | 0;
    $7_1 = $4_1;
    if ($4_1) {
     continue
    }
    break;
   };
   $3_1 = HEAP32[$2_1 >> 2];
  }
  $1_1 = HEAP32[$2_1 + 4 >> 2] + ($3_1 << 4) | 0;
  HEAP32[$1_1 + 8 >> 2] = 0;
  HEAP32[$1_1 + 12 >> 2] = 0;
  HEAP32[$1_1 >> 2] = 0;
  HEAP32[$1_1 + 4 >> 2] = 0;
  $1_1 = HEAP32[$2_1 + 4 >> 2];
  $3_1 = HEAP32[$2_1 >> 2];
  $7_1 = 0;
  $4_1 = 1;
  while (1) {
   $5_1 = $1_1 + ($7_1 << 4) | 0;
   $6_1 = HEAP32[$5_1 >> 2];
   HEAP32[$5_1 >> 2] = $4_1;
   $4_1 = $4_1 + $6_1 | 0;
   $5_1 = ($3_1 | 0) == ($7_1 | 0);
   $7_1 = $7_1 + 1 | 0;
   if (!$5_1) {
    continue
   }
   break;
  };
  global$0 = $10_1 + 16 | 0;
  $1_1 = $0_1 + 28 | 0;
  $6_1 = $18($9_1);
  HEAP32[$1_1 + 20 >> 2] = $6_1;
  HEAP32[$1_1 + 12 >> 2] = 0;
  HEAP32[$1_1 + 16 >> 2] = 0;
  HEAP32[$1_1 + 8 >> 2] = 1;
  HEAP32[$1_1 >> 2] = 0;
  HEAP32[$1_1 + 4 >> 2] = 0;
  $4($1_1 + 24 | 0, 512);
  $5_1 = $1_1;
  $5_1 = $1_1;
  if (HEAPU32[$2_1 >> 2] >= 2) {
   $4_1 = 1;
   $1_1 = 1;
   while (1) {
    $10_1 = HEAPU16[HEAP32[$2_1 + 8 >> 2] + ($1_1 << 1) >> 1];
    $7_1 = $5_1 + ($10_1 >>> 7 & 510) | 0;
    $3_1 = HEAPU16[$7_1 + 24 >> 1];
    if (!$3_1) {
     HEAP16[$7_1 + 24 >> 1] = $4_1;
     $18($9_1);
     $4_1 = $4_1 + 1 | 0;
     $6_1 = HEAP32[$5_1 + 20 >> 2];
     $3_1 = HEAPU16[$7_1 + 24 >> 1];
    }
    $7_1 = (($3_1 & 65535) << 9 | ($10_1 & 255) << 1) + $6_1 | 0;
    label$19 : {
     if (HEAPU16[$7_1 >> 1]) {
      break label$19
     }
     $3_1 = HEAP32[$5_1 + 8 >> 2];
     if ($3_1 >>> 0 > 65535) {
      break label$19
     }
     HEAP32[$5_1 + 8 >> 2] = $3_1 + 1;
     HEAP16[$7_1 >> 1] = $3_1;
    }
    $1_1 = $1_1 + 1 | 0;
    if ($1_1 >>> 0 < HEAPU32[$2_1 >> 2]) {
     continue
    }
    break;
   };
   $1_1 = HEAP32[$5_1 + 8 >> 2] << 1;
  } else {
   $1_1 = 2
  }
  $6_1 = $15($9_1, $1_1);
  HEAP32[$5_1 + 16 >> 2] = $6_1;
  $3_1 = HEAP32[$2_1 >> 2];
  if ($3_1 >>> 0 >= 2) {
   $7_1 = HEAP32[$5_1 + 20 >> 2];
   $10_1 = HEAP32[$2_1 + 8 >> 2];
   $1_1 = 1;
   while (1) {
    $4_1 = HEAPU16[$10_1 + ($1_1 << 1) >> 1];
    HEAP16[$6_1 + (HEAPU16[$7_1 + (HEAPU16[($5_1 + ($4_1 >>> 7 & 510) | 0) + 24 >> 1] << 9 | ($4_1 & 255) << 1) >> 1] << 1) >> 1] = $4_1;
    $1_1 = $1_1 + 1 | 0;
    if (($3_1 | 0) != ($1_1 | 0)) {
     continue
    }
    break;
   };
  }
  $1_1 = $17($3_1 - 1 | 0);
  $4_1 = HEAP32[$5_1 + 8 >> 2];
  $1_1 = ($1_1 >>> 0) / ($4_1 >>> 0) | 0;
  $1_1 = $1_1 >>> 0 < $3_1 >>> 0 ? $1_1 : $3_1;
  $3_1 = HEAP32[$2_1 + 4 >> 2];
  while (1) {
   $2_1 = $1_1;
   $1_1 = $2_1 - 1 | 0;
   if (HEAPU32[$3_1 + ($2_1 << 4) >> 2] > 32768) {
    continue
   }
   break;
  };
  HEAP32[$5_1 + 4 >> 2] = $2_1;
  HEAP32[$5_1 + 12 >> 2] = $15($9_1, Math_imul($2_1, $4_1) << 1);
  HEAP32[$0_1 + 568 >> 2] = 0;
  if (HEAP32[$0_1 + 12 >> 2]) {
   $9_1 = HEAP32[$0_1 + 16 >> 2];
   while (1) {
    $6_1 = $9_1 + ($8_1 << 4) | 0;
    $10_1 = HEAP32[$6_1 + 16 >> 2];
    $1_1 = HEAP32[$6_1 + 4 >> 2];
    $2_1 = HEAP32[$6_1 + 8 >> 2];
    label$28 : {
     if ($2_1) {
      $3_1 = HEAP32[$6_1 + 12 >> 2];
      $2_1 = HEAP32[$0_1 + 24 >> 2] + ($2_1 << 3) | 0;
      HEAP32[$2_1 + 4 >> 2] = HEAP32[($9_1 + ($1_1 << 4) | 0) + 8 >> 2];
      HEAP32[$2_1 >> 2] = $3_1;
      break label$28;
     }
     HEAP32[$6_1 + 8 >> 2] = HEAP32[($9_1 + ($1_1 << 4) | 0) + 8 >> 2];
    }
    if (!(HEAP32[$0_1 + 8 >> 2] | ($10_1 | 0) != HEAP32[$6_1 >> 2])) {
     HEAP32[$6_1 + 12 >> 2] = HEAP32[($9_1 + ($1_1 << 4) | 0) + 12 >> 2]
    }
    $5_1 = $8_1;
    if ($5_1 >>> 0 < HEAPU32[$0_1 + 32 >> 2]) {
     $7_1 = HEAP32[$0_1 + 16 >> 2];
     $4_1 = HEAP32[$0_1 + 40 >> 2];
     $2_1 = HEAP32[$0_1 + 36 >> 2];
     $1_1 = $4_1 + (Math_imul($2_1, $5_1) << 1) | 0;
     label$32 : {
      if (!$5_1) {
       $4($1_1, $2_1 << 1);
       break label$32;
      }
      $8_1 = $2_1 << 1;
      $3_1 = $8_1 + $1_1 | 0;
      label$34 : {
       label$35 : {
        label$36 : {
         $4_1 = $4_1 + (Math_imul($2_1, HEAP32[($7_1 + ($5_1 << 4) | 0) + 4 >> 2]) << 1) | 0;
         if (!(($1_1 ^ $4_1) & 3)) {
          if (!($1_1 & 3) | ($8_1 | 0) <= 0) {
           break label$36
          }
          $2_1 = $1_1;
          while (1) {
           HEAP8[$2_1 | 0] = HEAPU8[$4_1 | 0];
           $4_1 = $4_1 + 1 | 0;
           $2_1 = $2_1 + 1 | 0;
           if (!($2_1 & 3)) {
            break label$35
           }
           if ($2_1 >>> 0 < $3_1 >>> 0) {
            continue
           }
           break;
          };
          break label$35;
         }
         label$39 : {
          if ($3_1 >>> 0 < 4) {
           break label$39
          }
          $8_1 = $3_1 - 4 | 0;
          if ($8_1 >>> 0 < $1_1 >>> 0) {
           break label$39
          }
          $2_1 = $1_1;
          while (1) {
           HEAP8[$2_1 | 0] = HEAPU8[$4_1 | 0];
           HEAP8[$2_1 + 1 | 0] = HEAPU8[$4_1 + 1 | 0];
           HEAP8[$2_1 + 2 | 0] = HEAPU8[$4_1 + 2 | 0];
           HEAP8[$2_1 + 3 | 0] = HEAPU8[$4_1 + 3 | 0];
           $4_1 = $4_1 + 4 | 0;
           $2_1 = $2_1 + 4 | 0;
           if ($8_1 >>> 0 >= $2_1 >>> 0) {
            continue
           }
           break;
          };
          break label$34;
         }
         $2_1 = $1_1;
         break label$34;
        }
        $2_1 = $1_1;
       }
       $8_1 = $3_1 & -4;
       label$41 : {
        if ($8_1 >>> 0 < 64) {
         break label$41
        }
        $11_1 = $8_1 + -64 | 0;
        if ($11_1 >>> 0 < $2_1 >>> 0) {
         break label$41
        }
        while (1) {
         HEAP32[$2_1 >> 2] = HEAP32[$4_1 >> 2];
         HEAP32[$2_1 + 4 >> 2] = HEAP32[$4_1 + 4 >> 2];
         HEAP32[$2_1 + 8 >> 2] = HEAP32[$4_1 + 8 >> 2];
         HEAP32[$2_1 + 12 >> 2] = HEAP32[$4_1 + 12 >> 2];
         HEAP32[$2_1 + 16 >> 2] = HEAP32[$4_1 + 16 >> 2];
         HEAP32[$2_1 + 20 >> 2] = HEAP32[$4_1 + 20 >> 2];
         HEAP32[$2_1 + 24 >> 2] = HEAP32[$4_1 + 24 >> 2];
         HEAP32[$2_1 + 28 >> 2] = HEAP32[$4_1 + 28 >> 2];
         HEAP32[$2_1 + 32 >> 2] = HEAP32[$4_1 + 32 >> 2];
         HEAP32[$2_1 + 36 >> 2] = HEAP32[$4_1 + 36 >> 2];
         HEAP32[$2_1 + 40 >> 2] = HEAP32[$4_1 + 40 >> 2];
         HEAP32[$2_1 + 44 >> 2] = HEAP32[$4_1 + 44 >> 2];
         HEAP32[$2_1 + 48 >> 2] = HEAP32[$4_1 + 48 >> 2];
         HEAP32[$2_1 + 52 >> 2] = HEAP32[$4_1 + 52 >> 2];
         HEAP32[$2_1 + 56 >> 2] = HEAP32[$4_1 + 56 >> 2];
         HEAP32[$2_1 + 60 >> 2] = HEAP32[$4_1 + 60 >> 2];
         $4_1 = $4_1 - -64 | 0;
         $2_1 = $2_1 - -64 | 0;
         if ($11_1 >>> 0 >= $2_1 >>> 0) {
          continue
         }
         break;
        };
       }
       if ($2_1 >>> 0 >= $8_1 >>> 0) {
        break label$34
       }
       while (1) {
        HEAP32[$2_1 >> 2] = HEAP32[$4_1 >> 2];
        $4_1 = $4_1 + 4 | 0;
        $2_1 = $2_1 + 4 | 0;
        if ($8_1 >>> 0 > $2_1 >>> 0) {
         continue
        }
        break;
       };
      }
      if ($2_1 >>> 0 < $3_1 >>> 0) {
       while (1) {
        HEAP8[$2_1 | 0] = HEAPU8[$4_1 | 0];
        $4_1 = $4_1 + 1 | 0;
        $2_1 = $2_1 + 1 | 0;
        if (($3_1 | 0) != ($2_1 | 0)) {
         continue
        }
        break;
       }
      }
      if (!HEAP32[$0_1 + 8 >> 2]) {
       break label$32
      }
      $3_1 = HEAP32[$0_1 + 36 >> 2];
      if ($3_1 >>> 0 < 2) {
       break label$32
      }
      $2_1 = $1_1;
      $3_1 = $3_1 >>> 0 > 1 ? $3_1 : 1;
      $4_1 = HEAP32[$0_1 + 44 >> 2];
      $1_1 = 1;
      while (1) {
       $8_1 = $1_1 << 1;
       HEAP16[$8_1 + $2_1 >> 1] = $16($0_1, $5_1, HEAPU16[$4_1 + $8_1 >> 1]);
       $1_1 = $1_1 + 1 | 0;
       if (($3_1 | 0) != ($1_1 | 0)) {
        continue
       }
       break;
      };
     }
     $1_1 = HEAP32[$7_1 + ($5_1 << 4) >> 2];
     $3_1 = $5_1 + 1 | 0;
     $4_1 = HEAP32[$7_1 + ($3_1 << 4) >> 2];
     if ($1_1 >>> 0 < $4_1 >>> 0) {
      $8_1 = Math_imul($5_1, HEAP32[$0_1 + 36 >> 2]);
      $11_1 = HEAP32[$0_1 + 48 >> 2];
      $14_1 = HEAP32[$0_1 + 20 >> 2];
      $16_1 = HEAP32[$0_1 + 40 >> 2];
      while (1) {
       $2_1 = HEAPU16[$14_1 + ($1_1 << 1) >> 1];
       $13_1 = $16_1 + ($8_1 + HEAPU16[$11_1 + (HEAPU16[(($2_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($2_1 & 255) << 1) >> 1] << 1) | 0;
       label$49 : {
        if (!(HEAP32[($7_1 + ($1_1 << 4) | 0) + 8 >> 2] | HEAP16[$13_1 >> 1] < 0)) {
         $2_1 = $1_1;
         if ($2_1 >>> 0 < HEAPU32[$0_1 + 32 >> 2]) {
          break label$49
         }
        }
        $2_1 = $1_1 | 32768;
       }
       HEAP16[$13_1 >> 1] = $2_1;
       $1_1 = $1_1 + 1 | 0;
       if (($4_1 | 0) != ($1_1 | 0)) {
        continue
       }
       break;
      };
     }
     HEAP32[$0_1 + 28 >> 2] = $3_1;
    }
    label$51 : {
     if (!$5_1) {
      break label$51
     }
     $2_1 = HEAP32[$6_1 >> 2];
     if ($10_1 >>> 0 <= $2_1 >>> 0) {
      break label$51
     }
     $16_1 = HEAP32[$0_1 + 8 >> 2];
     while (1) {
      label$53 : {
       label$54 : {
        if ($16_1) {
         $4_1 = $16($0_1, $5_1, HEAPU16[HEAP32[$0_1 + 20 >> 2] + ($2_1 << 1) >> 1]);
         break label$54;
        }
        if (HEAP32[($9_1 + ($2_1 << 4) | 0) + 8 >> 2] ? HEAP32[$0_1 >> 2] == 1 : 0) {
         break label$53
        }
        $11_1 = HEAP32[$0_1 + 20 >> 2];
        $8_1 = HEAPU16[$11_1 + ($2_1 << 1) >> 1];
        $7_1 = HEAP32[$6_1 + 4 >> 2];
        $13_1 = HEAP32[$0_1 + 28 >> 2];
        if ($7_1 >>> 0 >= $13_1 >>> 0) {
         $12_1 = HEAP32[$0_1 + 16 >> 2];
         while (1) {
          $14_1 = $12_1 + ($7_1 << 4) | 0;
          $3_1 = HEAP32[$14_1 >> 2];
          $1_1 = HEAP32[$14_1 + 16 >> 2] - $3_1 | 0;
          if ($1_1 >>> 0 >= 2) {
           while (1) {
            $4_1 = $1_1 >>> 1 | 0;
            $3_1 = ($8_1 >>> 0 < HEAPU16[$11_1 + ($3_1 + $4_1 << 1) >> 1] ? 0 : $4_1) + $3_1 | 0;
            $1_1 = $1_1 - $4_1 | 0;
            if ($1_1 >>> 0 > 1) {
             continue
            }
            break;
           }
          }
          $4_1 = ($1_1 | 0) == 1 ? (($8_1 | 0) == HEAPU16[$11_1 + ($3_1 << 1) >> 1] ? $3_1 : 0) : 0;
          if ($4_1 | !$7_1) {
           break label$54
          }
          $7_1 = HEAP32[$14_1 + 4 >> 2];
          if ($13_1 >>> 0 <= $7_1 >>> 0) {
           continue
          }
          break;
         };
        }
        $4_1 = HEAPU16[HEAP32[$0_1 + 40 >> 2] + (HEAPU16[HEAP32[$0_1 + 48 >> 2] + (HEAPU16[(($8_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($8_1 & 255) << 1) >> 1] + Math_imul(HEAP32[$0_1 + 36 >> 2], $7_1) << 1) >> 1] & 32767;
       }
       HEAP32[($9_1 + ($2_1 << 4) | 0) + 4 >> 2] = $4_1;
      }
      $2_1 = $2_1 + 1 | 0;
      if (($10_1 | 0) != ($2_1 | 0)) {
       continue
      }
      break;
     };
    }
    $8_1 = $5_1 + 1 | 0;
    if ($8_1 >>> 0 < HEAPU32[$0_1 + 12 >> 2]) {
     continue
    }
    break;
   };
  }
  global$0 = $15_1 + 32 | 0;
  return HEAP32[$15_1 + 8 >> 2];
 }
 
 function $15($0_1, $1_1) {
  var $2_1 = 0;
  $2_1 = $0_1;
  $0_1 = HEAP32[$0_1 >> 2];
  HEAP32[$2_1 >> 2] = $0_1 + ($1_1 + 15 & -16);
  return $0_1;
 }
 
 function $16($0_1, $1_1, $2_1) {
  var $3_1 = 0, $4_1 = 0, $5_1 = 0, $6_1 = 0, $7_1 = 0, $8_1 = 0, $9_1 = 0, $10_1 = 0, $11_1 = 0, $12_1 = 0, $13_1 = 0;
  $8_1 = HEAP32[$0_1 + 16 >> 2];
  label$1 : {
   label$2 : {
    $12_1 = HEAP32[$0_1 >> 2];
    if (($12_1 | 0) != 1) {
     break label$2
    }
    $7_1 = ($1_1 << 4) + $8_1 | 0;
    $3_1 = HEAP32[$7_1 + 8 >> 2];
    if (!$3_1 | HEAP32[HEAP32[$0_1 + 24 >> 2] + ($3_1 << 3) >> 2] != HEAP32[$7_1 + 12 >> 2]) {
     break label$2
    }
    $9_1 = 1 << ($2_1 & 7);
    $10_1 = $2_1 >>> 3 | 0;
    if ($9_1 & HEAPU8[$10_1 + HEAP32[$0_1 + 8 >> 2] | 0]) {
     break label$2
    }
    $3_1 = 0;
    break label$1;
   }
   $10_1 = $2_1 >>> 3 | 0;
   $9_1 = 1 << ($2_1 & 7);
   $3_1 = HEAP32[(($1_1 << 4) + $8_1 | 0) + 4 >> 2];
  }
  $11_1 = HEAP32[$0_1 + 20 >> 2];
  $1_1 = HEAPU16[$11_1 + ($1_1 << 1) >> 1];
  $13_1 = $1_1 >>> 3 | 0;
  $7_1 = 1 << ($1_1 & 7);
  while (1) {
   if (!(!(HEAPU8[HEAP32[$0_1 + 8 >> 2] + $13_1 | 0] & $7_1) | $3_1)) {
    return 0
   }
   label$5 : {
    if (HEAPU32[$0_1 + 28 >> 2] > $3_1 >>> 0) {
     $4_1 = HEAPU16[HEAP32[$0_1 + 40 >> 2] + (HEAPU16[HEAP32[$0_1 + 48 >> 2] + (HEAPU16[(($2_1 >>> 7 & 33554430) + $0_1 | 0) + 52 >> 1] << 9 | ($2_1 & 255) << 1) >> 1] + Math_imul(HEAP32[$0_1 + 36 >> 2], $3_1) << 1) >> 1] & 32767;
     break label$5;
    }
    $6_1 = ($3_1 << 4) + $8_1 | 0;
    $1_1 = HEAP32[$6_1 >> 2];
    $5_1 = HEAP32[$6_1 + 16 >> 2] - $1_1 | 0;
    if ($5_1 >>> 0 >= 2) {
     while (1) {
      $4_1 = $5_1 >>> 1 | 0;
      $1_1 = (HEAPU16[($1_1 + $4_1 << 1) + $11_1 >> 1] > $2_1 >>> 0 ? 0 : $4_1) + $1_1 | 0;
      $5_1 = $5_1 - $4_1 | 0;
      if ($5_1 >>> 0 > 1) {
       continue
      }
      break;
     }
    }
    $4_1 = ($5_1 | 0) == 1 ? (HEAPU16[($1_1 << 1) + $11_1 >> 1] == ($2_1 | 0) ? $1_1 : 0) : 0;
    if ($4_1 | !$3_1) {
     break label$5
    }
    label$10 : {
     if (($12_1 | 0) != 1) {
      break label$10
     }
     $1_1 = HEAP32[$6_1 + 8 >> 2];
     if (!$1_1 | HEAP32[HEAP32[$0_1 + 24 >> 2] + ($1_1 << 3) >> 2] != HEAP32[$6_1 + 12 >> 2]) {
      break label$10
     }
     $3_1 = 0;
     if (!(HEAPU8[HEAP32[$0_1 + 8 >> 2] + $10_1 | 0] & $9_1)) {
      continue
     }
    }
    $3_1 = HEAP32[$6_1 + 4 >> 2];
    continue;
   }
   break;
  };
  return $4_1;
 }
 
 function $17($0_1) {
  $0_1 = $0_1 + 1 | 0;
  return ($0_1 >>> 0 < 8192 ? $0_1 : 8192) << 6;
 }
 
 function $18($0_1) {
  return $4($15($0_1, 512), 512);
 }
 
 function $19($0_1, $1_1, $2_1, $3_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  var $4_1 = 0;
  $4_1 = HEAP32[$0_1 >> 2];
  if (($4_1 | 0) >= ($2_1 | 0) | ($1_1 | 0) >= ($4_1 | 0)) {
   $1_1 = $4_1
  } else {
   HEAP32[$0_1 + 8 >> 2] = $3_1;
   HEAP32[$0_1 >> 2] = $1_1;
  }
  return ($1_1 | 0) < ($2_1 | 0) | 0;
 }
 
 function $20($0_1, $1_1, $2_1, $3_1, $4_1, $5_1, $6_1, $7_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  $5_1 = $5_1 | 0;
  $6_1 = $6_1 | 0;
  $7_1 = $7_1 | 0;
  var $8_1 = 0, $9_1 = 0, $10_1 = 0, $11_1 = 0, $12_1 = 0, $13_1 = 0, $14_1 = 0, $15_1 = 0, $16_1 = 0, $17_1 = 0, $18_1 = 0, $19_1 = 0, $20_1 = 0, $21_1 = 0;
  $12_1 = global$0 - 16 | 0;
  global$0 = $12_1;
  $18_1 = HEAP32[$0_1 + 16 >> 2];
  label$1 : {
   label$2 : {
    label$3 : {
     label$4 : {
      if (HEAP32[$0_1 + 8 >> 2]) {
       $5_1 = ($3_1 | 0) != 0 & ($6_1 | 0) > 0;
       $19_1 = Math_imul($6_1, 12) + $7_1 | 0;
       $10_1 = HEAP32[$1_1 >> 2];
       if (($4_1 | 0) != 1) {
        break label$4
       }
       if (!$5_1) {
        break label$3
       }
       $8_1 = $7_1;
       while (1) {
        $6_1 = HEAP32[(($10_1 << 4) + $18_1 | 0) + 8 >> 2];
        $15_1 = $2_1 + $11_1 | 0;
        $5_1 = HEAPU8[$15_1 | 0];
        label$7 : {
         if (!$6_1 | HEAPU8[HEAP32[$0_1 + 8 >> 2] + ($5_1 >>> 3 | 0) | 0] >>> ($5_1 & 7) & 1) {
          break label$7
         }
         $4_1 = HEAP32[$0_1 + 24 >> 2];
         while (1) {
          $9_1 = $6_1 - 1 | 0;
          $6_1 = $6_1 << 3;
          $4_1 = $11_1 - HEAP32[$6_1 + $4_1 >> 2] | 0;
          if (HEAP32[$0_1 >> 2]) {
           HEAP32[$12_1 + 8 >> 2] = $9_1;
           HEAP32[$12_1 + 4 >> 2] = $11_1;
           HEAP32[$12_1 >> 2] = $4_1;
           while (1) {
            $4_1 = $8_1;
            if ($4_1 >>> 0 > $7_1 >>> 0) {
             $8_1 = $4_1 - 12 | 0;
             if ($19($12_1, HEAP32[$8_1 >> 2], HEAP32[$8_1 + 4 >> 2], HEAP32[$8_1 + 8 >> 2])) {
              continue
             }
            }
            break;
           };
           $6_1 = HEAP32[$12_1 + 4 >> 2];
           HEAP32[$4_1 >> 2] = HEAP32[$12_1 >> 2];
           HEAP32[$4_1 + 4 >> 2] = $6_1;
           HEAP32[$4_1 + 8 >> 2] = HEAP32[$12_1 + 8 >> 2];
           $8_1 = $4_1 + 12 | 0;
           break label$7;
          }
          HEAP32[$8_1 + 8 >> 2] = $9_1;
          HEAP32[$8_1 + 4 >> 2] = $11_1;
          HEAP32[$8_1 >> 2] = $4_1;
          $8_1 = $8_1 + 12 | 0;
          $4_1 = HEAP32[$0_1 + 24 >> 2];
          $6_1 = HEAP32[($6_1 + $4_1 | 0) + 4 >> 2];
          if ($6_1) {
           continue
          }
          break;
         };
        }
        if ($11_1) {
         $4_1 = HEAPU8[$15_1 - 1 | 0]
        } else {
         $4_1 = HEAP32[$1_1 + 12 >> 2]
        }
        $6_1 = HEAP32[$0_1 + 4 >> 2];
        if ($6_1) {
         $5_1 = HEAPU16[$6_1 + ($5_1 << 2) >> 1] ^ $5_1
        }
        $20_1 = $5_1 >>> 3 | 0;
        $16_1 = $4_1 >>> 3 | 0;
        $17_1 = 1 << ($5_1 & 7);
        $21_1 = 1 << ($4_1 & 7);
        while (1) {
         label$16 : {
          if (!(!($21_1 & HEAPU8[$16_1 + HEAP32[$0_1 + 8 >> 2] | 0]) | $10_1)) {
           $9_1 = 0;
           break label$16;
          }
          if (HEAPU32[$0_1 + 28 >> 2] > $10_1 >>> 0) {
           $9_1 = HEAPU16[HEAP32[$0_1 + 40 >> 2] + (HEAPU16[HEAP32[$0_1 + 48 >> 2] + (HEAPU16[(($5_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($5_1 & 255) << 1) >> 1] + Math_imul(HEAP32[$0_1 + 36 >> 2], $10_1) << 1) >> 1] & 32767;
           break label$16;
          }
          $14_1 = HEAP32[$0_1 + 16 >> 2] + ($10_1 << 4) | 0;
          $4_1 = HEAP32[$14_1 >> 2];
          $6_1 = HEAP32[$14_1 + 16 >> 2] - $4_1 | 0;
          if ($6_1 >>> 0 >= 2) {
           $9_1 = HEAP32[$0_1 + 20 >> 2];
           while (1) {
            $13_1 = $6_1 >>> 1 | 0;
            $4_1 = (HEAPU16[$9_1 + ($4_1 + $13_1 << 1) >> 1] > $5_1 >>> 0 ? 0 : $13_1) + $4_1 | 0;
            $6_1 = $6_1 - $13_1 | 0;
            if ($6_1 >>> 0 > 1) {
             continue
            }
            break;
           };
          }
          $9_1 = ($6_1 | 0) == 1 ? (HEAPU16[HEAP32[$0_1 + 20 >> 2] + ($4_1 << 1) >> 1] == ($5_1 | 0) ? $4_1 : 0) : 0;
          if ($9_1 | !$10_1) {
           break label$16
          }
          label$22 : {
           if (HEAP32[$0_1 >> 2] != 1) {
            break label$22
           }
           $4_1 = HEAP32[$14_1 + 8 >> 2];
           if (!$4_1 | HEAP32[HEAP32[$0_1 + 24 >> 2] + ($4_1 << 3) >> 2] != HEAP32[$14_1 + 12 >> 2]) {
            break label$22
           }
           $10_1 = 0;
           if (!($17_1 & HEAPU8[$20_1 + HEAP32[$0_1 + 8 >> 2] | 0])) {
            continue
           }
          }
          $10_1 = HEAP32[$14_1 + 4 >> 2];
          continue;
         }
         break;
        };
        $11_1 = $11_1 + 1 | 0;
        if ($11_1 >>> 0 < $3_1 >>> 0) {
         $10_1 = $9_1;
         if ($8_1 >>> 0 < $19_1 >>> 0) {
          continue
         }
        }
        break;
       };
       $4_1 = HEAPU8[$15_1 | 0];
       break label$2;
      }
      $8_1 = HEAP32[$0_1 + 568 >> 2];
      $9_1 = HEAP32[$1_1 >> 2];
      $19_1 = HEAP32[$0_1 + 4 >> 2];
      label$24 : {
       if (($4_1 | 0) == 1) {
        if ($8_1) {
         $4_1 = $3_1 - ($5_1 ? $8_1 - 1 | 0 : 15) | 0;
         $14_1 = $3_1 >>> 0 < $4_1 >>> 0 ? 0 : $4_1;
        }
        label$27 : {
         if (!$3_1) {
          $8_1 = $7_1;
          break label$27;
         }
         $21_1 = $14_1 - 1 | 0;
         $20_1 = Math_imul($6_1, 12) + $7_1 | 0;
         $8_1 = $7_1;
         while (1) {
          label$30 : {
           label$31 : {
            $15_1 = HEAP32[$0_1 + 28 >> 2];
            if ($15_1 >>> 0 <= $9_1 >>> 0 | $11_1 + 1 >>> 0 >= $14_1 >>> 0) {
             break label$31
            }
            $16_1 = HEAP32[$0_1 + 36 >> 2];
            $17_1 = HEAP32[$0_1 + 48 >> 2];
            $5_1 = HEAP32[$0_1 + 40 >> 2];
            $13_1 = HEAP32[$0_1 + 4 >> 2];
            while (1) {
             $6_1 = HEAPU8[$2_1 + $11_1 | 0];
             $6_1 = $13_1 ? HEAPU16[$13_1 + ($6_1 << 2) >> 1] ^ $6_1 : $6_1;
             $10_1 = HEAP16[$5_1 + (HEAPU16[$17_1 + (HEAPU16[(($6_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($6_1 & 255) << 1) >> 1] + Math_imul($9_1, $16_1) << 1) >> 1];
             if (($10_1 | 0) <= ($9_1 | 0)) {
              break label$31
             }
             $4_1 = $11_1 + 2 | 0;
             $11_1 = $11_1 + 1 | 0;
             $9_1 = $10_1;
             if ($4_1 >>> 0 < $14_1 >>> 0) {
              continue
             }
             break;
            };
            $11_1 = $21_1;
            break label$30;
           }
           $10_1 = $9_1;
          }
          $5_1 = HEAPU8[$2_1 + $11_1 | 0];
          $5_1 = $19_1 ? HEAPU16[$19_1 + ($5_1 << 2) >> 1] ^ $5_1 : $5_1;
          label$35 : {
           if ($10_1 >>> 0 >= $15_1 >>> 0) {
            $17_1 = HEAP32[$0_1 + 16 >> 2];
            while (1) {
             $13_1 = $17_1 + ($10_1 << 4) | 0;
             $4_1 = HEAP32[$13_1 >> 2];
             $6_1 = HEAP32[$13_1 + 16 >> 2] - $4_1 | 0;
             if ($6_1 >>> 0 >= 2) {
              $9_1 = HEAP32[$0_1 + 20 >> 2];
              while (1) {
               $16_1 = $6_1 >>> 1 | 0;
               $4_1 = (HEAPU16[$9_1 + ($4_1 + $16_1 << 1) >> 1] > $5_1 >>> 0 ? 0 : $16_1) + $4_1 | 0;
               $6_1 = $6_1 - $16_1 | 0;
               if ($6_1 >>> 0 > 1) {
                continue
               }
               break;
              };
             }
             $9_1 = ($6_1 | 0) == 1 ? (HEAPU16[HEAP32[$0_1 + 20 >> 2] + ($4_1 << 1) >> 1] == ($5_1 | 0) ? $4_1 : 0) : 0;
             if ($9_1 | !$10_1) {
              break label$35
             }
             $10_1 = HEAP32[$13_1 + 4 >> 2];
             if ($15_1 >>> 0 <= $10_1 >>> 0) {
              continue
             }
             break;
            };
           }
           $9_1 = HEAPU16[HEAP32[$0_1 + 40 >> 2] + (HEAPU16[HEAP32[$0_1 + 48 >> 2] + (HEAPU16[(($5_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($5_1 & 255) << 1) >> 1] + Math_imul(HEAP32[$0_1 + 36 >> 2], $10_1) << 1) >> 1] & 32767;
          }
          $11_1 = $11_1 + 1 | 0;
          $6_1 = HEAP32[(($9_1 << 4) + $18_1 | 0) + 8 >> 2];
          if ($6_1) {
           $4_1 = HEAP32[$0_1 + 24 >> 2];
           while (1) {
            label$43 : {
             $10_1 = $6_1 - 1 | 0;
             $5_1 = $6_1 << 3;
             $4_1 = $11_1 - HEAP32[$5_1 + $4_1 >> 2] | 0;
             if (HEAP32[$0_1 >> 2]) {
              HEAP32[$12_1 + 8 >> 2] = $10_1;
              HEAP32[$12_1 + 4 >> 2] = $11_1;
              HEAP32[$12_1 >> 2] = $4_1;
              while (1) {
               $4_1 = $8_1;
               if ($4_1 >>> 0 > $7_1 >>> 0) {
                $8_1 = $4_1 - 12 | 0;
                if ($19($12_1, HEAP32[$8_1 >> 2], HEAP32[$8_1 + 4 >> 2], HEAP32[$8_1 + 8 >> 2])) {
                 continue
                }
               }
               break;
              };
              $5_1 = HEAP32[$12_1 + 4 >> 2];
              HEAP32[$4_1 >> 2] = HEAP32[$12_1 >> 2];
              HEAP32[$4_1 + 4 >> 2] = $5_1;
              HEAP32[$4_1 + 8 >> 2] = HEAP32[$12_1 + 8 >> 2];
              $8_1 = $4_1 + 12 | 0;
              break label$43;
             }
             HEAP32[$8_1 + 8 >> 2] = $10_1;
             HEAP32[$8_1 + 4 >> 2] = $11_1;
             HEAP32[$8_1 >> 2] = $4_1;
             $8_1 = $8_1 + 12 | 0;
             $4_1 = HEAP32[$0_1 + 24 >> 2];
             $6_1 = HEAP32[($5_1 + $4_1 | 0) + 4 >> 2];
             if ($6_1) {
              continue
             }
            }
            break;
           };
           if ($8_1 >>> 0 >= $20_1 >>> 0) {
            break label$27
           }
          }
          if ($3_1 >>> 0 > $11_1 >>> 0) {
           continue
          }
          break;
         };
        }
        $6_1 = HEAP32[(($9_1 << 4) + $18_1 | 0) + 12 >> 2];
        break label$24;
       }
       if ($8_1) {
        $4_1 = $3_1 - ($5_1 ? $8_1 - 1 | 0 : 15) | 0;
        $14_1 = $3_1 >>> 0 < $4_1 >>> 0 ? 0 : $4_1;
       }
       label$48 : {
        if (!$3_1) {
         $8_1 = $7_1;
         break label$48;
        }
        $21_1 = $14_1 - 1 | 0;
        $20_1 = Math_imul($6_1, 12) + $7_1 | 0;
        $8_1 = $7_1;
        while (1) {
         label$51 : {
          label$52 : {
           $15_1 = HEAP32[$0_1 + 28 >> 2];
           if ($15_1 >>> 0 <= $9_1 >>> 0 | $11_1 + 1 >>> 0 >= $14_1 >>> 0) {
            break label$52
           }
           $16_1 = HEAP32[$0_1 + 36 >> 2];
           $17_1 = HEAP32[$0_1 + 48 >> 2];
           $5_1 = HEAP32[$0_1 + 40 >> 2];
           $13_1 = HEAP32[$0_1 + 4 >> 2];
           while (1) {
            $6_1 = HEAPU16[($11_1 << 1) + $2_1 >> 1];
            $6_1 = $13_1 ? HEAPU16[$13_1 + ($6_1 << 2) >> 1] ^ $6_1 : $6_1;
            $10_1 = HEAP16[$5_1 + (HEAPU16[$17_1 + (HEAPU16[(($6_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($6_1 & 255) << 1) >> 1] + Math_imul($9_1, $16_1) << 1) >> 1];
            if (($10_1 | 0) <= ($9_1 | 0)) {
             break label$52
            }
            $4_1 = $11_1 + 2 | 0;
            $11_1 = $11_1 + 1 | 0;
            $9_1 = $10_1;
            if ($4_1 >>> 0 < $14_1 >>> 0) {
             continue
            }
            break;
           };
           $11_1 = $21_1;
           break label$51;
          }
          $10_1 = $9_1;
         }
         $5_1 = HEAPU16[($11_1 << 1) + $2_1 >> 1];
         $5_1 = $19_1 ? HEAPU16[$19_1 + ($5_1 << 2) >> 1] ^ $5_1 : $5_1;
         label$56 : {
          if ($10_1 >>> 0 >= $15_1 >>> 0) {
           $17_1 = HEAP32[$0_1 + 16 >> 2];
           while (1) {
            $13_1 = $17_1 + ($10_1 << 4) | 0;
            $4_1 = HEAP32[$13_1 >> 2];
            $6_1 = HEAP32[$13_1 + 16 >> 2] - $4_1 | 0;
            if ($6_1 >>> 0 >= 2) {
             $9_1 = HEAP32[$0_1 + 20 >> 2];
             while (1) {
              $16_1 = $6_1 >>> 1 | 0;
              $4_1 = (HEAPU16[$9_1 + ($4_1 + $16_1 << 1) >> 1] > $5_1 >>> 0 ? 0 : $16_1) + $4_1 | 0;
              $6_1 = $6_1 - $16_1 | 0;
              if ($6_1 >>> 0 > 1) {
               continue
              }
              break;
             };
            }
            $9_1 = ($6_1 | 0) == 1 ? (HEAPU16[HEAP32[$0_1 + 20 >> 2] + ($4_1 << 1) >> 1] == ($5_1 | 0) ? $4_1 : 0) : 0;
            if ($9_1 | !$10_1) {
             break label$56
            }
            $10_1 = HEAP32[$13_1 + 4 >> 2];
            if ($15_1 >>> 0 <= $10_1 >>> 0) {
             continue
            }
            break;
           };
          }
          $9_1 = HEAPU16[HEAP32[$0_1 + 40 >> 2] + (HEAPU16[HEAP32[$0_1 + 48 >> 2] + (HEAPU16[(($5_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($5_1 & 255) << 1) >> 1] + Math_imul(HEAP32[$0_1 + 36 >> 2], $10_1) << 1) >> 1] & 32767;
         }
         $11_1 = $11_1 + 1 | 0;
         $6_1 = HEAP32[(($9_1 << 4) + $18_1 | 0) + 8 >> 2];
         if ($6_1) {
          $4_1 = HEAP32[$0_1 + 24 >> 2];
          while (1) {
           label$64 : {
            $10_1 = $6_1 - 1 | 0;
            $5_1 = $6_1 << 3;
            $4_1 = $11_1 - HEAP32[$5_1 + $4_1 >> 2] | 0;
            if (HEAP32[$0_1 >> 2]) {
             HEAP32[$12_1 + 8 >> 2] = $10_1;
             HEAP32[$12_1 + 4 >> 2] = $11_1;
             HEAP32[$12_1 >> 2] = $4_1;
             while (1) {
              $4_1 = $8_1;
              if ($4_1 >>> 0 > $7_1 >>> 0) {
               $8_1 = $4_1 - 12 | 0;
               if ($19($12_1, HEAP32[$8_1 >> 2], HEAP32[$8_1 + 4 >> 2], HEAP32[$8_1 + 8 >> 2])) {
                continue
               }
              }
              break;
             };
             $5_1 = HEAP32[$12_1 + 4 >> 2];
             HEAP32[$4_1 >> 2] = HEAP32[$12_1 >> 2];
             HEAP32[$4_1 + 4 >> 2] = $5_1;
             HEAP32[$4_1 + 8 >> 2] = HEAP32[$12_1 + 8 >> 2];
             $8_1 = $4_1 + 12 | 0;
             break label$64;
            }
            HEAP32[$8_1 + 8 >> 2] = $10_1;
            HEAP32[$8_1 + 4 >> 2] = $11_1;
            HEAP32[$8_1 >> 2] = $4_1;
            $8_1 = $8_1 + 12 | 0;
            $4_1 = HEAP32[$0_1 + 24 >> 2];
            $6_1 = HEAP32[($5_1 + $4_1 | 0) + 4 >> 2];
            if ($6_1) {
             continue
            }
           }
           break;
          };
          if ($8_1 >>> 0 >= $20_1 >>> 0) {
           break label$48
          }
         }
         if ($3_1 >>> 0 > $11_1 >>> 0) {
          continue
         }
         break;
        };
       }
       $6_1 = HEAP32[(($9_1 << 4) + $18_1 | 0) + 12 >> 2];
      }
      HEAP32[$1_1 >> 2] = $9_1;
      $4_1 = 0;
      break label$1;
     }
     label$68 : {
      if ($5_1) {
       $8_1 = $7_1;
       while (1) {
        $6_1 = HEAP32[(($10_1 << 4) + $18_1 | 0) + 8 >> 2];
        $15_1 = ($11_1 << 1) + $2_1 | 0;
        $5_1 = HEAPU16[$15_1 >> 1];
        label$71 : {
         if (!$6_1 | HEAPU8[HEAP32[$0_1 + 8 >> 2] + ($5_1 >>> 3 | 0) | 0] >>> ($5_1 & 7) & 1) {
          break label$71
         }
         $4_1 = HEAP32[$0_1 + 24 >> 2];
         while (1) {
          $9_1 = $6_1 - 1 | 0;
          $6_1 = $6_1 << 3;
          $4_1 = $11_1 - HEAP32[$6_1 + $4_1 >> 2] | 0;
          if (HEAP32[$0_1 >> 2]) {
           HEAP32[$12_1 + 8 >> 2] = $9_1;
           HEAP32[$12_1 + 4 >> 2] = $11_1;
           HEAP32[$12_1 >> 2] = $4_1;
           while (1) {
            $4_1 = $8_1;
            if ($4_1 >>> 0 > $7_1 >>> 0) {
             $8_1 = $4_1 - 12 | 0;
             if ($19($12_1, HEAP32[$8_1 >> 2], HEAP32[$8_1 + 4 >> 2], HEAP32[$8_1 + 8 >> 2])) {
              continue
             }
            }
            break;
           };
           $6_1 = HEAP32[$12_1 + 4 >> 2];
           HEAP32[$4_1 >> 2] = HEAP32[$12_1 >> 2];
           HEAP32[$4_1 + 4 >> 2] = $6_1;
           HEAP32[$4_1 + 8 >> 2] = HEAP32[$12_1 + 8 >> 2];
           $8_1 = $4_1 + 12 | 0;
           break label$71;
          }
          HEAP32[$8_1 + 8 >> 2] = $9_1;
          HEAP32[$8_1 + 4 >> 2] = $11_1;
          HEAP32[$8_1 >> 2] = $4_1;
          $8_1 = $8_1 + 12 | 0;
          $4_1 = HEAP32[$0_1 + 24 >> 2];
          $6_1 = HEAP32[($6_1 + $4_1 | 0) + 4 >> 2];
          if ($6_1) {
           continue
          }
          break;
         };
        }
        if ($11_1) {
         $4_1 = HEAPU16[$15_1 - 2 >> 1]
        } else {
         $4_1 = HEAP32[$1_1 + 12 >> 2]
        }
        $6_1 = HEAP32[$0_1 + 4 >> 2];
        if ($6_1) {
         $5_1 = HEAPU16[$6_1 + ($5_1 << 2) >> 1] ^ $5_1
        }
        $20_1 = $5_1 >>> 3 | 0;
        $16_1 = $4_1 >>> 3 | 0;
        $17_1 = 1 << ($5_1 & 7);
        $21_1 = 1 << ($4_1 & 7);
        while (1) {
         label$80 : {
          if (!(!($21_1 & HEAPU8[$16_1 + HEAP32[$0_1 + 8 >> 2] | 0]) | $10_1)) {
           $9_1 = 0;
           break label$80;
          }
          if (HEAPU32[$0_1 + 28 >> 2] > $10_1 >>> 0) {
           $9_1 = HEAPU16[HEAP32[$0_1 + 40 >> 2] + (HEAPU16[HEAP32[$0_1 + 48 >> 2] + (HEAPU16[(($5_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($5_1 & 255) << 1) >> 1] + Math_imul(HEAP32[$0_1 + 36 >> 2], $10_1) << 1) >> 1] & 32767;
           break label$80;
          }
          $14_1 = HEAP32[$0_1 + 16 >> 2] + ($10_1 << 4) | 0;
          $4_1 = HEAP32[$14_1 >> 2];
          $6_1 = HEAP32[$14_1 + 16 >> 2] - $4_1 | 0;
          if ($6_1 >>> 0 >= 2) {
           $9_1 = HEAP32[$0_1 + 20 >> 2];
           while (1) {
            $13_1 = $6_1 >>> 1 | 0;
            $4_1 = (HEAPU16[$9_1 + ($4_1 + $13_1 << 1) >> 1] > $5_1 >>> 0 ? 0 : $13_1) + $4_1 | 0;
            $6_1 = $6_1 - $13_1 | 0;
            if ($6_1 >>> 0 > 1) {
             continue
            }
            break;
           };
          }
          $9_1 = ($6_1 | 0) == 1 ? (HEAPU16[HEAP32[$0_1 + 20 >> 2] + ($4_1 << 1) >> 1] == ($5_1 | 0) ? $4_1 : 0) : 0;
          if ($9_1 | !$10_1) {
           break label$80
          }
          label$86 : {
           if (HEAP32[$0_1 >> 2] != 1) {
            break label$86
           }
           $4_1 = HEAP32[$14_1 + 8 >> 2];
           if (!$4_1 | HEAP32[HEAP32[$0_1 + 24 >> 2] + ($4_1 << 3) >> 2] != HEAP32[$14_1 + 12 >> 2]) {
            break label$86
           }
           $10_1 = 0;
           if (!($17_1 & HEAPU8[$20_1 + HEAP32[$0_1 + 8 >> 2] | 0])) {
            continue
           }
          }
          $10_1 = HEAP32[$14_1 + 4 >> 2];
          continue;
         }
         break;
        };
        $11_1 = $11_1 + 1 | 0;
        if ($11_1 >>> 0 < $3_1 >>> 0) {
         $10_1 = $9_1;
         if ($8_1 >>> 0 < $19_1 >>> 0) {
          continue
         }
        }
        break;
       };
       $4_1 = HEAPU16[$15_1 >> 1];
       break label$68;
      }
      $8_1 = $7_1;
      $9_1 = $10_1;
      $4_1 = HEAP32[$1_1 + 12 >> 2];
     }
     $6_1 = HEAP32[(($9_1 << 4) + $18_1 | 0) + 12 >> 2];
     HEAP32[$1_1 >> 2] = $9_1;
     break label$1;
    }
    $8_1 = $7_1;
    $9_1 = $10_1;
    $4_1 = HEAP32[$1_1 + 12 >> 2];
   }
   $6_1 = HEAP32[(($9_1 << 4) + $18_1 | 0) + 12 >> 2];
   HEAP32[$1_1 >> 2] = $9_1;
  }
  HEAP32[$1_1 + 12 >> 2] = $4_1;
  HEAP32[$1_1 + 8 >> 2] = $11_1;
  HEAP32[$1_1 + 4 >> 2] = $6_1;
  global$0 = $12_1 + 16 | 0;
  return ($8_1 - $7_1 | 0) / 12 | 0;
 }
 
 function $21($0_1, $1_1, $2_1, $3_1) {
  var $4_1 = 0, $5_1 = 0, $6_1 = 0, $7_1 = 0, $8_1 = 0, $9_1 = 0, $10_1 = 0, $11_1 = 0, $12_1 = 0, $13_1 = 0, $14_1 = 0, $15_1 = 0, $16_1 = 0;
  if ($2_1 >>> 0 >= 2) {
   $7_1 = $2_1 >>> 1 | 0;
   $21($0_1, $1_1, $7_1, $3_1);
   $21($0_1, ($7_1 << 2) + $1_1 | 0, $2_1 - $7_1 | 0, $3_1);
   while (1) {
    $4_1 = $5_1 << 2;
    HEAP32[$4_1 + $3_1 >> 2] = HEAP32[$1_1 + $4_1 >> 2];
    $5_1 = $5_1 + 1 | 0;
    if (($7_1 | 0) != ($5_1 | 0)) {
     continue
    }
    break;
   };
   $10_1 = $7_1;
   $5_1 = 0;
   while (1) {
    label$4 : {
     label$5 : {
      if ($2_1 >>> 0 <= $10_1 >>> 0) {
       break label$5
      }
      $6_1 = HEAP32[$0_1 + 4 >> 2];
      $11_1 = $6_1 + (HEAP32[($5_1 << 2) + $3_1 >> 2] << 2) | 0;
      $4_1 = HEAP32[$11_1 >> 2];
      $12_1 = HEAP32[$11_1 + 4 >> 2];
      $13_1 = ($10_1 << 2) + $1_1 | 0;
      $6_1 = $6_1 + (HEAP32[$13_1 >> 2] << 2) | 0;
      $8_1 = HEAP32[$6_1 >> 2];
      $14_1 = HEAP32[$6_1 + 4 >> 2];
      label$6 : {
       label$7 : {
        if ($8_1 >>> 0 >= $14_1 >>> 0) {
         break label$7
        }
        $6_1 = $4_1 >>> 0 > $12_1 >>> 0 ? $4_1 : $12_1;
        $11_1 = ($4_1 + $14_1 | 0) - $8_1 | 0;
        while (1) {
         if (($4_1 | 0) == ($6_1 | 0)) {
          $4_1 = $6_1;
          break label$7;
         }
         $9_1 = HEAP32[$0_1 >> 2];
         $15_1 = HEAPU16[$9_1 + ($8_1 << 1) >> 1];
         $9_1 = HEAPU16[$9_1 + ($4_1 << 1) >> 1];
         if (($15_1 | 0) != ($9_1 | 0)) {
          $4_1 = $9_1 >>> 0 > $15_1 >>> 0;
          break label$6;
         }
         $4_1 = $4_1 + 1 | 0;
         $8_1 = $8_1 + 1 | 0;
         if (($14_1 | 0) != ($8_1 | 0)) {
          continue
         }
         break;
        };
        $4_1 = $11_1;
       }
       $4_1 = $4_1 >>> 0 < $12_1 >>> 0;
      }
      if (!$4_1) {
       break label$5
      }
      $10_1 = $10_1 + 1 | 0;
      break label$4;
     }
     $13_1 = ($5_1 << 2) + $3_1 | 0;
     $5_1 = $5_1 + 1 | 0;
    }
    HEAP32[($16_1 << 2) + $1_1 >> 2] = HEAP32[$13_1 >> 2];
    $16_1 = $16_1 + 1 | 0;
    if ($5_1 >>> 0 < $7_1 >>> 0) {
     continue
    }
    break;
   };
  }
 }
 
 function $22() {
  return 4067472;
 }
 
 // EMSCRIPTEN_END_FUNCS
;
 var FUNCTION_TABLE = Table([null, $0]);
 function __wasm_memory_size() {
  return buffer.byteLength / 65536 | 0;
 }
 
 return {
  "memory": Object.create(Object.prototype, {
   "grow": {
    
   }, 
   "buffer": {
    "get": function () {
     return buffer;
    }
    
   }
  }), 
  "slackBytes": $5, 
  "windowAddress": $6, 
  "windowUnits": $7, 
  "outputAddress": $8, 
  "stateAddress": $9, 
  "lookupsAddress": $10, 
  "lookupsBytes": $11, 
  "freeAddress": $12, 
  "setBytes": $13, 
  "setCompile": $14, 
  "setAbsorb": $19, 
  "setSearch": $20, 
  "_initialize": $0, 
  "__indirect_function_table": FUNCTION_TABLE, 
  "__errno_location": $22, 
  "stackSave": $1, 
  "stackRestore": $2, 
  "stackAlloc": $3
 };
}

  return asmFunc(asmLibraryArg);
}
return instantiate({ env: {} });
}
