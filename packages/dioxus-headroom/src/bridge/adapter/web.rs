//! The web: the script arrives as wasm-bindgen modules, so a CSP need not allow `eval`, and calls
//! the core that is linked into the app.

use super::{Adapter, Mailboxes, Report};
use dioxus::document::Document;
use headroom_core::flat::Entry;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// Runs one of the generated scripts, after those that it needs, and gives its exports. Only the
/// scripts that an app's components name are linked and downloaded.
pub(crate) type Script = fn() -> JsValue;

/// Declares a [`Script`] for each row.
macro_rules! scripts {
    ($($name:ident($($need:ident),*) in $path:tt;)*) => {$(
        #[allow(dead_code, reason = "one script starts the other platform")]
        pub(crate) fn $name() -> wasm_bindgen::JsValue {
            #[wasm_bindgen::prelude::wasm_bindgen(module = $path)]
            extern "C" {
                fn load($($need: wasm_bindgen::JsValue),*) -> wasm_bindgen::JsValue;
            }
            load($($need()),*)
        }
    )*};
}
pub(crate) use scripts;

/// One kind of widget.
pub(crate) struct Module {
    pub kind: &'static str,
    pub script: Script,
    pub machine: Option<Entry>,
}

/// Declares `MODULE`. If the widget calls a machine, it gives whether it needs that, and its name.
macro_rules! page_module {
    ($kind:ident $(, $needed:literal, $machine:ident)?) => {
        static MODULE: $crate::bridge::Module = $crate::bridge::Module {
            kind: stringify!($kind),
            script: $crate::generated::$kind,
            machine: [$(Some(headroom_core::flat::$machine::call as headroom_core::flat::Entry),)? None][0],
        };
    };
}
pub(crate) use page_module;

type OnReport = Closure<dyn Fn(u32, u32, Vec<f64>, String)>;

// The other side of these is `page/web.ts`.
#[wasm_bindgen]
extern "C" {
    type Exports;
    #[wasm_bindgen(method)]
    fn start(this: &Exports, report: &OnReport, table: JsValue) -> Page;

    type Page;
    #[wasm_bindgen(method, js_name = newId)]
    fn new_id(this: &Page) -> u32;
    #[wasm_bindgen(method)]
    fn mount(this: &Page, id: u32, kind: &str, script: JsValue, machine: usize);
    #[wasm_bindgen(method)]
    fn send(this: &Page, id: u32, json: &str);
    #[wasm_bindgen(method, js_name = valuesOf)]
    fn values_of(this: &Page, id: u32) -> Vec<f64>;
}

pub(super) struct Platform {
    page: Page,
    _on_report: OnReport,
}

impl Adapter for Platform {
    fn start(_: Option<&Rc<dyn Document>>, mailboxes: Rc<Mailboxes>) -> Self {
        let on_report: OnReport = Closure::wrap(Box::new(move |id, kind, numbers, text| {
            mailboxes.deliver(id, Report { kind, numbers, text });
        }));
        let exports: Exports = crate::generated::web().unchecked_into();
        let page = exports.start(&on_report, wasm_bindgen::function_table());
        Self { page, _on_report: on_report }
    }

    fn new_id(&self) -> u32 {
        self.page.new_id()
    }

    fn mount(&self, id: u32, module: &'static Module) {
        // A function pointer is an index into the table, through which the page calls it with no glue.
        let machine = module.machine.map_or(0, |entry| entry as usize);
        self.page.mount(id, module.kind, (module.script)(), machine);
    }

    fn send(&self, id: u32, json: &str) {
        self.page.send(id, json);
    }

    const CAN_ASK: bool = true;

    fn values_now(&self, id: u32) -> Vec<f64> {
        self.page.values_of(id)
    }
}
