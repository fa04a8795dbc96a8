/*! kmp-wasm, MIT licence. Generated from js/ by `make`. Do not edit. */
// @ts-nocheck
import{IN_BATCHES,Joiner,STRING_OR_BYTES,copyOf,isData,matchWithText,quantity,readOptions,readReplacement,replacerOf,stringOrBytes,textBetween}from"./shared.js"
function makeAhead(t){const e=new Joiner
const s=[0]
let i=false
let r
try{for(const r of t){i=typeof r!=="string"
if(r.length>0)e.add(r)
s.push(e.length)}}catch(t){r={reason:t}}return{chunks:cutAt(e.take(i),s),failure:r}}function*cutAt(t,e){for(let s=1;s<e.length;s++)yield t.slice(e[s-1],e[s])}var Relay=class{#t
#e
#s=[]
#i=false
#r=false
#a
#n
#h=false
#l
#o
#u={}
#c={}
constructor(t){this.#t=t
this.readable=new ReadableStream({start:t=>{this.#u=t},pull:()=>this.#f(),cancel:t=>this.#d(t)},{highWaterMark:0})
this.writable=new WritableStream({start:t=>{this.#c=t
const{signal:e}=t
e?.addEventListener("abort",()=>this.#m(e.reason))},write:t=>this.#p(t),close:()=>this.#y(),abort:t=>{this.#d(t)
this.#u.error(t)}})}#f(){return new Promise(t=>{this.#l=t
this.#g()})}async#p(t){while(!this.#l&&!this.#a&&!this.#h)await this.#w()
if(this.#n)throw this.#n.reason
try{this.#e=this.#t.transform(stringOrBytes(t,"chunk"))}catch(t){this.#S(t)}this.#g()
const e=this.#t.borrowsBytes&&typeof t!=="string"
while(e&&this.#e&&!this.#n)await this.#w()
if(this.#a)throw this.#a.reason}async#y(){this.#r=true
this.#e=concat(this.#e??[],this.#t.flush())
this.#g()
if(this.#e&&this.#t.mayFail()&&this.#t.isRestSmall()){const{chunks:t,failure:e}=makeAhead(this.#e)
if(e)this.#S(e.reason)
this.#e=t}else{while(this.#e&&this.#t.mayFail()&&!this.#n){await this.#w()}}if(this.#a)throw this.#a.reason}#S(t){this.#a={reason:t}
this.#e=void 0
this.#c.error(t)
this.#m(t)}#d(t){this.#h=true
this.#e=void 0
this.#s=[]
this.#c.error(t)
this.#m(t)}#m(t){this.#n??={reason:t}
this.#o?.()}#w(){return new Promise(t=>{this.#o=t})}#g(){if(this.#i)return
this.#O()
if(this.#h)return
if(this.#l&&this.#s.length>0)this.#T()
if(!this.#e&&this.#s.length===0)this.#v()
this.#o?.()}#O(){this.#i=true
try{while(this.#e&&this.#s.length<this.#t.batchSize){const t=this.#e.next()
if(t.done)this.#e=void 0
else this.#s.push(t.value)}}catch(t){this.#S(t)}this.#i=false}#T(){const t=!this.#e&&!this.#a&&!this.#t.mayFail()
const e=t?this.#s.length:Math.max(this.#s.length-1,1)
for(const t of this.#s.splice(0,e))this.#u.enqueue(t)
this.#l?.()
this.#l=void 0}#v(){if(this.#a){if(this.#u.desiredSize===0)this.#u.error(this.#a.reason)}else if(this.#r){this.#u.close()}}}
function*concat(t,e){yield*t
yield*e}var RELAY=Symbol("relay")
var Base=globalThis.TransformStream??unavailable
function unavailable(){throw new TypeError("the stream classes need a global TransformStream, which this runtime lacked when kmp-wasm was loaded")}var PulledTransform=class extends Base{constructor(t){super({transform:(e,s)=>enqueueAll(t.transform(stringOrBytes(e,"chunk")),s),flush:e=>enqueueAll(t.flush(),e)})
Object.defineProperty(this,RELAY,{value:new Relay(t),configurable:true})}get readable(){return relayOf(this).readable}get writable(){return relayOf(this).writable}}
var relayOf=t=>t[RELAY]
function enqueueAll(t,e){for(const s of t)e.enqueue(s)}import{compile}from"./index.js"
var SOUGHT=`${STRING_OR_BYTES}, or the result of compile() or compileSet()`
function piecesBy(t,e,s){const i=typeof t?.splitter==="function"
const r=(i?t:compile(stringOrBytes(t,e,SOUGHT))).splitter()
if(r[IN_BATCHES])return s?piecesWithText(r):r[IN_BATCHES]()
return function*(t){const e=t===void 0?r.end():r.push(t)
yield e.map(t=>typeof t==="number"?{start:t,index:0}:t)}}function piecesWithText(t){let e=false
const forEarlierRelease=(t,s,i,r,a,n)=>matchWithText(t,s,i,textBetween({chunk:r,base:a,held:n,inBytes:e},s,i))
const s=t[IN_BATCHES](forEarlierRelease)
return t=>{if(t!==void 0)e=typeof t!=="string"
return s(t)}}var MAX_LENGTH=2**26
var ORDINARY_CHUNK_UNITS=2**20
var SHORT_PIECE_UNITS=1024
var DelimiterStream=class extends PulledTransform{constructor(t,e={}){const{maxLength:s}=readOptions(e,["maxLength"])
const i=quantity(s,"maxLength")??MAX_LENGTH
super(new RecordCutter(piecesBy(t,"delimiter"),i))}}
var RecordCutter=class{batchSize=256
borrowsBytes=false
#k=new Joiner(SHORT_PIECE_UNITS)
#B=false
#R=0
#b=0
#x=0
#C
#E
constructor(t,e){this.#C=t
this.#E=e}transform(t){this.#B=typeof t!=="string"
this.#R+=t.length
this.#b=t.length
return this.#_(this.#C(copyOf(t)))}*flush(){yield*this.#_(this.#C())
if(this.#k.length>0)yield this.#k.take(this.#B)}mayFail(){return this.#R-this.#x>this.#E}isRestSmall(){return this.#b<=ORDINARY_CHUNK_UNITS}*#_(t){for(const e of t){for(let t=0;t<e.length;t++){const s=this.#I(e[t])
if(s!==void 0)yield s}}}#I(t){if(!isData(t)){this.#x=typeof t==="number"?t:t.start
return this.#k.take(this.#B)}if(this.#k.length+t.length>this.#E){const t=`${this.#E} ${this.#B?"bytes":"units"}`
throw new RangeError(`a record is longer than maxLength, which is ${t}`)}this.#k.add(t)}}
var Replacer=class{#u=new Joiner
#B=false
#A
#N
#C
#L
#U
constructor(t,e,s){this.#C=t(typeof e==="function")
this.#L=readReplacement(e)
this.#U=s}*add(t){if(t!==void 0&&!this.#N){this.#B=typeof t!=="string"
this.#N=replacerOf(this.#L,this.#B)}for(const e of this.#C(t)){for(let t=0;t<e.length;this.#A=void 0){t=this.#W(e,t)
if(this.#A)yield this.#A}}}#W(t,e){const s=this.#u
const i=this.#N
let r=e
while(r<t.length&&!this.#A){const e=t[r++]
const a=isData(e)?e:i(e)
if(a.length===0&&a!==e)continue
if(s.length>0&&s.length+a.length>this.#U)this.#A=this.take()
s.add(a)}return r}take(){return this.#u.take(this.#B)}}
var LONGEST_OUTPUT=2**28
var ReplaceStream=class extends PulledTransform{constructor(t,e){const s=new Replacer(e=>piecesBy(t,"sought",e),e,LONGEST_OUTPUT)
super({transform:t=>outputOf(s,t),flush:()=>outputOf(s),batchSize:2,mayFail:()=>true,isRestSmall:()=>false,borrowsBytes:true})}}
function*outputOf(t,e){try{yield*t.add(e)}finally{const e=t.take()
if(e.length>0)yield e}}export{DelimiterStream,ReplaceStream}

//# sourceMappingURL=streams.js.map
