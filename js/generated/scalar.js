// Generated from c/ by `make`. Do not edit.
// @ts-nocheck
export default function instantiate(asmLibraryArg) {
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
 var buffer = new ArrayBuffer(65536);
 var HEAP8 = new Int8Array(buffer);
 var HEAP16 = new Int16Array(buffer);
 var HEAP32 = new Int32Array(buffer);
 var HEAPU8 = new Uint8Array(buffer);
 var HEAPU16 = new Uint16Array(buffer);
 var HEAPU32 = new Uint32Array(buffer);
 var HEAPF32 = new Float32Array(buffer);
 var HEAPF64 = new Float64Array(buffer);
 var Math_imul = Math.imul;
 var Math_fround = Math.fround;
 var Math_abs = Math.abs;
 var Math_clz32 = Math.clz32;
 var Math_min = Math.min;
 var Math_max = Math.max;
 var Math_floor = Math.floor;
 var Math_ceil = Math.ceil;
 var Math_trunc = Math.trunc;
 var Math_sqrt = Math.sqrt;
 var abort = env.abort;
 var nan = NaN;
 var infinity = Infinity;
 var global$0 = 2064;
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
  var $3_1 = 0, $4_1 = 0, $5_1 = 0;
  if ($1_1) {
   $5_1 = ($2_1 | 0) != 1;
   while (1) {
    if ($5_1) {
     $4_1 = HEAPU16[($3_1 << 1) + $0_1 >> 1]
    } else {
     $4_1 = HEAPU8[$0_1 + $3_1 | 0]
    }
    if ($4_1 - 65 >>> 0 <= 25) {
     $4_1 = Math_imul($2_1, $3_1) + $0_1 | 0;
     HEAP8[$4_1 | 0] = HEAPU8[$4_1 | 0] | 32;
    }
    $3_1 = $3_1 + 1 | 0;
    if (($1_1 | 0) != ($3_1 | 0)) {
     continue
    }
    break;
   };
  }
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
      if (($6_1 | 0) == HEAPU16[($3_1 << 1) + $0_1 >> 1]) {
       $5_1 = $3_1;
       break label$3;
      }
      $3_1 = HEAP32[($2_1 + ($3_1 << 2) | 0) - 4 >> 2];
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
    if (($1_1 | 0) != ($4_1 | 0)) {
     continue
    }
    break;
   }
  }
 }
 
 function $6($0_1, $1_1, $2_1) {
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
      if (($6_1 | 0) != ($5_1 | 0)) {
       continue
      }
      break;
     }
    }
    $6_1 = $6_1 - 1 | 0;
    $9_1 = ($7_1 + $9_1 | 0) - $4_1 | 0;
    $3_1 = $3_1 + 1 | 0;
    if (($1_1 | 0) != ($3_1 | 0)) {
     continue
    }
    break;
   };
  }
  return $9_1 | 0;
 }
 
 function $7($0_1, $1_1, $2_1, $3_1, $4_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  if ($4_1) {
   $4($1_1, $2_1, 2)
  }
  $5($1_1, $2_1, $3_1);
  HEAP32[$0_1 + 20 >> 2] = 0;
  HEAP8[$0_1 + 16 | 0] = $4_1;
  HEAP32[$0_1 + 12 >> 2] = $3_1;
  HEAP32[$0_1 + 8 >> 2] = $1_1;
  HEAP32[$0_1 + 4 >> 2] = $2_1;
  HEAP32[$0_1 >> 2] = 0;
 }
 
 function $8($0_1, $1_1, $2_1, $3_1, $4_1, $5_1, $6_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  $5_1 = $5_1 | 0;
  $6_1 = $6_1 | 0;
  var $7_1 = 0, $8_1 = 0, $9_1 = 0, $10_1 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0, $15 = 0, $16 = 0, $17 = 0, $18 = 0, $19 = 0, $20 = 0, $21 = 0, $22 = 0, $23 = 0;
  if (HEAPU8[$0_1 + 16 | 0]) {
   $4($1_1, $2_1, $3_1)
  }
  $15 = HEAP32[$0_1 + 8 >> 2];
  $14 = HEAP32[$0_1 + 4 >> 2];
  $16 = $14 >>> 0 > 1;
  $22 = HEAPU16[$15 + ($16 << 1) >> 1];
  $9_1 = HEAP32[$0_1 >> 2];
  $23 = HEAPU16[$15 >> 1];
  label$3 : {
   if (($3_1 | 0) == 1) {
    if (!$2_1) {
     break label$3
    }
    $18 = $5_1 - $14 | 0;
    $19 = $2_1 - $16 | 0;
    $20 = $14 - 1 << 2;
    while (1) {
     if ($8_1 >>> 0 >= $9_1 >>> 0) {
      $3_1 = $8_1 - $9_1 | 0;
      $7_1 = $16 + $3_1 | 0;
      label$7 : {
       if ($2_1 >>> 0 <= $7_1 >>> 0) {
        break label$7
       }
       while (1) {
        if (($23 | 0) == HEAPU8[$1_1 + $3_1 | 0] & HEAPU8[$1_1 + $7_1 | 0] == ($22 | 0)) {
         break label$7
        }
        $3_1 = $3_1 + 1 | 0;
        $7_1 = $16 + $3_1 | 0;
        if ($2_1 >>> 0 > $7_1 >>> 0) {
         continue
        }
        break;
       };
       $3_1 = $19;
      }
      $7_1 = $3_1;
      $3_1 = $3_1 >>> 0 < $8_1 >>> 0;
      $8_1 = $3_1 ? $8_1 : $7_1;
      $9_1 = $3_1 ? $9_1 : 0;
     }
     $3_1 = 0;
     $7_1 = $14 - $9_1 | 0;
     $10_1 = $2_1 - $8_1 | 0;
     $7_1 = $7_1 >>> 0 < $10_1 >>> 0 ? $7_1 : $10_1;
     label$10 : {
      if (!$7_1) {
       break label$10
      }
      $10_1 = $1_1 + $8_1 | 0;
      $11 = ($9_1 << 1) + $15 | 0;
      while (1) {
       if (HEAPU16[($3_1 << 1) + $11 >> 1] != HEAPU8[$3_1 + $10_1 | 0]) {
        break label$10
       }
       $3_1 = $3_1 + 1 | 0;
       if (($7_1 | 0) != ($3_1 | 0)) {
        continue
       }
       break;
      };
      $3_1 = $7_1;
     }
     $8_1 = $3_1 + $8_1 | 0;
     label$12 : {
      $3_1 = $3_1 + $9_1 | 0;
      $13 = ($14 | 0) != ($3_1 | 0);
      if (!$13) {
       HEAP32[($12 << 2) + $6_1 >> 2] = $8_1 + $18;
       $12 = $12 + 1 | 0;
       break label$12;
      }
      if (($2_1 | 0) != ($8_1 | 0)) {
       break label$12
      }
      $9_1 = $3_1;
      break label$3;
     }
     label$14 : {
      if (!$3_1) {
       $8_1 = $8_1 + 1 | 0;
       $9_1 = 0;
       break label$14;
      }
      $9_1 = 0;
      if (!($4_1 ? 1 : $13)) {
       break label$14
      }
      $17 = HEAP32[$0_1 + 12 >> 2];
      $10_1 = $3_1 - HEAP32[($17 + ($3_1 << 2) | 0) - 4 >> 2] | 0;
      if (!($8_1 >>> 0 < $10_1 >>> 0 | $3_1 >>> 0 < $10_1 << 1 >>> 0)) {
       $7_1 = $1_1 + $8_1 | 0;
       $11 = $9($7_1, $7_1 - $10_1 | 0, $2_1 - $8_1 | 0);
       label$17 : {
        if (($3_1 | 0) != HEAP32[$0_1 + 4 >> 2] | $10_1 >>> 0 > $11 >>> 0) {
         break label$17
        }
        $21 = $8_1 + ($5_1 - $3_1 | 0) | 0;
        $7_1 = $10_1;
        while (1) {
         HEAP32[($12 << 2) + $6_1 >> 2] = $7_1 + $21;
         $12 = $12 + 1 | 0;
         if (($3_1 | 0) != HEAP32[$0_1 + 4 >> 2]) {
          break label$17
         }
         $7_1 = $7_1 + $10_1 | 0;
         if ($11 >>> 0 >= $7_1 >>> 0) {
          continue
         }
         break;
        };
       }
       $8_1 = $8_1 + $11 - ($11 >>> 0) % ($10_1 >>> 0) | 0;
      }
      if (!$13) {
       $9_1 = HEAP32[$17 + $20 >> 2];
       break label$14;
      }
      if ($2_1 >>> 0 <= $8_1 >>> 0) {
       $9_1 = $3_1;
       break label$14;
      }
      $10_1 = HEAPU8[$1_1 + $8_1 | 0];
      while (1) {
       $7_1 = $3_1;
       if (HEAPU16[($3_1 << 1) + $15 >> 1] == ($10_1 | 0)) {
        $9_1 = $7_1;
        break label$14;
       }
       $3_1 = HEAP32[($17 + ($7_1 << 2) | 0) - 4 >> 2];
       $11 = $7_1 - $3_1 | 0;
       label$23 : {
        if ($3_1 >>> 0 <= $11 >>> 0) {
         break label$23
        }
        if (($10_1 | 0) == HEAPU16[($3_1 << 1) + $15 >> 1]) {
         break label$23
        }
        $3_1 = $11 + (($7_1 >>> 0) % ($11 >>> 0) | 0) | 0;
       }
       if ($3_1) {
        continue
       }
       break;
      };
     }
     if ($2_1 >>> 0 > $8_1 >>> 0) {
      continue
     }
     break;
    };
    break label$3;
   }
   if (!$2_1) {
    break label$3
   }
   $18 = $5_1 - $14 | 0;
   $19 = $2_1 - $16 | 0;
   $20 = $14 - 1 << 2;
   while (1) {
    if ($8_1 >>> 0 >= $9_1 >>> 0) {
     $3_1 = $8_1 - $9_1 | 0;
     $7_1 = $16 + $3_1 | 0;
     label$26 : {
      if ($2_1 >>> 0 <= $7_1 >>> 0) {
       break label$26
      }
      while (1) {
       if (HEAPU16[($3_1 << 1) + $1_1 >> 1] == ($23 | 0) & ($22 | 0) == HEAPU16[($7_1 << 1) + $1_1 >> 1]) {
        break label$26
       }
       $3_1 = $3_1 + 1 | 0;
       $7_1 = $16 + $3_1 | 0;
       if ($2_1 >>> 0 > $7_1 >>> 0) {
        continue
       }
       break;
      };
      $3_1 = $19;
     }
     $7_1 = $3_1;
     $3_1 = $3_1 >>> 0 < $8_1 >>> 0;
     $8_1 = $3_1 ? $8_1 : $7_1;
     $9_1 = $3_1 ? $9_1 : 0;
    }
    $3_1 = $14 - $9_1 | 0;
    $7_1 = $2_1 - $8_1 | 0;
    $7_1 = $3_1 >>> 0 < $7_1 >>> 0 ? $3_1 : $7_1;
    label$29 : {
     if (!$7_1) {
      $3_1 = 0;
      break label$29;
     }
     $10_1 = ($9_1 << 1) + $15 | 0;
     $11 = ($8_1 << 1) + $1_1 | 0;
     $3_1 = 0;
     while (1) {
      $13 = $3_1 << 1;
      if (HEAPU16[$13 + $11 >> 1] != HEAPU16[$10_1 + $13 >> 1]) {
       break label$29
      }
      $3_1 = $3_1 + 1 | 0;
      if (($7_1 | 0) != ($3_1 | 0)) {
       continue
      }
      break;
     };
     $3_1 = $7_1;
    }
    $8_1 = $3_1 + $8_1 | 0;
    label$32 : {
     $3_1 = $3_1 + $9_1 | 0;
     $13 = ($14 | 0) != ($3_1 | 0);
     if (!$13) {
      HEAP32[($12 << 2) + $6_1 >> 2] = $8_1 + $18;
      $12 = $12 + 1 | 0;
      break label$32;
     }
     if (($2_1 | 0) != ($8_1 | 0)) {
      break label$32
     }
     $9_1 = $3_1;
     break label$3;
    }
    label$34 : {
     if (!$3_1) {
      $8_1 = $8_1 + 1 | 0;
      $9_1 = 0;
      break label$34;
     }
     $9_1 = 0;
     if (!($4_1 ? 1 : $13)) {
      break label$34
     }
     $17 = HEAP32[$0_1 + 12 >> 2];
     $10_1 = $3_1 - HEAP32[($17 + ($3_1 << 2) | 0) - 4 >> 2] | 0;
     label$36 : {
      if ($8_1 >>> 0 < $10_1 >>> 0) {
       break label$36
      }
      $7_1 = $10_1 << 1;
      if ($3_1 >>> 0 < $7_1 >>> 0) {
       break label$36
      }
      $11 = ($8_1 << 1) + $1_1 | 0;
      $11 = $9($11, $11 - $7_1 | 0, $2_1 - $8_1 << 1) >>> 1 | 0;
      label$37 : {
       if (($3_1 | 0) != HEAP32[$0_1 + 4 >> 2] | $10_1 >>> 0 > $11 >>> 0) {
        break label$37
       }
       $21 = $8_1 + ($5_1 - $3_1 | 0) | 0;
       $7_1 = $10_1;
       while (1) {
        HEAP32[($12 << 2) + $6_1 >> 2] = $7_1 + $21;
        $12 = $12 + 1 | 0;
        if (($3_1 | 0) != HEAP32[$0_1 + 4 >> 2]) {
         break label$37
        }
        $7_1 = $7_1 + $10_1 | 0;
        if ($11 >>> 0 >= $7_1 >>> 0) {
         continue
        }
        break;
       };
      }
      $8_1 = $8_1 + $11 - ($11 >>> 0) % ($10_1 >>> 0) | 0;
     }
     if (!$13) {
      $9_1 = HEAP32[$17 + $20 >> 2];
      break label$34;
     }
     if ($2_1 >>> 0 <= $8_1 >>> 0) {
      $9_1 = $3_1;
      break label$34;
     }
     $10_1 = HEAPU16[($8_1 << 1) + $1_1 >> 1];
     while (1) {
      $7_1 = $3_1;
      if (($10_1 | 0) == HEAPU16[($3_1 << 1) + $15 >> 1]) {
       $9_1 = $7_1;
       break label$34;
      }
      $3_1 = HEAP32[($17 + ($7_1 << 2) | 0) - 4 >> 2];
      $11 = $7_1 - $3_1 | 0;
      label$43 : {
       if ($3_1 >>> 0 <= $11 >>> 0) {
        break label$43
       }
       if (HEAPU16[($3_1 << 1) + $15 >> 1] == ($10_1 | 0)) {
        break label$43
       }
       $3_1 = $11 + (($7_1 >>> 0) % ($11 >>> 0) | 0) | 0;
      }
      if ($3_1) {
       continue
      }
      break;
     };
    }
    if ($2_1 >>> 0 > $8_1 >>> 0) {
     continue
    }
    break;
   };
  }
  HEAP32[$0_1 >> 2] = $9_1;
  return $12 | 0;
 }
 
 function $9($0_1, $1_1, $2_1) {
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
    if (($2_1 | 0) != ($3_1 | 0)) {
     continue
    }
    break;
   };
   $3_1 = $2_1;
  }
  return $3_1;
 }
 
 function $10() {
  return 1024;
 }
 
 // EMSCRIPTEN_END_FUNCS
