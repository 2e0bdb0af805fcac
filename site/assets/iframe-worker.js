// Generated from site/scripts by `npm run bundle`. Do not edit.
"use strict";(()=>{if(location.protocol==="file:"){class a extends EventTarget{ready;constructor(s){super();let n=Object.assign(document.createElement("iframe"),{hidden:!0});document.
body.append(n);let e=n.contentWindow;e.postMessage=t=>this.dispatchEvent(new MessageEvent("message",{data:t}));let o=Object.assign(e.document.createElement("scr\
ipt"),{src:s});this.ready=new Promise(t=>o.onload=()=>t(e)),e.document.body.append(o)}async postMessage(s){(await this.ready).dispatchEvent(new MessageEvent("me\
ssage",{data:s}))}}Object.assign(window,{Worker:a})}})();
