use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    // Narrow the window to see it fold.
    rsx! {
        Headroom { class: "bar",
            Navbar {
                label: "Sample",
                brand: rsx! { strong { "My site" } },
                Link { to: "/guide", "Guide" }
                NavDropdown { label: "More",
                    Link { to: "/story", "Story" }
                    Link { to: "/phone", "Phone" }
                }
            }
        }
        Filler {}
    }
}
