export const load=(loaded=>(...needs)=>loaded??=(()=>{const[o]=needs[0];function n(e){let t=new o(e);return{measure:()=>t.hold(e.options.disabled?void 0:e.options)}}return{default:n}})())();
