export const load=(loaded=>(...needs)=>loaded??=(()=>{var o=(n,e,r,t)=>({start:n(0,e.height,e.extent,r,t),end:n(104)}),g=(n,e)=>n(1,e),m=(n,e,r)=>n(2,e.height,e.extent,r);return[o,g,m]})())();
