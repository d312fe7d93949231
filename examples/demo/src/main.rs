//! The showcase: one source for web, desktop and mobile.
#![allow(non_snake_case)]

mod article;
mod code;
mod network;
mod pages;
mod parts;
mod props;
mod samples;
mod site;

use dioxus::prelude::*;
use pages::*;
use site::{Docs, Root, Site};

#[derive(Clone, PartialEq, Routable)]
#[rustfmt::skip]
enum Route {
    #[layout(Root)]
    #[layout(Site)]
        #[route("/")]
        Home {},
        #[route("/playground")]
        Playground {},
        #[layout(Docs)]
            #[route("/guide")]
            Guide {},
            #[route("/components/:slug")]
            Showcase { slug: String },
        #[end_layout]
    #[end_layout]
    #[redirect("/:.._rest", |_rest: Vec<String>| Route::Home {})]
    #[route("/story")]
    Story {},
    #[layout(Phone)]
        #[route("/phone")]
        Notes {},
        #[route("/phone/starred")]
        Starred {},
        #[route("/phone/me")]
        Me {},
}

fn main() {
    dioxus::launch(App);
}

fn App() -> Element {
    use_context_provider(|| Signal::new(site::Scheme::System));
    rsx! {
        document::Title { "dioxus-headroom" }
        // Without `viewport-fit=cover`, a phone reports no safe area.
        document::Meta { name: "viewport", content: "width=device-width, initial-scale=1, viewport-fit=cover" }
        style { dangerous_inner_html: include_str!("../../../assets/site.css") }
        style { dangerous_inner_html: include_str!("../../../assets/samples.css") }
        site::SchemeStyle {}
        Router::<Route> {}
    }
}
