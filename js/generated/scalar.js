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
 
 function $5($0_1, $1_1, $2_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  var $3_1 = 0, $4_1 = 0, $5_1 = 0, $6_1 = 0, $7_1 = 0, $8_1 = 0, $9 = 0, $10 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0, $15 = 0;
  if ($1_1) {
   $8_1 = $1_1;
   while (1) {
    $3_1 = 0;
    $11 = $1_1 - $9 | 0;
    label$3 : {
     if (!$11) {
      break label$3
     }
     $10 = $8_1 & -4;
     $5_1 = ($9 << 1) + $0_1 | 0;
     $12 = $1_1 + ($9 ^ -1) | 0;
     $4_1 = 0;
     while (1) {
      $6_1 = 0;
      label$5 : {
       if (!$4_1) {
        break label$5
       }
       $7_1 = HEAPU16[($3_1 << 1) + $5_1 >> 1];
       while (1) {
        $6_1 = $4_1;
        if (($7_1 | 0) == HEAPU16[($4_1 << 1) + $5_1 >> 1]) {
         break label$5
        }
        $4_1 = HEAP32[($2_1 + ($4_1 << 2) | 0) - 4 >> 2];
        if ($4_1) {
         continue
        }
        break;
       };
       $6_1 = 0;
      }
      $7_1 = $6_1;
      $6_1 = ($3_1 << 2) + $2_1 | 0;
      if ($3_1) {
       $4_1 = (HEAPU16[($3_1 << 1) + $5_1 >> 1] == HEAPU16[($7_1 << 1) + $5_1 >> 1]) + $7_1 | 0
      } else {
       $4_1 = $7_1
      }
      HEAP32[$6_1 >> 2] = $4_1;
      $3_1 = $3_1 + 1 | 0;
      if (($11 | 0) != ($3_1 | 0)) {
       continue
      }
      break;
     };
     $7_1 = 0;
     $4_1 = 0;
     $3_1 = 0;
     if ($12 >>> 0 >= 3) {
      $12 = $8_1 & -4;
      while (1) {
       $5_1 = $4_1 << 2;
       $13 = HEAP32[($5_1 | 12) + $2_1 >> 2];
       $14 = HEAP32[($5_1 | 8) + $2_1 >> 2];
       $6_1 = HEAP32[($5_1 | 4) + $2_1 >> 2];
       $5_1 = HEAP32[$2_1 + $5_1 >> 2];
       $3_1 = $3_1 >>> 0 < $5_1 >>> 0 ? $5_1 : $3_1;
       $3_1 = $3_1 >>> 0 < $6_1 >>> 0 ? $6_1 : $3_1;
       $3_1 = $3_1 >>> 0 < $14 >>> 0 ? $14 : $3_1;
       $3_1 = $3_1 >>> 0 < $13 >>> 0 ? $13 : $3_1;
       $4_1 = $4_1 + 4 | 0;
       if (($12 | 0) != ($4_1 | 0)) {
        continue
       }
       break;
      };
      $4_1 = $10;
     }
     $10 = $8_1 & 3;
     if (!$10) {
      break label$3
     }
     while (1) {
      $5_1 = HEAP32[($4_1 << 2) + $2_1 >> 2];
      $3_1 = $3_1 >>> 0 < $5_1 >>> 0 ? $5_1 : $3_1;
      $4_1 = $4_1 + 1 | 0;
      $7_1 = $7_1 + 1 | 0;
      if (($10 | 0) != ($7_1 | 0)) {
       continue
      }
      break;
     };
    }
    $8_1 = $8_1 - 1 | 0;
    $15 = ($11 + $15 | 0) - $3_1 | 0;
    $9 = $9 + 1 | 0;
    if (($1_1 | 0) != ($9 | 0)) {
     continue
    }
    break;
   };
  }
  return $15 | 0;
 }
 
 function $6($0_1, $1_1, $2_1, $3_1, $4_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  var $5_1 = 0, $6_1 = 0, $7_1 = 0, $8_1 = 0, $9 = 0, $10 = 0;
  label$1 : {
   label$2 : {
    if (!$4_1) {
     break label$2
    }
    if (!$2_1) {
     break label$1
    }
    if (($2_1 | 0) != 1) {
     $9 = $2_1 & 1;
     $10 = $2_1 & -2;
     while (1) {
      $7_1 = $5_1 << 1;
      $8_1 = $7_1 + $1_1 | 0;
      $6_1 = HEAPU16[$8_1 >> 1];
      if ($6_1 - 65 >>> 0 <= 25) {
       HEAP8[$8_1 | 0] = $6_1 | 32
      }
      $8_1 = ($7_1 | 2) + $1_1 | 0;
      $6_1 = HEAPU16[$8_1 >> 1];
      if ($6_1 - 65 >>> 0 <= 25) {
       HEAP8[$8_1 | 0] = $6_1 | 32
      }
      $5_1 = $5_1 + 2 | 0;
      if (($10 | 0) != ($5_1 | 0)) {
       continue
      }
      break;
     };
     if (!$9) {
      break label$2
     }
    }
    $5_1 = ($5_1 << 1) + $1_1 | 0;
    $6_1 = HEAPU16[$5_1 >> 1];
    if ($6_1 - 65 >>> 0 > 25) {
     break label$2
    }
    HEAP8[$5_1 | 0] = $6_1 | 32;
   }
   if (!$2_1) {
    break label$1
   }
   $7_1 = 0;
   $5_1 = 0;
   while (1) {
    $6_1 = 0;
    label$8 : {
     if (!$5_1) {
      break label$8
     }
     $8_1 = HEAPU16[($7_1 << 1) + $1_1 >> 1];
     while (1) {
      if (($8_1 | 0) == HEAPU16[($5_1 << 1) + $1_1 >> 1]) {
       $6_1 = $5_1;
       break label$8;
      }
      $5_1 = HEAP32[($3_1 + ($5_1 << 2) | 0) - 4 >> 2];
      if ($5_1) {
       continue
      }
      break;
     };
    }
    $5_1 = ($7_1 << 2) + $3_1 | 0;
    if ($7_1) {
     $6_1 = (HEAPU16[($7_1 << 1) + $1_1 >> 1] == HEAPU16[($6_1 << 1) + $1_1 >> 1]) + $6_1 | 0
    }
    $8_1 = $5_1;
    $5_1 = $6_1;
    HEAP32[$8_1 >> 2] = $5_1;
    $7_1 = $7_1 + 1 | 0;
    if (($2_1 | 0) != ($7_1 | 0)) {
     continue
    }
    break;
   };
  }
  HEAP32[$0_1 + 20 >> 2] = 0;
  HEAP8[$0_1 + 16 | 0] = $4_1;
  HEAP32[$0_1 + 12 >> 2] = $3_1;
  HEAP32[$0_1 + 8 >> 2] = $1_1;
  HEAP32[$0_1 + 4 >> 2] = $2_1;
  HEAP32[$0_1 >> 2] = 0;
 }
 
 function $7($0_1, $1_1, $2_1, $3_1, $4_1, $5_1, $6_1) {
  $0_1 = $0_1 | 0;
  $1_1 = $1_1 | 0;
  $2_1 = $2_1 | 0;
  $3_1 = $3_1 | 0;
  $4_1 = $4_1 | 0;
  $5_1 = $5_1 | 0;
  $6_1 = $6_1 | 0;
  var $7_1 = 0, $8_1 = 0, $9 = 0, $10 = 0, $11 = 0, $12 = 0, $13 = 0, $14 = 0, $15 = 0, $16 = 0, $17 = 0, $18 = 0, $19 = 0;
  label$1 : {
   if (!HEAPU8[$0_1 + 16 | 0]) {
    break label$1
   }
   if (!$2_1) {
    break label$1
   }
   $9 = $2_1 & 1;
   label$2 : {
    if (($3_1 | 0) != 1) {
     if (($2_1 | 0) != 1) {
      $14 = $2_1 & -2;
      while (1) {
       if (HEAPU16[($7_1 << 1) + $1_1 >> 1] - 65 >>> 0 <= 25) {
        $8_1 = Math_imul($3_1, $7_1) + $1_1 | 0;
        HEAP8[$8_1 | 0] = HEAPU8[$8_1 | 0] | 32;
       }
       $8_1 = $7_1 | 1;
       if (HEAPU16[($8_1 << 1) + $1_1 >> 1] - 65 >>> 0 <= 25) {
        $8_1 = Math_imul($3_1, $8_1) + $1_1 | 0;
        HEAP8[$8_1 | 0] = HEAPU8[$8_1 | 0] | 32;
       }
       $7_1 = $7_1 + 2 | 0;
       if (($14 | 0) != ($7_1 | 0)) {
        continue
       }
       break;
      };
      if (!$9) {
       break label$1
      }
     }
     if (HEAPU16[($7_1 << 1) + $1_1 >> 1] - 65 >>> 0 > 25) {
      break label$1
     }
     $7_1 = Math_imul($3_1, $7_1) + $1_1 | 0;
     $9 = HEAPU8[$7_1 | 0];
     break label$2;
    }
    if (($2_1 | 0) != 1) {
     $14 = $2_1 & -2;
     while (1) {
      $8_1 = $1_1 + $7_1 | 0;
      $11 = HEAPU8[$8_1 | 0];
      if ($11 - 65 >>> 0 <= 25) {
       HEAP8[$8_1 | 0] = $11 | 32
      }
      $8_1 = ($7_1 | 1) + $1_1 | 0;
      $11 = HEAPU8[$8_1 | 0];
      if ($11 - 65 >>> 0 <= 25) {
       HEAP8[$8_1 | 0] = $11 | 32
      }
      $7_1 = $7_1 + 2 | 0;
      if (($14 | 0) != ($7_1 | 0)) {
       continue
      }
      break;
     };
     if (!$9) {
      break label$1
     }
    }
    $7_1 = $1_1 + $7_1 | 0;
    $9 = HEAPU8[$7_1 | 0];
    if ($9 - 65 >>> 0 >= 26) {
     break label$1
    }
   }
   HEAP8[$7_1 | 0] = $9 | 32;
  }
  $8_1 = HEAP32[$0_1 >> 2];
  $11 = HEAP32[$0_1 + 4 >> 2];
  $19 = HEAP32[$0_1 + 12 >> 2];
  $16 = HEAP32[$0_1 + 8 >> 2];
  $7_1 = HEAPU16[$16 >> 1];
  label$12 : {
   if (($3_1 | 0) == 1) {
    if (!$2_1) {
     HEAP32[$0_1 >> 2] = $8_1;
     return 0;
    }
    $17 = $5_1 - $11 | 0;
    $14 = $7_1;
    $3_1 = 0;
    $9 = 0;
    while (1) {
     if ($8_1 >>> 0 <= $9 >>> 0) {
      $7_1 = $9 - $8_1 | 0;
      label$17 : {
       if ($2_1 >>> 0 <= $7_1 >>> 0) {
        break label$17
       }
       while (1) {
        if (HEAPU8[$1_1 + $7_1 | 0] == ($14 | 0)) {
         break label$17
        }
        $7_1 = $7_1 + 1 | 0;
        if (($2_1 | 0) != ($7_1 | 0)) {
         continue
        }
        break;
       };
       $7_1 = $2_1;
      }
      $5_1 = $7_1 >>> 0 < $9 >>> 0;
      $9 = $5_1 ? $9 : $7_1;
      $8_1 = $5_1 ? $8_1 : 0;
     }
     $7_1 = 0;
     $5_1 = $11 - $8_1 | 0;
     $10 = $2_1 - $9 | 0;
     $5_1 = $5_1 >>> 0 < $10 >>> 0 ? $5_1 : $10;
     label$19 : {
      if (!$5_1) {
       break label$19
      }
      $10 = $1_1 + $9 | 0;
      $12 = ($8_1 << 1) + $16 | 0;
      while (1) {
       if (HEAPU16[($7_1 << 1) + $12 >> 1] != HEAPU8[$7_1 + $10 | 0]) {
        break label$19
       }
       $7_1 = $7_1 + 1 | 0;
       if (($5_1 | 0) != ($7_1 | 0)) {
        continue
       }
       break;
      };
      $7_1 = $5_1;
     }
     $5_1 = $7_1 + $9 | 0;
     label$21 : {
      label$22 : {
       $8_1 = $7_1 + $8_1 | 0;
       $12 = ($11 | 0) != ($8_1 | 0);
       if (!$12) {
        HEAP32[($3_1 << 2) + $6_1 >> 2] = $5_1 + $17;
        $3_1 = $3_1 + 1 | 0;
        if ($4_1) {
         break label$22
        }
        $8_1 = 0;
        $9 = $5_1;
        break label$21;
       }
       if (($2_1 | 0) == ($5_1 | 0)) {
        break label$12
       }
       if ($8_1) {
        break label$22
       }
       $9 = $5_1 + 1 | 0;
       $8_1 = 0;
       break label$21;
      }
      $13 = ($19 + ($8_1 << 2) | 0) - 4 | 0;
      $10 = $8_1 - HEAP32[$13 >> 2] | 0;
      label$24 : {
       if ($10 << 1 >>> 0 > $8_1 >>> 0) {
        $9 = $5_1;
        break label$24;
       }
       if ($5_1 >>> 0 < $10 >>> 0) {
        $9 = $5_1;
        break label$24;
       }
       $7_1 = 0;
       $9 = $2_1 - $5_1 | 0;
       label$27 : {
        if (!$9) {
         break label$27
        }
        $15 = $1_1 + $5_1 | 0;
        $18 = $15 - $10 | 0;
        while (1) {
         if (HEAPU8[$7_1 + $15 | 0] != HEAPU8[$7_1 + $18 | 0]) {
          break label$27
         }
         $7_1 = $7_1 + 1 | 0;
         if (($9 | 0) != ($7_1 | 0)) {
          continue
         }
         break;
        };
        $7_1 = $9;
       }
       $9 = $5_1 + ($7_1 - (($7_1 >>> 0) % ($10 >>> 0) | 0) | 0) | 0;
       label$29 : {
        if ($12) {
         break label$29
        }
        $7_1 = $5_1 + $10 | 0;
        if ($9 >>> 0 < $7_1 >>> 0) {
         break label$29
        }
        while (1) {
         HEAP32[($3_1 << 2) + $6_1 >> 2] = $7_1 + $17;
         $3_1 = $3_1 + 1 | 0;
         $7_1 = $7_1 + $10 | 0;
         if ($9 >>> 0 >= $7_1 >>> 0) {
          continue
         }
         break;
        };
       }
       if ($8_1 >>> 0 >= $11 >>> 0) {
        break label$24
       }
       if (($2_1 | 0) == ($9 | 0)) {
        break label$12
       }
       if (HEAPU16[($8_1 << 1) + $16 >> 1] == HEAPU8[$1_1 + $9 | 0]) {
        break label$21
       }
      }
      $8_1 = HEAP32[$13 >> 2];
     }
     if ($2_1 >>> 0 > $9 >>> 0) {
      continue
     }
     break;
    };
    break label$12;
   }
   if (!$2_1) {
    HEAP32[$0_1 >> 2] = $8_1;
    return 0;
   }
   $17 = $5_1 - $11 | 0;
   $14 = $7_1;
   $3_1 = 0;
   $5_1 = 0;
   while (1) {
    if ($5_1 >>> 0 >= $8_1 >>> 0) {
     $7_1 = $5_1 - $8_1 | 0;
     label$34 : {
      if ($2_1 >>> 0 <= $7_1 >>> 0) {
       break label$34
      }
      while (1) {
       if (($14 | 0) == HEAPU16[($7_1 << 1) + $1_1 >> 1]) {
        break label$34
       }
       $7_1 = $7_1 + 1 | 0;
       if (($2_1 | 0) != ($7_1 | 0)) {
        continue
       }
       break;
      };
      $7_1 = $2_1;
     }
     $9 = $7_1;
     $7_1 = $5_1 >>> 0 > $7_1 >>> 0;
     $5_1 = $7_1 ? $5_1 : $9;
     $8_1 = $7_1 ? $8_1 : 0;
    }
    $7_1 = $11 - $8_1 | 0;
    $9 = $2_1 - $5_1 | 0;
    $9 = $7_1 >>> 0 < $9 >>> 0 ? $7_1 : $9;
    label$36 : {
     if (!$9) {
      $7_1 = 0;
      break label$36;
     }
     $10 = ($8_1 << 1) + $16 | 0;
     $12 = ($5_1 << 1) + $1_1 | 0;
     $7_1 = 0;
     while (1) {
      $13 = $7_1 << 1;
      if (HEAPU16[$13 + $12 >> 1] != HEAPU16[$10 + $13 >> 1]) {
       break label$36
      }
      $7_1 = $7_1 + 1 | 0;
      if (($9 | 0) != ($7_1 | 0)) {
       continue
      }
      break;
     };
     $7_1 = $9;
    }
    $9 = $5_1 + $7_1 | 0;
    label$39 : {
     label$40 : {
      $8_1 = $7_1 + $8_1 | 0;
      $12 = ($11 | 0) != ($8_1 | 0);
      if (!$12) {
       HEAP32[($3_1 << 2) + $6_1 >> 2] = $9 + $17;
       $3_1 = $3_1 + 1 | 0;
       if ($4_1) {
        break label$40
       }
       $8_1 = 0;
       $5_1 = $9;
       break label$39;
      }
      if (($2_1 | 0) == ($9 | 0)) {
       break label$12
      }
      if ($8_1) {
       break label$40
      }
      $5_1 = $9 + 1 | 0;
      $8_1 = 0;
      break label$39;
     }
     $13 = ($19 + ($8_1 << 2) | 0) - 4 | 0;
     $10 = $8_1 - HEAP32[$13 >> 2] | 0;
     $15 = $10 << 1;
     label$42 : {
      if ($15 >>> 0 > $8_1 >>> 0) {
       $5_1 = $9;
       break label$42;
      }
      if ($9 >>> 0 < $10 >>> 0) {
       $5_1 = $9;
       break label$42;
      }
      $7_1 = 0;
      $5_1 = $2_1 - $9 << 1;
      label$45 : {
       if (!$5_1) {
        break label$45
       }
       $18 = ($9 << 1) + $1_1 | 0;
       $15 = $18 - $15 | 0;
       while (1) {
        if (HEAPU8[$7_1 + $18 | 0] != HEAPU8[$7_1 + $15 | 0]) {
         break label$45
        }
        $7_1 = $7_1 + 1 | 0;
        if (($5_1 | 0) != ($7_1 | 0)) {
         continue
        }
        break;
       };
       $7_1 = $5_1;
      }
      $5_1 = $7_1 >>> 1 | 0;
      $5_1 = $9 + ($5_1 - (($5_1 >>> 0) % ($10 >>> 0) | 0) | 0) | 0;
      label$47 : {
       if ($12) {
        break label$47
       }
       $7_1 = $9 + $10 | 0;
       if ($5_1 >>> 0 < $7_1 >>> 0) {
        break label$47
       }
       while (1) {
        HEAP32[($3_1 << 2) + $6_1 >> 2] = $7_1 + $17;
        $3_1 = $3_1 + 1 | 0;
        $7_1 = $7_1 + $10 | 0;
        if ($5_1 >>> 0 >= $7_1 >>> 0) {
         continue
        }
        break;
       };
      }
      if ($8_1 >>> 0 >= $11 >>> 0) {
       break label$42
      }
      if (($2_1 | 0) == ($5_1 | 0)) {
       break label$12
      }
      if (HEAPU16[($5_1 << 1) + $1_1 >> 1] == HEAPU16[($8_1 << 1) + $16 >> 1]) {
       break label$39
      }
     }
     $8_1 = HEAP32[$13 >> 2];
    }
    if ($2_1 >>> 0 > $5_1 >>> 0) {
     continue
    }
    break;
   };
  }
  HEAP32[$0_1 >> 2] = $8_1;
  return $3_1 | 0;
 }
 
 function $8() {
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
  "calculateLPS": $4, 
  "countDistinctSubstrings": $5, 
  "kmpCompile": $6, 
  "kmpSearch": $7, 
  "_initialize": $0, 
  "__indirect_function_table": FUNCTION_TABLE, 
  "__errno_location": $8, 
  "stackSave": $1, 
  "stackRestore": $2, 
  "stackAlloc": $3
 };
}

  return asmFunc(asmLibraryArg);
}
