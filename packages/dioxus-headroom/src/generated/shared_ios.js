export const load=(loaded=>(...needs)=>loaded??=(()=>{var o=()=>CSS.supports("-webkit-touch-callout","none");return[o]})())();
