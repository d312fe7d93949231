use dioxus::prelude::*;
use weigh::{Header, Route};

fn main() {
    dioxus::launch(|| {
        use_context_provider(|| Header(|links| rsx! { header { {links} } }));
        rsx! { Router::<Route> {} }
    });
}
