use dioxus::prelude::*;
use dioxus_headroom::Headroom;
use weigh::{Header, Route};

fn main() {
    dioxus::launch(|| {
        use_context_provider(|| Header(|links| rsx! { Headroom { header { {links} } } }));
        rsx! { Router::<Route> {} }
    });
}
