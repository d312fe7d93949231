//! If this stops compiling with a new Dioxus, `derive(Props)` no longer converts a prop by the relative
//! path `dioxus_core::SuperInto`. `src/bridge/text_props.rs` relies on that, and so do released programs.

use dioxus::prelude::*;
use dioxus_headroom::TabBar;

#[test]
fn a_text_prop_takes_an_option_and_whatever_can_be_displayed() {
    let mut dom = VirtualDom::new(|| {
        let (signal, none) = (use_signal(|| "Signal".to_string()), None::<String>);
        rsx! {
            TabBar { label: Some("Given") }
            TabBar { label: none }
            TabBar { label: 42 }
            TabBar { label: signal }
            TabBar { label: "{signal}s" }
        }
    });
    dom.rebuild_in_place();
    let html = dioxus::ssr::render(&dom);
    let labels = html.split("aria-label=\"").skip(1).filter_map(|rest| rest.split('"').next());
    assert_eq!(Vec::from_iter(labels), ["Given", "Tabs", "42", "Signal", "Signals"]);
}
