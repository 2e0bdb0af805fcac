// Generated from site/scripts by `npm run bundle`. Do not edit.
"use strict";(()=>{var Yo=Object.create;var Vn=Object.defineProperty;var zo=Object.getOwnPropertyDescriptor;var Jo=Object.getOwnPropertyNames;var Xo=Object.getPrototypeOf,Zo=Object.prototype.hasOwnProperty;var es=(e,t)=>()=>{try{return t||e((t={exports:{}}).exports,t),t.exports}catch(n){throw t=0,n}};var ts=(e,t,n,r)=>{if(t&&typeof t=="object"||typeof t=="function")for(let o of Jo(t))!Zo.call(e,o)&&o!==n&&Vn(e,o,{get:()=>t[o],enumerable:!(r=zo(t,o))||r.enumerable});
return e};var ns=(e,t,n)=>(n=e!=null?Yo(Xo(e)):{},ts(t||!e||!e.__esModule?Vn(n,"default",{value:e,enumerable:!0}):n,e));var zn=es((an,ln)=>{((e,t)=>{typeof define=="function"&&define.amd?define([],t):typeof ln=="object"&&typeof an<"u"?ln.exports=t():e.Papa=t()})(an,function e(){var t=typeof self<
"u"?self:typeof window<"u"?window:t!==void 0?t:{},n=!t.document&&!!t.postMessage,r=t.IS_PAPA_WORKER||!1,o={},s=0,i={};function a(p){return p.charCodeAt(0)===65279?
p.slice(1):p}function l(p){this._handle=null,this._finished=!1,this._completed=!1,this._halted=!1,this._input=null,this._baseIndex=0,this._partialLine="",this._rowCount=
0,this._start=0,this._nextChunk=null,this.isFirstChunk=!0,this._completeResults={data:[],errors:[],meta:{}},function(f){var w=E(f);w.chunkSize=parseInt(w.chunkSize),
f.step||f.chunk||(w.chunkSize=null),this._handle=new d(w),(this._handle.streamer=this)._config=w}.call(this,p),this.parseChunk=function(f,w){var M=parseInt(this.
_config.skipFirstNLines)||0;if(this.isFirstChunk&&0<M){let O=this._config.newline;O||(S=this._config.quoteChar||'"',O=this._handle.guessLineEndings(f,S)),f=[...f.
split(O).slice(M)].join(O)}this.isFirstChunk&&N(this._config.beforeFirstChunk)&&(S=this._config.beforeFirstChunk(f))!==void 0&&(f=S),this.isFirstChunk=!1,this._halted=
!1;var M=this._partialLine+f,S=(this._partialLine="",this._handle.parse(M,this._baseIndex,!this._finished));if(!this._handle.paused()&&!this._handle.aborted()){
if(f=S.meta.cursor,M=(this._finished||(this._partialLine=M.substring(f-this._baseIndex),this._baseIndex=f),S&&S.data&&(this._rowCount+=S.data.length),this._finished||
this._config.preview&&this._rowCount>=this._config.preview),r)t.postMessage({results:S,workerId:i.WORKER_ID,finished:M});else if(N(this._config.chunk)&&!w){if(this.
_config.chunk(S,this._handle),this._handle.paused()||this._handle.aborted())return void(this._halted=!0);this._completeResults=S=void 0}return this._config.step||
this._config.chunk||(this._completeResults.data=this._completeResults.data.concat(S.data),this._completeResults.errors=this._completeResults.errors.concat(S.errors),
this._completeResults.meta=S.meta),this._completed||!M||!N(this._config.complete)||S&&S.meta.aborted||(this._config.complete(this._completeResults,this._input),
this._completed=!0),M||S&&S.meta.paused||this._nextChunk(),S}this._halted=!0},this._sendError=function(f){N(this._config.error)?this._config.error(f):r&&this._config.
error&&t.postMessage({workerId:i.WORKER_ID,error:f,finished:!1})}}function c(p){var f;(p=p||{}).chunkSize||(p.chunkSize=i.RemoteChunkSize),l.call(this,p),this._nextChunk=
n?function(){this._readChunk(),this._chunkLoaded()}:function(){this._readChunk()},this.stream=function(w){this._input=w,this._nextChunk()},this._readChunk=function(){
if(this._finished)this._chunkLoaded();else{if(f=new XMLHttpRequest,this._config.withCredentials&&(f.withCredentials=this._config.withCredentials),n||(f.onload=T(
this._chunkLoaded,this),f.onerror=T(this._chunkError,this)),f.ontimeout=T(this._chunkTimeout,this),f.open(this._config.downloadRequestBody?"POST":"GET",this._input,
!n),this._config.downloadTimeout&&!n&&(f.timeout=this._config.downloadTimeout),this._config.downloadRequestHeaders){var w,M=this._config.downloadRequestHeaders;
for(w in M)f.setRequestHeader(w,M[w])}var S;this._config.chunkSize&&(S=this._start+this._config.chunkSize-1,f.setRequestHeader("Range","bytes="+this._start+"-"+
S));try{f.send(this._config.downloadRequestBody)}catch(O){this._chunkError(O.message)}n&&f.status===0&&this._chunkError()}},this._chunkLoaded=function(){f.readyState===
4&&(f.status<200||400<=f.status?this._chunkError():(this._start+=this._config.chunkSize||f.responseText.length,this._finished=!this._config.chunkSize||this._start>=
(w=>(w=w.getResponseHeader("Content-Range"))!==null?parseInt(w.substring(w.lastIndexOf("/")+1)):-1)(f),this.parseChunk(f.responseText)))},this._chunkError=function(w){
w=f.statusText||w,this._sendError(new Error(w))},this._chunkTimeout=function(){this._chunkError("Request timed out after "+this._config.downloadTimeout+"ms")}}function m(p){
(p=p||{}).chunkSize||(p.chunkSize=i.LocalChunkSize),l.call(this,p);var f,w,M=typeof FileReader<"u";this.stream=function(S){this._input=S,w=S.slice||S.webkitSlice||
S.mozSlice,M?((f=new FileReader).onload=T(this._chunkLoaded,this),f.onerror=T(this._chunkError,this)):f=new FileReaderSync,this._nextChunk()},this._nextChunk=function(){
this._finished||this._config.preview&&!(this._rowCount<this._config.preview)||this._readChunk()},this._readChunk=function(){var S=this._input,O=(this._config.chunkSize&&
(O=Math.min(this._start+this._config.chunkSize,this._input.size),S=w.call(S,this._start,O)),f.readAsText(S,this._config.encoding));M||this._chunkLoaded({target:{
result:O}})},this._chunkLoaded=function(S){this._start+=this._config.chunkSize,this._finished=!this._config.chunkSize||this._start>=this._input.size,this.parseChunk(
S.target.result)},this._chunkError=function(){this._sendError(f.error)}}function u(p){var f;l.call(this,p=p||{}),this.stream=function(w){return f=w,this._nextChunk()},
this._nextChunk=function(){var w,M;if(!this._finished)return w=this._config.chunkSize,f=w?(M=f.substring(0,w),f.substring(w)):(M=f,""),this._finished=!f,this.parseChunk(
M)}}function h(p){l.call(this,p=p||{});var f=[],w=!0,M=!1;this.pause=function(){l.prototype.pause.apply(this,arguments),this._input.pause()},this.resume=function(){
l.prototype.resume.apply(this,arguments),this._input.resume()},this.stream=function(S){this._input=S,this._input.on("data",this._streamData),this._input.on("end",
this._streamEnd),this._input.on("error",this._streamError)},this._checkIsFinished=function(){M&&f.length===1&&(this._finished=!0)},this._nextChunk=function(){this.
_checkIsFinished(),f.length?this.parseChunk(f.shift()):w=!0},this._streamData=T(function(S){try{f.push(typeof S=="string"?S:S.toString(this._config.encoding)),w&&
(w=!1,this._checkIsFinished(),this.parseChunk(f.shift()))}catch(O){this._streamError(O)}},this),this._streamError=T(function(S){this._streamCleanUp(),this._sendError(
S)},this),this._streamEnd=T(function(){this._streamCleanUp(),M=!0,this._streamData("")},this),this._streamCleanUp=T(function(){this._input.removeListener("data",
this._streamData),this._input.removeListener("end",this._streamEnd),this._input.removeListener("error",this._streamError)},this)}function d(p){var f,w,M,S,O=Math.
pow(2,53),X=-O,ue=/^\s*-?(\d+\.?|\.\d+|\d+\.\d+)([eE][-+]?\d+)?\s*$/,xe=/^((\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d\.\d+([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z)))$/,
H=this,ce=0,A=0,ae=!1,C=!1,j=[],_={data:[],errors:[],meta:{}};function re(W){return p.skipEmptyLines==="greedy"?W.join("").trim()==="":W.length===1&&W[0].length===
0}function G(){if(_&&M&&(ge("Delimiter","UndetectableDelimiter","Unable to auto-detect delimiting character; defaulted to '"+i.DefaultDelimiter+"'"),M=!1),p.skipEmptyLines&&
(_.data=_.data.filter(function(V){return!re(V)})),J()){let V=function(se){j.push(se)};var P=V;if(_)if(Array.isArray(_.data[0])){for(var W=0;J()&&W<_.data.length;W++)
_.data[W].forEach(V);_.data.splice(0,1)}else _.data.forEach(V)}function q(V,se){for(var z=p.header?{}:[],U=0;U<V.length;U++){var I=U,ie=V[U],ie=((B,Q)=>(ee=>(p.
dynamicTypingFunction&&p.dynamicTyping[ee]===void 0&&(p.dynamicTyping[ee]=p.dynamicTypingFunction(ee)),(p.dynamicTyping[ee]||p.dynamicTyping)===!0))(B)?Q==="tru\
e"||Q==="TRUE"||Q!=="false"&&Q!=="FALSE"&&((ee=>{if(ue.test(ee)&&(ee=parseFloat(ee),X<ee&&ee<O))return 1})(Q)?parseFloat(Q):xe.test(Q)?new Date(Q):Q===""?null:Q):
Q)(I=p.header?U>=j.length?"__parsed_extra":j[U]:I,ie=p.transform?p.transform(ie,I):ie);I==="__parsed_extra"?(z[I]=z[I]||[],z[I].push(ie)):z[I]=ie}return p.header&&
(U>j.length?ge("FieldMismatch","TooManyFields","Too many fields: expected "+j.length+" fields but parsed "+U,A+se):U<j.length&&ge("FieldMismatch","TooFewFields",
"Too few fields: expected "+j.length+" fields but parsed "+U,A+se)),z}var Y;_&&(p.header||p.dynamicTyping||p.transform)&&(Y=1,!_.data.length||Array.isArray(_.data[0])?
(_.data=_.data.map(q),Y=_.data.length):_.data=q(_.data,0),p.header&&_.meta&&(_.meta.fields=j),A+=Y)}function J(){return p.header&&j.length===0}function ge(W,q,Y,P){
W={type:W,code:q,message:Y},P!==void 0&&(W.row=P),_.errors.push(W)}N(p.step)&&(S=p.step,p.step=function(W){_=W,J()?G():(G(),_.data.length!==0&&(ce+=W.data.length,
p.preview&&ce>p.preview?w.abort():(_.data=_.data[0],S(_,H))))}),this.parse=function(W,q,Y){var P=p.quoteChar||'"',P=(p.newline||(p.newline=this.guessLineEndings(
W,P)),M=!1,p.delimiter?N(p.delimiter)&&(p.delimiter=p.delimiter(W),_.meta.delimiter=p.delimiter):((P=((V,se,z,U,I)=>{var ie,B,Q,ee;I=I||[",","	","|",";",i.RECORD_SEP,
i.UNIT_SEP];for(var Ke=0;Ke<I.length;Ke++){for(var Me,lt=I[Ke],oe=0,Se=0,te=0,me=(Q=void 0,new b({comments:U,delimiter:lt,newline:se,preview:10}).parse(V)),_e=0;_e<
me.data.length;_e++)z&&re(me.data[_e])?te++:(Me=me.data[_e].length,Se+=Me,Q===void 0?Q=Me:0<Me&&(oe+=Math.abs(Me-Q),Q=Me));0<me.data.length&&(Se/=me.data.length-
te),1.99<Se&&(B===void 0||oe<B||oe===B&&ee<Se)&&(B=oe,ie=lt,ee=Se)}return{successful:!!(p.delimiter=ie),bestDelimiter:ie}})(W,p.newline,p.skipEmptyLines,p.comments,
p.delimitersToGuess)).successful?p.delimiter=P.bestDelimiter:(M=!0,p.delimiter=i.DefaultDelimiter),_.meta.delimiter=p.delimiter),E(p));return P.header=J(),p.preview&&
p.header&&P.preview++,f=W,w=new b(P),_=w.parse(f,q,Y),G(),ae?{meta:{paused:!0}}:_||{meta:{paused:!1}}},this.paused=function(){return ae},this.pause=function(){ae=
!0,w.abort(),f=N(p.chunk)?"":f.substring(w.getCharIndex())},this.resume=function(){H.streamer._halted?(ae=!1,H.streamer.parseChunk(f,!0)):setTimeout(H.resume,3)},
this.aborted=function(){return C},this.abort=function(){C=!0,w.abort(),_.meta.aborted=!0,N(p.complete)&&p.complete(_),f=""},this.guessLineEndings=function(V,P){
V=V.substring(0,1048576);var P=new RegExp(g(P)+"([^]*?)"+g(P),"gm"),Y=(V=V.replace(P,"")).split("\r"),P=V.split(`
`),V=1<P.length&&P[0].length<Y[0].length;if(Y.length===1||V)return`
`;for(var se=0,z=0;z<Y.length;z++)Y[z][0]===`
`&&se++;return se>=Y.length/2?`\r
`:"\r"}}function g(p){return p.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function b(p){var f=(p=p||{}).delimiter,w=p.newline,M=p.comments,S=p.step,O=p.preview,X=p.fastMode,
ue=null,xe=!1,H=p.quoteChar==null?'"':p.quoteChar,ce=H;if(p.escapeChar!==void 0&&(ce=p.escapeChar),(typeof f!="string"||f===""||-1<i.BAD_DELIMITERS.indexOf(f))&&
(f=","),M===f)throw new Error("Comment character same as delimiter");M===!0?M="#":(typeof M!="string"||-1<i.BAD_DELIMITERS.indexOf(M))&&(M=!1),w!==`
`&&w!=="\r"&&w!==`\r
`&&(w=`
`);var A=0,ae=!1;this.parse=function(C,j,_){if(typeof C!="string")throw new Error("Input must be a string");var re=C.length,G=f.length,J=w.length,ge=M.length,W=N(
S),q=[],Y=[],P=[],V=A=0;if(!C)return oe();if(X||X!==!1&&C.indexOf(H)===-1){for(var se=C.split(w),z=0;z<se.length;z++){if(P=se[z],A+=P.length,z!==se.length-1)A+=
w.length;else if(_)return oe();if(!M||P.substring(0,ge)!==M){if(W){if(q=[],ee(P.split(f)),Se(),ae)return oe()}else ee(P.split(f));if(O&&O<=z)return q=q.slice(0,
O),oe(!0)}}return oe()}for(var U=C.indexOf(f,A),I=C.indexOf(w,A),ie=new RegExp(g(ce)+g(H),"g"),B=C.indexOf(H,A);;)if(C[A]===H)for(B=A,A++;;){if((B=C.indexOf(H,B+
1))===-1)return _||Y.push({type:"Quotes",code:"MissingQuotes",message:"Quoted field unterminated",row:q.length,index:A}),Me();if(B===re-1)return Me(C.substring(
A,B).replace(ie,H));if(H===ce&&C[B+1]===ce)B++;else if(H===ce||B===0||C[B-1]!==ce){U!==-1&&U<B+1&&(U=C.indexOf(f,B+1));var Q=Ke((I=I!==-1&&I<B+1?C.indexOf(w,B+1):
I)===-1?U:Math.min(U,I));if(C.substr(B+1+Q,G)===f){P.push(C.substring(A,B).replace(ie,H)),C[A=B+1+Q+G]!==H&&(B=C.indexOf(H,A)),U!==-1&&U<A&&(U=C.indexOf(f,A)),I!==
-1&&I<A&&(I=C.indexOf(w,A));break}if(Q=Ke(I),C.substring(B+1+Q,B+1+Q+J)===w){if(P.push(C.substring(A,B).replace(ie,H)),lt(B+1+Q+J),U!==-1&&U<A&&(U=C.indexOf(f,A)),
B=C.indexOf(H,A),W&&(Se(),ae))return oe();if(O&&q.length>=O)return oe(!0);break}Y.push({type:"Quotes",code:"InvalidQuotes",message:"Trailing quote on quoted fie\
ld is malformed",row:q.length,index:A}),B++}}else if(M&&P.length===0&&C.substring(A,A+ge)===M){if(I===-1)return oe();A=I+J,I=C.indexOf(w,A),U!==-1&&U<A&&(U=C.indexOf(
f,A))}else if(U!==-1&&(U<I||I===-1))P.push(C.substring(A,U)),A=U+G,U=C.indexOf(f,A);else{if(I===-1)break;if(P.push(C.substring(A,I)),lt(I+J),W&&(Se(),ae))return oe();
if(O&&q.length>=O)return oe(!0)}return Me();function ee(te){q.push(te),V=A}function Ke(te){var me=0;return me=te!==-1&&(te=C.substring(B+1,te))&&te.trimStart()===
""?te.length:me}function Me(te){return _||(te===void 0&&(te=C.substring(A)),P.push(te),A=re,ee(P),W&&Se()),oe()}function lt(te){A=te,ee(P),P=[],I=C.indexOf(w,A)}
function oe(te){if(p.header&&!j&&q.length&&!xe){var me=q[0],_e=Object.create(null),on=new Set(me);let Gn=!1;for(let Ye=0;Ye<me.length;Ye++){let $e=a(me[Ye]);if(_e[$e=
N(p.transformHeader)?p.transformHeader($e,Ye):$e]){let ut,sn=_e[$e];for(;ut=$e+"_"+sn,sn++,on.has(ut););on.add(ut),me[Ye]=ut,_e[$e]=sn,Gn=!0,(ue=ue===null?{}:ue)[ut]=
$e}else _e[$e]=1,me[Ye]=$e;on.add($e)}Gn&&console.warn("Duplicate headers found and renamed."),xe=!0}return{data:q,errors:Y,meta:{delimiter:f,linebreak:w,aborted:ae,
truncated:!!te,cursor:V+(j||0),renamedHeaders:ue}}}function Se(){S(oe()),q=[],Y=[]}},this.abort=function(){ae=!0},this.getCharIndex=function(){return A}}function y(p){
var f=p.data,w=o[f.workerId],M=!1;if(f.error)w.userError(f.error,f.file);else if(f.results&&f.results.data){var S={abort:function(){M=!0,x(f.workerId,{data:[],errors:[],
meta:{aborted:!0}})},pause:$,resume:$};if(N(w.userStep)){for(var O=0;O<f.results.data.length&&(w.userStep({data:f.results.data[O],errors:f.results.errors,meta:f.
results.meta},S),!M);O++);delete f.results}else N(w.userChunk)&&(w.userChunk(f.results,S,f.file),delete f.results)}f.finished&&!M&&x(f.workerId,f.results)}function x(p,f){
var w=o[p];N(w.userComplete)&&w.userComplete(f),w.terminate(),delete o[p]}function $(){throw new Error("Not implemented.")}function E(p){if(typeof p!="object"||
p===null)return p;var f,w=Array.isArray(p)?[]:{};for(f in p)w[f]=E(p[f]);return w}function T(p,f){return function(){p.apply(f,arguments)}}function N(p){return typeof p==
"function"}return i.parse=function(p,f){var w=(f=f||{}).dynamicTyping||!1;if(N(w)&&(f.dynamicTypingFunction=w,w={}),f.dynamicTyping=w,f.transform=!!N(f.transform)&&
f.transform,f.downloadTimeout!==void 0){var w=parseInt(f.downloadTimeout);if(isNaN(w))throw new Error("Config downloadTimeout value ("+f.downloadTimeout+") not \
parsable by parseInt(val).");f.downloadTimeout=w}if(!f.worker||!i.WORKERS_SUPPORTED)return w=null,i.NODE_STREAM_INPUT,typeof p=="string"?(p=a(p),w=new(f.download?
c:u)(f)):p.readable===!0&&N(p.read)&&N(p.on)?w=new h(f):(t.File&&p instanceof File||p instanceof Object)&&(w=new m(f)),w.stream(p);(w=(()=>{var M;return!!i.WORKERS_SUPPORTED&&
(M=(()=>{var S=t.URL||t.webkitURL||null,O=e.toString();return i.BLOB_URL||(i.BLOB_URL=S.createObjectURL(new Blob(["var global = (function() { if (typeof self !=\
= 'undefined') { return self; } if (typeof window !== 'undefined') { return window; } if (typeof global !== 'undefined') { return global; } return {}; })(); glo\
bal.IS_PAPA_WORKER=true; ","(",O,")();"],{type:"text/javascript"})))})(),(M=new t.Worker(M)).onmessage=y,M.id=s++,o[M.id]=M)})()).userStep=f.step,w.userChunk=f.
chunk,w.userComplete=f.complete,w.userError=f.error,f.step=N(f.step),f.chunk=N(f.chunk),f.complete=N(f.complete),f.error=N(f.error),delete f.worker,w.postMessage(
{input:p,config:f,workerId:w.id})},i.unparse=function(p,f){var w=!1,M=!0,S=",",O=`\r
`,X='"',ue=X+X,xe=!1,H=null,ce=!1,A=((()=>{if(typeof f=="object"){if(typeof f.delimiter!="string"||i.BAD_DELIMITERS.filter(function(j){return f.delimiter.indexOf(
j)!==-1}).length||(S=f.delimiter),typeof f.quotes!="boolean"&&typeof f.quotes!="function"&&!Array.isArray(f.quotes)||(w=f.quotes),typeof f.skipEmptyLines!="bool\
ean"&&typeof f.skipEmptyLines!="string"||(xe=f.skipEmptyLines),typeof f.newline=="string"&&(O=f.newline),typeof f.quoteChar=="string"&&(X=f.quoteChar,ue=X+X),typeof f.
header=="boolean"&&(M=f.header),Array.isArray(f.columns)){if(f.columns.length===0)throw new Error("Option columns is empty");H=f.columns}f.escapeChar!==void 0&&
(ue=f.escapeChar+X),f.escapeFormulae instanceof RegExp?ce=f.escapeFormulae:typeof f.escapeFormulae=="boolean"&&f.escapeFormulae&&(ce=/^[=+\-@\t\r].*$/)}})(),new RegExp(
g(X),"g"));if(typeof p=="string"&&(p=JSON.parse(p)),Array.isArray(p)){if(!p.length)return ae(H,p,xe);if(Array.isArray(p[0]))return ae(null,p,xe);if(typeof p[0]==
"object")return ae(H||Object.keys(p[0]),p,xe)}else if(typeof p=="object")return typeof p.data=="string"&&(p.data=JSON.parse(p.data)),Array.isArray(p.data)&&(p.fields||
(p.fields=p.meta&&p.meta.fields||H),p.fields||(p.fields=Array.isArray(p.data[0])?p.fields:typeof p.data[0]=="object"?Object.keys(p.data[0]):[]),Array.isArray(p.
data[0])||typeof p.data[0]=="object"||(p.data=[p.data])),ae(p.fields||[],p.data||[],xe);throw new Error("Unable to serialize unrecognized input");function ae(j,_,re){
var G="",J=(typeof j=="string"&&(j=JSON.parse(j)),typeof _=="string"&&(_=JSON.parse(_)),Array.isArray(j)&&0<j.length),ge=!Array.isArray(_[0]);if(J&&M){for(var W=0;W<
j.length;W++)0<W&&(G+=S),G+=C(j[W],W);0<_.length&&(G+=O)}for(var q=0;q<_.length;q++){var Y=(J?j:_[q]).length,P=!1,V=J?Object.keys(_[q]).length===0:_[q].length===
0;if(re&&!J&&(P=re==="greedy"?_[q].join("").trim()==="":_[q].length===1&&(_[q][0]==null||_[q][0].length===0)),re==="greedy"&&J){for(var se=[],z=0;z<Y;z++){var U=ge?
j[z]:z;se.push(_[q][U])}P=se.join("").trim()===""}if(!P){for(var I=0;I<Y;I++){0<I&&!V&&(G+=S);var ie=J&&ge?j[I]:I;G+=C(_[q][ie],I)}q<_.length-1&&(!re||0<Y&&!V)&&
(G+=O)}}return G}function C(j,_){var re,G,J;return j==null?"":j.constructor===Date?isNaN(j.getTime())?"":j.toISOString():(J=!1,re=j.toString(),ce&&typeof j!="nu\
mber"&&typeof j!="bigint"&&typeof j!="boolean"&&ce.test(re)&&(j=re="'"+re,J=!0),G=re.replace(A,ue),(J=J||w===!0||typeof w=="function"&&w(j,_)||Array.isArray(w)&&
w[_]||((ge,W)=>{for(var q=0;q<W.length;q++)if(-1<ge.indexOf(W[q]))return!0;return!1})(G,i.BAD_DELIMITERS)||-1<G.indexOf(S)||-1<re.indexOf(X)||G.charAt(0)===" "||
G.charAt(G.length-1)===" ")?X+G+X:G)}},i.RECORD_SEP="",i.UNIT_SEP="",i.BYTE_ORDER_MARK="\uFEFF",i.BAD_DELIMITERS=["\r",`
`,'"',i.BYTE_ORDER_MARK],i.WORKERS_SUPPORTED=!n&&!!t.Worker,i.NODE_STREAM_INPUT=1,i.LocalChunkSize=10485760,i.RemoteChunkSize=5242880,i.DefaultDelimiter=",",i.Parser=
b,i.ParserHandle=d,i.NetworkStreamer=c,i.FileStreamer=m,i.StringStreamer=u,i.ReadableStreamStreamer=h,r&&(t.onmessage=function(p){p=p.data,i.WORKER_ID===void 0&&
p&&(i.WORKER_ID=p.workerId),typeof p.input=="string"?t.postMessage({workerId:i.WORKER_ID,results:i.parse(p.input,p.config),finished:!0}):(t.File&&p.input instanceof
File||p.input instanceof Object)&&(p=i.parse(p.input,p.config))&&t.postMessage({workerId:i.WORKER_ID,results:p,finished:!0})}),(c.prototype=Object.create(l.prototype)).
constructor=c,(m.prototype=Object.create(l.prototype)).constructor=m,(u.prototype=Object.create(u.prototype)).constructor=u,(h.prototype=Object.create(l.prototype)).
constructor=h,i})});var R=class extends Error{constructor(n,r,o={}){super(r);this.field=n;this.remedy=o}field;remedy},be=class extends Error{};function Ee(e,t){let n=Math.max(0,4*(t.toString(16).length-e.toString(16).length)+72);return Number((e<<BigInt(n))/t)/2**(n>>1)/2**(n-(n>>1))}function Ie(e,t,n=0){
return{top:e,bottom:t,value:Ee(e,t),places:n}}function ct(e){let t=e.trim().toLowerCase().replace("\u2212","-").replace(",",".").replace(/^\+/,""),n=/^(-?\d{1,30})\/(0*[1-9]\d{0,30})$/.
exec(t);if(n)return Ie(BigInt(n[1]),BigInt(n[2]),1/0);let r=/^(-?)(\d{0,30})(?:\.(\d{0,60}))?(?:e([+-]?\d{1,2}))?$/.exec(t);if(!r||!(r[2]||r[3]))return null;let[
,o,s,i="",a="0"]=r,l=i.length-Number(a),c=10n**BigInt(Math.abs(l)),m=BigInt(o+s+i);return l<0?Ie(m*c,1n):Ie(m,c,l)}function Qn([e,t]){let[n,r]=[e,t];for(;r;)[n,
r]=[r,n%r];return[e/n,t/n]}var rs={"-":"\u207B",...Object.fromEntries([..."\u2070\xB9\xB2\xB3\u2074\u2075\u2076\u2077\u2078\u2079"].entries())},ze=e=>e.replace(/^-/,"\u2212"),le=e=>e.toLocaleString(
"en");function D(e,t=4){let n=Number(e.toPrecision(t));if(n===1&&e<1-1e-12)return D(e,t+1);if(n===0||Math.abs(n)>=1e-6)return ze(String(n));let[r,o]=n.toExponential().
split("e");return`${ze(r)} \xD7 10${[...o].map(s=>rs[s]).join("")}`}var Z=(e,t=5)=>D(e,Number.isInteger(2*e)?16:t);function we(e,t){if(!t)return String(Number(e.
toPrecision(4)));let n=Math.round(Math.log10(t));return n<0?e.toFixed(-n):String(Math.round(e/10**n)*10**n)}function Tt(e,t){let n=Math.sign(e-t);for(let r=1e4;;r*=
10){let o=n*Math.floor(n*e*r+1e-5)/r;if(n*(o-t)>1e-9||r>1e11)return String(o)}}function Kn(e){let t=e.trim().endsWith("%"),n=ct(t?e.trim().slice(0,-1):e),r=n&&t?Ie(n.top,n.bottom*100n):n;if(!r||r.top<=0n||r.top>=r.bottom){let o=r&&!t&&r.value>=
1&&r.value<100&&D(Math.min(r.value,100-r.value),10);throw new R("alpha","Give a level between 0 and 1, such as 0.05 or 5%.",o?{fixes:[[`Use ${o}%`,`${o}%`]]}:{})}
return r}function Yn({value:e}){if(e<=.5)return null;let t=String(Number((1-e).toPrecision(10))),n=`At this level a true null hypothesis is rejected ${D(100*e)}\
% of the time. Did you mean ${t}?`;return new R("alpha",n,{fixes:[[`Use ${t}`,t]]})}function kt(e,t){let n=t.trim().replace(/(?<=\d)\s(?=\d{3}\b)/g,"");if(!n)return null;
if(/^[-−+]?[1-9]\d{0,2},\d{3}$/.test(n)){let o=[n.replace(",",""),n.replace(",",".")].map(s=>[`I mean ${s}`,s]);throw new R(e,`Does the comma in ${n} mark tho\
usands, or decimals?`,{fixes:o})}let r=ct(/^[-−+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(n)?n.replaceAll(",",""):n);if(!r)throw new R(e,"Give a number, or leave\
 this empty.");return r}var Jn=ns(zn());var _t=2e4,Et=2e6,un=200,Lt={tab:"	",comma:",",semicolon:";",space:" ",bar:"|",nothing:"\0"},Ae=(e="")=>/^(|\.|-|na|n\/a|#n\/a|nan|null|#null!)$/i.test(e),os=e=>e.
replace("\u2212","-").replace(/^[$€£]|\s?[%€]$/g,"").replace(/(?<=\d)[\s'](?=\d{3}\b)/g,"");function de(e,t){let n=os(e??"");return t==="comma"&&(n=n.replace(
/[.,]/g,r=>r==="."?",":".")),/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(n)&&(n=n.replaceAll(",","")),/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(n)&&Math.
abs(Number(n))<1e100?Number(n):NaN}function Xn(e,t,n){let r=e.split(/\r\n?|\n/,200).map(c=>c.trim()).filter(c=>c&&!c.startsWith("#"));if(!r.length)return"nothin\
g";let o=r.length>1?r.slice(1):r;if(/\S\t+\S/.test(e))return"tab";let s=["semicolon","bar"].find(c=>2*r.filter(m=>m.includes(Lt[c])).length>r.length);if(s)return s;
let i=c=>!Number.isNaN(de(c,"comma"))||!Number.isNaN(de(c,"point")),a=o.map(c=>c.split(/\s+/));return a.some(c=>c.length>1)&&a.every(c=>c.every(m=>!m.includes("\
,")||i(m)&&!m.endsWith(",")))&&!(r[0].includes(",")&&!/\d,\d/.test(r[0]))?2*a.filter(c=>c.length>1).length>=a.length?"space":"nothing":o.some(c=>c.includes(","))?
!o.every(c=>i(c)||Ae(c))||r.length===1?"comma":i(r[0])?o.some(c=>!c.includes(",")||/,0\d/.test(c))?"nothing":o.some(c=>/,.*,|\..*,/.test(c))||!t?"comma":(n.push(
`a line such as ${r[0]} is read as one number. If it is two, choose commas under \u201CSplit at\u201D`),"nothing"):r[0].includes(",")?"comma":"nothing":r[0].includes(
",")&&o.length<2?"comma":"nothing"}function Zn(e,t){if(e.length>Et)throw Je();let n=t==="space"?e.replace(/[ \t]+/g," ").replace(/^ | $/gm,""):t==="bar"?e.replace(
/^ *\||\| *$/gm,""):e,r=Jn.default.parse(n.replace(/\r\n?/g,`
`),{delimiter:Lt[t],newline:`
`}).data.map((o,s)=>({line:s+1,cells:o.map(i=>i.trim())})).filter(({cells:o})=>o.some(Boolean)&&!/^#(?![A-Z]|$)/.test(o[0])&&!o.every(s=>/^:?-{3,}:?$/.test(s)));
if(r.length>1&&r.some(({cells:o})=>o.length>un&&o.findLastIndex(Boolean)>=un))throw new R("data",`This page takes up to ${un} columns. Put the values down the c\
olumns, not along the rows.`);return r}function er(e,t,n){let r=e.slice(0,2e3).flatMap(({cells:c})=>c).filter(c=>/[.,]/.test(c)),o=(c,m)=>r.filter(u=>!Number.isNaN(
de(u,c))&&Number.isNaN(de(u,m))).length,[s,i]=[o("comma","point"),o("point","comma")];if(s||i)return s>i?"comma":"point";let a=r.find(c=>c.includes(",")&&!Number.
isNaN(de(c,"point")));if(!a)return"point";let l=t==="semicolon"?"comma":"point";return n.push(`${a} is read as ${de(a,l)}. If it is not, change the \u201CDecimal mar\
k\u201D`),l}var Je=()=>new R("data",`This page takes up to ${le(_t)} values. For more, use the critvals command.`);var F=e=>Array.from({length:e},(t,n)=>n),he=e=>Float64Array.from(e).sort();function v(e,t=n=>n){let n=0;for(let r=0;r<e.length;r++)n+=t(e[r],r);return n}var ye=e=>e.
reduce((t,n)=>t*n,1),ne=e=>v(e)/e.length;function Ne(e){let t=ne(e);return v(e,n=>(n-t)**2)/(e.length-1)}function ve(e){let t=0;return Array.from(e,n=>t+=n)}function Le(e,t=n=>e[n]===
e[n-1]){let n=[];for(let r=0;r<e.length;r++)r&&t(r)?n[n.length-1]++:n.push(1);return n}function pe(e){let t=Le(e);return[ve(t).map(n=>e[n-1]),t]}function Xe(e){
return ve(e).flatMap((t,n)=>Array(e[n]).fill(t-(e[n]-1)/2))}function Te(e,t){return t?Te(t,e%t):Math.abs(e)}var ss=/^(|unnamed.*|index|idx|#|no\.?|nr\.?|(.*[ _.-])?id|(row|obs|observation|rep|replicate|subject|participant|pair)[ _.]*(id|no\.?|number|#)?)$/i,is=/^(patient|person|student|case|sample|animal|mouse|rat|plant|plot|trial|run|name|item|unit)[ _.]*(id|no\.?|number|#)?$/i,
as=/^((.*[ _.])?group|grp|treatment|level|condition|label|arm|sex|diet|drug|category|(dose|conc|concentration)\b.*)$/i,ls=/^(n|counts?|freq\.?|frequency|cases|observed)$/i,
tr=/^([<>≤≥~]|n\.?d\.?$|bdl$|#|-?\d[\d.,]*\D?[\d.,]*$)/i,nr=(e,t)=>!Ae(e)&&Number.isNaN(de(e,t)),cn=(e,t,n)=>e.map(({cells:r})=>de(r[t],n)).filter(r=>!Number.
isNaN(r)),mn=e=>e.reduce((t,{cells:n})=>Math.max(t,n.findLastIndex(Boolean)+1),0);function rr([e,...t],n,r){if(!t.length)return!1;let o=F(mn(t)).filter(m=>2*cn(
t,m,n).length>t.filter(({cells:u})=>!Ae(u[m])).length),s=cn(o.map(m=>({line:0,cells:[e.cells[m]]})),0,n),i=m=>r.push(`the first row is taken as ${m}. If it is n\
ot, change \u201CThe first row holds names\u201D`);if(!o.length||o.some(m=>nr(e.cells[m],n)&&!tr.test(e.cells[m])))return s.length&&!(s.length>1&&s.every((m,u)=>!u||
m>s[u-1]))&&i("names, though it holds numbers too"),!0;let a=s.length>1&&s.length===o.length&&s.every((m,u)=>!u||m>s[u-1]),l=(m="")=>/^\d+$/.test(m),c=o.every(m=>l(
e.cells[m])&&!t.some(({cells:u})=>l(u[m])));return a&&c?i("names, since it alone holds whole numbers"):a&&s.length>2&&(s[0]===0||s.every((m,u)=>m===s[0]+u))&&i(
"data, though it could be doses"),a&&c}function or(e,t,n){let r=Math.max(mn(t),e?mn([{line:0,cells:e}]):0),o=e?.length===r-1&&t.every(({cells:a})=>a.length===r)?
["",...e]:e,s=F(r).flatMap(a=>{let[l,c]=[o?.[a],cn(t,a,n)],m=t.map(b=>b.cells[a]).filter(b=>!Ae(b)),[u,h]=[new Set(m).size,c.every(Number.isInteger)],d=h&&c.length===
t.length&&c.length>3&&c.every((b,y)=>b===c[0]+y),g=l!==void 0&&h&&(ss.test(l)||is.test(l)&&u===m.length&&(d||!c.length));return m.length?[{at:a,name:l||`column ${a+
1}`,holdsNumbers:2*m.filter(b=>!nr(b,n)||tr.test(b)).length>m.length,namesRows:r>1&&(g||d&&c[0]<=1),namesGroups:as.test(l??"")&&u<m.length,namesCounts:ls.test(l??
"")&&h,variety:u,filled:m.length}]:[]}),i=s.filter(a=>a.holdsNumbers);return i.length===1&&(i[0].namesRows=!1),s}function hn(e,t){let n=e.filter(o=>!o.namesRows),
r=o=>n.length===2&&o.filled===t&&2*o.variety<=t&&n.every(s=>s===o||s.variety>2*o.variety);if(!(n.length<2))return n.find(o=>o.namesGroups)??n.find(o=>!o.holdsNumbers&&
(n.length===2||o.variety<o.filled&&2*o.filled>t))??n.find(r)}var[ir,Rt]=[-1,-2],sr=/^(.*\s)?(means?|average|avg\.?|median|totals?|sum|s\.?d\.?|std\.? ?(dev\.?)?|s\.?e\.?m?\.?|variance|count)(\W.*)?$/i,us=[-9,-99,-999,-9999,
99,999,9999];function ar(e,t,n){let r=[],o=t.kind==="sample"||t.kind==="pairs"&&t.byDifference,s=n.delimiter??Xn(e,o,r),i=Zn(e,s);if(!i.length)throw new R("data",
"There are no values here yet.");if(i.length===1&&o&&(i=i[0].cells.filter(Boolean).map(d=>({line:i[0].line,cells:[d]}))),i.length>_t+1)throw Je();let a=n.decimal??
er(i,s,r),l=n.header??rr(i,a,r),c=i.slice(Number(l)),m=or(l?i[0].cells:void 0,c,a),h={choices:{layout:"wide",value:0,other:Rt,labels:0,order:[],unused:[],...n,delimiter:s,
decimal:a,header:l},columns:m,rows:c,used:new Set,marks:new Set,groups:[],samples:[],missing:0,doubts:r};try{if(!m.some(g=>g.holdsNumbers))throw new R("data","N\
o column holds numbers. Give answers in words as numbers, such as 1 to 5, or check where the columns are split.");let d=new dn(h,n);if(h.samples=t.kind==="group\
s"?d.groups(t.isOrdered):t.kind==="pairs"?d.pairs(t.byDifference):d.sample(!!t.ofCounts),v(h.samples.map(({values:g})=>g.length))>_t)throw Je();d.checkTested(!!(t.
kind==="sample"&&t.ofCounts))}catch(d){if(!(d instanceof R))throw d;Object.assign(h,{fault:d.message,samples:[]})}return h}var dn=class{constructor(t,n){this.reading=
t;this.given=n;this.#n=t.columns.filter(a=>a.holdsNumbers);let r=this.#n.filter(a=>!a.namesRows);this.#r=r.length?r:this.#n;let o=a=>a.cells.findIndex(l=>sr.test(
l)),s=t.rows.filter(a=>o(a)>=0&&o(a)<=this.#r[0].at),i=2*s.length<t.rows.length;this.#e=i?t.rows.filter(a=>!s.includes(a)):t.rows;for(let a of i?s:[])this.#t(`r\
ow ${a.line} is left out, since \u201C${a.cells[o(a)]}\u201D labels a summary`,o(a),a)}reading;given;#e;#n;#r;#t(t,n,r){this.reading.doubts.push(t),this.reading.
marks.add(`${r?.line??""},${n}`)}#o(t,n){let r=this.given[t]??n?.at??Rt;return this.reading.choices[t]=r,this.reading.columns.find(o=>o.at===r)}#s({at:t,name:n},r=this.#e){
return this.reading.used.add(t),r.map(o=>{let s=de(o.cells[t],this.reading.choices.decimal);if(!Number.isNaN(s)||Ae(o.cells[t]))return s;throw this.reading.marks.
add(`${o.line},${t}`),new R("data",`In row ${o.line}, ${n}, \u201C${o.cells[t].slice(0,40)}\u201D is not a number. Correct it, or write NA if it is missing.`)})}#i(t){
let n=this.#e.slice(0,this.#e.findLastIndex(({cells:r})=>r[t.at])+1);return this.#a(this.#s(t,n))}#a(t){let n=t.filter(r=>!Number.isNaN(r));return this.reading.
missing+=t.length-n.length,n}sample(t){let n=this.#r.filter(s=>!s.namesGroups),r=t&&this.#n.find(s=>s.namesCounts)||n[0]||this.#r[0],o=this.#o("value",r);return o?
(this.given.value===void 0&&this.#r.length>1&&!o.namesCounts&&this.#t(`only ${o.name} is tested. For another column, or all of them, choose it under \u201CValues\u201D`,
o.at),[{name:o.name,values:this.#i(o)}]):[{name:"all the columns",values:this.#n.flatMap(s=>this.#i(s))}]}pairs(t){let n=this.#r.length>1||t?this.#r:this.#n,r=[
this.#o("value",n[0]),this.#o("other",n[1])].filter(a=>a!==void 0);if(r[0]===r[1]||r.length<2&&!t)throw new R("data","This test takes two different columns of n\
umbers, with a row for each subject.");let o=hn(this.reading.columns,this.#e.length);if(this.given.value===void 0&&this.given.other===void 0){t&&o&&o.variety<o.
filled&&(r.length<2||r.includes(o))?this.#t(`${o.name} seems to label groups, but this test takes each subject's two values side by side. For independent groups\
, use Mann-Whitney U`,o.at):n.length>2&&this.#t("the first two columns of numbers are tested. Check that they are the ones you mean",n[2].at);for(let{name:a,at:l}of r.
filter(c=>c.namesRows))this.#t(`${a} is tested, though it may only number the rows`,l)}let s=r.map(a=>this.#s(a)),i=(a,l)=>s.every(c=>!Number.isNaN(c[l]));return this.
reading.missing=this.#e.length-this.#e.filter(i).length,r.map(({name:a},l)=>({name:a,values:s[l].filter(i)}))}groups(t){let{reading:n,given:r}=this,{choices:o,columns:s}=n,
i=hn(s,this.#e.length),a=!s[0].holdsNumbers&&s[0].variety===this.#e.length&&!s[0].namesRows&&s.length>2;o.layout=r.layout??(a&&!o.header?"rows":i?"long":"wide"),
!r.layout&&o.layout==="wide"&&a&&this.#t(`each column is taken as a group. If ${s[0].name} names the groups, change the \u201CLayout\u201D`,s[0].at),!r.layout&&
i?.holdsNumbers&&!i.namesGroups&&this.#t(`${i.name} is taken as the groups' labels. If each column is a group, change the \u201CLayout\u201D`,i.at);let l=o.layout===
"wide"?this.#l():o.layout==="rows"?this.#u():this.#c(i,t);if(l.size>1e3)throw new R("data","There are over 1,000 groups. Check the layout, and the column of lab\
els.");let c=o.order.filter(h=>l.has(h));n.groups=[...new Set([...c,...l.keys()])];let m=n.groups.filter(h=>!o.unused.includes(h)).map(h=>({name:h,values:l.get(
h)()})),u=m.find(({values:h})=>!h.length);if(u)throw new R("data",`The group \u201C${u.name}\u201D has no values. Fill it in, or untick it.`);return m}#l(){let t=o=>this.#n.
filter(s=>s.name===o).length>1,n=this.#n.map(o=>[t(o.name)?`${o.name} (${o.at+1})`:o.name,o]),r=n.filter(([o,s])=>!this.#r.includes(s)||sr.test(o));if(!this.given.
unused&&n.length-r.length>1){this.reading.choices.unused=r.map(([o])=>o);for(let[o,{at:s}]of r)this.#t(`${o} is left out, since it does not seem to be a group. \
If it is one, tick it`,s)}else if(!this.given.unused)for(let[o,{at:s}]of r)this.#t(`${o} is tested as a group, though it may not be one`,s);return new Map(n.map(
([o,s])=>[o,()=>this.#i(s)]))}#u(){let[t,...n]=this.reading.columns;if(this.reading.used.add(t.at),t.variety<this.#e.length)throw new R("data","With a row a gro\
up, the first cell of each row is its label, and they must all differ.");return new Map(this.#e.map(r=>[r.cells[t.at],()=>this.#a(n.filter(({at:o})=>r.cells[o]).
flatMap(o=>this.#s(o,[r])))]))}#c(t,n){let{reading:r,given:o}=this,s=this.#o("labels",t??r.columns[0]),i=this.#r.filter(h=>h!==s&&!h.namesCounts),a=this.#o("val\
ue",i[0]??this.#n.find(h=>h!==s));if(!s||!a||s===a)throw new R("data","Choose one column for the values and another for the groups' labels.");o.value===void 0&&
i.length>1&&this.#t(`the values are taken from ${a.name}. For another column, choose it under \u201CValues\u201D`,a.at),r.used.add(s.at);let l=new Map,c=s.variety===
s.filled&&s.filled<this.#e.length,m="";for(let h of this.#e){m=h.cells[s.at]||(c?m:"");let d=de(m,r.choices.decimal),g=s.holdsNumbers&&!Number.isNaN(d)?String(d):
m;Ae(m)?this.#t(`row ${h.line} is left out, since it has no label`,s.at,h):l.set(g,l.get(g)??[]).get(g).push(h)}let u=[...l.keys()];return s.holdsNumbers?u.sort(
(h,d)=>Number(h)-Number(d)):n&&!o.order&&this.#t("this test depends on the order of the groups, which is taken from the rows. Check it, lowest expected first",s.
at),new Set(u.map(h=>h.toLowerCase().replace(/\s/g,""))).size<u.length&&this.#t("some labels differ only in capitals or spaces, and are taken as different group\
s",s.at),new Map(u.map(h=>[h,()=>this.#a(this.#s(a,l.get(h)))]))}checkTested(t){let{samples:n,columns:r,used:o,choices:s}=this.reading,i=r.filter(h=>o.has(h.at)&&
h.holdsNumbers);for(let{name:h,at:d}of r.filter(g=>g.namesCounts&&!t&&(!o.has(g.at)||s.layout==="wide")&&r.length>1))this.#t(`${h} may hold counts, but each row\
 is taken as one observation. For a table of counts, use the critvals command`,d);let a=i.flatMap(({at:h})=>this.#e.map(d=>({row:d,at:h,text:d.cells[h]??"",value:de(
d.cells[h],s.decimal)}))).filter(({at:h,value:d})=>!Number.isNaN(d)&&!(s.layout==="long"&&h===s.labels)),l=a.filter(({text:h})=>h.endsWith("%"));l.length&&l.length<
a.filter(({at:h})=>h===l[0].at).length&&this.#t(`only some values have a per cent sign, and ${l[0].text} is read as ${Z(l[0].value)}`,l[0].at,l[0].row);for(let h of us){
let[d,g]=[a.find(({value:x})=>x===h),a.map(({value:x})=>x).filter(x=>x!==h)],[b,y]=[Math.min(...g),Math.max(...g)];d&&g.length>3&&(Math.max(b-h,h-y)>2*(y-b)||h<=
-99&&b>=0)&&this.#t(`${Z(h)} lies far from the other values, and is tested. If it marks a missing value, write NA there`,d.at,d.row)}let c=this.#e[this.#e.length-
1],m=Math.min(...i.map(({at:h})=>c.cells[h]?.split(/[.,]/)[1]?.length??0)),u=h=>n.every(({values:d})=>d.length>3&&Math.abs(h(d.slice(0,-1))-d[d.length-1])<=.5001*
10**-m);s.layout==="wide"&&(u(v)||n.length*(m+1)>2&&u(ne))&&this.#t(`row ${c.line} is tested, but holds the total or mean of the values above. If it is a summar\
y, remove it`,i[0].at,c)}};var lr=-Math.log(2*Math.PI)/2,ur=3;function fn(e){let t=0;for(let n=60;n>0;n--)t=n/(e+t);return 1/(e+t)}function Ze(e){let t=Math.exp(lr-e*e/2);if(Math.abs(e)>ur)
return e<0?t*fn(-e):1-t*fn(e);let n=e;for(let r=e,o=3;Math.abs(r)>1e-17;o+=2)n+=r*=e*e/o;return .5+t*n}function pn(e){return e<-ur?lr-e*e/2+Math.log(fn(-e)):Math.
log(Ze(e))}var gn=e=>Math.min(Math.max(e,0),1),cr={name:"uniform",low:0,high:1,cdf:gn,logs:e=>[Math.log(gn(e)),Math.log1p(-gn(e))],draw:e=>e.uniform()},mt={name:"normal",low:-1/0,
high:1/0,cdf:Ze,logs:e=>[pn(e),pn(-e)],draw:e=>e.normal(),fit:e=>[ne(e),Math.sqrt(Ne(e))]},et={name:"exponential",low:0,high:1/0,cdf:e=>e>0?-Math.expm1(-e):0,logs:e=>[
Math.log(et.cdf(e)),-Math.max(e,0)],draw:e=>e.exponential(),fit:e=>[0,ne(e)]};function bn(e,t){let[n,r]=e.fit(t);return{shape:e,centre:n,scale:r}}function wn(e,{
shape:t,centre:n,scale:r}){let o=new Float64Array(e.length);for(let s=0;s<e.length;s++)o[s]=s&&e[s]===e[s-1]?o[s-1]:t.cdf((e[s]-n)/r);return o}function hr(e){let t=ve(e),n=t[e.length-1];return Math.max(...t.map((o,s)=>o/(s+1)))-Math.min(...e.map((o,s)=>(n-(t[s-1]??0))/(e.length-s)))}function mr(e,t){let n=Math.
min(...t)-1,r=ve(t).map((i,a)=>e.subarray(i-t[a],i));if(r.some(i=>i.subarray(0,n).every(a=>a===i[0])))return NaN;let o=r.map(i=>Ne(i.subarray(0,n))/i.length),s=Math.
max(...o);return hr(r.map((i,a)=>{let l=(n+Math.sqrt(n*(i.length-n)*(s/o[a]-1)))/i.length;return(l*ne(i.subarray(0,n))+(1-l)*ne(i.subarray(n)))/Math.sqrt(s)}).reverse())}
function cs(e){let t=e.every(r=>[1,-1].some(o=>r.every((s,i)=>!i||o*(s-r[i-1])>=0))),n=ye(e.map(r=>ye(F(Math.min(r.length,9)).map(o=>o+1))/2));return t&&n>=100?
["each group is sorted, so its first values understate its variance and the test rejects too often. Give the values in the order collected"]:[]}var dr={kind:"gr\
oups",isOrdered:!0,support:()=>[0,1/0],sampler:({k:[e],df:[t]})=>({draw:n=>hr(F(e).map(()=>n.student(t))),cost:100*e}),observe(e){let t=e.map(i=>i.length),n=Math.
min(...t)-1;if(n<2)throw new R("data","Chen's R needs at least 3 values in every group. Use Jonckheere-Terpstra T instead.");let r=Float64Array.from(e.flat(),i=>i-
e[0][0]),o=mr(r,t);if(Number.isNaN(o))throw new R("data",`Chen's R takes each group's variance from its first ${n} values, and in one group these are all equal.\
 Use Jonckheere-Terpstra T instead.`);let s=2*Le(he(r)).length<=r.length;return{design:{k:[t.length],df:[n-1]},value:o,notes:[`variances come from each group's \
first ${n} values, so the order of the rows matters`],warnings:cs(e),conditional:s?{why:"with so many ties the table's critical value rejects too often, so it i\
s not used",method:"permutation",sampler:{draw:i=>mr(i.shuffled(r),t),cost:100*v(t)},onlyChecks:!0}:void 0}}};var Pe="the value is beyond what the table stores, so the p-value is a bound",ht={note:"this level is beyond what the table stores",isUnknown:!0},ke=e=>Math.log(
e/(1-e)),De=(e,t)=>t?Math.sqrt(e*(1-e)/t):void 0,Fe=(e,t)=>(e+1)*(1-1/(9*(e+1))+3.72/(3*Math.sqrt(e+1)))**3/t;function Ot(e,t){return F(1e3).map(n=>[e+(n/100-5)*
t,Ze(5-n/100),Ze(5-n/100)])}function je(e,t,n){return{...e,points:e.points.map(([r,o,s])=>[t*r+n,o,s]),async critical(r,o){let s=await e.critical(r,o);return s.
critical?{...s,critical:String(t*Number(s.critical)+n)}:s},chance:(r,o)=>e.chance((r-n)/t,o)}}var ms=2e3,hs=1e8,ds=Array.from({length:24},(e,t)=>{let n=0;for(let o=1e3;o>=1;o--)n+=o**(-2*t-2);let r=[Math.PI**2/6,Math.PI**4/90,Math.PI**6/945];return(-1)**
t*(r[t]??n)/((t+1)*(2*Math.PI)**(2*t+2))});function fs(e,t,n,r){if(t-e<ms){let i=0;for(let a=e;a<=t;a++)i+=(a/n)**r;return i}let o=i=>(t/n)**i*-Math.expm1(i*Math.
log1p((e-t)/t)),s=((e/n)**r+(t/n)**r)/2;return n*o(r+1)/(r+1)+s+r*o(r-1)/(12*n)}function dt(e,t,n){if(t>Number.MAX_SAFE_INTEGER/2)throw new be;let r=Math.max(...e.
map(([,m,,u=1])=>m*u)),o=e.reduce((m,[u,h])=>m+h-u+1,0),s=ds.map((m,u)=>m*e.reduce((h,[d,g,b,y=1])=>h+b*fs(d,g,r/y,2*u+2),0)),i=r*Math.sqrt(2*s[0]);function a(m,u){
let[h,d]=[0,0];if(Math.hypot(m,u)*r<2.5){let[g,b]=[(m*m-u*u)*r**2,2*m*u*r**2];for(let y of[...s].reverse())[h,d]=[(h+y)*g-d*b,(h+y)*b+d*g];return[h,d]}if(o*200>
hs)throw new be;for(let[g,b,y,x=1]of e)for(let $=g*x;$<=b*x;$+=x){let[E,T]=fr(m*$,u*$);h+=y*(Math.log(Math.hypot(E,T)/($*Math.hypot(m,u)))-m*$/2),d+=y*(Math.atan2(
T*m-E*u,E*m+T*u)-u*$/2)}return[h,d]}function l(m){for(let u=Math.min(m/i,-2)/i;;){let h=u/100,[[d],[g,b]]=[a(u,0),a(u,h)],[y,x]=[b/h,Math.max(2*(d-g)/h**2,1e-6)];
if(y-m<Math.max(Math.sqrt(x)/2,.3))return[u,Math.sqrt(x),d];u=Math.max(u+(m-y)/x,2*u)}}async function c(m){if(m<0)return 0;if(2*m+1>t)return 1-await c(t-m-1);let u=m-
t/2;if(u**2>1600*i**2)return 0;let[h,d,g]=l(u+.5),b=2*Math.ceil((18*d-40/h)/2)+1,[y,x]=[1/-Math.expm1(h),0];for(let $=1;2*$<b&&(x<16||b*o<2e5);$++){let E=2*Math.
PI*$/b,[[T,N],[p,f]]=[a(h,E),fr(h,E)],w=Math.exp(T-g)/Math.hypot(p,f);y+=2*w*Math.cos(N-E*u-Math.atan2(-f,-p)),x=w<1e-12*y?x+1:0,$%64===1&&await n()}return Math.
exp(g-h*u+Math.log(y/b))}return{method:"numerical",points:Ot(t/2,i),sketch:"The picture is the normal curve; the numbers are good to nine figures.",async critical(m,u){
let[h,d]=[-1,t];for(;d-h>1;){let g=Math.floor((h+d)/2),b=2*g<t&&Math.exp(-(((t/2-g)/i)**2)/2)<m.value;!(2*g>=t&&m.value<.5)&&(b||await c(g)<=m.value)?h=g:d=g}return h<
0?{note:`even the most extreme value has probability ${D(await c(0))}`}:{critical:String(u==="upper"?t-h:h),attained:await c(h)}},async chance(m,u){return{value:await c(
u==="upper"?t-m:m)}}}}function fr(e,t){return[Math.expm1(e)*Math.cos(t)-2*Math.sin(t/2)**2,Math.exp(e)*Math.sin(t)]}var ps=1e8,pr=3e5,gr=400,gs=1500,bs=100;function yn(e,t,n,r){async function o(s){return s<0?0n:2*s>e?t-await o(e-s-1):n(s)}return{method:"exact",points:r,async critical(s,i){
let a=s.top*t/s.bottom,[l,c]=[-1,e];for(;c-l>1;){let m=l+c>>1;await o(m)<=a?l=m:c=m}return l<0?{note:`even the most extreme value has probability ${D(Ee(await o(
0),t))}`}:{critical:String(i==="upper"?e-l:l),attained:Ee(await o(l),t)}},async chance(s,i){let a=await o(i==="upper"?e-s:s);return{value:Ee(a,t),exact:[a,t]}}}}
async function Nt(e,t){let n=[1n];for(let[l,[c,m]]of e.entries()){let u=n.length+c-m,h=F(u+1>>1).map(d=>n[d]??0n);for(let d=h.length-1;d>=c;d--)h[d]-=h[d-c];for(let d=m;d<
h.length;d++)h[d]+=h[d-m];n=h.concat(h.slice(0,u-h.length).reverse()),await t((l/e.length)**3)}let r=0n,o=n.map(l=>r+=l),s=(l=0n)=>Number((r-l)*10n**15n/r)/1e15,
i=Math.ceil(o.length/4e3),a=F(Math.ceil(o.length/i)).map(l=>[l*i,s(o[l*i-1]),s(o[l*i])]);return yn(n.length-1,r,async l=>o[l],a)}var fe=e=>(v(e)**2-v(e,t=>t*t))/
2;async function Ct(e,t){let[n,...r]=e.toSorted((l,c)=>c-l),[o,s]=[v(e),fe(e)],i=v(e,l=>l*Math.log2(o/l));if(o===n+1&&s>pr){let l=F(201).map(c=>[s*c/200,1-c/200,
1-c/200]);return yn(s,BigInt(o),async c=>BigInt(c+1),l)}if(s>pr||(o-n)*s/2*(1+i/1e3)>ps){let l=[...new Set(r)].map(c=>[1,c,-r.filter(m=>m===c).length]);return dt(
[[n+1,o,1],...l],s,t)}let a=n;return Nt(r.flatMap(l=>F(l).map(c=>[++a,c+1])),t)}async function br(e,t){return e<=gr?Nt(F(e).map(n=>[n+1,1]),t):dt([[2,e,1],[1,1,
1-e]],e*(e-1)/2,t)}async function wr(e,t){return e<=gr?Nt(F(e).map(n=>[2*n+2,n+1]),t):dt([[1,e,1,2],[1,e,-1]],e*(e+1)/2,t)}function At(e,t){return t===1?BigInt(
e):At(e,t>>1)*At(e+(t>>1),t-(t>>1))}async function yr(e,t){let n=e*(e-1)/2;if(e>gs)return je(dt([[e,e,e],[1,1,-e]],2*n,t),1,-n);if(e<=bs)return je(await Nt(F(e).
map(()=>[e,1]),t),1,-n);let r=new Map;async function o(i){if(!r.has(i)){let[a,l]=[0n,1n];for(let c=0;c*e<=i;c++)a+=l*At(i-c*e+1,e),l=-l*BigInt(e-c)/BigInt(c+1),
await t();r.set(i,a/At(1,e))}return r.get(i)??0n}let s=yn(2*n,BigInt(e)**BigInt(e),o,Ot(n,Math.sqrt((e**3-e)/12)));return{...je(s,1,-n),sketch:"The picture is t\
he normal curve; the numbers are exact."}}var ws=30;function Re(e){return{kind:"sample",sampler(t){let[n]=t.n;return{draw:r=>e.score(r.sortedUniforms(n),t),cost:n*(ws+(e.steps?.(n)??0))}},...e}}var ft=(e,t)=>({
...e,family:t,sampler:void 0});function Mn(e){let t=new Float64Array(e.length+1);for(let n=0;n<=e.length;n++)t[n]=(n<e.length?e[n]:1)-(n?e[n-1]:0);return t}var xr=Re(
{score:e=>v(Mn(e),t=>t*t),support:({n:[e]})=>[1/(e+1),1]}),Mr=Re({score(e){let t=Mn(e);return v(t,(n,r)=>n*(n+(r?t[r-1]:0)))},support:({n:[e]})=>[e%2?2*(e+2)/((e+
1)*(e+3)):2/(e+2),1]}),vn=e=>Math.floor(Math.sqrt(Math.floor((e+1)/2)))+1;function ys(e){let t=e.length>>1;for(let n=0,r=e.length-1;n<r;){let o=e[t],[s,i]=[n,r];
for(;s<=i;){for(;e[s]<o;)s++;for(;e[i]>o;)i--;if(s>i)break;let a=e[s];e[s++]=e[i],e[i--]=a}i<t&&(n=s),t<s&&(r=i)}return v(e,n=>Math.abs(n-e[t]))}var Sr=Re({score(e){
let t=Mn(e).map(Math.log),[n,r]=[new Float64Array(t.length),new Float64Array(t.length)];return v(F(vn(e.length)),o=>{for(let s=0;s+o<t.length;s++)r[s]=Math.exp(
(n[s]+=t[s+o])/(o+1));return ys(r.subarray(0,t.length-o))})},steps:e=>7*vn(e),support:({n:[e]})=>[0,vn(e)]}),It=Re({score:e=>e.reduce((t,n,r)=>Math.max(t,Math.abs(
n-(r+.5)/e.length)),0)+.5/e.length,support:({n:[e]})=>[1/(2*e),1]}),$r=e=>1/(12*e.length)+v(e,(t,n)=>(t-(n+.5)/e.length)**2),Tr=Re({score:$r,support:({n:[e]})=>[
1/(12*e),e/3]}),kr=Re({score:e=>$r(e)-e.length*(ne(e)-.5)**2,support:({n:[e]})=>[1/(12*e),e/12],isCircular:!0});function vr(e,t){let n=e.length;return-n-v(e,(r,o)=>(2*
o+1)*(r+t[n-1-o]))/n}var pt=Re({score:e=>vr(e.map(Math.log),e.map(t=>Math.log1p(-t))),ofLogs:vr,steps:()=>20,support:({n:[e]})=>[e>1e4?0:pt.score(Float64Array.from(
F(e),t=>(t+.5)/e),{}),1/0]});function _r(e,t,n){let r=Math.min(Math.max(Math.round(t*n),1),n-1);return e(r/n)?r:r-1}var Er=Re({score:e=>e.length*(e.length-1)/2-
v(e,t=>_r(n=>n<=t,t,e.length)),support:({n:[e]})=>[-e*(e-1)/2,e*(e-1)/2],calculate:({n:[e]},t)=>yr(e,t)});function xn(e){let t=ne(e);return v(e,n=>(n-t)**2)/t}var Lr=Re(
{score(e,{cells:[t]}){let n=Array(t).fill(0);for(let r of e)n[_r(o=>o<r,r,t)]++;return xn(n)},ofCounts:xn,support({n:[e],cells:[t]}){let n=e%t;return[n*(t-n)/e,
e*(t-1)]},sampler:({n:[e],cells:[t]})=>({draw(n){let r=e;return xn(F(t).map(o=>{let s=o===t-1?r:n.binomial(r,1/(t-o));return r-=s,s}))},cost:30*t*Math.log2(e)})});var tt=class{#e;constructor(t=1953){this.#e=Int32Array.of(0,t,0,1);for(let n=0;n<15;n++)this.#n()}#n(){let t=this.#e,n=t[0]+t[1]+t[3]++;return t[0]=t[1]^t[1]>>>
9,t[1]=t[2]+(t[2]<<3),t[2]=(t[2]<<21|t[2]>>>11)+n,n>>>0}uniform(){return(this.#n()+((this.#n()>>>12)+.5)/2**20)/2**32}below(t){return Math.floor(this.#n()/2**32*
t)}exponential(){return-Math.log(this.uniform())}normal(){return Math.sqrt(2*this.exponential())*Math.cos(2*Math.PI*this.uniform())}gamma(t){if(t<1)return this.
gamma(t+1)*this.uniform()**(1/t);let n=t-1/3;for(;;){let r=this.normal(),o=(1+r/Math.sqrt(9*n))**3;if(o>0&&-this.exponential()<r*r/2+n*(1-o+Math.log(o)))return n*
o}}student(t){return this.normal()/(t===1/0?1:Math.sqrt(2*this.gamma(t/2)/t))}binomial(t,n){if(t<16)return Array.from({length:t}).filter(()=>this.uniform()<n).length;
let r=t>>1,o=this.gamma(r),s=o/(o+this.gamma(t+1-r));return s>=n?this.binomial(r-1,n/s):r+this.binomial(t-r,(n-s)/(1-s))}shuffled(t){for(let n=t.length-1;n>0;n--){
let r=this.below(n+1),o=t[n];t[n]=t[r],t[r]=o}return t}sortedUniforms(t){let n=new Float64Array(t),r=0;for(let o=0;o<t;o++)n[o]=r+=this.exponential();r+=this.exponential();
for(let o=0;o<t;o++)n[o]/=r;return n}};var xs=1e-9,Ar=10,[Rr,Ms,Ss]=[2e3,1e5,2e6],[$s,Or]=[1e8,1e10],Ts="no draw was as extreme as this, so the p-value is a bound";function Pt(e,t,n){let r={lower:ve(
t),upper:ve(t.toReversed()).reverse()},[o,s]=[n?1:0,r.upper[0]+(n?1:0)],i=n&&s,a=Math.abs(e[r.lower.findIndex(m=>2*m>=s-o)]),l=m=>Math.min(xs*Math.max(Math.abs(
m),a),.1),c=(m,u)=>m==="upper"?r.upper.findIndex(u):r.lower.findLastIndex(u);return{method:n?.method??"exact",replications:i,points:e.flatMap((m,u)=>t[u]?[[m,r.
upper[u]/s,(r.upper[u+1]??0)/s]]:[]),async critical(m,u){let[h,d]=[m.value*s*1.000000000001,u==="upper"?-1:1],g=c(u,x=>x+o<=h);for(;g>=0&&Math.abs(e[g]-e[g+d])<=
l(e[g]);)g-=d;if(n&&(h<Ar||e[g]===void 0))return{note:"no drawn value was as rare as this level",isUnknown:!0};if(e[g]===void 0)return{note:`even the most extre\
me value has probability ${D(t.at(u==="upper"?-1:0)/s)}`};if(n?.isContinuous){let x=e[c(u,E=>E<=h-2*Math.sqrt(h*(1-m.value)))],$=Math.abs(x-e[g])/2;return{critical:we(
e[g],$),error:$}}let b=(r[u][g]+o)/s;return{critical:Tt(e[g],e[g+d]??e[g]+d),attained:b,error:De(b,i)}},async chance(m,u){let h=u==="upper"?e.findIndex(b=>b>=m-
l(m)):e.findLastIndex(b=>b<=m+l(m)),d=r[u][h]??0;if(n&&!d)return{value:Fe(0,s),bound:"<",note:Ts};let g=Math.min((d+o)/s,1);return{value:g,error:De(g,i)}}}}function Sn(e,t,n=0){
let r=[...e.keys()].filter(o=>e[o]>0);return Pt(r.map(o=>o*t+n),r.map(o=>e[o]))}async function Dt({draw:e,cost:t},n,r,o){if(t*Rr>Or)throw new be;let s=Math.min(
2*Ar/n,Ss,Or/t),i=Math.max(Math.min($s/t,Ms),Rr,s),[a,l]=[new tt,new Float64Array(1e3*Math.round(i/1e3)-1)],c=Math.ceil(2e5/t);for(let h=0;h<l.length;h++)l[h]=e(
a),h%c===0&&await r(h/l.length);let[m,u]=pe(l.filter(h=>!Number.isNaN(h)).sort());if(o.observed!==void 0&&!m.includes(o.observed)){let h=m.findLastIndex(d=>d<o.
observed)+1;m.splice(h,0,o.observed),u.splice(h,0,0)}return Pt(m,u,o)}var ks=5,Nr="is interpolated between neighbouring stored values";function $n(e,t){let n=!!t&&e[0][2]===0;return{method:t?"simulated":"numerical",replications:t,
points:e,sketch:n?`Not drawn: the value ${e[0][0]} itself has probability ${D(1-e[0][1],3)}.`:void 0,async critical({top:r,bottom:o},s){let i=Ee(s==="upper"?r:o-
r,o),a=e.findIndex(d=>d[1]<=i*(1+1e-12));if(a<0||i>e[0][1]||n&&a===0)return ht;let[l,c]=[e[Math.max(a-1,0)],e[a]];if(t&&Math.abs(c[1]/i-1)<1e-12)return{critical:we(
c[0],c[2]),error:c[2]};let m=(ke(i)-ke(l[1]))/(ke(c[1])-ke(l[1]))||0,u=(c[0]-l[0])/(l[1]-c[1])||0,h=Math.hypot(Math.max(l[2],c[2]),u*(c[3]??0));return{critical:we(
l[0]+m*(c[0]-l[0]),h),error:h,note:`the critical value ${Nr}`}},async chance(r,o){if(n&&r<=e[0][0])return{value:1};let s=e.findIndex(h=>h[0]>r);if(s<=0){let[h,d=0]=s?
[e[e.length-1],e[e.length-1][3]]:[e[0],e[1][3]],g=Number((s?h[1]:1-h[1]).toPrecision(8)),b=Math.round(g*(t??0));return t&&(b<100||d>g||Math.abs(r-h[0])<=4*h[2])&&
(g=Fe(b+Math.round(2*d*t),t)),o==="upper"==!!s?{value:g,bound:"<",note:Pe}:{value:1-g,bound:">",note:Pe}}let[i,a]=[e[s-1],e[s]],l=(r-i[0])/(a[0]-i[0]),c=(1-l)*ke(
i[1])+l*ke(a[1]),m=1/(1+Math.exp(o==="upper"?-c:c)),u=Math.hypot(De(m,t)??0,a[3]??0)||void 0;return{value:m,error:u,note:`the p-value ${Nr}`}}}}var Cr=e=>Math.max(
10**-e.places,2e-9),Ir=(e,t)=>e.places>=3&&t.includes(e.value);function Tn(e,t,n){let[{value:r,places:o},s]=[t,Cr(t)],i=(d,g)=>e.findIndex(b=>b[0]>=d-2e-10&&b[0]<=
g),a=i(r,r+s-1e-9);if(a>=0&&(Ir(t,n)||!o&&e[a][0]<r+1e-9))return e[a][0];let l=e.findIndex(d=>d[0]>=r-s/2);if(l>0&&e[l-1][2]!==e[l][1]&&s>1e-6)return r-s/2;let c=i(
r-s/2,r+s/2),m=e[c>=0||!o?c:a]?.[0]??r,[u,h]=[e[0],e[e.length-1]];if(m<u[0]||m>h[0]&&h[2]===0){let d=m<u[0]?`at least ${D(u[0],5)}`:`at most ${D(h[0],5)}`;throw new R(
"value",`For these sizes it is ${d}. Check the value and the sizes.`)}return m}var kn=(e,t)=>Ir(e,t)||!e.places?e.value:e.value-Cr(e)/2;function Pr(e,t,n){let r=e[e.
length-1];return{method:t?"simulated":"exact",replications:t,points:e,meant:t?kn:(o,s)=>Tn(e,o,s),async critical(o){let s=e.findIndex(u=>u[1]<=o.value);if(s<0&&
!t&&r[2]===0)return{note:`even the most extreme value has probability ${D(r[1])}`};if(s<0||o.value*(t??1/0)<ks)return ht;let[i,a]=e[s],l=e[s-1][2]!==a,c=l&&!t?String(
Math.ceil(i*1e4)/1e4):Tt(i,e[s-1][0]);return l?{critical:c,note:"the table stores only some of the values, so this cut-off is safe, but a slightly smaller one m\
ay be too",isRough:l}:{critical:c,attained:a,error:De(a,t)}},async chance(o){let s=t?Math.floor(o*10**n+1e-6)/10**n:o,i=e.findIndex(c=>c[0]>=s-2e-10);if(i<0)return{
value:t?Fe(Math.round(r[2]*t),t):r[2],bound:"<",note:Pe};let a=e[i][1],l=i&&e[i][0]>s+2e-10?e[i-1][2]:a;return{value:l,error:De(l,t),...l>a&&{least:a}}}}}var _s=1e8;async function Dr(e,t){let n=e.toSorted((u,h)=>u-h),r=v(n),o=n.slice(0,-1).map(u=>u*(r-u)+1),s=F(n.length).map(u=>u<o.length?ye(o.slice(0,u)):0);if(ye(
o)*ye(n.map(u=>u+1))>_s)return null;let i=new Map([["",{have:n.map(()=>0),counts:Float64Array.of(1)}]]);for(let u=1;u<=r;u++){let h=new Map;for(let{have:d,counts:g}of i.
values()){for(let b of F(n.length).filter(y=>d[y]<n[y])){let y=d.with(b,d[b]+1),x=h.get(String(y))?.counts??new Float64Array(1+v(y,(E,T)=>E*(u-E)*s[T])),$=(u-y[b])*
s[b];for(let E=0;E<g.length;E++)x[E+$]+=g[E];h.set(String(y),{have:y,counts:x})}await t(u/r)}i=h}let a=n.reduce((u,h)=>u*h/Te(u,h)),l=new Map;[...i.values()][0].
counts.forEach((u,h)=>{if(!u)return;let d=o.map((b,y)=>2*(Math.floor(h/s[y])%b)-b+1),g=v([...d,v(d)],(b,y)=>b*b*a/n[y]);l.set(g,(l.get(g)??0)+u)});let c=[...l.keys()].
sort((u,h)=>u-h),m=Pt(c.map(u=>3*u/(r*(r+1)*a)),c.map(u=>l.get(u)));return{...m,meant:(u,h)=>Tn(m.points,u,h)}}var Fr=15e8,Es=400,Ls=1e3;function Rs(e,t){return F(Math.min(t,e-t)).reduce((n,r)=>n*(e-r)/(r+1),1)}function _n(e,t){let n=fe(e)/2+Es,r=Math.min(...e)+1;return e.
length===2?r*n*v(t,o=>Math.min(o+1,r)):ye(e.map(o=>o+1))*n*v(e,o=>Math.min(Math.max(...t),o)+1)}async function Os(e,t,n){let r=new Map([["",{have:e.map(()=>0),counts:Float64Array.
of(1)}]]),o=0;for(let s of t){o+=s;for(let i of F(e.length).reverse()){let a=new Map;for(let{have:l,counts:c}of r.values()){let[m,u]=[o-v(l),v(l.slice(0,i))],h=v(
e.slice(0,i))-u;for(let d=Math.max(m-h,0);d<=Math.min(m,e[i]-l[i]);d++){let[g,b,y]=[l.with(i,l[i]+d),d*(2*u+m-d),Rs(m,d)],x=a.get(String(g))?.counts,$=x&&x.length>=
c.length+b?x:new Float64Array(c.length+b);x&&$!==x&&$.set(x);for(let E=0;E<c.length;E++)$[E+b]+=y*c[E];a.set(String(g),{have:g,counts:$})}await n(o/v(e))}r=a}}return[
...r.values()][0].counts}async function gt(e,t,n,r=1,o=0){let[s,i]=_n(e,t)<=_n(t,e)?[e,t]:[t,e],a=v(e);if(_n(s,i)>Fr||v(s,c=>c*Math.log2(a/c))>Ls)return null;let l=r*
(fe(e)-fe(s))/2;return Sn(await Os(s,i,n),r/2,l+o)}async function jr(e,t){let n=e.reduce((s,i)=>Te(s,2*i),0)/2;if(e.length*v(e)/n>Fr)return null;let r=new Float64Array(
v(e)/n+1);r[0]=1;let o=0;for(let s of e){let i=s/n;o+=i;for(let a=o;a>=0;a--)r[a]=(r[a]+(a>=i?r[a-i]:0))/2;await t(o/r.length)}return Sn(r,n)}var bt="there are ties, so the p-value is found given those ties, and not from the table";var Wr=e=>Int32Array.from(e.flatMap((t,n)=>Array(t).fill(n)));function En(e,t){let n=[...e.keys()].sort((r,o)=>e[r]-e[o]);return[Int32Array.from(n,r=>t[r]),Le(n.
map(r=>e[r]))]}function Ft(e,t,n){let r;return{draw(o){let[s,i]=r??=[Wr(e),t()];return i(o.shuffled(s))},cost:n}}function nt(e){let t=n=>v(n)*(n.length+6)+(e.steps?.(
n)??0);return{...e,kind:"groups",sampler:({sizes:n})=>Ft(n,()=>e.scorer(n,Array(v(n)).fill(1)),t(n)),observe(n){let r=n.map(m=>m.length),[o,s]=En(n.flat(),Wr(r));
if(s.length===1)throw new R("data","All the values are equal, so there is nothing to test.");let i=e.scorer(r,s),[a,l]=[{sizes:r},i(o)],c=s.length===o.length?void 0:
{why:bt,method:"permutation",sampler:Ft(r,()=>i,t(r)),exact:async m=>e.tiedLaw?.(r,s,m)??null};return{design:a,value:l,conditional:c,effect:e.effect?.(a,l)}}}}function jt(e,t,n){
let[r,o]=[new Float64Array(n*n),new Float64Array(n)],s=0;for(let i of t){let a=s+i;for(let l=s;l<a;l++)o[e[l]]+=.5;for(let l=s;l<a;l++)for(let c=0;c<n;c++)r[e[l]*
n+c]+=o[c];for(let l=s;l<a;l++)o[e[l]]+=.5;s=a}return r}var Ur={isOrdered:!0,support:({sizes:e})=>[0,fe(e)],calculate:({sizes:e},t)=>Ct(e,t)},Br=nt({...Ur,scorer:({
length:e},t)=>n=>v(jt(n,t,e),(r,o)=>o%e<Math.floor(o/e)?r:0),tiedLaw:gt,steps:({length:e})=>4*e**2}),qr=([e])=>e*(e+1)/2,Hr=nt({...Ur,isOrdered:!1,scorer:(e,t)=>n=>jt(
n,t,2)[1],tiedLaw:(e,t,n)=>gt(e.toReversed(),t,n),effect:({sizes:e},t)=>({name:"Probability of superiority",size:t/fe(e)}),leastRankSum:qr,misreading:({sizes:e},t)=>t<
qr([Math.min(...e)])?"":"If that is a sum of ranks and not U, give it as the rank sum."}),Gr=nt({isOrdered:!1,scorer(e,t){let n=v(e),r=Xe(t).map(s=>s-(n+1)/2),o=v(
r,s=>s*s);return s=>{let i=e.map(()=>0);for(let a=0;a<n;a++)i[s[a]]+=r[a];return(n-1)*v(i,(a,l)=>a*a/e[l])/o}},steps:e=>-v(e)*e.length,support:({sizes:e})=>[0,(v(
e)**3-v(e,t=>t**3))/(v(e)*(v(e)+1))],calculate:({sizes:e},t)=>Dr(e,t),effect:({sizes:e},t)=>({name:"Epsilon squared",size:t/(v(e)-1)})}),Vr=nt({isOrdered:!1,scorer:(e,t)=>n=>{
let[r,o]=[[...e],e.map(()=>0)],s=0;for(let a of t){for(let l=s;l<s+a;l++)r[n[l]]--;for(let l=s;l<s+a;l++){let c=1;for(let m=0;m<e.length;m++)c*=(m===n[l]?1:r[m])/
e[m];o[n[l]]+=c}s+=a}let i=v(e,(a,l)=>a*o[l])/n.length;return(2*e.length-1)*v(e,(a,l)=>a*(o[l]-i)**2)},support:({sizes:e})=>[0,(2*e.length-1)*Math.max(...e.map(
t=>t*(v(e)-t)))/v(e)]});var Qr=e=>e*(e-1)/2,Ln=e=>Qr(Qr(e.length)),Kr=nt({isOrdered:!0,scorer(e,t){let n=e.length,r=F(n-1).flatMap(s=>F(n-s-1).map(i=>[i,i+s+1])),o=r.map(([,s])=>e[s]);
return s=>{let i=jt(s,t,n),a=r.map(([u,h],d)=>i[h*n+u]+o[d]*(o[d]+1)/2),l=[];for(let u=1;u<o.length;u++)for(let h=0;h<u;h++)l.push((a[u]*o[h]-a[h]*o[u])/(o[h]*o[u]));
let c=l.filter(Boolean).sort((u,h)=>Math.abs(u)-Math.abs(h)),m=Xe(Le(c.map(Math.abs)));return m.length&&(v(m,(u,h)=>Math.sign(c[h])*u)-1)/Math.sqrt(v(m,u=>u*u))}},
steps:e=>100*Ln(e),support:({sizes:e})=>[-Math.sqrt(Ln(e))-1,Math.sqrt(Ln(e))]});var As=4*Number.EPSILON,Ns=1e-9,Yr=(e,t)=>({name:"Rank-biserial correlation",size:4*t/(e*(e+1))-1}),zr={kind:"pairs",byDifference:!0,support:({n:[e]})=>[0,e*(e+
1)/2],calculate:({n:[e]},t)=>wr(e,t),effect:({n:[e]},t)=>Yr(e,t),observe(e,t){let n=e.map((u,h)=>Math.abs(u-t[h])),r=he(n)[n.length>>1],o=u=>As*Math.max(Math.abs(
e[u]),Math.abs(t[u]))+Ns*(n[u]+r/1e3),s=n.map((u,h)=>({size:u,isUp:e[h]>t[h],noise:o(h)})).filter(({size:u,noise:h})=>u>h).sort((u,h)=>u.size-h.size),[i,a]=[s.length,
e.length-s.length];if(!i)throw new R("data","Every difference is 0, so there is nothing to test.");let l=Le(s.map(({size:u})=>u),u=>s[u].size-s[u-1].size<=s[u].
noise+s[u-1].noise),c=Xe(l),m=v(c,(u,h)=>s[h].isUp?u:0);return{design:{n:[i]},value:m,effect:Yr(i,m),notes:a?[`${a} of the ${e.length} differences ${a===1?"is":
"are"} 0 and left out, so n = ${i}`]:[],conditional:l.length===i?void 0:{why:bt,method:"permutation",sampler:{draw:u=>v(c,h=>h*u.below(2)),cost:3*i},exact:u=>jr(
c,u)}}}};function Cs(e,t,n){let[r,o]=[new Int32Array(n+1),new Int32Array(n)],[s,i]=[0,0];for(let a of t){for(let l=i;l<i+a;l++){for(let c=e[l];c>0;c&=c-1)s+=2*r[c];
s+=o[e[l]]-i}for(let l=i;l<i+a;l++){o[e[l]]++;for(let c=e[l]+1;c<=n;c+=c&-c)r[c]++}i+=a}return s}var qe=e=>e*(e-1)/2,Jr={kind:"pairs",byDifference:!1,step:2,support:({
n:[e]})=>[-qe(e),qe(e)],calculate:async({n:[e]},t)=>je(await br(e,t),2,-qe(e)),effect:({n:[e]},t)=>({name:"Tau",size:t/qe(e)}),misreading:({n:[e]},t)=>t&&Math.abs(
t)<=1?`If that is tau and not S, give tau \xD7 ${qe(e)}, which is about ${2*Math.round((t+1)*qe(e)/2)-qe(e)}.`:"",observe(e,t){let[n,r]=pe(he(e)),o=new Map(n.map(
(h,d)=>[h,d])),[s,i]=En(t,e.map(h=>o.get(h)));if(r.length===1||i.length===1)throw new R("data","One column's values are all equal, so there is nothing to test.");
let a=h=>Cs(h,i,r.length),[l,c]=[r,i].sort((h,d)=>h.length-d.length),[m,u]=[a(s),l.length<e.length];return{design:{n:[e.length]},value:m,effect:{name:u?"Tau-b":
"Tau",size:m/Math.sqrt(fe(r)*fe(i))},conditional:u?{why:bt,method:"permutation",sampler:Ft(r,()=>a,e.length*(6+2*Math.log2(r.length))),exact:async h=>c.length===
e.length?je(await Ct(l,h),2,-fe(l)):gt(l,c,h,2,-fe(l))}:void 0}}};var Oe=new Map([["terpstra-t",Br],["kruskal-wallis-h",Gr],["ordered-g",Kr],["chen-q",dr],["bhapkar-v",Vr],["mann-whitney-u",Hr],["wilcoxon-signed-rank",zr],["ke\
ndall-s",Jr],["anderson-darling-normal",ft(pt,mt)],["lilliefors-normal",ft(It,mt)],["anderson-darling-exponential",ft(pt,et)],["lilliefors-exponential",ft(It,et)],
["carnal-riedwyl-v",Er],["greenwood-g",xr],["miller-q",Mr],["miller-qm",Sr],["kolmogorov-d",It],["cramer-von-mises-w2",Tr],["watson-u2",kr],["anderson-darling-a\
2",pt],["pearson-x2",Lr]]);function Xr(e,t){return e.map(n=>n===1/0?"inf":n).join(t)}function Is(e,t){return[...e].reduce((n,r)=>(n*31+r.charCodeAt(0))%1000003,0)%t}async function Rn(e,t,n){
return(await e(`${t.id}/${t.data}/${Is(n,t.shards)}`))[n]}function Zr(e,t,n){let r=t.parameters.map(({name:o})=>n[o].toSorted((s,i)=>s-i));return Rn(e,t,r.map(o=>Xr(
o," ")).join(","))}var eo=e=>[...e.tails,...e.tails.length>1?["two-sided"]:[]],qt=e=>[...new Map(e.map(t=>[t.id,t])).values()];function no(e,t,n){let r=Math.min(Math.max(e.filter(a=>a<=t).length-n/2,0),e.length-n),o=r+n,s=o===e.length||r>0&&t-e[r-1]<e[o]-t,i=Array.from({length:n},(a,l)=>r+
l);return[i,[...i,s?r-1:o]]}function On(e,t,n,r){let o=s=>t.reduce((i,a)=>a===s?i:i*(n-e[a])/(e[s]-e[a]),1);return t.reduce((s,i)=>s+r(o(i),i),0)}function to(e,t,n,r){
let[o,s]=no(e,n,r).map(i=>On(e,i,n,(a,l)=>a*t[l]));return[o,Math.abs(s-o)]}function An(e,t,n){let[r,o]=[e.map(([a])=>a),e.map(([,a])=>-ke(a))],s=t?2:4,i=e.length-
1;return{method:t?"simulated":"numerical",replications:t,points:e,async critical({top:a,bottom:l},c){let m=Ee(c==="upper"?a:l-a,l);if(m>e[0][1]||m<e[i][1])return ht;
let[u,h]=to(o,r,-ke(m),s),d=Math.hypot(e[e.findIndex(g=>g[1]<=m)][2],h);return{critical:we(u,d),error:d,note:n}},async chance(a,l){if(a<r[0]||a>r[i]){let g=a>r[i],
b=e[g?i:0],y=Number((g?b[1]:1-b[1]).toPrecision(8));return t?y=Fe(Math.round(y*t),t):Math.abs(a-b[0])<4*b[2]&&(y*=2),l==="upper"===g?{value:y,bound:"<",note:Pe}:
{value:1-y,bound:">",note:Pe}}let[c,m]=to(r,o,a,s),u=Math.min(r.filter(g=>g<=a).length,i),h=(o[u]-o[u-1])/(r[u]-r[u-1]),d=1/(1+Math.exp(l==="upper"?c:-c));return{
value:d,error:d*(1-d)*Math.hypot(h*e[u][2],m),note:n}}}}async function ro(e,t,{rungs:n,centre:r,scale:o,power:s},i){let a=[1/0,...[...n].sort((T,N)=>N-T)],l=a.map(
T=>T**-.5),c=T=>T===1/0?1:o/T**s,m=t.method==="simulated",[u,h]=no(l,i**-.5,m?2:4),d=[],g=[];await Promise.all(h.map(async T=>{let N=await Rn(e,t,T?String(a[T]):
"limit");d[T]=new Map(N.points.map(p=>[p[1],p])),g.push(N.replications??1/0)}));let b=[];for(let T of d[h[0]].keys()){if(!h.every(O=>d[O].has(T)))continue;let N=O=>d[O].
get(T),[p,f]=[u,h].map(O=>On(l,O,i**-.5,(X,ue)=>X*(N(ue)[0]-r/a[ue])/c(a[ue]))),w=On(l,u,i**-.5,(O,X)=>Math.abs(O)*N(X)[2]/c(a[X])),M=r/i+p*c(i),S=Math.max(c(i)*
Math.hypot(w,2*(f-p)),1e-13*M);M>(b.at(-1)?.[0]??-1/0)&&b.push([M,T,S])}let[y,x]=[a.filter(T=>T>i).at(-1)??1/0,a.find(T=>T<i)??0],$=`n = ${le(x)} and ${y===1/0?
"the limit":le(y)}`,E=m?Math.min(...g):null;return An(b,E,`interpolated between ${$}; the error includes that`)}var oo=1e-300,so=e=>e==="two-sided"?["lower","upper"]:[e],Wt=({alpha:e,tail:t})=>Ie(e.top,e.bottom*BigInt(so(t).length));function Ps(e,{method:t,points:n,replications:r}){
return t==="numerical"?{...(n[0][2]?An:$n)(n,null),replications:r}:e.discrete?Pr(n,r,e.places??0):$n(n,r)}var Nn;async function Cn(e,{load:t,pause:n}){let{table:r,
design:o}=e,s=await Zr(t,r,o);if(s?.points.length)return{law:Ps(r,s),stored:s,isRead:!0};if(r.ladder)return{law:await ro(t,r,r.ladder,o.n[0]),isRead:!0};let[i,a]=[
Oe.get(r.id),Wt(e).value],l=JSON.stringify([r.id,Object.values(o).map(String),Math.min(a,.01)]),c=Nn?.key===l?Nn.law:await i?.calculate?.(o,n);if(!c&&i?.sampler&&
(c=await Dt(i.sampler(o),a,n,{method:"simulated",isContinuous:!r.discrete}),r.discrete&&(c.meant=kn)),!c)throw new be;return Nn=c.sketch?void 0:{key:l,law:c},{law:c,
stored:s,isRead:!1}}async function io(e,{law:t,stored:n,isRead:r},o){let s=Wt(e),i=e.table.levels.find(m=>{let u=ct(String(m));return u.top*s.bottom===s.top*u.bottom}),
a=[];for(let m of so(e.tail))a.push([m,n?.cells[`${m} ${i}`]??await t.critical(s,m)]);let l=o===void 0?null:await Ds(e,t,a,o),c=[...a.map(([,m])=>m.critical&&m.
note),l?.chance.note].filter(m=>m);return{question:e,law:t,cells:a,observed:l,isTabled:r||!!(n&&i),isRead:r,notes:c,warnings:[]}}async function Ds({alpha:e},t,n,r){
let o=[];for(let[m,u]of n)o.push({tail:m,cell:u,chance:await t.chance(r,m)});let{tail:s,cell:i,chance:a}=o.reduce((m,u)=>u.chance.value<m.chance.value?u:m);o.length===
2&&(a.value=Math.min(1,2*a.value),a.error&&=2*a.error,a.exact&&=[2n*a.exact[0]<a.exact[1]?2n*a.exact[0]:a.exact[1],a.exact[1]]);let l=a.exact?a.exact[0]*e.bottom<=
e.top*a.exact[1]:a.value<=e.value*(1+1e-12),c=a.bound===(l?">":"<")?null:l;return!l&&(a.least??1)<=e.value&&(c=i.critical&&!i.isRough?r>=Number(i.critical):null),
c&&t.replications&&t.method!=="numerical"&&i.isUnknown&&e.value<.5&&(c=null),a.value<oo&&Object.assign(a,{value:oo,bound:"<"}),{value:r,chance:a,tail:s,reject:c}}var ao=12,lo=.01,Ut="give the step under \u201CRounded to\u201D",We=({step:e,places:t,figures:n})=>n?`${n} significant figure${n>1?"s":""}`:`a step of ${D(e,t===
void 0?5:12)}`;function rt({step:e,figures:t},n){return t?Math.max(10**(Math.floor(Math.log10(Math.max(Math.abs(n),e)))-t+1),e):e}var Bt=(e,t)=>t<0?Math.round(e/
10**-t)*10**-t:Math.round(e*10**t)/10**t;function Ue(e,t){let n=rt(e,t),r=e.origin+Math.round((t-e.origin)/n)*n;return e.places===void 0?r:Bt(r,e.places)}function uo(e,t){
let n=F(16).find(s=>Bt(e,s)===e),r=[{step:e,origin:0,places:n},{step:e,origin:t[0]%e}],o=r.map(s=>t.filter(i=>Math.abs(Ue(s,i)-i)>e/10).length);return!o[0]||!o[1]?
[r[o[0]?1:0]]:[r[0],`${o[0]} of the values do not lie on ${We(r[0])}, and are taken as rounded to it`]}function co(e){let t=Math.max(-e[0],e[e.length-1])||1,n=pe(
e)[0].length,r=Fs(e,t);if(r&&n<Math.min(3,e.length))return[r,`so few distinct values hardly show their rounding, taken as ${We(r)}: ${Ut}`];if(r?.figures)return[
r];let o=Ws(e,Math.max(r?.step??0,4*Number.EPSILON*t));return r?qs(r,o,e):o||n===e.length?[o]:[null,`values are tied, yet no step of rounding fits, so the level\
 may be off: ${Ut}`]}var mo=(e,t)=>t*Math.log(e)<=Math.log(lo);function Fs(e,t){let n=d=>Math.abs(d-Math.round(d))<=1e-9+4*Number.EPSILON*Math.abs(d),r=e[e.length-
1]-e[0],o=d=>8*Number.EPSILON*t<r&&r<10**-d/2,s=F(ao+1).map(d=>d-Math.floor(Math.log10(t))).find(d=>!o(d)&&e.every(g=>n(g*10**d)));if(s===void 0)return null;let i=Array.
from(e,d=>Math.round(d*10**s)),a=d=>({step:Bt(d/10**s,s),origin:Bt((i[0]%d+d)%d/10**s,s),places:s}),l=i.reduce(Te,0)||1,c=i.reduce((d,g)=>Te(d,g-i[0]),0),m=[125,
25,5,2,1].find(d=>l%d===0),u=js(i,m);if(u)return{...a(1),figures:u};let h=c<i[i.length-1]-i[0]||2*Math.abs(i[0]%Math.max(c,1))===c;return a(c>m&&h&&mo(m/c,i.length-
1)?c:m)}function js(e,t){let n=pe(he(e.map(Math.abs)))[0],r=Math.max(1,...n.map(i=>String(i).replace(/0+$/,"").length)),o=n.filter(i=>i>=10**r).map(i=>10**(String(
i).length-r));return ye(o.slice(0,50).map(i=>Math.max(Te(i,t)/i,.001)))<=lo?r:void 0}function qs(e,t,n){let r=10**e.places,[o,s]=pe(n.map(b=>Math.round(b*r))),[
i,a]=[Math.round(e.step*r),ve(s)],l=b=>o[a.findIndex(y=>y>=b*n.length)],c=l(.75)-l(.25),m=[5,...F(ao).map(b=>10**(b+1))].flatMap(b=>{let y=b<=c?s:s.map(()=>1),[
x,$]=[v(y),Te(b,i)/b],E=v(y,(N,p)=>o[p]%b?0:N),T=E-x*$;return E>=5&&T>4.5*Math.sqrt(x*$*(1-$))&&T>x/20?[{factor:b,share:E/x}]:[]}),u=m.findLast(({share:b})=>m.every(
y=>1.5*b>y.share));if(t&&(u?.share??0)<=.5)return[t];if(u)return[e,`the values are not all rounded alike: ${We(e)} was taken, but too many are multiples of ${D(
u.factor/r)}. If that is how most were recorded, ${Ut}`];let[h,d]=[v(s,b=>b*(b-1)),Math.max(...s)],g=v(s,(b,y)=>o[y]-o[y-1]===i?b*s[y-1]:0);return c<3*i||o.length<
4||h-d*(d-1)/2-1.15*g<=3*Math.sqrt(2*h+g)?[e]:[e,`the values tie more often than ${We(e)} explains. Unless they truly cluster so, they were not all rounded alik\
e, or were rounded twice: ${Ut}`]}function Ws(e,t){let n=Array.from(e,(o,s)=>s?o-e[s-1]:0),r=he(n.filter(o=>o>1.5*t));for(let o=1;o<=64&&r.length>1&&r[0]/o>=3.5*
t;o++){let s=r[0]/o,i=m=>Math.abs(m/s-Math.round(m/s))<=t*(1+m/s/o)/s;if(!r.subarray(1,9).every(i))continue;for(let m=2;m<=2*r.length;m*=2)s=v(r.subarray(0,m))/
v(r.subarray(0,m),u=>Math.round(u/s));if(!mo(2*t/s,r.length-1>>1))continue;let a=ve(n.map(m=>Math.round(m/s))),l=ne(a);s=v(a,(m,u)=>(m-l)*(e[u]-e[0]))/v(a,m=>(m-
l)**2);let c=a.map((m,u)=>e[u]-m*s);if(Math.max(...c)-Math.min(...c)<=1.5*t)return{step:s,origin:ne(c)}}return null}var Us=2e5,Bs=.002,[Hs,Gs,Vs]=[.03,.2,.005],Qs=70,ho=({shape:e,centre:t,scale:n})=>[t+n*e.low,t+n*e.high],In=class{constructor(t,n,r,o,s){this.twin=t;this.design=
n;this.given=r;this.rounding=o;let{scale:i}=r,{step:a,origin:l,figures:c}=o;t.family?.low===-1/0?i=Math.sqrt(Math.max(i**2-ne(s.map(h=>rt(o,h)**2))/12,i**2/2)):
t.family&&!c&&!l&&(i=a/(2*Math.asinh(a/(2*i)))),this.source={...r,scale:i};let[m,u]=ho(r).map((h,d)=>{let g=Ue(o,h)+(1-2*d)*rt(o,h)/2;return Number.isFinite(h)?
Math.abs(d-r.shape.cdf((g-r.centre)/i))/2:1e-16});this.endGaps=[t.family?-Math.expm1(-a/i/4):m,u]}twin;design;given;rounding;source;endGaps;draw(t){let{shape:n,
centre:r,scale:o}=this.source,s=new Float64Array(this.design.n[0]).map(()=>n.draw(t)).sort(),[i,a]=this.twin.family?.fit(s)??[0,1];return s.map(l=>r+o*(l-i)/a)}score(t){
let{family:n,ofLogs:r,score:o}=this.twin;if(n&&t[0]===t[t.length-1])return NaN;let s=wn(t,n?bn(n,t):this.given);return o(r?s.map(i=>i===0?this.endGaps[0]:i===1?
1-this.endGaps[1]:i):s,this.design)}scoreRounded(t){return this.score(t.map(n=>Ue(this.rounding,n)))}async matters(t,n){let[[r],{centre:o,scale:s}]=[this.design.
n,this.source];if(rt(this.rounding,Math.abs(o)+s)/s*r*r<Bs)return!1;let i=new tt(1),[a,l]=[[],[]];for(;a.length<Math.min(Math.max(Us/r,20),4e3);){let b=this.draw(
i);a.push(this.score(b)),l.push(this.scoreRounded(b)),await n()}let c=Math.sqrt(Ne(a));if(!l.every(Number.isFinite)||!c)return!0;let m=l.map((b,y)=>(b-a[y])/c),
u=Math.sqrt(Ne(m)),h=Math.abs(ne(m))+2*Math.abs(Math.sqrt(Ne(l))/c-1)+u/Math.sqrt(m.length),[,d]=pe(he(l.map(b=>Math.round(1e9*b/c)))),g=v(d,b=>b*(b-1))/(l.length*
(l.length-1));return h>Hs||u>Gs||g>Vs&&!t}};function Ks(e,t,n,r){let[o,s]=ho(t),i=d=>n?rt(n,d)/2:0,a=e.find(d=>d<o&&d+i(d)<=o||d>s&&d-i(d)>=s);if(a!==void 0){let d=`\
from ${Z(o,10)} ${s===1/0?"upward":`to ${Z(s,10)}`}`;throw new R("data",`The value ${Z(a,12)} is outside the null distribution, which runs ${d}. Correct one or \
the other.`)}let[l,c]=[o,s].map(d=>e.filter(g=>g===d).length),[m,u]=l?[o,s]:[s,o];if(!n||r||s===1/0||l&&c||l+c<3||Ue(n,u)!==u)return[];let h=`${l?"add":"subtrac\
t"} ${Z(n.step/2)} throughout`;return[`values reach ${Z(m)} but never ${Z(u)}, so they may have been rounded ${l?"down":"up"} and not to the nearest. If so, ${h}\
. If they are angles, use Watson U\xB2`]}function Ys(e,t,n,r,[o,s]){if(!e.ofLogs)return e.score(wn(t,r),n);let i=Array.from(t,l=>{let[c,m]=r.shape.logs((l-r.centre)/
r.scale);return c===-1/0?[Math.log(o),Math.log1p(-o)]:m===-1/0?[Math.log1p(-s),Math.log(s)]:[c,m]}),a=e.ofLogs(Float64Array.from(i,([l])=>l),Float64Array.from(i,
([,l])=>l));if(Number.isFinite(a))return a;throw new R("data","A value lies at the very end of the null distribution, where A\xB2 is infinite. Give the step under \
\u201CRounded to\u201D, or use another test.")}async function fo(e,t,n,{stated:r,resolution:o,cells:s},i){let[{least:a}]=e.parameters;if(n.length<a)throw new R(
"data",`This test needs at least ${a} values; there ${n.length===1?"is":"are"} ${n.length}.`);let l=he(n),c={n:[l.length],...s&&{cells:[s]}},m=()=>t.family?bn(t.
family,l):r;if(t.family&&l[0]<t.family.low)throw new R("data",`The value ${Z(l[0],12)} is negative, and an exponential value never is.`);let[u,h]=o===void 0?co(
l):o?uo(o,l):[null];if(t.family&&new Set(l.map(T=>u?Ue(u,T):T)).size===1)throw new R("data","All the values are equal, so there is nothing to test.");let d=[...h?
[h]:[],...Ks(l,m(),u,t.isCircular)],g=u&&new In(t,c,m(),u,l),b=g&&await g.matters(e.discrete,i);b&&(l=l.map(T=>Ue(u,T)));let y=m(),x={design:c,warnings:d,against:y,
rounding:u,value:Ys(t,l,c,y,g?.endGaps??[0,0])};if(!g)return x;if(!b)return{...x,notes:[`the values are rounded to ${We(u)}, too finely to matter here`]};let[[$],
E]=[c.n,g.score(l)];return{...x,standing:Math.abs(E-x.value)<=.001*Math.abs(x.value)?E:void 0,conditional:{why:`the values are rounded to ${We(u)}, which matter\
s here, so the null was simulated with its values rounded in the same way`,method:"simulated",sampler:{draw:T=>g.scoreRounded(g.draw(T)),cost:$*(Qs+(t.steps?.($)??
0))}}}}function po(e,t){if(!t.every(n=>Number.isInteger(n)&&n>=0)||t.length<2||t.length>1e3||v(t)<2||v(t)>1e9)throw new R("data","Counts must be whole numbers, \
none negative, in 2 to 1,000 cells, and add to at least 2.");return{design:{n:[v(t)],cells:[t.length]},value:e.ofCounts(t)}}var zs=1.03;async function Js(e,t,n,{pause:r}){let[o,[s,i]]=[Oe.get(e.id),t];if(o.kind==="sample")return n.areCounts?po(o,s):fo(e,o,s,n,r);if(o.kind==="pairs")return o.
observe(s,s.map((c,m)=>(i?.[m]??0)+(n.median??0)));let[{least:a,most:l=1e3}]=e.parameters;if(t.length<a||t.length>l){let c=a===l?`${a} groups`:t.length<a?`at le\
ast ${a} groups`:`at most ${l} groups`;throw new R("data",`This test compares ${c}; ${t.length} ${t.length===1?"is":"are"} chosen. Check how the data are read, \
or choose another test.`)}return o.observe(t)}async function Xs(e,{conditional:t,value:n,standing:r},o){if(!t)return Cn(e,o);let{method:s,sampler:i,why:a}=t,l=Wt(
e),c=await t.exact?.(o.pause)??await Dt(i,l.value,o.pause,{method:s,isContinuous:!1,observed:r??n});if(t.onlyChecks){let m=await Cn(e,o),u=await c.chance(Number(
(await m.law.critical(l,"upper")).critical??1/0),"upper");if(u.bound||u.value-2*(u.error??0)<=zs*l.value)return m}return{law:c,why:a,isRead:!1}}async function go(e,t,n,r){
let o=await Js(e,t,n,r),s={table:e,design:o.design,alpha:n.alpha,tail:n.tail},i=await Xs(s,o,r),a=await io(s,i,o.standing??o.value),l=Object.assign(a.observed,{
value:o.value,effect:o.effect}),c=[...i.why?[i.why]:[],...o.notes??[],...a.notes];if(e.tails.length===2&&n.tail!=="two-sided"&&l.chance.value>.5){let m=n.tail===
"upper"?"lower":"upper";(await i.law.chance(o.value,m)).value<.5&&c.push(`if anything ${e.meanings[m]}, which is the ${m} tail`)}return e.either_side&&n.tail===
"two-sided"&&l.reject&&c.unshift(`in these data ${e.meanings[l.tail]}`),{...a,notes:c,warnings:o.warnings??[],against:o.against,rounding:o.rounding}}var Pn=new URL("..",document.currentScript.src).href,L=e=>document.getElementById(e);function k(e,t={},...n){let r=Object.assign(document.createElement(e),t);return r.
append(...n),r}var ot=(e,t,n="")=>k("a",{href:Pn+e,className:n},t),Ht=(e,t)=>k("button",{className:"button",type:"button",onclick:t},e);function Gt(e,t){let n=Ht(
e,async()=>{try{await navigator.clipboard.writeText(t()),n.textContent="Copied",setTimeout(()=>n.textContent=e,2e3)}catch{prompt("Copy this:",t())}});return Object.
assign(n,{ariaLive:"polite"})}function Vt(e){return k("div",{className:"command"},k("code",{},e),k("p",{className:"actions"},Gt("Copy command",()=>e),ot("about/\
index.html#get-the-package","How to get the command")))}function Dn(e,t,n){L(e).replaceChildren(...t),L(e).value=n,L(e).value!==n&&L(e).append(new Option(n.slice(
0,40),n,!0,!0))}function Be(e,t,n="",r=[]){let o=r.map(([s,i])=>Ht(s,()=>{L(e).value=i,L(e).dispatchEvent(new Event("input",{bubbles:!0})),L(e).focus()}));L(`${e}\
-message`).className=`message ${n}`.trim(),L(`${e}-message`).replaceChildren(t,...r.length?[k("span",{className:"actions"},...o)]:[]),L(e).ariaInvalid=String(n===
"wrong")}function bo(e,t,n="",r="field"){return e.setAttribute("aria-describedby",`${e.id}-hint ${e.id}-message`),k("div",{className:r},k("label",{htmlFor:e.id},
t),e,k("p",{id:`${e.id}-hint`,className:"message"},n),k("p",{id:`${e.id}-message`,className:"message"}))}var[Zs,wo,ei,ti]=[5,12,12,40],ni={wide:"A column a group",long:"A row a value, with its group",rows:"A row a group"};function yo({choices:e,columns:t,groups:n},r,o){
function s(c,m,u){let h=k("select",{id:`choice-${c}`},...u.map(([d,g])=>new Option(g,String(d),!1,d===e[c])));return h.onchange=()=>o({[c]:u[h.selectedIndex][0]}),
bo(h,m)}let i=t.map(({at:c,name:m})=>[c,m]),a=k("input",{id:"choice-header",type:"checkbox",checked:e.header,onchange:()=>o({header:a.checked})}),l=[k("label",{
className:"tick wide"},a,"The first row holds names"),s("delimiter","Split at",Object.keys(Lt).map(c=>[c,c==="nothing"?c:`${c}s`])),s("decimal","Decimal mark",[
["point","point: 1.5"],["comma","comma: 1,5"]])];return r.kind==="sample"?t.length>1?[...l,s("value","Values",[...i,[ir,"all the columns"]])]:l:r.kind==="pairs"?
r.byDifference?[...l,s("value","Values",i),s("other","Less these",[...i,[Rt,"none: one sample"]])]:[...l,s("value","One measurement",i),s("other","The other",i)]:
(l.push(Object.assign(s("layout","Layout",Object.entries(ni)),{className:"field wide"})),e.layout==="long"&&l.push(s("value","Values",i),s("labels","Groups' lab\
els",i)),n.length&&n.length<=ti?[...l,ri(n,e.unused,r.isOrdered,o)]:l)}function ri(e,t,n,r){let o=e.map((s,i)=>{let a=t.filter(u=>u!==s),l=k("input",{id:`use-${s}`,
type:"checkbox",checked:!t.includes(s),onchange:()=>r({unused:l.checked?a:[...a,s]})}),c=i?e.with(i,e[i-1]).with(i-1,s):[...e.slice(1),s],m=Object.assign(Ht(i?"\
\u2191":"\u2193",()=>r({order:c})),{id:`move-${s}`,ariaLabel:`Move ${s} ${i?"up":"to the end"}`});return k("li",{},m,k("label",{className:"tick"},l,s.slice(0,60)))});
return k("fieldset",{className:"groups wide"},k("legend",{},n?"Groups, lowest expected first":"Groups"),k("ol",{},...o))}function vo({columns:e,rows:t,used:n,marks:r}){
let o=e.slice(0,ei),s=u=>e.some(({at:h})=>r.has(`${u.line},${h}`)),i=t.filter((u,h)=>t.length<=wo||h<Zs||h===t.length-1||s(u)).slice(0,wo);function a(u,h,d,g){let b=h.
length>24?`${h.slice(0,23)}\u2026`:h;return k(u,{className:n.has(d)?"":"unused"},r.has(g)?k("mark",{},`${b} ?`):b)}let l=e.filter(({at:u})=>!n.has(u)).map(({name:u})=>u),
c=`${le(t.length)} row${t.length===1?"":"s"}${i.length<t.length?`, of which ${i.length} are shown`:""}.`+(l.length&&n.size?` Not used: ${l.slice(0,8).join(", ")}\
.`:""),m=k("table",{className:"preview"},k("caption",{},c),k("thead",{},k("tr",{},k("th",{},"Row"),...o.map(({at:u,name:h})=>a("th",h,u,`,${u}`)))),k("tbody",{},
...i.map(({line:u,cells:h})=>k("tr",{},k("th",{scope:"row"},String(u)),...o.map(({at:d})=>a("td",h[d]??"",d,`${u},${d}`))))));return k("div",{className:"scrolle\
r",tabIndex:0,role:"region",ariaLabel:"The data as read"},m)}function K(e,t,n=""){let r=document.createElementNS("http://www.w3.org/2000/svg",e);for(let[o,s]of Object.entries(t))r.setAttribute(o,String(s));return r.textContent=
n,r}function Fn(e,t,n=!1){let r=10**Math.floor(Math.log10((t-e)/5)),o=D(Math.max(-e,t)+r,Math.min(Math.ceil(Math.log10(Math.max(-e,t)/r))+1,15)||1).length,s=[1,
2,5,10].find(l=>(t-e)/(l*r)<=(o>7?3:6))??20,i=Math.max(s*r,n?1:0),a=Math.ceil(e/i);return F(Math.floor(t/i)-a+1).map(l=>(a+l)*i)}function He(e,t,n,r,o=!1){return[
K("path",{class:"axis",d:`M${e(t)} ${r}H${e(n)}`}),...Fn(t,n,o).flatMap(s=>[K("path",{class:"axis",d:`M${e(s)} ${r}v5`}),K("text",{x:e(s),y:r+20,"text-anchor":"\
middle"},D(s,13))])]}var[Ge,st,wt]=[420,14,12],[oi,jn]=[1500,30];function Qt(e){let[t,n]=[Math.min(...e),Math.max(...e)],r=(n-t||Math.abs(t)||1)/20;return[t-r,n+r]}var Ve=([e,t],n,r)=>o=>n+
(r-n)*(o-e)/(t-e),si=e=>e.length>11?`${e.slice(0,10)}\u2026`:e;function xo(e){let t=e.filter((n,r)=>r%Math.ceil(e.length/oi)===0);return K("path",{class:"data",
"stroke-width":e.length>300?3:7,d:t.map(([n,r])=>`M${n} ${r}h0`).join("")})}function Kt(e,t,n){let r=K("svg",{viewBox:`0 0 ${Ge} ${e}`,role:"img","aria-label":t});
return r.append(...n),k("figure",{className:"chart"},r,k("figcaption",{},t))}function qn(e,[t,n],r){return Fn(t,n).flatMap(o=>[K("path",{class:"grid",d:`M${r} ${e(
o)}H${Ge-st}`}),K("text",{x:r-6,y:e(o)+4,"text-anchor":"end"},D(o,6))])}function Wn(e,t){let n=e.slice(0,jn),r=Qt(n.flatMap(({values:l})=>l)),[o,s]=[Ve(r,84,Ge-
st),wt+34*n.length],i=n.flatMap(({name:l,values:c},m)=>{let[u,h]=[wt+34*m+14,he(c)],[d,g]=pe(h),b=d.flatMap((x,$)=>F(g[$]).map(E=>[o(x),u+Math.min(6,22/g[$])*(E-
(g[$]-1)/2)])),y=(h[c.length-1>>1]+h[c.length>>1])/2;return[K("text",{class:"label",x:76,y:u+4,"text-anchor":"end"},si(l)),xo(b),K("path",{class:"observed",d:`M${o(
y)} ${u-13}v26`})]}),a=e.length>jn?` Only the first ${jn} groups are drawn.`:"";return Kt(s+28,t+a,[...i,...He(o,...r,s)])}function Mo([e,t]){let[n,r]=[Qt(e.values),
Qt(t.values)],[o,s]=[Ve(n,56,Ge-st),Ve(r,190,wt)],i=xo(e.values.map((a,l)=>[o(a),s(t.values[l])]));return Kt(218,`${t.name} (up) against ${e.name} (across).`,[...qn(
s,r,56),i,...He(o,...n,190)])}function So({values:e}){let[t,n]=[[.5,e.length+.5],[0,Math.max(...e)]],[r,o]=[Ve(t,56,Ge-st),Ve(n,190,wt)],s=e.map((a,l)=>K("rect",
{class:"bulk",x:r(l+.6),y:o(a),width:r(.8)-r(0),height:o(0)-o(a)})),i=K("path",{class:"guide",d:`M56 ${o(e.reduce((a,l)=>a+l)/e.length)}H${Ge-st}`});return Kt(218,
"The count in each cell. The dashed line is what the null expects.",[...qn(o,n,56),...s,i,...He(r,t[0],t[1],190,!0)])}function $o({values:e},{shape:t,centre:n,scale:r}){
let o=[Math.max(t.low,-2),Math.min(t.high,2.5)].map(u=>n+r*u),[s,i]=[Qt([...e,...o]),he(e)],[a,l]=[Ve(s,40,Ge-st),Ve([0,1],190,wt)],c=Array.from(i,(u,h)=>`H${a(
u).toFixed(1)}V${l((h+1)/e.length).toFixed(1)}`).join(""),m=F(201).map(u=>s[0]+(s[1]-s[0])*u/200).map(u=>`${a(u)} ${l(t.cdf((u-n)/r))}`);return Kt(218,`The shar\
e of your values up to each point (steps), and the share that the ${t.name} distribution expects (dashed).`,[...qn(l,[0,1],40),K("path",{class:"guide",d:`M${m.join(
"L")}`}),K("path",{class:"line s0",d:`M${a(s[0])} ${l(0)}${c}H${a(s[1])}`}),...He(a,...s,190)])}var ii=10n**7n,zt=e=>e[0].toUpperCase()+e.slice(1)+(/[.?]$/.test(e)?"":".");var ai=e=>e==="two-sided"?e:`${e} tail`,To=({alpha:e,tail:t})=>`\u03B1 = ${D(e.value,10)}, ${ai(t)}`;function ko({cells:e,law:{points:t},observed:n}){let r=t.find(
([,i])=>i<=.5)?.[0]??0,o=(i,a)=>Math.ceil(Math.log10(Math.abs(i/(i-a)))),s=e.flatMap(([,{critical:i}])=>i?[o(Number(i),r)+3,o(Number(i),n?.value??0)+1]:[]);return Math.
min(Math.max(5,...s.filter(Number.isFinite)),15)}function Un(e,{critical:t="",attained:n,isRough:r}){let[o,s]=[ko(e),t.replace(/^[-0.]+|\./g,"").length];return n||
r||s<=o&&Math.abs(Number(t))>=1e-6?ze(t):D(Number(t),Math.min(o,s)||1)}function yt(e){let{question:{table:t,design:n},cells:r}=e,o=r.filter(([,s])=>s.critical);
if(t.either_side&&o.length===2){let[s,i]=o.map(([,a])=>Number(a.critical));if(s+i===Oe.get(t.id)?.support(n)[1])return[`${t.either_side.smaller} \u2264 ${s}`]}return o.
map(([s,i])=>`${t.symbol} ${s==="upper"?"\u2265":"\u2264"} ${Un(e,i)}`)}function _o(e){let t=yt(e).join(" or "),[[,{note:n}]]=e.cells;return t?`Reject the null \
hypothesis when ${t.startsWith("the ")?t.replace("\u2264","is at most"):t}.`:`${zt(n??"none exists")} Choose another level or other sizes.`}function Yt(e,t){let n=e>
.99?7:3,r=Number(e.toPrecision(n)),o=10**(Math.floor(Math.log10(e))-n+1);return D(t*(r-e)>=0?r:r+t*o,n)}function Jt({value:e,least:t,bound:n,error:r,exact:o},s=!1){
if(n)return`p ${n==="<"?`\u2264 ${Yt(e,1)}`:`\u2265 ${Yt(e,-1)}`}`;if(t!==void 0)return`p is between ${Yt(t,-1)} and ${Yt(e,1)}`;if(r&&r>e*1e-4)return`p = ${we(
e,r)}${s?"":` \xB1 ${D(r,1)}`}`;let[i,a]=o&&!s&&o[1]<10n**40n?Qn(o):[1n,1n];return`p = ${D(e)}${a>1n&&a<ii?` = ${i}/${a}`:""}`}function vt(e){return`${e.question.
table.symbol} = ${Z(e.observed.value,ko(e))}`}function Eo({question:{table:e,alpha:t,tail:n},observed:r}){let{chance:o,reject:s}=r,i=`at the ${D(100*t.value,8)}\
% level`,a=n==="two-sided"&&e.either_side?.meaning||e.meanings[r.tail];if(s===null)return`The p-value is not known finely enough here to decide the test ${i}.`;
let l=o.error&&Math.abs(o.value-t.value)<3*o.error;return(s?`Reject ${i}: ${a}.`:`Do not reject ${i}: too little evidence ${n==="two-sided"?"in either direction":
`that ${a}`}.`)+(l?" The p-value is within its error of the level: a close call.":"")}function Xt({law:{method:e,replications:t},cells:n}){return(n.some(([,o])=>o.
isRough)?`an outline of the ${e} distribution`:e)+(t?`${e==="numerical"?"; checked by":","} ${le(t)} replications`:"")}function Lo({question:{table:e},isTabled:t}){
let n=t?`${e.title}, version ${e.version}, ${e.hash}.`:"Computed in the browser by the critvals site, not read from a table version.";return`The critvals projec\
t (${e.year}). ${n}`}var xt=class extends Error{},Ro=25;function Oo(e,t){let n=performance.now()+Ro;return async r=>{if(performance.now()>n&&(e()&&t(r),await new Promise(o=>setTimeout(
o)),n=performance.now()+Ro),!e())throw new xt}}var Zt={width:420,height:170,side:14,top:24,floor:140,mostBars:90,bins:80};function Ao(e,t){let n=e.findIndex(a=>a[0]>=t);if(n<=0)return e[n?e.length-1:0][1];let[
[r,o],[s,i]]=[e[n-1],e[n]];return o+(i-o)*(t-r)/(s-r)}function li(e,t,n){let r=m=>(e.findLast(u=>u[1]>=m)??e[0])[0],o=r(.5)+10*(r(.1)-r(.5)),s=[r(.9998),Math.min(
r(5e-4),o),...t],[i,a]=[Math.min(...s),Math.max(...s)],l=a-i||1,c=Math.min(Math.max(n??i,i-l/2),a+l/2);return[Math.min(i,c)-l/25,Math.max(a,c)+l/25]}function No({
question:e,law:{points:t},cells:n,observed:r},o){let s=n.filter(([,x])=>x.critical).map(([x,$])=>({tail:x,at:Number($.critical)})),i=r?.value,[a,l]=li(t,s.map(x=>x.
at),i),{width:c,height:m,side:u,top:h,floor:d}=Zt,g=x=>u+(c-2*u)*Math.min(Math.max((x-a)/(l-a),0),1),b=K("svg",{viewBox:`0 0 ${c} ${m}`,role:"img","aria-label":o}),
y=t.filter(([x])=>x>=a&&x<=l);if((e.table.discrete||t.length<=Zt.mostBars)&&y.length<=Zt.mostBars){let x=Math.max(...y.map(([,T,N])=>T-N)),$=y.slice(1).map(([T],N)=>g(
T)-g(y[N][0])),E=Math.max(Math.min(18,...$)*.8,1.5);for(let[T,N,p]of y){let f=s.some(M=>M.tail==="upper"?T>=M.at:T<=M.at),w=Math.max((N-p)/x*(d-h-8),1);b.append(
K("rect",{class:f?"region":"bulk",x:g(T)-E/2,y:d-w,width:E,height:w}))}}else{let x=(l-a)/Zt.bins,[$,E]=[t[0][0],t[t.length-1][0]],T=w=>{let[M,S]=[Math.max(w-x,$),
Math.min(w+x,E)];return w<$||w>E?0:(Ao(t,M)-Ao(t,S))/(S-M)},N=(w,M)=>Array.from({length:161},(S,O)=>w+(M-w)*O/160),p=Math.max(...N(a,l).map(T)),f=(w,M)=>{let S=N(
w,M).map(O=>`${g(O)} ${d-T(O)/p*(d-h-8)}`);return`M${g(w)} ${d}L${S.join("L")}L${g(M)} ${d}Z`};b.append(K("path",{class:"bulk",d:f(a,l)}));for(let w of s)b.append(
K("path",{class:"region",d:w.tail==="upper"?f(w.at,l):f(a,w.at)}))}for(let x of s){let[$,E]=x.tail==="upper"?[g(x.at),g(l)]:[g(a),g(x.at)];b.prepend(K("rect",{class:"\
zone",x:$,y:h,width:E-$,height:d-h})),E-$>44&&b.append(K("text",{class:"zone-label",x:($+E)/2,y:h+16,"text-anchor":"middle"},"reject"))}if(b.append(...He(g,a,l,
d,e.table.integer)),i!==void 0){let x=g(i)>c-50?"end":g(i)<50?"start":"middle",$=`${i<a?"\u2190 ":""}observed${i>l?" \u2192":""}`;b.append(K("path",{class:"obse\
rved",d:`M${g(i)} ${h-6}V${d}`})),b.append(K("text",{class:"label",x:g(i),y:h-11,"text-anchor":x},$))}return b}var ui=250,Mt=0;function it(e,...t){return L("answer").replaceChildren(k("p",{className:"asked"},e)),L("more").replaceChildren(...t),++Mt}function Co(e,t){let n=it(
"Working\u2026");setTimeout(()=>n===Mt&&e(),t?ui:0)}async function en(e){let t=k("progress",{hidden:!0,ariaLabel:"Progress"}),n=it("Working\u2026",t),r=o=>Object.
assign(t,{hidden:!1},o===void 0?{}:{value:o});try{let[o,s]=await e(Oo(()=>n===Mt,r));if(n!==Mt)return;L("answer").replaceChildren(...o),L("more").replaceChildren(
...s)}catch(o){if(o instanceof xt||n!==Mt)return;if(!(o instanceof R))throw it("No answer. Something went wrong."),o;it(`No answer. ${o.message}`,...o.remedy.command?
[Vt(o.remedy.command)]:[]),Be(o.field,o.message,"wrong",o.remedy.fixes)}}function Io(e){let t=qt(e);return[...new Set(t.map(n=>n.question))].map(n=>k("optgroup",
{label:n},...t.filter(r=>r.question===n).map(r=>new Option(r.name,r.id))))}function Po({meanings:e,either_side:t,one_tail:n,tails:r},o){return r.length===1?n?zt(
n):"":o==="upper"||o==="lower"?`Asks whether ${e[o]}.`:t?`Asks whether ${t.meaning}.`:"Looks for a departure in either direction."}var St=(e,t)=>[...new Set(t)].
flatMap(n=>n?[k("p",{className:e},zt(n))]:[]);function Do(e){let{chance:t,reject:n}=e.observed;return k("p",{className:`decision ${n?"rejects":""}`},k("b",{},`${vt(
e)}, ${Jt(t)}`)," ",Eo(e))}function Fo(e){let{question:{table:t},law:n,observed:r}=e,o=yt(e).join(" or "),s=`How ${t.symbol} varies when the null hypothesis is \
true${o?`. The test rejects in the shaded part, ${o}`:""}.`,i=r?` The observed value is ${vt(e).split(" = ")[1]}.`:"";return k("figure",{className:"chart"},No(e,
s+i),k("figcaption",{},`${s} ${n.sketch??""}`))}function jo(e,...t){let{question:{table:n},cells:r,observed:o,isTabled:s,isRead:i}=e,a=r.map(([,g])=>g).filter(g=>g.
critical),l=a.reduce((g,b)=>g+(b.attained??0),0),c=a.reduce((g,b)=>g+(b.error??0),0),m=a.length===1&&a[0].level?a[0].level:c?we(l,c):D(l),u=ot(`tables/${n.id}/${n.
version}/index.html`,`${n.id} ${n.version}`),h=(g,b)=>ot(`glossary/index.html#${g}`,b),d=[...t,[o?.effect?.name??"",o?.effect?D(o.effect.size):""],["To all its \
digits",t.length?"":a.flatMap(g=>Un(e,g)===ze(g.critical)?[]:[g.critical]).join(" and ")],[h("true-level","True level"),l?m:""],[h("standard-error",`Standard er\
ror of the ${n.discrete||l?"level":"critical value"}`),a.flatMap(g=>g.error?[D(g.error,2)]:[]).join(" and ")],...(t.length?[]:n.labels).map((g,b)=>[g+(r.length>
1?", each tail":""),r.flatMap(([,y])=>y.extras?.[b]?.replace("-","\u2212")||[]).join(" and ")]),[h("methods","Method"),Xt(e)],["Source",s?k("span",{},"table ",u,
o&&!i?"; the p-value was computed in your browser":""):"computed in your browser, not read from a table version"]];return k("dl",{className:"report"},...d.filter(
([,g])=>g).flatMap(([g,b])=>[k("dt",{},g),k("dd",{},b)]))}var ci=10;function mi({shape:{name:e,low:t},centre:n,scale:r}){return e==="uniform"?`uniform distribution from ${Z(n,6)} to ${Z(n+r,6)}`:`${e} distribution with\
 mean ${t?`${Z(n,6)} and standard deviation `:""}${Z(r,6)}`}function qo(e,t=0){return[...e.map(({name:n})=>n),...t||e.length===1?[Z(t,12)]:[]].join(" less ")}function Wo({
answer:{against:e},twin:t,reading:{samples:n},settings:r}){let[{name:o,values:{length:s}}]=n;if(t.kind==="groups"){let i=n.map(a=>`${a.name} (n = ${le(a.values.
length)})`);return n.length>ci?`${n.length} groups`:`${i.slice(0,-1).join(", ")} and ${i.at(-1)}${t.isOrdered?", in that order":""}`}return t.kind==="pairs"?`${t.
byDifference?qo(n,r.median):`${o} with ${n[1].name}`} (${le(s)} ${n.length>1?"pairs":"values"})`:e?`${o} (n = ${le(s)}) against ${t.family?"a fitted":"the"} ${mi(
e)}`:`the counts in ${s} equally likely cells`}function hi(e){let{answer:t}=e,{question:{table:n,tail:r,alpha:o},observed:s,law:i}=t,{chance:a,effect:l,reject:c}=s,
m=n.tails.length===1?"":r==="two-sided"?"two-sided ":`one-sided (${r} tail) `,u=l?`; ${l.name.toLowerCase()} = ${D(l.size,3)}`:"",h=i.method==="numerical"?"comp\
uted numerically":Xt(t),d=c===null?"":` The null hypothesis was ${c?"":"not "}rejected at the ${D(100*o.value,8)}% level.`;return`The ${m}${n.name} test of ${Wo(
e)} gave ${vt(t)}, ${Jt(a,!0)} (${h})${u}.${d}`}function di({answer:{against:e},twin:t,reading:{samples:n},settings:r}){if(t.kind==="groups")return Wn(n,"Each v\
alue, by group. The bar is the group's median.");if(t.kind==="sample")return e?$o(n[0],e):So(n[0]);if(!t.byDifference)return Mo(n);let o=n[0].values.map((s,i)=>Number(
(s-(n[1]?.values[i]??0)-(r.median??0)).toPrecision(12)));return Wn([{name:"difference",values:o}],`Each difference: ${qo(n,r.median)}. The bar is their median.`)}
function Uo(e){let{answer:t,reading:n}=e,r=n.missing?` ${le(n.missing)} left out as missing.`:"";return[k("p",{className:"asked"},`${t.question.table.name} test\
 of ${Wo(e)} \xB7 ${To(t.question)}.${r}`),Do(t),...St("warning",[...n.doubts.slice(0,6),...t.warnings])]}function Bo(e){let{answer:t,command:n}=e,{table:r}=t.question,
o=`${hi(e)} ${Lo(t)}`,s=yt(t).length?_o(t):"There is no critical value at this level.";return[...t.observed.reject===null?[k("p",{},"Save the data as data.csv, \
and the command goes further:"),Vt(n)]:[],k("div",{className:"charts"},di(e),Fo(t)),jo(t,["Rule",s]),...St("note",[...t.notes,r.caution]),k("p",{className:"cita\
tion paper"},o),k("p",{className:"actions"},Gt("Copy for a paper",()=>o),...t.isTabled?[Gt("Copy BibTeX",()=>r.bibtex)]:[],ot(`tables/${r.id}/index.html`,"About\
 this statistic","button"))]}var Bn=new Map,Ho=new Map;Object.assign(window,{receiveData:(e,t)=>Ho.set(e,t)});var tn=e=>{let t=Bn.get(e)??new Promise((n,r)=>{let o=k("script",{src:`${Pn}loo\
kup/${e}.js`});o.onload=()=>n(Ho.get(e)),o.onerror=()=>{Bn.delete(e),r(new R("table","The table did not load. Check the connection and try again."))},document.head.
append(o)});return Bn.set(e,t),t};var fi="mann-whitney-u",Hn={uniform:{labels:["From","To"],usual:["0","1"]},normal:{labels:["Mean","Standard deviation"],usual:["0","1"]},exponential:{labels:["M\
ean"],usual:["1"]}},Qe=[],Ce={},Go="",nn=()=>Qe.find(e=>e.id===L("table").value),at=(e,t)=>L(e).closest(".field").hidden=!t;function pi(e,t){let n=t.kind==="sam\
ple"&&t.ofCounts,r=t.kind==="sample"&&!(n&&L("counts").value==="counts"),o=r&&!t.family,{labels:s}=Hn[L("null").value];at("counts",n),at("cells",n&&r),at("null",
o),["first","second"].forEach((i,a)=>{at(i,o&&s[a]),L(i).labels[0].textContent=s[a]??i}),at("resolution",r),at("median",t.kind==="pairs"&&t.byDifference),Be("ta\
ble",e.summary),Be("tail",Po(e,L("tail").value))}function $t(e,t=-1/0){let n=kt(e,L(e).value);if(!n||n.value<=t)throw new R(e,t>-1/0?`Give a number above ${t}.`:
"Give a number.");return n.value}function gi(){if(L("null").value==="exponential")return{shape:et,centre:0,scale:$t("first",0)};let e=$t("first");return L("null").
value==="normal"?{shape:mt,centre:e,scale:$t("second",0)}:{shape:cr,centre:e,scale:$t("second",e)-e}}function bi(){let e=(r,o)=>L(r).closest("[hidden]")?void 0:
o(),t=e("cells",()=>$t("cells",1));if(t&&(!Number.isInteger(t)||t>1e3))throw new R("cells","Give a whole number from 2 to 1,000.");let n=e("resolution",()=>kt("\
resolution",L("resolution").value)?.value);if(n&&n<0)throw new R("resolution","Give a step, such as 0.1; or 0 for none.");return{alpha:Kn(L("alpha").value),tail:L(
"tail").value,stated:e("null",gi),median:e("median",()=>kt("median",L("median").value)?.value),areCounts:e("counts",()=>L("counts").value==="counts"),cells:t,resolution:n}}
function wi({id:e},t,{choices:n,columns:r,samples:o},s){let i=$=>`'${$.replaceAll("'","'\\''")}'`,a=$=>r.findIndex(E=>E.at===$)+1,{alpha:l,tail:c,stated:m,areCounts:u,
cells:h,median:d,resolution:g}=s,b=i(o.map(({name:$})=>$.replace(/^column /,"")).join(",")),y={wide:"--wide",rows:"--rows",long:`--value ${a(n.value)} --group ${a(
n.labels)}`},x={uniform:"uniform",normal:"norm"}[m?.shape.name??""]??"expon";return[`critvals test ${e} data.csv --alpha ${l.value} --tail ${c} --${n.header?"":
"no-"}header`,t.kind==="groups"?`${y[n.layout]} --only ${b} --order ${b}`:"",t.kind==="pairs"?`--only ${[n.value,n.other].map(a).filter(Boolean)}`:"",t.kind==="\
sample"&&a(n.value)?`--${u?"count":"value"} ${a(n.value)}`:"",m?`--null "${x}(${m.centre},${m.scale})"`:"",...Object.entries({cells:h,median:d,resolution:g}).map(
([$,E])=>E===void 0?"":`--${$}=${E}`)].filter(Boolean).join(" ")}function Vo(e,t){let n=document.activeElement?.id,r=o=>{let{delimiter:s,decimal:i,header:a}=Ce;
Ce={..."delimiter"in o||"layout"in o||"header"in o?{delimiter:s,decimal:i,header:a}:Ce,...o},rn()};L("reading").hidden=!e,L("choices").replaceChildren(...e?yo(e,
t,r):[]),L("preview").replaceChildren(...e?[vo(e),...St("warning",e.fault?e.doubts.slice(0,6):[])]:[]),n&&L(n)?.focus({preventScroll:!0})}function rn(){for(let o of L(
"query").querySelectorAll(".field > :is(input, select, textarea)"))Be(o.id,"");let[e,t]=[nn(),L("data").value];if(!e)return en(()=>Promise.reject(new R("table",
"There is no such test. Choose one from the list.")));let n=Oe.get(e.id),r=t.trimStart().split(`
`,1)[0];return r!==Go&&([Ce,Go]=[{},r]),pi(e,n),t.trim()?en(async o=>{let s;try{s=ar(t,n,Ce)}finally{Vo(s,n)}if(s.fault)throw new R("data",s.fault);let i=bi(),[
a,l]=[wi(e,n,s,i),Yn(i.alpha)];l&&Be("alpha",l.message,"doubt",l.remedy.fixes);let c=await go(e,s.samples.map(({values:u})=>u),i,{load:tn,pause:o}).catch(u=>{throw u instanceof
be?new R("data","This is too much work for a page. Save the data as data.csv, and the command may go further.",{command:a}):u});l&&c.warnings.unshift(l.message);
let m={answer:c,twin:n,reading:s,settings:i,command:a};return[Uo(m),Bo(m)]}):(Vo(void 0,n),it("Paste your data, open a file, or try the example. The answer appe\
ars here."))}function Qo(e){let t=nn();Dn("table",Io(Qe),e);let n=nn()??t??Qe[0];Dn("tail",eo(n).map(r=>new Option(r)),n.default_tail??"upper"),history.replaceState(
null,"",`?${new URLSearchParams({table:e})}`)}function yi({id:e,tagName:t,value:n}){if(e!=="file"){if(e==="table"){let{delimiter:r,decimal:o,header:s}=Ce;Ce={delimiter:r,
decimal:o,header:s},Qo(n)}e==="null"&&([L("first").value,L("second").value=""]=Hn[n].usual),Co(rn,t!=="SELECT")}}function Ko(e){[L("data").value,Ce]=[e,{}],rn()}
async function vi(e){let t=new Uint8Array(await e.slice(0,2*Et+2).arrayBuffer()),n=t[0]+t[1]===509,r=new TextDecoder(n?t[0]===255?"utf-16le":"utf-16be":"utf-8").
decode(t),o=r.includes("\uFFFD")?new TextDecoder("windows-1252").decode(t):r;if(L("file").value="",!o.includes("\0")&&o.length<=Et&&t.length===e.size)return Ko(
o);let s=o.includes("\0")?new R("data","That is not a text file. Copy the cells from the spreadsheet and paste them here, or save it as CSV."):Je();await en(()=>Promise.
reject(s))}async function xi(){let e=nn(),t=e&&(await tn("examples"))[e.id];if(!t)return;let n={tail:e.default_tail??"upper",resolution:"",median:""};for(let[r,
o]of Object.entries({...n,...t.fields}))L(r).value=o;Ko(t.text)}async function Mi(){if(Qe=qt(await tn("catalog")).filter(t=>Oe.has(t.id)),!Qe.length)return;let e=Qe.
find(t=>t.id===fi)??Qe[0];L("null").append(...Object.keys(Hn).map(t=>k("option",{},t))),Qo(new URLSearchParams(location.search).get("table")??e.id),L("tester").
hidden=!1,L("query").addEventListener("input",t=>yi(t.target)),L("query").addEventListener("submit",t=>t.preventDefault()),L("example").addEventListener("click",
xi),L("open").addEventListener("click",()=>L("file").click()),L("file").addEventListener("change",()=>L("file").files?.[0]&&vi(L("file").files[0])),rn()}Mi();})();
/*! Bundled license information:

papaparse/papaparse.min.js:
  (* @license
  Papa Parse
  v5.7.2
  https://github.com/mholt/PapaParse
  License: MIT
  *)
*/
