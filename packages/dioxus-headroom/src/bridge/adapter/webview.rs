//! Desktop, mobile and liveview: the script and an embedded copy of the core arrive by `eval`, and
//! work on while Rust is busy or stopped. Where there is no `eval`, as in Blitz, this is inert.

use super::{Adapter, Inbox, Mailboxes, Report};
use crate::bridge::json::quote;
use base64::prelude::{BASE64_STANDARD, Engine};
use dioxus::core::{Task, spawn_forever};
use dioxus::document::{Document, Eval, EvalError};
use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::pin;
use std::rc::{Rc, Weak};
use std::task::{Context, Poll, Waker};

const CORE: &[u8] = include_bytes!("../../generated/core.wasm");
/// The object that `page/webview/index.ts` makes.
const BRIDGE: &str = "window.__dioxusHeadroom";

/// One of the generated scripts. It is sent to a document when first used there.
pub(crate) type Script = fn() -> Source;

pub(crate) struct Source {
    pub name: &'static str,
    pub text: &'static str,
    pub needs: &'static [Script],
}

/// Declares a [`Script`] for each row.
macro_rules! scripts {
    ($($name:ident($($need:ident),*) in $path:tt;)*) => {$(
        #[allow(dead_code, reason = "one script starts the other platform")]
        pub(crate) fn $name() -> $crate::bridge::Source {
            $crate::bridge::Source {
                name: stringify!($name),
                text: include_str!(concat!(env!("CARGO_MANIFEST_DIR"), $path)),
                needs: &[$($need),*],
            }
        }
    )*};
}
pub(crate) use scripts;

/// One kind of widget.
pub(crate) struct Module {
    pub kind: &'static str,
    pub script: Script,
    pub machine: &'static str,
    /// Whether it can do nothing without its machine.
    pub needs_machine: bool,
}

/// Declares `MODULE`. If the widget calls a machine, it gives whether it needs that, and its name.
macro_rules! page_module {
    ($kind:ident $(, $needed:literal, $machine:ident)?) => {
        static MODULE: $crate::bridge::Module = $crate::bridge::Module {
            kind: stringify!($kind),
            script: $crate::generated::$kind,
            machine: concat!($(stringify!($machine))?),
            needs_machine: [$($needed,)? false][0],
        };
    };
}
pub(crate) use page_module;

