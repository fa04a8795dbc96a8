/*! kmp-wasm, MIT licence. Generated from js/ by `make`. Do not edit. */
// @ts-nocheck
var __defProp=Object.defineProperty
var __export=(t,e)=>{for(var r in e)__defProp(t,r,{get:e[r],enumerable:true})}
var kindOf=t=>Object.prototype.toString.call(t).slice(8,-1)
function wrongType(t,e,r){const s=r===null?"null":typeof r==="object"?kindOf(r):typeof r
return new TypeError(`${t} must be ${e}; got ${s}`)}var unreadable=t=>new TypeError(`${t} is unreadable: its buffer was detached by a transfer, or has shrunk`)
var needsStringPattern=(t,e)=>new TypeError(`${e} must be a string with ${t}, which compares letters; got bytes`)
function checkLength(t,e,r){if(t>e)throw new RangeError(`${r} has ${t} units; the limit is ${e}`)}function checkResultCount(t,e,r){if(t>e){const t="use count(), or a scanner() on smaller chunks"
throw new RangeError(`one call returns at most ${e} ${r}; ${t}`)}}var MATCHING=["overlap","ignoreAsciiCase","ignoreCase"]
var RANGE=["start","end"]
var LIMITED_RANGE=[...RANGE,"limit"]
var EVERY_OPTION=[...MATCHING,...LIMITED_RANGE]
var{hasOwnProperty:isOwn}=Object.prototype
function readOptions(t,e){if(t?.constructor!==Object&&kindOf(t)!=="Object"){throw wrongType("options","an object",t)}for(const r in t){if(!e.includes(r)&&isOwn.call(t,r)){const t=r==="wholeWord"||r==="fold"?"; use compileSet() for it":""
throw new TypeError(`unknown option "${r}"; this call takes ${e.join(", ")}${t}`)}}return t}function flag(t,e){if(t===void 0||typeof t==="boolean")return t
throw wrongType(e,"a boolean",t)}function quantity(t,e){if(t===void 0)return t
if(typeof t!=="number")throw wrongType(e,"a number",t)
if(!(t>=0&&Math.floor(t)===t)){throw new RangeError(`${e} must be a non-negative integer or Infinity; got ${t}`)}return t===0?0:t}function foldingOf(t){const e=flag(t.ignoreAsciiCase,"ignoreAsciiCase")
return flag(t.ignoreCase,"ignoreCase")?"unicode":e?"ascii":void 0}var matchingOf=t=>({overlap:flag(t.overlap,"overlap")??true,folding:foldingOf(t)})
var rangeOf=({start:t,end:e,limit:r})=>({start:quantity(t,"start"),end:quantity(e,"end"),limit:quantity(r,"limit")})
var EVERYTHING=rangeOf({})
var DEFAULTS={matching:matchingOf({}),range:EVERYTHING}
var readRange=(t,e)=>t===void 0?EVERYTHING:rangeOf(readOptions(t,e))
function readSearchOptions(t){if(t===void 0)return DEFAULTS
const e=readOptions(t,EVERY_OPTION)
return{matching:matchingOf(e),range:rangeOf(e)}}var typedArray=Object.getPrototypeOf(Uint8Array.prototype)
var getterOf=(t,e)=>Object.getOwnPropertyDescriptor(t,e)?.get
var typeOfArray=getterOf(typedArray,Symbol.toStringTag)
function viewerFor(t){const e=["buffer","byteOffset","byteLength"]
const[r,s,n]=e.map(e=>getterOf(t,e))
return t=>new Uint8Array(r.call(t),s.call(t),n.call(t))}var viewOfArray=viewerFor(typedArray)
function viewOf(t){const e=typeOfArray.call(t)
if(e==="Uint8Array"){const e=viewOfArray(t)
if(e.length===0)typedArray.keys.call(t)
return e}if(ArrayBuffer.isView(t))return e?void 0:viewerFor(DataView.prototype)(t)
const r=t instanceof ArrayBuffer?"ArrayBuffer":t?.[Symbol.toStringTag]
if(r!=="ArrayBuffer"&&r!=="SharedArrayBuffer")return void 0
const s=new Uint8Array(t)
return s.buffer===t?viewOfArray(s):void 0}function asBytes(t,e){try{return viewOf(t)}catch(t){throw t?.name==="TypeError"?unreadable(e):t}}var STRING_OR_BYTES="a string or bytes (Uint8Array, Buffer, ArrayBuffer, SharedArrayBuffer or DataView)"
var BYTES_IN_A_STRING="a byte pattern cannot be sought in a string; encode the text first"
var TEXT=`${STRING_OR_BYTES}, or the result of prepare()`
var FOR_ARRAYS='(see "Arrays of numbers or tokens" in kmp-wasm/docs/recipes.md)'
var UNITS="kmp-wasm units"
var PreparedText=class{constructor(t){Object.defineProperty(this,UNITS,{value:()=>t,configurable:true})}get[Symbol.toStringTag](){return"PreparedText"}get length(){return unitsOfString(this).length}}
function stringOrBytes(t,e,r=STRING_OR_BYTES){if(typeof t==="string")return t
const s=asBytes(t,e)
if(s)return s
const n=Array.isArray(t)||ArrayBuffer.isView(t)
throw wrongType(e,n?`${r} ${FOR_ARRAYS}`:r,t)}function readInput(t,e){const r=typeof t!=="string"&&!isPrepared(t)
const s=r?stringOrBytes(t,"text",TEXT):unitsOfString(t)
const{length:n}=s
const i=Math.min(e.start??0,n)
const o=Math.min(e.end??n,n)
return{units:s,start:i,end:o,inBytes:r}}var unitsOfString=t=>typeof t==="string"?t:t[UNITS]()
var isPrepared=t=>!ArrayBuffer.isView(t)&&typeof t?.[UNITS]==="function"
var UNITS_A_CALL=8192
var unitAt=(t,e)=>typeof t==="string"?t.charCodeAt(e):t[e]
var isWide=t=>t.BYTES_PER_ELEMENT===2
function partOf(t,e,r){if(r-e===t.length)return t
if(typeof t==="string")return t.substring(e,r)
const s=isWide(t)?new Uint16Array(t.buffer,t.byteOffset+2*e,r-e):new Uint8Array(t.buffer,t.byteOffset+e,r-e)
return s}var copyOf=t=>typeof t==="string"?t:new Uint8Array(t)
function stringOf(t){if(typeof t==="string")return t
let e=""
for(let r=0;r<t.length;r+=UNITS_A_CALL){const s=partOf(t,r,Math.min(r+UNITS_A_CALL,t.length))
e+=String.fromCharCode.apply(null,s)}return e}function fitsBytes(t){if(!/[\u0100-\uffff]/.test(t))return true;/^/.test("")
return false}var MOST_BYTES_PER_UNIT=3
var LEAD_BITS=[0,192,224,240]
var isSurrogate=t=>t>=55296&&t<=57343
function pairAt(t,e,r){const s=unitAt(t,e)
const n=unitAt(t,e+1)
if(s<56320&&n>=56320&&n<=57343){return 65536+(s-55296<<10)+(n-56320)}throw new TypeError(`${r} has a lone surrogate, so it has no UTF-8 form for bytes`)}function checkWellFormed(t,e){for(let r=0;r<t.length;r++){if(isSurrogate(unitAt(t,r)))pairAt(t,r++,e)}}function writeUtf8(t,e,r,s){for(let n=0;n<t.length;n++){const i=unitAt(t,n)
const o=isSurrogate(i)?pairAt(t,n++,s):i
const a=o<128?0:o<2048?1:o<65536?2:3
e[r++]=LEAD_BITS[a]|o>>6*a
for(let t=a-1;t>=0;t--)e[r++]=128|o>>6*t&63}return r}function utf8Of(t,e){const r=new Uint8Array(MOST_BYTES_PER_UNIT*t.length)
return r.slice(0,writeUtf8(t,r,0,e))}function ifWorking(t,e){try{const r=t()
return e(r)?r:void 0}catch{return void 0}}var{process:process}=globalThis
var NativeBuffer=process?.versions?.node&&!process.versions.deno?ifWorking(()=>process.getBuiltinModule("node:buffer").Buffer,writesBothWidths):void 0
function writesBothWidths(t){const e=new Uint8Array(4)
t.from(e.buffer).write("\xe9",0,"latin1")
t.from(e.buffer).write("\ud801",2,"utf16le")
return e.join()==="233,0,1,216"}var decode=t=>Uint8Array.fromHex?.(t)??NativeBuffer?.from(t,"hex")
var fromHexNatively=ifWorking(()=>decode,t=>t("00ff")?.join()==="0,255")
var digitOf=t=>t<97?t-48:t-97+10
function fromHex(t){if(fromHexNatively)return fromHexNatively(t)
const e=new Uint8Array(t.length/2)
for(let r=0;r<e.length;r++){e[r]=16*digitOf(t.charCodeAt(2*r))+digitOf(t.charCodeAt(2*r+1))}return e}var SAMPLE_UNITS=256
var findEncoder=()=>ifWorking(()=>new TextEncoder,t=>{const e=new Uint8Array(3)
return t.encodeInto("a\xe9",e.subarray(1)).read===1&&e.join()==="0,97,0"})
function asciiCopier(t){const e=findEncoder()
if(!e)return void 0
const encode=(r,s)=>e.encodeInto(r,t.subarray(s,s+r.length)).read===r.length
return{shortest:2048,copy(t,e,r,s,n){const i=n&&encode(t.substring(e,e+SAMPLE_UNITS),s)
return i&&encode(t.substring(e,r),s)?1:0}}}var stringsHex="0061736d010000000117045e770160036f63007f017f60016f017f60026f7f017f024f030e7761736d3a6a732d737472696e6711696e746f43686172436f6465417272617900010e7761736d3a6a732d737472696e67066c656e677468000208696e7374616e6365066d656d6f727902000003020103060c0164000041808008fb07000b0707010370757400020a79017702016400027f23002102200010012002fb0f4b044041000f0b20002002410010002103034020012002200441036afb0d003b010620012002200441026afb0d003b010420012002200441016afb0d003b0102200120022004fb0d003b0100200141086a2101200441046a210420042003490d000b41020b"
var compiled
function builtinsCopier(t){if(!t)return void 0
const e=ifWorking(()=>instantiate(t),e=>e("\ud801",0)===2&&new Uint16Array(t.buffer)[0]===55297)
return e&&{shortest:32,copy:(t,r,s,n)=>e(t.substring(r,s),n)}}function instantiate(t){compiled??=new WebAssembly.Module(fromHex(stringsHex),{builtins:["js-string"]})
const{exports:e}=new WebAssembly.Instance(compiled,{instance:{memory:t}})
return e.put}var MANY_UNITS=1<<23
var READ_UNITS=1<<12
var copiesNatively=NativeBuffer!==void 0
var isStoredNarrow
var unitsSeen=0
var findIsStoredNarrow=()=>ifWorking(()=>process.getBuiltinModule("node:v8").isStringOneByteRepresentation,t=>t("a")===true&&t("\u0100")===false)??false
function isNarrow(t,e,r){if(isStoredNarrow===void 0){unitsSeen+=Math.max(r-e,READ_UNITS)
if(unitsSeen>=MANY_UNITS)isStoredNarrow=findIsStoredNarrow()}if(isStoredNarrow)return isStoredNarrow(t)
return r-e>=READ_UNITS&&fitsBytes(t.substring(e,r))}function nativeCopier(t){if(!NativeBuffer)return void 0
const e=NativeBuffer.from(t)
return{shortest:48,copy(t,r,s,n,i){const o=i&&isNarrow(t,r,s)?1:2
e.write(t.substring(r,s),n,o===1?"latin1":"utf16le")
return o}}}var FEW_BYTES=16
function memoryOf(t,e){const r=new Uint8Array(t)
const s=new Uint16Array(t)
let n
n??=nativeCopier(t)
n??=builtinsCopier(e)
n??=asciiCopier(r)
function putText(t,e,s,n,i){if(typeof t==="string")return putString(t,e,s,n,i===1)
if(isWide(t)){putUnits(t,e,s,n)
return 2}if(s-e>FEW_BYTES)r.set(partOf(t,e,s),n)
else for(let i=e,o=n;i<s;i++)r[o++]=t[i]
return 1}function putUnits(t,e,r,n){if(typeof t==="string")putString(t,e,r,n,false)
else s.set(partOf(t,e,r),n>>1)}function putString(t,e,r,i,o){if(n&&r-e>=n.shortest){const s=n.copy(t,e,r,i,o)
if(s>0)return s}for(let n=e,o=i>>1;n<r;n++)s[o++]=t.charCodeAt(n)
return 2}return{uint8:r,uint16:s,putText:putText,putUnits:putUnits}}var FIRST_WINDOW_UNITS=512
var Instance=class{#t
#e=new WeakMap
#r=false
constructor(t,e,r,s){this.#t=r
this.isWasm=s!==void 0
this.memory=memoryOf(e,s)
this.exports=t
this.int32=new Int32Array(e)
this.windowUnits=this.exports.windowUnits()
this.windowAddress=this.exports.windowAddress()
this.outputAddress=this.exports.outputAddress()
this.stateAddress=this.exports.stateAddress()
this.freeAddress=this.exports.freeAddress()
this.output=new Int32Array(e,this.outputAddress,this.windowUnits)
this.state=new Int32Array(e,this.stateAddress)}enter(){if(this.#r)this.exports.resetStack()
this.#r=true
return this}leave(){this.#r=false}get freeBytes(){return this.memory.uint8.length-this.freeAddress}windowLength(t,e,r){return Math.min(e,this.windowUnits,r<e?t+FIRST_WINDOW_UNITS:e)}addressOf(t){let e=this.#e.get(t)
if(e===void 0){e=this.exports.lookupsAddress()+this.#t.get(t)
if(t.content)this.memory.uint8.set(t.content,e)
this.#e.set(t,e)}return e}keepUpTo(t){this.freeAddress=16*Math.ceil(t/16)}}
function findLast({units:t,start:e,end:r},s,n){for(let i=Math.max(FIRST_WINDOW_UNITS,s);r>=e;i*=2){const o=Math.max(r-s+1-i,e)
const a=n({units:t,start:o,end:r})
if(o===e||a&&a.end>=o+s)return a
r=o+s-1}return void 0}var SOURCE="a string, bytes, a Blob, a ReadableStream or an (async) iterable of chunks"
function webReader(t){const e=t.getReader()
return{read:()=>e.read(),stop(){const t=e.cancel()
e.releaseLock()
return t},release:()=>e.releaseLock()}}function iterableReader(t){const e=t[Symbol.asyncIterator]
const r=e?t[Symbol.asyncIterator]():t[Symbol.iterator]()
let s=false
return{async read(){s=false
const{done:t,value:n}=await r.next()
s=true
return{done:t,value:e?n:await n}},stop(){if(typeof t.pipe==="function"){t.on?.("error",()=>{})
if(!s)t.destroy?.()}return r.return?.()}}}function openerOf(t){const e=typeof t==="string"?t:asBytes(t,"source")
if(e!==void 0)return()=>iterableReader([t])
if(typeof t?.getReader==="function")return()=>webReader(t)
if(typeof t?.stream==="function"&&"size"in t){return()=>webReader(t.stream())}const r=t?.[Symbol.asyncIterator]||t?.[Symbol.iterator]
if(r&&!ArrayBuffer.isView(t))return()=>iterableReader(t)
throw wrongType("source",SOURCE,t)}var SLICE_UNITS=1<<17
var MATCHES_A_SLICE=1<<20
var NO_BYTES=new Uint8Array(0)
function inBatches(t){const{finder:e}=t
const r=Math.min(Math.ceil(MATCHES_A_SLICE/e.mostPerUnit),SLICE_UNITS)
return function*(s){if(s===void 0){do{yield t.end()}while(e.hasMore?.())
return}for(const n of slicesOf(s,r)){yield t.push(n)
while(e.hasMore?.())yield t.push(t.inBytes?NO_BYTES:"")}}}function*slicesOf(t,e){const{length:r}=t
let s=0
do{let n=Math.min(s+e,r)
if(t.length<n)throw unreadable("the rest of the chunk")
if(typeof t==="string"&&(t.codePointAt(n-1)??0)>65535)n++
yield partOf(t,s,n)
s=n}while(s<r)}function pump(t,e){if(!Symbol.asyncIterator){throw new TypeError("this runtime has no Symbol.asyncIterator; use scanner() or splitter()")}const r=openerOf(t)
let s
let n=false
let i
async function stop(){if(n)return
n=true
i?.()
try{await(s??r()).stop()}catch{}}const read=()=>new Promise((t,e)=>{if(n)return t(void 0)
i=t
s??=r()
Promise.resolve(s.read()).then(t,e)})
async function*run(){try{for(let t=await read();t;t=await read()){if(t.done){n=true
s?.release?.()
for(const t of e())yield*t
return}for(const r of e(stringOrBytes(t.value,"chunk"))){for(const t of r){if(t.length===0)throw unreadable("the rest of the chunk")
yield t}}}}finally{stop()}}const o=run()
const a={__proto__:Object.getPrototypeOf(Object.getPrototypeOf(run.prototype)),next:()=>o.next(),return(t){stop()
return o.return(t)},throw(t){stop()
return o.throw(t)},[Symbol.asyncIterator]:()=>a}
return a}var Scanner=class{position=0
inBytes
#s=false
#n=false
#i={position:0,inBytes:void 0,hasEnded:false}
constructor(t){this.finder=t}push(t){this.#o()
if(this.#s)throw new TypeError("push() after end(): start a new stream")
const e=typeof t!=="string"
if(this.inBytes!==void 0&&this.inBytes!==e){throw new TypeError(`chunk must be ${this.inBytes?"bytes":"a string"}, as the first was`)}const r=this.resultsOf(this.finder.push(t,this.position),t,e)
this.inBytes=e
this.position+=t.length
this.#n=false
return r}end(){this.#o()
const t=this.resultsOf(this.finder.end(),"",this.inBytes===true)
this.#s=true
this.#n=false
return t}resultsOf(t,e,r){return t}save(){this.#i.position=this.position
this.#i.inBytes=this.inBytes
this.#i.hasEnded=this.#s
this.finder.save()}restore(){({position:this.position,inBytes:this.inBytes,hasEnded:this.#s}=this.#i)
this.finder.restore()}#o(){if(this.#n)this.restore()
else this.save()
this.#n=true}}
var Held=class{#a=[new Uint16Array(16),new Uint16Array(16)]
#f=0
#h=0
#c=0
#u=0
keep(t,e,r){const s=r+e.length
if(t>=r||s-this.#h>this.#d.length)this.#l(t,r,s)
const[n,i]=[this.#d,this.#h]
for(let s=Math.max(t-r,0);s<e.length;s++){n[r-i+s]=unitAt(e,s)}}save(){this.#c=this.#f
this.#u=this.#h}restore(){this.#f=this.#c
this.#h=this.#u}copy(t,e,r){const s=this.#p(t,e)
return r?new Uint8Array(s):stringOf(s)}unitAt(t){return this.#d[t-this.#h]}get#d(){return this.#a[this.#f]}#l(t,e,r){const[s,n]=[1-this.#f,2*(r-t)]
if(this.#a[s].length<n)this.#a[s]=new Uint16Array(n)
if(t<e)this.#a[s].set(this.#p(t,e))
this.#f=s
this.#h=t}#p(t,e){return this.#d.subarray(t-this.#h,e-this.#h)}}
var isData=t=>typeof t==="string"||ArrayBuffer.isView(t)
var SHORT_UNITS=16
var FEW_UNITS=1024
var PIECES_A_BATCH=4096
var KEPT_BYTES=1<<20
var NO_BYTES2=new Uint8Array(0)
var Joiner=class{length=0
#y=""
#g=[]
#w=NO_BYTES2
#S
constructor(t=SHORT_UNITS){this.#S=t}add(t){if(t.length===0)throw unreadable("the rest of the chunk")
const e=this.length+t.length
if(typeof t!=="string"){if(e>this.#w.length)this.#m(Math.max(e,2*this.#w.length))
this.#w.set(t,this.length)}else if(this.length<FEW_UNITS){this.#y+=t}else{if(this.#g.length===PIECES_A_BATCH)this.#v()
this.#g.push(t)}this.length=e}reserve(t,e){try{if(e)this.#m(t)
else" ".repeat(t)}catch(r){const s=`${t} ${e?"bytes":"units"}`
throw new RangeError(`the result would have ${s}, which the runtime refuses`,{cause:r})}}take(t){if(this.#g.length>0)this.#v()
const e=t?this.#O():this.#y
this.#y=""
this.length=0
return e}#O(){const t=this.#w
if(t.length<=KEPT_BYTES)return t.slice(0,this.length)
const e=t.length===this.length?t:t.slice(0,this.length)
this.#w=NO_BYTES2
return e}#m(t){const e=new Uint8Array(t)
e.set(this.#w.subarray(0,this.length))
this.#w=e}#v(){const t=this.#g
const e=this.length-this.#y.length<this.#S*t.length
this.#y+=e?t.join(""):t.reduce((t,e)=>t+e)
this.#g=[]}}
var matchWithText=(t,e,r,s)=>({start:e,end:r,index:typeof t==="number"?0:t.index,text:s})
function textBetween({chunk:t,base:e,held:r,inBytes:s},n,i){if(n>=e)return copyOf(partOf(t,n-e,i-e))
const o=new Joiner
o.add(r.copy(n,Math.min(i,e),s))
if(i>e)o.add(partOf(t,0,i-e))
return o.take(s)}var Splitter=class extends Scanner{#A=new Held
#T=0
#b=0
constructor(t,e=false){super(t)
this.withText=e}resultsOf(t,e,r){const{finder:s,position:n}=this
const i=n+e.length
const o=s.undecidedUnits()
if(t.length===0&&o===0&&this.#T===n){this.#T=i
return n<i?[e]:[]}const a=this.#E({chunk:e,base:n,held:this.#A,inBytes:r},t,i-o)
const f=this.withText?o:s.heldUnits()
if(f>0)this.#A.keep(i-f,e,n)
this.#T=i-o
return a}save(){super.save()
this.#A.save()
this.#b=this.#T}restore(){super.restore()
this.#A.restore()
this.#T=this.#b}#E(t,e,r){const s=[]
let n=this.#T
for(let r=0;r<e.length;r++){const i=e[r]
const o=this.finder.startOf(i)
addData(s,t,n,o)
n=this.finder.endOf(i,r)
const a=this.withText&&textBetween(t,o,n)
s.push(a?matchWithText(i,o,n,a):i)}addData(s,t,n,r)
return s}}
function addData(t,{chunk:e,base:r,held:s,inBytes:n},i,o){if(i>=o)return
if(i>=r){t.push(partOf(e,i-r,o-r))
return}const a=s.copy(i,Math.min(o,r),n)
if(o<=r)t.push(a)
else if(typeof a==="string")t.push(a+partOf(e,0,o-r))
else t.push(a,partOf(e,0,o-r))}var IN_BATCHES="kmp-wasm batches"
function streamMethods(t,e=false){return{scanner:()=>publicFaceOf(new Scanner(t({})),e),splitter(){const e=publicFaceOf(new Splitter(t({splits:true})),true)
const value=e=>splitInBatches(t,Boolean(e))
return Object.defineProperty(e,IN_BATCHES,{value:value,configurable:true})},scan:e=>pump(e,inBatches(new Scanner(t({batches:true})))),split:e=>pump(e,splitInBatches(t))}}var splitInBatches=(t,e)=>inBatches(new Splitter(t({splits:true,batches:true}),e))
var publicFaceOf=(t,e)=>({push:e=>t.push(stringOrBytes(e,"chunk")),...e&&{end:()=>t.end()}})
function inKind(t,e){if(typeof t==="string"){return e?utf8Of(t,"replacement"):t}if(e)return t
throw new TypeError("replacement must be a string, as the text is; got bytes")}var readReplacement=t=>typeof t==="function"?t:copyOf(stringOrBytes(t,"replacement",`${STRING_OR_BYTES}, or a function`))
function replacerOf(t,e){if(typeof t==="function"){return r=>inKind(stringOrBytes(t(r),"the replacement function's result"),e)}const r=inKind(t,e)
return()=>r}var LARGE_GROWTH_UNITS=1<<24
function replaceAll(t,e,r){const{units:s,inBytes:n,end:i}=readInput(e,EVERYTHING)
const o=n?s:stringOf(s)
const a=replacerOf(readReplacement(r),n)
const f=typeof r!=="function"
const h=new Joiner
let c=false
let u=0
forEachMatch(t,o,(e,r,s)=>{if(r>u)h.add(partOf(o,u,r))
const d=a(f||matchWithText(e,r,s,copyOf(partOf(o,r,s))))
if(o.length<i)throw unreadable("the rest of the text")
if(f&&!c&&h.length>r+LARGE_GROWTH_UNITS){h.reserve(resultLength(t,o,d.length),n)
c=true}if(d.length>0)h.add(d)
u=s})
if(u<i)h.add(partOf(o,u,i))
return h.take(n)}function resultLength(t,e,r){let{length:s}=e
forEachMatch(t,e,(t,e,n)=>{s+=r-(n-e)})
return s}function forEachMatch(t,e,r){const s=t({splits:true,batches:true})
const{length:n}=e
let i=0
do{const t=Math.min(i+SLICE_UNITS,n)
let o=s.push(partOf(e,i,t),i,t===n)
for(;;){for(let t=0;t<o.length;t++){r(o[t],s.startOf(o[t]),s.endOf(o[t],t))}if(!s.hasMore?.())break
o=s.push(partOf(e,t,t),t)}i=t}while(i<n)}var NO_BYTES3=new Uint8Array(0)
var[OFFSET,UNIT,FIELDS]=[0,1,2]
var AT_START={position:0,partial:NO_BYTES3,tailLength:0,tailBytes:0,tail:new Int32Array(0),kept:0}
var Block=class{#B
#_
#I
#U
constructor({exports:t,memory:e,windowAddress:r},s,n,i,o,a=false,f=t.utf8Decode){const h=o.partial.length
this.taken=Math.min(i-n,t.mostDecodedBytes()-h)
this.isLast=a&&n+this.taken===i
if(h>0)e.uint8.set(o.partial,r)
e.putText(s,n,n+this.taken,r+h,1)
const c=h+this.taken
this.address=t.decodedAddress()
this.width=2
if(t.utf8IsAscii(r,c))[this.address,this.width]=[r,1]
this.length=this.width===1?c:f(this.address,r,c,this.isLast?1:0)
this.#B=t.offsetsAddress()/2
this.#_=e
this.#I=o
const u=h+this.offsetOf(this.length)
this.#U=u<c?e.uint8.slice(r+u,r+c):NO_BYTES3}offsetOf(t){const{position:e,partial:r,tail:s,kept:n}=this.#I
if(t<0)return s[FIELDS*(n+t)+OFFSET]-e|0
return this.width===1?t:this.#_.uint16[this.#B+t]-r.length}unitAt(t){const{tail:e,kept:r}=this.#I
if(t<0)return e[FIELDS*(r+t)+UNIT]
const{uint8:s,uint16:n}=this.#_
return(this.width===1?s:n)[this.address/this.width+t]}carryOn(t,e=t){let{position:r,tail:s,kept:n}=this.#I
const i=Math.min(e,this.length)
if(FIELDS*(n+i)>s.length){const t=s.subarray(FIELDS*Math.max(n+i-e,0),FIELDS*n)
s=new Int32Array(2*FIELDS*e)
s.set(t)
n=t.length/FIELDS}for(let t=this.length-i;t<this.length;t++,n++){s[FIELDS*n+OFFSET]=r+this.offsetOf(t)
s[FIELDS*n+UNIT]=this.unitAt(t)}const o=this.taken-this.offsetOf(this.length-t)
return{position:r+this.taken,partial:this.#U,tailLength:t,tailBytes:o,tail:s,kept:n}}}
function characterAt(t,e,r){const[s,n]=[Math.max(r-3,0),Math.min(r+4,e.length)]
const i=new Block(t,e,s,n,AT_START,true)
let o=0
while(s+i.offsetOf(o+1)<=r)o++
const a=i.unitAt(o)
return{unit:a,start:s+i.offsetOf(o),end:s+i.offsetOf(o+1)}}var UNIFORM_BLOCKS=[{from:13312,to:19894,areLetters:true},{from:19968,to:40870,areLetters:true},{from:44032,to:55204,areLetters:true},{from:55296,to:63744,areLetters:false}]
var others
function variedUnits(){if(others===void 0){const t=new Uint16Array(65536)
let[e,r]=[0,0]
for(const{from:s,to:n}of[...UNIFORM_BLOCKS,{from:65536,to:65536}]){while(e<s)t[r++]=e++
e=n}others=stringOf(t.subarray(0,r))}return others}var knownForms=new Map
function unicodeFormsOf(t){if(knownForms.has(t))return knownForms.get(t)
const e=String.fromCharCode(t)
if(e.toLowerCase()===e.toUpperCase())return void 0
const r=variedUnits().match(new RegExp(e,"giu"))??[e]
const s=smallFirst(r).map(t=>t.charCodeAt(0))
for(const t of s)knownForms.set(t,s)
return s}function smallFirst(t){const e=t[0].toLowerCase()
return t.includes(e)?[e,...t.filter(t=>t!==e)]:t}function asciiFormsOf(t){const e=t|32
return e>=97&&e<=122?[e,e-32]:void 0}var CaseTable=class{bytes=4*65536
#N
constructor(t){this.formsOf=t}addLetters(t,e){const{int32:r}=t
const s=t.addressOf(this)
this.#N??=new Uint8Array(65536)
const n=this.#N
for(let t=0;t<e.length;t++){const i=unitAt(e,t)
if(n[i])continue
const o=i^r[s/4+i]&65535
if(r[s/4+o]!==0)continue
const a=this.formsOf(i)??[]
if(a.length<2)n[i]=1
for(let t=a.length-1;t>=0;t--){const e=a[(t+1)%a.length]
r[s/4+a[t]]=a[t]^a[0]|(a[t]^e)<<16}}return s}}
var CASE_TABLES={ascii:new CaseTable(asciiFormsOf),unicode:new CaseTable(unicodeFormsOf)}
var PAGE_BYTES=65536
var SCRATCH_BYTES=1<<21
var SPARE_BYTES=3<<20
var SHARED_BYTES=1<<22
var SMALL_BYTES=1024
var modules=new Map
function simdModuleOf(t){try{if(!modules.has(t))modules.set(t,new WebAssembly.Module(fromHex(t.simdHex)))}catch{modules.set(t,void 0)}return modules.get(t)}var Pool=class{#R
#k
#x
#C
#L=0
#M
#t=new WeakMap
#F=0
constructor(t,e){this.#k=t
this.#x=e
this.#R=simdModuleOf(t)
this.#C=this.#Y(SCRATCH_BYTES+SPARE_BYTES)
if(!this.#C.isWasm)this.#R=void 0
this.engine=this.#R?"wasm-simd":"js"}get instance(){return this.#C}load(t){const{allocation:e,bytes:r}=t
if(e?.isIntact&&(e.isLasting||e.scratchUses===this.#L)){e.instance.enter()
return e}const s=r>(e?SMALL_BYTES:SCRATCH_BYTES)
const n=s?this.withSpace(r).enter():this.borrow(r)
const i=n.freeAddress
const o=t.build(n,i)
if(s)n.keepUpTo(o)
t.allocation={instance:n,address:i,isIntact:true,isLasting:s,scratchUses:this.#L}
return t.allocation}borrow(t){return(t>SCRATCH_BYTES?this.#Y(t):this.#W()).enter()}withSpace(t){if(t>SHARED_BYTES)return this.#Y(t)
if(this.#C.freeBytes>=t+SCRATCH_BYTES)return this.#W()
if(!this.#M||this.#M.freeBytes<t)this.#M=this.#Y(SHARED_BYTES)
return this.#M}reserve(t){const e=t.filter(t=>!this.#t.has(t))
const r=e.reduce((t,{bytes:e})=>t+e,this.#F)
if(r>this.#C.exports.lookupsBytes())return false
for(const t of e){this.#F+=t.bytes
this.#t.set(t,this.#F-t.bytes)}return true}#W(){this.#L++
return this.#C}#Y(t){const e=Math.ceil((this.#k.layoutBytes+t)/PAGE_BYTES)
try{if(this.#R){const t=new WebAssembly.Memory({initial:e,maximum:e})
const{exports:r}=new WebAssembly.Instance(this.#R,{env:{...this.#x,memory:t}})
return new Instance(r,t.buffer,this.#t,t)}}catch{}try{const t=new ArrayBuffer(e*PAGE_BYTES)
return new Instance(this.#k.instantiateJs({...this.#x,memory:{buffer:t}}),t,this.#t)}catch(e){throw new RangeError(`the runtime refused ${t} bytes of memory for patterns`,{cause:e})}}}
export{__export,kindOf,wrongType,needsStringPattern,checkLength,checkResultCount,MATCHING,RANGE,LIMITED_RANGE,readOptions,quantity,foldingOf,matchingOf,readRange,readSearchOptions,STRING_OR_BYTES,BYTES_IN_A_STRING,PreparedText,stringOrBytes,readInput,unitAt,copyOf,stringOf,fitsBytes,MOST_BYTES_PER_UNIT,isSurrogate,checkWellFormed,writeUtf8,utf8Of,copiesNatively,memoryOf,FIRST_WINDOW_UNITS,findLast,Held,isData,Joiner,matchWithText,textBetween,IN_BATCHES,streamMethods,readReplacement,replacerOf,replaceAll,AT_START,Block,characterAt,UNIFORM_BLOCKS,variedUnits,CaseTable,CASE_TABLES,Pool}

//# sourceMappingURL=shared.js.map
