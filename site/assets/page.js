// Generated from site/scripts by `npm run bundle`. Do not edit.
"use strict";(()=>{var g=new URL("..",document.currentScript.src).href;function u(i,e={},...t){let n=Object.assign(document.createElement(i),e);return n.append(...t),n}var[w,L,b]=[345,4.7,8];function v(i){return i.replace(/^-.*/,"$$$&$$").replace("inf","$$\\infty$$").replace("\xD7","$$\\times$$")||"---"}function M({caption:i,rows:e,
keys:t,width:n}){let s=e[0].map((a,c)=>b+L*Math.max(...e.map(h=>(h[c]||"---").replace("-","--").length))),r=w-s.slice(0,t).reduce((a,c)=>a+c),o=[[]];for(let a=t,
c=r;a<n;c-=s[a++])s[a]>c&&o[0].length&&(o.push([]),c=r),o[o.length-1].push(a);let l=i.replaceAll("\xB2","$$^2$$").replace("\xE9","\\'e").replaceAll("\u2013","--").
replaceAll("\u03B1","$$\\alpha$$"),d=o.flatMap((a,c)=>{let h=f=>`${[...f.slice(0,t),...a.map(T=>f[T])].map(v).join(" & ")} \\\\`;return[`\\begin{longtable}{${"r".
repeat(t+a.length)}}`,`\\caption{${l}${o.length>1?` Part ${c+1} of ${o.length}.`:""}} \\\\`,`\\hline ${h(e[0])} \\hline \\endfirsthead`,`\\hline ${h(e[0])} \\hli\
ne \\endhead`,...e.slice(1).map(h),"\\hline \\end{longtable}"]});return["% Needs \\usepackage{longtable}",`{\\small \\setlength{\\tabcolsep}{${b/2}pt}`,...d,"}"]}
function S({caption:i,rows:[e,...t],width:n}){return[i,"",...[e,Array(n).fill("---:"),...t].map(s=>`| ${s.slice(0,n).join(" | ")} |`)]}var H=({rows:i})=>i.map((e,t)=>(t?
"":"\uFEFF")+e.map(n=>n.includes(",")?`"${n}"`:n).join(",")),x={csv:H,md:S,tex:M};function y(i){let e=i.trim().replace(/\s*(-|–|to)\s*/g,"-").split(/[\s,;]+/).filter(Boolean);if(!e.every(s=>/^\d+(-\d*)?$/.test(s)))return null;let t=e.map(s=>s.
split("-")).map(([s,r=s])=>[Number(s),r?Number(r):1/0]),n=s=>t.some(([r,o])=>r<=s&&s<=o);return s=>!t.length||s.replace(/.*×/,"").split(",").every(r=>n(Number(
r.replace("\u221E","Infinity"))))}var E=50,A=15,$={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},p=i=>(i?.textContent??"").trim().replace("\u2212","-").replace("\u2014","").replace(
"\u221E","inf"),m=class{constructor(e){this.sheet=e;this.#e=e.querySelector("table"),this.#t=[...this.#e.tBodies[0].rows],this.#r=[...this.#e.tHead.rows[0].cells],
this.#c(),this.#n(".tools").hidden=!1,e.addEventListener("input",()=>this.#i()),addEventListener("resize",()=>this.#l()),addEventListener("hashchange",()=>this.#a()),
this.#e.addEventListener("keydown",t=>this.#d(t));for(let t of e.querySelectorAll("[data-export]"))t.onclick=()=>this.#p(t.dataset.export);this.#i(),this.#a()}sheet;#e;#t;#r;#n(e){
return this.sheet.querySelector(e)}#c(){for(let e of this.#t)for(let t of[...e.cells].slice(1)){let n=new URLSearchParams;for(let{dataset:r}of[this.sheet,this.#r[t.
cellIndex],e])for(let[o,l]of new URLSearchParams(r.query))n.set(o,[n.get(o),l].filter(Boolean).join(","));let s=`${g}index.html?${n.toString().replaceAll("%2C",
",")}`;t.prepend(u("a",{href:s,tabIndex:-1},...[...t.childNodes].filter(r=>r.nodeName!=="A")))}}#s(){return this.#t.filter(e=>!e.hidden).map(e=>[...e.cells].filter(
t=>!t.hidden))}#o(e){for(let t of this.#e.querySelectorAll("a[tabindex='0']"))t.tabIndex=-1;for(let t of e?.querySelectorAll("a")??[])t.tabIndex=0}#d(e){let[t,n]=[
e.target.closest("td"),this.#s()],s=n.findIndex(d=>d.includes(t));if(!$[e.key]||s<0)return;e.preventDefault();let[r,o]=$[e.key],l=n[s+r]?.[Math.max(n[s].indexOf(
t)+o,1)]??t;this.#o(l),l.querySelector("a").focus()}#i(){let e=y(this.#n(".rows").value),t=[...this.sheet.querySelectorAll(".columns input")];for(let r of this.#t)
r.hidden=e?!e(r.cells[0].textContent):!1;for(let r of[...this.#e.tHead.rows,...this.#t])t.forEach((o,l)=>r.cells[l+1].hidden=!o.checked);let n=this.#s().length,
s=n*(this.#n(".show-details")?.checked?2.6:1)<=E;this.#n(".rows").ariaInvalid=String(!e),this.#n(".count").textContent=e?`${n<this.#t.length?`${n} of `:""}${this.#t.
length} rows. ${s?"They print on one A4 page.":`To print one A4 page, pick up to ${E}, without details.`}`:"Give sizes or ranges, such as 5-30, 40.",this.#o(this.#s()[0]?.[1]),
this.#l()}#l(){for(let t of this.#e.querySelectorAll(".repeat"))t.remove();let e=this.#n(".scroller");e.classList.toggle("fits",this.#e.offsetWidth<=e.clientWidth+
1)||this.#s().forEach(([t],n)=>{!n||n%A||t.parentElement.before(Object.assign(this.#e.tHead.rows[0].cloneNode(!0),{className:"repeat",ariaHidden:"true"}))})}#a(){
let[e,t]=location.hash.slice(1).split(";"),n=({dataset:o})=>[...new URLSearchParams(o.query).values()].join(","),s=this.#r.findIndex(o=>n(o)===t),r=this.#t.find(
o=>n(o)===e)?.cells[s];this.#e.querySelector(".found")?.classList.remove("found"),r&&(r.classList.add("found"),this.#o(r),r.querySelector("a").focus({preventScroll:!0}),
r.scrollIntoView({block:"center",inline:"center"}))}#h(e){let t=e?this.sheet.dataset.details.split("|"):[],n=this.sheet.dataset.keys.split(","),s=this.#r.slice(
1).filter(l=>!l.hidden).map(p),r=this.#s().map(([l,...d])=>[...n.length>1?p(l).split(", "):[p(l).replaceAll(",","")],...d.map(a=>p(a.firstChild.firstChild)),...t.
flatMap((a,c)=>d.map(h=>p(h.querySelectorAll("small")[c])))]),o=[...n,...s,...t.flatMap(l=>s.map(d=>`${l} ${d}`))];return{caption:p(this.#e.caption),rows:[o,...r],
keys:n.length,width:n.length+s.length}}#p(e){if(e==="print")return document.body.classList.add("sheet-only"),addEventListener("afterprint",()=>document.body.classList.
remove("sheet-only"),{once:!0}),print();let t=`${x[e](this.#h(e==="csv"&&!!this.sheet.dataset.details)).join(`
`)}
`,n=URL.createObjectURL(new Blob([t],{type:"text/plain;charset=utf-8"}));u("a",{href:n,download:`${this.sheet.dataset.name}.${e}`}).click()}};for(let i of document.querySelectorAll(".sheet"))new m(i);document.querySelector(".md-search")?.setAttribute("aria-label","Search");addEventListener("load",()=>{
for(let i of document.querySelectorAll(".md-typeset__scrollwrap, .md-typeset pre > code"))i.setAttribute("tabindex","0")});})();