/// The names of the scripts that a document has.
#[derive(Default)]
struct Loaded(Vec<&'static str>);

impl Loaded {
    /// JavaScript that puts the exports of `script` in the object `scripts`, unless they are there.
    fn load(&mut self, script: Script) -> String {
        let Source { name, text, needs } = script();
        if self.0.contains(&name) {
            return String::new();
        }
        self.0.push(name);
        let before: String = needs.iter().map(|&need| self.load(need)).collect();
        let arguments: String =
            needs.iter().map(|need| format!("scripts.{},", need().name)).collect();
        // Each file is one `export const load`, so without its first word it is a plain script.
        let definition = text.trim_start_matches("export ");
        format!("{before}{{{definition}scripts.{name}=load({arguments})}}")
    }
}

/// A report as the page sends it: the widget's id, and then the fields of a [`Report`].
type Posted = (u32, u32, Vec<f64>, String);

enum Order {
    Mount(u32, &'static Module),
    Send(u32, String),
}

pub(super) struct Platform {
    channel: Rc<Channel>,
    tasks: Vec<Task>,
}

struct Channel {
    orders: Inbox<Order>,
    mailboxes: Rc<Mailboxes>,
    inert: Cell<bool>,
    last_id: Cell<u32>,
    /// The eval that carries the reports, and the waker of the task that waits for them.
    reports: RefCell<Option<(Eval, Waker)>>,
}

impl Adapter for Platform {
    fn start(document: Option<&Rc<dyn Document>>, mailboxes: Rc<Mailboxes>) -> Self {
        let inert = Cell::new(document.is_none());
        let channel = Rc::new(Channel {
            orders: Inbox::default(),
            mailboxes,
            inert,
            last_id: Cell::new(0),
            reports: RefCell::default(),
        });
        let mut tasks = Vec::new();
        if let Some(document) = document {
            let mut loaded = Loaded::default();
            // An eval's channel closes when its script returns, so this one waits for ever.
            let eval = document.eval(format!(
                "const scripts={{}};{}\
                 {BRIDGE}=scripts.webview.start(scripts,message=>dioxus.send(message),\"{}\");\
                 await new Promise(()=>{{}});",
                loaded.load(crate::generated::webview),
                BASE64_STANDARD.encode(CORE),
            ));
            tasks = vec![
                spawn_forever(channel.clone().receive(eval)),
                spawn_forever(channel.clone().watch_start(eval)),
                spawn_forever(channel.clone().forward(Rc::downgrade(document), loaded)),
            ];
        }
        Self { channel, tasks }
    }

    fn stop(&self) {
        self.tasks.iter().for_each(|task| task.cancel());
    }

    /// A webview's page has one app.
    fn new_id(&self) -> u32 {
        self.channel.last_id.update(|id| id + 1);
        self.channel.last_id.get()
    }

    fn mount(&self, id: u32, module: &'static Module) {
        if self.channel.inert.get() {
            self.channel.mailboxes.deliver(id, Report::bare(Report::INERT));
        } else {
            self.channel.orders.push(Order::Mount(id, module));
        }
    }

    fn send(&self, id: u32, json: &str) {
        if !self.channel.inert.get() {
            self.channel.orders.push(Order::Send(id, json.into()));
        }
    }

    const CAN_ASK: bool = false;

    /// The page sends values ahead of an event, but Dioxus may run its handler before any task.
    fn values_now(&self, id: u32) -> Vec<f64> {
        let Channel { reports, mailboxes, .. } = &*self.channel;
        if let Some((eval, waker)) = reports.borrow().clone() {
            _ = self.channel.deliver_arrived(eval, &waker);
        }
        let index = mailboxes.index(id);
        index.and_then(|index| mailboxes.0.borrow()[index].1.latest_values()).unwrap_or_default()
    }
}

impl Channel {
    async fn receive(self: Rc<Self>, eval: Eval) {
        poll_fn(|context| {
            self.reports.replace(Some((eval, context.waker().clone())));
            self.deliver_arrived(eval, context.waker())
        })
        .await;
        self.reports.take();
    }

    /// It is ready once the eval has ended.
    fn deliver_arrived(&self, mut eval: Eval, waker: &Waker) -> Poll<()> {
        while !self.inert.get() {
            let next = pin!(eval.recv::<Vec<Posted>>());
            match std::task::ready!(next.poll(&mut Context::from_waker(waker))) {
                Ok(reports) => reports.into_iter().for_each(|report| self.deliver(report)),
                Err(EvalError::Serialization(_)) => {}
                // Any other error repeats for ever.
                Err(_) => self.go_inert(),
            }
        }
        Poll::Ready(())
    }

    fn deliver(&self, (id, kind, numbers, text): Posted) {
        match id {
            0 => tracing::warn!("{text}"),
            _ => self.mailboxes.deliver(id, Report { kind, numbers, text }),
        }
    }

    async fn watch_start(self: Rc<Self>, eval: Eval) {
        if let Err(EvalError::Communication(error) | EvalError::InvalidJs(error)) = eval.await {
            tracing::warn!(
                "dioxus-headroom: the page script did not start, so bars stay visible: {error}"
            );
        }
        self.go_inert();
    }

    fn go_inert(&self) {
        if !self.inert.replace(true) {
            for (_, inbox) in self.mailboxes.0.borrow().iter() {
                inbox.push(Report::bare(Report::INERT));
            }
        }
    }

    /// Sends each batch of orders as one more eval. The first eval's channel won't do: in
    /// dioxus-liveview 0.7.10, `dioxus.recv()` is a busy loop that freezes the tab.
    /// <https://docs.rs/crate/dioxus-liveview/0.7.10/source/src/query.rs>
    async fn forward(self: Rc<Self>, document: Weak<dyn Document>, mut loaded: Loaded) {
        loop {
            let first = self.orders.next().await;
            let (mut scripts, mut orders) = (String::new(), Vec::new());
            for order in std::iter::successors(Some(first), |_| self.orders.pop()) {
                orders.push(match order {
                    Order::Mount(id, Module { kind, script, machine, needs_machine }) => {
                        scripts += &loaded.load(*script);
                        format!("[{id},\"{kind}\",\"{machine}\",{needs_machine}]")
                    }
                    Order::Send(id, json) => format!("[{id},{}]", quoted(&json)),
                });
            }
            let Some(document) = document.upgrade().filter(|_| !self.inert.get()) else { return };
            document.eval(format!(
                "const{{scripts}}={BRIDGE};{scripts}{BRIDGE}.run({});",
                quoted(&format!("[{}]", orders.join(",")))
            ));
        }
    }
}

fn quoted(text: &str) -> String {
    let mut literal = String::new();
    quote(&mut literal, text);
    literal
}
