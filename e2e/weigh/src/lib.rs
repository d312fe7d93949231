use dioxus::prelude::*;

/// A small app as people write them: routes, a layout, a resource, a memo and an effect.
#[derive(Clone, PartialEq, Routable)]
pub enum Route {
    #[layout(Layout)]
    #[route("/")]
    Home {},
    #[route("/post/:id")]
    Post { id: u32 },
}

/// Puts the links in the app's header, which is all that differs between the two apps.
#[derive(Clone, Copy)]
pub struct Header(pub fn(Element) -> Element);

#[component]
fn Layout() -> Element {
    let Header(header) = use_context();
    rsx! {
        {header(rsx! { Link { to: Route::Home {}, "My site" } })}
        main { Outlet::<Route> {} }
    }
}

#[component]
fn Home() -> Element {
    let mut count = use_signal(|| 3);
    let ids = use_memo(move || Vec::from_iter(0..count()));
    let mut changes = use_signal(|| 0);
    use_effect(move || changes.set(ids.len()));
    rsx! {
        for id in ids() { Link { key: "{id}", to: Route::Post { id }, "Post {id}" } }
        button { onclick: move |_| count += 1, "More than {changes}" }
    }
}

#[component]
fn Post(id: ReadSignal<u32>) -> Element {
    let text = use_resource(move || async move { format!("This is post {id}") });
    rsx! { p { {text().unwrap_or_default()} } }
}
