//! The web: the script arrives as wasm-bindgen modules, so a CSP need not allow `eval`, and calls
//! the core that is linked into the app.

use super::{Adapter, Mailboxes, Report};
use dioxus::document::Document;
use headroom_core::flat::Entry;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// One widget of the page script. Only those that an app names are linked and downloaded.
pub(crate) struct Module {
    pub kind: &'static str,
    pub factory: fn() -> JsValue,
    pub machine: Option<Entry>,
}

/// Declares `MODULE`: a widget's name, its bundle, and the machine that it calls, if any,
/// after whether it needs it.
macro_rules! page_module {
    ($kind:ident, $path:tt, $($needed:literal, $machine:ident)?) => {
        #[wasm_bindgen::prelude::wasm_bindgen(module = $path)]
        extern "C" {
            #[wasm_bindgen(js_name = $kind)]
            fn page_factory() -> wasm_bindgen::JsValue;
        }

        static MODULE: $crate::bridge::Module = $crate::bridge::Module {
            kind: stringify!($kind),
            factory: page_factory,
            machine: [$(Some(headroom_core::flat::$machine::call as headroom_core::flat::Entry),)? None][0],
        };
    };
}
pub(crate) use page_module;

type OnReport = Closure<dyn Fn(u32, u32, Vec<f64>, String)>;

#[wasm_bindgen(module = "/src/generated/web.js")]
extern "C" {
    fn web(report: &OnReport, table: JsValue) -> JsValue;
}

#[wasm_bindgen]
extern "C" {
    type Page;
    #[wasm_bindgen(method, js_name = newId)]
    fn new_id(this: &Page) -> u32;
    #[wasm_bindgen(method)]
    fn mount(this: &Page, id: u32, kind: &str, factory: JsValue, machine: usize);
    #[wasm_bindgen(method)]
    fn send(this: &Page, id: u32, json: &str);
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
        Self {
            page: web(&on_report, wasm_bindgen::function_table()).unchecked_into(),
            _on_report: on_report,
        }
    }

    fn new_id(&self) -> u32 {
        self.page.new_id()
    }

    fn mount(&self, id: u32, module: &'static Module) {
        // A function pointer is an index into the table, through which the page calls it with no glue.
        let machine = module.machine.map_or(0, |entry| entry as usize);
        self.page.mount(id, module.kind, (module.factory)(), machine);
    }

    fn send(&self, id: u32, json: &str) {
        self.page.send(id, json);
    }
}
