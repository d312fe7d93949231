use dioxus::prelude::*;
use dioxus_headroom::{Headroom, Navbar};

/// A header that hides on the way down, with links that fold into a panel on a phone.
///
/// Its children are links, buttons and `NavDropdown`s.
#[component]
pub fn SiteHeader(brand: Element, children: Element) -> Element {
    rsx! {
        // The `href` only keeps the style from being added twice.
        document::Style { href: "site-header", {include_str!("style.css")} }
        Headroom { class: "site-header",
            header {
                Navbar { brand, {children} }
            }
        }
    }
}
