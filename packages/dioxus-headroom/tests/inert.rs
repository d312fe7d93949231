//! Where no script runs: the server, Blitz, and a bare `VirtualDom`.

mod common;

use dioxus::document::{Document, NoOpDocument};
use dioxus::prelude::*;
use dioxus_headroom::*;
use std::io::Write;
use std::rc::Rc;
use std::sync::{Arc, Mutex};

fn app() -> Element {
    rsx! {
        Headroom { class: "own", header { "My site" } }
        Sticky { aside { "Related" } }
        Sentinel {}
        ScrollLock {}
        ScrollRestoration {}
        Navbar { NavDropdown { label: "More" } }
        SideNav {}
        FloatingMenu {}
        FocusRing {}
        TableOfContents {}
        ScrollProgress {}
        Minimap {}
        Section { id: "a", theme: "dark", Reveal { lazy: true, "Lazy" } }
    }
}

#[derive(Clone, Default)]
struct Log(Arc<Mutex<Vec<u8>>>);

impl Write for Log {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// Runs the app until it has no more work, and returns its markup and whatever it logged.
fn run_to_idle(mut dom: VirtualDom) -> (String, String) {
    let log = Log::default();
    let writer = log.clone();
    let subscriber = tracing_subscriber::fmt().with_writer(move || writer.clone()).finish();
    let _guard = tracing::subscriber::set_default(subscriber);
    common::run_to_idle(&mut dom);
    let logged = String::from_utf8(log.0.lock().unwrap().clone()).unwrap();
    (dioxus::ssr::render(&dom), logged)
}

#[test]
fn the_server_renders_a_resting_header_with_its_styles_and_no_ids() {
    let mut dom = VirtualDom::new(app);
    dom.rebuild_in_place();
    let html = dioxus::ssr::render(&dom);
    assert!(
        html.contains(r#"data-state="resting" data-at-top="true" class="own"><style"#),
        "{html}"
    );
    assert!(html.contains("</style><header>My site</header></div>"), "{html}");
    assert!(html.contains(":where([data-hr-bar]){position:sticky"));
    assert!(!html.contains("data-hr-headroom"), "{html}");
}

#[test]
fn with_no_document_it_neither_spins_nor_logs() {
    let (html, logged) = run_to_idle(VirtualDom::new(app));
    assert!(html.contains("My site") && html.contains("Lazy"));
    assert_eq!(logged, "");
}

#[test]
fn with_a_document_that_runs_no_script_it_neither_spins_nor_logs() {
    let dom = VirtualDom::new(app).with_root_context::<Rc<dyn Document>>(Rc::new(NoOpDocument));
    let (html, logged) = run_to_idle(dom);
    assert!(html.contains("My site") && html.contains("Lazy"));
    assert_eq!(logged, "");
}

#[test]
fn with_no_script_no_menu_is_folded() {
    let (html, _) = run_to_idle(VirtualDom::new(app));
    for unfolded in
        ["folds-below=\"0\"", "drawer-below=\"0\"", "floats-below=\"0\"", "unfolded=\"\""]
    {
        assert!(html.contains(&format!(" data-hr-{unfolded}")), "{unfolded}");
    }
}
