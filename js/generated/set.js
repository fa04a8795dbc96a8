// Generated from c/ by `make`. Do not edit.
// @ts-nocheck
export const simdBase64 = 'AGFzbQEAAAABRgpgAX8Bf2ACf38Bf2AEf39/fwBgA39/fwF/YAR/f39/AX9gAn9/AGABfwF+YAd/f39/f39/AX9gCH9/f39/f39/AX9gAAADEhEBBAUAAgEAAwAAAgMGBwEICQUGAQFUgIACBggBfwFBkIgDCwc6BQZtZW1vcnkCAAhzZXRCeXRlcwAOCnNldENvbXBpbGUADQlzZXRBYnNvcmIAAQlzZXRTZWFyY2gADwq5cBEZACAAIAAoAgAiACABQQ9qQXBxajYCACAACysAIAIgAiAAKAIAIgJMIAEgAk5yBH8gAgUgACADNgIIIAAgATYCACABC0oLmxcDFn8Dfgt7IwBBgBFrIhIkACABIAAoAhgiDiABIA5LGyEFIABBIGohDiAAKAIAIhBBiAFqIQ8gEEHwAGohESAQQQlqIQgCQAJAA0AgACgCECIGIAUiAU0NAQJ/IAYgAWsiBkGAECAGQYAQSRsiDEEQaiEHIBIhBiAAKAIIIAAoAgwiBCABbGohAwJAIAAoAgQiBQRAIAdFDQFBACECA0AgAiAGaiAFAn8gBEEBRgRAIAIgA2otAAAMAQsgAyACQQF0ai8BAAsiBEECdGovAQAgBHM6AAAgAkEBaiICIAdGDQIgACgCDCEEDAALAAsgAyAEQQFGDQEaIAdBAEwNACAGIAdqIQQgBiECA0AgAiAD/QAAAP0M/wD/AP8A/wD/AP8A/wD/AP1OIAP9AAAQ/Qz/AP8A/wD/AP8A/wD/AP8A/U79Zv0LAAAgA0EgaiEDIAJBEGoiAiAESQ0ACwsgBgshBgJ/IBAtAAgEQCAOIQIjAEEQayEJIAYgCC0AAWohEyAI/QAAByEjAkAgCC0AAARAIAj9AABXISUgCP0AAEchGyAI/QAANyEfIAj9AAAnISAgCP0AABchISAILQADIQUgCC0ABSEEIAlBDzoADiAJLQAOGiAJ/QcADiEcIAxFDQEgBCAGaiENIAUgBmohA0EAIQsDQAJAICAgAyALaiIH/QAAECIeIBz9Tv0OICMgCyATaiIF/QAAECIiIBz9Tv0O/U4gGyALIA1qIgT9AAAQIh0gHP1O/Q79TiAhIBwgIkEE/Y0B/U79Dv1OIB8gHCAeQQT9jQH9Tv0O/U4gJSAcIB1BBP2NAf1O/Q79TiIkICAgB/0AAAAiHiAc/U79DiAjIAX9AAAAIiIgHP1O/Q79TiAbIAT9AAAAIh0gHP1O/Q79TiAhIBwgIkEE/Y0B/U79Dv1OIB8gHCAeQQT9jQH9Tv0O/U4gJSAcIB1BBP2NAf1O/Q79TiId/VD9U0UNACAd/QwAAAAAAAAAAAAAAAAAAAAA/ST9ZCAk/QwAAAAAAAAAAAAAAAAAAAAA/ST9ZEEQdHIiBUUNACABIAtqIQQDQCACIAQgBWhqNgIAIAJBBGohAiAFQQFrIAVxIgUNAAsLIAtBIGoiCyAMSQ0ACwwBCyAI/QAAVyEfIAj9AABHISAgCP0AADchISAI/QAAJyEkIAj9AAAXIR4gCC0AAiENIAgtAAMhAyAILQAEIQcgCC0ABSEFIAgtAAYhBCAJQQ86AA8gCS0ADxogCf0HAA8hGyAMRQ0AIAQgBmohFCAFIAZqIRUgBiAHaiEWIAMgBmohFyAGIA1qIQpBACELA0ACQCAeIAogC2oiCf0AABAgG/1O/Q4gIyALIBNqIg39AAAQIBv9Tv0O/U4gJCALIBdqIgP9AAAQIBv9Tv0O/U4gISALIBZqIgf9AAAQIBv9Tv0O/U4gICALIBVqIgX9AAAQIBv9Tv0O/U4gHyALIBRqIgT9AAAQIBv9Tv0O/U4iIiAeIAn9AAAAIBv9Tv0OICMgDf0AAAAgG/1O/Q79TiAkIAP9AAAAIBv9Tv0O/U4gISAH/QAAACAb/U79Dv1OICAgBf0AAAAgG/1O/Q79TiAfIAT9AAAAIBv9Tv0O/U4iHf1Q/VNFDQAgHf0MAAAAAAAAAAAAAAAAAAAAAP0k/WQgIv0MAAAAAAAAAAAAAAAAAAAAAP0k/WRBEHRyIgVFDQAgASALaiEEA0AgAiAEIAVoajYCACACQQRqIQIgBUEBayAFcSIFDQALCyALQSBqIgsgDEkNAAsLIAIMAQsgBiEDIA4hByMAQcAQayIFJAAgESgCECEKIBEoAgwhAiARKQMAIRkCQCARKAIIIglBAUYEQCAMQQBMDQEgAyAMaiENIAKtIRggBSEEA0AgBCICIAogAykAACAZfiAYiKdqLQAAOgAAIAIgCiADKQABIBl+IBiIp2otAAA6AAEgAiAKIAMpAAIgGX4gGIinai0AADoAAiACIAogAykAAyAZfiAYiKdqLQAAOgADIAIgCiADKQAEIBl+IBiIp2otAAA6AAQgAiAKIAMpAAUgGX4gGIinai0AADoABSACIAogAykABiAZfiAYiKdqLQAAOgAGIAIgCiADKQAHIBl+IBiIp2otAAA6AAcgAkEIaiEEIANBCGoiAyANSQ0ACyAC/QwAAAAAAAAAAAAAAAAAAAAA/QsAOCAC/QwAAAAAAAAAAAAAAAAAAAAA/QsAKCAC/QwAAAAAAAAAAAAAAAAAAAAA/QsAGCAC/QwAAAAAAAAAAAAAAAAAAAAA/QsACCAEIAVNDQFBACEDA0AgAyAFaiIC/QAEEP0MAAAAAAAAAAAAAAAAAAAAAP0k/WStQhCGIAL9AAQA/QwAAAAAAAAAAAAAAAAAAAAA/ST9ZK2EIAL9AAQg/QwAAAAAAAAAAAAAAAAAAAAA/ST9ZK1CIIaEIAL9AAQw/QwAAAAAAAAAAAAAAAAAAAAA/ST9ZK1CMIaEIhhQRQRAIAEgA2ohAgNAIAcgAiAYeqdqNgIAIAdBBGohByAYQgF9IBiDIhhCAFINAAsLIAUgA0FAayIDaiAESQ0ACwwBCyAMQQBMDQAgAyAMaiENIAKtIRggBSECA0AgAiIEIAogAyAJaiICQQFrKQAAIBl+IBiIp2otAAA6AAAgBCAKIAIgCWoiAkEBaykAACAZfiAYiKdqLQAAOgABIAQgCiACIAlqIgJBAWspAAAgGX4gGIinai0AADoAAiAEIAogAiAJaiICQQFrKQAAIBl+IBiIp2otAAA6AAMgBCAKIAIgCWoiAkEBaykAACAZfiAYiKdqLQAAOgAEIAQgCiACIAlqIgJBAWspAAAgGX4gGIinai0AADoABSAEIAogAiAJaiICQQFrKQAAIBl+IBiIp2otAAA6AAYgBCAKIAIgCWoiA0EBaykAACAZfiAYiKdqLQAAOgAHIARBCGohAiADIA1JDQALIAT9DAAAAAAAAAAAAAAAAAAAAAD9CwA4IAT9DAAAAAAAAAAAAAAAAAAAAAD9CwAoIAT9DAAAAAAAAAAAAAAAAAAAAAD9CwAYIAT9DAAAAAAAAAAAAAAAAAAAAAD9CwAIIAIgBU0NAEEAIQQDQCAEIAVqIgP9AAQQ/QwAAAAAAAAAAAAAAAAAAAAA/ST9ZK1CEIYgA/0ABAD9DAAAAAAAAAAAAAAAAAAAAAD9JP1krYQgA/0ABCD9DAAAAAAAAAAAAAAAAAAAAAD9JP1krUIghoQgA/0ABDD9DAAAAAAAAAAAAAAAAAAAAAD9JP1krUIwhoQiGFBFBEADQCAEIBh6p3IiAyAJbCABaiENIAMgBWotAAAhAwNAIAcgDSADaGo2AgAgB0EEaiEHIANBAWsgA3EiAw0ACyAYQgF9IBiDIhhCAFINAAsLIAUgBEFAayIEaiACSQ0ACwsgBUHAEGokACAHCyECIAEgDGohBQNAIA4gAiIMSQRAIAxBBGsiAigCACAFTw0BCwsgAAJ/IAYhBCABIQIgDiIBIAEgDE8NABogDygCFCEKIA8oAhAhCSAPKAIMIQ0gDykDACEZIA81AgghGiABIQYDQCAGIAYoAgAiB0EBdCAJIAogDSAEIAcgAmtqIgMpAAAiGCAZfiAaiKdqLQAAQQR0aiIHKQMIIAMpAAiDQgN+IAcpAwAgGIN8QpX4qfqXt96bnn9+IBqIp2otAABqNgIAIAZBBGoiBiAMSQ0ACyABIQYDQCAGIAEoAgAiAkEBdjYCACAGIAJBAXFBAnRqIQYgAUEEaiIBIAxJDQALIAYLIgEgDmtBAnUgACgCHGoiBjYCHAJAIAEgDk0NACAFQYAQaiAQKAIEIAZsTw0AIAAgACgCICIBNgIUIAAgATYCECAOIQELIAEgDkYNAAsgACAFNgIYDAELIAAgATYCGCAAIAAoAhQ2AiAgAEEkaiEBCyABQf////8HNgIAIBJBgBFqJAALKgEBf0EKIQEDQCAAQQEgAXRBBnZNBEAgAQ8LIAFBAWoiAUETRw0AC0ETC+ACAQ1/IAJBAk8EQCAAIAEgAkEBdiIHIAMQBCAAIAEgB0ECdGogAiAHayADEAQDQCADIAVBAnQiBGogASAEaigCADYCACAFQQFqIgUgB0cNAAsgByEIQQAhBQNAAkACQCACIAhNDQACfyAAKAIEIgYgAyAFQQJ0aigCAEECdGoiCigCACEEIAooAgQhCwJAIAYgASAIQQJ0aiINKAIAQQJ0aiIGKAIAIgkgBigCBCIOTw0AIAQgCyAEIAtLGyEGIAQgDmogCWshCgNAIAQgBkYEQCAGIQQMAgsgACgCACIMIAlBAXRqLwEAIhAgDCAEQQF0ai8BACIMRwRAIAwgEEsMAwsgBEEBaiEEIAlBAWoiCSAORw0ACyAKIQQLIAQgC0kLRQ0AIAhBAWohCAwBCyADIAVBAnRqIQ0gBUEBaiEFCyABIA9BAnRqIA0oAgA2AgAgD0EBaiEPIAUgB0kNAAsLCxMAIAAgARAAIgBBACAB/AsAIAALDQBBASAAQeAAahADdAvVAwELfyAAKAIQIQcCfwJAIAAoAgAiC0EBRw0AIAcgAUEEdGoiAygCCCIERQ0AIAAoAhggBEEDdGooAgAgAygCDEcNAEEBIAJBB3F0IgggAkEDdiIJIAAoAghqLQAAcQ0AQQAMAQsgAkEDdiEJQQEgAkEHcXQhCCAHIAFBBHRqKAIECyEDIAAoAhQiCiABQQF0ai8BACIBQQN2IQxBASABQQdxdCENA0ACQCADDQAgDSAAKAIIIAxqLQAAcUUNAEEADwsCQCAAKAIcIANLBEAgACgCKCAAKAIwIAAgAkEHdkH+//8PcWovATRBCXQgAkH/AXFBAXRyai8BACAAKAIkIANsakEBdGovAQBB//8BcSEEDAELIAcgA0EEdGoiBSgCECAFKAIAIgFrIgZBAk8EQANAQQAgBkEBdiIEIAogASAEakEBdGovAQAgAksbIAFqIQEgBiAEayIGQQFLDQALC0EAIQQgBkEBRgRAIAFBACAKIAFBAXRqLwEAIAJGGyEECyAEIANFcg0AAkAgC0EBRw0AIAUoAggiAUUNACAAKAIYIAFBA3RqKAIAIAUoAgxHDQBBACEDIAggACgCCCAJai0AAHFFDQILIAUoAgQhAwwBCwsgBAsVACAAQYAEEAAiAEEAQYAE/AsAIAALGAAgAEEBaiIAQYDAACAAQYDAAEkbQQZ0C4UMAQ9/AkAgASgCBCILBEAgAEEEaiEEIAEoAiQhBiABKAIwIQkgASgCKCEMIAEoAhwhDiADQQFHIQ0DQCAEIAwgCSABIAsCfyANRQRAIAItAAAMAQsgAi8BAAsiCEECdGovAQAgCHMiCEEHdkH+A3FqLwE0QQl0IAhB/wFxQQF0cmovAQBBAXRqIAYgCmxBAXRqLwEAIgg7AQIgCEH//wFxIQggBCAMIAkgASALAn8gDUUEQCACLQCABAwBCyACLwGACAsiCkECdGovAQAgCnMiBUEHdkH+A3FqLwE0QQl0IAVB/wFxQQF0cmovAQBBAXRqIAYgD2xBAXRqLwEAIgU7AYIIIAggDkkhCiAFQf//AXEiDyAOSSESIAQgDCAJIAEgCwJ/IA1FBEAgAi0AgAgMAQsgAi8BgBALIgVBAnRqLwEAIAVzIgVBB3ZB/gNxai8BNEEJdCAFQf8BcUEBdHJqLwEAQQF0aiAGIBBsQQF0ai8BACIFOwGCECAOIAVB//8BcSIQSyEFIAhBACAKGyEKIA9BACASGyEPIBBBACAFGyEQIAQgDCAJIAEgCwJ/IA1FBEAgAi0AgAwMAQsgAi8BgBgLIgVBAnRqLwEAIAVzIgRBB3ZB/gNxai8BNEEJdCAEQf8BcUEBdHJqLwEAQQF0aiAGIBFsQQF0ai8BACIEOwGCGEEAIQggBEH//wFxIgRBACAEIA5JGyERIAIgA2ohAiAAIAdBAWoiB0EBdGpBBGohBCAHQYAERw0ACwwBCyAAQQRqIQQgASgCMCEGIAEoAighCyADQQFGBEAgBiABLwE0QQl0aiEFIAEoAiQhBiABKAIcIQlBACEBQQAhAwNAIAQgCyAFIAItAABBAXRqLwEAQQF0aiABIAZsQQF0ai8BACIBOwECIAQgCyAFIAItAIAEQQF0ai8BAEEBdGogAyAGbEEBdGovAQAiAzsBggggBCALIAUgAi0AgAhBAXRqLwEAQQF0aiAGIAdsQQF0ai8BACIHOwGCECAEIAsgBSACLQCADEEBdGovAQBBAXRqIAYgCmxBAXRqLwEAIgQ7AYIYIAFB//8BcSIBQQAgASAJSRshASADQf//AXEiA0EAIAMgCUkbIQMgB0H//wFxIgdBACAHIAlJGyEHIARB//8BcSIEQQAgBCAJSRshCiACQQFqIQIgACAMQQFqIgxBAXRqQQRqIQQgDEGABEcNAAsMAQsgASgCJCEJIAEoAhwhDCABQTRqIQ5BACEDQQAhAQNAIAQgCyAGIA4gAi8BACINQQd2Qf4DcWovAQBBCXQgDUH/AXFBAXRyai8BAEEBdGogAyAJbEEBdGovAQAiAzsBAiAEIAsgBiAOIAIvAYAIIg1BB3ZB/gNxai8BAEEJdCANQf8BcUEBdHJqLwEAQQF0aiAHIAlsQQF0ai8BACIHOwGCCCAEIAsgBiAOIAIvAYAQIg1BB3ZB/gNxai8BAEEJdCANQf8BcUEBdHJqLwEAQQF0aiAJIApsQQF0ai8BACIKOwGCECAEIAsgBiAOIAIvAYAYIgRBB3ZB/gNxai8BAEEJdCAEQf8BcUEBdHJqLwEAQQF0aiAFIAlsQQF0ai8BACIEOwGCGCADQf//AXEiA0EAIAMgDEkbIQMgB0H//wFxIgVBACAFIAxJGyEHIApB//8BcSIFQQAgBSAMSRshCiAEQf//AXEiBEEAIAQgDEkbIQUgAkECaiECIAAgAUEBaiIBQQF0akEEaiEEIAFBgARHDQALCwNAIAAgCEEDdGpBiCBqIAAgCEEHdGoiAf0AAHb9hAGtQjiGIAH9AAAG/YQBrSAB/QAAFv2EAa1CCIaEIAH9AAAm/YQBrUIQhoQgAf0AADb9hAGtQhiGhCAB/QAARv2EAa1CIIaEIAH9AABW/YQBrUIohoQgAf0AAGb9hAGtQjCGhIQ3AwAgCEEBaiIIQSBHDQALQQAhAgNAIAAgAkEBdGpBADsBBCACQYAEaiIBQQN2IABqQYAgaiIDIAMpAwBCgICAgICAgICAf4Q3AwAgAkGADEkhAyABIQIgAw0ACwuGAQEDfwJAIAAoAgQgAUECdGoiAygCBCADKAIAIgVrIgNBECADQRBJGyIERQ0AQQEhAyACIAAoAgAgBUEBdGotAAA6AAAgBEEBRg0AIAFBAnQhAQNAIAIgA2ogACgCACAAKAIEIAFqKAIAIANqQQF0ai0AADoAACADQQFqIgMgBEcNAAsLIAQLIABClfip+pe33puef0HAACAAQQggAEEISRtBA3RrrYYLtB4CDn8CfiMAQSBrIg8kACAPIAM2AhggDyACNgIUIA8gATYCEAJAIAVFDQAgAiADQQJ0aigCACIIRQ0AQQAhAgNAIAEgAkEBdGoiCiAFIAovAQAiCkECdGovAQAgCnM7AQAgAkEBaiICIAhHDQALCyAPIAA2AgggD0EIaiIIQdgFEAAaIAAgBjYCCCAAIAU2AgQgACAENgIAIAAgCCADQQN0QQhqEAA2AhhBACEEIwBBEGsiCiQAIABBDGoiASAIIA9BEGoiAigCBCACKAIIQQJ0aigCAEECaiIDQQF0EAA2AgggASAIIANBBHQQADYCBCAKIAgoAgA2AgggCkEIaiACKAIIQQJ0EAAhAyAKQQhqIAIoAghBAnQQACEFQQAhBiACKAIIBEADQCADIAdBAnRqIAc2AgAgB0EBaiIHIAIoAggiBEkNAAsLIAIgAyAEIAUQBCACKAIIBEADQCAFIAZBAnRqQQA2AgAgBkEBaiIGIAIoAghJDQALCyABKAIE/QwAAAAAAAAAAAAAAAAAAAAA/QsCACABQQE2AgBBASEGIAIoAggiBwRAA0BBACEEQQAhCyAHBEAgAigCBCENQX8hDgNAIA0gAyALQQJ0IhBqKAIAIhJBAnRqKAIAIAZqIhRBAWshCSACKAIAIQwCQAJAIA4gBSAQaigCACIORwRAIAwgCUEBdGovAQAhECABKAIAIQkgASgCCCETDAELIAwgCUEBdGovAQAiECABKAIIIhMgASgCACIJQQFrIgxBAXRqLwEARg0BCyABKAIEIg0gDkEEdGoiDCAMKAIAQQFqNgIAIBMgCUEBdGogEDsBACABIAlBAWo2AgAgDSAJQQR0aiIJIAY2AgwgCUEANgIIIAlCADcCACABKAIAQQFrIQwgAigCBCENCwJAIA0gEkEBaiIJQQJ0aigCACAUSwRAIAMgBEECdCIJaiASNgIAIAUgCWogDDYCACAEQQFqIQQMAQsgASgCBCAMQQR0aiIMKAIIDQAgDCAJNgIICyALQQFqIgsgB0cNAAsLIAQhByAGQQFqIQYgBw0ACyABKAIAIQYLIAEoAgQgBkEEdGr9DAAAAAAAAAAAAAAAAAAAAAD9CwIAIAEoAgQhAiABKAIAIQNBACEHQQEhBQNAIAIgB0EEdGoiBCgCACEGIAQgBTYCACAFIAZqIQUgAyAHRiEEIAdBAWohByAERQ0ACyAKQRBqJAAgAEEcaiIDIAgQCCIGNgIUIANCADcCDCADQQE2AgggA0IANwIAIANBGGpBAEGABPwLACADIAggASICKAIAQQJPBH9BASEFQQEhAQNAAkAgAyACKAIIIAFBAXRqLwEAIgdBB3ZB/gNxaiIELwEYIgoEfyAKBSAEIAU7ARggCBAIGiAFQQFqIQUgAygCFCEGIAQvARgLQf//A3FBCXQgB0H/AXFBAXRyIAZqIgcvAQANACADKAIIIgRB//8DSw0AIAMgBEEBajYCCCAHIAQ7AQALIAFBAWoiASACKAIASQ0ACyADKAIIQQF0BUECCxAAIgY2AhAgAigCACIEQQJPBEAgAygCFCEHIAIoAgghCkEBIQEDQCAGIAcgAyAKIAFBAXRqLwEAIgVBB3ZB/gNxai8BGEEJdCAFQf8BcUEBdHJqLwEAQQF0aiAFOwEAIAFBAWoiASAERw0ACwsgBEEBaxAJIAMoAggiBW4iASAEIAEgBEkbIQEgAigCBCEEA0AgASICQQFrIQEgBCACQQR0aigCAEGAgAJLDQALIAMgAjYCBCADIAggAiAFbEEBdBAANgIMIABBuARqIQQgD0EQaiEBIAAoAggEf0EABSAAKAIkQYICSQshCEEAIQUgASgCCCECQRAhBiAEQRA2AgAgAgRAIAEoAgQhAwNAIAVBAnQhByAEIAYgAyAFQQFqIgVBAnRqKAIAIAMgB2ooAgBrIgcgBiAHSRsiBjYCACACIAVHDQALCyMAQRBrIgUkACAEQcAAIAEoAggQAyIHazYCkAEgBCAGEAw3A4gBIAQgD0EIaiIDIgJBASAHdCIGEAU2ApQBIAQgAiAGEAU2ApgBIAQgAkGQAhAAIgI2ApwBIAJBADoAAEEBIQIDQCAEKAKcASACakF/QQAgAkEPcSACQQR2SRs6AAAgAkEBaiICQZACRw0ACyAF/QwAAAAAAAAAAAAAAAAAAAAA/QsEAAJAIAEoAghFDQBBACECA0AgASACIAUQCyEGIAQoApQBIAQpA4gBIAUpAwB+IAQ1ApABiKdqIgcgBy0AACIHIAYgBiAHSxsgBiAHGzoAACACQQFqIgIgASgCCCIGSQ0ACyAGRQ0AQQAhAgNAIAEgAiAFEAsaIAQoApgBIAQoApwBIAQoApQBIAUpAwAiFSAEKQOIAX4gBDUCkAEiFoinai0AAEEEdGoiBikDCCAFKQMIg0IDfiAGKQMAIBWDfEKV+Kn6l7fem55/fiAWiKdqQQE6AAAgAkEBaiICIAEoAghJDQALCyAFQRBqJAAgBCABKAIIQcAAQQggBCgCACICQQhJG00iBToACCAEQQZBICAFG0EGIAgbNgIEAkAgBQRAIAEhA0EAIQVBACEGIwBB8ABrIgckACAEQQlqIgkgAkEGSToAACAJQQFqQQBB5gD8CwAgAkEFSyEOA0AgBSAJagJ/IA4gBUEBcUVyRQRAIAUgCWotAAAMAQsCf0EAIQFBACEIQQAgAkUNABogAygCCCENQX8hCgNAQQAhBCANBEAgAygCBCEMIAMoAgAhEkEAIQsDQCAEIBIgDCALQQJ0aigCACABakEBdGovAQAiEEEgRiAQQcD/A3FBwAFGcmohBCALQQFqIgsgDUcNAAsLIAggASAGIAF2IAQgCktyQQFxIgsbIQggCiAEIAsbIQogAUEBaiIBIAJHDQALIAgLQf8BcQsiAToAAUEBIAF0IAZyIQYgBUEBaiIFQQZHDQALQQAhBiAHQRBqQQBB4AD8CwAgAygCCARAIAJBBUshCwNAIAMoAgQgBkECdGooAgAhAiADKAIAIQRBACEFA0AgB0EKaiAFaiAEIAIgBSAJai0AAWpBAXRqLwEAIgEgAUEEdiABIAVBAXEbIAsbQQ9xOgAAIAVBAWoiBUEGRw0ACyAHQRBqIQ0gB0EKaiEOQQAhAkEAIQFBfyEEA0BBACEFQQEhCEEBIQoDQCANIAJBDGxqIAVBAXRqLwEAIgxpIApsIQpBASAFIA5qLQAAdCAMcmkgCGwhCCAFQQFqIgVBBkcNAAsgCCAKayIFIAQgBCAFSyIFGyEEIAIgASAFGyEBIAJBAWoiAkEIRw0AC0EBIAF0IQJBACEFA0AgB0EQaiABQQxsaiAFQQF0aiIEIAQvAQBBASAHQQpqIAVqLQAAIgR0cjsBACAEIAkgBUEEdGpqIgQgBC0AByACcjoAByAFQQFqIgVBBkcNAAsgBkEBaiIGIAMoAghJDQALCyAHQfAAaiQADAELIwBBIGsiBiQAAkAgAiIFQQVJDQAgAkEHTQRAIAJBAWshBQwBCyACQQF2IgVBByAFQQdJG0EBaiEFCyAFEAwhFSABKAIIIgdB4ABqEAMhCCAEIAMgBxAGEAU2AoABIARBwAAgCGs2AnwgBCACIAVrQQFqIgNBCCADQQhJGyIDNgJ4IAQgFTcDcCAGQgA3AxAgBv0MAAAAAAAAAAAAAAAAAAAAAP0LBAAgASgCCCIIBEBBACEHA0AgAgRAIAEoAgQgB0ECdGooAgAhCiABKAIAIQlBACEFA0AgBSAGaiAJIAUgCmpBAXRqLQAAOgAAIAVBAWoiBSACRw0ACwtBACEFIAMEfwNAIAQoAoABIAQpA3AgBSAGaikAAH4gBDUCfIinaiIIIAgtAABBASADIAVBf3NqdHI6AAAgBUEBaiIFIAQoAngiA0kNAAsgASgCCCEIIAMFQQALIQMgB0EBaiIHIAhJDQALCyAGQSBqJAALIAAoAgwEQCAAKAIQIQUDQCAFIBFBBHRqIgMoAhAhCiADKAIEIQECQCADKAIIIgIEQCADKAIMIQQgACgCGCACQQN0aiICIAUgAUEEdGooAgg2AgQgAiAENgIADAELIAMgBSABQQR0aigCCDYCCAsCQCADKAIAIApHDQAgACgCCA0AIAMgBSABQQR0aigCDDYCDAsgESICIAAoAiBJBEAgACgCECEEIAAoAigiByAAKAIkIgEgAmxBAXRqIQYCQCACRQRAIAZBACABQQF0/AsADAELIAYgByAEIAJBBHRqKAIEIAFsQQF0aiABQQF0/AoAACAAKAIIRQ0AIAAoAiQiAUECSQ0AIAFBASABQQFLGyEHIAAoAiwhCEEBIQEDQCAGIAFBAXQiCWogACACIAggCWovAQAQBzsBACABQQFqIgEgB0cNAAsLIAQgAkEEdGooAgAiASAEIAJBAWoiBkEEdGooAgAiB0kEQCAAKAIkIAJsIQggACgCMCEJIAAoAhQhCyAAKAIoIQ0DQAJAAkAgDSAIIAkgACALIAFBAXRqLwEAIgJBB3ZB/gNxai8BNEEJdCACQf8BcUEBdHJqLwEAakEBdGoiDi4BAEEASA0AIAQgAUEEdGooAggNACABIgIgACgCIEkNAQsgAUGAgAJyIQILIA4gAjsBACABQQFqIgEgB0cNAAsLIAAgBjYCHAsCQCARRQ0AIAMoAgAiAiAKTw0AIAAoAgghDQNAAkACQCANBEAgACARIAAoAhQgAkEBdGovAQAQByEEDAELIAAoAgBBAUYEQCAFIAJBBHRqKAIIDQILIAAoAhQiCSACQQF0ai8BACEIIAAoAhwiDiADKAIEIgdNBEAgACgCECEMA0AgDCAHQQR0aiILKAIQIAsoAgAiBmsiAUECTwRAA0BBACABQQF2IgQgCSAEIAZqQQF0ai8BACAISxsgBmohBiABIARrIgFBAUsNAAsLQQAhBCABQQFGBEAgBkEAIAkgBkEBdGovAQAgCEYbIQQLIAQgB0VyDQIgCygCBCIHIA5PDQALCyAAKAIoIAAoAjAgACAIQQd2Qf4DcWovATRBCXQgCEH/AXFBAXRyai8BACAAKAIkIAdsakEBdGovAQBB//8BcSEECyAFIAJBBHRqIAQ2AgQLIAJBAWoiAiAKRw0ACwsgEUEBaiIRIAAoAgxJDQALCyAPKAIIIQAgD0EgaiQAIAALUQEBfyAAQQN0IgIgAUESbGogAmogARAJIAFBgAIgAUGAAkkbQQh0IAFBAWoiAUGAgAQgAUGAgARJG2pqQQF0aiAAEAZBAiAAEAN0ampBlA1qC+IkAhF/AX4jAEHA5gBrIggkACAAKAIQIRICfyABAn8CQAJAIAAoAggEQCABKAIAIQkgBEEBRw0BIAAoAgQhBCAIQQE2ApwiIAggAjYCmCIgCCAENgKUIiAIIABBuARqNgKQIiAAKAK4BCIEBH9BACADIARBAWtBDyAFG2siBCADIARJGwVBAAshDSAIQf////8HNgKwIiAIQgA3A6giIAggDTYCoCIgCCADQQFrIgQgDSAEIAQgDUsbIAUbNgKkIiADQQAgBkEAShtFBEAgEiAJQQR0aigCDCEGIAchCwwDCyAHIAZBDGxqIRUgByELIAhBsCJqIgohDwNAAkAgDSAOIBIgCUEEdGooAgxrIgRNBEAgCSEMDAELIAQgDygCACIFSwRAA0AgDygCBCEFIA9BBGohDyAEIAVLDQALCyAFQf////8HRgRAIAhBkCJqIAQQAiAIKAKgIiENIAohDyAIKAKwIiEFCyAJQQAgBSAOSSIEGyEMIA4gBSAEGyEOCyACIA5qIhEtAAAhBCAAKAIEIgUEQCAFIARBAnRqLwEAIARzIQQLAkAgEiAMQQR0aigCCCIFRQ0AIAAoAgggBEEDdmotAAAgBEEHcXZBAXENACAAKAIYIQYDQCAFQQFrIQkgDiAGIAVBA3QiEGooAgBrIQUgACgCAARAIAggCTYCECAIIA42AgwgCCAFNgIIA0AgByALIgVJBEAgCEEIaiAFQQxrIgsoAgAgCygCBCALKAIIEAENAQsLIAUgCCkDCDcCACAFIAgoAhA2AgggBUEMaiELDAILIAsgCTYCCCALIA42AgQgCyAFNgIAIAtBDGohCyAAKAIYIgYgEGooAgQiBQ0ACwsgBEEDdiETAn8gDgRAIBFBAWstAAAMAQsgASgCDAsiBUEDdiEUQQEgBEEHcXQhFkEBIAVBB3F0IRcDQAJAAkAgDA0AIBcgACgCCCAUai0AAHFFDQBBACEJDAELIAAoAhwgDEsEQCAAKAIoIAAoAjAgACAEQQd2Qf4DcWovATRBCXQgBEH/AXFBAXRyai8BACAAKAIkIAxsakEBdGovAQBB//8BcSEJDAELIAAoAhAgDEEEdGoiECgCECAQKAIAIgZrIgVBAk8EQCAAKAIUIRgDQEEAIAVBAXYiCSAEIBggBiAJakEBdGovAQBJGyAGaiEGIAUgCWsiBUEBSw0ACwtBACEJIAVBAUYEQCAGQQAgBCAAKAIUIAZBAXRqLwEARhshCQsgCSAMRXINAAJAIAAoAgBBAUcNACAQKAIIIgVFDQAgACgCGCAFQQN0aigCACAQKAIMRw0AQQAhDCAWIAAoAgggE2otAABxRQ0CCyAQKAIEIQwMAQsLIAsgFUkgAyAOQQFqIg5LcQ0ACyASIAlBBHRqKAIMIQYgDkUNAiARLQAADAMLIAEoAgAhCSAAKAIEIRAgBEEBRgRAIAhBATYCnCIgCCACNgKYIiAIIBA2ApQiIAggAEG4BGo2ApAiIAAoArgEIgQEQEEAIAMgBEEBa0EPIAUbayIEIAMgBEkbIQ0LIAhB/////wc2ArAiIAhCADcDqCIgCCANNgKgIiAIIANBAWsiBCANIAQgBCANSxsgBRs2AqQiIAhBADYCCAJAIANFBEAgByEMDAELIAcgBkEMbGohFSAHIQwgCEGwImoiDiEPA0AgDSAKIBIgCUEEdGooAgxrIgRLBEAgBCAPKAIAIgVLBEADQCAPKAIEIQUgD0EEaiEPIAQgBUsNAAsLIAVB/////wdGBEAgCEGQImogBBACIAgoAqAiIQ0gDiEPIAgoArAiIQULIAlBACAFIApJIgQbIQkgCiAFIAQbIQoLAkACQCAJIAAoAhxPIApBAWogDU9yDQAgDUEBayEEIAAoAiQhESAAKAIwIRMgACgCKCEUIAAoAgQhBgNAIAIgCmotAAAhBSAGBEAgBiAFQQJ0ai8BACAFcyEFCyAJIBQgEyAAIAVBB3ZB/gNxai8BNEEJdCAFQf8BcUEBdHJqLwEAIAkgEWxqQQF0ai4BACILTg0BIApBAmohBSAKQQFqIQogCyEJIAUgDUkNAAsgBCEKDAELIAkhCwsCQCAKIA1JDQAgCCgCCCIFIApNBEAgAyAKa0GAEEkNASAAKAIIDQEgACgCJEGBAksNASAIQQhqIAAgAiAKakEBEAogCCAKQYAQaiIFNgIICyALIAogBUGAEGsiBGsiBUEBdCAIai8BDEH//wFxRw0AIAsgACgCHE8NACAFQQN2Qfj///8BcSAIakGQIGopAwAgBUE/ca2IIhlQBEADQCAFQT9yQQFqIgVBA3YgCGpBkCBqKQMAIhlQDQALCyAEIAUgGXqnaiIEaiEKIARBAXQgCGovAQxB//8BcSELCyACIApqLQAAIQQgEARAIBAgBEECdGovAQAgBHMhBAsCQCALIAAoAhwiE08EQCAAKAIQIRQDQCAUIAtBBHRqIhEoAhAgESgCACIFayIGQQJPBEAgACgCFCEWA0BBACAGQQF2IgkgBCAWIAUgCWpBAXRqLwEASRsgBWohBSAGIAlrIgZBAUsNAAsLQQAhCSAGQQFGBEAgBUEAIAQgACgCFCAFQQF0ai8BAEYbIQkLIAkgC0VyDQIgESgCBCILIBNPDQALCyAAKAIoIAAoAjAgACAEQQd2Qf4DcWovATRBCXQgBEH/AXFBAXRyai8BACAAKAIkIAtsakEBdGovAQBB//8BcSEJCyAKQQFqIQogEiAJQQR0aigCCCIFBEAgACgCGCEGA0ACQCAFQQFrIQQgCiAGIAVBA3QiC2ooAgBrIQUgACgCAARAIAggBDYCuGYgCCAKNgK0ZiAIIAU2ArBmA0AgByAMIgRJBEAgCEGw5gBqIARBDGsiDCgCACAMKAIEIAwoAggQAQ0BCwsgBCAIKQOwZjcCACAEIAhBuOYAaigCADYCCCAEQQxqIQwMAQsgDCAENgIIIAwgCjYCBCAMIAU2AgAgDEEMaiEMIAAoAhgiBiALaigCBCIFDQELCyAMIBVPDQILIAMgCksNAAsLIBIgCUEEdGooAgwhACABQQA2AgwgASAKNgIIIAEgADYCBCABIAk2AgAgDCAHawwECyAIQQI2ApwiIAggAjYCmCIgCCAQNgKUIiAIIABBuARqNgKQIiAAKAK4BCIEBEBBACADIARBAWtBDyAFG2siBCADIARJGyENCyAIQf////8HNgKwIiAIQgA3A6giIAggDTYCoCIgCCADQQFrIgQgDSAEIAQgDUsbIAUbNgKkIiAIQQA2AggCQCADRQRAIAchDAwBCyAHIAZBDGxqIRUgByEMIAhBsCJqIg4hDwNAIA0gCiASIAlBBHRqKAIMayIESwRAIAQgDygCACIFSwRAA0AgDygCBCEFIA9BBGohDyAEIAVLDQALCyAFQf////8HRgRAIAhBkCJqIAQQAiAIKAKgIiENIA4hDyAIKAKwIiEFCyAJQQAgBSAKSSIEGyEJIAogBSAEGyEKCwJAAkAgCSAAKAIcTyAKQQFqIA1Pcg0AIA1BAWshBCAAKAIkIREgACgCMCETIAAoAighFCAAKAIEIQYDQCACIApBAXRqLwEAIQUgBgRAIAYgBUECdGovAQAgBXMhBQsgCSAUIBMgACAFQQd2Qf4DcWovATRBCXQgBUH/AXFBAXRyai8BACAJIBFsakEBdGouAQAiC04NASAKQQJqIQUgCkEBaiEKIAshCSAFIA1JDQALIAQhCgwBCyAJIQsLAkAgCiANSQ0AIAgoAggiBSAKTQRAIAMgCmtBgBBJDQEgACgCCA0BIAAoAiRBgQJLDQEgCEEIaiAAIAIgCkEBdGpBAhAKIAggCkGAEGoiBTYCCAsgCyAKIAVBgBBrIgRrIgVBAXQgCGovAQxB//8BcUcNACALIAAoAhxPDQAgBUEDdkH4////AXEgCGpBkCBqKQMAIAVBP3GtiCIZUARAA0AgBUE/ckEBaiIFQQN2IAhqQZAgaikDACIZUA0ACwsgBCAFIBl6p2oiBGohCiAEQQF0IAhqLwEMQf//AXEhCwsgAiAKQQF0ai8BACEEIBAEQCAQIARBAnRqLwEAIARzIQQLAkAgCyAAKAIcIhNPBEAgACgCECEUA0AgFCALQQR0aiIRKAIQIBEoAgAiBWsiBkECTwRAIAAoAhQhFgNAQQAgBkEBdiIJIAQgFiAFIAlqQQF0ai8BAEkbIAVqIQUgBiAJayIGQQFLDQALC0EAIQkgBkEBRgRAIAVBACAEIAAoAhQgBUEBdGovAQBGGyEJCyAJIAtFcg0CIBEoAgQiCyATTw0ACwsgACgCKCAAKAIwIAAgBEEHdkH+A3FqLwE0QQl0IARB/wFxQQF0cmovAQAgACgCJCALbGpBAXRqLwEAQf//AXEhCQsgCkEBaiEKIBIgCUEEdGooAggiBQRAIAAoAhghBgNAAkAgBUEBayEEIAogBiAFQQN0IgtqKAIAayEFIAAoAgAEQCAIIAQ2ArhmIAggCjYCtGYgCCAFNgKwZgNAIAcgDCIESQRAIAhBsOYAaiAEQQxrIgwoAgAgDCgCBCAMKAIIEAENAQsLIAQgCCkDsGY3AgAgBCAIQbjmAGooAgA2AgggBEEMaiEMDAELIAwgBDYCCCAMIAo2AgQgDCAFNgIAIAxBDGohDCAAKAIYIgYgC2ooAgQiBQ0BCwsgDCAVTw0CCyADIApLDQALCyASIAlBBHRqKAIMIQAgAUEANgIMIAEgCjYCCCABIAA2AgQgASAJNgIAIAwgB2sMAwsgACgCBCEEIAhBAjYCnCIgCCACNgKYIiAIIAQ2ApQiIAggAEG4BGo2ApAiIAAoArgEIgQEf0EAIAMgBEEBa0EPIAUbayIEIAMgBEkbBUEACyENIAhB/////wc2ArAiIAhCADcDqCIgCCANNgKgIiAIIANBAWsiBCANIAQgBCANSxsgBRs2AqQiIAECfwJAIANBACAGQQBKG0UEQCASIAlBBHRqKAIMIQYgByELDAELIAcgBkEMbGohFSAHIQsgCEGwImoiCiEPA0ACQCANIA4gEiAJQQR0aigCDGsiBE0EQCAJIQwMAQsgBCAPKAIAIgVLBEADQCAPKAIEIQUgD0EEaiEPIAQgBUsNAAsLIAVB/////wdGBEAgCEGQImogBBACIAgoAqAiIQ0gCiEPIAgoArAiIQULIAlBACAFIA5JIgQbIQwgDiAFIAQbIQ4LIAIgDkEBdGoiES8BACEEIAAoAgQiBQRAIAUgBEECdGovAQAgBHMhBAsCQCASIAxBBHRqKAIIIgVFDQAgACgCCCAEQQN2ai0AACAEQQdxdkEBcQ0AIAAoAhghBgNAIAVBAWshCSAOIAYgBUEDdCIQaigCAGshBSAAKAIABEAgCCAJNgIQIAggDjYCDCAIIAU2AggDQCAHIAsiBUkEQCAIQQhqIAVBDGsiCygCACALKAIEIAsoAggQAQ0BCwsgBSAIKQMINwIAIAUgCCgCEDYCCCAFQQxqIQsMAgsgCyAJNgIIIAsgDjYCBCALIAU2AgAgC0EMaiELIAAoAhgiBiAQaigCBCIFDQALCyAEQQN2IRMCfyAOBEAgEUECay8BAAwBCyABKAIMCyIFQQN2IRRBASAEQQdxdCEWQQEgBUEHcXQhFwNAAkACQCAMDQAgFyAAKAIIIBRqLQAAcUUNAEEAIQkMAQsgACgCHCAMSwRAIAAoAiggACgCMCAAIARBB3ZB/gNxai8BNEEJdCAEQf8BcUEBdHJqLwEAIAAoAiQgDGxqQQF0ai8BAEH//wFxIQkMAQsgACgCECAMQQR0aiIQKAIQIBAoAgAiBmsiBUECTwRAIAAoAhQhGANAQQAgBUEBdiIJIAQgGCAGIAlqQQF0ai8BAEkbIAZqIQYgBSAJayIFQQFLDQALC0EAIQkgBUEBRgRAIAZBACAEIAAoAhQgBkEBdGovAQBGGyEJCyAJIAxFcg0AAkAgACgCAEEBRw0AIBAoAggiBUUNACAAKAIYIAVBA3RqKAIAIBAoAgxHDQBBACEMIBYgACgCCCATai0AAHFFDQILIBAoAgQhDAwBCwsgCyAVSSADIA5BAWoiDktxDQALIBIgCUEEdGooAgwhBiAORQ0AIBEvAQAMAQtBACEOIAEoAgwLNgIMIAEgDjYCCCABIAY2AgQgASAJNgIAIAsgB2sMAgtBACEOIAEoAgwLNgIMIAEgDjYCCCABIAY2AgQgASAJNgIAIAsgB2sLIQUgCEHA5gBqJAAgBUEMbQsDAAEL';
export function instantiateJs(memoryBytes) {
function instantiate(asmLibraryArg) {
function asmFunc(env) {
 var buffer = new ArrayBuffer(memoryBytes);
 var HEAP8 = new Int8Array(buffer);
 var HEAP16 = new Int16Array(buffer);
 var HEAP32 = new Int32Array(buffer);
 var HEAPU8 = new Uint8Array(buffer);
 var HEAPU16 = new Uint16Array(buffer);
 var HEAPU32 = new Uint32Array(buffer);
 var Math_imul = Math.imul;
 var abort = env.abort;
 var global$0 = 50192;
 // EMSCRIPTEN_START_FUNCS
;
 function $0($0_1, $1_1) {
  var $2_1 = 0;
  $2_1 = $0_1;
  $0_1 = HEAP32[$0_1 >> 2];
  HEAP32[$2_1 >> 2] = $0_1 + ($1_1 + 15 & -16);
  return $0_1;
 }
 
 function $1($0_1, $1_1, $2_1, $3_1) {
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
 
 function $2($0_1, $1_1) {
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
 
 function $3($0_1, $1_1, $2_1, $3_1) {
  var $4_1 = 0, $5_1 = 0, $6_1 = 0, $7_1 = 0, $8_1 = 0, $9_1 = 0, $10 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0, $15 = 0, $16 = 0;
  if ($2_1 >>> 0 >= 2) {
   $7_1 = $2_1 >>> 1 | 0;
   $3($0_1, $1_1, $7_1, $3_1);
   $3($0_1, ($7_1 << 2) + $1_1 | 0, $2_1 - $7_1 | 0, $3_1);
   while (1) {
    $4_1 = $5_1 << 2;
    HEAP32[$4_1 + $3_1 >> 2] = HEAP32[$1_1 + $4_1 >> 2];
    $5_1 = $5_1 + 1 | 0;
    if (($7_1 | 0) != ($5_1 | 0)) {
     continue
    }
    break;
   };
   $10 = $7_1;
   $5_1 = 0;
   while (1) {
    label$4 : {
     label$5 : {
      if ($2_1 >>> 0 <= $10 >>> 0) {
       break label$5
      }
      $6_1 = HEAP32[$0_1 + 4 >> 2];
      $11 = $6_1 + (HEAP32[($5_1 << 2) + $3_1 >> 2] << 2) | 0;
      $4_1 = HEAP32[$11 >> 2];
      $12 = HEAP32[$11 + 4 >> 2];
      $13 = ($10 << 2) + $1_1 | 0;
      $6_1 = $6_1 + (HEAP32[$13 >> 2] << 2) | 0;
      $8_1 = HEAP32[$6_1 >> 2];
      $14 = HEAP32[$6_1 + 4 >> 2];
      label$6 : {
       label$7 : {
        if ($8_1 >>> 0 >= $14 >>> 0) {
         break label$7
        }
        $6_1 = $4_1 >>> 0 > $12 >>> 0 ? $4_1 : $12;
        $11 = ($4_1 + $14 | 0) - $8_1 | 0;
        while (1) {
         if (($4_1 | 0) == ($6_1 | 0)) {
          $4_1 = $6_1;
          break label$7;
         }
         $9_1 = HEAP32[$0_1 >> 2];
         $15 = HEAPU16[$9_1 + ($8_1 << 1) >> 1];
         $9_1 = HEAPU16[$9_1 + ($4_1 << 1) >> 1];
         if (($15 | 0) != ($9_1 | 0)) {
          $4_1 = $9_1 >>> 0 > $15 >>> 0;
          break label$6;
         }
         $4_1 = $4_1 + 1 | 0;
         $8_1 = $8_1 + 1 | 0;
         if (($14 | 0) != ($8_1 | 0)) {
          continue
         }
         break;
        };
        $4_1 = $11;
       }
       $4_1 = $4_1 >>> 0 < $12 >>> 0;
      }
      if (!$4_1) {
       break label$5
      }
      $10 = $10 + 1 | 0;
      break label$4;
     }
     $13 = ($5_1 << 2) + $3_1 | 0;
     $5_1 = $5_1 + 1 | 0;
    }
    HEAP32[($16 << 2) + $1_1 >> 2] = HEAP32[$13 >> 2];
    $16 = $16 + 1 | 0;
    if ($5_1 >>> 0 < $7_1 >>> 0) {
     continue
    }
    break;
   };
  }
 }
 
 function $4($0_1) {
  $0_1 = $0_1 + 1 | 0;
  return ($0_1 >>> 0 < 8192 ? $0_1 : 8192) << 6;
 }
 
 function $5($0_1, $1_1, $2_1) {
  var $3_1 = 0, $4_1 = 0, $5_1 = 0, $6_1 = 0, $7_1 = 0, $8_1 = 0, $9_1 = 0, $10 = 0, $11 = 0, $12 = 0, $13 = 0;
  $8_1 = HEAP32[$0_1 + 16 >> 2];
  label$1 : {
   label$2 : {
    $12 = HEAP32[$0_1 >> 2];
    if (($12 | 0) != 1) {
     break label$2
    }
    $7_1 = ($1_1 << 4) + $8_1 | 0;
    $3_1 = HEAP32[$7_1 + 8 >> 2];
    if (!$3_1 | HEAP32[HEAP32[$0_1 + 24 >> 2] + ($3_1 << 3) >> 2] != HEAP32[$7_1 + 12 >> 2]) {
     break label$2
    }
    $9_1 = 1 << ($2_1 & 7);
    $10 = $2_1 >>> 3 | 0;
    if ($9_1 & HEAPU8[$10 + HEAP32[$0_1 + 8 >> 2] | 0]) {
     break label$2
    }
    $3_1 = 0;
    break label$1;
   }
   $10 = $2_1 >>> 3 | 0;
   $9_1 = 1 << ($2_1 & 7);
   $3_1 = HEAP32[(($1_1 << 4) + $8_1 | 0) + 4 >> 2];
  }
  $11 = HEAP32[$0_1 + 20 >> 2];
  $1_1 = HEAPU16[$11 + ($1_1 << 1) >> 1];
  $13 = $1_1 >>> 3 | 0;
  $7_1 = 1 << ($1_1 & 7);
  while (1) {
   if (!(!(HEAPU8[HEAP32[$0_1 + 8 >> 2] + $13 | 0] & $7_1) | $3_1)) {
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
      $1_1 = (HEAPU16[($1_1 + $4_1 << 1) + $11 >> 1] > $2_1 >>> 0 ? 0 : $4_1) + $1_1 | 0;
      $5_1 = $5_1 - $4_1 | 0;
      if ($5_1 >>> 0 > 1) {
       continue
      }
      break;
     }
    }
    $4_1 = ($5_1 | 0) == 1 ? (HEAPU16[($1_1 << 1) + $11 >> 1] == ($2_1 | 0) ? $1_1 : 0) : 0;
    if ($4_1 | !$3_1) {
     break label$5
    }
    label$10 : {
     if (($12 | 0) != 1) {
      break label$10
     }
     $1_1 = HEAP32[$6_1 + 8 >> 2];
     if (!$1_1 | HEAP32[HEAP32[$0_1 + 24 >> 2] + ($1_1 << 3) >> 2] != HEAP32[$6_1 + 12 >> 2]) {
      break label$10
     }
     $3_1 = 0;
     if (!(HEAPU8[HEAP32[$0_1 + 8 >> 2] + $10 | 0] & $9_1)) {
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
 
 function $6($0_1) {
  return $2($0($0_1, 512), 512);
 }
 
 function $7($0_1, $1_1, $2_1, $3_1, $4_1, $5_1, $6_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  $5_1 = $5_1 | 0;
  $6_1 = $6_1 | 0;
  var $7_1 = 0, $8_1 = 0, $9_1 = 0, $10 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0, $15 = 0, $16 = 0, $17 = 0, $18 = 0, $19 = 0, $20 = 0;
  $15 = global$0 - 32 | 0;
  global$0 = $15;
  HEAP32[$15 + 24 >> 2] = $3_1;
  HEAP32[$15 + 20 >> 2] = $2_1;
  HEAP32[$15 + 16 >> 2] = $1_1;
  label$1 : {
   if (!$5_1) {
    break label$1
   }
   $10 = HEAP32[($3_1 << 2) + $2_1 >> 2];
   if (!$10) {
    break label$1
   }
   $2_1 = 0;
   while (1) {
    $11 = ($2_1 << 1) + $1_1 | 0;
    $9_1 = HEAPU16[$11 >> 1];
    HEAP16[$11 >> 1] = $9_1 ^ HEAPU16[($9_1 << 2) + $5_1 >> 1];
    $2_1 = $2_1 + 1 | 0;
    if (($10 | 0) != ($2_1 | 0)) {
     continue
    }
    break;
   };
  }
  HEAP32[$15 + 8 >> 2] = $0_1;
  $9_1 = $15 + 8 | 0;
  $0($9_1, 728);
  HEAP32[$0_1 + 8 >> 2] = $6_1;
  HEAP32[$0_1 + 4 >> 2] = $5_1;
  HEAP32[$0_1 >> 2] = $4_1;
  HEAP32[$0_1 + 24 >> 2] = $0($9_1, ($3_1 << 3) + 8 | 0);
  $4_1 = 0;
  $10 = global$0 - 16 | 0;
  global$0 = $10;
  $2_1 = $0_1 + 12 | 0;
  $6_1 = $15 + 16 | 0;
  $1_1 = HEAP32[HEAP32[$6_1 + 4 >> 2] + (HEAP32[$6_1 + 8 >> 2] << 2) >> 2] + 2 | 0;
  HEAP32[$2_1 + 8 >> 2] = $0($9_1, $1_1 << 1);
  HEAP32[$2_1 + 4 >> 2] = $0($9_1, $1_1 << 4);
  HEAP32[$10 + 8 >> 2] = HEAP32[$9_1 >> 2];
  $11 = $0($10 + 8 | 0, HEAP32[$6_1 + 8 >> 2] << 2);
  $14 = $0($10 + 8 | 0, HEAP32[$6_1 + 8 >> 2] << 2);
  $3_1 = 0;
  if (HEAP32[$6_1 + 8 >> 2]) {
   while (1) {
    HEAP32[$11 + ($7_1 << 2) >> 2] = $7_1;
    $4_1 = HEAP32[$6_1 + 8 >> 2];
    $7_1 = $7_1 + 1 | 0;
    if ($4_1 >>> 0 > $7_1 >>> 0) {
     continue
    }
    break;
   }
  }
  $3($6_1, $11, $4_1, $14);
  if (HEAP32[$6_1 + 8 >> 2]) {
   while (1) {
    HEAP32[$14 + ($3_1 << 2) >> 2] = 0;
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
    $16 = 0;
    if ($7_1) {
     $13 = HEAP32[$6_1 + 4 >> 2];
     $1_1 = -1;
     while (1) {
      $17 = $16 << 2;
      $19 = HEAP32[$17 + $11 >> 2];
      $20 = HEAP32[($19 << 2) + $13 >> 2] + $3_1 | 0;
      $12 = $20 - 1 | 0;
      $18 = HEAP32[$6_1 >> 2];
      $5_1 = $1_1;
      $1_1 = HEAP32[$14 + $17 >> 2];
      label$11 : {
       label$12 : {
        if (($5_1 | 0) != ($1_1 | 0)) {
         $18 = HEAPU16[$18 + ($12 << 1) >> 1];
         $5_1 = HEAP32[$2_1 >> 2];
         $17 = HEAP32[$2_1 + 8 >> 2];
         break label$12;
        }
        $18 = HEAPU16[$18 + ($12 << 1) >> 1];
        $17 = HEAP32[$2_1 + 8 >> 2];
        $5_1 = HEAP32[$2_1 >> 2];
        $12 = $5_1 - 1 | 0;
        if (($18 | 0) == HEAPU16[$17 + ($12 << 1) >> 1]) {
         break label$11
        }
       }
       $13 = HEAP32[$2_1 + 4 >> 2];
       $12 = $13 + ($1_1 << 4) | 0;
       HEAP32[$12 >> 2] = HEAP32[$12 >> 2] + 1;
       HEAP16[($5_1 << 1) + $17 >> 1] = $18;
       HEAP32[$2_1 >> 2] = $5_1 + 1;
       $5_1 = $13 + ($5_1 << 4) | 0;
       HEAP32[$5_1 + 12 >> 2] = $3_1;
       HEAP32[$5_1 + 8 >> 2] = 0;
       HEAP32[$5_1 >> 2] = 0;
       HEAP32[$5_1 + 4 >> 2] = 0;
       $12 = HEAP32[$2_1 >> 2] - 1 | 0;
       $13 = HEAP32[$6_1 + 4 >> 2];
      }
      $5_1 = $19 + 1 | 0;
      label$14 : {
       if (HEAPU32[($5_1 << 2) + $13 >> 2] > $20 >>> 0) {
        $5_1 = $4_1 << 2;
        HEAP32[$5_1 + $11 >> 2] = $19;
        HEAP32[$5_1 + $14 >> 2] = $12;
        $4_1 = $4_1 + 1 | 0;
        break label$14;
       }
       $12 = HEAP32[$2_1 + 4 >> 2] + ($12 << 4) | 0;
       if (HEAP32[$12 + 8 >> 2]) {
        break label$14
       }
       HEAP32[$12 + 8 >> 2] = $5_1;
      }
      $16 = $16 + 1 | 0;
      if (($16 | 0) != ($7_1 | 0)) {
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
  global$0 = $10 + 16 | 0;
  $1_1 = $0_1 + 28 | 0;
  $6_1 = $6($9_1);
  HEAP32[$1_1 + 20 >> 2] = $6_1;
  HEAP32[$1_1 + 12 >> 2] = 0;
  HEAP32[$1_1 + 16 >> 2] = 0;
  HEAP32[$1_1 + 8 >> 2] = 1;
  HEAP32[$1_1 >> 2] = 0;
  HEAP32[$1_1 + 4 >> 2] = 0;
  $2($1_1 + 24 | 0, 512);
  $5_1 = $1_1;
  $5_1 = $1_1;
  if (HEAPU32[$2_1 >> 2] >= 2) {
   $4_1 = 1;
   $1_1 = 1;
   while (1) {
    $10 = HEAPU16[HEAP32[$2_1 + 8 >> 2] + ($1_1 << 1) >> 1];
    $7_1 = $5_1 + ($10 >>> 7 & 510) | 0;
    $3_1 = HEAPU16[$7_1 + 24 >> 1];
    if (!$3_1) {
     HEAP16[$7_1 + 24 >> 1] = $4_1;
     $6($9_1);
     $4_1 = $4_1 + 1 | 0;
     $6_1 = HEAP32[$5_1 + 20 >> 2];
     $3_1 = HEAPU16[$7_1 + 24 >> 1];
    }
    $7_1 = (($3_1 & 65535) << 9 | ($10 & 255) << 1) + $6_1 | 0;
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
  $6_1 = $0($9_1, $1_1);
  HEAP32[$5_1 + 16 >> 2] = $6_1;
  $3_1 = HEAP32[$2_1 >> 2];
  if ($3_1 >>> 0 >= 2) {
   $7_1 = HEAP32[$5_1 + 20 >> 2];
   $10 = HEAP32[$2_1 + 8 >> 2];
   $1_1 = 1;
   while (1) {
    $4_1 = HEAPU16[$10 + ($1_1 << 1) >> 1];
    HEAP16[$6_1 + (HEAPU16[$7_1 + (HEAPU16[($5_1 + ($4_1 >>> 7 & 510) | 0) + 24 >> 1] << 9 | ($4_1 & 255) << 1) >> 1] << 1) >> 1] = $4_1;
    $1_1 = $1_1 + 1 | 0;
    if (($3_1 | 0) != ($1_1 | 0)) {
     continue
    }
    break;
   };
  }
  $1_1 = $4($3_1 - 1 | 0);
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
  HEAP32[$5_1 + 12 >> 2] = $0($9_1, Math_imul($2_1, $4_1) << 1);
  HEAP32[$0_1 + 568 >> 2] = 0;
  if (HEAP32[$0_1 + 12 >> 2]) {
   $9_1 = HEAP32[$0_1 + 16 >> 2];
   while (1) {
    $6_1 = $9_1 + ($8_1 << 4) | 0;
    $10 = HEAP32[$6_1 + 16 >> 2];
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
    if (!(HEAP32[$0_1 + 8 >> 2] | ($10 | 0) != HEAP32[$6_1 >> 2])) {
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
       $2($1_1, $2_1 << 1);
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
        $11 = $8_1 + -64 | 0;
        if ($11 >>> 0 < $2_1 >>> 0) {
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
         if ($11 >>> 0 >= $2_1 >>> 0) {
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
       HEAP16[$8_1 + $2_1 >> 1] = $5($0_1, $5_1, HEAPU16[$4_1 + $8_1 >> 1]);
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
      $11 = HEAP32[$0_1 + 48 >> 2];
      $14 = HEAP32[$0_1 + 20 >> 2];
      $16 = HEAP32[$0_1 + 40 >> 2];
      while (1) {
       $2_1 = HEAPU16[$14 + ($1_1 << 1) >> 1];
       $13 = $16 + ($8_1 + HEAPU16[$11 + (HEAPU16[(($2_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($2_1 & 255) << 1) >> 1] << 1) | 0;
       label$49 : {
        if (!(HEAP32[($7_1 + ($1_1 << 4) | 0) + 8 >> 2] | HEAP16[$13 >> 1] < 0)) {
         $2_1 = $1_1;
         if ($2_1 >>> 0 < HEAPU32[$0_1 + 32 >> 2]) {
          break label$49
         }
        }
        $2_1 = $1_1 | 32768;
       }
       HEAP16[$13 >> 1] = $2_1;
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
     if ($10 >>> 0 <= $2_1 >>> 0) {
      break label$51
     }
     $16 = HEAP32[$0_1 + 8 >> 2];
     while (1) {
      label$53 : {
       label$54 : {
        if ($16) {
         $4_1 = $5($0_1, $5_1, HEAPU16[HEAP32[$0_1 + 20 >> 2] + ($2_1 << 1) >> 1]);
         break label$54;
        }
        if (HEAP32[($9_1 + ($2_1 << 4) | 0) + 8 >> 2] ? HEAP32[$0_1 >> 2] == 1 : 0) {
         break label$53
        }
        $11 = HEAP32[$0_1 + 20 >> 2];
        $8_1 = HEAPU16[$11 + ($2_1 << 1) >> 1];
        $7_1 = HEAP32[$6_1 + 4 >> 2];
        $13 = HEAP32[$0_1 + 28 >> 2];
        if ($7_1 >>> 0 >= $13 >>> 0) {
         $12 = HEAP32[$0_1 + 16 >> 2];
         while (1) {
          $14 = $12 + ($7_1 << 4) | 0;
          $3_1 = HEAP32[$14 >> 2];
          $1_1 = HEAP32[$14 + 16 >> 2] - $3_1 | 0;
          if ($1_1 >>> 0 >= 2) {
           while (1) {
            $4_1 = $1_1 >>> 1 | 0;
            $3_1 = ($8_1 >>> 0 < HEAPU16[$11 + ($3_1 + $4_1 << 1) >> 1] ? 0 : $4_1) + $3_1 | 0;
            $1_1 = $1_1 - $4_1 | 0;
            if ($1_1 >>> 0 > 1) {
             continue
            }
            break;
           }
          }
          $4_1 = ($1_1 | 0) == 1 ? (($8_1 | 0) == HEAPU16[$11 + ($3_1 << 1) >> 1] ? $3_1 : 0) : 0;
          if ($4_1 | !$7_1) {
           break label$54
          }
          $7_1 = HEAP32[$14 + 4 >> 2];
          if ($13 >>> 0 <= $7_1 >>> 0) {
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
      if (($10 | 0) != ($2_1 | 0)) {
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
  global$0 = $15 + 32 | 0;
  return HEAP32[$15 + 8 >> 2];
 }
 
 function $8($0_1, $1_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  var $2_1 = 0;
  $0_1 = $0_1 << 3;
  $2_1 = $1_1 + 1 | 0;
  return ((($0_1 + Math_imul($1_1, 18) | 0) + $0_1 | 0) + ($4($1_1) + ((($1_1 >>> 0 < 256 ? $1_1 : 256) << 8) + ($2_1 >>> 0 < 65536 ? $2_1 : 65536) | 0) << 1) | 0) + 1412 | 0;
 }
 
 function $9($0_1, $1_1, $2_1, $3_1, $4_1, $5_1, $6_1, $7_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  $5_1 = $5_1 | 0;
  $6_1 = $6_1 | 0;
  $7_1 = $7_1 | 0;
  var $8_1 = 0, $9_1 = 0, $10 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0, $15 = 0, $16 = 0, $17 = 0, $18 = 0, $19 = 0, $20 = 0, $21 = 0;
  $12 = global$0 - 16 | 0;
  global$0 = $12;
  $18 = HEAP32[$0_1 + 16 >> 2];
  label$1 : {
   label$2 : {
    label$3 : {
     label$4 : {
      if (HEAP32[$0_1 + 8 >> 2]) {
       $5_1 = ($3_1 | 0) != 0 & ($6_1 | 0) > 0;
       $19 = Math_imul($6_1, 12) + $7_1 | 0;
       $10 = HEAP32[$1_1 >> 2];
       if (($4_1 | 0) != 1) {
        break label$4
       }
       if (!$5_1) {
        break label$3
       }
       $8_1 = $7_1;
       while (1) {
        $15 = $2_1 + $11 | 0;
        $5_1 = HEAPU8[$15 | 0];
        $4_1 = HEAP32[$0_1 + 4 >> 2];
        if ($4_1) {
         $5_1 = HEAPU16[$4_1 + ($5_1 << 2) >> 1] ^ $5_1
        }
        $6_1 = HEAP32[(($10 << 4) + $18 | 0) + 8 >> 2];
        label$8 : {
         if (!$6_1 | HEAPU8[HEAP32[$0_1 + 8 >> 2] + ($5_1 >>> 3 | 0) | 0] >>> ($5_1 & 7) & 1) {
          break label$8
         }
         $4_1 = HEAP32[$0_1 + 24 >> 2];
         while (1) {
          $9_1 = $6_1 - 1 | 0;
          $6_1 = $6_1 << 3;
          $4_1 = $11 - HEAP32[$6_1 + $4_1 >> 2] | 0;
          if (HEAP32[$0_1 >> 2]) {
           HEAP32[$12 + 8 >> 2] = $9_1;
           HEAP32[$12 + 4 >> 2] = $11;
           HEAP32[$12 >> 2] = $4_1;
           while (1) {
            $4_1 = $8_1;
            if ($4_1 >>> 0 > $7_1 >>> 0) {
             $8_1 = $4_1 - 12 | 0;
             if ($1($12, HEAP32[$8_1 >> 2], HEAP32[$8_1 + 4 >> 2], HEAP32[$8_1 + 8 >> 2])) {
              continue
             }
            }
            break;
           };
           $6_1 = HEAP32[$12 + 4 >> 2];
           HEAP32[$4_1 >> 2] = HEAP32[$12 >> 2];
           HEAP32[$4_1 + 4 >> 2] = $6_1;
           HEAP32[$4_1 + 8 >> 2] = HEAP32[$12 + 8 >> 2];
           $8_1 = $4_1 + 12 | 0;
           break label$8;
          }
          HEAP32[$8_1 + 8 >> 2] = $9_1;
          HEAP32[$8_1 + 4 >> 2] = $11;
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
        $20 = $5_1 >>> 3 | 0;
        if ($11) {
         $4_1 = HEAPU8[$15 - 1 | 0]
        } else {
         $4_1 = HEAP32[$1_1 + 12 >> 2]
        }
        $16 = $4_1 >>> 3 | 0;
        $17 = 1 << ($5_1 & 7);
        $21 = 1 << ($4_1 & 7);
        while (1) {
         label$16 : {
          if (!(!($21 & HEAPU8[$16 + HEAP32[$0_1 + 8 >> 2] | 0]) | $10)) {
           $9_1 = 0;
           break label$16;
          }
          if (HEAPU32[$0_1 + 28 >> 2] > $10 >>> 0) {
           $9_1 = HEAPU16[HEAP32[$0_1 + 40 >> 2] + (HEAPU16[HEAP32[$0_1 + 48 >> 2] + (HEAPU16[(($5_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($5_1 & 255) << 1) >> 1] + Math_imul(HEAP32[$0_1 + 36 >> 2], $10) << 1) >> 1] & 32767;
           break label$16;
          }
          $14 = HEAP32[$0_1 + 16 >> 2] + ($10 << 4) | 0;
          $4_1 = HEAP32[$14 >> 2];
          $6_1 = HEAP32[$14 + 16 >> 2] - $4_1 | 0;
          if ($6_1 >>> 0 >= 2) {
           $9_1 = HEAP32[$0_1 + 20 >> 2];
           while (1) {
            $13 = $6_1 >>> 1 | 0;
            $4_1 = (HEAPU16[$9_1 + ($4_1 + $13 << 1) >> 1] > $5_1 >>> 0 ? 0 : $13) + $4_1 | 0;
            $6_1 = $6_1 - $13 | 0;
            if ($6_1 >>> 0 > 1) {
             continue
            }
            break;
           };
          }
          $9_1 = ($6_1 | 0) == 1 ? (HEAPU16[HEAP32[$0_1 + 20 >> 2] + ($4_1 << 1) >> 1] == ($5_1 | 0) ? $4_1 : 0) : 0;
          if ($9_1 | !$10) {
           break label$16
          }
          label$22 : {
           if (HEAP32[$0_1 >> 2] != 1) {
            break label$22
           }
           $4_1 = HEAP32[$14 + 8 >> 2];
           if (!$4_1 | HEAP32[HEAP32[$0_1 + 24 >> 2] + ($4_1 << 3) >> 2] != HEAP32[$14 + 12 >> 2]) {
            break label$22
           }
           $10 = 0;
           if (!($17 & HEAPU8[$20 + HEAP32[$0_1 + 8 >> 2] | 0])) {
            continue
           }
          }
          $10 = HEAP32[$14 + 4 >> 2];
          continue;
         }
         break;
        };
        $11 = $11 + 1 | 0;
        if ($11 >>> 0 < $3_1 >>> 0) {
         $10 = $9_1;
         if ($8_1 >>> 0 < $19 >>> 0) {
          continue
         }
        }
        break;
       };
       $4_1 = HEAPU8[$15 | 0];
       break label$2;
      }
      $8_1 = HEAP32[$0_1 + 568 >> 2];
      $9_1 = HEAP32[$1_1 >> 2];
      $19 = HEAP32[$0_1 + 4 >> 2];
      label$24 : {
       if (($4_1 | 0) == 1) {
        if ($8_1) {
         $4_1 = $3_1 - ($5_1 ? $8_1 - 1 | 0 : 15) | 0;
         $14 = $3_1 >>> 0 < $4_1 >>> 0 ? 0 : $4_1;
        }
        label$27 : {
         if (!$3_1) {
          $8_1 = $7_1;
          break label$27;
         }
         $21 = $14 - 1 | 0;
         $20 = Math_imul($6_1, 12) + $7_1 | 0;
         $8_1 = $7_1;
         while (1) {
          label$30 : {
           label$31 : {
            $15 = HEAP32[$0_1 + 28 >> 2];
            if ($15 >>> 0 <= $9_1 >>> 0 | $11 + 1 >>> 0 >= $14 >>> 0) {
             break label$31
            }
            $16 = HEAP32[$0_1 + 36 >> 2];
            $17 = HEAP32[$0_1 + 48 >> 2];
            $5_1 = HEAP32[$0_1 + 40 >> 2];
            $13 = HEAP32[$0_1 + 4 >> 2];
            while (1) {
             $6_1 = HEAPU8[$2_1 + $11 | 0];
             $6_1 = $13 ? HEAPU16[$13 + ($6_1 << 2) >> 1] ^ $6_1 : $6_1;
             $10 = HEAP16[$5_1 + (HEAPU16[$17 + (HEAPU16[(($6_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($6_1 & 255) << 1) >> 1] + Math_imul($9_1, $16) << 1) >> 1];
             if (($10 | 0) <= ($9_1 | 0)) {
              break label$31
             }
             $4_1 = $11 + 2 | 0;
             $11 = $11 + 1 | 0;
             $9_1 = $10;
             if ($4_1 >>> 0 < $14 >>> 0) {
              continue
             }
             break;
            };
            $11 = $21;
            break label$30;
           }
           $10 = $9_1;
          }
          $5_1 = HEAPU8[$2_1 + $11 | 0];
          $5_1 = $19 ? HEAPU16[$19 + ($5_1 << 2) >> 1] ^ $5_1 : $5_1;
          label$35 : {
           if ($10 >>> 0 >= $15 >>> 0) {
            $17 = HEAP32[$0_1 + 16 >> 2];
            while (1) {
             $13 = $17 + ($10 << 4) | 0;
             $4_1 = HEAP32[$13 >> 2];
             $6_1 = HEAP32[$13 + 16 >> 2] - $4_1 | 0;
             if ($6_1 >>> 0 >= 2) {
              $9_1 = HEAP32[$0_1 + 20 >> 2];
              while (1) {
               $16 = $6_1 >>> 1 | 0;
               $4_1 = (HEAPU16[$9_1 + ($4_1 + $16 << 1) >> 1] > $5_1 >>> 0 ? 0 : $16) + $4_1 | 0;
               $6_1 = $6_1 - $16 | 0;
               if ($6_1 >>> 0 > 1) {
                continue
               }
               break;
              };
             }
             $9_1 = ($6_1 | 0) == 1 ? (HEAPU16[HEAP32[$0_1 + 20 >> 2] + ($4_1 << 1) >> 1] == ($5_1 | 0) ? $4_1 : 0) : 0;
             if ($9_1 | !$10) {
              break label$35
             }
             $10 = HEAP32[$13 + 4 >> 2];
             if ($15 >>> 0 <= $10 >>> 0) {
              continue
             }
             break;
            };
           }
           $9_1 = HEAPU16[HEAP32[$0_1 + 40 >> 2] + (HEAPU16[HEAP32[$0_1 + 48 >> 2] + (HEAPU16[(($5_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($5_1 & 255) << 1) >> 1] + Math_imul(HEAP32[$0_1 + 36 >> 2], $10) << 1) >> 1] & 32767;
          }
          $11 = $11 + 1 | 0;
          $6_1 = HEAP32[(($9_1 << 4) + $18 | 0) + 8 >> 2];
          if ($6_1) {
           $4_1 = HEAP32[$0_1 + 24 >> 2];
           while (1) {
            label$43 : {
             $10 = $6_1 - 1 | 0;
             $5_1 = $6_1 << 3;
             $4_1 = $11 - HEAP32[$5_1 + $4_1 >> 2] | 0;
             if (HEAP32[$0_1 >> 2]) {
              HEAP32[$12 + 8 >> 2] = $10;
              HEAP32[$12 + 4 >> 2] = $11;
              HEAP32[$12 >> 2] = $4_1;
              while (1) {
               $4_1 = $8_1;
               if ($4_1 >>> 0 > $7_1 >>> 0) {
                $8_1 = $4_1 - 12 | 0;
                if ($1($12, HEAP32[$8_1 >> 2], HEAP32[$8_1 + 4 >> 2], HEAP32[$8_1 + 8 >> 2])) {
                 continue
                }
               }
               break;
              };
              $5_1 = HEAP32[$12 + 4 >> 2];
              HEAP32[$4_1 >> 2] = HEAP32[$12 >> 2];
              HEAP32[$4_1 + 4 >> 2] = $5_1;
              HEAP32[$4_1 + 8 >> 2] = HEAP32[$12 + 8 >> 2];
              $8_1 = $4_1 + 12 | 0;
              break label$43;
             }
             HEAP32[$8_1 + 8 >> 2] = $10;
             HEAP32[$8_1 + 4 >> 2] = $11;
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
           if ($8_1 >>> 0 >= $20 >>> 0) {
            break label$27
           }
          }
          if ($3_1 >>> 0 > $11 >>> 0) {
           continue
          }
          break;
         };
        }
        $6_1 = HEAP32[(($9_1 << 4) + $18 | 0) + 12 >> 2];
        break label$24;
       }
       if ($8_1) {
        $4_1 = $3_1 - ($5_1 ? $8_1 - 1 | 0 : 15) | 0;
        $14 = $3_1 >>> 0 < $4_1 >>> 0 ? 0 : $4_1;
       }
       label$48 : {
        if (!$3_1) {
         $8_1 = $7_1;
         break label$48;
        }
        $21 = $14 - 1 | 0;
        $20 = Math_imul($6_1, 12) + $7_1 | 0;
        $8_1 = $7_1;
        while (1) {
         label$51 : {
          label$52 : {
           $15 = HEAP32[$0_1 + 28 >> 2];
           if ($15 >>> 0 <= $9_1 >>> 0 | $11 + 1 >>> 0 >= $14 >>> 0) {
            break label$52
           }
           $16 = HEAP32[$0_1 + 36 >> 2];
           $17 = HEAP32[$0_1 + 48 >> 2];
           $5_1 = HEAP32[$0_1 + 40 >> 2];
           $13 = HEAP32[$0_1 + 4 >> 2];
           while (1) {
            $6_1 = HEAPU16[($11 << 1) + $2_1 >> 1];
            $6_1 = $13 ? HEAPU16[$13 + ($6_1 << 2) >> 1] ^ $6_1 : $6_1;
            $10 = HEAP16[$5_1 + (HEAPU16[$17 + (HEAPU16[(($6_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($6_1 & 255) << 1) >> 1] + Math_imul($9_1, $16) << 1) >> 1];
            if (($10 | 0) <= ($9_1 | 0)) {
             break label$52
            }
            $4_1 = $11 + 2 | 0;
            $11 = $11 + 1 | 0;
            $9_1 = $10;
            if ($4_1 >>> 0 < $14 >>> 0) {
             continue
            }
            break;
           };
           $11 = $21;
           break label$51;
          }
          $10 = $9_1;
         }
         $5_1 = HEAPU16[($11 << 1) + $2_1 >> 1];
         $5_1 = $19 ? HEAPU16[$19 + ($5_1 << 2) >> 1] ^ $5_1 : $5_1;
         label$56 : {
          if ($10 >>> 0 >= $15 >>> 0) {
           $17 = HEAP32[$0_1 + 16 >> 2];
           while (1) {
            $13 = $17 + ($10 << 4) | 0;
            $4_1 = HEAP32[$13 >> 2];
            $6_1 = HEAP32[$13 + 16 >> 2] - $4_1 | 0;
            if ($6_1 >>> 0 >= 2) {
             $9_1 = HEAP32[$0_1 + 20 >> 2];
             while (1) {
              $16 = $6_1 >>> 1 | 0;
              $4_1 = (HEAPU16[$9_1 + ($4_1 + $16 << 1) >> 1] > $5_1 >>> 0 ? 0 : $16) + $4_1 | 0;
              $6_1 = $6_1 - $16 | 0;
              if ($6_1 >>> 0 > 1) {
               continue
              }
              break;
             };
            }
            $9_1 = ($6_1 | 0) == 1 ? (HEAPU16[HEAP32[$0_1 + 20 >> 2] + ($4_1 << 1) >> 1] == ($5_1 | 0) ? $4_1 : 0) : 0;
            if ($9_1 | !$10) {
             break label$56
            }
            $10 = HEAP32[$13 + 4 >> 2];
            if ($15 >>> 0 <= $10 >>> 0) {
             continue
            }
            break;
           };
          }
          $9_1 = HEAPU16[HEAP32[$0_1 + 40 >> 2] + (HEAPU16[HEAP32[$0_1 + 48 >> 2] + (HEAPU16[(($5_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($5_1 & 255) << 1) >> 1] + Math_imul(HEAP32[$0_1 + 36 >> 2], $10) << 1) >> 1] & 32767;
         }
         $11 = $11 + 1 | 0;
         $6_1 = HEAP32[(($9_1 << 4) + $18 | 0) + 8 >> 2];
         if ($6_1) {
          $4_1 = HEAP32[$0_1 + 24 >> 2];
          while (1) {
           label$64 : {
            $10 = $6_1 - 1 | 0;
            $5_1 = $6_1 << 3;
            $4_1 = $11 - HEAP32[$5_1 + $4_1 >> 2] | 0;
            if (HEAP32[$0_1 >> 2]) {
             HEAP32[$12 + 8 >> 2] = $10;
             HEAP32[$12 + 4 >> 2] = $11;
             HEAP32[$12 >> 2] = $4_1;
             while (1) {
              $4_1 = $8_1;
              if ($4_1 >>> 0 > $7_1 >>> 0) {
               $8_1 = $4_1 - 12 | 0;
               if ($1($12, HEAP32[$8_1 >> 2], HEAP32[$8_1 + 4 >> 2], HEAP32[$8_1 + 8 >> 2])) {
                continue
               }
              }
              break;
             };
             $5_1 = HEAP32[$12 + 4 >> 2];
             HEAP32[$4_1 >> 2] = HEAP32[$12 >> 2];
             HEAP32[$4_1 + 4 >> 2] = $5_1;
             HEAP32[$4_1 + 8 >> 2] = HEAP32[$12 + 8 >> 2];
             $8_1 = $4_1 + 12 | 0;
             break label$64;
            }
            HEAP32[$8_1 + 8 >> 2] = $10;
            HEAP32[$8_1 + 4 >> 2] = $11;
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
          if ($8_1 >>> 0 >= $20 >>> 0) {
           break label$48
          }
         }
         if ($3_1 >>> 0 > $11 >>> 0) {
          continue
         }
         break;
        };
       }
       $6_1 = HEAP32[(($9_1 << 4) + $18 | 0) + 12 >> 2];
      }
      HEAP32[$1_1 >> 2] = $9_1;
      $4_1 = 0;
      break label$1;
     }
     label$68 : {
      if ($5_1) {
       $8_1 = $7_1;
       while (1) {
        $15 = ($11 << 1) + $2_1 | 0;
        $5_1 = HEAPU16[$15 >> 1];
        $4_1 = HEAP32[$0_1 + 4 >> 2];
        if ($4_1) {
         $5_1 = HEAPU16[$4_1 + ($5_1 << 2) >> 1] ^ $5_1
        }
        $6_1 = HEAP32[(($10 << 4) + $18 | 0) + 8 >> 2];
        label$72 : {
         if (!$6_1 | HEAPU8[HEAP32[$0_1 + 8 >> 2] + ($5_1 >>> 3 | 0) | 0] >>> ($5_1 & 7) & 1) {
          break label$72
         }
         $4_1 = HEAP32[$0_1 + 24 >> 2];
         while (1) {
          $9_1 = $6_1 - 1 | 0;
          $6_1 = $6_1 << 3;
          $4_1 = $11 - HEAP32[$6_1 + $4_1 >> 2] | 0;
          if (HEAP32[$0_1 >> 2]) {
           HEAP32[$12 + 8 >> 2] = $9_1;
           HEAP32[$12 + 4 >> 2] = $11;
           HEAP32[$12 >> 2] = $4_1;
           while (1) {
            $4_1 = $8_1;
            if ($4_1 >>> 0 > $7_1 >>> 0) {
             $8_1 = $4_1 - 12 | 0;
             if ($1($12, HEAP32[$8_1 >> 2], HEAP32[$8_1 + 4 >> 2], HEAP32[$8_1 + 8 >> 2])) {
              continue
             }
            }
            break;
           };
           $6_1 = HEAP32[$12 + 4 >> 2];
           HEAP32[$4_1 >> 2] = HEAP32[$12 >> 2];
           HEAP32[$4_1 + 4 >> 2] = $6_1;
           HEAP32[$4_1 + 8 >> 2] = HEAP32[$12 + 8 >> 2];
           $8_1 = $4_1 + 12 | 0;
           break label$72;
          }
          HEAP32[$8_1 + 8 >> 2] = $9_1;
          HEAP32[$8_1 + 4 >> 2] = $11;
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
        $20 = $5_1 >>> 3 | 0;
        if ($11) {
         $4_1 = HEAPU16[$15 - 2 >> 1]
        } else {
         $4_1 = HEAP32[$1_1 + 12 >> 2]
        }
        $16 = $4_1 >>> 3 | 0;
        $17 = 1 << ($5_1 & 7);
        $21 = 1 << ($4_1 & 7);
        while (1) {
         label$80 : {
          if (!(!($21 & HEAPU8[$16 + HEAP32[$0_1 + 8 >> 2] | 0]) | $10)) {
           $9_1 = 0;
           break label$80;
          }
          if (HEAPU32[$0_1 + 28 >> 2] > $10 >>> 0) {
           $9_1 = HEAPU16[HEAP32[$0_1 + 40 >> 2] + (HEAPU16[HEAP32[$0_1 + 48 >> 2] + (HEAPU16[(($5_1 >>> 7 & 510) + $0_1 | 0) + 52 >> 1] << 9 | ($5_1 & 255) << 1) >> 1] + Math_imul(HEAP32[$0_1 + 36 >> 2], $10) << 1) >> 1] & 32767;
           break label$80;
          }
          $14 = HEAP32[$0_1 + 16 >> 2] + ($10 << 4) | 0;
          $4_1 = HEAP32[$14 >> 2];
          $6_1 = HEAP32[$14 + 16 >> 2] - $4_1 | 0;
          if ($6_1 >>> 0 >= 2) {
           $9_1 = HEAP32[$0_1 + 20 >> 2];
           while (1) {
            $13 = $6_1 >>> 1 | 0;
            $4_1 = (HEAPU16[$9_1 + ($4_1 + $13 << 1) >> 1] > $5_1 >>> 0 ? 0 : $13) + $4_1 | 0;
            $6_1 = $6_1 - $13 | 0;
            if ($6_1 >>> 0 > 1) {
             continue
            }
            break;
           };
          }
          $9_1 = ($6_1 | 0) == 1 ? (HEAPU16[HEAP32[$0_1 + 20 >> 2] + ($4_1 << 1) >> 1] == ($5_1 | 0) ? $4_1 : 0) : 0;
          if ($9_1 | !$10) {
           break label$80
          }
          label$86 : {
           if (HEAP32[$0_1 >> 2] != 1) {
            break label$86
           }
           $4_1 = HEAP32[$14 + 8 >> 2];
           if (!$4_1 | HEAP32[HEAP32[$0_1 + 24 >> 2] + ($4_1 << 3) >> 2] != HEAP32[$14 + 12 >> 2]) {
            break label$86
           }
           $10 = 0;
           if (!($17 & HEAPU8[$20 + HEAP32[$0_1 + 8 >> 2] | 0])) {
            continue
           }
          }
          $10 = HEAP32[$14 + 4 >> 2];
          continue;
         }
         break;
        };
        $11 = $11 + 1 | 0;
        if ($11 >>> 0 < $3_1 >>> 0) {
         $10 = $9_1;
         if ($8_1 >>> 0 < $19 >>> 0) {
          continue
         }
        }
        break;
       };
       $4_1 = HEAPU16[$15 >> 1];
       break label$68;
      }
      $8_1 = $7_1;
      $9_1 = $10;
      $4_1 = HEAP32[$1_1 + 12 >> 2];
     }
     $6_1 = HEAP32[(($9_1 << 4) + $18 | 0) + 12 >> 2];
     HEAP32[$1_1 >> 2] = $9_1;
     break label$1;
    }
    $8_1 = $7_1;
    $9_1 = $10;
    $4_1 = HEAP32[$1_1 + 12 >> 2];
   }
   $6_1 = HEAP32[(($9_1 << 4) + $18 | 0) + 12 >> 2];
   HEAP32[$1_1 >> 2] = $9_1;
  }
  HEAP32[$1_1 + 12 >> 2] = $4_1;
  HEAP32[$1_1 + 8 >> 2] = $11;
  HEAP32[$1_1 + 4 >> 2] = $6_1;
  global$0 = $12 + 16 | 0;
  return ($8_1 - $7_1 | 0) / 12 | 0;
 }
 
 // EMSCRIPTEN_END_FUNCS
;
 
 return {
  "memory": { buffer }, 
  "setBytes": $8, 
  "setCompile": $7, 
  "setAbsorb": $1, 
  "setSearch": $9
 };
}

  return asmFunc(asmLibraryArg);
}
return instantiate({ env: {} });
}
