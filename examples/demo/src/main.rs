//! The showcase: one source for web, desktop and mobile.
#![allow(non_snake_case)]

mod article;
mod code;
mod network;
mod pages;
mod parts;
mod props;
mod reader;
mod samples;
mod site;
mod theme;

use dioxus::prelude::*;
use pages::*;
use reader::{
    Article, Chat, Drafts, Everything, Feed, Found, Photo, Posts, Profile, Reader, Replies, Saved,
    Search, Stories, Topic,
};
use site::{Docs, Root, Site};

#[derive(Clone, PartialEq, Routable)]
#[rustfmt::skip]
enum Route {
    #[layout(Root)]
    #[layout(Site)]
        #[route("/")]
        Home {},
        #[route("/playground?:..query")]
        Playground { query: String },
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
    #[layout(Reader)]
        #[layout(Feed)]
            #[route("/phone")]
            Stories {},
            #[route("/phone/topic/:topic")]
            Topic { topic: String },
            #[route("/phone/photo/:id")]
            Photo { id: u32 },
        #[end_layout]
        #[route("/phone/story/:id")]
        Article { id: u32 },
        #[layout(Search)]
            #[route("/phone/search")]
            Everything {},
            #[route("/phone/search/for?:..words")]
            Found { words: String },
        #[end_layout]
        #[route("/phone/saved")]
        Saved {},
        #[route("/phone/chat")]
        Chat {},
        #[layout(Profile)]
            #[route("/phone/me")]
            Posts {},
            #[route("/phone/me/replies")]
            Replies {},
            #[route("/phone/me/drafts")]
            Drafts {},
}

fn main() {
    dioxus::launch(App);
}

fn App() -> Element {
    use_context_provider(|| reader::Server::new(network::unreliable()));
    rsx! {
        document::Title { "dioxus-headroom" }
        // Without `viewport-fit=cover`, a phone reports no safe area.
        document::Meta { name: "viewport", content: "width=device-width, initial-scale=1, viewport-fit=cover" }
        // The styled parts bring the theme with them, but some pages have none of those.
        document::Style { href: "site-header", {include_str!("../../../registry/site_header/style.css")} }
        style { dangerous_inner_html: include_str!("../../../assets/site.css") }
        style { dangerous_inner_html: include_str!("../../../assets/samples.css") }
        theme::ThemeStyle {}
        Router::<Route> {}
    }
}