;
 var FUNCTION_TABLE = Table([null, $0]);
 function __wasm_memory_size() {
  return buffer.byteLength / 65536 | 0;
 }
 
 function __wasm_memory_grow(pagesToAdd) {
  pagesToAdd = pagesToAdd | 0;
  var oldPages = __wasm_memory_size() | 0;
  var newPages = oldPages + pagesToAdd | 0;
  if ((oldPages < newPages) && (newPages < 65536)) {
   var newBuffer = new ArrayBuffer(Math_imul(newPages, 65536));
   var newHEAP8 = new Int8Array(newBuffer);
   newHEAP8.set(HEAP8);
   HEAP8 = new Int8Array(newBuffer);
   HEAP16 = new Int16Array(newBuffer);
   HEAP32 = new Int32Array(newBuffer);
   HEAPU8 = new Uint8Array(newBuffer);
   HEAPU16 = new Uint16Array(newBuffer);
   HEAPU32 = new Uint32Array(newBuffer);
   HEAPF32 = new Float32Array(newBuffer);
   HEAPF64 = new Float64Array(newBuffer);
   buffer = newBuffer;
  }
  return oldPages;
 }
 
 return {
  "memory": Object.create(Object.prototype, {
   "grow": {
    "value": __wasm_memory_grow
   }, 
   "buffer": {
    "get": function () {
     return buffer;
    }
    
   }
  }), 
  "calculateLPS": $5, 
  "countDistinctSubstrings": $6, 
  "kmpCompile": $7, 
  "kmpSearch": $8, 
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
