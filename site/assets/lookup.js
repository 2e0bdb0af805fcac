// Generated from site/scripts by `npm run bundle`. Do not edit.
"use strict";(()=>{var $=class extends Error{constructor(n,r,o={}){super(r);this.field=n;this.remedy=o}field;remedy},C=class extends Error{};function H(e,t){let n=Math.max(0,4*(t.toString(16).length-e.toString(16).length)+72);return Number((e<<BigInt(n))/t)/2**(n>>1)/2**(n-(n>>1))}function G(e,t,n=0){
return{top:e,bottom:t,value:H(e,t),places:n}}function le(e){let t=e.trim().toLowerCase().replace("\u2212","-").replace(",",".").replace(/^\+/,""),n=/^(-?\d{1,30})\/(0*[1-9]\d{0,30})$/.
exec(t);if(n)return G(BigInt(n[1]),BigInt(n[2]),1/0);let r=/^(-?)(\d{0,30})(?:\.(\d{0,60}))?(?:e([+-]?\d{1,2}))?$/.exec(t);if(!r||!(r[2]||r[3]))return null;let[
,o,a,s="",i="0"]=r,l=s.length-Number(i),m=10n**BigInt(Math.abs(l)),u=BigInt(o+a+s);return l<0?G(u*m,1n):G(u,m,l)}function xt([e,t]){let[n,r]=[e,t];for(;r;)[n,r]=
[r,n%r];return[e/n,t/n]}var er={"-":"\u207B",...Object.fromEntries([..."\u2070\xB9\xB2\xB3\u2074\u2075\u2076\u2077\u2078\u2079"].entries())},ne=e=>e.replace(/^-/,"\u2212"),D=e=>e.toLocaleString(
"en");function S(e,t=4){let n=Number(e.toPrecision(t));if(n===1&&e<1-1e-12)return S(e,t+1);if(n===0||Math.abs(n)>=1e-6)return ne(String(n));let[r,o]=n.toExponential().
split("e");return`${ne(r)} \xD7 10${[...o].map(a=>er[a]).join("")}`}var q=(e,t=5)=>S(e,Number.isInteger(2*e)?16:t);function F(e,t){if(!t)return String(Number(e.
toPrecision(4)));let n=Math.round(Math.log10(t));return n<0?e.toFixed(-n):String(Math.round(e/10**n)*10**n)}function Me(e,t){let n=Math.sign(e-t);for(let r=1e4;;r*=
10){let o=n*Math.floor(n*e*r+1e-5)/r;if(n*(o-t)>1e-9||r>1e11)return String(o)}}var tr=1e3,Mt=1e9;function vt(e){let t=e.trim().endsWith("%"),n=le(t?e.trim().slice(0,-1):e),r=n&&t?G(n.top,n.bottom*100n):n;if(!r||r.top<=0n||r.top>=r.bottom){
let o=r&&!t&&r.value>=1&&r.value<100&&S(Math.min(r.value,100-r.value),10);throw new $("alpha","Give a level between 0 and 1, such as 0.05 or 5%.",o?{fixes:[[`Us\
e ${o}%`,`${o}%`]]}:{})}return r}function $t({value:e}){if(e<=.5)return null;let t=String(Number((1-e).toPrecision(10))),n=`At this level a true null hypothesis\
 is rejected ${S(100*e)}% of the time. Did you mean ${t}?`;return new $("alpha",n,{fixes:[[`Use ${t}`,t]]})}function Tt(e,t){let n=t.trim().replace(/(?<=\d)\s(?=\d{3}\b)/g,
"");if(!n)return null;if(/^[-−+]?[1-9]\d{0,2},\d{3}$/.test(n)){let o=[n.replace(",",""),n.replace(",",".")].map(a=>[`I mean ${a}`,a]);throw new $(e,`Does the \
comma in ${n} mark thousands, or decimals?`,{fixes:o})}let r=le(/^[-−+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(n)?n.replaceAll(",",""):n);if(!r)throw new $(e,"G\
ive a number, or leave this empty.");return r}function St(e,{name:t,least:n,most:r=tr,infinite:o,example:a}){let s=e.trim().toLowerCase(),i=u=>/^\d{1,10}$/.test(
u)&&Number(u)<=Mt?Number(u):0;if(t!=="sizes"){if(o&&/^(inf|infinity|∞)$/.test(s))return[1/0];let u=i(/^[1-9]\d{0,2}([, ]\d{3})+$/.test(s)?s.replace(/\D/g,""):
s);if(u>=n)return[u];throw new $(t,`Give a whole number from ${n} to ${D(Mt)}${o?", or inf":""}.`)}let l=/^(\d+)\s*[x×*]\s*(\d+)$/.exec(s),m=l?Array(Math.min(Number(
l[1]),r+1)).fill(i(l[2])):s.replace(/\bn\d* *= */g,"").split(/\s*[,;]\s*|\s+/).map(u=>u.startsWith("0")?0:i(u));if(m.includes(0))throw new $(t,`Give whole numbe\
rs of at least 1, such as ${a}, with no commas inside them.`);if(m.length<n||m.length>r)throw new $(t,`Give the sizes of ${n===r?n:`${n} to ${D(r)}`} groups, su\
ch as ${a}.`);return m}function He(e,t){return e.map(n=>n===1/0?"inf":n).join(t)}function nr(e,t){return[...e].reduce((n,r)=>(n*31+r.charCodeAt(0))%1000003,0)%t}async function Qe(e,t,n){
return(await e(`${t.id}/${t.data}/${nr(n,t.shards)}`))[n]}function Lt(e,t,n){let r=t.parameters.map(({name:o})=>n[o].toSorted((a,s)=>a-s));return Qe(e,t,r.map(o=>He(
o," ")).join(","))}var ve=e=>[...e.tails,...e.tails.length>1?["two-sided"]:[]],At=e=>[...new Map(e.map(t=>[t.id,t])).values()];var L=e=>Array.from({length:e},(t,n)=>n),ce=e=>Float64Array.from(e).sort();function g(e,t=n=>n){let n=0;for(let r=0;r<e.length;r++)n+=t(e[r],r);return n}var Q=e=>e.
reduce((t,n)=>t*n,1),k=e=>e*(e-1)/2,j=e=>g(e)/e.length;function $e(e){let t=j(e);return g(e,n=>(n-t)**2)/(e.length-1)}function Y(e){let t=0;return Array.from(e,
n=>t+=n)}function V(e,t=n=>e[n]===e[n-1]){let n=[];for(let r=0;r<e.length;r++)r&&t(r)?n[n.length-1]++:n.push(1);return n}function Te(e){let t=V(e);return[Y(t).map(
n=>e[n-1]),t]}function re(e){return Y(e).flatMap((t,n)=>Array(e[n]).fill(t-(e[n]-1)/2))}function ue(e,t){return t?ue(t,e%t):Math.abs(e)}var Pt=-Math.log(2*Math.PI)/2,kt=3;function Ve(e){let t=0;for(let n=60;n>0;n--)t=n/(e+t);return 1/(e+t)}function oe(e){let t=Math.exp(Pt-e*e/2);if(Math.abs(e)>kt)
return e<0?t*Ve(-e):1-t*Ve(e);let n=e;for(let r=e,o=3;Math.abs(r)>1e-17;o+=2)n+=r*=e*e/o;return .5+t*n}function Ke(e){return e<-kt?Pt-e*e/2+Math.log(Ve(-e)):Math.
log(oe(e))}var Z="the value is beyond what the table stores, so the p-value is a bound",me={note:"this level is beyond what the table stores",isUnknown:!0},W=e=>Math.log(e/
(1-e)),z=(e,t)=>t?Math.sqrt(e*(1-e)/t):void 0,ee=(e,t)=>(e+1)*(1-1/(9*(e+1))+3.72/(3*Math.sqrt(e+1)))**3/t;function Se(e,t){return L(1e3).map(n=>[e+(n/100-5)*t,
oe(5-n/100),oe(5-n/100)])}function te(e,t,n){return{...e,points:e.points.map(([r,o,a])=>[t*r+n,o,a]),async critical(r,o){let a=await e.critical(r,o);return a.critical?
{...a,critical:String(t*Number(a.critical)+n)}:a},chance:(r,o)=>e.chance((r-n)/t,o)}}function It(e,t,n){let r=Math.min(Math.max(e.filter(i=>i<=t).length-n/2,0),e.length-n),o=r+n,a=o===e.length||r>0&&t-e[r-1]<e[o]-t,s=Array.from({length:n},(i,l)=>r+
l);return[s,[...s,a?r-1:o]]}function Xe(e,t,n,r){let o=a=>t.reduce((s,i)=>i===a?s:s*(n-e[i])/(e[a]-e[i]),1);return t.reduce((a,s)=>a+r(o(s),s),0)}function Et(e,t,n,r){
let[o,a]=It(e,n,r).map(s=>Xe(e,s,n,(i,l)=>i*t[l]));return[o,Math.abs(a-o)]}function Ye(e,t,n){let[r,o]=[e.map(([i])=>i),e.map(([,i])=>-W(i))],a=t?2:4,s=e.length-
1;return{method:t?"simulated":"numerical",replications:t,points:e,async critical({top:i,bottom:l},m){let u=H(m==="upper"?i:l-i,l);if(u>e[0][1]||u<e[s][1])return me;
let[c,p]=Et(o,r,-W(u),a),d=Math.hypot(e[e.findIndex(f=>f[1]<=u)][2],p);return{critical:F(c,d),error:d,note:n}},async chance(i,l){if(i<r[0]||i>r[s]){let f=i>r[s],
h=e[f?s:0],b=Number((f?h[1]:1-h[1]).toPrecision(8));return t?b=ee(Math.round(b*t),t):Math.abs(i-h[0])<4*h[2]&&(b*=2),l==="upper"===f?{value:b,bound:"<",note:Z}:
{value:1-b,bound:">",note:Z}}let[m,u]=Et(r,o,i,a),c=Math.min(r.filter(f=>f<=i).length,s),p=(o[c]-o[c-1])/(r[c]-r[c-1]),d=1/(1+Math.exp(l==="upper"?m:-m));return{
value:d,error:d*(1-d)*Math.hypot(p*e[c][2],u),note:n}}}}async function Nt(e,t,{rungs:n,centre:r,scale:o,power:a},s){let i=[1/0,...[...n].sort((M,P)=>P-M)],l=i.map(
M=>M**-.5),m=M=>M===1/0?1:o/M**a,u=t.method==="simulated",[c,p]=It(l,s**-.5,u?2:4),d=[],f=[];await Promise.all(p.map(async M=>{let P=await Qe(e,t,M?String(i[M]):
"limit");d[M]=new Map(P.points.map(N=>[N[1],N])),f.push(P.replications??1/0)}));let h=[];for(let M of d[p[0]].keys()){if(!p.every(R=>d[R].has(M)))continue;let P=R=>d[R].
get(M),[N,_]=[c,p].map(R=>Xe(l,R,s**-.5,(xe,Ge)=>xe*(P(Ge)[0]-r/i[Ge])/m(i[Ge]))),A=Xe(l,c,s**-.5,(R,xe)=>Math.abs(R)*P(xe)[2]/m(i[xe])),E=r/s+N*m(s),J=Math.max(
m(s)*Math.hypot(A,2*(_-N)),1e-13*E);E>(h.at(-1)?.[0]??-1/0)&&h.push([E,M,J])}let[b,w]=[i.filter(M=>M>s).at(-1)??1/0,i.find(M=>M<s)??0],y=`n = ${D(w)} and ${b===
1/0?"the limit":D(b)}`,T=u?Math.min(...f):null;return Ye(h,T,`interpolated between ${y}; the error includes that`)}var Le=class{#t;constructor(t=1953){this.#t=Int32Array.of(0,t,0,1);for(let n=0;n<15;n++)this.#e()}#e(){let t=this.#t,n=t[0]+t[1]+t[3]++;return t[0]=t[1]^t[1]>>>
9,t[1]=t[2]+(t[2]<<3),t[2]=(t[2]<<21|t[2]>>>11)+n,n>>>0}uniform(){return(this.#e()+((this.#e()>>>12)+.5)/2**20)/2**32}below(t){return Math.floor(this.#e()/2**32*
t)}exponential(){return-Math.log(this.uniform())}normal(){return Math.sqrt(2*this.exponential())*Math.cos(2*Math.PI*this.uniform())}gamma(t){if(t<1)return this.
gamma(t+1)*this.uniform()**(1/t);let n=t-1/3;for(;;){let r=this.normal(),o=(1+r/Math.sqrt(9*n))**3;if(o>0&&-this.exponential()<r*r/2+n*(1-o+Math.log(o)))return n*
o}}student(t){return this.normal()/(t===1/0?1:Math.sqrt(2*this.gamma(t/2)/t))}binomial(t,n){if(t<16)return Array.from({length:t}).filter(()=>this.uniform()<n).length;
let r=t>>1,o=this.gamma(r),a=o/(o+this.gamma(t+1-r));return a>=n?this.binomial(r-1,n/a):r+this.binomial(t-r,(n-a)/(1-a))}shuffled(t){for(let n=t.length-1;n>0;n--){
let r=this.below(n+1),o=t[n];t[n]=t[r],t[r]=o}return t}sortedUniforms(t){let n=new Float64Array(t),r=0;for(let o=0;o<t;o++)n[o]=r+=this.exponential();r+=this.exponential();
for(let o=0;o<t;o++)n[o]/=r;return n}};var rr=1e-9,Ct=10,[Rt,or,ar,sr]=[2e3,2e4,1e5,2e6],[ir,lr,Ot]=[1e8,1e9,1e10],cr="no draw was as extreme as this, so the p-value is a bound";function Ae(e,t,n){let r={
lower:Y(t),upper:Y(t.toReversed()).reverse()},[o,a]=[n?1:0,r.upper[0]+(n?1:0)],s=n&&a,i=Math.abs(e[r.lower.findIndex(u=>2*u>=a-o)]),l=u=>Math.min(rr*Math.max(Math.
abs(u),i),.1),m=(u,c)=>u==="upper"?r.upper.findIndex(c):r.lower.findLastIndex(c);return{method:n?.method??"exact",replications:s,points:e.flatMap((u,c)=>t[c]?[[
u,r.upper[c]/a,(r.upper[c+1]??0)/a]]:[]),async critical(u,c){let[p,d]=[u.value*a*1.000000000001,c==="upper"?-1:1],f=m(c,w=>w+o<=p);for(;f>=0&&Math.abs(e[f]-e[f+
d])<=l(e[f]);)f-=d;if(n&&(p<Ct||e[f]===void 0))return{note:"no drawn value was as rare as this level",isUnknown:!0};if(e[f]===void 0)return{note:`even the most \
extreme value has probability ${S(t.at(c==="upper"?-1:0)/a)}`};if(n?.isContinuous){let w=e[m(c,T=>T<=p-2*Math.sqrt(p*(1-u.value)))],y=Math.abs(w-e[f])/2;return{
critical:F(e[f],y),error:y}}let h=(r[c][f]+o)/a;return{critical:Me(e[f],e[f+d]??e[f]+d),attained:h,error:z(h,s)}},async chance(u,c){let p=c==="upper"?e.findIndex(
h=>h>=u-l(u)):e.findLastIndex(h=>h<=u+l(u)),d=r[c][p]??0;if(n&&!d)return{value:ee(0,a),bound:"<",note:cr};let f=Math.min((d+o)/a,1);return{value:f,error:z(f,s)}}}}
function Je(e,t,n=0){let r=[...e.keys()].filter(o=>e[o]>0);return Ae(r.map(o=>o*t+n),r.map(o=>e[o]))}async function Ft({draw:e,cost:t},n,r,o){if(t*Rt>Ot)throw new C;
let a=Math.min(2*Ct/n,sr,Ot/t),s=Math.max(Math.min(ir/t,ar),Math.min(lr/t,or),Rt,a),[i,l]=[new Le,new Float64Array(1e3*Math.round(s/1e3)-1)],m=Math.ceil(2e5/t);
for(let p=0;p<l.length;p++)l[p]=e(i),p%m===0&&await r(p/l.length);let[u,c]=Te(l.filter(p=>!Number.isNaN(p)).sort());if(o.observed!==void 0&&!u.includes(o.observed)){
let p=u.findLastIndex(d=>d<o.observed)+1;u.splice(p,0,o.observed),c.splice(p,0,0)}return Ae(u,c,o)}var ur=5,_t="is interpolated between neighbouring stored values";function Ze(e,t){let n=!!t&&e[0][2]===0;return{method:t?"simulated":"numerical",replications:t,
points:e,sketch:n?`Not drawn: the value ${e[0][0]} itself has probability ${S(1-e[0][1],3)}.`:void 0,async critical({top:r,bottom:o},a){let s=H(a==="upper"?r:o-
r,o),i=e.findIndex(d=>d[1]<=s*(1+1e-12));if(i<0||s>e[0][1]||n&&i===0)return me;let[l,m]=[e[Math.max(i-1,0)],e[i]];if(t&&Math.abs(m[1]/s-1)<1e-12)return{critical:F(
m[0],m[2]),error:m[2]};let u=(W(s)-W(l[1]))/(W(m[1])-W(l[1]))||0,c=(m[0]-l[0])/(l[1]-m[1])||0,p=Math.hypot(Math.max(l[2],m[2]),c*(m[3]??0));return{critical:F(l[0]+
u*(m[0]-l[0]),p),error:p,note:`the critical value ${_t}`}},async chance(r,o){if(n&&r<=e[0][0])return{value:1};let a=e.findIndex(p=>p[0]>r);if(a<=0){let[p,d=0]=a?
[e[e.length-1],e[e.length-1][3]]:[e[0],e[1][3]],f=Number((a?p[1]:1-p[1]).toPrecision(8)),h=Math.round(f*(t??0));return t&&(h<100||d>f||Math.abs(r-p[0])<=4*p[2])&&
(f=ee(h+Math.round(2*d*t),t)),o==="upper"==!!a?{value:f,bound:"<",note:Z}:{value:1-f,bound:">",note:Z}}let[s,i]=[e[a-1],e[a]],l=(r-s[0])/(i[0]-s[0]),m=(1-l)*W(s[1])+
l*W(i[1]),u=1/(1+Math.exp(o==="upper"?-m:m)),c=Math.hypot(z(u,t)??0,i[3]??0)||void 0;return{value:u,error:c,note:`the p-value ${_t}`}}}}var Dt=e=>Math.max(10**-e.
places,2e-9),qt=(e,t)=>e.places>=3&&t.includes(e.value);function ze(e,t,n){let[{value:r,places:o},a]=[t,Dt(t)],s=(d,f)=>e.findIndex(h=>h[0]>=d-2e-10&&h[0]<=f),i=s(
r,r+a-1e-9);if(i>=0&&(qt(t,n)||!o&&e[i][0]<r+1e-9))return e[i][0];let l=e.findIndex(d=>d[0]>=r-a/2);if(l>0&&e[l-1][2]!==e[l][1]&&a>1e-6)return r-a/2;let m=s(r-a/
2,r+a/2),u=e[m>=0||!o?m:i]?.[0]??r,[c,p]=[e[0],e[e.length-1]];if(u<c[0]||u>p[0]&&p[2]===0){let d=u<c[0]?`at least ${S(c[0],5)}`:`at most ${S(p[0],5)}`;throw new $(
"value",`For these sizes it is ${d}. Check the value and the sizes.`)}return u}var et=(e,t)=>qt(e,t)||!e.places?e.value:e.value-Dt(e)/2;function jt(e,t,n){let r=e[e.
length-1];return{method:t?"simulated":"exact",replications:t,points:e,meant:t?et:(o,a)=>ze(e,o,a),async critical(o){let a=e.findIndex(c=>c[1]<=o.value);if(a<0&&
!t&&r[2]===0)return{note:`even the most extreme value has probability ${S(r[1])}`};if(a<0||o.value*(t??1/0)<ur)return me;let[s,i]=e[a],l=e[a-1][2]!==i,m=l&&!t?String(
Math.ceil(s*1e4)/1e4):Me(s,e[a-1][0]);return l?{critical:m,note:"the table stores only some of the values, so this cut-off is safe, but a slightly smaller one m\
ay be too",isRough:l}:{critical:m,attained:i,error:z(i,t)}},async chance(o){let a=t?Math.floor(o*10**n+1e-6)/10**n:o,s=e.findIndex(m=>m[0]>=a-2e-10);if(s<0)return{
value:t?ee(Math.round(r[2]*t),t):r[2],bound:"<",note:Z};let i=e[s][1],l=s&&e[s][0]>a+2e-10?e[s-1][2]:i;return{value:l,error:z(l,t),...l>i&&{least:i}}}}}var tt={name:"normal",low:-1/0,high:1/0,cdf:oe,logs:e=>[Ke(e),Ke(-e)],draw:e=>e.normal(),fit:e=>[j(e),Math.sqrt($e(e))]},Pe={name:"exponential",low:0,high:1/0,cdf:e=>e>
0?-Math.expm1(-e):0,logs:e=>[Math.log(Pe.cdf(e)),-Math.max(e,0)],draw:e=>e.exponential(),fit:e=>[0,j(e)]};function Bt(e){let t=Y(e),n=t[e.length-1];return Math.max(...t.map((o,a)=>o/(a+1)))-Math.min(...e.map((o,a)=>(n-(t[a-1]??0))/(e.length-a)))}function Wt(e,t){let n=Math.
min(...t)-1,r=Y(t).map((s,i)=>e.subarray(s-t[i],s));if(r.some(s=>s.subarray(0,n).every(i=>i===s[0])))return NaN;let o=r.map(s=>$e(s.subarray(0,n))/s.length),a=Math.
max(...o);return Bt(r.map((s,i)=>{let l=(n+Math.sqrt(n*(s.length-n)*(a/o[i]-1)))/s.length;return(l*j(s.subarray(0,n))+(1-l)*j(s.subarray(n)))/Math.sqrt(a)}).reverse())}
function mr(e){let t=e.every(r=>[1,-1].some(o=>r.every((a,s)=>!s||o*(a-r[s-1])>=0))),n=Q(e.map(r=>Q(L(Math.min(r.length,9)).map(o=>o+1))/2));return t&&n>=100?["\
each group is sorted, so its first values understate its variance and the test rejects too often. Give the values in the order collected"]:[]}var Ut={kind:"grou\
ps",isOrdered:!0,support:()=>[0,1/0],sampler:({k:[e],df:[t]})=>({draw:n=>Bt(L(e).map(()=>n.student(t))),cost:100*e}),observe(e){let t=e.map(s=>s.length),n=Math.
min(...t)-1;if(n<2)throw new $("data","Chen's R needs at least 3 values in every group. Use Jonckheere-Terpstra T instead.");let r=Float64Array.from(e.flat(),s=>s-
e[0][0]),o=Wt(r,t);if(Number.isNaN(o))throw new $("data",`Chen's R takes each group's variance from its first ${n} values, and in one group these are all equal.\
 Use Jonckheere-Terpstra T instead.`);let a=2*V(ce(r)).length<=r.length;return{design:{k:[t.length],df:[n-1]},value:o,notes:[`variances come from each group's f\
irst ${n} values, so the order of the rows matters`],warnings:mr(e),conditional:a?{why:"with so many ties the table's critical value rejects too often, so it is\
 not used",method:"permutation",sampler:{draw:s=>Wt(s.shuffled(r),t),cost:100*g(t)},onlyChecks:!0}:void 0}}};var pr=2e3,fr=1e8,dr=Array.from({length:24},(e,t)=>{let n=0;for(let o=1e3;o>=1;o--)n+=o**(-2*t-2);let r=[Math.PI**2/6,Math.PI**4/90,Math.PI**6/945];return(-1)**
t*(r[t]??n)/((t+1)*(2*Math.PI)**(2*t+2))});function hr(e,t,n,r){if(t-e<pr){let s=0;for(let i=e;i<=t;i++)s+=(i/n)**r;return s}let o=s=>(t/n)**s*-Math.expm1(s*Math.
log1p((e-t)/t)),a=((e/n)**r+(t/n)**r)/2;return n*o(r+1)/(r+1)+a+r*o(r-1)/(12*n)}function pe(e,t,n){if(t>Number.MAX_SAFE_INTEGER/2)throw new C;let r=Math.max(...e.
map(([,u,,c=1])=>u*c)),o=e.reduce((u,[c,p])=>u+p-c+1,0),a=dr.map((u,c)=>u*e.reduce((p,[d,f,h,b=1])=>p+h*hr(d,f,r/b,2*c+2),0)),s=r*Math.sqrt(2*a[0]);function i(u,c){
let[p,d]=[0,0];if(Math.hypot(u,c)*r<2.5){let[f,h]=[(u*u-c*c)*r**2,2*u*c*r**2];for(let b of[...a].reverse())[p,d]=[(p+b)*f-d*h,(p+b)*h+d*f];return[p,d]}if(o*200>
fr)throw new C;for(let[f,h,b,w=1]of e)for(let y=f*w;y<=h*w;y+=w){let[T,M]=Gt(u*y,c*y);p+=b*(Math.log(Math.hypot(T,M)/(y*Math.hypot(u,c)))-u*y/2),d+=b*(Math.atan2(
M*u-T*c,T*u+M*c)-c*y/2)}return[p,d]}function l(u){for(let c=Math.min(u/s,-2)/s;;){let p=c/100,[[d],[f,h]]=[i(c,0),i(c,p)],[b,w]=[h/p,Math.max(2*(d-f)/p**2,1e-6)];
if(b-u<Math.max(Math.sqrt(w)/2,.3))return[c,Math.sqrt(w),d];c=Math.max(c+(u-b)/w,2*c)}}async function m(u){if(u<0)return 0;if(2*u+1>t)return 1-await m(t-u-1);let c=u-
t/2;if(c**2>1600*s**2)return 0;let[p,d,f]=l(c+.5),h=2*Math.ceil((18*d-40/p)/2)+1,[b,w]=[1/-Math.expm1(p),0];for(let y=1;2*y<h&&(w<16||h*o<2e5);y++){let T=2*Math.
PI*y/h,[[M,P],[N,_]]=[i(p,T),Gt(p,T)],A=Math.exp(M-f)/Math.hypot(N,_);b+=2*A*Math.cos(P-T*c-Math.atan2(-_,-N)),w=A<1e-12*b?w+1:0,y%64===1&&await n()}return Math.
exp(f-p*c+Math.log(b/h))}return{method:"numerical",points:Se(t/2,s),sketch:"The picture is the normal curve; the numbers are good to nine figures.",async critical(u,c){
let[p,d]=[-1,t];for(;d-p>1;){let f=Math.floor((p+d)/2),h=2*f<t&&Math.exp(-(((t/2-f)/s)**2)/2)<u.value;!(2*f>=t&&u.value<.5)&&(h||await m(f)<=u.value)?p=f:d=f}return p<
0?{note:`even the most extreme value has probability ${S(await m(0))}`}:{critical:String(c==="upper"?t-p:p),attained:await m(p)}},async chance(u,c){return{value:await m(
c==="upper"?t-u:u)}}}}function Gt(e,t){return[Math.expm1(e)*Math.cos(t)-2*Math.sin(t/2)**2,Math.exp(e)*Math.sin(t)]}var gr=1e8,Ht=3e5,Qt=400,br=1500,wr=100;function nt(e,t,n,r){async function o(a){return a<0?0n:2*a>e?t-await o(e-a-1):n(a)}return{method:"exact",points:r,async critical(a,s){
let i=a.top*t/a.bottom,[l,m]=[-1,e];for(;m-l>1;){let u=l+m>>1;await o(u)<=i?l=u:m=u}return l<0?{note:`even the most extreme value has probability ${S(H(await o(
0),t))}`}:{critical:String(s==="upper"?e-l:l),attained:H(await o(l),t)}},async chance(a,s){let i=await o(s==="upper"?e-a:a);return{value:H(i,t),exact:[i,t]}}}}async function Ee(e,t){
let n=[1n];for(let[l,[m,u]]of e.entries()){let c=n.length+m-u,p=L(c+1>>1).map(d=>n[d]??0n);for(let d=p.length-1;d>=m;d--)p[d]-=p[d-m];for(let d=u;d<p.length;d++)
p[d]+=p[d-u];n=p.concat(p.slice(0,c-p.length).reverse()),await t((l/e.length)**3)}let r=0n,o=n.map(l=>r+=l),a=(l=0n)=>Number((r-l)*10n**15n/r)/1e15,s=Math.ceil(
o.length/4e3),i=L(Math.ceil(o.length/s)).map(l=>[l*s,a(o[l*s-1]),a(o[l*s])]);return nt(n.length-1,r,async l=>o[l],i)}var I=e=>(g(e)**2-g(e,t=>t*t))/2;async function Ie(e,t){
let[n,...r]=e.toSorted((l,m)=>m-l),[o,a]=[g(e),I(e)],s=g(e,l=>l*Math.log2(o/l));if(o===n+1&&a>Ht){let l=L(201).map(m=>[a*m/200,1-m/200,1-m/200]);return nt(a,BigInt(
o),async m=>BigInt(m+1),l)}if(a>Ht||(o-n)*a/2*(1+s/1e3)>gr){let l=[...new Set(r)].map(m=>[1,m,-r.filter(u=>u===m).length]);return pe([[n+1,o,1],...l],a,t)}let i=n;
return Ee(r.flatMap(l=>L(l).map(m=>[++i,m+1])),t)}async function Vt(e,t){return e<=Qt?Ee(L(e).map(n=>[n+1,1]),t):pe([[2,e,1],[1,1,1-e]],k(e),t)}async function Kt(e,t){
return e<=Qt?Ee(L(e).map(n=>[2*n+2,n+1]),t):pe([[1,e,1,2],[1,e,-1]],e*(e+1)/2,t)}function ke(e,t){return t===1?BigInt(e):ke(e,t>>1)*ke(e+(t>>1),t-(t>>1))}async function Xt(e,t){
let n=k(e);if(e>br)return te(pe([[e,e,e],[1,1,-e]],2*n,t),1,-n);if(e<=wr)return te(await Ee(L(e).map(()=>[e,1]),t),1,-n);let r=new Map;async function o(s){if(!r.
has(s)){let[i,l]=[0n,1n];for(let m=0;m*e<=s;m++)i+=l*ke(s-m*e+1,e),l=-l*BigInt(e-m)/BigInt(m+1),await t();r.set(s,i/ke(1,e))}return r.get(s)??0n}let a=nt(2*n,BigInt(
e)**BigInt(e),o,Se(n,Math.sqrt((e**3-e)/12)));return{...te(a,1,-n),sketch:"The picture is the normal curve; the numbers are exact."}}var yr=30;function K(e){return{kind:"sample",sampler(t){let[n]=t.n;return{draw:r=>e.score(r.sortedUniforms(n),t),cost:n*(yr+(e.steps?.(n)??0))}},...e}}var fe=(e,t)=>({
...e,family:t,sampler:void 0});function at(e){let t=new Float64Array(e.length+1);for(let n=0;n<=e.length;n++)t[n]=(n<e.length?e[n]:1)-(n?e[n-1]:0);return t}var Jt=K(
{score:e=>g(at(e),t=>t*t),support:({n:[e]})=>[1/(e+1),1]}),Zt=K({score(e){let t=at(e);return g(t,(n,r)=>n*(n+(r?t[r-1]:0)))},support:({n:[e]})=>[e%2?2*(e+2)/((e+
1)*(e+3)):2/(e+2),1]}),rt=e=>Math.floor(Math.sqrt(Math.floor((e+1)/2)))+1;function xr(e){let t=e.length>>1;for(let n=0,r=e.length-1;n<r;){let o=e[t],[a,s]=[n,r];
for(;a<=s;){for(;e[a]<o;)a++;for(;e[s]>o;)s--;if(a>s)break;let i=e[a];e[a++]=e[s],e[s--]=i}s<t&&(n=a),t<a&&(r=s)}return g(e,n=>Math.abs(n-e[t]))}var zt=K({score(e){
let t=at(e).map(Math.log),[n,r]=[new Float64Array(t.length),new Float64Array(t.length)];return g(L(rt(e.length)),o=>{for(let a=0;a+o<t.length;a++)r[a]=Math.exp(
(n[a]+=t[a+o])/(o+1));return xr(r.subarray(0,t.length-o))})},steps:e=>7*rt(e),support:({n:[e]})=>[0,rt(e)]}),Ne=K({score:e=>e.reduce((t,n,r)=>Math.max(t,Math.abs(
n-(r+.5)/e.length)),0)+.5/e.length,support:({n:[e]})=>[1/(2*e),1]}),en=e=>1/(12*e.length)+g(e,(t,n)=>(t-(n+.5)/e.length)**2),tn=K({score:en,support:({n:[e]})=>[
1/(12*e),e/3]}),nn=K({score:e=>en(e)-e.length*(j(e)-.5)**2,support:({n:[e]})=>[1/(12*e),e/12],isCircular:!0});function Yt(e,t){let n=e.length;return-n-g(e,(r,o)=>(2*
o+1)*(r+t[n-1-o]))/n}var de=K({score:e=>Yt(e.map(Math.log),e.map(t=>Math.log1p(-t))),ofLogs:Yt,steps:()=>20,support:({n:[e]})=>[e>1e4?0:de.score(Float64Array.from(
L(e),t=>(t+.5)/e),{}),1/0]});function rn(e,t,n){let r=Math.min(Math.max(Math.round(t*n),1),n-1);return e(r/n)?r:r-1}var on=K({score:e=>k(e.length)-g(e,t=>rn(n=>n<=
t,t,e.length)),support:({n:[e]})=>[-k(e),k(e)],calculate:({n:[e]},t)=>Xt(e,t)});function ot(e){let t=j(e);return g(e,n=>(n-t)**2)/t}var an=K({score(e,{cells:[t]}){
let n=Array(t).fill(0);for(let r of e)n[rn(o=>o<r,r,t)]++;return ot(n)},ofCounts:ot,support({n:[e],cells:[t]}){let n=e%t;return[n*(t-n)/e,e*(t-1)]},sampler:({n:[
e],cells:[t]})=>({draw(n){let r=e;return ot(L(t).map(o=>{let a=o===t-1?r:n.binomial(r,1/(t-o));return r-=a,a}))},cost:30*t*Math.log2(e)})});var vr=1e8;async function sn(e,t){let n=e.toSorted((c,p)=>c-p),r=g(n),o=n.slice(0,-1).map(c=>c*(r-c)+1),a=L(n.length).map(c=>c<o.length?Q(o.slice(0,c)):0);if(Q(
o)*Q(n.map(c=>c+1))>vr)return null;let s=new Map([["",{have:n.map(()=>0),counts:Float64Array.of(1)}]]);for(let c=1;c<=r;c++){let p=new Map;for(let{have:d,counts:f}of s.
values()){for(let h of L(n.length).filter(b=>d[b]<n[b])){let b=d.with(h,d[h]+1),w=p.get(String(b))?.counts??new Float64Array(1+g(b,(T,M)=>T*(c-T)*a[M])),y=(c-b[h])*
a[h];for(let T=0;T<f.length;T++)w[T+y]+=f[T];p.set(String(b),{have:b,counts:w})}await t(c/r)}s=p}let i=n.reduce((c,p)=>c*p/ue(c,p)),l=new Map;[...s.values()][0].
counts.forEach((c,p)=>{if(!c)return;let d=o.map((h,b)=>2*(Math.floor(p/a[b])%h)-h+1),f=g([...d,g(d)],(h,b)=>h*h*i/n[b]);l.set(f,(l.get(f)??0)+c)});let m=[...l.keys()].
sort((c,p)=>c-p),u=Ae(m.map(c=>3*c/(r*(r+1)*i)),m.map(c=>l.get(c)));return{...u,meant:(c,p)=>ze(u.points,c,p)}}var ln=15e8,$r=400,Tr=1e3;function Sr(e,t){return L(Math.min(t,e-t)).reduce((n,r)=>n*(e-r)/(r+1),1)}function st(e,t){let n=I(e)/2+$r,r=Math.min(...e)+1;return e.
length===2?r*n*g(t,o=>Math.min(o+1,r)):Q(e.map(o=>o+1))*n*g(e,o=>Math.min(Math.max(...t),o)+1)}async function Lr(e,t,n){let r=new Map([["",{have:e.map(()=>0),counts:Float64Array.
of(1)}]]),o=0;for(let a of t){o+=a;for(let s of L(e.length).reverse()){let i=new Map;for(let{have:l,counts:m}of r.values()){let[u,c]=[o-g(l),g(l.slice(0,s))],p=g(
e.slice(0,s))-c;for(let d=Math.max(u-p,0);d<=Math.min(u,e[s]-l[s]);d++){let[f,h,b]=[l.with(s,l[s]+d),d*(2*c+u-d),Sr(u,d)],w=i.get(String(f))?.counts,y=w&&w.length>=
m.length+h?w:new Float64Array(m.length+h);w&&y!==w&&y.set(w);for(let T=0;T<m.length;T++)y[T+h]+=b*m[T];i.set(String(f),{have:f,counts:y})}await n(o/g(e))}r=i}}return[
...r.values()][0].counts}async function he(e,t,n,r=1,o=0){let[a,s]=st(e,t)<=st(t,e)?[e,t]:[t,e],i=g(e);if(st(a,s)>ln||g(a,m=>m*Math.log2(i/m))>Tr)return null;let l=r*
(I(e)-I(a))/2;return Je(await Lr(a,s,n),r/2,l+o)}async function cn(e,t){let n=e.reduce((a,s)=>ue(a,2*s),0)/2;if(e.length*g(e)/n>ln)return null;let r=new Float64Array(
g(e)/n+1);r[0]=1;let o=0;for(let a of e){let s=a/n;o+=s;for(let i=o;i>=0;i--)r[i]=(r[i]+(i>=s?r[i-s]:0))/2;await t(o/r.length)}return Je(r,n)}var ge="there are ties, so the p-value is found given those ties, and not from the table";var mn=e=>Int32Array.from(e.flatMap((t,n)=>Array(t).fill(n)));function it(e,t){let n=[...e.keys()].sort((r,o)=>e[r]-e[o]);return[Int32Array.from(n,r=>t[r]),V(n.
map(r=>e[r]))]}function Re(e,t,n){let r;return{draw(o){let[a,s]=r??=[mn(e),t()];return s(o.shuffled(a))},cost:n}}function ae(e){let t=n=>g(n)*(n.length+6)+(e.steps?.(
n)??0);return{...e,kind:"groups",sampler:({sizes:n})=>Re(n,()=>e.scorer(n,Array(g(n)).fill(1)),t(n)),observe(n){let r=n.map(u=>u.length),[o,a]=it(n.flat(),mn(r));
if(a.length===1)throw new $("data","All the values are equal, so there is nothing to test.");let s=e.scorer(r,a),[i,l]=[{sizes:r},s(o)],m=a.length===o.length?void 0:
{why:ge,method:"permutation",sampler:Re(r,()=>s,t(r)),exact:async u=>e.tiedLaw?.(r,a,u)??null};return{design:i,value:l,conditional:m,effect:e.effect?.(i,l)}}}}function Oe(e,t,n){
let[r,o]=[new Float64Array(n*n),new Float64Array(n)],a=0;for(let s of t){let i=a+s;for(let l=a;l<i;l++)o[e[l]]+=.5;for(let l=a;l<i;l++)for(let m=0;m<n;m++)r[e[l]*
n+m]+=o[m];for(let l=a;l<i;l++)o[e[l]]+=.5;a=i}return r}var pn={isOrdered:!0,support:({sizes:e})=>[0,I(e)],calculate:({sizes:e},t)=>Ie(e,t)},fn=ae({...pn,scorer:({
length:e},t)=>n=>g(Oe(n,t,e),(r,o)=>o%e<Math.floor(o/e)?r:0),tiedLaw:he,steps:({length:e})=>4*e**2}),un=([e])=>e*(e+1)/2,dn=ae({...pn,isOrdered:!1,scorer:(e,t)=>n=>Oe(
n,t,2)[1],tiedLaw:(e,t,n)=>he(e.toReversed(),t,n),effect:({sizes:e},t)=>({name:"Probability of superiority",size:t/I(e)}),leastRankSum:un,misreading:({sizes:e},t)=>t<
un([Math.min(...e)])?"":"If that is a sum of ranks and not U, give it as the rank sum."}),hn=ae({isOrdered:!1,scorer(e,t){let n=g(e),r=re(t).map(a=>a-(n+1)/2),o=g(
r,a=>a*a);return a=>{let s=e.map(()=>0);for(let i=0;i<n;i++)s[a[i]]+=r[i];return(n-1)*g(s,(i,l)=>i*i/e[l])/o}},steps:e=>-g(e)*e.length,support:({sizes:e})=>[0,(g(
e)**3-g(e,t=>t**3))/(g(e)*(g(e)+1))],calculate:({sizes:e},t)=>sn(e,t),effect:({sizes:e},t)=>({name:"Epsilon squared",size:t/(g(e)-1)})}),gn=ae({isOrdered:!1,scorer:(e,t)=>n=>{
let[r,o]=[[...e],e.map(()=>0)],a=0;for(let i of t){for(let l=a;l<a+i;l++)r[n[l]]--;for(let l=a;l<a+i;l++){let m=1;for(let u=0;u<e.length;u++)m*=(u===n[l]?1:r[u])/
e[u];o[n[l]]+=m}a+=i}let s=g(e,(i,l)=>i*o[l])/n.length;return(2*e.length-1)*g(e,(i,l)=>i*(o[l]-s)**2)},support:({sizes:e})=>[0,(2*e.length-1)*Math.max(...e.map(
t=>t*(g(e)-t)))/g(e)]});var lt=e=>k(k(e.length)),bn=ae({isOrdered:!0,scorer(e,t){let n=e.length,r=L(n-1).flatMap(a=>L(n-a-1).map(s=>[s,s+a+1])),o=r.map(([,a])=>e[a]);return a=>{let s=Oe(
a,t,n),i=r.map(([c,p],d)=>s[p*n+c]+o[d]*(o[d]+1)/2),l=[];for(let c=1;c<o.length;c++)for(let p=0;p<c;p++)l.push((i[c]*o[p]-i[p]*o[c])/(o[p]*o[c]));let m=l.filter(
Boolean).sort((c,p)=>Math.abs(c)-Math.abs(p)),u=re(V(m.map(Math.abs)));return u.length&&(g(u,(c,p)=>Math.sign(m[p])*c)-1)/Math.sqrt(g(u,c=>c*c))}},steps:e=>100*
lt(e),support:({sizes:e})=>[-Math.sqrt(lt(e))-1,Math.sqrt(lt(e))]});var Ar=4*Number.EPSILON,Pr=1e-9,wn=(e,t)=>({name:"Rank-biserial correlation",size:4*t/(e*(e+1))-1}),yn={kind:"pairs",byDifference:!0,support:({n:[e]})=>[0,e*(e+
1)/2],calculate:({n:[e]},t)=>Kt(e,t),effect:({n:[e]},t)=>wn(e,t),observe(e,t){let n=e.map((c,p)=>Math.abs(c-t[p])),r=ce(n)[n.length>>1],o=c=>Ar*Math.max(Math.abs(
e[c]),Math.abs(t[c]))+Pr*(n[c]+r/1e3),a=n.map((c,p)=>({size:c,isUp:e[p]>t[p],noise:o(p)})).filter(({size:c,noise:p})=>c>p).sort((c,p)=>c.size-p.size),[s,i]=[a.length,
e.length-a.length];if(!s)throw new $("data","Every difference is 0, so there is nothing to test.");let l=V(a.map(({size:c})=>c),c=>a[c].size-a[c-1].size<=a[c].noise+
a[c-1].noise),m=re(l),u=g(m,(c,p)=>a[p].isUp?c:0);return{design:{n:[s]},value:u,effect:wn(s,u),notes:i?[`${i} of the ${e.length} differences ${i===1?"is":"are"}\
 0 and left out, so n = ${s}`]:[],conditional:l.length===s?void 0:{why:ge,method:"permutation",sampler:{draw:c=>g(m,p=>p*c.below(2)),cost:3*s},exact:c=>cn(m,c)}}}};
function kr(e,t,n){let[r,o]=[new Int32Array(n+1),new Int32Array(n)],[a,s]=[0,0];for(let i of t){for(let l=s;l<s+i;l++){for(let m=e[l];m>0;m&=m-1)a+=2*r[m];a+=o[e[l]]-
s}for(let l=s;l<s+i;l++){o[e[l]]++;for(let m=e[l]+1;m<=n;m+=m&-m)r[m]++}s+=i}return a}var xn={kind:"pairs",byDifference:!1,step:2,support:({n:[e]})=>[-k(e),k(e)],
calculate:async({n:[e]},t)=>te(await Vt(e,t),2,-k(e)),effect:({n:[e]},t)=>({name:"Tau",size:t/k(e)}),misreading:({n:[e]},t)=>t&&Math.abs(t)<=1?`If that is tau a\
nd not S, give tau \xD7 ${k(e)}, which is about ${2*Math.round((t+1)*k(e)/2)-k(e)}.`:"",observe(e,t){let[n,r]=Te(ce(e)),o=new Map(n.map((p,d)=>[p,d])),[a,s]=it(
t,e.map(p=>o.get(p)));if(r.length===1||s.length===1)throw new $("data","One column's values are all equal, so there is nothing to test.");let i=p=>kr(p,s,r.length),
[l,m]=[r,s].sort((p,d)=>p.length-d.length),[u,c]=[i(a),l.length<e.length];return{design:{n:[e.length]},value:u,effect:{name:c?"Tau-b":"Tau",size:u/Math.sqrt(I(r)*
I(s))},conditional:c?{why:ge,method:"permutation",sampler:Re(r,()=>i,e.length*(6+2*Math.log2(r.length))),exact:async p=>m.length===e.length?te(await Ie(l,p),2,-I(
l)):he(l,m,p,2,-I(l))}:void 0}}};var B=new Map([["terpstra-t",fn],["kruskal-wallis-h",hn],["ordered-g",bn],["chen-q",Ut],["bhapkar-v",gn],["mann-whitney-u",dn],["wilcoxon-signed-rank",yn],["ken\
dall-s",xn],["anderson-darling-normal",fe(de,tt)],["lilliefors-normal",fe(Ne,tt)],["anderson-darling-exponential",fe(de,Pe)],["lilliefors-exponential",fe(Ne,Pe)],
["carnal-riedwyl-v",on],["greenwood-g",Jt],["miller-q",Zt],["miller-qm",zt],["kolmogorov-d",Ne],["cramer-von-mises-w2",tn],["watson-u2",nn],["anderson-darling-a\
2",de],["pearson-x2",an]]);var Mn=1e-300,Er=100,vn=e=>e==="two-sided"?["lower","upper"]:[e],$n=({alpha:e,tail:t})=>G(e.top,e.bottom*BigInt(vn(t).length));function Ir(e,{method:t,points:n,
replications:r}){return t==="numerical"?{...(n[0][2]?Ye:Ze)(n,null),replications:r}:e.discrete?jt(n,r,e.places??0):Ze(n,r)}var ct;async function Tn(e,{load:t,pause:n}){
let{table:r,design:o}=e,a=await Lt(t,r,o);if(a?.points.length)return{law:Ir(r,a),stored:a,isRead:!0};if(r.ladder)return{law:await Nt(t,r,r.ladder,o.n[0]),isRead:!0};
let[s,i]=[B.get(r.id),$n(e).value],l=JSON.stringify([r.id,Object.values(o).map(String),Math.min(i,.01)]),m=ct?.key===l?ct.law:await s?.calculate?.(o,n);if(!m&&s?.
sampler){let u=!r.discrete||Math.min(...o.sizes??[0])>=Er;m=await Ft(s.sampler(o),i,n,{method:"simulated",isContinuous:u}),r.discrete&&(m.meant=et)}if(!m)throw new C;
return ct=m.sketch?void 0:{key:l,law:m},{law:m,stored:a,isRead:!1}}async function Ce(e,{law:t,stored:n,isRead:r},o){let a=$n(e),s=e.table.levels.find(u=>{let c=le(
String(u));return c.top*a.bottom===a.top*c.bottom}),i=[];for(let u of vn(e.tail))i.push([u,n?.cells[`${u} ${s}`]??await t.critical(a,u)]);let l=o===void 0?null:
await Nr(e,t,i,o),m=[...i.map(([,u])=>u.critical&&u.note),l?.chance.note].filter(u=>u);return{question:e,law:t,cells:i,observed:l,isTabled:r||!!(n&&s),isRead:r,
notes:m,warnings:[]}}async function Nr({alpha:e},t,n,r){let o=[];for(let[u,c]of n)o.push({tail:u,cell:c,chance:await t.chance(r,u)});let{tail:a,cell:s,chance:i}=o.
reduce((u,c)=>c.chance.value<u.chance.value?c:u);o.length===2&&(i.value=Math.min(1,2*i.value),i.error&&=2*i.error,i.exact&&=[2n*i.exact[0]<i.exact[1]?2n*i.exact[0]:
i.exact[1],i.exact[1]]);let l=i.exact?i.exact[0]*e.bottom<=e.top*i.exact[1]:i.value<=e.value*(1+1e-12),m=i.bound===(l?">":"<")?null:l;return!l&&(i.least??1)<=e.
value&&(m=s.critical&&!s.isRough?r>=Number(s.critical):null),m&&t.replications&&t.method!=="numerical"&&s.isUnknown&&e.value<.5&&(m=null),i.value<Mn&&Object.assign(
i,{value:Mn,bound:"<"}),{value:r,chance:i,tail:a,reject:m}}var Rr=.05;function Sn({table:e,design:{sizes:t}},n){let r=B.get(e.id).leastRankSum(t),o=r+t[0]*t[1];if(n.value<r||n.value>o)throw new $("rank_sum",`The ranks o\
f a group of ${t[0]} here add to between ${r} and ${o}. Give that group's size first.`);return G(n.top-BigInt(r)*n.bottom,n.bottom)}function Or({table:e,design:t},{
value:n,places:r},o){let a=B.get(e.id),[[s,i],l]=[a?.support(t)??[-1/0,1/0],a?.step??1],m=Math.max(r&&n?10**-r/2:0,1e-9);if(n+(e.discrete?2:1)*m<s||n-m>i){let u=`\
from ${q(s)} ${i===1/0?"upward":`to ${q(i)}`}`;throw new $("value",`For these sizes ${e.symbol} runs ${u}, so it cannot be ${q(n,10)}. ${o}`)}if(e.integer&&(n-s)%
l){let u=l===1?"a whole number":`${s%2?"odd":"even"} here`;throw new $("value",`${e.symbol} is ${u} unless there are ties, and then this table does not apply: t\
est your data instead. ${o}`)}}async function Ln(e,t,n,r=!1){let{table:o,design:a,tail:s}=e,i=B.get(o.id),l=t&&!r&&i?.misreading?.(a,t.value)||"";t&&Or(e,t,l);let m=await Tn(
e,n);if(!t)return Ce(e,m);let{law:u,stored:c}=m,p=u.meant?.(t,Object.values(c?.cells??{}).map(h=>Number(h.critical)))??t.value,d=await Ce(e,m,p),f=Object.assign(
d.observed,{value:t.value,effect:i?.effect?.(a,t.value)});if(Math.abs(p-t.value)>1e-9&&d.notes.push(`${q(t.value,10)} may be rounded, so it is read as ${S(p,Math.
min(t.places,8)+4)}, the least value that it can stand for`),o.tails.length===2&&s!=="two-sided"&&f.chance.value>.5){let h=s==="upper"?"lower":"upper";(await u.
chance(p,h)).value<Rr&&d.warnings.push(`the value lies far in the ${h} tail, which this test does not look at. Check the tail`)}if(!o.discrete&&t.places&&t.places<
1/0){let h=await Promise.all([-.5,.5].map(b=>Ce(e,m,p+b*10**-t.places)));h[0].observed.reject!==h[1].observed.reject&&d.warnings.push(`if ${q(t.value,10)} is ro\
unded, the decision could go either way. Give more digits`)}return l&&d.notes.push(l),d}var ut=new URL("..",document.currentScript.src).href,v=e=>document.getElementById(e);function x(e,t={},...n){let r=Object.assign(document.createElement(e),t);return r.
append(...n),r}var X=(e,t,n="")=>x("a",{href:ut+e,className:n},t),An=(e,t)=>x("button",{className:"button",type:"button",onclick:t},e);function be(e,t){let n=An(
e,async()=>{try{await navigator.clipboard.writeText(t()),n.textContent="Copied",setTimeout(()=>n.textContent=e,2e3)}catch{prompt("Copy this:",t())}});return Object.
assign(n,{ariaLive:"polite"})}function Fe(e){return x("div",{className:"command"},x("code",{},e),x("p",{className:"actions"},be("Copy command",()=>e),X("about/i\
ndex.html#get-the-package","How to get the command")))}function _e(e,t,n){v(e).replaceChildren(...t),v(e).value=n,v(e).value!==n&&v(e).append(new Option(n.slice(
0,40),n,!0,!0))}function U(e,t,n="",r=[]){let o=r.map(([a,s])=>An(a,()=>{v(e).value=s,v(e).dispatchEvent(new Event("input",{bubbles:!0})),v(e).focus()}));v(`${e}\
-message`).className=`message ${n}`.trim(),v(`${e}-message`).replaceChildren(t,...r.length?[x("span",{className:"actions"},...o)]:[]),v(e).ariaInvalid=String(n===
"wrong")}function Pn(e,t,n="",r="field"){return e.setAttribute("aria-describedby",`${e.id}-hint ${e.id}-message`),x("div",{className:r},x("label",{htmlFor:e.id},
t),e,x("p",{id:`${e.id}-hint`,className:"message"},n),x("p",{id:`${e.id}-message`,className:"message"}))}var Cr=10n**7n,qe=e=>e[0].toUpperCase()+e.slice(1)+(/[.?]$/.test(e)?"":".");function je({design:e}){return Object.entries(e).map(([t,n])=>t!=="sizes"?`${t} = ${n[0]===
1/0?"\u221E":D(n[0])}`:new Set(n).size===1?`${n.length} groups of ${D(n[0])}`:`sizes ${n.join(", ")}`).join(", ")}var Fr=e=>e==="two-sided"?e:`${e} tail`,kn=({alpha:e,
tail:t})=>`\u03B1 = ${S(e.value,10)}, ${Fr(t)}`;function En({cells:e,law:{points:t},observed:n}){let r=t.find(([,s])=>s<=.5)?.[0]??0,o=(s,i)=>Math.ceil(Math.log10(
Math.abs(s/(s-i)))),a=e.flatMap(([,{critical:s}])=>s?[o(Number(s),r)+3,o(Number(s),n?.value??0)+1]:[]);return Math.min(Math.max(5,...a.filter(Number.isFinite)),
15)}function mt(e,{critical:t="",attained:n,isRough:r}){let[o,a]=[En(e),t.replace(/^[-0.]+|\./g,"").length];return n||r||a<=o&&Math.abs(Number(t))>=1e-6?ne(t):S(
Number(t),Math.min(o,a)||1)}function se(e){let{question:{table:t,design:n},cells:r}=e,o=r.filter(([,a])=>a.critical);if(t.either_side&&o.length===2){let[a,s]=o.
map(([,i])=>Number(i.critical));if(a+s===B.get(t.id)?.support(n)[1])return[`${t.either_side.smaller} \u2264 ${a}`]}return o.map(([a,s])=>`${t.symbol} ${a==="upp\
er"?"\u2265":"\u2264"} ${mt(e,s)}`)}function In(e){let t=se(e).join(" or "),[[,{note:n}]]=e.cells,r=e.cells.length>1?` A two-sided test allows each tail ${S(e.question.
alpha.value/2,10)}.`:"";return t?`Reject the null hypothesis when ${t.startsWith("the ")?t.replace("\u2264","is at most"):t}.`:`${qe(n??"none exists")}${r} Choo\
se another level or other sizes.`}function De(e,t){let n=e>.99?7:3,r=Number(e.toPrecision(n)),o=10**(Math.floor(Math.log10(e))-n+1);return S(t*(r-e)>=0?r:r+t*o,
n)}function Nn({value:e,least:t,bound:n,error:r,exact:o},a=!1){if(n)return`p ${n==="<"?`\u2264 ${De(e,1)}`:`\u2265 ${De(e,-1)}`}`;if(t!==void 0)return`p is betw\
een ${De(t,-1)} and ${De(e,1)}`;if(r&&r>e*1e-4)return`p = ${F(e,r)}${a?"":` \xB1 ${S(r,1)}`}`;let[s,i]=o&&!a&&o[1]<10n**40n?xt(o):[1n,1n];return`p = ${S(e)}${i>
1n&&i<Cr?` = ${s}/${i}`:""}`}function pt(e){return`${e.question.table.symbol} = ${q(e.observed.value,En(e))}`}function Rn({question:{table:e,alpha:t,tail:n},observed:r}){
let{chance:o,reject:a}=r,s=`at the ${S(100*t.value,8)}% level`,i=n==="two-sided"&&e.either_side?.meaning||e.meanings[r.tail];if(a===null)return`The p-value is n\
ot known finely enough here to decide the test ${s}.`;let l=o.error&&Math.abs(o.value-t.value)<3*o.error;return(a?`Reject ${s}: ${i}.`:`Do not reject ${s}: too \
little evidence ${n==="two-sided"?"in either direction":`that ${i}`}.`)+(l?" The p-value is within its error of the level: a close call.":"")}function On({law:{
method:e,replications:t},cells:n}){return(n.some(([,o])=>o.isRough)?`an outline of the ${e} distribution`:e)+(t?`${e==="numerical"?"; checked by":","} ${D(t)} r\
eplications`:"")}function Cn({question:{table:e},isTabled:t}){let n=t?`${e.title}, version ${e.version}, ${e.hash}.`:"Computed in the browser by the critvals si\
te, not read from a table version.";return`The critvals project (${e.year}). ${n}`}function Fn({table:e,design:t,alpha:n,tail:r},o,a=!0){let s=Object.entries(t).
map(([l,m])=>{let u=m.length>4&&new Set(m).size===1;return`--${l} ${u?`${m.length}x${m[0]}`:He(m,",")}`});return["critvals",o?`pvalue ${e.id} --value=${o}`:`loo\
kup ${e.id} --alpha ${n.value}`,...s,`--tail ${r}`,...a?[]:[`--version ${e.version}`]].join(" ")}var we=class extends Error{},_n=25;function Dn(e,t){let n=performance.now()+_n;return async r=>{if(performance.now()>n&&(e()&&t(r),await new Promise(o=>setTimeout(
o)),n=performance.now()+_n),!e())throw new we}}function O(e,t,n=""){let r=document.createElementNS("http://www.w3.org/2000/svg",e);for(let[o,a]of Object.entries(t))r.setAttribute(o,String(a));return r.textContent=
n,r}function _r(e,t,n=!1){let r=10**Math.floor(Math.log10((t-e)/5)),o=S(Math.max(-e,t)+r,Math.min(Math.ceil(Math.log10(Math.max(-e,t)/r))+1,15)||1).length,a=[1,
2,5,10].find(l=>(t-e)/(l*r)<=(o>7?3:6))??20,s=Math.max(a*r,n?1:0),i=Math.ceil(e/s);return L(Math.floor(t/s)-i+1).map(l=>(i+l)*s)}function qn(e,t,n,r,o=!1){return[
O("path",{class:"axis",d:`M${e(t)} ${r}H${e(n)}`}),..._r(t,n,o).flatMap(a=>[O("path",{class:"axis",d:`M${e(a)} ${r}v5`}),O("text",{x:e(a),y:r+20,"text-anchor":"\
middle"},S(a,13))])]}var We={width:420,height:170,side:14,top:24,floor:140,mostBars:90,bins:80};function jn(e,t){let n=e.findIndex(i=>i[0]>=t);if(n<=0)return e[n?e.length-1:0][1];let[
[r,o],[a,s]]=[e[n-1],e[n]];return o+(s-o)*(t-r)/(a-r)}function Dr(e,t,n){let r=u=>(e.findLast(c=>c[1]>=u)??e[0])[0],o=r(.5)+10*(r(.1)-r(.5)),a=[r(.9998),Math.min(
r(5e-4),o),...t],[s,i]=[Math.min(...a),Math.max(...a)],l=i-s||1,m=Math.min(Math.max(n??s,s-l/2),i+l/2);return[Math.min(s,m)-l/25,Math.max(i,m)+l/25]}function Wn({
question:e,law:{points:t},cells:n,observed:r},o){let a=n.filter(([,w])=>w.critical).map(([w,y])=>({tail:w,at:Number(y.critical)})),s=r?.value,[i,l]=Dr(t,a.map(w=>w.
at),s),{width:m,height:u,side:c,top:p,floor:d}=We,f=w=>c+(m-2*c)*Math.min(Math.max((w-i)/(l-i),0),1),h=O("svg",{viewBox:`0 0 ${m} ${u}`,role:"img","aria-label":o}),
b=t.filter(([w])=>w>=i&&w<=l);if((e.table.discrete||t.length<=We.mostBars)&&b.length<=We.mostBars){let w=Math.max(...b.map(([,M,P])=>M-P)),y=b.slice(1).map(([M],P)=>f(
M)-f(b[P][0])),T=Math.max(Math.min(18,...y)*.8,1.5);for(let[M,P,N]of b){let _=a.some(E=>E.tail==="upper"?M>=E.at:M<=E.at),A=Math.max((P-N)/w*(d-p-8),1);h.append(
O("rect",{class:_?"region":"bulk",x:f(M)-T/2,y:d-A,width:T,height:A}))}}else{let w=(l-i)/We.bins,[y,T]=[t[0][0],t[t.length-1][0]],M=A=>{let[E,J]=[Math.max(A-w,y),
Math.min(A+w,T)];return A<y||A>T?0:(jn(t,E)-jn(t,J))/(J-E)},P=(A,E)=>Array.from({length:161},(J,R)=>A+(E-A)*R/160),N=Math.max(...P(i,l).map(M)),_=(A,E)=>{let J=P(
A,E).map(R=>`${f(R)} ${d-M(R)/N*(d-p-8)}`);return`M${f(A)} ${d}L${J.join("L")}L${f(E)} ${d}Z`};h.append(O("path",{class:"bulk",d:_(i,l)}));for(let A of a)h.append(
O("path",{class:"region",d:A.tail==="upper"?_(A.at,l):_(i,A.at)}))}for(let w of a){let[y,T]=w.tail==="upper"?[f(w.at),f(l)]:[f(i),f(w.at)];h.prepend(O("rect",{class:"\
zone",x:y,y:p,width:T-y,height:d-p})),T-y>44&&h.append(O("text",{class:"zone-label",x:(y+T)/2,y:p+16,"text-anchor":"middle"},"reject"))}if(h.append(...qn(f,i,l,
d,e.table.integer)),s!==void 0){let w=f(s)>m-50?"end":f(s)<50?"start":"middle",y=`${s<i?"\u2190 ":""}observed${s>l?" \u2192":""}`;h.append(O("path",{class:"obse\
rved",d:`M${f(s)} ${p-6}V${d}`})),h.append(O("text",{class:"label",x:f(s),y:p-11,"text-anchor":w},y))}return h}var qr=250,ye=0;function Be(e,...t){return v("answer").replaceChildren(x("p",{className:"asked"},e)),v("more").replaceChildren(...t),++ye}function Bn(e,t){let n=Be(
"Working\u2026");setTimeout(()=>n===ye&&e(),t?qr:0)}async function Un(e){let t=x("progress",{hidden:!0,ariaLabel:"Progress"}),n=Be("Working\u2026",t),r=o=>Object.
assign(t,{hidden:!1},o===void 0?{}:{value:o});try{let[o,a]=await e(Dn(()=>n===ye,r));if(n!==ye)return;v("answer").replaceChildren(...o),v("more").replaceChildren(
...a)}catch(o){if(o instanceof we||n!==ye)return;if(!(o instanceof $))throw Be("No answer. Something went wrong."),o;Be(`No answer. ${o.message}`,...o.remedy.command?
[Fe(o.remedy.command)]:[]),U(o.field,o.message,"wrong",o.remedy.fixes)}}function Gn(e){let t=At(e);return[...new Set(t.map(n=>n.question))].map(n=>x("optgroup",
{label:n},...t.filter(r=>r.question===n).map(r=>new Option(r.name,r.id))))}function ft({meanings:e,either_side:t,one_tail:n,tails:r},o){return r.length===1?n?qe(
n):"":o==="upper"||o==="lower"?`Asks whether ${e[o]}.`:t?`Asks whether ${t.meaning}.`:"Looks for a departure in either direction."}var dt=(e,t)=>[...new Set(t)].
flatMap(n=>n?[x("p",{className:e},qe(n))]:[]);function Hn(e){let{chance:t,reject:n}=e.observed;return x("p",{className:`decision ${n?"rejects":""}`},x("b",{},`${pt(
e)}, ${Nn(t)}`)," ",Rn(e))}function Qn(e){let{question:{table:t},law:n,observed:r}=e,o=se(e).join(" or "),a=`How ${t.symbol} varies when the null hypothesis is \
true${o?`. The test rejects in the shaded part, ${o}`:""}.`,s=r?` The observed value is ${pt(e).split(" = ")[1]}.`:"";return x("figure",{className:"chart"},Wn(e,
a+s),x("figcaption",{},`${a} ${n.sketch??""}`))}function Vn(e,...t){let{question:{table:n},cells:r,observed:o,isTabled:a,isRead:s}=e,i=r.map(([,f])=>f).filter(f=>f.
critical),l=i.reduce((f,h)=>f+(h.attained??0),0),m=i.reduce((f,h)=>f+(h.error??0),0),u=i.length===1&&i[0].level?i[0].level:m?F(l,m):S(l),c=X(`tables/${n.id}/${n.
version}/index.html`,`${n.id} ${n.version}`),p=(f,h)=>X(`glossary/index.html#${f}`,h),d=[...t,[p("effect-size",o?.effect?.name??""),o?.effect?S(o.effect.size):""],
["To all its digits",t.length?"":i.flatMap(f=>mt(e,f)===ne(f.critical)?[]:[f.critical]).join(" and ")],[p("true-level","True level"),l?u:""],[p("standard-error",
`Standard error of the ${l?"level":"critical value"}`),i.flatMap(f=>f.error?[S(f.error,2)]:[]).join(" and ")],...(t.length?[]:n.labels).map((f,h)=>[f+(r.length>
1?", each tail":""),r.flatMap(([,b])=>b.extras?.[h]?.replace("-","\u2212")||[]).join(" and ")]),[p("methods","Method"),On(e)],["Source",a?x("span",{},"table ",c,
o&&!s?"; the p-value was computed in your browser":""):"computed in your browser, not read from a table version"]];return x("dl",{className:"report"},...d.filter(
([,f])=>f).flatMap(([f,h])=>[x("dt",{},f),x("dd",{},h)]))}var Kn=({question:e})=>[e.table.name,je(e),kn(e)];function Xn(e){let t=se(e);return[x("p",{className:"asked"},Kn(e).join(" \xB7 ")),x("p",{className:"critical"},
...(t.length?t:["No critical value"]).flatMap((n,r)=>[r?x("small",{}," or "):"",x("span",{},n)])),x("p",{},In(e)),...e.observed?[Hn(e)]:[],...dt("warning",e.warnings)]}
function Yn(e,t){let{question:{table:n},cells:r,observed:o}=e,a=location.protocol==="file:"?"":` ${location.href}`,s=`${Kn(e).join(", ")}: ${se(e).join(" or ")||
"no critical value"}. ${Cn(e)}${a}`,i=r.flatMap(([,{printed:u}])=>u?[x("p",{className:"note"},`\u2020 The printed table has ${u[0]} here. `,X(`errata/index.html\
#${u[1]}`,"See why it differs."))]:[]),l=o?o.reject===null:r.some(([,u])=>u.isRough||u.isUnknown&&!e.isRead),[[,{at:m}]]=r;return[...l?[x("p",{},"The command go\
es further:"),Fe(t)]:[],...i,Qn(e),Vn(e),...dt("note",[...e.notes,n.caution]),x("p",{className:"actions"},...m?[X(`tables/${n.id}/${n.version}/${m}`,"See it in \
the table","button")]:[],X(`tables/${n.id}/index.html`,"About this statistic","button"),X(`test/index.html?table=${n.id}`,"Test your data","button")),x("p",{className:"\
citation"},s),x("p",{className:"actions"},be("Copy citation",()=>s),be("Copy BibTeX",()=>n.bibtex),be("Copy link",()=>location.href))]}var ht=new Map,Jn=new Map;Object.assign(window,{receiveData:(e,t)=>Jn.set(e,t)});var gt=e=>{let t=ht.get(e)??new Promise((n,r)=>{let o=x("script",{src:`${ut}loo\
kup/${e}.js`});o.onload=()=>n(Jn.get(e)),o.onerror=()=>{ht.delete(e),r(new $("table","The table did not load. Check the connection and try again."))},document.head.
append(o)});return ht.set(e,t),t};var ie=[],Ue="",wt=e=>ie.filter(t=>t.id===e);function zn(e){let t=e.get("table")??ie[0].id,n=wt(t),r=e.get("version")??n.at(-1)?.version??"",o=n.find(s=>s.version===
r)??n.at(-1)??ie[0],a=(s,i,l="")=>Pn(x("input",{id:s,value:e.get(s)??l,placeholder:l,spellcheck:!1}),i,o.conventions?.[s]);_e("table",Gn(ie),t),_e("version",n.map(
s=>new Option(s.version)).reverse(),r),_e("tail",ve(o).map(s=>new Option(s)),e.get("tail")??o.default_tail??"upper"),v("levels").replaceChildren(...o.levels.map(
s=>new Option(String(s)))),v("alpha").value=e.get("alpha")??"0.05",v("design").replaceChildren(...o.parameters.map(({name:s,label:i,example:l})=>a(s,i,l))),v("o\
bserved").replaceChildren(a("value",`Observed ${o.symbol} (optional)`),...B.get(o.id)?.leastRankSum?[a("rank_sum","Or the first group's rank sum")]:[])}function bt(){
let e=n=>[...v(n).querySelectorAll("input")].map(r=>r.id),t=["table","version",...e("design"),"alpha","tail",...e("observed").filter(n=>v(n).value)];return`?${new URLSearchParams(
t.map(n=>[n,v(n).value])).toString().replaceAll("%2C",",")}`}function jr(){let e=wt(v("table").value);if(!e.length)throw new $("table","There is no such statist\
ic. Choose one from the list.");let t=e.find(o=>o.version===v("version").value);if(!t)throw new $("version","There is no such version. Choose one from the list.");
U("table",t.summary),t!==e.at(-1)&&U("version",`A newer version, ${e.at(-1)?.version}, exists.`);let n=Object.fromEntries(t.parameters.map(o=>[o.name,St(v(o.name).
value,o)]));n.sizes&&U("sizes",`Read as ${je({design:n})}.`);let r=v("tail").value;if(!ve(t).includes(r))throw new $("tail",`Choose ${ve(t).join(" or ")}. ${ft(
t,"")}`);return U("tail",ft(t,r)),{table:t,design:n,tail:r,alpha:vt(v("alpha").value)}}function Wr(e){let[t,n]=["value","rank_sum"].map(o=>Tt(o,v(o)?.value??""));
if(t&&n)throw new $("rank_sum","Give U or a rank sum, not both.");let r=n?Sn(e,n):t;return r&&U(n?"rank_sum":"value",`Read as ${e.table.symbol} = ${q(r.value,12)}\
.`),{typed:r,isConverted:!!n}}function yt(){for(let e of v("query").querySelectorAll("input, select"))U(e.id,"");return Un(async e=>{let t=jr(),[{table:n},{typed:r,
isConverted:o},a]=[t,Wr(t),$t(t.alpha)],s=wt(n.id).at(-1),i=r&&(Number.isFinite(r.places)?r.value.toFixed(r.places):`${r.top}/${r.bottom}`),l=Fn(t,i??void 0,n===
s);a&&U("alpha",a.message,"doubt",a.remedy.fixes);let m=await Ln(t,r,{load:gt,pause:e},o).catch(u=>{throw u instanceof C?s.ladder&&!n.ladder?new $("version","Th\
is version does not go so far.",{fixes:[[`Use ${s.version}`,s.version]]}):new $(n.parameters[0].name,"This is too large to work out in a page. The command may g\
o further, or will name its limit.",{command:l}):u});return a&&m.warnings.unshift(a.message),[Xn(m),Yn(m,l)]})}function Br(e){if(e==="table"){let n=new URLSearchParams(
bt());for(let r of["version","value","rank_sum","tail"])n.delete(r);for(let r of v("design").querySelectorAll("input"))r.value===r.placeholder&&n.delete(r.id);zn(
n)}let t=v(e).tagName==="INPUT";history[t&&e===Ue?"replaceState":"pushState"](null,"",bt()),Ue=e,Bn(yt,t)}function Zn(){return Ue="",zn(new URLSearchParams(location.
search)),history.replaceState(null,"",bt()+location.hash),yt()}async function Ur(){ie=await gt("catalog"),ie.length&&(v("lookup").hidden=!1,v("query").addEventListener(
"input",e=>Br(e.target.id)),v("query").addEventListener("submit",async e=>{e.preventDefault(),Ue="",await yt(),(document.querySelector("[aria-invalid=true]")??v(
"answer")).scrollIntoView({block:"nearest"})}),addEventListener("popstate",Zn),await Zn())}Ur();})();
