// Generated from site/scripts by `npm run bundle`. Do not edit.
"use strict";(()=>{var es=Object.create;var Kn=Object.defineProperty;var ts=Object.getOwnPropertyDescriptor;var ns=Object.getOwnPropertyNames;var rs=Object.getPrototypeOf,os=Object.prototype.hasOwnProperty;var ss=(e,t)=>()=>{try{return t||e((t={exports:{}}).exports,t),t.exports}catch(n){throw t=0,n}};var is=(e,t,n,r)=>{if(t&&typeof t=="object"||typeof t=="function")for(let o of ns(t))!os.call(e,o)&&o!==n&&Kn(e,o,{get:()=>t[o],enumerable:!(r=ts(t,o))||r.enumerable});
return e};var as=(e,t,n)=>(n=e!=null?es(rs(e)):{},is(t||!e||!e.__esModule?Kn(n,"default",{value:e,enumerable:!0}):n,e));var Xn=ss((cn,mn)=>{((e,t)=>{typeof define=="function"&&define.amd?define([],t):typeof mn=="object"&&typeof cn<"u"?mn.exports=t():e.Papa=t()})(cn,function e(){var t=typeof self<
"u"?self:typeof window<"u"?window:t!==void 0?t:{},n=!t.document&&!!t.postMessage,r=t.IS_PAPA_WORKER||!1,o={},s=0,i={};function l(f){return f.charCodeAt(0)===65279?
f.slice(1):f}function a(f){this._handle=null,this._finished=!1,this._completed=!1,this._halted=!1,this._input=null,this._baseIndex=0,this._partialLine="",this._rowCount=
0,this._start=0,this._nextChunk=null,this.isFirstChunk=!0,this._completeResults={data:[],errors:[],meta:{}},function(p){var w=k(p);w.chunkSize=parseInt(w.chunkSize),
p.step||p.chunk||(w.chunkSize=null),this._handle=new d(w),(this._handle.streamer=this)._config=w}.call(this,f),this.parseChunk=function(p,w){var S=parseInt(this.
_config.skipFirstNLines)||0;if(this.isFirstChunk&&0<S){let A=this._config.newline;A||($=this._config.quoteChar||'"',A=this._handle.guessLineEndings(p,$)),p=[...p.
split(A).slice(S)].join(A)}this.isFirstChunk&&I(this._config.beforeFirstChunk)&&($=this._config.beforeFirstChunk(p))!==void 0&&(p=$),this.isFirstChunk=!1,this._halted=
!1;var S=this._partialLine+p,$=(this._partialLine="",this._handle.parse(S,this._baseIndex,!this._finished));if(!this._handle.paused()&&!this._handle.aborted()){
if(p=$.meta.cursor,S=(this._finished||(this._partialLine=S.substring(p-this._baseIndex),this._baseIndex=p),$&&$.data&&(this._rowCount+=$.data.length),this._finished||
this._config.preview&&this._rowCount>=this._config.preview),r)t.postMessage({results:$,workerId:i.WORKER_ID,finished:S});else if(I(this._config.chunk)&&!w){if(this.
_config.chunk($,this._handle),this._handle.paused()||this._handle.aborted())return void(this._halted=!0);this._completeResults=$=void 0}return this._config.step||
this._config.chunk||(this._completeResults.data=this._completeResults.data.concat($.data),this._completeResults.errors=this._completeResults.errors.concat($.errors),
this._completeResults.meta=$.meta),this._completed||!S||!I(this._config.complete)||$&&$.meta.aborted||(this._config.complete(this._completeResults,this._input),
this._completed=!0),S||$&&$.meta.paused||this._nextChunk(),$}this._halted=!0},this._sendError=function(p){I(this._config.error)?this._config.error(p):r&&this._config.
error&&t.postMessage({workerId:i.WORKER_ID,error:p,finished:!1})}}function u(f){var p;(f=f||{}).chunkSize||(f.chunkSize=i.RemoteChunkSize),a.call(this,f),this._nextChunk=
n?function(){this._readChunk(),this._chunkLoaded()}:function(){this._readChunk()},this.stream=function(w){this._input=w,this._nextChunk()},this._readChunk=function(){
if(this._finished)this._chunkLoaded();else{if(p=new XMLHttpRequest,this._config.withCredentials&&(p.withCredentials=this._config.withCredentials),n||(p.onload=T(
this._chunkLoaded,this),p.onerror=T(this._chunkError,this)),p.ontimeout=T(this._chunkTimeout,this),p.open(this._config.downloadRequestBody?"POST":"GET",this._input,
!n),this._config.downloadTimeout&&!n&&(p.timeout=this._config.downloadTimeout),this._config.downloadRequestHeaders){var w,S=this._config.downloadRequestHeaders;
for(w in S)p.setRequestHeader(w,S[w])}var $;this._config.chunkSize&&($=this._start+this._config.chunkSize-1,p.setRequestHeader("Range","bytes="+this._start+"-"+
$));try{p.send(this._config.downloadRequestBody)}catch(A){this._chunkError(A.message)}n&&p.status===0&&this._chunkError()}},this._chunkLoaded=function(){p.readyState===
4&&(p.status<200||400<=p.status?this._chunkError():(this._start+=this._config.chunkSize||p.responseText.length,this._finished=!this._config.chunkSize||this._start>=
(w=>(w=w.getResponseHeader("Content-Range"))!==null?parseInt(w.substring(w.lastIndexOf("/")+1)):-1)(p),this.parseChunk(p.responseText)))},this._chunkError=function(w){
w=p.statusText||w,this._sendError(new Error(w))},this._chunkTimeout=function(){this._chunkError("Request timed out after "+this._config.downloadTimeout+"ms")}}function m(f){
(f=f||{}).chunkSize||(f.chunkSize=i.LocalChunkSize),a.call(this,f);var p,w,S=typeof FileReader<"u";this.stream=function($){this._input=$,w=$.slice||$.webkitSlice||
$.mozSlice,S?((p=new FileReader).onload=T(this._chunkLoaded,this),p.onerror=T(this._chunkError,this)):p=new FileReaderSync,this._nextChunk()},this._nextChunk=function(){
this._finished||this._config.preview&&!(this._rowCount<this._config.preview)||this._readChunk()},this._readChunk=function(){var $=this._input,A=(this._config.chunkSize&&
(A=Math.min(this._start+this._config.chunkSize,this._input.size),$=w.call($,this._start,A)),p.readAsText($,this._config.encoding));S||this._chunkLoaded({target:{
result:A}})},this._chunkLoaded=function($){this._start+=this._config.chunkSize,this._finished=!this._config.chunkSize||this._start>=this._input.size,this.parseChunk(
$.target.result)},this._chunkError=function(){this._sendError(p.error)}}function c(f){var p;a.call(this,f=f||{}),this.stream=function(w){return p=w,this._nextChunk()},
this._nextChunk=function(){var w,S;if(!this._finished)return w=this._config.chunkSize,p=w?(S=p.substring(0,w),p.substring(w)):(S=p,""),this._finished=!p,this.parseChunk(
S)}}function h(f){a.call(this,f=f||{});var p=[],w=!0,S=!1;this.pause=function(){a.prototype.pause.apply(this,arguments),this._input.pause()},this.resume=function(){
a.prototype.resume.apply(this,arguments),this._input.resume()},this.stream=function($){this._input=$,this._input.on("data",this._streamData),this._input.on("end",
this._streamEnd),this._input.on("error",this._streamError)},this._checkIsFinished=function(){S&&p.length===1&&(this._finished=!0)},this._nextChunk=function(){this.
_checkIsFinished(),p.length?this.parseChunk(p.shift()):w=!0},this._streamData=T(function($){try{p.push(typeof $=="string"?$:$.toString(this._config.encoding)),w&&
(w=!1,this._checkIsFinished(),this.parseChunk(p.shift()))}catch(A){this._streamError(A)}},this),this._streamError=T(function($){this._streamCleanUp(),this._sendError(
$)},this),this._streamEnd=T(function(){this._streamCleanUp(),S=!0,this._streamData("")},this),this._streamCleanUp=T(function(){this._input.removeListener("data",
this._streamData),this._input.removeListener("end",this._streamEnd),this._input.removeListener("error",this._streamError)},this)}function d(f){var p,w,S,$,A=Math.
pow(2,53),Z=-A,me=/^\s*-?(\d+\.?|\.\d+|\d+\.\d+)([eE][-+]?\d+)?\s*$/,Me=/^((\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d\.\d+([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z)))$/,
G=this,he=0,N=0,le=!1,O=!1,j=[],R={data:[],errors:[],meta:{}};function oe(q){return f.skipEmptyLines==="greedy"?q.join("").trim()==="":q.length===1&&q[0].length===
0}function H(){if(R&&S&&(be("Delimiter","UndetectableDelimiter","Unable to auto-detect delimiting character; defaulted to '"+i.DefaultDelimiter+"'"),S=!1),f.skipEmptyLines&&
(R.data=R.data.filter(function(V){return!oe(V)})),J()){let V=function(ie){j.push(ie)};var D=V;if(R)if(Array.isArray(R.data[0])){for(var q=0;J()&&q<R.data.length;q++)
R.data[q].forEach(V);R.data.splice(0,1)}else R.data.forEach(V)}function W(V,ie){for(var Y=f.header?{}:[],U=0;U<V.length;U++){var C=U,ae=V[U],ae=((B,Q)=>(te=>(f.
dynamicTypingFunction&&f.dynamicTyping[te]===void 0&&(f.dynamicTyping[te]=f.dynamicTypingFunction(te)),(f.dynamicTyping[te]||f.dynamicTyping)===!0))(B)?Q==="tru\
e"||Q==="TRUE"||Q!=="false"&&Q!=="FALSE"&&((te=>{if(me.test(te)&&(te=parseFloat(te),Z<te&&te<A))return 1})(Q)?parseFloat(Q):Me.test(Q)?new Date(Q):Q===""?null:Q):
Q)(C=f.header?U>=j.length?"__parsed_extra":j[U]:C,ae=f.transform?f.transform(ae,C):ae);C==="__parsed_extra"?(Y[C]=Y[C]||[],Y[C].push(ae)):Y[C]=ae}return f.header&&
(U>j.length?be("FieldMismatch","TooManyFields","Too many fields: expected "+j.length+" fields but parsed "+U,N+ie):U<j.length&&be("FieldMismatch","TooFewFields",
"Too few fields: expected "+j.length+" fields but parsed "+U,N+ie)),Y}var z;R&&(f.header||f.dynamicTyping||f.transform)&&(z=1,!R.data.length||Array.isArray(R.data[0])?
(R.data=R.data.map(W),z=R.data.length):R.data=W(R.data,0),f.header&&R.meta&&(R.meta.fields=j),N+=z)}function J(){return f.header&&j.length===0}function be(q,W,z,D){
q={type:q,code:W,message:z},D!==void 0&&(q.row=D),R.errors.push(q)}I(f.step)&&($=f.step,f.step=function(q){R=q,J()?H():(H(),R.data.length!==0&&(he+=q.data.length,
f.preview&&he>f.preview?w.abort():(R.data=R.data[0],$(R,G))))}),this.parse=function(q,W,z){var D=f.quoteChar||'"',D=(f.newline||(f.newline=this.guessLineEndings(
q,D)),S=!1,f.delimiter?I(f.delimiter)&&(f.delimiter=f.delimiter(q),R.meta.delimiter=f.delimiter):((D=((V,ie,Y,U,C)=>{var ae,B,Q,te;C=C||[",","	","|",";",i.RECORD_SEP,
i.UNIT_SEP];for(var ze=0;ze<C.length;ze++){for(var Se,ct=C[ze],se=0,$e=0,ne=0,de=(Q=void 0,new b({comments:U,delimiter:ct,newline:ie,preview:10}).parse(V)),Ee=0;Ee<
de.data.length;Ee++)Y&&oe(de.data[Ee])?ne++:(Se=de.data[Ee].length,$e+=Se,Q===void 0?Q=Se:0<Se&&(se+=Math.abs(Se-Q),Q=Se));0<de.data.length&&($e/=de.data.length-
ne),1.99<$e&&(B===void 0||se<B||se===B&&te<$e)&&(B=se,ae=ct,te=$e)}return{successful:!!(f.delimiter=ae),bestDelimiter:ae}})(q,f.newline,f.skipEmptyLines,f.comments,
f.delimitersToGuess)).successful?f.delimiter=D.bestDelimiter:(S=!0,f.delimiter=i.DefaultDelimiter),R.meta.delimiter=f.delimiter),k(f));return D.header=J(),f.preview&&
f.header&&D.preview++,p=q,w=new b(D),R=w.parse(p,W,z),H(),le?{meta:{paused:!0}}:R||{meta:{paused:!1}}},this.paused=function(){return le},this.pause=function(){le=
!0,w.abort(),p=I(f.chunk)?"":p.substring(w.getCharIndex())},this.resume=function(){G.streamer._halted?(le=!1,G.streamer.parseChunk(p,!0)):setTimeout(G.resume,3)},
this.aborted=function(){return O},this.abort=function(){O=!0,w.abort(),R.meta.aborted=!0,I(f.complete)&&f.complete(R),p=""},this.guessLineEndings=function(V,D){
V=V.substring(0,1048576);var D=new RegExp(g(D)+"([^]*?)"+g(D),"gm"),z=(V=V.replace(D,"")).split("\r"),D=V.split(`
`),V=1<D.length&&D[0].length<z[0].length;if(z.length===1||V)return`
`;for(var ie=0,Y=0;Y<z.length;Y++)z[Y][0]===`
`&&ie++;return ie>=z.length/2?`\r
`:"\r"}}function g(f){return f.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function b(f){var p=(f=f||{}).delimiter,w=f.newline,S=f.comments,$=f.step,A=f.preview,Z=f.fastMode,
me=null,Me=!1,G=f.quoteChar==null?'"':f.quoteChar,he=G;if(f.escapeChar!==void 0&&(he=f.escapeChar),(typeof p!="string"||p===""||-1<i.BAD_DELIMITERS.indexOf(p))&&
(p=","),S===p)throw new Error("Comment character same as delimiter");S===!0?S="#":(typeof S!="string"||-1<i.BAD_DELIMITERS.indexOf(S))&&(S=!1),w!==`
`&&w!=="\r"&&w!==`\r
`&&(w=`
`);var N=0,le=!1;this.parse=function(O,j,R){if(typeof O!="string")throw new Error("Input must be a string");var oe=O.length,H=p.length,J=w.length,be=S.length,q=I(
$),W=[],z=[],D=[],V=N=0;if(!O)return se();if(Z||Z!==!1&&O.indexOf(G)===-1){for(var ie=O.split(w),Y=0;Y<ie.length;Y++){if(D=ie[Y],N+=D.length,Y!==ie.length-1)N+=
w.length;else if(R)return se();if(!S||D.substring(0,be)!==S){if(q){if(W=[],te(D.split(p)),$e(),le)return se()}else te(D.split(p));if(A&&A<=Y)return W=W.slice(0,
A),se(!0)}}return se()}for(var U=O.indexOf(p,N),C=O.indexOf(w,N),ae=new RegExp(g(he)+g(G),"g"),B=O.indexOf(G,N);;)if(O[N]===G)for(B=N,N++;;){if((B=O.indexOf(G,B+
1))===-1)return R||z.push({type:"Quotes",code:"MissingQuotes",message:"Quoted field unterminated",row:W.length,index:N}),Se();if(B===oe-1)return Se(O.substring(
N,B).replace(ae,G));if(G===he&&O[B+1]===he)B++;else if(G===he||B===0||O[B-1]!==he){U!==-1&&U<B+1&&(U=O.indexOf(p,B+1));var Q=ze((C=C!==-1&&C<B+1?O.indexOf(w,B+1):
C)===-1?U:Math.min(U,C));if(O.substr(B+1+Q,H)===p){D.push(O.substring(N,B).replace(ae,G)),O[N=B+1+Q+H]!==G&&(B=O.indexOf(G,N)),U!==-1&&U<N&&(U=O.indexOf(p,N)),C!==
-1&&C<N&&(C=O.indexOf(w,N));break}if(Q=ze(C),O.substring(B+1+Q,B+1+Q+J)===w){if(D.push(O.substring(N,B).replace(ae,G)),ct(B+1+Q+J),U!==-1&&U<N&&(U=O.indexOf(p,N)),
B=O.indexOf(G,N),q&&($e(),le))return se();if(A&&W.length>=A)return se(!0);break}z.push({type:"Quotes",code:"InvalidQuotes",message:"Trailing quote on quoted fie\
ld is malformed",row:W.length,index:N}),B++}}else if(S&&D.length===0&&O.substring(N,N+be)===S){if(C===-1)return se();N=C+J,C=O.indexOf(w,N),U!==-1&&U<N&&(U=O.indexOf(
p,N))}else if(U!==-1&&(U<C||C===-1))D.push(O.substring(N,U)),N=U+H,U=O.indexOf(p,N);else{if(C===-1)break;if(D.push(O.substring(N,C)),ct(C+J),q&&($e(),le))return se();
if(A&&W.length>=A)return se(!0)}return Se();function te(ne){W.push(ne),V=N}function ze(ne){var de=0;return de=ne!==-1&&(ne=O.substring(B+1,ne))&&ne.trimStart()===
""?ne.length:de}function Se(ne){return R||(ne===void 0&&(ne=O.substring(N)),D.push(ne),N=oe,te(D),q&&$e()),se()}function ct(ne){N=ne,te(D),D=[],C=O.indexOf(w,N)}
function se(ne){if(f.header&&!j&&W.length&&!Me){var de=W[0],Ee=Object.create(null),ln=new Set(de);let Qn=!1;for(let Ye=0;Ye<de.length;Ye++){let Te=l(de[Ye]);if(Ee[Te=
I(f.transformHeader)?f.transformHeader(Te,Ye):Te]){let mt,un=Ee[Te];for(;mt=Te+"_"+un,un++,ln.has(mt););ln.add(mt),de[Ye]=mt,Ee[Te]=un,Qn=!0,(me=me===null?{}:me)[mt]=
Te}else Ee[Te]=1,de[Ye]=Te;ln.add(Te)}Qn&&console.warn("Duplicate headers found and renamed."),Me=!0}return{data:W,errors:z,meta:{delimiter:p,linebreak:w,aborted:le,
truncated:!!ne,cursor:V+(j||0),renamedHeaders:me}}}function $e(){$(se()),W=[],z=[]}},this.abort=function(){le=!0},this.getCharIndex=function(){return N}}function x(f){
var p=f.data,w=o[p.workerId],S=!1;if(p.error)w.userError(p.error,p.file);else if(p.results&&p.results.data){var $={abort:function(){S=!0,y(p.workerId,{data:[],errors:[],
meta:{aborted:!0}})},pause:v,resume:v};if(I(w.userStep)){for(var A=0;A<p.results.data.length&&(w.userStep({data:p.results.data[A],errors:p.results.errors,meta:p.
results.meta},$),!S);A++);delete p.results}else I(w.userChunk)&&(w.userChunk(p.results,$,p.file),delete p.results)}p.finished&&!S&&y(p.workerId,p.results)}function y(f,p){
var w=o[f];I(w.userComplete)&&w.userComplete(p),w.terminate(),delete o[f]}function v(){throw new Error("Not implemented.")}function k(f){if(typeof f!="object"||
f===null)return f;var p,w=Array.isArray(f)?[]:{};for(p in f)w[p]=k(f[p]);return w}function T(f,p){return function(){f.apply(p,arguments)}}function I(f){return typeof f==
"function"}return i.parse=function(f,p){var w=(p=p||{}).dynamicTyping||!1;if(I(w)&&(p.dynamicTypingFunction=w,w={}),p.dynamicTyping=w,p.transform=!!I(p.transform)&&
p.transform,p.downloadTimeout!==void 0){var w=parseInt(p.downloadTimeout);if(isNaN(w))throw new Error("Config downloadTimeout value ("+p.downloadTimeout+") not \
parsable by parseInt(val).");p.downloadTimeout=w}if(!p.worker||!i.WORKERS_SUPPORTED)return w=null,i.NODE_STREAM_INPUT,typeof f=="string"?(f=l(f),w=new(p.download?
u:c)(p)):f.readable===!0&&I(f.read)&&I(f.on)?w=new h(p):(t.File&&f instanceof File||f instanceof Object)&&(w=new m(p)),w.stream(f);(w=(()=>{var S;return!!i.WORKERS_SUPPORTED&&
(S=(()=>{var $=t.URL||t.webkitURL||null,A=e.toString();return i.BLOB_URL||(i.BLOB_URL=$.createObjectURL(new Blob(["var global = (function() { if (typeof self !=\
= 'undefined') { return self; } if (typeof window !== 'undefined') { return window; } if (typeof global !== 'undefined') { return global; } return {}; })(); glo\
bal.IS_PAPA_WORKER=true; ","(",A,")();"],{type:"text/javascript"})))})(),(S=new t.Worker(S)).onmessage=x,S.id=s++,o[S.id]=S)})()).userStep=p.step,w.userChunk=p.
chunk,w.userComplete=p.complete,w.userError=p.error,p.step=I(p.step),p.chunk=I(p.chunk),p.complete=I(p.complete),p.error=I(p.error),delete p.worker,w.postMessage(
{input:f,config:p,workerId:w.id})},i.unparse=function(f,p){var w=!1,S=!0,$=",",A=`\r
`,Z='"',me=Z+Z,Me=!1,G=null,he=!1,N=((()=>{if(typeof p=="object"){if(typeof p.delimiter!="string"||i.BAD_DELIMITERS.filter(function(j){return p.delimiter.indexOf(
j)!==-1}).length||($=p.delimiter),typeof p.quotes!="boolean"&&typeof p.quotes!="function"&&!Array.isArray(p.quotes)||(w=p.quotes),typeof p.skipEmptyLines!="bool\
ean"&&typeof p.skipEmptyLines!="string"||(Me=p.skipEmptyLines),typeof p.newline=="string"&&(A=p.newline),typeof p.quoteChar=="string"&&(Z=p.quoteChar,me=Z+Z),typeof p.
header=="boolean"&&(S=p.header),Array.isArray(p.columns)){if(p.columns.length===0)throw new Error("Option columns is empty");G=p.columns}p.escapeChar!==void 0&&
(me=p.escapeChar+Z),p.escapeFormulae instanceof RegExp?he=p.escapeFormulae:typeof p.escapeFormulae=="boolean"&&p.escapeFormulae&&(he=/^[=+\-@\t\r].*$/)}})(),new RegExp(
g(Z),"g"));if(typeof f=="string"&&(f=JSON.parse(f)),Array.isArray(f)){if(!f.length)return le(G,f,Me);if(Array.isArray(f[0]))return le(null,f,Me);if(typeof f[0]==
"object")return le(G||Object.keys(f[0]),f,Me)}else if(typeof f=="object")return typeof f.data=="string"&&(f.data=JSON.parse(f.data)),Array.isArray(f.data)&&(f.fields||
(f.fields=f.meta&&f.meta.fields||G),f.fields||(f.fields=Array.isArray(f.data[0])?f.fields:typeof f.data[0]=="object"?Object.keys(f.data[0]):[]),Array.isArray(f.
data[0])||typeof f.data[0]=="object"||(f.data=[f.data])),le(f.fields||[],f.data||[],Me);throw new Error("Unable to serialize unrecognized input");function le(j,R,oe){
var H="",J=(typeof j=="string"&&(j=JSON.parse(j)),typeof R=="string"&&(R=JSON.parse(R)),Array.isArray(j)&&0<j.length),be=!Array.isArray(R[0]);if(J&&S){for(var q=0;q<
j.length;q++)0<q&&(H+=$),H+=O(j[q],q);0<R.length&&(H+=A)}for(var W=0;W<R.length;W++){var z=(J?j:R[W]).length,D=!1,V=J?Object.keys(R[W]).length===0:R[W].length===
0;if(oe&&!J&&(D=oe==="greedy"?R[W].join("").trim()==="":R[W].length===1&&(R[W][0]==null||R[W][0].length===0)),oe==="greedy"&&J){for(var ie=[],Y=0;Y<z;Y++){var U=be?
j[Y]:Y;ie.push(R[W][U])}D=ie.join("").trim()===""}if(!D){for(var C=0;C<z;C++){0<C&&!V&&(H+=$);var ae=J&&be?j[C]:C;H+=O(R[W][ae],C)}W<R.length-1&&(!oe||0<z&&!V)&&
(H+=A)}}return H}function O(j,R){var oe,H,J;return j==null?"":j.constructor===Date?isNaN(j.getTime())?"":j.toISOString():(J=!1,oe=j.toString(),he&&typeof j!="nu\
mber"&&typeof j!="bigint"&&typeof j!="boolean"&&he.test(oe)&&(j=oe="'"+oe,J=!0),H=oe.replace(N,me),(J=J||w===!0||typeof w=="function"&&w(j,R)||Array.isArray(w)&&
w[R]||((be,q)=>{for(var W=0;W<q.length;W++)if(-1<be.indexOf(q[W]))return!0;return!1})(H,i.BAD_DELIMITERS)||-1<H.indexOf($)||-1<oe.indexOf(Z)||H.charAt(0)===" "||
H.charAt(H.length-1)===" ")?Z+H+Z:H)}},i.RECORD_SEP="",i.UNIT_SEP="",i.BYTE_ORDER_MARK="\uFEFF",i.BAD_DELIMITERS=["\r",`
`,'"',i.BYTE_ORDER_MARK],i.WORKERS_SUPPORTED=!n&&!!t.Worker,i.NODE_STREAM_INPUT=1,i.LocalChunkSize=10485760,i.RemoteChunkSize=5242880,i.DefaultDelimiter=",",i.Parser=
b,i.ParserHandle=d,i.NetworkStreamer=u,i.FileStreamer=m,i.StringStreamer=c,i.ReadableStreamStreamer=h,r&&(t.onmessage=function(f){f=f.data,i.WORKER_ID===void 0&&
f&&(i.WORKER_ID=f.workerId),typeof f.input=="string"?t.postMessage({workerId:i.WORKER_ID,results:i.parse(f.input,f.config),finished:!0}):(t.File&&f.input instanceof
File||f.input instanceof Object)&&(f=i.parse(f.input,f.config))&&t.postMessage({workerId:i.WORKER_ID,results:f,finished:!0})}),(u.prototype=Object.create(a.prototype)).
constructor=u,(m.prototype=Object.create(a.prototype)).constructor=m,(c.prototype=Object.create(c.prototype)).constructor=c,(h.prototype=Object.create(a.prototype)).
constructor=h,i})});var E=class extends Error{constructor(n,r,o={}){super(r);this.field=n;this.remedy=o}field;remedy},we=class extends Error{};function Re(e,t){let n=Math.max(0,4*(t.toString(16).length-e.toString(16).length)+72);return Number((e<<BigInt(n))/t)/2**(n>>1)/2**(n-(n>>1))}function Pe(e,t,n=0){
return{top:e,bottom:t,value:Re(e,t),places:n}}function ht(e){let t=e.trim().toLowerCase().replace("\u2212","-").replace(",",".").replace(/^\+/,""),n=/^(-?\d{1,30})\/(0*[1-9]\d{0,30})$/.
exec(t);if(n)return Pe(BigInt(n[1]),BigInt(n[2]),1/0);let r=/^(-?)(\d{0,30})(?:\.(\d{0,60}))?(?:e([+-]?\d{1,2}))?$/.exec(t);if(!r||!(r[2]||r[3]))return null;let[
,o,s,i="",l="0"]=r,a=i.length-Number(l),u=10n**BigInt(Math.abs(a)),m=BigInt(o+s+i);return a<0?Pe(m*u,1n):Pe(m,u,a)}function zn([e,t]){let[n,r]=[e,t];for(;r;)[n,
r]=[r,n%r];return[e/n,t/n]}var ls={"-":"\u207B",...Object.fromEntries([..."\u2070\xB9\xB2\xB3\u2074\u2075\u2076\u2077\u2078\u2079"].entries())},Je=e=>e.replace(/^-/,"\u2212"),ue=e=>e.toLocaleString(
"en");function P(e,t=4){let n=Number(e.toPrecision(t));if(n===1&&e<1-1e-12)return P(e,t+1);if(n===0||Math.abs(n)>=1e-6)return Je(String(n));let[r,o]=n.toExponential().
split("e");return`${Je(r)} \xD7 10${[...o].map(s=>ls[s]).join("")}`}var X=(e,t=5)=>P(e,Number.isInteger(2*e)?16:t);function ye(e,t){if(!t)return String(Number(e.
toPrecision(4)));let n=Math.round(Math.log10(t));return n<0?e.toFixed(-n):String(Math.round(e/10**n)*10**n)}function _t(e,t){let n=Math.sign(e-t);for(let r=1e4;;r*=
10){let o=n*Math.floor(n*e*r+1e-5)/r;if(n*(o-t)>1e-9||r>1e11)return String(o)}}function Yn(e){let t=e.trim().endsWith("%"),n=ht(t?e.trim().slice(0,-1):e),r=n&&t?Pe(n.top,n.bottom*100n):n;if(!r||r.top<=0n||r.top>=r.bottom){let o=r&&!t&&r.value>=
1&&r.value<100&&P(Math.min(r.value,100-r.value),10);throw new E("alpha","Give a level between 0 and 1, such as 0.05 or 5%.",o?{fixes:[[`Use ${o}%`,`${o}%`]]}:{})}
return r}function Jn({value:e}){if(e<=.5)return null;let t=String(Number((1-e).toPrecision(10))),n=`At this level a true null hypothesis is rejected ${P(100*e)}\
% of the time. Did you mean ${t}?`;return new E("alpha",n,{fixes:[[`Use ${t}`,t]]})}function Et(e,t){let n=t.trim().replace(/(?<=\d)\s(?=\d{3}\b)/g,"");if(!n)return null;
if(/^[-−+]?[1-9]\d{0,2},\d{3}$/.test(n)){let o=[n.replace(",",""),n.replace(",",".")].map(s=>[`I mean ${s}`,s]);throw new E(e,`Does the comma in ${n} mark tho\
usands, or decimals?`,{fixes:o})}let r=ht(/^[-−+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(n)?n.replaceAll(",",""):n);if(!r)throw new E(e,"Give a number, or leave\
 this empty.");return r}var Zn=as(Xn());var Rt=2e4,dt=2e6,hn=200,Lt={tab:"	",comma:",",semicolon:";",space:" ",bar:"|",nothing:"\0"},Le=(e="")=>/^(|\.|-|na|n\/a|#n\/a|nan|null|#null!)$/i.test(e),us=e=>e.
replace("\u2212","-").replace(/^[$€£]|\s?[%€]$/g,"").replace(/(?<=\d)[\s'](?=\d{3}\b)/g,"");function fe(e,t){let n=us(e??"");return t==="comma"&&(n=n.replace(
/[.,]/g,r=>r==="."?",":".")),/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(n)&&(n=n.replaceAll(",","")),/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(n)&&Math.
abs(Number(n))<1e100?Number(n):NaN}function er(e){let t=e.replace(/^\s*"?sep=."?(?=\s)/i,"").split(/\r\n?|\n/),n=t.filter(o=>o.trim()).map(o=>/^\s*(\p{L}[^:=,;\t]{0,60}?)\s*[:=]\s*([-−+$€£]?\.?\d.*)$/u.
exec(o));if(n.includes(null))return t.join(`
`);let r=[/;/,/,\s/,/\s+/].find(o=>n.some(s=>o.test(s[2].trim())))??/,/;return n.map(o=>[o[1],...o[2].trim().split(r)].join("	")).join(`
`)}function tr(e,t,n){let r=e.split(/\r\n?|\n/,200).map(u=>u.trim()).filter(u=>u&&!u.startsWith("#"));if(!r.length)return"nothing";let o=r.length>1?r.slice(1):r;
if(/\S\t+\S/.test(e))return"tab";let s=["semicolon","bar"].find(u=>2*r.filter(m=>m.includes(Lt[u])).length>r.length);if(s)return s;let i=u=>!Number.isNaN(fe(u,"\
comma"))||!Number.isNaN(fe(u,"point")),l=o.map(u=>u.split(/\s+/));return l.some(u=>u.length>1)&&l.every(u=>u.every(m=>!m.includes(",")||i(m)&&!m.endsWith(",")))&&
!(r[0].includes(",")&&!/\d,\d/.test(r[0]))?2*l.filter(u=>u.length>1).length>=l.length?"space":"nothing":o.some(u=>u.includes(","))?!o.every(u=>i(u)||Le(u))||r.length===
1?"comma":i(r[0])?o.some(u=>!u.includes(",")||/,0\d/.test(u))?"nothing":o.some(u=>/,.*,|\..*,/.test(u))||!t?"comma":(n.push(`a line such as ${r[0]} is read as o\
ne number. If it is two, choose commas under \u201CSplit at\u201D`),"nothing"):r[0].includes(",")?"comma":"nothing":r[0].includes(",")&&o.length<2?"comma":"noth\
ing"}function nr(e,t){let n=t==="space"?e.replace(/[ \t]+/g," ").replace(/^ | $/gm,""):t==="bar"?e.replace(/^ *\||\| *$/gm,""):e,r=Zn.default.parse(n.replace(/\r\n?/g,
`
`),{delimiter:Lt[t],newline:`
`}).data.map((o,s)=>({line:s+1,cells:o.map(i=>i.trim())})).filter(({cells:o})=>o.some(Boolean)&&!/^#(?![A-Z]|$)/.test(o[0])&&!o.every(s=>/^:?-{3,}:?$/.test(s)));
if(r.length>2&&r.some(({cells:o})=>o.length>hn&&o.findLastIndex(Boolean)>=hn))throw new E("data",`This page takes up to ${hn} columns. Put the values down the c\
olumns, not along the rows.`);return r}function rr(e){let t=Math.max(...e.map(({cells:n})=>n.length));return Array.from({length:t},(n,r)=>({line:r+1,cells:e.map(
({cells:o})=>o[r]??"")}))}function or(e,t,n){let r=e.slice(0,2e3).flatMap(({cells:m})=>m).filter(m=>/[.,]/.test(m)),o=(m,c)=>r.filter(h=>!Number.isNaN(fe(h,m))&&
Number.isNaN(fe(h,c))).length,[s,i]=[o("comma","point"),o("point","comma")];if(s||i)return s>i?"comma":"point";let l=e.slice(0,2e3).some(({cells:m})=>m.slice(+(m.
length>2)).some(c=>/^[1-9]\d\d$/.test(c))),a=r.find(m=>(l||m.includes(","))&&!Number.isNaN(fe(m,"point")));if(!a)return"point";let u=t==="semicolon"?"comma":"po\
int";return n.push(`${a} is read as ${fe(a,u)}. If it is not, change the \u201CDecimal mark\u201D`),u}var Xe=()=>new E("data",`This page takes up to ${ue(Rt)} v\
alues. For more, use the critvals command.`);var F=e=>Array.from({length:e},(t,n)=>n),ce=e=>Float64Array.from(e).sort();function M(e,t=n=>n){let n=0;for(let r=0;r<e.length;r++)n+=t(e[r],r);return n}var ve=e=>e.
reduce((t,n)=>t*n,1),re=e=>e*(e-1)/2,ee=e=>M(e)/e.length;function Oe(e){let t=ee(e);return M(e,n=>(n-t)**2)/(e.length-1)}function xe(e){let t=0;return Array.from(
e,n=>t+=n)}function Ae(e,t=n=>e[n]===e[n-1]){let n=[];for(let r=0;r<e.length;r++)r&&t(r)?n[n.length-1]++:n.push(1);return n}function ge(e){let t=Ae(e);return[xe(
t).map(n=>e[n-1]),t]}function Ze(e){return xe(e).flatMap((t,n)=>Array(e[n]).fill(t-(e[n]-1)/2))}function ke(e,t){return t?ke(t,e%t):Math.abs(e)}function At(e){let t=ce(
e);return(t[e.length-1>>1]+t[e.length>>1])/2}var cs=/^(|unnamed.*|index|idx|#|no\.|nr\.?|(.*[ _.-])?id|(row|obs|observation|rep|replicate|subject|participant|pair)[ _.]*(id|no\.?|number|#)?)$/i,ms=/^(no|patient|person|student|case|sample|animal|mouse|rat|plant|plot|trial|run|name|item|unit)[ _.]*(id|no\.?|number|#)?$/i,
hs=/^((.*[ _.])?group|grp|treatment|level|condition|label|arm|sex|diet|drug|category|(dose|conc|concentration)\b.*)$/i,ds=/^(n|counts?|freq\.?|frequency|cases|observed)$/i,
sr=/^([<>≤≥~]|n\.?d\.?$|bdl$|#|-?\d[\d.,]*\D?[\d.,]*$)/i,ir=(e,t)=>!Le(e)&&Number.isNaN(fe(e,t)),It=(e,t,n)=>e.map(({cells:r})=>fe(r[t],n)).filter(r=>!Number.
isNaN(r)),dn=e=>e.reduce((t,{cells:n})=>Math.max(t,n.findLastIndex(Boolean)+1),0);function ar([e,...t],n,r){if(!t.length)return!1;let o=F(dn(t)).filter(h=>2*It(
t,h,n).length>t.filter(({cells:d})=>!Le(d[h])).length),s=It(o.map(h=>({line:0,cells:[e.cells[h]]})),0,n),i=h=>r.push(`the first row is taken as ${h}. If it is n\
ot, change \u201CThe first row holds names\u201D`);if(!o.length||o.some(h=>ir(e.cells[h],n)&&!sr.test(e.cells[h])))return s.length&&!(s.length>1&&s.every((h,d)=>!d||
h>s[d-1]))&&i("names, though it holds numbers too"),!0;let l=h=>Number.isInteger(h)&&h>=1900&&h<=2100;if(s.length>1&&s.length===o.length&&new Set(s).size===s.length&&
s.every(l)&&!o.every(h=>It(t,h,n).every(l)))return i("names, since it holds years"),!0;let u=s.length>1&&s.length===o.length&&s.every((h,d)=>!d||h>s[d-1]),m=(h="")=>/^\d+$/.
test(h),c=o.every(h=>m(e.cells[h])&&!t.some(({cells:d})=>m(d[h])));return u&&c?i("names, since it alone holds whole numbers"):u&&s.length>2&&(s[0]===0||s.every(
(h,d)=>h===s[0]+d))&&i("data, though it could be doses"),u&&c}function fs(e){let t=[...new Set(e)].sort((o,s)=>o-s),n=e.filter((o,s)=>o!==e[s-1]).length;return(t[0]===
0||t[0]===1)&&t.every((o,s)=>o===t[0]+s)&&t.length>1&&2*t.length<=e.length&&(t.length===2||n===t.length)}function lr(e,t,n){let r=Math.max(dn(t),e?dn([{line:0,cells:e}]):
0),o=e?.length===r-1&&t.every(({cells:l})=>l.length===r)?["",...e]:e,s=F(r).flatMap(l=>{let[a,u]=[o?.[l],It(t,l,n)],m=t.map(b=>b.cells[l]).filter(b=>!Le(b)),[c,
h]=[new Set(m).size,u.every(Number.isInteger)],d=h&&u.length===t.length&&u.length>3&&u.every((b,x)=>b===u[0]+x),g=a!==void 0&&h&&(cs.test(a)||ms.test(a)&&c===m.
length&&(d||!u.length));return m.length?[{at:l,name:a||`column ${l+1}`,holdsNumbers:2*m.filter(b=>!ir(b,n)||sr.test(b)).length>m.length,namesRows:r>1&&(g||d&&u[0]<=
1),namesGroups:hs.test(a??"")&&c<m.length,namesCounts:ds.test(a??"")&&h,mayBeCodes:u.length===t.length&&fs(u),variety:c,filled:m.length}]:[]}),i=s.filter(l=>l.holdsNumbers);
return i.length===1&&(i[0].namesRows=!1),s}function ft(e,t){let n=e.filter(o=>!o.namesRows),r=o=>n.length===2&&o.filled===t&&2*o.variety<=t&&n.every(s=>s===o||s.
variety>2*o.variety);if(!(n.length<2))return n.find(o=>o.namesGroups)??n.find(o=>!o.holdsNumbers&&(n.length===2||o.variety<o.filled&&2*o.filled>t))??n.find(r)}var fn=/^(.*[ _.])?(before|after|pre|post|baseline|follow.?up)(.?test|[ _.].*)?$/i,ps=/^(expected|exp\.?|probabilit(y|ies)|proportion|ratio)\b/i,gs=/^(rating|score|grade|answer|response|value|severity|category|outcome)$/i,
bs=[-9,-99,-999,-9999,99,999,9999];function ur(e,t,n,r,o){ws(e,t,n,r,o),ys(e,t,n,r,o)}function ws({columns:e,used:t,choices:n},r,o,s,i){let l=e.filter(y=>y.holdsNumbers),
a=l.filter(y=>t.has(y.at)),u=o.kind==="groups"&&n.layout==="wide",m=n.delimiter==="space"&&(u||o.kind==="pairs")&&r.find(({cells:y})=>y.length<e.length);if(m)throw new E(
"data",`Row ${m.line} is short, and spaces do not show which value is missing. Write NA in its place.`);let c=s&&l.find(y=>ps.test(y.name)&&y.variety>1);if(c)throw new E(
"data",`This test is for equally likely cells, and those in ${c.name} are not. Use a statistics package.`);let h=o.kind==="sample"&&!s&&ft(e,r.length);if(h&&!t.
has(h.at)&&h.variety>1&&2*h.variety<=r.length&&i(`the groups in ${h.name} are pooled and tested as one sample. To test one group, paste its rows alone`,h.at),!u)
return;let d=a.length===2&&a.find(y=>y.mayBeCodes&&a.some(v=>!v.mayBeCodes));d&&i(`${d.name} is tested as a group's values. If it says which group each row is i\
n, change the \u201CLayout\u201D`,d.at),a.length===2&&a[0].filled===a[1].filled&&a.every(({name:y})=>fn.test(y))&&i("these columns are tested as independent gro\
ups. If each row is one subject, choose the Wilcoxon signed rank",a[0].at);let[g,...b]=e;b.length>1&&r.every(({cells:y})=>b.every(({at:v})=>/^\d*$/.test(y[v]??"")))&&
gs.test(g.name)&&g.variety===r.length&&i(`each cell is taken as one observation. If the cells count how many gave each ${g.name.toLowerCase()}, this answer is w\
rong: use the critvals command, with --crosstab`,g.at)}function ys(e,t,n,r,o){let s=n.kind==="sample"&&n.ofCounts,{samples:i,columns:l,used:a,choices:u}=e,m=l.filter(
y=>a.has(y.at)&&y.holdsNumbers);for(let{name:y,at:v}of l.filter(k=>k.namesCounts&&!s&&(!a.has(k.at)||u.layout==="wide")&&l.length>1))o(`${y} may hold counts, bu\
t each row is taken as one observation. For a table of counts, use the critvals command`,v);let c=m.flatMap(({at:y})=>t.map(v=>({row:v,at:y,text:v.cells[y]??"",
value:fe(v.cells[y],u.decimal)}))).filter(({at:y,value:v})=>!Number.isNaN(v)&&!(u.layout==="long"&&y===u.labels)),h=new Set(c.filter(({text:y})=>y.endsWith("%")).
map(({at:y})=>y));if(r&&h.size)throw new E("data","These are percentages. The test needs the counts themselves.");let d=c.find(({at:y,text:v})=>!v.endsWith("%")&&
(n.kind==="groups"?h.size:h.has(y)));d&&o(`only some values have a per cent sign, so ${d.text} is read as ${d.text}%`,d.at,d.row);for(let y of bs){let v=c.find(
({value:f})=>f===y);if(!v)continue;let k=c.map(({value:f})=>f).filter(f=>f!==y),[T,I]=[Math.min(...k),Math.max(...k)];k.length>3&&(Math.max(T-y,y-I)>2*(I-T)||y<=
-99&&T>=0)&&o(`${X(y)} lies far from the other values, and is tested. If it marks a missing value, write NA there`,v.at,v.row)}let g=t[t.length-1],b=Math.min(...m.
map(({at:y})=>g.cells[y]?.split(/[.,]/)[1]?.length??0)),x=y=>i.every(({values:v})=>v.length>3&&Math.abs(y(v.slice(0,-1))-v[v.length-1])<=.5001*10**-b);u.layout===
"wide"&&(x(M)||i.length*(b+1)>2&&x(ee))&&o(`row ${g.line} is tested, but holds the total or mean of the values above. If it is a summary, remove it`,m[0].at,g)}var[mr,Nt]=[-1,-2],cr=/^(.*\s)?(means?|average|avg\.?|median|totals?|sum|s\.?d\.?|std\.? ?(dev\.?)?|s\.?e\.?m?\.?|variance|count)(\W.*)?$/i,vs=1e3;function xs(e,t){
let n=o=>o.every(s=>Le(s)||/^[-−+$€£]?[.,]?\d/.test(s)),r=({cells:o})=>o.length>3&&n(o.slice(+(t.kind==="pairs")));return t.kind!=="sample"&&e.length===2&&
e.every(r)}function hr(e,t,n,r=!1){if(e.length>dt)throw Xe();let[o,s]=[er(e),[]],i=t.kind==="sample"||t.kind==="pairs"&&t.byDifference,l=n.delimiter??tr(o,i,s),
a=nr(o,l);if(!a.length)throw new E("data","There are no values here yet.");if(a.length===1&&i?a=a[0].cells.filter(Boolean).map(b=>({line:a[0].line,cells:[b]})):
xs(a,t)&&(a=rr(a)),a.length>Rt+1)throw Xe();let u=n.decimal??or(a,l,s),m=n.header??ar(a,u,s),c=a.slice(Number(m)),h=lr(m?a[0].cells:void 0,c,u),g={choices:{layout:"\
wide",value:0,other:Nt,labels:0,order:[],unused:[],...n,delimiter:l,decimal:u,header:m},columns:h,rows:c,used:new Set,marks:new Set,groups:[],samples:[],missing:0,
doubts:s};try{if(!h.some(x=>x.holdsNumbers))throw new E("data","No column holds numbers. Give answers in words as numbers, such as 1 to 5, or check where the co\
lumns are split.");let b=new pn(g,n);if(g.samples=t.kind==="groups"?b.groups(t.isOrdered):t.kind==="pairs"?b.pairs(t.byDifference):b.sample(r),M(g.samples.map(({
values:x})=>x.length))>Rt)throw Xe();b.check(t,r)}catch(b){if(!(b instanceof E))throw b;Object.assign(g,{fault:b.message,samples:[]})}return g}var pn=class{constructor(t,n){
this.reading=t;this.given=n;this.#n=t.columns.filter(u=>u.holdsNumbers);let r=this.#n.filter(u=>!u.namesRows);this.#r=r.length?r:this.#n;let o=u=>u.cells.findIndex(
m=>cr.test(m)),s=t.rows.filter(u=>o(u)>=0&&o(u)<=this.#r[0].at),i=u=>{let[m,c]=[o(u),t.columns.find(d=>d.at===o(u)).variety-1],h=s.filter(({cells:d})=>d[m]===u.
cells[m]).map(({line:d})=>d);return h.length>Math.max(c,1)||h.some((d,g)=>d===h[g-1]+1)},l=s.length>vs?[]:s.filter(u=>!i(u)),a=2*l.length<t.rows.length;this.#e=
a?t.rows.filter(u=>!l.includes(u)):t.rows;for(let u of a?l:[])this.#t(`row ${u.line} is left out, since \u201C${u.cells[o(u)]}\u201D labels a summary`,o(u),u)}reading;given;#e;#n;#r;#t(t,n,r){
this.reading.doubts.push(t),this.reading.marks.add(`${r?.line??""},${n}`)}check(t,n){ur(this.reading,this.#e,t,n,(...r)=>this.#t(...r))}#o(t,n){let r=this.given[t]??
n?.at??Nt;return this.reading.choices[t]=r,this.reading.columns.find(o=>o.at===r)}#s({at:t,name:n},r=this.#e){return this.reading.used.add(t),r.map(o=>{let s=fe(
o.cells[t],this.reading.choices.decimal);if(!Number.isNaN(s)||Le(o.cells[t]))return s;throw this.reading.marks.add(`${o.line},${t}`),new E("data",`In row ${o.line}\
, ${n}, \u201C${o.cells[t].slice(0,40)}\u201D is not a number. Correct it, or write NA if it is missing.`)})}#i(t){let n=this.#e.slice(0,this.#e.findLastIndex(({
cells:r})=>r[t.at])+1);return this.#a(this.#s(t,n))}#a(t){let n=t.filter(r=>!Number.isNaN(r));return this.reading.missing+=t.length-n.length,n}sample(t){let n=this.#r.
filter(s=>!s.namesGroups),r=t&&this.#n.find(s=>s.namesCounts)||n[0]||this.#r[0],o=this.#o("value",r);if(!o)return[{name:"all the columns",values:this.#n.flatMap(
s=>this.#i(s))}];if(this.given.value===void 0&&this.#r.length>1&&!o.namesCounts){let s=t?"This is not the test of a two-way table, which the site does not have":
"For another column, or all of them, choose it under \u201CValues\u201D";this.#t(`only ${o.name} is tested. ${s}`,o.at)}return[{name:o.name,values:this.#i(o)}]}pairs(t){
let n=this.#r.filter(({name:a})=>t&&fn.test(a)),r=n.length===2?n:this.#r.length>1||t?this.#r:this.#n,o=[this.#o("value",r[0]),this.#o("other",r[1])].filter(a=>a!==
void 0);if(o[0]===o[1]||o.length<2&&!t)throw new E("data","This test takes two different columns of numbers, with a row for each subject.");let s=ft(this.reading.
columns,this.#e.length);if(this.given.value===void 0&&this.given.other===void 0){let a=t&&this.reading.columns.find(u=>u.namesRows&&2*u.variety===u.filled);if(a)
throw new E("data",`Each ${a.name} has two rows. Give each subject one row, with the two values side by side.`);t&&s&&s.variety<s.filled&&(o.length<2||o.includes(
s))?this.#t(`${s.name} seems to label groups, but this test takes each subject's two values side by side. Put them so; or if the groups are independent, use Man\
n-Whitney U`,s.at):r.length>2&&this.#t("the first two columns of numbers are tested. Check that they are the ones you mean",r[2].at);for(let{name:u,at:m}of o.filter(
c=>c.namesRows))this.#t(`${u} is tested, though it may only number the rows`,m)}let i=o.map(a=>this.#s(a)),l=(a,u)=>i.every(m=>!Number.isNaN(m[u]));return this.
reading.missing=this.#e.length-this.#e.filter(l).length,o.map(({name:a},u)=>({name:a,values:i[u].filter(l)}))}groups(t){let{reading:n,given:r}=this,{choices:o,columns:s}=n,
i=ft(s,this.#e.length),l=!s[0].holdsNumbers&&s[0].variety===this.#e.length&&!s[0].namesRows&&s.length>2;o.layout=r.layout??(l&&!o.header?"rows":i?"long":"wide"),
!r.layout&&o.layout==="wide"&&l&&this.#t(`each column is taken as a group. If ${s[0].name} names the groups, change the \u201CLayout\u201D`,s[0].at),!r.layout&&
i?.holdsNumbers&&!i.namesGroups&&this.#t(`${i.name} is taken as the groups' labels. If each column is a group, change the \u201CLayout\u201D`,i.at);let a=o.layout===
"wide"?this.#l():o.layout==="rows"?this.#u():this.#c(i,t);if(a.size>1e3)throw new E("data","There are over 1,000 groups. Check the layout, and the column of lab\
els.");let u=o.order.filter(h=>a.has(h));n.groups=[...new Set([...u,...a.keys()])];let m=n.groups.filter(h=>!o.unused.includes(h)).map(h=>({name:h,values:a.get(
h)()})),c=m.find(({values:h})=>!h.length);if(c)throw new E("data",`The group \u201C${c.name}\u201D has no values. Fill it in, or untick it.`);return m}#l(){let t=o=>this.#n.
filter(s=>s.name===o).length>1,n=this.#n.map(o=>[t(o.name)?`${o.name} (${o.at+1})`:o.name,o]),r=n.filter(([o,s])=>!this.#r.includes(s)||cr.test(o));if(!this.given.
unused&&n.length-r.length>1){this.reading.choices.unused=r.map(([o])=>o);for(let[o,{at:s}]of r)this.#t(`${o} is left out, since it does not seem to be a group. \
If it is one, tick it`,s)}else if(!this.given.unused)for(let[o,{at:s}]of r)this.#t(`${o} is tested as a group, though it may not be one`,s);return new Map(n.map(
([o,s])=>[o,()=>this.#i(s)]))}#u(){let[t,...n]=this.reading.columns;if(this.reading.used.add(t.at),t.variety<this.#e.length)throw new E("data","With a row a gro\
up, the first cell of each row is its label, and they must all differ.");let r=this.#e.map(({cells:o})=>/\s([-−]?[\d.,]+)$/.exec(o[t.at]??"")?.[1]);return r.every(
Boolean)&&!r.every((o,s)=>o===String(s+1))&&this.#t("each label ends in a number, which is not tested. If it is a value, put a colon before it",t.at),new Map(this.#e.
map(o=>[o.cells[t.at],()=>this.#a(n.filter(({at:s})=>o.cells[s]).flatMap(s=>this.#s(s,[o])))]))}#c(t,n){let{reading:r,given:o}=this,s=this.#o("labels",t??r.columns[0]),
i=this.#r.filter(h=>h!==s&&!h.namesCounts),l=this.#o("value",i[0]??this.#n.find(h=>h!==s));if(!s||!l||s===l)throw new E("data","Choose one column for the values\
 and another for the groups' labels.");o.value===void 0&&i.length>1&&this.#t(`the values are taken from ${l.name}. For another column, choose it under \u201CValues\u201D`,
l.at),r.used.add(s.at);let a=new Map,u=s.variety===s.filled&&s.filled<this.#e.length,m="";for(let h of this.#e){m=h.cells[s.at]||(u?m:"");let d=fe(m,r.choices.decimal),
g=s.holdsNumbers&&!Number.isNaN(d)?String(d):m;Le(m)?this.#t(`row ${h.line} is left out, since it has no label`,s.at,h):a.set(g,a.get(g)??[]).get(g).push(h)}let c=[
...a.keys()];return s.holdsNumbers?c.sort((h,d)=>Number(h)-Number(d)):n&&!o.order&&this.#t("this test depends on the order of the groups, which is taken from th\
e rows. Check it, lowest expected first",s.at),new Set(c.map(h=>h.toLowerCase().replace(/\s/g,""))).size<c.length&&this.#t("some labels differ only in capitals \
or spaces, and are taken as different groups",s.at),new Map(c.map(h=>[h,()=>this.#a(this.#s(l,a.get(h)))]))}};var dr=-Math.log(2*Math.PI)/2,fr=3;function gn(e){let t=0;for(let n=60;n>0;n--)t=n/(e+t);return 1/(e+t)}function et(e){let t=Math.exp(dr-e*e/2);if(Math.abs(e)>fr)
return e<0?t*gn(-e):1-t*gn(e);let n=e;for(let r=e,o=3;Math.abs(r)>1e-17;o+=2)n+=r*=e*e/o;return .5+t*n}function bn(e){return e<-fr?dr-e*e/2+Math.log(gn(-e)):Math.
log(et(e))}var wn=e=>Math.min(Math.max(e,0),1),pr={name:"uniform",low:0,high:1,cdf:wn,logs:e=>[Math.log(wn(e)),Math.log1p(-wn(e))],draw:e=>e.uniform()},pt={name:"normal",low:-1/0,
high:1/0,cdf:et,logs:e=>[bn(e),bn(-e)],draw:e=>e.normal(),fit:e=>[ee(e),Math.sqrt(Oe(e))]},tt={name:"exponential",low:0,high:1/0,cdf:e=>e>0?-Math.expm1(-e):0,logs:e=>[
Math.log(tt.cdf(e)),-Math.max(e,0)],draw:e=>e.exponential(),fit:e=>[0,ee(e)]};function yn(e,t){let[n,r]=e.fit(t);return{shape:e,centre:n,scale:r}}function vn(e,{
shape:t,centre:n,scale:r}){let o=new Float64Array(e.length);for(let s=0;s<e.length;s++)o[s]=s&&e[s]===e[s-1]?o[s-1]:t.cdf((e[s]-n)/r);return o}function br(e){let t=xe(e),n=t[e.length-1];return Math.max(...t.map((o,s)=>o/(s+1)))-Math.min(...e.map((o,s)=>(n-(t[s-1]??0))/(e.length-s)))}function gr(e,t){let n=Math.
min(...t)-1,r=xe(t).map((i,l)=>e.subarray(i-t[l],i));if(r.some(i=>i.subarray(0,n).every(l=>l===i[0])))return NaN;let o=r.map(i=>Oe(i.subarray(0,n))/i.length),s=Math.
max(...o);return br(r.map((i,l)=>{let a=(n+Math.sqrt(n*(i.length-n)*(s/o[l]-1)))/i.length;return(a*ee(i.subarray(0,n))+(1-a)*ee(i.subarray(n)))/Math.sqrt(s)}).reverse())}
function Ms(e){let t=e.every(r=>[1,-1].some(o=>r.every((s,i)=>!i||o*(s-r[i-1])>=0))),n=ve(e.map(r=>ve(F(Math.min(r.length,9)).map(o=>o+1))/2));return t&&n>=100?
["each group is sorted, so its first values understate its variance and the test rejects too often. Give the values in the order collected"]:[]}var wr={kind:"gr\
oups",isOrdered:!0,support:()=>[0,1/0],sampler:({k:[e],df:[t]})=>({draw:n=>br(F(e).map(()=>n.student(t))),cost:100*e}),observe(e){let t=e.map(i=>i.length),n=Math.
min(...t)-1;if(n<2)throw new E("data","Chen's R needs at least 3 values in every group. Use Jonckheere-Terpstra T instead.");let r=Float64Array.from(e.flat(),i=>i-
e[0][0]),o=gr(r,t);if(Number.isNaN(o))throw new E("data",`Chen's R takes each group's variance from its first ${n} values, and in one group these are all equal.\
 Use Jonckheere-Terpstra T instead.`);let s=2*Ae(ce(r)).length<=r.length;return{design:{k:[t.length],df:[n-1]},value:o,notes:[`variances come from each group's \
first ${n} values, so the order of the rows matters`],warnings:Ms(e),conditional:s?{why:"with so many ties the table's critical value rejects too often, so it i\
s not used",method:"permutation",sampler:{draw:i=>gr(i.shuffled(r),t),cost:100*M(t)},onlyChecks:!0}:void 0}}};var De="the value is beyond what the table stores, so the p-value is a bound",gt={note:"this level is beyond what the table stores",isUnknown:!0},_e=e=>Math.log(
e/(1-e)),Fe=(e,t)=>t?Math.sqrt(e*(1-e)/t):void 0,je=(e,t)=>(e+1)*(1-1/(9*(e+1))+3.72/(3*Math.sqrt(e+1)))**3/t;function Ot(e,t){return F(1e3).map(n=>[e+(n/100-5)*
t,et(5-n/100),et(5-n/100)])}function We(e,t,n){return{...e,points:e.points.map(([r,o,s])=>[t*r+n,o,s]),async critical(r,o){let s=await e.critical(r,o);return s.
critical?{...s,critical:String(t*Number(s.critical)+n)}:s},chance:(r,o)=>e.chance((r-n)/t,o)}}var Ss=2e3,$s=1e8,Ts=Array.from({length:24},(e,t)=>{let n=0;for(let o=1e3;o>=1;o--)n+=o**(-2*t-2);let r=[Math.PI**2/6,Math.PI**4/90,Math.PI**6/945];return(-1)**
t*(r[t]??n)/((t+1)*(2*Math.PI)**(2*t+2))});function ks(e,t,n,r){if(t-e<Ss){let i=0;for(let l=e;l<=t;l++)i+=(l/n)**r;return i}let o=i=>(t/n)**i*-Math.expm1(i*Math.
log1p((e-t)/t)),s=((e/n)**r+(t/n)**r)/2;return n*o(r+1)/(r+1)+s+r*o(r-1)/(12*n)}function bt(e,t,n){if(t>Number.MAX_SAFE_INTEGER/2)throw new we;let r=Math.max(...e.
map(([,m,,c=1])=>m*c)),o=e.reduce((m,[c,h])=>m+h-c+1,0),s=Ts.map((m,c)=>m*e.reduce((h,[d,g,b,x=1])=>h+b*ks(d,g,r/x,2*c+2),0)),i=r*Math.sqrt(2*s[0]);function l(m,c){
let[h,d]=[0,0];if(Math.hypot(m,c)*r<2.5){let[g,b]=[(m*m-c*c)*r**2,2*m*c*r**2];for(let x of[...s].reverse())[h,d]=[(h+x)*g-d*b,(h+x)*b+d*g];return[h,d]}if(o*200>
$s)throw new we;for(let[g,b,x,y=1]of e)for(let v=g*y;v<=b*y;v+=y){let[k,T]=yr(m*v,c*v);h+=x*(Math.log(Math.hypot(k,T)/(v*Math.hypot(m,c)))-m*v/2),d+=x*(Math.atan2(
T*m-k*c,k*m+T*c)-c*v/2)}return[h,d]}function a(m){for(let c=Math.min(m/i,-2)/i;;){let h=c/100,[[d],[g,b]]=[l(c,0),l(c,h)],[x,y]=[b/h,Math.max(2*(d-g)/h**2,1e-6)];
if(x-m<Math.max(Math.sqrt(y)/2,.3))return[c,Math.sqrt(y),d];c=Math.max(c+(m-x)/y,2*c)}}async function u(m){if(m<0)return 0;if(2*m+1>t)return 1-await u(t-m-1);let c=m-
t/2;if(c**2>1600*i**2)return 0;let[h,d,g]=a(c+.5),b=2*Math.ceil((18*d-40/h)/2)+1,[x,y]=[1/-Math.expm1(h),0];for(let v=1;2*v<b&&(y<16||b*o<2e5);v++){let k=2*Math.
PI*v/b,[[T,I],[f,p]]=[l(h,k),yr(h,k)],w=Math.exp(T-g)/Math.hypot(f,p);x+=2*w*Math.cos(I-k*c-Math.atan2(-p,-f)),y=w<1e-12*x?y+1:0,v%64===1&&await n()}return Math.
exp(g-h*c+Math.log(x/b))}return{method:"numerical",points:Ot(t/2,i),sketch:"The picture is the normal curve; the numbers are good to nine figures.",async critical(m,c){
let[h,d]=[-1,t];for(;d-h>1;){let g=Math.floor((h+d)/2),b=2*g<t&&Math.exp(-(((t/2-g)/i)**2)/2)<m.value;!(2*g>=t&&m.value<.5)&&(b||await u(g)<=m.value)?h=g:d=g}return h<
0?{note:`even the most extreme value has probability ${P(await u(0))}`}:{critical:String(c==="upper"?t-h:h),attained:await u(h)}},async chance(m,c){return{value:await u(
c==="upper"?t-m:m)}}}}function yr(e,t){return[Math.expm1(e)*Math.cos(t)-2*Math.sin(t/2)**2,Math.exp(e)*Math.sin(t)]}var _s=1e8,vr=3e5,xr=400,Es=1500,Rs=100;function xn(e,t,n,r){async function o(s){return s<0?0n:2*s>e?t-await o(e-s-1):n(s)}return{method:"exact",points:r,async critical(s,i){
let l=s.top*t/s.bottom,[a,u]=[-1,e];for(;u-a>1;){let m=a+u>>1;await o(m)<=l?a=m:u=m}return a<0?{note:`even the most extreme value has probability ${P(Re(await o(
0),t))}`}:{critical:String(i==="upper"?e-a:a),attained:Re(await o(a),t)}},async chance(s,i){let l=await o(i==="upper"?e-s:s);return{value:Re(l,t),exact:[l,t]}}}}
async function Pt(e,t){let n=[1n];for(let[a,[u,m]]of e.entries()){let c=n.length+u-m,h=F(c+1>>1).map(d=>n[d]??0n);for(let d=h.length-1;d>=u;d--)h[d]-=h[d-u];for(let d=m;d<
h.length;d++)h[d]+=h[d-m];n=h.concat(h.slice(0,c-h.length).reverse()),await t((a/e.length)**3)}let r=0n,o=n.map(a=>r+=a),s=(a=0n)=>Number((r-a)*10n**15n/r)/1e15,
i=Math.ceil(o.length/4e3),l=F(Math.ceil(o.length/i)).map(a=>[a*i,s(o[a*i-1]),s(o[a*i])]);return xn(n.length-1,r,async a=>o[a],l)}var pe=e=>(M(e)**2-M(e,t=>t*t))/
2;async function Dt(e,t){let[n,...r]=e.toSorted((a,u)=>u-a),[o,s]=[M(e),pe(e)],i=M(e,a=>a*Math.log2(o/a));if(o===n+1&&s>vr){let a=F(201).map(u=>[s*u/200,1-u/200,
1-u/200]);return xn(s,BigInt(o),async u=>BigInt(u+1),a)}if(s>vr||(o-n)*s/2*(1+i/1e3)>_s){let a=[...new Set(r)].map(u=>[1,u,-r.filter(m=>m===u).length]);return bt(
[[n+1,o,1],...a],s,t)}let l=n;return Pt(r.flatMap(a=>F(a).map(u=>[++l,u+1])),t)}async function Mr(e,t){return e<=xr?Pt(F(e).map(n=>[n+1,1]),t):bt([[2,e,1],[1,1,
1-e]],re(e),t)}async function Sr(e,t){return e<=xr?Pt(F(e).map(n=>[2*n+2,n+1]),t):bt([[1,e,1,2],[1,e,-1]],e*(e+1)/2,t)}function Ct(e,t){return t===1?BigInt(e):Ct(
e,t>>1)*Ct(e+(t>>1),t-(t>>1))}async function $r(e,t){let n=re(e);if(e>Es)return We(bt([[e,e,e],[1,1,-e]],2*n,t),1,-n);if(e<=Rs)return We(await Pt(F(e).map(()=>[
e,1]),t),1,-n);let r=new Map;async function o(i){if(!r.has(i)){let[l,a]=[0n,1n];for(let u=0;u*e<=i;u++)l+=a*Ct(i-u*e+1,e),a=-a*BigInt(e-u)/BigInt(u+1),await t();
r.set(i,l/Ct(1,e))}return r.get(i)??0n}let s=xn(2*n,BigInt(e)**BigInt(e),o,Ot(n,Math.sqrt((e**3-e)/12)));return{...We(s,1,-n),sketch:"The picture is the normal \
curve; the numbers are exact."}}var Ls=30;function Ie(e){return{kind:"sample",sampler(t){let[n]=t.n;return{draw:r=>e.score(r.sortedUniforms(n),t),cost:n*(Ls+(e.steps?.(n)??0))}},...e}}var wt=(e,t)=>({
...e,family:t,sampler:void 0});function $n(e){let t=new Float64Array(e.length+1);for(let n=0;n<=e.length;n++)t[n]=(n<e.length?e[n]:1)-(n?e[n-1]:0);return t}var kr=Ie(
{score:e=>M($n(e),t=>t*t),support:({n:[e]})=>[1/(e+1),1]}),_r=Ie({score(e){let t=$n(e);return M(t,(n,r)=>n*(n+(r?t[r-1]:0)))},support:({n:[e]})=>[e%2?2*(e+2)/((e+
1)*(e+3)):2/(e+2),1]}),Mn=e=>Math.floor(Math.sqrt(Math.floor((e+1)/2)))+1;function As(e){let t=e.length>>1;for(let n=0,r=e.length-1;n<r;){let o=e[t],[s,i]=[n,r];
for(;s<=i;){for(;e[s]<o;)s++;for(;e[i]>o;)i--;if(s>i)break;let l=e[s];e[s++]=e[i],e[i--]=l}i<t&&(n=s),t<s&&(r=i)}return M(e,n=>Math.abs(n-e[t]))}var Er=Ie({score(e){
let t=$n(e).map(Math.log),[n,r]=[new Float64Array(t.length),new Float64Array(t.length)];return M(F(Mn(e.length)),o=>{for(let s=0;s+o<t.length;s++)r[s]=Math.exp(
(n[s]+=t[s+o])/(o+1));return As(r.subarray(0,t.length-o))})},steps:e=>7*Mn(e),support:({n:[e]})=>[0,Mn(e)]}),Ft=Ie({score:e=>e.reduce((t,n,r)=>Math.max(t,Math.abs(
n-(r+.5)/e.length)),0)+.5/e.length,support:({n:[e]})=>[1/(2*e),1]}),Rr=e=>1/(12*e.length)+M(e,(t,n)=>(t-(n+.5)/e.length)**2),Lr=Ie({score:Rr,support:({n:[e]})=>[
1/(12*e),e/3]}),Ar=Ie({score:e=>Rr(e)-e.length*(ee(e)-.5)**2,support:({n:[e]})=>[1/(12*e),e/12],isCircular:!0});function Tr(e,t){let n=e.length;return-n-M(e,(r,o)=>(2*
o+1)*(r+t[n-1-o]))/n}var yt=Ie({score:e=>Tr(e.map(Math.log),e.map(t=>Math.log1p(-t))),ofLogs:Tr,steps:()=>20,support:({n:[e]})=>[e>1e4?0:yt.score(Float64Array.from(
F(e),t=>(t+.5)/e),{}),1/0]});function Ir(e,t,n){let r=Math.min(Math.max(Math.round(t*n),1),n-1);return e(r/n)?r:r-1}var Nr=Ie({score:e=>re(e.length)-M(e,t=>Ir(n=>n<=
t,t,e.length)),support:({n:[e]})=>[-re(e),re(e)],calculate:({n:[e]},t)=>$r(e,t)});function Sn(e){let t=ee(e);return M(e,n=>(n-t)**2)/t}var Or=Ie({score(e,{cells:[
t]}){let n=Array(t).fill(0);for(let r of e)n[Ir(o=>o<r,r,t)]++;return Sn(n)},ofCounts:Sn,support({n:[e],cells:[t]}){let n=e%t;return[n*(t-n)/e,e*(t-1)]},sampler:({
n:[e],cells:[t]})=>({draw(n){let r=e;return Sn(F(t).map(o=>{let s=o===t-1?r:n.binomial(r,1/(t-o));return r-=s,s}))},cost:30*t*Math.log2(e)})});var nt=class{#e;constructor(t=1953){this.#e=Int32Array.of(0,t,0,1);for(let n=0;n<15;n++)this.#n()}#n(){let t=this.#e,n=t[0]+t[1]+t[3]++;return t[0]=t[1]^t[1]>>>
9,t[1]=t[2]+(t[2]<<3),t[2]=(t[2]<<21|t[2]>>>11)+n,n>>>0}uniform(){return(this.#n()+((this.#n()>>>12)+.5)/2**20)/2**32}below(t){return Math.floor(this.#n()/2**32*
t)}exponential(){return-Math.log(this.uniform())}normal(){return Math.sqrt(2*this.exponential())*Math.cos(2*Math.PI*this.uniform())}gamma(t){if(t<1)return this.
gamma(t+1)*this.uniform()**(1/t);let n=t-1/3;for(;;){let r=this.normal(),o=(1+r/Math.sqrt(9*n))**3;if(o>0&&-this.exponential()<r*r/2+n*(1-o+Math.log(o)))return n*
o}}student(t){return this.normal()/(t===1/0?1:Math.sqrt(2*this.gamma(t/2)/t))}binomial(t,n){if(t<16)return Array.from({length:t}).filter(()=>this.uniform()<n).length;
let r=t>>1,o=this.gamma(r),s=o/(o+this.gamma(t+1-r));return s>=n?this.binomial(r-1,n/s):r+this.binomial(t-r,(n-s)/(1-s))}shuffled(t){for(let n=t.length-1;n>0;n--){
let r=this.below(n+1),o=t[n];t[n]=t[r],t[r]=o}return t}sortedUniforms(t){let n=new Float64Array(t),r=0;for(let o=0;o<t;o++)n[o]=r+=this.exponential();r+=this.exponential();
for(let o=0;o<t;o++)n[o]/=r;return n}};var Ns=1e-9,Dr=10,[Cr,Os,Cs,Ps]=[2e3,2e4,1e5,2e6],[Ds,Fs,Pr]=[1e8,1e9,1e10],js="no draw was as extreme as this, so the p-value is a bound";function jt(e,t,n){let r={
lower:xe(t),upper:xe(t.toReversed()).reverse()},[o,s]=[n?1:0,r.upper[0]+(n?1:0)],i=n&&s,l=Math.abs(e[r.lower.findIndex(m=>2*m>=s-o)]),a=m=>Math.min(Ns*Math.max(
Math.abs(m),l),.1),u=(m,c)=>m==="upper"?r.upper.findIndex(c):r.lower.findLastIndex(c);return{method:n?.method??"exact",replications:i,points:e.flatMap((m,c)=>t[c]?
[[m,r.upper[c]/s,(r.upper[c+1]??0)/s]]:[]),async critical(m,c){let[h,d]=[m.value*s*1.000000000001,c==="upper"?-1:1],g=u(c,y=>y+o<=h);for(;g>=0&&Math.abs(e[g]-e[g+
d])<=a(e[g]);)g-=d;if(n&&(h<Dr||e[g]===void 0))return{note:"no drawn value was as rare as this level",isUnknown:!0};if(e[g]===void 0)return{note:`even the most \
extreme value has probability ${P(t.at(c==="upper"?-1:0)/s)}`};if(n?.isContinuous){let y=e[u(c,k=>k<=h-2*Math.sqrt(h*(1-m.value)))],v=Math.abs(y-e[g])/2;return{
critical:ye(e[g],v),error:v}}let b=(r[c][g]+o)/s;return{critical:_t(e[g],e[g+d]??e[g]+d),attained:b,error:Fe(b,i)}},async chance(m,c){let h=c==="upper"?e.findIndex(
b=>b>=m-a(m)):e.findLastIndex(b=>b<=m+a(m)),d=r[c][h]??0;if(n&&!d)return{value:je(0,s),bound:"<",note:js};let g=Math.min((d+o)/s,1);return{value:g,error:Fe(g,i)}}}}
function Tn(e,t,n=0){let r=[...e.keys()].filter(o=>e[o]>0);return jt(r.map(o=>o*t+n),r.map(o=>e[o]))}async function Wt({draw:e,cost:t},n,r,o){if(t*Cr>Pr)throw new we;
let s=Math.min(2*Dr/n,Ps,Pr/t),i=Math.max(Math.min(Ds/t,Cs),Math.min(Fs/t,Os),Cr,s),[l,a]=[new nt,new Float64Array(1e3*Math.round(i/1e3)-1)],u=Math.ceil(2e5/t);
for(let h=0;h<a.length;h++)a[h]=e(l),h%u===0&&await r(h/a.length);let[m,c]=ge(a.filter(h=>!Number.isNaN(h)).sort());if(o.observed!==void 0&&!m.includes(o.observed)){
let h=m.findLastIndex(d=>d<o.observed)+1;m.splice(h,0,o.observed),c.splice(h,0,0)}return jt(m,c,o)}var Ws=5,Fr="is interpolated between neighbouring stored values";function kn(e,t){let n=!!t&&e[0][2]===0;return{method:t?"simulated":"numerical",replications:t,
points:e,sketch:n?`Not drawn: the value ${e[0][0]} itself has probability ${P(1-e[0][1],3)}.`:void 0,async critical({top:r,bottom:o},s){let i=Re(s==="upper"?r:o-
r,o),l=e.findIndex(d=>d[1]<=i*(1+1e-12));if(l<0||i>e[0][1]||n&&l===0)return gt;let[a,u]=[e[Math.max(l-1,0)],e[l]];if(t&&Math.abs(u[1]/i-1)<1e-12)return{critical:ye(
u[0],u[2]),error:u[2]};let m=(_e(i)-_e(a[1]))/(_e(u[1])-_e(a[1]))||0,c=(u[0]-a[0])/(a[1]-u[1])||0,h=Math.hypot(Math.max(a[2],u[2]),c*(u[3]??0));return{critical:ye(
a[0]+m*(u[0]-a[0]),h),error:h,note:`the critical value ${Fr}`}},async chance(r,o){if(n&&r<=e[0][0])return{value:1};let s=e.findIndex(h=>h[0]>r);if(s<=0){let[h,d=0]=s?
[e[e.length-1],e[e.length-1][3]]:[e[0],e[1][3]],g=Number((s?h[1]:1-h[1]).toPrecision(8)),b=Math.round(g*(t??0));return t&&(b<100||d>g||Math.abs(r-h[0])<=4*h[2])&&
(g=je(b+Math.round(2*d*t),t)),o==="upper"==!!s?{value:g,bound:"<",note:De}:{value:1-g,bound:">",note:De}}let[i,l]=[e[s-1],e[s]],a=(r-i[0])/(l[0]-i[0]),u=(1-a)*_e(
i[1])+a*_e(l[1]),m=1/(1+Math.exp(o==="upper"?-u:u)),c=Math.hypot(Fe(m,t)??0,l[3]??0)||void 0;return{value:m,error:c,note:`the p-value ${Fr}`}}}}var jr=e=>Math.max(
10**-e.places,2e-9),Wr=(e,t)=>e.places>=3&&t.includes(e.value);function _n(e,t,n){let[{value:r,places:o},s]=[t,jr(t)],i=(d,g)=>e.findIndex(b=>b[0]>=d-2e-10&&b[0]<=
g),l=i(r,r+s-1e-9);if(l>=0&&(Wr(t,n)||!o&&e[l][0]<r+1e-9))return e[l][0];let a=e.findIndex(d=>d[0]>=r-s/2);if(a>0&&e[a-1][2]!==e[a][1]&&s>1e-6)return r-s/2;let u=i(
r-s/2,r+s/2),m=e[u>=0||!o?u:l]?.[0]??r,[c,h]=[e[0],e[e.length-1]];if(m<c[0]||m>h[0]&&h[2]===0){let d=m<c[0]?`at least ${P(c[0],5)}`:`at most ${P(h[0],5)}`;throw new E(
"value",`For these sizes it is ${d}. Check the value and the sizes.`)}return m}var En=(e,t)=>Wr(e,t)||!e.places?e.value:e.value-jr(e)/2;function qr(e,t,n){let r=e[e.
length-1];return{method:t?"simulated":"exact",replications:t,points:e,meant:t?En:(o,s)=>_n(e,o,s),async critical(o){let s=e.findIndex(c=>c[1]<=o.value);if(s<0&&
!t&&r[2]===0)return{note:`even the most extreme value has probability ${P(r[1])}`};if(s<0||o.value*(t??1/0)<Ws)return gt;let[i,l]=e[s],a=e[s-1][2]!==l,u=a&&!t?String(
Math.ceil(i*1e4)/1e4):_t(i,e[s-1][0]);return a?{critical:u,note:"the table stores only some of the values, so this cut-off is safe, but a slightly smaller one m\
ay be too",isRough:a}:{critical:u,attained:l,error:Fe(l,t)}},async chance(o){let s=t?Math.floor(o*10**n+1e-6)/10**n:o,i=e.findIndex(u=>u[0]>=s-2e-10);if(i<0)return{
value:t?je(Math.round(r[2]*t),t):r[2],bound:"<",note:De};let l=e[i][1],a=i&&e[i][0]>s+2e-10?e[i-1][2]:l;return{value:a,error:Fe(a,t),...a>l&&{least:l}}}}}var qs=1e8;async function Ur(e,t){let n=e.toSorted((c,h)=>c-h),r=M(n),o=n.slice(0,-1).map(c=>c*(r-c)+1),s=F(n.length).map(c=>c<o.length?ve(o.slice(0,c)):0);if(ve(
o)*ve(n.map(c=>c+1))>qs)return null;let i=new Map([["",{have:n.map(()=>0),counts:Float64Array.of(1)}]]);for(let c=1;c<=r;c++){let h=new Map;for(let{have:d,counts:g}of i.
values()){for(let b of F(n.length).filter(x=>d[x]<n[x])){let x=d.with(b,d[b]+1),y=h.get(String(x))?.counts??new Float64Array(1+M(x,(k,T)=>k*(c-k)*s[T])),v=(c-x[b])*
s[b];for(let k=0;k<g.length;k++)y[k+v]+=g[k];h.set(String(x),{have:x,counts:y})}await t(c/r)}i=h}let l=n.reduce((c,h)=>c*h/ke(c,h)),a=new Map;[...i.values()][0].
counts.forEach((c,h)=>{if(!c)return;let d=o.map((b,x)=>2*(Math.floor(h/s[x])%b)-b+1),g=M([...d,M(d)],(b,x)=>b*b*l/n[x]);a.set(g,(a.get(g)??0)+c)});let u=[...a.keys()].
sort((c,h)=>c-h),m=jt(u.map(c=>3*c/(r*(r+1)*l)),u.map(c=>a.get(c)));return{...m,meant:(c,h)=>_n(m.points,c,h)}}var Br=15e8,Us=400,Bs=1e3;function Gs(e,t){return F(Math.min(t,e-t)).reduce((n,r)=>n*(e-r)/(r+1),1)}function Rn(e,t){let n=pe(e)/2+Us,r=Math.min(...e)+1;return e.
length===2?r*n*M(t,o=>Math.min(o+1,r)):ve(e.map(o=>o+1))*n*M(e,o=>Math.min(Math.max(...t),o)+1)}async function Hs(e,t,n){let r=new Map([["",{have:e.map(()=>0),counts:Float64Array.
of(1)}]]),o=0;for(let s of t){o+=s;for(let i of F(e.length).reverse()){let l=new Map;for(let{have:a,counts:u}of r.values()){let[m,c]=[o-M(a),M(a.slice(0,i))],h=M(
e.slice(0,i))-c;for(let d=Math.max(m-h,0);d<=Math.min(m,e[i]-a[i]);d++){let[g,b,x]=[a.with(i,a[i]+d),d*(2*c+m-d),Gs(m,d)],y=l.get(String(g))?.counts,v=y&&y.length>=
u.length+b?y:new Float64Array(u.length+b);y&&v!==y&&v.set(y);for(let k=0;k<u.length;k++)v[k+b]+=x*u[k];l.set(String(g),{have:g,counts:v})}await n(o/M(e))}r=l}}return[
...r.values()][0].counts}async function vt(e,t,n,r=1,o=0){let[s,i]=Rn(e,t)<=Rn(t,e)?[e,t]:[t,e],l=M(e);if(Rn(s,i)>Br||M(s,u=>u*Math.log2(l/u))>Bs)return null;let a=r*
(pe(e)-pe(s))/2;return Tn(await Hs(s,i,n),r/2,a+o)}async function Gr(e,t){let n=e.reduce((s,i)=>ke(s,2*i),0)/2;if(e.length*M(e)/n>Br)return null;let r=new Float64Array(
M(e)/n+1);r[0]=1;let o=0;for(let s of e){let i=s/n;o+=i;for(let l=o;l>=0;l--)r[l]=(r[l]+(l>=i?r[l-i]:0))/2;await t(o/r.length)}return Tn(r,n)}var qe="there are ties, so the p-value is found given those ties, and not from the table";var Vr=e=>Int32Array.from(e.flatMap((t,n)=>Array(t).fill(n)));function Ln(e,t){let n=[...e.keys()].sort((r,o)=>e[r]-e[o]);return[Int32Array.from(n,r=>t[r]),Ae(n.
map(r=>e[r]))]}function qt(e,t,n){let r;return{draw(o){let[s,i]=r??=[Vr(e),t()];return i(o.shuffled(s))},cost:n}}function rt(e){let t=n=>M(n)*(n.length+6)+(e.steps?.(
n)??0);return{...e,kind:"groups",sampler:({sizes:n})=>qt(n,()=>e.scorer(n,Array(M(n)).fill(1)),t(n)),observe(n){let r=n.map(m=>m.length),[o,s]=Ln(n.flat(),Vr(r));
if(s.length===1)throw new E("data","All the values are equal, so there is nothing to test.");let i=e.scorer(r,s),[l,a]=[{sizes:r},i(o)],u=s.length===o.length?void 0:
{why:qe,method:"permutation",sampler:qt(r,()=>i,t(r)),exact:async m=>e.tiedLaw?.(r,s,m)??null};return{design:l,value:a,conditional:u,effect:e.effect?.(l,a)}}}}function Ut(e,t,n){
let[r,o]=[new Float64Array(n*n),new Float64Array(n)],s=0;for(let i of t){let l=s+i;for(let a=s;a<l;a++)o[e[a]]+=.5;for(let a=s;a<l;a++)for(let u=0;u<n;u++)r[e[a]*
n+u]+=o[u];for(let a=s;a<l;a++)o[e[a]]+=.5;s=l}return r}var Qr={isOrdered:!0,support:({sizes:e})=>[0,pe(e)],calculate:({sizes:e},t)=>Dt(e,t)},Kr=rt({...Qr,scorer:({
length:e},t)=>n=>M(Ut(n,t,e),(r,o)=>o%e<Math.floor(o/e)?r:0),tiedLaw:vt,steps:({length:e})=>4*e**2}),Hr=([e])=>e*(e+1)/2,zr=rt({...Qr,isOrdered:!1,scorer:(e,t)=>n=>Ut(
n,t,2)[1],tiedLaw:(e,t,n)=>vt(e.toReversed(),t,n),effect:({sizes:e},t)=>({name:"Probability of superiority",size:t/pe(e)}),leastRankSum:Hr,misreading:({sizes:e},t)=>t<
Hr([Math.min(...e)])?"":"If that is a sum of ranks and not U, give it as the rank sum."}),Yr=rt({isOrdered:!1,scorer(e,t){let n=M(e),r=Ze(t).map(s=>s-(n+1)/2),o=M(
r,s=>s*s);return s=>{let i=e.map(()=>0);for(let l=0;l<n;l++)i[s[l]]+=r[l];return(n-1)*M(i,(l,a)=>l*l/e[a])/o}},steps:e=>-M(e)*e.length,support:({sizes:e})=>[0,(M(
e)**3-M(e,t=>t**3))/(M(e)*(M(e)+1))],calculate:({sizes:e},t)=>Ur(e,t),effect:({sizes:e},t)=>({name:"Epsilon squared",size:t/(M(e)-1)})}),Jr=rt({isOrdered:!1,scorer:(e,t)=>n=>{
let[r,o]=[[...e],e.map(()=>0)],s=0;for(let l of t){for(let a=s;a<s+l;a++)r[n[a]]--;for(let a=s;a<s+l;a++){let u=1;for(let m=0;m<e.length;m++)u*=(m===n[a]?1:r[m])/
e[m];o[n[a]]+=u}s+=l}let i=M(e,(l,a)=>l*o[a])/n.length;return(2*e.length-1)*M(e,(l,a)=>l*(o[a]-i)**2)},support:({sizes:e})=>[0,(2*e.length-1)*Math.max(...e.map(
t=>t*(M(e)-t)))/M(e)]});var An=e=>re(re(e.length)),Xr=rt({isOrdered:!0,scorer(e,t){let n=e.length,r=F(n-1).flatMap(s=>F(n-s-1).map(i=>[i,i+s+1])),o=r.map(([,s])=>e[s]);return s=>{let i=Ut(
s,t,n),l=r.map(([c,h],d)=>i[h*n+c]+o[d]*(o[d]+1)/2),a=[];for(let c=1;c<o.length;c++)for(let h=0;h<c;h++)a.push((l[c]*o[h]-l[h]*o[c])/(o[h]*o[c]));let u=a.filter(
Boolean).sort((c,h)=>Math.abs(c)-Math.abs(h)),m=Ze(Ae(u.map(Math.abs)));return m.length&&(M(m,(c,h)=>Math.sign(u[h])*c)-1)/Math.sqrt(M(m,c=>c*c))}},steps:e=>100*
An(e),support:({sizes:e})=>[-Math.sqrt(An(e))-1,Math.sqrt(An(e))]});var Vs=4*Number.EPSILON,Qs=1e-9,Zr=(e,t)=>({name:"Rank-biserial correlation",size:4*t/(e*(e+1))-1}),eo={kind:"pairs",byDifference:!0,support:({n:[e]})=>[0,e*(e+
1)/2],calculate:({n:[e]},t)=>Sr(e,t),effect:({n:[e]},t)=>Zr(e,t),observe(e,t){let n=e.map((c,h)=>Math.abs(c-t[h])),r=ce(n)[n.length>>1],o=c=>Vs*Math.max(Math.abs(
e[c]),Math.abs(t[c]))+Qs*(n[c]+r/1e3),s=n.map((c,h)=>({size:c,isUp:e[h]>t[h],noise:o(h)})).filter(({size:c,noise:h})=>c>h).sort((c,h)=>c.size-h.size),[i,l]=[s.length,
e.length-s.length];if(!i)throw new E("data","Every difference is 0, so there is nothing to test.");let a=Ae(s.map(({size:c})=>c),c=>s[c].size-s[c-1].size<=s[c].
noise+s[c-1].noise),u=Ze(a),m=M(u,(c,h)=>s[h].isUp?c:0);return{design:{n:[i]},value:m,effect:Zr(i,m),notes:l?[`${l} of the ${e.length} differences ${l===1?"is":
"are"} 0 and left out, so n = ${i}`]:[],conditional:a.length===i?void 0:{why:qe,method:"permutation",sampler:{draw:c=>M(u,h=>h*c.below(2)),cost:3*i},exact:c=>Gr(
u,c)}}}};function Ks(e,t,n){let[r,o]=[new Int32Array(n+1),new Int32Array(n)],[s,i]=[0,0];for(let l of t){for(let a=i;a<i+l;a++){for(let u=e[a];u>0;u&=u-1)s+=2*r[u];
s+=o[e[a]]-i}for(let a=i;a<i+l;a++){o[e[a]]++;for(let u=e[a]+1;u<=n;u+=u&-u)r[u]++}i+=l}return s}var to={kind:"pairs",byDifference:!1,step:2,support:({n:[e]})=>[
-re(e),re(e)],calculate:async({n:[e]},t)=>We(await Mr(e,t),2,-re(e)),effect:({n:[e]},t)=>({name:"Tau",size:t/re(e)}),misreading:({n:[e]},t)=>t&&Math.abs(t)<=1?`\
If that is tau and not S, give tau \xD7 ${re(e)}, which is about ${2*Math.round((t+1)*re(e)/2)-re(e)}.`:"",observe(e,t){let[n,r]=ge(ce(e)),o=new Map(n.map((h,d)=>[
h,d])),[s,i]=Ln(t,e.map(h=>o.get(h)));if(r.length===1||i.length===1)throw new E("data","One column's values are all equal, so there is nothing to test.");let l=h=>Ks(
h,i,r.length),[a,u]=[r,i].sort((h,d)=>h.length-d.length),[m,c]=[l(s),a.length<e.length];return{design:{n:[e.length]},value:m,effect:{name:c?"Tau-b":"Tau",size:m/
Math.sqrt(pe(r)*pe(i))},conditional:c?{why:qe,method:"permutation",sampler:qt(r,()=>l,e.length*(6+2*Math.log2(r.length))),exact:async h=>u.length===e.length?We(
await Dt(a,h),2,-pe(a)):vt(a,u,h,2,-pe(a))}:void 0}}};var Ne=new Map([["terpstra-t",Kr],["kruskal-wallis-h",Yr],["ordered-g",Xr],["chen-q",wr],["bhapkar-v",Jr],["mann-whitney-u",zr],["wilcoxon-signed-rank",eo],["ke\
ndall-s",to],["anderson-darling-normal",wt(yt,pt)],["lilliefors-normal",wt(Ft,pt)],["anderson-darling-exponential",wt(yt,tt)],["lilliefors-exponential",wt(Ft,tt)],
["carnal-riedwyl-v",Nr],["greenwood-g",kr],["miller-q",_r],["miller-qm",Er],["kolmogorov-d",Ft],["cramer-von-mises-w2",Lr],["watson-u2",Ar],["anderson-darling-a\
2",yt],["pearson-x2",Or]]);function no(e,t){return e.map(n=>n===1/0?"inf":n).join(t)}function zs(e,t){return[...e].reduce((n,r)=>(n*31+r.charCodeAt(0))%1000003,0)%t}async function In(e,t,n){
return(await e(`${t.id}/${t.data}/${zs(n,t.shards)}`))[n]}function ro(e,t,n){let r=t.parameters.map(({name:o})=>n[o].toSorted((s,i)=>s-i));return In(e,t,r.map(o=>no(
o," ")).join(","))}var oo=e=>[...e.tails,...e.tails.length>1?["two-sided"]:[]],Bt=e=>[...new Map(e.map(t=>[t.id,t])).values()];function io(e,t,n){let r=Math.min(Math.max(e.filter(l=>l<=t).length-n/2,0),e.length-n),o=r+n,s=o===e.length||r>0&&t-e[r-1]<e[o]-t,i=Array.from({length:n},(l,a)=>r+
a);return[i,[...i,s?r-1:o]]}function Nn(e,t,n,r){let o=s=>t.reduce((i,l)=>l===s?i:i*(n-e[l])/(e[s]-e[l]),1);return t.reduce((s,i)=>s+r(o(i),i),0)}function so(e,t,n,r){
let[o,s]=io(e,n,r).map(i=>Nn(e,i,n,(l,a)=>l*t[a]));return[o,Math.abs(s-o)]}function On(e,t,n){let[r,o]=[e.map(([l])=>l),e.map(([,l])=>-_e(l))],s=t?2:4,i=e.length-
1;return{method:t?"simulated":"numerical",replications:t,points:e,async critical({top:l,bottom:a},u){let m=Re(u==="upper"?l:a-l,a);if(m>e[0][1]||m<e[i][1])return gt;
let[c,h]=so(o,r,-_e(m),s),d=Math.hypot(e[e.findIndex(g=>g[1]<=m)][2],h);return{critical:ye(c,d),error:d,note:n}},async chance(l,a){if(l<r[0]||l>r[i]){let g=l>r[i],
b=e[g?i:0],x=Number((g?b[1]:1-b[1]).toPrecision(8));return t?x=je(Math.round(x*t),t):Math.abs(l-b[0])<4*b[2]&&(x*=2),a==="upper"===g?{value:x,bound:"<",note:De}:
{value:1-x,bound:">",note:De}}let[u,m]=so(r,o,l,s),c=Math.min(r.filter(g=>g<=l).length,i),h=(o[c]-o[c-1])/(r[c]-r[c-1]),d=1/(1+Math.exp(a==="upper"?u:-u));return{
value:d,error:d*(1-d)*Math.hypot(h*e[c][2],m),note:n}}}}async function ao(e,t,{rungs:n,centre:r,scale:o,power:s},i){let l=[1/0,...[...n].sort((T,I)=>I-T)],a=l.map(
T=>T**-.5),u=T=>T===1/0?1:o/T**s,m=t.method==="simulated",[c,h]=io(a,i**-.5,m?2:4),d=[],g=[];await Promise.all(h.map(async T=>{let I=await In(e,t,T?String(l[T]):
"limit");d[T]=new Map(I.points.map(f=>[f[1],f])),g.push(I.replications??1/0)}));let b=[];for(let T of d[h[0]].keys()){if(!h.every(A=>d[A].has(T)))continue;let I=A=>d[A].
get(T),[f,p]=[c,h].map(A=>Nn(a,A,i**-.5,(Z,me)=>Z*(I(me)[0]-r/l[me])/u(l[me]))),w=Nn(a,c,i**-.5,(A,Z)=>Math.abs(A)*I(Z)[2]/u(l[Z])),S=r/i+f*u(i),$=Math.max(u(i)*
Math.hypot(w,2*(p-f)),1e-13*S);S>(b.at(-1)?.[0]??-1/0)&&b.push([S,T,$])}let[x,y]=[l.filter(T=>T>i).at(-1)??1/0,l.find(T=>T<i)??0],v=`n = ${ue(y)} and ${x===1/0?
"the limit":ue(x)}`,k=m?Math.min(...g):null;return On(b,k,`interpolated between ${v}; the error includes that`)}var lo=1e-300,Ys=100,uo=e=>e==="two-sided"?["lower","upper"]:[e],Gt=({alpha:e,tail:t})=>Pe(e.top,e.bottom*BigInt(uo(t).length));function Js(e,{method:t,points:n,
replications:r}){return t==="numerical"?{...(n[0][2]?On:kn)(n,null),replications:r}:e.discrete?qr(n,r,e.places??0):kn(n,r)}var Cn;async function Pn(e,{load:t,pause:n}){
let{table:r,design:o}=e,s=await ro(t,r,o);if(s?.points.length)return{law:Js(r,s),stored:s,isRead:!0};if(r.ladder)return{law:await ao(t,r,r.ladder,o.n[0]),isRead:!0};
let[i,l]=[Ne.get(r.id),Gt(e).value],a=JSON.stringify([r.id,Object.values(o).map(String),Math.min(l,.01)]),u=Cn?.key===a?Cn.law:await i?.calculate?.(o,n);if(!u&&
i?.sampler){let m=!r.discrete||Math.min(...o.sizes??[0])>=Ys;u=await Wt(i.sampler(o),l,n,{method:"simulated",isContinuous:m}),r.discrete&&(u.meant=En)}if(!u)throw new we;
return Cn=u.sketch?void 0:{key:a,law:u},{law:u,stored:s,isRead:!1}}async function co(e,{law:t,stored:n,isRead:r},o){let s=Gt(e),i=e.table.levels.find(m=>{let c=ht(
String(m));return c.top*s.bottom===s.top*c.bottom}),l=[];for(let m of uo(e.tail))l.push([m,n?.cells[`${m} ${i}`]??await t.critical(s,m)]);let a=o===void 0?null:
await Xs(e,t,l,o),u=[...l.map(([,m])=>m.critical&&m.note),a?.chance.note].filter(m=>m);return{question:e,law:t,cells:l,observed:a,isTabled:r||!!(n&&i),isRead:r,
notes:u,warnings:[]}}async function Xs({alpha:e},t,n,r){let o=[];for(let[m,c]of n)o.push({tail:m,cell:c,chance:await t.chance(r,m)});let{tail:s,cell:i,chance:l}=o.
reduce((m,c)=>c.chance.value<m.chance.value?c:m);o.length===2&&(l.value=Math.min(1,2*l.value),l.error&&=2*l.error,l.exact&&=[2n*l.exact[0]<l.exact[1]?2n*l.exact[0]:
l.exact[1],l.exact[1]]);let a=l.exact?l.exact[0]*e.bottom<=e.top*l.exact[1]:l.value<=e.value*(1+1e-12),u=l.bound===(a?">":"<")?null:a;return!a&&(l.least??1)<=e.
value&&(u=i.critical&&!i.isRough?r>=Number(i.critical):null),u&&t.replications&&t.method!=="numerical"&&i.isUnknown&&e.value<.5&&(u=null),l.value<lo&&Object.assign(
l,{value:lo,bound:"<"}),{value:r,chance:l,tail:s,reject:u}}var mo=12,ho=.01,Ht="give the step under \u201CRounded to\u201D",Ue=({step:e,places:t,figures:n})=>n?`${n} significant figure${n>1?"s":""}`:`a step of ${P(e,t===
void 0?5:12)}`;function ot({step:e,figures:t},n){return t?Math.max(10**(Math.floor(Math.log10(Math.max(Math.abs(n),e)))-t+1),e):e}var Vt=(e,t)=>t<0?Math.round(e/
10**-t)*10**-t:Math.round(e*10**t)/10**t;function Be(e,t){let n=ot(e,t),r=e.origin+Math.round((t-e.origin)/n)*n;return e.places===void 0?r:Vt(r,e.places)}function fo(e,t){
let n=F(16).find(s=>Vt(e,s)===e),r=[{step:e,origin:0,places:n},{step:e,origin:t[0]%e}],o=r.map(s=>t.filter(i=>Math.abs(Be(s,i)-i)>e/10).length);return!o[0]||!o[1]?
[r[o[0]?1:0]]:[r[0],`${o[0]} of the values do not lie on ${Ue(r[0])}, and are taken as rounded to it`]}function po(e){let t=Math.max(-e[0],e[e.length-1])||1,n=ge(
e)[0].length,r=Zs(e,t);if(r&&n<Math.min(3,e.length))return[r,`so few distinct values hardly show their rounding, taken as ${Ue(r)}: ${Ht}`];if(r?.figures)return[
r];let o=ni(e,Math.max(r?.step??0,4*Number.EPSILON*t));return r?ti(r,o,e):o||n===e.length?[o]:[null,`values are tied, yet no step of rounding fits, so the level\
 may be off: ${Ht}`]}var go=(e,t)=>t*Math.log(e)<=Math.log(ho);function Zs(e,t){let n=d=>Math.abs(d-Math.round(d))<=1e-9+4*Number.EPSILON*Math.abs(d),r=e[e.length-
1]-e[0],o=d=>8*Number.EPSILON*t<r&&r<10**-d/2,s=F(mo+1).map(d=>d-Math.floor(Math.log10(t))).find(d=>!o(d)&&e.every(g=>n(g*10**d)));if(s===void 0)return null;let i=Array.
from(e,d=>Math.round(d*10**s)),l=d=>({step:Vt(d/10**s,s),origin:Vt((i[0]%d+d)%d/10**s,s),places:s}),a=i.reduce(ke,0)||1,u=i.reduce((d,g)=>ke(d,g-i[0]),0),m=[125,
25,5,2,1].find(d=>a%d===0),c=ei(i,m);if(c)return{...l(1),figures:c};let h=u<i[i.length-1]-i[0]||2*Math.abs(i[0]%Math.max(u,1))===u;return l(u>m&&h&&go(m/u,i.length-
1)?u:m)}function ei(e,t){let n=ge(ce(e.map(Math.abs)))[0],r=Math.max(1,...n.map(i=>String(i).replace(/0+$/,"").length)),o=n.filter(i=>i>=10**r).map(i=>10**(String(
i).length-r));return ve(o.slice(0,50).map(i=>Math.max(ke(i,t)/i,.001)))<=ho?r:void 0}function ti(e,t,n){let r=10**e.places,[o,s]=ge(n.map(b=>Math.round(b*r))),[
i,l]=[Math.round(e.step*r),xe(s)],a=b=>o[l.findIndex(x=>x>=b*n.length)],u=a(.75)-a(.25),m=[5,...F(mo).map(b=>10**(b+1))].flatMap(b=>{let x=b<=u?s:s.map(()=>1),[
y,v]=[M(x),ke(b,i)/b],k=M(x,(I,f)=>o[f]%b?0:I),T=k-y*v;return k>=5&&T>4.5*Math.sqrt(y*v*(1-v))&&T>y/20?[{factor:b,share:k/y}]:[]}),c=m.findLast(({share:b})=>m.every(
x=>1.5*b>x.share));if(t&&(c?.share??0)<=.5)return[t];if(c)return[e,`the values are not all rounded alike: ${Ue(e)} was taken, but too many are multiples of ${P(
c.factor/r)}. If that is how most were recorded, ${Ht}`];let[h,d]=[M(s,b=>b*(b-1)),Math.max(...s)],g=M(s,(b,x)=>o[x]-o[x-1]===i?b*s[x-1]:0);return u<3*i||o.length<
4||h-d*(d-1)/2-1.15*g<=3*Math.sqrt(2*h+g)?[e]:[e,`the values tie more often than ${Ue(e)} explains. Unless they truly cluster so, they were not all rounded alik\
e, or were rounded twice: ${Ht}`]}function ni(e,t){let n=Array.from(e,(o,s)=>s?o-e[s-1]:0),r=ce(n.filter(o=>o>1.5*t));for(let o=1;o<=64&&r.length>1&&r[0]/o>=3.5*
t;o++){let s=r[0]/o,i=m=>Math.abs(m/s-Math.round(m/s))<=t*(1+m/s/o)/s;if(!r.subarray(1,9).every(i))continue;for(let m=2;m<=2*r.length;m*=2)s=M(r.subarray(0,m))/
M(r.subarray(0,m),c=>Math.round(c/s));if(!go(2*t/s,r.length-1>>1))continue;let l=xe(n.map(m=>Math.round(m/s))),a=ee(l);s=M(l,(m,c)=>(m-a)*(e[c]-e[0]))/M(l,m=>(m-
a)**2);let u=l.map((m,c)=>e[c]-m*s);if(Math.max(...u)-Math.min(...u)<=1.5*t)return{step:s,origin:ee(u)}}return null}var ri=2e5,oi=.002,[si,ii,ai]=[.03,.2,.005],li=70,ui=5,bo=({shape:e,centre:t,scale:n})=>[t+n*e.low,t+n*e.high],Dn=class{constructor(t,n,r,o,s){this.twin=t;this.
design=n;this.given=r;this.rounding=o;let{scale:i}=r,{step:l,origin:a,figures:u}=o;t.family?.low===-1/0?i=Math.sqrt(Math.max(i**2-ee(s.map(h=>ot(o,h)**2))/12,i**
2/2)):t.family&&!u&&!a&&(i=l/(2*Math.asinh(l/(2*i)))),this.source={...r,scale:i};let[m,c]=bo(r).map((h,d)=>{let g=Be(o,h)+(1-2*d)*ot(o,h)/2;return Number.isFinite(
h)?Math.abs(d-r.shape.cdf((g-r.centre)/i))/2:1e-16});this.endGaps=[t.family?-Math.expm1(-l/i/4):m,c]}twin;design;given;rounding;source;endGaps;draw(t){let{shape:n,
centre:r,scale:o}=this.source,s=new Float64Array(this.design.n[0]).map(()=>n.draw(t)).sort(),[i,l]=this.twin.family?.fit(s)??[0,1];return s.map(a=>r+o*(a-i)/l)}score(t){
let{family:n,ofLogs:r,score:o}=this.twin;if(n&&t[0]===t[t.length-1])return NaN;let s=vn(t,n?yn(n,t):this.given);return o(r?s.map(i=>i===0?this.endGaps[0]:i===1?
1-this.endGaps[1]:i):s,this.design)}scoreRounded(t){return this.score(t.map(n=>Be(this.rounding,n)))}async matters(t,n){let[[r],{centre:o,scale:s}]=[this.design.
n,this.source];if(ot(this.rounding,Math.abs(o)+s)/s*r*r<oi)return!1;let i=new nt(1),[l,a]=[[],[]];for(;l.length<Math.min(Math.max(ri/r,20),4e3);){let b=this.draw(
i);l.push(this.score(b)),a.push(this.scoreRounded(b)),await n()}let u=Math.sqrt(Oe(l));if(!a.every(Number.isFinite)||!u)return!0;let m=a.map((b,x)=>(b-l[x])/u),
c=Math.sqrt(Oe(m)),h=Math.abs(ee(m))+2*Math.abs(Math.sqrt(Oe(a))/u-1)+c/Math.sqrt(m.length),[,d]=ge(ce(a.map(b=>Math.round(1e9*b/u)))),g=M(d,b=>b*(b-1))/(a.length*
(a.length-1));return h>si||c>ii||g>ai&&!t}};function ci(e,t,n,r){let[o,s]=bo(t),i=d=>n?ot(n,d)/2:0,l=e.find(d=>d<o&&d+i(d)<=o||d>s&&d-i(d)>=s);if(l!==void 0){let d=`\
from ${X(o,10)} ${s===1/0?"upward":`to ${X(s,10)}`}`;throw new E("data",`The value ${X(l,12)} is outside the null distribution, which runs ${d}. Correct one or \
the other.`)}let[a,u]=[o,s].map(d=>e.filter(g=>g===d).length);if(n&&s===1/0&&o>-1/0&&e[0]>o+i(o)){let d=e.length*t.shape.cdf((o+i(o)-t.centre)/t.scale),g=`no va\
lue is ${X(o)}, though about ${Math.round(d)} would be, so they may have been rounded up and not to the nearest`;if(d>=ui&&!n.figures&&!n.origin)return[`${g}. I\
f so, subtract ${X(n.step/2)} throughout`]}let[m,c]=a?[o,s]:[s,o];if(!n||r||s===1/0||a&&u||a+u<3||Be(n,c)!==c)return[];let h=`${a?"add":"subtract"} ${X(n.step/2)}\
 throughout`;return[`values reach ${X(m)} but never ${X(c)}, so they may have been rounded ${a?"down":"up"} and not to the nearest. If so, ${h}. If they are ang\
les, use Watson U\xB2`]}function mi(e,t,n,r,[o,s]){if(!e.ofLogs)return e.score(vn(t,r),n);let i=Array.from(t,a=>{let[u,m]=r.shape.logs((a-r.centre)/r.scale);return u===
-1/0?[Math.log(o),Math.log1p(-o)]:m===-1/0?[Math.log1p(-s),Math.log(s)]:[u,m]}),l=e.ofLogs(Float64Array.from(i,([a])=>a),Float64Array.from(i,([,a])=>a));if(Number.
isFinite(l))return l;throw new E("data","A value lies at the very end of the null distribution, where A\xB2 is infinite. Give the step under \u201CRounded to\u201D, or use a\
nother test.")}async function wo(e,t,n,{stated:r,resolution:o,cells:s},i){let[{least:l}]=e.parameters;if(n.length<l)throw new E("data",`This test needs at least\
 ${l} values; there ${n.length===1?"is":"are"} ${n.length}.`);let a=ce(n),u={n:[a.length],...s&&{cells:[s]}},m=()=>t.family?yn(t.family,a):r;if(t.family&&a[0]<t.
family.low)throw new E("data",`The value ${X(a[0],12)} is negative, and an exponential value never is.`);let[c,h]=o===void 0?po(a):o?fo(o,a):[null];if(t.family&&
new Set(a.map(T=>c?Be(c,T):T)).size===1)throw new E("data","All the values are equal, so there is nothing to test.");let d=[...h?[h]:[],...ci(a,m(),c,t.isCircular)],
g=c&&new Dn(t,u,m(),c,a),b=g&&await g.matters(e.discrete,i);b&&(a=a.map(T=>Be(c,T)));let x=m(),y={design:u,warnings:d,against:x,rounding:c,value:mi(t,a,u,x,g?.endGaps??
[0,0])};if(!g)return y;if(!b)return{...y,notes:[`the values are rounded to ${Ue(c)}, too finely to matter here`]};let[[v],k]=[u.n,g.score(a)];return{...y,standing:Math.
abs(k-y.value)<=.001*Math.abs(y.value)?k:void 0,conditional:{why:`the values are rounded to ${Ue(c)}, which matters here, so the null was simulated with its val\
ues rounded likewise, to the nearest`,method:"simulated",sampler:{draw:T=>g.scoreRounded(g.draw(T)),cost:v*(li+(t.steps?.(v)??0))}}}}function yo(e,t){if(!t.every(
n=>Number.isInteger(n)&&n>=0)||t.length<2||t.length>1e3||M(t)<2||M(t)>1e9)throw new E("data","Counts must be whole numbers, none negative, in 2 to 1,000 cells, \
and add to at least 2.");return{design:{n:[M(t)],cells:[t.length]},value:e.ofCounts(t)}}var hi=1.03;async function di(e,t,n,{pause:r}){let[o,[s,i]]=[Ne.get(e.id),t];if(o.kind==="sample")return n.areCounts?yo(o,s):wo(e,o,s,n,r);if(o.kind==="pairs")return o.
observe(s,s.map((u,m)=>(i?.[m]??0)+(n.median??0)));let[{least:l,most:a=1e3}]=e.parameters;if(t.length<l||t.length>a){let u=l===a?`${l} groups`:t.length<l?`at le\
ast ${l} groups`:`at most ${a} groups`;throw new E("data",`This test compares ${u}; ${t.length} ${t.length===1?"is":"are"} chosen. Check how the data are read, \
or choose another test.`)}return o.observe(t)}async function fi(e,{conditional:t,value:n,standing:r},o){if(!t)return Pn(e,o);let{method:s,sampler:i,why:l}=t,a=Gt(
e),u=await t.exact?.(o.pause)??await Wt(i,a.value,o.pause,{method:s,isContinuous:!1,observed:r??n});if(t.onlyChecks){let m=await Pn(e,o),c=await u.chance(Number(
(await m.law.critical(a,"upper")).critical??1/0),"upper");if(c.bound||c.value-2*(c.error??0)<=hi*a.value)return m}return{law:u,why:l,isRead:!1}}async function vo(e,t,n,r){
let o=await di(e,t,n,r),s={table:e,design:o.design,alpha:n.alpha,tail:n.tail},i=await fi(s,o,r),l=await co(s,i,o.standing??o.value),a=Object.assign(l.observed,{
value:o.value,effect:o.effect}),u=[...i.why?[i.why]:[],...o.notes??[],...l.notes];if(e.tails.length===2&&n.tail!=="two-sided"&&a.chance.value>.5){let m=n.tail===
"upper"?"lower":"upper";(await i.law.chance(o.value,m)).value<.5&&u.push(`if anything ${e.meanings[m]}, which is the ${m} tail`)}return i.why===qe&&n.tail==="tw\
o-sided"&&u.push("the p-value is twice the smaller tail. With ties, programs that add the two tails give another"),e.either_side&&n.tail==="two-sided"&&a.reject&&
u.unshift(`in these data ${e.meanings[a.tail]}`),{...l,notes:u,warnings:o.warnings??[],against:o.against,rounding:o.rounding}}var Fn=new URL("..",document.currentScript.src).href,L=e=>document.getElementById(e);function _(e,t={},...n){let r=Object.assign(document.createElement(e),t);return r.
append(...n),r}var st=(e,t,n="")=>_("a",{href:Fn+e,className:n},t),Qt=(e,t)=>_("button",{className:"button",type:"button",onclick:t},e);function Kt(e,t){let n=Qt(
e,async()=>{try{await navigator.clipboard.writeText(t()),n.textContent="Copied",setTimeout(()=>n.textContent=e,2e3)}catch{prompt("Copy this:",t())}});return Object.
assign(n,{ariaLive:"polite"})}function zt(e){return _("div",{className:"command"},_("code",{},e),_("p",{className:"actions"},Kt("Copy command",()=>e),st("about/\
index.html#get-the-package","How to get the command")))}function jn(e,t,n){L(e).replaceChildren(...t),L(e).value=n,L(e).value!==n&&L(e).append(new Option(n.slice(
0,40),n,!0,!0))}function Ge(e,t,n="",r=[]){let o=r.map(([s,i])=>Qt(s,()=>{L(e).value=i,L(e).dispatchEvent(new Event("input",{bubbles:!0})),L(e).focus()}));L(`${e}\
-message`).className=`message ${n}`.trim(),L(`${e}-message`).replaceChildren(t,...r.length?[_("span",{className:"actions"},...o)]:[]),L(e).ariaInvalid=String(n===
"wrong")}function xo(e,t,n="",r="field"){return e.setAttribute("aria-describedby",`${e.id}-hint ${e.id}-message`),_("div",{className:r},_("label",{htmlFor:e.id},
t),e,_("p",{id:`${e.id}-hint`,className:"message"},n),_("p",{id:`${e.id}-message`,className:"message"}))}var[pi,Mo,gi,bi]=[5,12,12,40],wi={wide:"A column a group",long:"A row a value, with its group",rows:"A row a group"};function So({choices:e,columns:t,groups:n},r,o){
function s(u,m,c){let h=_("select",{id:`choice-${u}`},...c.map(([d,g])=>new Option(g,String(d),!1,d===e[u])));return h.onchange=()=>o({[u]:c[h.selectedIndex][0]}),
xo(h,m)}let i=t.map(({at:u,name:m})=>[u,m]),l=_("input",{id:"choice-header",type:"checkbox",checked:e.header,onchange:()=>o({header:l.checked})}),a=[_("label",{
className:"tick wide"},l,"The first row holds names"),s("delimiter","Split at",Object.keys(Lt).map(u=>[u,u==="nothing"?u:`${u}s`])),s("decimal","Decimal mark",[
["point","point: 1.5"],["comma","comma: 1,5"]])];return r.kind==="sample"?t.length>1?[...a,s("value","Values",[...i,[mr,"all the columns"]])]:a:r.kind==="pairs"?
r.byDifference?[...a,s("value","Values",i),s("other","Less these",[...i,[Nt,"none: one sample"]])]:[...a,s("value","One measurement",i),s("other","The other",i)]:
(a.push(Object.assign(s("layout","Layout",Object.entries(wi)),{className:"field wide"})),e.layout==="long"&&a.push(s("value","Values",i),s("labels","Groups' lab\
els",i)),n.length&&n.length<=bi?[...a,yi(n,e.unused,r.isOrdered,o)]:a)}function yi(e,t,n,r){let o=e.map((s,i)=>{let l=t.filter(c=>c!==s),a=_("input",{id:`use-${s}`,
type:"checkbox",checked:!t.includes(s),onchange:()=>r({unused:a.checked?l:[...l,s]})}),u=i?e.with(i,e[i-1]).with(i-1,s):[...e.slice(1),s],m=Object.assign(Qt(i?"\
\u2191":"\u2193",()=>r({order:u})),{id:`move-${s}`,ariaLabel:`Move ${s} ${i?"up":"to the end"}`});return _("li",{},m,_("label",{className:"tick"},a,s.slice(0,60)))});
return _("fieldset",{className:"groups wide"},_("legend",{},n?"Groups, lowest expected first":"Groups"),_("ol",{},...o))}function $o({columns:e,rows:t,used:n,marks:r}){
let o=e.slice(0,gi),s=c=>e.some(({at:h})=>r.has(`${c.line},${h}`)),i=t.filter((c,h)=>t.length<=Mo||h<pi||h===t.length-1||s(c)).slice(0,Mo);function l(c,h,d,g){let b=h.
length>24?`${h.slice(0,23)}\u2026`:h;return _(c,{className:n.has(d)?"":"unused"},r.has(g)?_("mark",{},`${b} ?`):b)}let a=e.filter(({at:c})=>!n.has(c)).map(({name:c})=>c),
u=`${ue(t.length)} row${t.length===1?"":"s"}${i.length<t.length?`, of which ${i.length} are shown`:""}.`+(a.length&&n.size?` Not used: ${a.slice(0,8).join(", ")}\
.`:""),m=_("table",{className:"preview"},_("caption",{},u),_("thead",{},_("tr",{},_("th",{},"Row"),...o.map(({at:c,name:h})=>l("th",h,c,`,${c}`)))),_("tbody",{},
...i.map(({line:c,cells:h})=>_("tr",{},_("th",{scope:"row"},String(c)),...o.map(({at:d})=>l("td",h[d]??"",d,`${c},${d}`))))));return _("div",{className:"scrolle\
r",tabIndex:0,role:"region",ariaLabel:"The data as read"},m)}function K(e,t,n=""){let r=document.createElementNS("http://www.w3.org/2000/svg",e);for(let[o,s]of Object.entries(t))r.setAttribute(o,String(s));return r.textContent=
n,r}function Wn(e,t,n=!1){let r=10**Math.floor(Math.log10((t-e)/5)),o=P(Math.max(-e,t)+r,Math.min(Math.ceil(Math.log10(Math.max(-e,t)/r))+1,15)||1).length,s=[1,
2,5,10].find(a=>(t-e)/(a*r)<=(o>7?3:6))??20,i=Math.max(s*r,n?1:0),l=Math.ceil(e/i);return F(Math.floor(t/i)-l+1).map(a=>(l+a)*i)}function He(e,t,n,r,o=!1){return[
K("path",{class:"axis",d:`M${e(t)} ${r}H${e(n)}`}),...Wn(t,n,o).flatMap(s=>[K("path",{class:"axis",d:`M${e(s)} ${r}v5`}),K("text",{x:e(s),y:r+20,"text-anchor":"\
middle"},P(s,13))])]}var[Ve,it,xt]=[420,14,12],[vi,qn]=[1500,30];function Yt(e){let[t,n]=[Math.min(...e),Math.max(...e)],r=(n-t||Math.abs(t)||1)/20;return[t-r,n+r]}var Qe=([e,t],n,r)=>o=>n+
(r-n)*(o-e)/(t-e),xi=e=>e.length>11?`${e.slice(0,10)}\u2026`:e;function To(e){let t=e.filter((n,r)=>r%Math.ceil(e.length/vi)===0);return K("path",{class:"data",
"stroke-width":e.length>300?3:7,d:t.map(([n,r])=>`M${n} ${r}h0`).join("")})}function Jt(e,t,n){let r=K("svg",{viewBox:`0 0 ${Ve} ${e}`,role:"img","aria-label":t});
return r.append(...n),_("figure",{className:"chart"},r,_("figcaption",{},t))}function Un(e,[t,n],r){return Wn(t,n).flatMap(o=>[K("path",{class:"grid",d:`M${r} ${e(
o)}H${Ve-it}`}),K("text",{x:r-6,y:e(o)+4,"text-anchor":"end"},P(o,6))])}function Bn(e,t){let n=e.slice(0,qn),r=Yt(n.flatMap(({values:a})=>a)),[o,s]=[Qe(r,84,Ve-
it),xt+34*n.length],i=n.flatMap(({name:a,values:u},m)=>{let[c,h]=[xt+34*m+14,ce(u)],[d,g]=ge(h),b=d.flatMap((x,y)=>F(g[y]).map(v=>[o(x),c+Math.min(6,22/g[y])*(v-
(g[y]-1)/2)]));return[K("text",{class:"label",x:76,y:c+4,"text-anchor":"end"},xi(a)),To(b),K("path",{class:"observed",d:`M${o(At(u))} ${c-13}v26`})]}),l=e.length>
qn?` Only the first ${qn} groups are drawn.`:"";return Jt(s+28,t+l,[...i,...He(o,...r,s)])}function ko([e,t]){let[n,r]=[Yt(e.values),Yt(t.values)],[o,s]=[Qe(n,56,
Ve-it),Qe(r,190,xt)],i=To(e.values.map((l,a)=>[o(l),s(t.values[a])]));return Jt(218,`${t.name} (up) against ${e.name} (across).`,[...Un(s,r,56),i,...He(o,...n,190)])}
function _o({values:e}){let[t,n]=[[.5,e.length+.5],[0,Math.max(...e)]],[r,o]=[Qe(t,56,Ve-it),Qe(n,190,xt)],s=e.map((l,a)=>K("rect",{class:"bulk",x:r(a+.6),y:o(l),
width:r(.8)-r(0),height:o(0)-o(l)})),i=K("path",{class:"guide",d:`M56 ${o(ee(e))}H${Ve-it}`});return Jt(218,"The count in each cell. The dashed line is what the\
 null expects.",[...Un(o,n,56),...s,i,...He(r,t[0],t[1],190,!0)])}function Eo({values:e},{shape:t,centre:n,scale:r}){let o=[Math.max(t.low,-2),Math.min(t.high,2.5)].
map(c=>n+r*c),[s,i]=[Yt([...e,...o]),ce(e)],[l,a]=[Qe(s,40,Ve-it),Qe([0,1],190,xt)],u=Array.from(i,(c,h)=>`H${l(c).toFixed(1)}V${a((h+1)/e.length).toFixed(1)}`).
join(""),m=F(201).map(c=>s[0]+(s[1]-s[0])*c/200).map(c=>`${l(c)} ${a(t.cdf((c-n)/r))}`);return Jt(218,`The share of your values up to each point (steps), and th\
e share that the ${t.name} distribution expects (dashed).`,[...Un(a,[0,1],40),K("path",{class:"guide",d:`M${m.join("L")}`}),K("path",{class:"line s0",d:`M${l(s[0])}\
 ${a(0)}${u}H${l(s[1])}`}),...He(l,...s,190)])}var Mi=10n**7n,Zt=e=>e[0].toUpperCase()+e.slice(1)+(/[.?]$/.test(e)?"":".");var Si=e=>e==="two-sided"?e:`${e} tail`,Ro=({alpha:e,tail:t})=>`\u03B1 = ${P(e.value,10)}, ${Si(t)}`;function Lo({cells:e,law:{points:t},observed:n}){let r=t.find(
([,i])=>i<=.5)?.[0]??0,o=(i,l)=>Math.ceil(Math.log10(Math.abs(i/(i-l)))),s=e.flatMap(([,{critical:i}])=>i?[o(Number(i),r)+3,o(Number(i),n?.value??0)+1]:[]);return Math.
min(Math.max(5,...s.filter(Number.isFinite)),15)}function Gn(e,{critical:t="",attained:n,isRough:r}){let[o,s]=[Lo(e),t.replace(/^[-0.]+|\./g,"").length];return n||
r||s<=o&&Math.abs(Number(t))>=1e-6?Je(t):P(Number(t),Math.min(o,s)||1)}function Mt(e){let{question:{table:t,design:n},cells:r}=e,o=r.filter(([,s])=>s.critical);
if(t.either_side&&o.length===2){let[s,i]=o.map(([,l])=>Number(l.critical));if(s+i===Ne.get(t.id)?.support(n)[1])return[`${t.either_side.smaller} \u2264 ${s}`]}return o.
map(([s,i])=>`${t.symbol} ${s==="upper"?"\u2265":"\u2264"} ${Gn(e,i)}`)}function Ao(e){let t=Mt(e).join(" or "),[[,{note:n}]]=e.cells,r=e.cells.length>1?` A two\
-sided test allows each tail ${P(e.question.alpha.value/2,10)}.`:"";return t?`Reject the null hypothesis when ${t.startsWith("the ")?t.replace("\u2264","is at m\
ost"):t}.`:`${Zt(n??"none exists")}${r} Choose another level or other sizes.`}function Xt(e,t){let n=e>.99?7:3,r=Number(e.toPrecision(n)),o=10**(Math.floor(Math.
log10(e))-n+1);return P(t*(r-e)>=0?r:r+t*o,n)}function en({value:e,least:t,bound:n,error:r,exact:o},s=!1){if(n)return`p ${n==="<"?`\u2264 ${Xt(e,1)}`:`\u2265 ${Xt(
e,-1)}`}`;if(t!==void 0)return`p is between ${Xt(t,-1)} and ${Xt(e,1)}`;if(r&&r>e*1e-4)return`p = ${ye(e,r)}${s?"":` \xB1 ${P(r,1)}`}`;let[i,l]=o&&!s&&o[1]<10n**
40n?zn(o):[1n,1n];return`p = ${P(e)}${l>1n&&l<Mi?` = ${i}/${l}`:""}`}function St(e){return`${e.question.table.symbol} = ${X(e.observed.value,Lo(e))}`}function Io({
question:{table:e,alpha:t,tail:n},observed:r}){let{chance:o,reject:s}=r,i=`at the ${P(100*t.value,8)}% level`,l=n==="two-sided"&&e.either_side?.meaning||e.meanings[r.
tail];if(s===null)return`The p-value is not known finely enough here to decide the test ${i}.`;let a=o.error&&Math.abs(o.value-t.value)<3*o.error;return(s?`Reje\
ct ${i}: ${l}.`:`Do not reject ${i}: too little evidence ${n==="two-sided"?"in either direction":`that ${l}`}.`)+(a?" The p-value is within its error of the lev\
el: a close call.":"")}function tn({law:{method:e,replications:t},cells:n}){return(n.some(([,o])=>o.isRough)?`an outline of the ${e} distribution`:e)+(t?`${e===
"numerical"?"; checked by":","} ${ue(t)} replications`:"")}function No({question:{table:e},isTabled:t}){let n=t?`${e.title}, version ${e.version}, ${e.hash}.`:"\
Computed in the browser by the critvals site, not read from a table version.";return`The critvals project (${e.year}). ${n}`}var $t=class extends Error{},Oo=25;function Co(e,t){let n=performance.now()+Oo;return async r=>{if(performance.now()>n&&(e()&&t(r),await new Promise(o=>setTimeout(
o)),n=performance.now()+Oo),!e())throw new $t}}var nn={width:420,height:170,side:14,top:24,floor:140,mostBars:90,bins:80};function Po(e,t){let n=e.findIndex(l=>l[0]>=t);if(n<=0)return e[n?e.length-1:0][1];let[
[r,o],[s,i]]=[e[n-1],e[n]];return o+(i-o)*(t-r)/(s-r)}function $i(e,t,n){let r=m=>(e.findLast(c=>c[1]>=m)??e[0])[0],o=r(.5)+10*(r(.1)-r(.5)),s=[r(.9998),Math.min(
r(5e-4),o),...t],[i,l]=[Math.min(...s),Math.max(...s)],a=l-i||1,u=Math.min(Math.max(n??i,i-a/2),l+a/2);return[Math.min(i,u)-a/25,Math.max(l,u)+a/25]}function Do({
question:e,law:{points:t},cells:n,observed:r},o){let s=n.filter(([,y])=>y.critical).map(([y,v])=>({tail:y,at:Number(v.critical)})),i=r?.value,[l,a]=$i(t,s.map(y=>y.
at),i),{width:u,height:m,side:c,top:h,floor:d}=nn,g=y=>c+(u-2*c)*Math.min(Math.max((y-l)/(a-l),0),1),b=K("svg",{viewBox:`0 0 ${u} ${m}`,role:"img","aria-label":o}),
x=t.filter(([y])=>y>=l&&y<=a);if((e.table.discrete||t.length<=nn.mostBars)&&x.length<=nn.mostBars){let y=Math.max(...x.map(([,T,I])=>T-I)),v=x.slice(1).map(([T],I)=>g(
T)-g(x[I][0])),k=Math.max(Math.min(18,...v)*.8,1.5);for(let[T,I,f]of x){let p=s.some(S=>S.tail==="upper"?T>=S.at:T<=S.at),w=Math.max((I-f)/y*(d-h-8),1);b.append(
K("rect",{class:p?"region":"bulk",x:g(T)-k/2,y:d-w,width:k,height:w}))}}else{let y=(a-l)/nn.bins,[v,k]=[t[0][0],t[t.length-1][0]],T=w=>{let[S,$]=[Math.max(w-y,v),
Math.min(w+y,k)];return w<v||w>k?0:(Po(t,S)-Po(t,$))/($-S)},I=(w,S)=>Array.from({length:161},($,A)=>w+(S-w)*A/160),f=Math.max(...I(l,a).map(T)),p=(w,S)=>{let $=I(
w,S).map(A=>`${g(A)} ${d-T(A)/f*(d-h-8)}`);return`M${g(w)} ${d}L${$.join("L")}L${g(S)} ${d}Z`};b.append(K("path",{class:"bulk",d:p(l,a)}));for(let w of s)b.append(
K("path",{class:"region",d:w.tail==="upper"?p(w.at,a):p(l,w.at)}))}for(let y of s){let[v,k]=y.tail==="upper"?[g(y.at),g(a)]:[g(l),g(y.at)];b.prepend(K("rect",{class:"\
zone",x:v,y:h,width:k-v,height:d-h})),k-v>44&&b.append(K("text",{class:"zone-label",x:(v+k)/2,y:h+16,"text-anchor":"middle"},"reject"))}if(b.append(...He(g,l,a,
d,e.table.integer)),i!==void 0){let y=g(i)>u-50?"end":g(i)<50?"start":"middle",v=`${i<l?"\u2190 ":""}observed${i>a?" \u2192":""}`;b.append(K("path",{class:"obse\
rved",d:`M${g(i)} ${h-6}V${d}`})),b.append(K("text",{class:"label",x:g(i),y:h-11,"text-anchor":y},v))}return b}var Ti=250,Tt=0;function at(e,...t){return L("answer").replaceChildren(_("p",{className:"asked"},e)),L("more").replaceChildren(...t),++Tt}function Fo(e,t){let n=at(
"Working\u2026");setTimeout(()=>n===Tt&&e(),t?Ti:0)}async function rn(e){let t=_("progress",{hidden:!0,ariaLabel:"Progress"}),n=at("Working\u2026",t),r=o=>Object.
assign(t,{hidden:!1},o===void 0?{}:{value:o});try{let[o,s]=await e(Co(()=>n===Tt,r));if(n!==Tt)return;L("answer").replaceChildren(...o),L("more").replaceChildren(
...s)}catch(o){if(o instanceof $t||n!==Tt)return;if(!(o instanceof E))throw at("No answer. Something went wrong."),o;at(`No answer. ${o.message}`,...o.remedy.command?
[zt(o.remedy.command)]:[]),Ge(o.field,o.message,"wrong",o.remedy.fixes)}}function jo(e){let t=Bt(e);return[...new Set(t.map(n=>n.question))].map(n=>_("optgroup",
{label:n},...t.filter(r=>r.question===n).map(r=>new Option(r.name,r.id))))}function Wo({meanings:e,either_side:t,one_tail:n,tails:r},o){return r.length===1?n?Zt(
n):"":o==="upper"||o==="lower"?`Asks whether ${e[o]}.`:t?`Asks whether ${t.meaning}.`:"Looks for a departure in either direction."}var lt=(e,t)=>[...new Set(t)].
flatMap(n=>n?[_("p",{className:e},Zt(n))]:[]);function qo(e){let{chance:t,reject:n}=e.observed;return _("p",{className:`decision ${n?"rejects":""}`},_("b",{},`${St(
e)}, ${en(t)}`)," ",Io(e))}function Uo(e){let{question:{table:t},law:n,observed:r}=e,o=Mt(e).join(" or "),s=`How ${t.symbol} varies when the null hypothesis is \
true${o?`. The test rejects in the shaded part, ${o}`:""}.`,i=r?` The observed value is ${St(e).split(" = ")[1]}.`:"";return _("figure",{className:"chart"},Do(e,
s+i),_("figcaption",{},`${s} ${n.sketch??""}`))}function Bo(e,...t){let{question:{table:n},cells:r,observed:o,isTabled:s,isRead:i}=e,l=r.map(([,g])=>g).filter(g=>g.
critical),a=l.reduce((g,b)=>g+(b.attained??0),0),u=l.reduce((g,b)=>g+(b.error??0),0),m=l.length===1&&l[0].level?l[0].level:u?ye(a,u):P(a),c=st(`tables/${n.id}/${n.
version}/index.html`,`${n.id} ${n.version}`),h=(g,b)=>st(`glossary/index.html#${g}`,b),d=[...t,[h("effect-size",o?.effect?.name??""),o?.effect?P(o.effect.size):
""],["To all its digits",t.length?"":l.flatMap(g=>Gn(e,g)===Je(g.critical)?[]:[g.critical]).join(" and ")],[h("true-level","True level"),a?m:""],[h("standard-er\
ror",`Standard error of the ${a?"level":"critical value"}`),l.flatMap(g=>g.error?[P(g.error,2)]:[]).join(" and ")],...(t.length?[]:n.labels).map((g,b)=>[g+(r.length>
1?", each tail":""),r.flatMap(([,x])=>x.extras?.[b]?.replace("-","\u2212")||[]).join(" and ")]),[h("methods","Method"),tn(e)],["Source",s?_("span",{},"table ",c,
o&&!i?"; the p-value was computed in your browser":""):"computed in your browser, not read from a table version"]];return _("dl",{className:"report"},...d.filter(
([,g])=>g).flatMap(([g,b])=>[_("dt",{},g),_("dd",{},b)]))}var Go=10;function ki({shape:{name:e,low:t},centre:n,scale:r}){return e==="uniform"?`uniform distribution from ${X(n,6)} to ${X(n+r,6)}`:`${e} distribution with\
 mean ${t?`${X(n,6)} and standard deviation `:""}${X(r,6)}`}function Ho(e,t=0){return[...e.map(({name:n})=>n),...t||e.length===1?[X(t,12)]:[]].join(" less ")}function Vo({
answer:{against:e},twin:t,reading:{samples:n},settings:r}){let[{name:o,values:{length:s}}]=n;if(t.kind==="groups"){let i=n.map(l=>`${l.name} (n = ${ue(l.values.
length)})`);return n.length>Go?`${n.length} groups`:`${i.slice(0,-1).join(", ")} and ${i.at(-1)}${t.isOrdered?", in that order":""}`}return t.kind==="pairs"?`${t.
byDifference?Ho(n,r.median):`${o} with ${n[1].name}`} (${ue(s)} ${n.length>1?"pairs":"values"})`:e?`${o} (n = ${ue(s)}) against ${t.family?"a fitted":"the"} ${ki(
e)}`:`the counts in ${s} equally likely cells`}function _i({twin:e,reading:{samples:t}}){if(e.kind==="sample"||e.kind==="pairs"&&!e.byDifference||t.length>Go)return"";
let n=t.map(({name:r,values:o})=>`${X(At(o),8)} for ${r}`);return` The median was ${new Intl.ListFormat("en-GB").format(n)}.`}function Ei(e){let{answer:t}=e,{question:{
table:n,tail:r,alpha:o},observed:s,law:i}=t,{chance:l,effect:a,reject:u}=s,m=n.tails.length===1?"":r==="two-sided"?"two-sided ":`one-sided (${r} tail) `,c=a?`; ${a.
name.toLowerCase()} = ${P(a.size,3)}`:"",h=i.method==="numerical"?"computed numerically":tn(t),d=u===null?"":` The null hypothesis was ${u?"":"not "}rejected at\
 the ${P(100*o.value,8)}% level.`;return`The ${m}${n.name} test of ${Vo(e)} gave ${St(t)}, ${en(l,!0)} (${h})${c}.${_i(e)}${d}`}function Ri({answer:{against:e},
twin:t,reading:{samples:n},settings:r}){if(t.kind==="groups")return Bn(n,"Each value, by group. The bar is the group's median.");if(t.kind==="sample")return e?Eo(
n[0],e):_o(n[0]);if(!t.byDifference)return ko(n);let o=n[0].values.map((s,i)=>Number((s-(n[1]?.values[i]??0)-(r.median??0)).toPrecision(12)));return Bn([{name:"\
difference",values:o}],`Each difference: ${Ho(n,r.median)}. The bar is their median.`)}function Qo(e){let{answer:t,reading:n}=e,r=n.missing?` ${ue(n.missing)} l\
eft out as missing.`:"";return[_("p",{className:"asked"},`${t.question.table.name} test of ${Vo(e)} \xB7 ${Ro(t.question)}.${r}`),...lt("warning",n.doubts.slice(
0,6)),qo(t),...lt("warning",t.warnings)]}function Ko(e){let{answer:t,command:n}=e,{table:r}=t.question,o=`${Ei(e)} ${No(t)}`,s=t.observed.reject===null||t.observed.
chance.value>.001&&t.observed.chance.bound==="<",i=Mt(t).length?Ao(t):"There is no critical value at this level.";return[...s?[_("p",{},"Save the data, laid out\
 as they were read, in data.csv, and the command goes further:"),zt(n)]:[],_("div",{className:"charts"},Ri(e),Uo(t)),Bo(t,["Rule",i]),...lt("note",[...t.notes,r.
caution]),_("p",{className:"citation paper"},o),_("p",{className:"actions"},Kt("Copy for a paper",()=>o),...t.isTabled?[Kt("Copy BibTeX",()=>r.bibtex)]:[],st(`t\
ables/${r.id}/index.html`,"About this statistic","button"))]}var Hn=new Map,zo=new Map;Object.assign(window,{receiveData:(e,t)=>zo.set(e,t)});var on=e=>{let t=Hn.get(e)??new Promise((n,r)=>{let o=_("script",{src:`${Fn}loo\
kup/${e}.js`});o.onload=()=>n(zo.get(e)),o.onerror=()=>{Hn.delete(e),r(new E("table","The table did not load. Check the connection and try again."))},document.head.
append(o)});return Hn.set(e,t),t};var Li="mann-whitney-u",Vn={uniform:{labels:["From","To"],usual:["0","1"]},normal:{labels:["Mean","Standard deviation"],usual:["0","1"]},exponential:{labels:["M\
ean"],usual:["1"]}},Ke=[],Ce={},Yo="",sn=()=>Ke.find(e=>e.id===L("table").value),ut=(e,t)=>L(e).closest(".field").hidden=!t;function Ai(e,t){let n=t.kind==="sam\
ple"&&t.ofCounts,r=t.kind==="sample"&&!(n&&L("counts").value==="counts"),o=r&&!t.family,{labels:s}=Vn[L("null").value];ut("counts",n),ut("cells",n&&r),ut("null",
o),["first","second"].forEach((i,l)=>{ut(i,o&&s[l]),L(i).labels[0].textContent=s[l]??i}),ut("resolution",r),ut("median",t.kind==="pairs"&&t.byDifference),Ge("ta\
ble",e.summary),Ge("tail",Wo(e,L("tail").value))}function kt(e,t=-1/0){let n=Et(e,L(e).value);if(!n||n.value<=t)throw new E(e,t>-1/0?`Give a number above ${t}.`:
"Give a number.");return n.value}function Ii(){if(L("null").value==="exponential")return{shape:tt,centre:0,scale:kt("first",0)};let e=kt("first");return L("null").
value==="normal"?{shape:pt,centre:e,scale:kt("second",0)}:{shape:pr,centre:e,scale:kt("second",e)-e}}function Ni(){let e=(r,o)=>L(r).closest("[hidden]")?void 0:
o(),t=e("cells",()=>kt("cells",1));if(t&&(!Number.isInteger(t)||t>1e3))throw new E("cells","Give a whole number from 2 to 1,000.");let n=e("resolution",()=>Et("\
resolution",L("resolution").value)?.value);if(n&&n<0)throw new E("resolution","Give a step, such as 0.1; or 0 for none.");return{alpha:Yn(L("alpha").value),tail:L(
"tail").value,stated:e("null",Ii),median:e("median",()=>Et("median",L("median").value)?.value),areCounts:e("counts",()=>L("counts").value==="counts"),cells:t,resolution:n}}
function Oi({id:e},t,{choices:n,columns:r,samples:o},s){let i=v=>`'${v.replaceAll("'","'\\''")}'`,l=v=>r.findIndex(k=>k.at===v)+1,{alpha:a,tail:u,stated:m,areCounts:c,
cells:h,median:d,resolution:g}=s,b=i(o.map(({name:v})=>v.replace(/^column /,"")).join(",")),x={wide:"--wide",rows:"--rows",long:`--value ${l(n.value)} --group ${l(
n.labels)}`},y={uniform:"uniform",normal:"norm"}[m?.shape.name??""]??"expon";return[`critvals test ${e} data.csv --alpha ${a.value} --tail ${u} --${n.header?"":
"no-"}header`,t.kind==="groups"?`${x[n.layout]} --only ${b} --order ${b}`:"",t.kind==="pairs"?`--only ${[n.value,n.other].map(l).filter(Boolean)}`:"",t.kind==="\
sample"&&l(n.value)?`--${c?"count":"value"} ${l(n.value)}`:"",m?`--null "${y}(${m.centre},${m.scale})"`:"",...Object.entries({cells:h,median:d,resolution:g}).map(
([v,k])=>k===void 0?"":`--${v}=${k}`)].filter(Boolean).join(" ")}function Jo(e,t){let n=document.activeElement?.id,r=o=>{let{delimiter:s,decimal:i,header:l}=Ce;
Ce={..."delimiter"in o||"layout"in o||"header"in o?{delimiter:s,decimal:i,header:l}:Ce,...o},an()};L("reading").hidden=!e,L("choices").replaceChildren(...e?So(e,
t,r):[]),L("preview").replaceChildren(...e?[$o(e),...lt("warning",e.fault?e.doubts.slice(0,6):[])]:[]),n&&L(n)?.focus({preventScroll:!0})}function an(){for(let o of L(
"query").querySelectorAll(".field > :is(input, select, textarea)"))Ge(o.id,"");let[e,t]=[sn(),L("data").value];if(!e)return rn(()=>Promise.reject(new E("table",
"There is no such test. Choose one from the list.")));let n=Ne.get(e.id),r=t.trimStart().split(`
`,1)[0];return r!==Yo&&([Ce,Yo]=[{},r]),Ai(e,n),t.trim()?rn(async o=>{let s;try{s=hr(t,n,Ce,!L("counts").closest("[hidden]")&&L("counts").value==="counts")}finally{
Jo(s,n)}if(s.fault)throw new E("data",s.fault);let i=Ni(),[l,a]=[Oi(e,n,s,i),Jn(i.alpha)];a&&Ge("alpha",a.message,"doubt",a.remedy.fixes);let u=await vo(e,s.samples.
map(({values:c})=>c),i,{load:on,pause:o}).catch(c=>{throw c instanceof we?new E("data","This is too much work for a page. Save the data, laid out as they were r\
ead, in data.csv, and the command may go further.",{command:l}):c});a&&u.warnings.unshift(a.message);let m={answer:u,twin:n,reading:s,settings:i,command:l};return[
Qo(m),Ko(m)]}):(Jo(void 0,n),at("Paste your data, open a file, or try the example. The answer appears here."))}function Xo(e){let t=sn();jn("table",jo(Ke),e);let n=sn()??
t??Ke[0];jn("tail",oo(n).map(r=>new Option(r)),n.default_tail??"upper"),history.replaceState(null,"",`?${new URLSearchParams({table:e})}`)}function Ci({id:e,tagName:t,
value:n}){if(e!=="file"){if(e==="table"){let{delimiter:r,decimal:o,header:s}=Ce;Ce={delimiter:r,decimal:o,header:s},Xo(n)}e==="null"&&([L("first").value,L("seco\
nd").value=""]=Vn[n].usual),Fo(an,t!=="SELECT")}}function Zo(e){[L("data").value,Ce]=[e,{}],an()}async function Pi(e){let t=new Uint8Array(await e.slice(0,2*dt+
2).arrayBuffer()),n=t[0]+t[1]===509,r=new TextDecoder(n?t[0]===255?"utf-16le":"utf-16be":"utf-8").decode(t),o=r.includes("\uFFFD")?new TextDecoder("windows-1252").
decode(t):r;if(L("file").value="",!o.includes("\0")&&o.length<=dt&&t.length===e.size)return Zo(o);let s=o.includes("\0")?new E("data","That is not a text file. \
Copy the cells from the spreadsheet and paste them here, or save it as CSV."):Xe();await rn(()=>Promise.reject(s))}async function Di(){let e=sn(),t=e&&(await on(
"examples"))[e.id];if(!t)return;let n={tail:e.default_tail??"upper",resolution:"",median:""};for(let[r,o]of Object.entries({...n,...t.fields}))L(r).value=o;Zo(t.
text)}async function Fi(){if(Ke=Bt(await on("catalog")).filter(t=>Ne.has(t.id)),!Ke.length)return;let e=Ke.find(t=>t.id===Li)??Ke[0];L("null").append(...Object.
keys(Vn).map(t=>_("option",{},t))),Xo(new URLSearchParams(location.search).get("table")??e.id),L("tester").hidden=!1,L("query").addEventListener("input",t=>Ci(t.
target)),L("query").addEventListener("submit",t=>t.preventDefault()),L("example").addEventListener("click",Di),L("open").addEventListener("click",()=>L("file").
click()),L("file").addEventListener("change",()=>L("file").files?.[0]&&Pi(L("file").files[0])),an()}Fi();})();
/*! Bundled license information:

papaparse/papaparse.min.js:
  (* @license
  Papa Parse
  v5.7.2
  https://github.com/mholt/PapaParse
  License: MIT
  *)
*/
